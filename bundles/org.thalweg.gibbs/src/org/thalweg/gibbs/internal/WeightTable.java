package org.thalweg.gibbs.internal;

import static org.thalweg.gibbs.internal.GibbsParameters.WEIGHTS;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.parameter.Arguments;

/**
 * Weights as a grid that can be saved: a row per system, a cell per unknown and a column per
 * facies. The columns' names carry checksums of the images and of the design.
 */
final class WeightTable {
  private static final Pattern NAME = Pattern.compile("weight_\\d+_image_(\\w+)_events_(\\w+)");

  private WeightTable() {}

  /** The systems are in the order of the design's grids and images. */
  static Grid of(List<double[][]> systems, Design design) {
    String suffix = "_image_" + imageSum(design) + "_events_" + eventSum(design);
    return new Grid(
        GridGeometry.of(size(design)),
        IntStream.range(0, design.events().facies)
            .mapToObj(
                facies ->
                    Property.of(
                        "weight_" + (facies + 1) + suffix,
                        systems.stream()
                            .flatMapToDouble(system -> DoubleStream.of(system[facies]))
                            .toArray()))
            .toList());
  }

  /** The saved weights, if any are given. Throws {@link InputException} if they are not ours. */
  static Optional<List<double[][]>> read(Arguments arguments, Design design) {
    return arguments
        .find(WEIGHTS)
        .map(given -> arguments.get(WEIGHTS, input -> read(input, design)));
  }

  private static List<double[][]> read(Input input, Design design) {
    List<Property> columns = input.dataset().properties();
    Matcher name = NAME.matcher(columns.isEmpty() ? "" : columns.get(0).name());
    require(name.matches(), input, "holds no weights");
    require(name.group(1).equals(imageSum(design)), input, "was solved for another training image");
    require(name.group(2).equals(eventSum(design)), input, "was solved for other events or grids");
    GridSize size = size(design);
    require(
        input.grid().size().equals(size)
            && columns.size() == design.events().facies
            && columns.stream().allMatch(column -> PropertySummary.of(column).missing() == 0),
        input,
        "lacks some of its weights");
    return IntStream.range(0, size.ny())
        .mapToObj(
            system ->
                columns.stream()
                    .map(
                        column ->
                            IntStream.range(system * size.nx(), (system + 1) * size.nx())
                                .mapToDouble(column::value)
                                .toArray())
                    .toArray(double[][]::new))
        .toList();
  }

  private static void require(boolean satisfied, Input input, String fault) {
    if (!satisfied) {
      throw new InputException(
          input.source() + " " + fault + "; leave it out, and write new ones with save-weights");
    }
  }

  private static GridSize size(Design design) {
    return new GridSize(
        design.events().order(), design.images().stream().mapToInt(List::size).sum(), 1);
  }

  private static String imageSum(Design design) {
    CRC32 sum = new CRC32();
    for (FaciesImage image : design.images().stream().flatMap(List::stream).distinct().toList()) {
      sum.update(image.size().toString().getBytes(StandardCharsets.UTF_8));
      IntStream.range(0, image.size().cells()).map(image::at).forEach(sum::update);
    }
    return Long.toHexString(sum.getValue());
  }

  private static String eventSum(Design design) {
    CRC32 sum = new CRC32();
    String text = design.events() + "|" + Events.format(List.of(design.spacings()));
    sum.update(text.getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(sum.getValue());
  }
}
