package org.thalweg.job.legacy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.io.files.Formats;

/** MPSlib's files for mps_snesim_tree, mps_snesim_list and mps_genesim. */
final class MpslibJob {
  private static final int FEWEST_LINES = 20;

  private final Lines lines;
  private final boolean direct;
  private final Conversion job;
  private final List<String> leftOut =
      new ArrayList<>(
          List.of(
              "the orders of the path and the scan",
              "the hard data's search radius",
              "the threads",
              "the verbosity"));

  private final Formats formats;

  /** The options that lay a grid cell for cell on the simulated one, as MPSlib does. */
  private String place = "";

  private String size = "";

  /** A continuous image's threshold, in its units. */
  private double threshold;

  MpslibJob(String text, Path file, Formats formats) {
    this.formats = formats;
    lines =
        new Lines(
            text.lines().map(line -> line.substring(line.indexOf('#') + 1)).toList(), 0, file);
    // Both kinds have eight opening lines, and only their labels tell them apart.
    direct =
        text.lines().limit(8).noneMatch(line -> line.toLowerCase(Locale.ROOT).contains("template"));
    job = new Conversion(direct ? "direct-sampling" : "snesim");
  }

  static boolean recognises(String text) {
    return text.lines().limit(FEWEST_LINES).filter(line -> line.matches("[^#]+#.*")).count()
            == FEWEST_LINES
        && text.lines().limit(2).allMatch(line -> line.matches("[^#]+#\\s*-?\\d+\\s*"));
  }

  Conversion convert() {
    job.set("realizations", lines.number("the number of realizations"));
    double seed = Math.abs(lines.number("the seed"));
    job.set("seed", seed == 0 ? "" : Conversion.join(seed));
    if (direct) {
      readGenesim();
    } else {
      readSnesim();
    }
    double[] counts = triple("the grid's size");
    double[] corner = triple("the grid's origin");
    double[] cell = triple("the cell size");
    // MPSlib places points as if its origin were the first cell's corner.
    double[] origin =
        IntStream.range(0, 3).mapToDouble(axis -> corner[axis] + cell[axis] / 2).toArray();
    job.setGrid(counts, origin, cell);
    place = "#origin=" + Conversion.join(origin) + "#cell-size=" + Conversion.join(cell);
    size = "#size=" + Conversion.join(counts).replace(',', 'x');
    String image = lines.name("the training image");
    job.set("training-image", image);
    if (threshold > 0) {
      scaleThreshold(image);
    }
    job.set(
        "out",
        lines.name("the output folder")
            + "/"
            + image.replaceFirst(".*[/\\\\]", "")
            + "_sg_{n}.gslib");
    job.note("output files are numbered from 1, not from 0");
    lines.text("the path");
    lines.text("the scan order");
    String wells = lines.name("the hard data");
    if (lines.exists(wells, "wells", job)) {
      job.set("hard-data", wells + columns(wells, 1, 3));
    }
    lines.text("the search radius");
    soft(
        lines.text("the soft categories").split(";").length,
        lines.text("the soft data").replaceAll("\\s", ""));
    List<String> rest = new ArrayList<>();
    while (lines.hasNext()) {
      rest.add(lines.name(""));
    }
    if (rest.size() > 2 && lines.exists(rest.get(2), "mask", job)) {
      job.set("regions", rest.get(2) + place);
      job.set("active-regions", 1);
    }
    if (rest.stream().skip(3).anyMatch(flag -> !flag.equals("0"))) {
      leftOut.add("entropy and estimation (a report has such maps)");
    }
    job.noEquivalent(leftOut);
    return job;
  }

  private double[] triple(String what) {
    return DoubleStream.generate(() -> lines.number(what)).limit(3).toArray();
  }

  /**
   * The options for so many columns of values. A .dat file with more than the most holds points.
   */
  private String columns(String name, int count, int most) {
    boolean table = name.endsWith(".dat");
    boolean points = table && lines.columns(name) > most;
    return "#columns="
        + Conversion.join(
            IntStream.range(0, count).mapToDouble(i -> i + (points ? 4 : 1)).toArray())
        + (points ? "#x=1#y=2#z=3#depth=none" : table ? size + place : place);
  }

  /**
   * MPSlib takes probabilities in rising order of the image's codes, however they are listed, and
   * gives the last code what the others leave.
   */
  private void soft(int categories, String files) {
    String first = files.split(";", -1)[0];
    if (!lines.exists(first, "soft data", job)) {
      return;
    }
    if (categories < 2 || categories > 2 && !first.endsWith(".dat")) {
      leftOut.add(
          "soft data in " + files + " (join a column for each facies in one file, for soft-data)");
      return;
    }
    job.set("soft-data", first + columns(first, categories - 1, categories) + "#rest=last");
  }

  /** Ours is a share of twice the image's deviation. */
  private void scaleThreshold(String image) {
    try {
      Property values = formats.read(lines.resolve(image), Monitor.SILENT).properties().get(0);
      double mean = PropertySummary.of(values).mean();
      double variance =
          IntStream.range(0, values.size())
              .mapToDouble(i -> (values.value(i) - mean) * (values.value(i) - mean))
              .filter(Double::isFinite)
              .average()
              .orElse(0);
      job.set("threshold", Numbers.round(Math.min(1, threshold / (2 * Math.sqrt(variance))), 6));
    } catch (InputException unreadable) {
      leftOut.add("the threshold, which needs the training image to be scaled");
    }
  }

  private void readSnesim() {
    job.setAtMost("grids", lines.number("the highest grid level") + 1, 8);
    job.set("min-replicates", Math.max(1, lines.number("the fewest replicates")));
    double most = lines.number("the most conditioning data");
    double[] box = triple("the template's size");
    double nodes = box[0] * box[1] * box[2] - 1;
    job.setAtMost("template-nodes", most > 0 ? Math.min(most, nodes) : nodes, 250);
    job.set("template-radii", DoubleStream.of(box).map(width -> width / 2).toArray());
    job.set("template-angles", 90);
    job.note("the template is an ellipsoid with the box's proportions, and the same on every grid");
  }

  private void readGenesim() {
    lines.number("the most matches");
    double most = lines.number("the most conditioning data");
    job.set("neighbours", most > 0 ? Conversion.join(Math.min(most, 250)) : "");
    lines.number("the most positions");
    double[] distance = lines.numbers(1, "the distance");
    job.set("variable", distance[0] == 2 ? "continuous" : "facies");
    threshold = distance[0] == 2 && distance.length > 1 ? distance[1] : 0;
    job.set(
        "threshold",
        distance.length > 1 && threshold == 0 ? Conversion.join(Math.min(1, distance[1])) : "");
    lines.text("the co-located dimension");
    lines.text("the search radius");
    leftOut.addAll(
        List.of(
            "the most matches",
            "the most positions (see scan-fraction)",
            "the distance's power",
            "the co-located dimension",
            "the search radius"));
  }
}
