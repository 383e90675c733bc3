package org.thalweg.host.internal;

import java.util.List;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.thalweg.ui.Editors;
import org.thalweg.ui.Imports;
import org.thalweg.ui.Session;

/** Sets the window up. */
final class HostAdvisor extends WorkbenchAdvisor {
  @Override
  public String getInitialWindowPerspectiveId() {
    return "org.thalweg.host.perspective";
  }

  @Override
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
  }

  @Override
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
    return new WorkbenchWindowAdvisor(window) {
      @Override
      public void preWindowOpen() {
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(
            new Point(Math.min(1500, screen.width), Math.min(920, screen.height)));
        window.setShowCoolBar(false);
        window.setShowProgressIndicator(true);
        window.addEditorAreaTransfer(FileTransfer.getInstance());
        window.configureEditorAreaDropListener(
            Imports.onDrop(PlatformUI.getWorkbench().getService(Session.class)));
      }

      @Override
      public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new ActionBarAdvisor(bars) {
          @Override
          protected void makeActions(IWorkbenchWindow owner) {
            register(ActionFactory.ABOUT.create(owner));
          }

          @Override
          protected void fillMenuBar(IMenuManager menus) {
            // The menus of plugin.xml go around that of the algorithms, whose place is "additions".
            List.of("first", "additions", "last").forEach(id -> menus.add(new GroupMarker(id)));
          }
        };
      }

      @Override
      public void postWindowOpen() {
        Session session = window.getWindow().getService(Session.class);
        Runnable entitle =
            () -> window.setTitle(session.project().folder().getFileName() + " \u2013 Thalweg");
        session.follow(window.getWindow().getShell(), entitle);
        entitle.run();
        IWorkbenchPage page = window.getWindow().getActivePage();
        if (!Editors.closeUnavailable(session, page)) {
          StartPage.open(page);
        }
      }
    };
  }
}
