package org.thalweg.ui.internal;

import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IServiceLocator;
import org.thalweg.ui.Session;

/** A menu that is built from the session each time it opens. */
abstract class SessionMenu extends CompoundContributionItem implements IWorkbenchContribution {
  private Session session;

  @Override
  public void initialize(IServiceLocator services) {
    session = services.getService(Session.class);
  }

  @Override
  protected final IContributionItem[] getContributionItems() {
    return items(session);
  }

  abstract IContributionItem[] items(Session current);
}
