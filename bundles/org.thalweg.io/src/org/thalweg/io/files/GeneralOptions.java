package org.thalweg.io.files;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Input;
import org.thalweg.io.ReadOptions;
import org.thalweg.io.Source;

/** The options that hold for a file of any format, once it is read. */
final class GeneralOptions {
  private GeneralOptions() {}

  static Dataset apply(Dataset read, Source source) {
    ReadOptions options = source.options();
    Dataset dataset =
        options
            .find("columns")
            .map(
                names ->
                    read.with(
                        Stream.of(names.split(","))
                            .flatMap(
                                name ->
                                    new Input(source.name(), read)
                                        .select(name.strip()).dataset().properties().stream())
                            .distinct()
                            .toList()))
            .orElse(read);
    List<String> texts =
        Stream.of("size", "origin", "cell-size", "missing")
            .map(
                key ->
                    key.equals("missing") || read instanceof Grid
                        ? options.find(key).orElse("")
                        : "")
            .toList();
    if (!String.join("", texts).isEmpty()) {
      try {
        dataset =
            new Correction(
                    texts.get(0),
                    texts.get(1),
                    texts.get(2),
                    texts.get(3),
                    Correction.rolesIn(dataset))
                .apply(dataset);
      } catch (InputException e) {
        throw new InputException(source.name() + ": " + e.getMessage());
      }
    }
    if (options.unasked().contains(Codes.KEY)) {
      Codes codes = Codes.of(source).orElseThrow();
      dataset =
          dataset.with(
              dataset.properties().stream()
                  .map(column -> Input.isAuxiliary(column) ? column : codes.recode(column))
                  .toList());
    }
    if (!options.unasked().isEmpty()) {
      throw new InputException(
          "%s: #%s means nothing for this file; check its spelling, or leave it out"
              .formatted(source.name(), String.join(" and #", new TreeSet<>(options.unasked()))));
    }
    return dataset;
  }
}
