package org.thalweg.ui.grid.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.drawing.Palette;
import org.thalweg.project.store.Content;
import org.thalweg.project.store.Item;

/** One thing to see of an item: a column, its realizations, or a summary of them. */
record Layer(Kind kind, int number, String label) {
  /** The number is that of a column from 0, or for a probability a facies' code. */
  enum Kind {
    COLUMN,
    REALIZATION,
    PROBABILITY,
    MEAN,
    DEVIATION
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Layer that && kind == that.kind && number == that.number;
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, number);
  }

  boolean summarises() {
    return kind != Kind.COLUMN && kind != Kind.REALIZATION;
  }

  /** An ensemble's summaries are known once a realization has shown whether it is of facies. */
  static List<Layer> of(Item item, Optional<Palette> realizations) {
    if (item.content() instanceof Content.Data data) {
      return IntStream.range(0, data.columns().size())
          .mapToObj(column -> new Layer(Kind.COLUMN, column, data.columns().get(column)))
          .toList();
    }
    List<Layer> layers = new ArrayList<>(List.of(new Layer(Kind.REALIZATION, 0, "Realizations")));
    realizations.ifPresent(
        palette -> {
          if (palette.codes().isEmpty()) {
            layers.add(new Layer(Kind.MEAN, 0, "E-type: mean"));
            layers.add(new Layer(Kind.DEVIATION, 0, "Standard deviation"));
          }
          for (int code : palette.codes()) {
            String name = palette.name(code);
            layers.add(
                new Layer(
                    Kind.PROBABILITY,
                    code,
                    "E-type: " + (name.equals(Integer.toString(code)) ? "facies " : "") + name));
          }
        });
    return layers;
  }
}
