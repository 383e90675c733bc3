package org.thalweg.project.legacy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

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

  MpslibJob(String text, Path file) {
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
    job.setGrid(
        counts,
        IntStream.range(0, 3).mapToDouble(axis -> corner[axis] + cell[axis] / 2).toArray(),
        cell);
    String image = lines.name("the training image");
    job.set("training-image", image);
    job.set(
        "out",
        lines.name("the output folder")
            + "/"
            + image.replaceFirst(".*[/\\\\]", "")
            + "_sg_{n}.gslib");
    job.note("output files are numbered from 1, not from 0");
    lines.text("the path");
    lines.text("the scan order");
    data("hard-data", lines.name("the hard data"), "wells");
    lines.text("the search radius");
    lines.text("the soft categories");
    String soft = lines.name("the soft data");
    if (soft.contains(";")) {
      leftOut.add("soft data in several files, " + soft + " (join them for soft-data)");
    } else {
      data("soft-data", soft, "soft data");
    }
    List<String> rest = new ArrayList<>();
    while (lines.hasNext()) {
      rest.add(lines.name(""));
    }
    if (rest.size() > 2 && lines.exists(rest.get(2), "mask", job)) {
      job.set("regions", rest.get(2));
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

  private void data(String key, String name, String what) {
    if (lines.exists(name, what, job)) {
      job.set(key, name + (lines.isTable(name) ? "#x=1#y=2#z=3" : ""));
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
    job.set("threshold", distance.length > 1 ? Conversion.join(Math.min(1, distance[1])) : "");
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
