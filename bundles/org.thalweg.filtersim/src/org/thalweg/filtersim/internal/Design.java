package org.thalweg.filtersim.internal;

import static org.thalweg.core.parameter.CommonParameters.GRID;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.constraints.RegionalImages;
import org.thalweg.core.InputException;
import org.thalweg.core.algorithm.Trace;
import org.thalweg.core.conditioning.FaciesInputs;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.mps.MultipleGrids;

/**
 * The templates of a run. What the user left open is chosen from the image.
 *
 * @param half of the largest template
 * @param spacings of the multiple grids, from coarse to fine
 * @param arguments the run's arguments with the choices filled in
 */
record Design(Offset half, List<Offset> spacings, Trace entropy, Arguments arguments) {
  /** The widths that the entropy curves run to, in a plane and in 3D. */
  private static final int WIDEST_FLAT = 41;

  private static final int WIDEST_SOLID = 21;
  private static final int MOST_NODES = 20_000;

  /**
   * A coarse template reaches over at most this share of the image on either side, to leave it many
   * patterns.
   */
  private static final double USABLE_REACH = 0.15;

  static Design choose(Arguments given, FaciesInputs inputs, RegionalImages regionalImages) {
    GridSize grid = inputs.geometry().size();
    GridSize smallest = regionalImages.smallestImage();
    Offset axes = Offset.of(axis -> grid.along(axis) > 1 ? 1 : 0);
    int widest = axes.x() + axes.y() + axes.z() == 3 ? WIDEST_SOLID : WIDEST_FLAT;
    EntropyCurve inPlan =
        EntropyCurve.of(inputs.image(), new Offset(axes.x(), axes.y(), 0), widest);
    EntropyCurve upright = EntropyCurve.of(inputs.image(), new Offset(0, 0, axes.z()), widest);
    Offset half =
        given
            .find(PatternParameters.TEMPLATE_SIZE)
            .map(widths -> stated(widths, axes, smallest))
            .orElseGet(
                () ->
                    axes.times(
                        Offset.of(
                            axis ->
                                Math.min(
                                    (axis < 2 ? inPlan : upright).elbow(),
                                    Math.max(
                                        Math.min(1, (smallest.along(axis) - 1) / 2),
                                        smallest.along(axis) / 4)))));
    Offset limit = MultipleGrids.widest(smallest, half, USABLE_REACH);
    int possible =
        Integer.numberOfTrailingZeros(Math.max(limit.x(), Math.max(limit.y(), limit.z()))) + 1;
    int grids =
        given
            .find(MultipleGrids.GRIDS)
            .orElse(Math.max(regionalImages.levelImages() + 1, Math.min(5, possible)));
    regionalImages.requireGrids(grids);
    Offset roomy =
        given.find(MultipleGrids.GRIDS).isPresent() && grids > possible
            ? MultipleGrids.widest(smallest, half, 0.4)
            : limit;
    Trace entropy =
        new Trace(
            "Entropy by template size",
            "Template width (cells)",
            "Mean entropy of a pattern (bits)",
            Trace.Style.LINES,
            Stream.concat(
                    axes.x() + axes.y() > 0
                        ? inPlan.series("In plan", Math.max(half.x(), half.y()))
                        : Stream.empty(),
                    axes.z() > 0 ? upright.series("Vertical", half.z()) : Stream.empty())
                .toList());
    return new Design(
        half,
        MultipleGrids.spacings(grids, roomy),
        entropy,
        given
            .with(MultipleGrids.GRIDS, grids)
            .with(GRID, grid)
            .with(
                PatternParameters.TEMPLATE_SIZE,
                IntStream.range(0, 2 + axes.z())
                    .mapToObj(axis -> 2 * half.along(axis) + 1)
                    .toList()));
  }

  /** One width holds along every axis of the grid. */
  private static Offset stated(List<Integer> widths, Offset axes, GridSize image) {
    Box box =
        new Box(
            axes.times(
                Offset.of(
                    axis ->
                        widths.size() == 1
                            ? widths.get(0) / 2
                            : axis < widths.size() ? widths.get(axis) / 2 : 0)),
            new Offset(1, 1, 1));
    String key = PatternParameters.TEMPLATE_SIZE.key();
    for (int axis = 0; axis < 3; axis++) {
      if (box.size().along(axis) > image.along(axis)) {
        throw new InputException(
            key,
            "a %s template is larger than the %s training image; give at most %s along %s, or leave it out"
                .formatted(
                    box.size(), image, (image.along(axis) - 1) / 2 * 2 + 1, "xyz".charAt(axis)));
      }
    }
    if (box.nodes() > MOST_NODES) {
      throw new InputException(
          key,
          "a %s template has over %s nodes; use a smaller one with more grids"
              .formatted(box.size(), MOST_NODES));
    }
    return box.half();
  }

  /**
   * The templates of one grid: on the finest, Mohammadmoradi's shrinking ones. Grid 0 is the
   * finest.
   */
  List<Box> boxes(int gridsAboveFinest) {
    Offset spacing = spacings.get(spacings.size() - 1 - gridsAboveFinest);
    return IntStream.range(0, gridsAboveFinest == 0 ? arguments.get(PatternParameters.PASSES) : 1)
        .mapToObj(
            pass ->
                new Box(
                    Offset.of(
                        axis -> Math.max(Math.min(half.along(axis), 2), half.along(axis) - pass)),
                    spacing))
        .toList();
  }

  Offset core(Box box) {
    double share = arguments.get(PatternParameters.CORE);
    return Offset.of(axis -> (int) (share * box.reach().along(axis)));
  }
}
