package org.thalweg.ui.forms.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.Problem;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.operation.Output;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.job.InputFile;
import org.thalweg.job.Recipe;
import org.thalweg.job.RunParameters;
import org.thalweg.kriging.VariogramText;
import org.thalweg.project.store.Project;
import org.thalweg.project.store.ProjectOperation;
import org.thalweg.run.Simulation;
import org.thalweg.ui.Errors;
import org.thalweg.ui.FileChooser;
import org.thalweg.ui.Widgets;

/** The fields of a form: the basic ones in their groups, and the advanced ones behind a link. */
final class Fields {
  private final Composite content;
  private final Operation operation;
  private final List<Field> all = new ArrayList<>();
  private final Map<Group, Label> headings = new EnumMap<>(Group.class);
  private final Link toggle;
  private final Runnable onChange;
  private boolean expanded;
  private boolean touched;

  /** While the program sets texts, which is no change of the user's. */
  private boolean filling = true;

  private enum Group {
    DATA("Data"),
    GRID("Grid"),
    TRENDS("Trends"),
    METHOD("Method"),
    RESULT("Result");

    private final String title;

    Group(String title) {
      this.title = title;
    }

    static Group of(Parameter<?> parameter) {
      if (parameter.key().matches("grid|origin|cell-size|zones?")) {
        return GRID;
      } else if (parameter.key().matches("realizations|seed")
          || parameter.type().kind() == ValueType.Kind.OUTPUT) {
        return RESULT;
      } else if (TrendParameters.ALL.contains(parameter)
          || parameter.key().matches("proportion.*|auxiliary.*")) {
        return TRENDS;
      }
      return parameter.type().kind().loaded() && parameter.type().kind() != ValueType.Kind.MAP
          ? DATA
          : METHOD;
    }
  }

  Fields(
      Composite parent,
      Operation operation,
      Recipe recipe,
      List<String> extensions,
      Runnable onChange,
      Consumer<Field> onFocus) {
    this.operation = operation;
    this.onChange = onChange;
    content = Widgets.scrolling(parent, 2);
    // A dataset goes to the project, under the name beside the Run button.
    Output<?> main = operation.outputs().get(0);
    List<Parameter<?>> parameters =
        RunParameters.of(operation).stream()
            .filter(p -> p != main.parameter() || !ProjectOperation.keeps(main))
            .toList();
    Consumer<Parameter<?>> add =
        parameter ->
            all.add(
                new Field(
                    content,
                    parameter,
                    recipe.text(parameter.key()),
                    () -> browse(parameter, extensions),
                    this::changed));
    parameters.stream()
        .filter(parameter -> !isAdvanced(parameter))
        .collect(Collectors.groupingBy(Group::of, TreeMap::new, Collectors.toList()))
        .forEach(
            (group, members) -> {
              Label heading = Widgets.heading(content, 2, group.title, 0);
              ((GridData) heading.getLayoutData()).verticalIndent = all.isEmpty() ? 0 : 6;
              headings.put(group, heading);
              members.forEach(add);
            });
    toggle = Widgets.wide(new Link(content, SWT.NONE), 2);
    ((GridData) toggle.getLayoutData()).verticalIndent = 6;
    Widgets.setShown(toggle, parameters.stream().anyMatch(Fields::isAdvanced));
    toggle.addListener(SWT.Selection, event -> expand(!expanded));
    parameters.stream().filter(Fields::isAdvanced).forEach(add);
    Listener focus =
        event -> all.stream().filter(field -> field.holds(event.widget)).forEach(onFocus);
    Display display = content.getDisplay();
    display.addFilter(SWT.FocusIn, focus);
    content.addDisposeListener(event -> display.removeFilter(SWT.FocusIn, focus));
    expand(all.stream().anyMatch(field -> isAdvanced(field.parameter) && !field.text().isEmpty()));
    filling = false;
  }

  private void changed() {
    if (!filling) {
      touched = true;
      arrange();
      onChange.run();
    }
  }

  /** Whether the user has changed anything since it was filled or run. */
  boolean touched() {
    return touched;
  }

  void sent() {
    touched = false;
  }

  Optional<Field> field(String key) {
    return all.stream().filter(field -> field.parameter.key().equals(key)).findFirst();
  }

  private String text(String key) {
    return field(key).map(Field::text).orElse("");
  }

  /** A property within facies lies on their grid, and a named grid knows where it lies. */
  private boolean applies(Field field) {
    boolean withinFacies = operation instanceof Simulation && !text("facies").isEmpty();
    boolean boxed =
        field(CommonParameters.GRID.key())
            .filter(grid -> InputFile.takesGridFile(grid.parameter))
            .isPresent();
    boolean named = GridEntry.isNamed(text(CommonParameters.GRID.key()));
    return switch (field.parameter.key()) {
      case "grid" -> !withinFacies;
      case "zones" -> !boxed || named;
      case "origin", "cell-size" -> !withinFacies && !(boxed && named);
      case "zone" -> !boxed || named && !withinFacies || !field.text().isEmpty();
      default -> true;
    };
  }

