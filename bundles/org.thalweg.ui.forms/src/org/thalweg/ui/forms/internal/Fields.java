package org.thalweg.ui.forms.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.thalweg.core.Problem;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.operation.Output;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.job.Recipe;
import org.thalweg.job.RunParameters;
import org.thalweg.kriging.VariogramText;
import org.thalweg.project.store.Project;
import org.thalweg.project.store.ProjectOperation;
import org.thalweg.ui.Errors;
import org.thalweg.ui.FileChooser;
import org.thalweg.ui.Widgets;

/** The fields of a form: the basic ones, and the advanced ones behind a link. */
final class Fields {
  private final Composite content;
  private final Operation operation;
  private final List<Field> all = new ArrayList<>();
  private final Link toggle;
  private final Runnable onChange;
  private boolean expanded;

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
                    onChange));
    parameters.stream().filter(parameter -> !isAdvanced(parameter)).forEach(add);
    toggle = Widgets.wide(new Link(content, SWT.NONE), 2);
    ((GridData) toggle.getLayoutData()).verticalIndent = 6;
    Widgets.setShown(toggle, parameters.stream().anyMatch(Fields::isAdvanced));
    toggle.addListener(SWT.Selection, event -> expand(!expanded));
    parameters.stream().filter(Fields::isAdvanced).forEach(add);
    all.forEach(field -> field.control().addListener(SWT.FocusIn, event -> onFocus.accept(field)));
    expand(all.stream().anyMatch(field -> isAdvanced(field.parameter) && !field.text().isEmpty()));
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
    all.stream()
        .filter(field -> isAdvanced(field.parameter))
        .forEach(field -> field.setShown(open));
    Widgets.reflow(content);
  }

  void offerDatasets(Project project) {
    all.forEach(field -> field.offerDatasets(project));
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
    onChange.run();
  }

  /** Fills the fields that are empty. */
  void suggest(Recipe recipe) {
    all.stream()
        .filter(field -> field.text().isEmpty() && !recipe.text(field.parameter.key()).isEmpty())
        .forEach(field -> field.setText(recipe.text(field.parameter.key())));
  }

  Recipe recipe() {
    Recipe recipe = new Recipe(operation.id(), Map.of());
    for (Field field : all) {
      recipe = recipe.with(field.parameter.key(), field.text());
    }
    return recipe;
  }

  /** Puts each problem beside its field, and returns those that belong to none. */
  List<Problem> show(List<Problem> problems) {
    List<Problem> left = new ArrayList<>(problems);
    boolean changed = false;
    for (Field field : all) {
      Predicate<Problem> own = problem -> field.parameter.key().equals(problem.key());
      changed |=
          field.setError(
              left.stream()
                  .filter(own)
                  .map(problem -> describe(field, problem))
                  .collect(Collectors.joining("\n")));
      left.removeIf(own);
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
    return field.parameter.type().kind().loaded()
        ? "Choose a dataset, or import one first."
        : "Give " + field.parameter.type().placeholder() + ".";
  }

  void setFocus() {
    all.get(0).control().setFocus();
  }
}
