package org.thalweg.ui;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;

/** An editor with nothing to save, since the project is on disk after every change. */
public abstract class SelfSavingEditor extends EditorPart {
  /** Set before {@link #create}. */
  protected Session session;

  private boolean created;

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    session = site.getService(Session.class);
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public final void createPartControl(Composite parent) {
    if (input().available(session)) {
      create(parent);
      created = true;
    } else {
      parent.getDisplay().asyncExec(() -> getSite().getPage().closeEditor(this, false));
    }
  }

  /** Called only if what the input shows is there. */
  protected abstract void create(Composite parent);

  @Override
  public final void setFocus() {
    if (created) {
      focus();
    }
  }

  protected abstract void focus();

  protected PartInput input() {
    return (PartInput) getEditorInput();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}
}
