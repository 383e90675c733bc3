package org.thalweg.project.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.io.files.Formats;
import org.thalweg.job.RunParameters;

/** Writes a project's dataset or ensemble in another format. */
public final class Export {
  private Export() {}

  /** The files that a name with {n} stands for, and that exist already. */
  public static List<Path> overwritten(Project project, Item item, Path file) {
    return project.realizations(item).stream()
        .map(number -> RunParameters.numbered(file, number.toString()))
        .filter(each -> !each.equals(file) && Files.exists(each))
        .toList();
  }

  /** The file for one of several items: its name joins the one that was chosen for them all. */
  public static Path fileOf(String item, Path chosen) {
    String name = String.valueOf(chosen.getFileName());
    return chosen.resolveSibling(
        name.replaceFirst("(?=\\.[^.]+(\\.gz)?$)", Matcher.quoteReplacement("-" + item)));
  }

  /** An ensemble gets a column per realization, or with {n} in the name a file for each. */
  public static void write(
      Project project, Item item, Path file, Formats formats, Monitor monitor) {
    formats.requireWritable(file);
    if (!item.isEnsemble()) {
      formats.write(project.load(item, monitor), file, monitor);
      return;
    }
    List<Integer> numbers = project.realizations(item);
    if (numbers.isEmpty()) {
      throw new InputException(item.name() + " has no realization yet; wait for the first");
    }
    boolean apart = file.toString().contains(RunParameters.NUMBER);
    List<Property> columns = new ArrayList<>();
    List<Polylines> lines = new ArrayList<>();
    for (int i = 0; i < numbers.size(); i++) {
      monitor.checkCancelled();
      monitor.progress(i / (double) numbers.size());
      Grid grid = project.load(item, numbers.get(i), monitor);
      if (apart) {
        formats.write(grid, RunParameters.numbered(file, numbers.get(i).toString()), monitor);
      } else {
        if (i == 0) {
          Memory.require(
              (double) numbers.size() * grid.properties().stream().mapToLong(Property::bytes).sum(),
              "one file of " + numbers.size() + " realizations",
              "put " + RunParameters.NUMBER + " in the name to write a file for each");
        }
        columns.addAll(grid.properties());
        grid.lines().ifPresent(lines::add);
        if (i == numbers.size() - 1) {
          formats.write(new Grid(grid.geometry(), columns, Polylines.join(lines)), file, monitor);
        }
      }
    }
  }
}
