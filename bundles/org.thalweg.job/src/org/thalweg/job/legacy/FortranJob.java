package org.thalweg.job.legacy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Rotation;

/** Stanford's snesim.par, of version 4 or 10. */
final class FortranJob {
  private final Lines lines;
  private final Conversion job = new Conversion("snesim");
  private final List<String> leftOut = new ArrayList<>(List.of("the debugging level and file"));

  /** The positions of the codes, in rising order of the codes. */
  private int[] order = {};

  private double[] cell = {};

  FortranJob(String text, Path file) {
    List<String> all = text.lines().toList();
    lines = new Lines(all, 1 + (int) all.stream().takeWhile(line -> !isStart(line)).count(), file);
  }

  static boolean isStart(String line) {
    return line.stripLeading().startsWith("STAR");
  }

  Conversion convert() {
    String wells = lines.name("the data file");
    double[] columns = lines.exactly(4, "the data's columns");
    int kinds = (int) lines.number("the number of categories");
    double[] codes = lines.exactly(kinds, "the category codes");
    order =
        IntStream.range(0, kinds)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> codes[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] shares = lines.exactly(kinds, "the target proportions");
    double sum = DoubleStream.of(shares).sum();
    job.set("proportions", IntStream.of(order).mapToDouble(i -> shares[i] / sum).toArray());
    if (Math.abs(sum - 1) > 1e-6) {
      job.note("the target proportions sum to " + Conversion.join(sum) + ", and are scaled to 1");
    }
    boolean vertical = lines.number("the flag for vertical proportions") != 0;
    String curve = lines.name("the file of vertical proportions");
    job.set("vertical-proportions", vertical ? byCode(curve) : "");
    double[] servo = lines.numbers(1, "the servosystem");
    lines.text("the debugging level");
    lines.text("the debugging file");
    String out = lines.name("the output file");
    job.set("out", out.matches("(?i).*\\.(out|dat|gslib)") ? out : out + ".gslib");
    job.note("the output has one column per realization, and its size in its title");
    job.set("realizations", lines.number("the number of realizations"));
    double[][] axes =
        Stream.of("x", "y", "z")
            .map(axis -> lines.exactly(3, "the grid along " + axis))
            .toArray(double[][]::new);
    IntFunction<double[]> part = i -> Stream.of(axes).mapToDouble(axis -> axis[i]).toArray();
    cell = part.apply(2);
    job.setGrid(part.apply(0), part.apply(1), cell);
    job.set("seed", Math.abs(lines.number("the seed")));
    if (lines.exists(wells, "wells", job)) {
      job.set("hard-data", wells + wellColumns(columns, part.apply(1), axes[2][0] > 1));
    }
    boolean older = Double.isNaN(Numbers.parse(lines.peek()));
    job.set(
        "servo",
        Math.min(0.999, !older ? servo[0] : servo[0] == 0 || servo.length < 2 ? 0 : servo[1]));
    if (older) {
      readVersion4();
    } else {
      readVersion10();
    }
    job.noEquivalent(leftOut);
    return job;
  }

  /**
   * Columns of values are numbered after the coordinates, once those are chosen. Column 0 stands
   * for the grid's origin.
   */
  private static String wellColumns(double[] columns, double[] origin, boolean solid) {
    List<String> axes =
        IntStream.range(0, 3)
            .mapToObj(
                axis ->
                    columns[axis] > 0
                        ? Conversion.join(columns[axis])
                        : axis < 2 || solid ? "at:" + Conversion.join(origin[axis]) : "none")
            .toList();
    long before =
        DoubleStream.of(columns)
            .limit(3)
            .filter(column -> column > 0 && column < columns[3])
            .count();
    return "#%s#x=%s#y=%s#z=%s#depth=none"
        .formatted(
            (long) columns[3] - before + (axes.contains("none") ? 2 : 3),
            axes.get(0),
            axes.get(1),
            axes.get(2));
  }

  private String byCode(String file) {
    return file
        + "#columns="
        + Conversion.join(IntStream.of(order).mapToDouble(i -> i + 1).toArray());
  }

  private void readVersion4() {
    leftOut.add("the template file " + lines.name("the template file"));
    job.setAtMost("template-nodes", lines.number("the most conditioning data"), 250);
    lines.text("the most data per octant");
    leftOut.add("the most data per octant");
    job.set("min-replicates", Math.max(1, lines.number("the fewest replicates")));
    job.setAtMost("grids", lines.number("the number of grids"), 8);
    leftOut.add("the number of grids with search trees");
    job.set("training-image", image());
    ellipsoid(false);
    if (lines.hasNext()) {
      leftOut.add("the images of finer grids (see level-images)");
    }
  }

