package org.thalweg.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.thalweg.core.operation.Operation;
import org.thalweg.run.Catalogue;
import org.thalweg.run.Delegation;
import org.thalweg.ui.Editors;
import org.thalweg.ui.Icon;
import org.thalweg.ui.Session;

/** Operations by family. It is built each time it opens, so it follows the services. */
public abstract class OperationMenu extends SessionMenu {
  /** The simulations, and whatever else is in their families. */
  public static final class Simulate extends OperationMenu {
    @Override
    boolean lists(Operation operation, Set<String> simulating) {
      return simulating.contains(operation.family());
    }
  }

  /** All other operations, a submenu for each family. */
  public static final class Data extends OperationMenu {
    @Override
    boolean lists(Operation operation, Set<String> simulating) {
      return !simulating.contains(operation.family())
          && !(operation instanceof Delegation.Taker)
          // The Simulate menu has an editor for it.
          && !operation.id().equals("check");
    }

    @Override
    List<IContributionItem> group(String family, List<IContributionItem> members) {
      MenuManager menu = new MenuManager(Actions.literal(family));
      members.forEach(menu::add);
      return List.of(menu);
    }
  }

  abstract boolean lists(Operation operation, Set<String> simulating);

  List<IContributionItem> group(String family, List<IContributionItem> members) {
    Action heading = Actions.of(Actions.literal(family), () -> {});
    heading.setEnabled(false);
    List<IContributionItem> items =
        new ArrayList<>(List.of(new Separator(), new ActionContributionItem(heading)));
    items.addAll(members);
    return items;
  }

  @Override
  IContributionItem[] items(Session session) {
    Catalogue catalogue = session.services().catalogue();
    Set<String> simulating =
        catalogue.simulations().stream().map(Operation::family).collect(Collectors.toSet());
    return catalogue.operations().stream()
        .filter(operation -> lists(operation, simulating))
        .sorted(Comparator.comparing(Operation::label))
        .collect(
            Collectors.groupingBy(
                Operation::family,
                TreeMap::new,
                Collectors.mapping(OperationMenu::entry, Collectors.toList())))
        .entrySet()
        .stream()
        .flatMap(family -> group(family.getKey(), family.getValue()).stream())
        .dropWhile(IContributionItem::isSeparator)
        .toArray(IContributionItem[]::new);
  }

  private static IContributionItem entry(Operation operation) {
    Action open =
        Actions.of(
            Actions.literal(operation.label()) + "\u2026", () -> Editors.openForm(operation));
    open.setToolTipText(operation.summary());
    open.setImageDescriptor(Icon.RUN.descriptor());
    return new ActionContributionItem(open);
  }
}
