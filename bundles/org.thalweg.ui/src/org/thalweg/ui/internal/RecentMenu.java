package org.thalweg.ui.internal;

import java.nio.file.Path;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.thalweg.ui.Session;

/** The projects that were opened last. */
public final class RecentMenu extends SessionMenu {
  @Override
  IContributionItem[] items(Session session) {
    Path current = session.project().folder();
    return session.recent().list().stream()
        .map(
            folder -> {
              Action open =
                  Actions.of(
                      Actions.literal(folder.getFileName() + "  (" + folder.getParent() + ")"),
                      () -> session.open(folder));
              open.setEnabled(!folder.equals(current));
              return new ActionContributionItem(open);
            })
        .toArray(IContributionItem[]::new);
  }
}
