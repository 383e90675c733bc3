package org.thalweg.project.store;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.job.RunParameters;

/**
 * A dataset of the project, or a part of one, as a picker offers it.
 *
 * @param setting its text in a recipe: a file name relative to the project
 */
public record Reference(String label, String setting, Item item) {

  /** Each dataset whole, and then by column or by realization. */
  public static List<Reference> allIn(Project project) {
    return project.items().stream().flatMap(item -> to(item, project).stream()).toList();
  }

  /** The whole item first. None for a run, or for an ensemble that is still empty. */
  public static List<Reference> to(Item item, Project project) {
    List<Reference> found = new ArrayList<>();
    if (item.content() instanceof Content.Data data) {
      String file = ProjectFolder.placeOf(item);
      found.add(new Reference(item.name(), file, item));
      List<String> columns = data.columns();
      for (int i = 0; columns.size() > 1 && i < columns.size(); i++) {
        String name = columns.get(i);
        boolean plain = name.matches("\\p{L}[\\p{L}\\d_]*") && columns.indexOf(name) == i;
        found.add(
            new Reference(
                item.name() + " \u203a " + name,
                file + "#" + (plain ? name : data.coordinates() + i + 1),
                item));
      }
    } else if (item.isEnsemble()) {
      List<Integer> numbers = project.realizations(item);
      // A series ends at the first gap, which a run that was stopped may have left.
      long unbroken =
          IntStream.range(0, numbers.size()).filter(i -> numbers.get(i) == i + 1).count();
      if (unbroken > 1) {
        found.add(
            new Reference(
                item.name() + (unbroken < numbers.size() ? " \u203a the first " + unbroken : ""),
                toRealization(item, RunParameters.NUMBER),
                item));
      }
      for (int number : numbers) {
        found.add(
            new Reference(
                item.name() + (numbers.size() > 1 ? " \u203a realization " + number : ""),
                toRealization(item, Integer.toString(number)),
                item));
      }
    }
    return found;
  }

  /** What tells it from the item's other references. */
  public String part() {
    int mark = label.lastIndexOf('\u203a');
    return mark >= item.name().length() ? label.substring(mark + 2) : "all";
  }

  static String toRealization(Item ensemble, String number) {
    return ProjectFolder.placeOf(ensemble) + "/" + number + ProjectFolder.EXTENSION;
  }
}
