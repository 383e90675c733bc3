package org.thalweg.gridless.internal;

import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.conditioning.HardData;
import org.thalweg.core.conditioning.Samples;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.Facies;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.stats.proportion.ChanceSpread;

/** The samples inside the grid, at their own places. Code 0 is shale or matrix. */
final class Wells {
  /** So many that cannot be honoured are enough to tell the user what is wrong. */
  static final int MOST_LISTED = 12;

  final List<Vector3> inBodies;
  final List<Vector3> clear;

  private final HardData byCell;
  private final Facies codes;

  /** The code that bodies are drawn with. */
  private final int bodyCode;

  Wells(Arguments arguments, GridGeometry grid, boolean severalParts, Monitor monitor) {
    Optional<Input> given = arguments.find(HARD_DATA);
    List<Samples.Sample> samples =
        given.isEmpty()
            ? List.of()
            : arguments.get(
                HARD_DATA,
                input ->
                    Samples.of(input, column(input), Monitor.SILENT)
                        .byCell(grid, Monitor.SILENT)
                        .values()
                        .stream()
                        .flatMap(List::stream)
                        .toList());
    Facies sampled =
        given.isEmpty()
            ? new Facies()
            : arguments.get(HARD_DATA, input -> Facies.of(column(input), input.source()));
    byCell =
        given
            .map(
                input ->
                    HardData.ofFacies(input, column(input).name(), sampled, () -> grid, monitor))
            .orElse(HardData.NONE);
    inBodies =
        samples.stream()
            .filter(sample -> sample.value() != 0)
            .map(Samples.Sample::position)
            .toList();
    clear =
        samples.stream()
            .filter(sample -> sample.value() == 0)
            .map(Samples.Sample::position)
            .toList();
    bodyCode =
        severalParts
            ? 1
            : samples.stream()
                .filter(sample -> sample.value() != 0)
                .collect(
                    Collectors.groupingBy(
                        sample -> (int) sample.value(), TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1);
    codes =
        new Facies(
            IntStream.concat(
                    IntStream.rangeClosed(0, 3),
                    IntStream.range(0, sampled.count()).map(sampled::code))
                .toArray());
  }

  private static Property column(Input input) {
    List<Property> columns =
        input.dataset().properties().stream()
            .filter(column -> !column.name().equalsIgnoreCase("azimuth"))
            .toList();
    return new Input(input.source(), input.dataset().with(columns)).property("facies");
  }

  /** What these wells leave of the spread of shale and sand. */
  ChanceSpread narrow(ChanceSpread chance) {
    return chance.givenWells(byCell.map(code -> code == 0 ? 0 : 1), new Facies(0, 1), false);
  }

  /** Takes over the parts that lines were drawn as, and gives each well's cell the well's code. */
  Property facies(byte[] parts) {
    byte[] positions = {
      codes.indexOf(0), codes.indexOf(bodyCode), codes.indexOf(2), codes.indexOf(3)
    };
    for (int cell = 0; cell < parts.length; cell++) {
      parts[cell] = positions[parts[cell]];
    }
    for (int well = 0; well < byCell.count(); well++) {
      parts[byCell.cell(well)] = codes.indexOf(byCell.value(well));
    }
    return codes.property("facies", parts);
  }

  /** Throws {@link InputException} unless the list of those that failed is empty. */
  static void requireHonoured(List<Vector3> failed, String body, String cure) {
    if (!failed.isEmpty()) {
      throw new InputException(
          HARD_DATA.key(),
          "no %s can honour the samples at %s%s; %s"
              .formatted(
                  body,
                  failed.stream().map(place -> "(" + place + ")").collect(Collectors.joining(", ")),
                  failed.size() < MOST_LISTED ? "" : " and perhaps others",
                  cure));
    }
  }
}
