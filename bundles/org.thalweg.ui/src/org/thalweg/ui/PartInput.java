package org.thalweg.ui;

import java.util.Objects;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;
import org.jspecify.annotations.Nullable;

/**
 * What an editor shows. Two are equal if they show the same thing, whatever it is called.
 *
 * @param algorithm the id of a form's algorithm; otherwise empty
 * @param item the id of a project's item; empty for a new form
 */
public record PartInput(String name, String algorithm, String item)
    implements IEditorInput, IPersistableElement {
  public static PartInput restore(IMemento saved) {
    return new PartInput(
        saved.getString("name"), saved.getString("algorithm"), saved.getString("item"));
  }

  @Override
  public void saveState(IMemento saved) {
    saved.putString("name", name);
    saved.putString("algorithm", algorithm);
    saved.putString("item", item);
  }

  @Override
  public String getFactoryId() {
    return "org.thalweg.ui.inputs";
  }

  /** Whether what it shows is there. After a restart another project may be open. */
  boolean available(Session session) {
    return (item.isEmpty()
            || session.project().item(item).filter(found -> !found.deleted()).isPresent())
        && (algorithm.isEmpty()
            || session.services().catalogue().operations().stream()
                .anyMatch(installed -> installed.id().equals(algorithm)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PartInput that
        && algorithm.equals(that.algorithm)
        && item.equals(that.item);
  }

  @Override
  public int hashCode() {
    return Objects.hash(algorithm, item);
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getToolTipText() {
    return name;
  }

  @Override
  public boolean exists() {
    return false;
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ImageDescriptor.getMissingImageDescriptor();
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  @SuppressWarnings("null") // Eclipse allows null here in words, not by annotation.
  public <T> @Nullable T getAdapter(Class<T> type) {
    return null;
  }
}
