package org.thalweg.snesim.internal;

import static org.thalweg.mps.MultipleGrids.GRIDS;
import static org.thalweg.snesim.internal.SnesimParameters.CONSISTENCY_THRESHOLD;
import static org.thalweg.snesim.internal.SnesimParameters.POST_PROCESSING;
import static org.thalweg.snesim.internal.SnesimParameters.TEMPLATE_ANGLES;
import static org.thalweg.snesim.internal.SnesimParameters.TEMPLATE_NODES;
import static org.thalweg.snesim.internal.SnesimParameters.TEMPLATE_RADII;

import java.util.List;
import java.util.Optional;
import org.thalweg.constraints.Trends;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.geometry.Rotation;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.mps.Ellipsoid;
import org.thalweg.mps.MultipleGrids;
import org.thalweg.mps.RotatedTemplate;
import org.thalweg.mps.Template;
import org.thalweg.stats.ImageScales;

/**
 * The template and the multiple grids of a run. What the user left open is chosen from the image.
 *
 * @param neighbours the offsets that a node may look at: the template's, or more if it is turned
 * @param spacings the cells between the nodes of each grid, from coarse to fine
 * @param arguments the run's arguments with those choices filled in
 */
record Design(
    Ellipsoid shape,
    Template template,
    Template neighbours,
    List<Offset> spacings,
    Arguments arguments) {
  private static final int NODES_2D = 44;
  private static final int NODES_3D = 40;

  /** Fewer grids lose the long thin bodies whose correlation along the axes is short. */
  private static final int FEWEST_GRIDS = 3;

  private static final int MOST_GRIDS = 6;

  /** A template that reaches farther than this share of the image finds few replicates. */
  private static final double USABLE_REACH = 0.4;

  /**
   * Nodes along a body mostly repeat each other, while those across it tell its width and what lies
   * beside it. So the template is a little wider across the bodies, by this power of their
   * elongation.
   */
  private static final double WIDENING = 0.2;

  /** In layers. Thicker bodies show on the second and third grids even if those are coarse in z. */
  private static final double THIN = 5;

  /** Neighbouring cells have like patterns, so in a large 3D image a part of them holds most. */
  private static final double AMPLE_CELLS = 400_000;

  private static final double LEAST_FRACTION = 0.25;

  static Design choose(
      Arguments given, FaciesImage image, ImageScales scales, GridSize grid, Trends trends) {
    Offset limit = Offset.of(axis -> Math.min(grid.along(axis), image.size().along(axis)) - 1);
    boolean solid = limit.x() > 0 && limit.y() > 0 && limit.z() > 0;
    int nodes = given.find(TEMPLATE_NODES).orElse(solid ? NODES_3D : NODES_2D);
    ImageScales.Grain grain =
        limit.x() > 0 && limit.y() > 0 ? scales.grain() : new ImageScales.Grain(0, 1);
    List<Double> angles = given.find(TEMPLATE_ANGLES).orElse(List.of(Math.rint(grain.azimuth())));
    Vector3 radii = given.find(TEMPLATE_RADII).orElseGet(() -> radii(grain, scales, limit, nodes));
    Ellipsoid shape =
        new Ellipsoid(
            radii,
            Rotation.of(
                angles.get(0),
                angles.size() > 1 ? angles.get(1) : 0,
                angles.size() > 2 ? angles.get(2) : 0));
    Template template = Template.nearest(nodes, shape, limit);

    Offset fitting = MultipleGrids.widest(image.size(), template.reach(), USABLE_REACH);
    int vertical =
        Math.min(
            fitting.z(),
            Integer.highestOneBit(
                given
                    .find(SnesimParameters.VERTICAL_SPACING)
                    .orElseGet(() -> solid ? verticalSpacing(scales, fitting) : fitting.z())));
    Offset own = new Offset(fitting.x(), fitting.y(), vertical);
    double fraction =
        solid ? Math.max(LEAST_FRACTION, Math.min(1, AMPLE_CELLS / image.size().cells())) : 1;
    // Stretched bodies need coarser grids, and turned ones the same along x and y.
    int coarser =
        trends
            .transforms()
            .map(
                all ->
                    (int)
                        Math.max(
                            0, Math.round(StrictMath.log(all.largestFactor()) / StrictMath.log(2))))
            .orElse(0);
    Offset widest =
        trends.transforms().isEmpty()
            ? own
            : Offset.of(
                axis ->
                    axis < 2 && limit.along(axis) > 0
                        ? Math.max(own.x(), own.y()) << coarser
                        : own.along(axis));
    int regionalImages = trends.regionalImages().levelImages();
    int grids =
        statedGrids(given)
            .orElseGet(() -> Math.max(regionalImages + 1, grids(scales, template, own) + coarser));
    trends.regionalImages().requireGrids(grids);
    return new Design(
        shape,
        template,
        trends
            .transforms()
            .map(all -> RotatedTemplate.candidates(nodes, shape, all.tilts(), limit))
            .orElse(template),
        MultipleGrids.spacings(grids, widest),
        given
            .with(TEMPLATE_NODES, nodes)
            .with(TEMPLATE_ANGLES, angles)
            .with(TEMPLATE_RADII, radii)
            .with(GRIDS, grids)
            .with(SnesimParameters.VERTICAL_SPACING, vertical)
            .with(
                SnesimParameters.SCAN_FRACTION,
                given.find(SnesimParameters.SCAN_FRACTION).orElse(Numbers.round(fraction, 2))));
  }

  /**
   * Where bodies are flat and thin, a grid that is coarse in z too would step over them, and finer
   * grids would find only scraps to join. Laminae under two layers thick have no shape to lose in
   * that way.
   */
  private static int verticalSpacing(ImageScales scales, Offset fitting) {
    boolean flat = 2 * scales.range(2) < Math.max(scales.range(0), scales.range(1));
    if (!flat || scales.range(2) > THIN) {
      return fitting.z();
    }
    return scales.range(2) < 2 ? 2 : 1;
  }

  private static Vector3 radii(
      ImageScales.Grain grain, ImageScales scales, Offset limit, int nodes) {
    double vertical = limit.z() == 0 ? 1 : scales.flattening(nodes);
    double across = StrictMath.pow(grain.elongation(), WIDENING);
    return new Vector3(1, Numbers.round(across, 2), vertical);
  }

  /** Enough grids for the coarsest template to reach twice the image's range along every axis. */
  private static int grids(ImageScales scales, Template template, Offset widest) {
    int grids = 1;
    for (int axis = 0; axis < 3; axis++) {
      double wanted =
          widest.along(axis) == 1 ? 0 : 2 * scales.range(axis) / template.reach().along(axis);
      while (1 << grids <= widest.along(axis)
          && grids < MOST_GRIDS
          && (grids < FEWEST_GRIDS || 1 << (grids - 1) < wanted)) {
        grids++;
      }
    }
    return grids;
  }

  /** The number of grids that the user gave, outright or as the length of a list per grid. */
  static Optional<Integer> statedGrids(Arguments arguments) {
    Optional<Integer> stated = arguments.find(GRIDS);
    for (Parameter<List<Integer>> perGrid : List.of(POST_PROCESSING, CONSISTENCY_THRESHOLD)) {
      int count = arguments.find(perGrid).map(List::size).orElse(1);
      if (count > 1) {
        if (stated.isPresent() && stated.get() != count) {
          throw new InputException(
              perGrid.key(),
              "%s values are given for %s grids; give one, or one per grid"
                  .formatted(count, stated.get()));
        }
        try {
          stated = Optional.of(GRIDS.type().parse(Integer.toString(count)));
        } catch (InputException e) {
          throw new InputException(
              perGrid.key(),
              count + " values are given, but grids number " + GRIDS.type().bounds());
        }
      }
    }
    return stated;
  }

  static void checkAngles(Arguments arguments) {
    if (arguments.find(TEMPLATE_ANGLES).map(List::size).orElse(0) > 3) {
      throw new InputException(TEMPLATE_ANGLES.key(), "give at most three: azimuth, dip and rake");
    }
  }
}
