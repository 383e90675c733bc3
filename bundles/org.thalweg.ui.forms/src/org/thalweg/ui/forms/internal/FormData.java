package org.thalweg.ui.forms.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.job.Recipe;
import org.thalweg.job.RunParameters;
import org.thalweg.project.store.Project;

/**
 * What a form shows of the datasets that its settings name.
 *
 * @param facies the name of each, in rising order of their codes
 */
record FormData(List<String> facies, Optional<Input> wells) {
  static final FormData NONE = new FormData(List.of(), Optional.empty());

  /** What cannot be read is left out: the form says why beside its field. */
  static FormData of(Operation operation, Recipe recipe, Project project, Monitor monitor) {
    boolean within = operation.parameters().stream().anyMatch(own -> own.key().equals("facies"));
    String wells = CommonParameters.HARD_DATA.key();
    Optional<Property> codes =
        (within ? Stream.of("facies") : Stream.of(CommonParameters.TRAINING_IMAGE.key(), wells))
            .flatMap(key -> read(recipe.text(key), project, monitor).stream())
            .findFirst()
            .flatMap(input -> input.faciesColumn().or(() -> input.values().stream().findFirst()))
            .filter(column -> column.isCategorical() && !column.lacksCodes());
    Optional<Input> points =
        read(
                recipe.text(wells).isEmpty() ? recipe.text("wells") : recipe.text(wells),
                project,
                monitor)
            .filter(input -> input.dataset() instanceof PointSet);
    return new FormData(
        codes.map(column -> names(column, points.flatMap(Input::faciesColumn))).orElse(List.of()),
        points);
  }

  private static List<String> names(Property codes, Optional<Property> inWells) {
    Map<Integer, String> names =
        codes.type().names().isEmpty()
            ? inWells.orElse(codes).type().names()
            : codes.type().names();
    Set<Integer> present = PropertySummary.of(codes).counts().keySet();
    return present.size() > PropertyType.FEW_CODES
        ? List.of()
        : present.stream().map(code -> names.getOrDefault(code, "facies " + code)).toList();
  }

  /** Of an ensemble, its first realization. */
  static Optional<Input> read(String setting, Project project, Monitor monitor) {
    try {
      return project
          .itemAt(setting)
          .map(
              any ->
                  project.input(
                      setting.replace(RunParameters.NUMBER, "1"),
                      Monitor.cancelledBy(monitor::cancelled)));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
