package org.thalweg.library;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Input;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.job.InputFile;
import org.thalweg.run.HeldData;

/** Gives datasets in memory the names by which settings refer to them. */
final class GivenData implements HeldData {
  private final Map<String, Object> byName = new HashMap<>();

  /** The texts of a setting. */
  List<String> texts(String key, @Nullable Object value) {
    if (value == null) {
      throw new InputException(key, "is null; leave the key out for its default");
    } else if (value instanceof Dataset || value instanceof Ensemble) {
      // The mark keeps the name from being that of a real file, or a number.
      String name =
          "[" + key + (byName.containsKey("[" + key + "]") ? " " + byName.size() : "") + "]";
      byName.put(name, value);
      return List.of(name);
    } else if (value instanceof Collection<?> items) {
      return items.stream().flatMap(item -> texts(key, item).stream()).toList();
    } else if (value instanceof double[] numbers) {
      return DoubleStream.of(numbers).mapToObj(Double::toString).toList();
    }
    return List.of(
        value instanceof Enum<?> option ? option.name().replace('_', '-') : value.toString());
  }

  @Override
  public Optional<Input> input(InputFile file, Monitor monitor) {
    String name = String.valueOf(file.path().getFileName());
    return Optional.ofNullable(byName.get(name))
        .map(
            held ->
                new Input(
                    name,
                    held instanceof Ensemble ensemble ? ensemble.toGrid(monitor) : (Dataset) held));
  }

  @Override
  public Optional<Ensemble> ensemble(InputFile file) {
    if (byName.get(String.valueOf(file.path().getFileName())) instanceof Ensemble ensemble) {
      return Optional.of(ensemble);
    }
    return input(file, Monitor.SILENT)
        .map(input -> Ensemble.of(input.source(), Arguments.NONE, input.grid()));
  }
}
