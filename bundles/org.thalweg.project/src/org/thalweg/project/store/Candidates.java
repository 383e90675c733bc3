package org.thalweg.project.store;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.DatasetKind;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;

/** The items of a project that fit a parameter, the best guess first. */
public final class Candidates {
  private Candidates() {}

  /** Of two that fit equally, the newer ensemble or the older dataset comes first. */
  public static List<Item> of(Parameter<?> parameter, Project project) {
    List<Item> all = new ArrayList<>(project.items().stream().filter(Item::isEnsemble).toList());
    Collections.reverse(all);
    all.addAll(
        project.items().stream().filter(item -> item.content() instanceof Content.Data).toList());
    return all.stream()
        .filter(item -> fits(item, parameter) && !Reference.to(item, project).isEmpty())
        .sorted(Comparator.comparingInt(item -> -score(item, parameter, project)))
        .toList();
  }

  private static boolean has(Item item, Trait trait) {
    return item.content() instanceof Content.Data data && data.traits().contains(trait);
  }

  /** A grid that holds no property. */
  public static boolean isBareGrid(Item item) {
    return item.content() instanceof Content.Data data && data.traits().equals(Set.of(Trait.FRAME));
  }

  private static boolean isGrid(Parameter<?> parameter) {
    return parameter.key().equals(CommonParameters.GRID.key());
  }

  private static boolean fits(Item item, Parameter<?> parameter) {
    if (isGrid(parameter)) {
      return item.isGrid();
    }
    if (isBareGrid(item)) {
      return parameter.operand() || parameter.key().matches("zones|regions|groups");
    }
    return switch (parameter.type().takes()) {
      case GRID -> !item.isPointSet();
      case POINTS -> item.isPointSet();
      case SAMPLES -> item.isPointSet() || has(item, Trait.HOLES) && !has(item, Trait.FRAME);
      case ANY, WITH_TEXT -> true;
    };
  }

  private static int score(Item item, Parameter<?> parameter, Project project) {
    String key = parameter.key();
    int kind;
    if (isGrid(parameter)) {
      kind = isBareGrid(item) ? 2 : has(item, Trait.FRAME) ? 1 : 0;
    } else if (key.endsWith("image")) {
      kind = item.isEnsemble() || has(item, Trait.FRAME) ? 0 : has(item, Trait.FACIES) ? 2 : 1;
    } else if (parameter.type().kind() == ValueType.Kind.ENSEMBLE || key.equals("facies")) {
      kind = !item.isEnsemble() ? 0 : key.equals("facies") && isMeasured(item, project) ? 1 : 2;
    } else if (parameter.type().takes() == DatasetKind.SAMPLES) {
      kind = item.isPointSet() ? 1 : 0;
    } else {
      kind = parameter.type().kind() == ValueType.Kind.MAP && has(item, Trait.MEASUREMENTS) ? 1 : 0;
    }
    return 2 * kind + (isNamedFor(item, key) ? 1 : 0);
  }

  /** As "Poro 2" is for porosity. */
  public static boolean isNamedFor(Item item, String key) {
    return item.name()
        .toLowerCase(Locale.ROOT)
        .contains(key.substring(0, Math.min(4, key.length())));
  }

  /** Whether an ensemble was drawn or calculated as a continuous property. */
  public static boolean isMeasured(Item ensemble, Project project) {
    return project
        .runOf(ensemble)
        .map(Content.Run::recipe)
        .map(
            recipe ->
                recipe.algorithm().equals("sgsim") || recipe.text("variable").equals("continuous"))
        .orElse(isNamedFor(ensemble, "porosity") || isNamedFor(ensemble, "permeability"));
  }
}