  private void arrange() {
    boolean changed = false;
    for (Field field : all) {
      changed |= field.setShown(applies(field) && (expanded || !isAdvanced(field.parameter)));
    }
    if (changed) {
      headings.forEach(
          (group, heading) ->
              Widgets.setShown(
                  heading,
                  all.stream()
                      .anyMatch(
                          field ->
                              Group.of(field.parameter) == group
                                  && !isAdvanced(field.parameter)
                                  && applies(field))));
      Widgets.reflow(content);
    }
  }

  void offerFacies(List<String> names) {
    filling = true;
    // Elsewhere a variogram is of something other than a facies.
    all.stream()
        .filter(
            field ->
                field.parameter.type() != VariogramText.LIST
                    || operation.family().equals("Two-point"))
        .forEach(field -> field.offerFacies(names));
    filling = false;
  }

  private Optional<Path> browse(Parameter<?> parameter, List<String> ofDatasets) {
    Output<?> output =
        operation.outputs().stream()
            .filter(each -> each.key().equals(parameter.key()))
            .findFirst()
            .orElseThrow();
    return output.kind() == Output.Kind.FOLDER
        ? FileChooser.folder(parameter.label())
        : FileChooser.save(
            parameter.label(),
            operation.id(),
            ProjectOperation.keeps(output)
                ? ofDatasets
                : output.extension().isEmpty()
                    ? List.of("html", "json", "csv")
                    : List.of(output.extension()));
  }

  /** The workbench shows the report by itself, so few want its file. */
  private static boolean isAdvanced(Parameter<?> parameter) {
    return parameter.advanced() && !parameter.required() || parameter == RunParameters.REPORT;
  }

  private void expand(boolean open) {
    expanded = open;
    toggle.setText(
        open ? "<a>\u25be Hide advanced settings</a>" : "<a>\u25b8 Show advanced settings</a>");
    arrange();
    Widgets.reflow(content);
  }

  void offerDatasets(Project project) {
    filling = true;
    all.forEach(field -> field.offerDatasets(project));
    filling = false;
  }

  void showDerived(Arguments resolved) {
    all.forEach(field -> field.showDerived(resolved));
  }

  void editVariogram() {
    all.stream()
        .filter(field -> field.parameter.type() == VariogramText.LIST)
        .findFirst()
        .ifPresent(Field::edit);
  }

  void set(String key, String text) {
    all.stream()
        .filter(field -> field.parameter.key().equals(key))
        .forEach(field -> field.setText(text));
    changed();
  }

  /** Fills the fields that are empty. */
  void suggest(Recipe recipe) {
    filling = true;
    all.stream()
        .filter(field -> field.text().isEmpty() && !recipe.text(field.parameter.key()).isEmpty())
        .forEach(field -> field.setText(recipe.text(field.parameter.key())));
    filling = false;
    arrange();
  }

  Recipe recipe() {
    Recipe recipe = new Recipe(operation.id(), Map.of());
    for (Field field : all) {
      recipe = recipe.with(field.parameter.key(), applies(field) ? field.text() : "");
    }
    return recipe;
  }

  /** Puts each problem beside its field, and returns those that belong to none. */
  List<Problem> show(List<Problem> problems) {
    List<Problem> left = new ArrayList<>(problems);
    boolean changed = false;
    for (Field field : all) {
      Predicate<Problem> own = problem -> field.parameter.key().equals(problem.key());
      List<Problem> found = applies(field) ? left.stream().filter(own).toList() : List.of();
      // What has not been filled in yet is no fault of the user's.
      Color colour =
          field.text().isEmpty() ? Widgets.FAINT : touched ? Widgets.ERROR : Widgets.CAUTION;
      changed |=
          field.setError(
              found.stream()
                  .map(problem -> describe(field, problem))
                  .collect(Collectors.joining("\n")),
              colour);
      left.removeAll(found);
    }
    if (all.stream().anyMatch(Field::hasHiddenError)) {
      expand(true);
    } else if (changed) {
      Widgets.reflow(content);
    }
    return left;
  }

  private static String describe(Field field, Problem problem) {
    if (!problem.message().startsWith("is missing")) {
      return Errors.sentence(problem.message());
    }
    if (InputFile.takesGridFile(field.parameter)) {
      return "Choose a grid, fit one to the wells, or give a size.";
    }
    return field.parameter.type().kind().loaded()
        ? "Choose a dataset, or import one first."
        : "Give " + field.parameter.type().placeholder() + ".";
  }

  void setFocus() {
    all.get(0).control().setFocus();
  }
}