  private void readVersion10() {
    job.setAtMost("template-nodes", lines.number("the most conditioning data") + 4, 250);
    job.set("min-replicates", Math.max(1, lines.number("the fewest replicates")));
    double[] flags = lines.exactly(2, "the flags for local probabilities");
    double[] tau = lines.exactly(2, "the two weights");
    String soft = lines.name("the file of local probabilities");
    if (flags[0] != 0) {
      job.set("soft-data", byCode(soft));
      if (flags[1] == 0) {
        job.set("tau", Math.max(0.001, tau[0]), tau[1]);
      } else {
        leftOut.add("the automatic choice of tau");
      }
    }
    boolean turned = lines.number("the flag for rotation and affinity") != 0;
    String maps = lines.name("the file of rotation and affinity");
    // There, a factor of 0.5 doubles the bodies.
    double[] factors =
        LongStream.range(0, (long) lines.number("the number of affinity classes"))
            .boxed()
            .flatMapToDouble(i -> DoubleStream.of(lines.exactly(3, "the affinity factors")))
            .map(factor -> 1 / factor)
            .toArray();
    if (turned) {
      job.set("azimuth", maps + "#1");
      job.set("affinity", maps + "#2");
      job.setAffinityClasses(1, factors);
    }
    job.setAtMost("grids", lines.number("the number of grids"), 8);
    job.set("training-image", image());
    ellipsoid(turned);
  }

  private String image() {
    String name = lines.name("the training image");
    String size = Conversion.join(lines.exactly(3, "the training image's size")).replace(',', 'x');
    return name + "#" + (int) lines.number("the training image's column") + "#size=" + size;
  }

  private void ellipsoid(boolean turned) {
    double[] radii = lines.exactly(3, "the search radii");
    double[] angles = lines.exactly(3, "the search angles");
    setTemplate(radii, angles);
    job.set("image-azimuth", turned ? Conversion.join(angles[0]) : "");
  }

  /**
   * There the ellipsoid is in the grid's units, and here in cells, which skews it unless they are
   * square.
   */
  private void setTemplate(double[] radii, double[] angles) {
    Rotation turn = Rotation.of(angles[0], angles[1], angles[2]);
    List<Vector3> axes = List.of(turn.major(), turn.medium(), turn.minor());
    double[][] inCells =
        IntStream.range(0, 3)
            .mapToObj(
                i ->
                    IntStream.range(0, 3)
                        .mapToDouble(axis -> radii[i] * axes.get(i).along(axis) / cell[axis])
                        .toArray())
            .toArray(double[][]::new);
    double[] major = inCells[0];
    double[] medium = inCells[1];
    if (angles[1] == 0 && angles[2] == 0 && cell[0] != cell[1]) {
      // Of the two skewed axes' blends, one pair is at right angles.
      double blend =
          StrictMath.atan(
                  2
                      * (major[0] * medium[0] + major[1] * medium[1])
                      / (squared(major) - squared(medium)))
              / 2;
      double cos = Double.isNaN(blend) ? 1 : StrictMath.cos(blend);
      double sin = Double.isNaN(blend) ? 0 : StrictMath.sin(blend);
      inCells[0] =
          IntStream.range(0, 3)
              .mapToDouble(axis -> cos * major[axis] + sin * medium[axis])
              .toArray();
      inCells[1] =
          IntStream.range(0, 3)
              .mapToDouble(axis -> cos * medium[axis] - sin * major[axis])
              .toArray();
    } else if (cell[0] != cell[1] || cell[0] != cell[2] && (angles[1] != 0 || angles[2] != 0)) {
      job.note(
          "the template keeps the search ellipsoid's major axis, but only roughly its other two, as"
              + " the cells are no cubes");
    }
    double[] first = inCells[0];
    job.set(
        "template-radii",
        Stream.of(inCells)
            .mapToDouble(axis -> Math.max(0.01, Math.min(10_000, Math.sqrt(squared(axis)))))
            .toArray());
    job.set(
        "template-angles",
        cell[0] == cell[1] ? angles[0] : Math.toDegrees(StrictMath.atan2(first[0], first[1])),
        Math.toDegrees(StrictMath.atan2(first[2], StrictMath.hypot(first[0], first[1]))),
        angles[2]);
  }

  private static double squared(double[] vector) {
    return DoubleStream.of(vector).map(part -> part * part).sum();
  }
}
