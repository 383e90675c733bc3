package org.thalweg.patches.internal;

import static org.thalweg.core.parameter.CommonParameters.HARD_DATA;

import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.stats.ImageScales;

/** The patch and the scales, as given or as the image suggests them. */
final class Design {
  /**
   * Each is about one and a half times the next, so that one scale's patches still fit at the next.
   */
  private static final int[] SPACINGS = {32, 24, 16, 12, 8, 6, 4, 3, 2, 1};

  private static final int LARGEST_SIDE = 32;
  private static final int FEWEST_SWEEPS = 2;
  private static final int CANDIDATES = 800;

  /**
   * One scale's settings. The coarse scales decide where bodies run and have few patches, so they
   * get most of the sweeps and candidates.
   */
  record Step(Offset spacing, int sweeps, int candidates) {
    boolean finest() {
      return spacing.equals(new Offset(1, 1, 1));
    }
  }

  final GridSize patch;

  /** From coarse to fine. */
  final List<Step> steps;

  /** With every default filled in. */
  final Arguments arguments;

  private final GridSize image;

  /** Throws {@link InputException} for a patch or spacings that cannot be used. */
  Design(
      Arguments given,
      FaciesImage main,
      GridSize smallestImage,
      GridSize grid,
      int channels,
      Monitor monitor) {
    image = smallestImage;
    patch = patch(given, grid, monitor);
    ImageScales scales = new ImageScales(main);
    List<Integer> spacings =
        given.find(PatchParameters.SPACINGS).orElseGet(() -> spacings(scales, grid));
    requireFalling(spacings);
    int coarsest = spacings.get(0);
    int vertical =
        given.find(PatchParameters.VERTICAL_SPACING).orElseGet(() -> vertical(scales, coarsest));
    if (coarsest > IntStream.of(leadingAxes()).map(this::widest).max().orElseThrow()
        || patch.nz() > 1 && vertical > widest(2)) {
      monitor.warn(
          "at the coarsest spacing a patch would span most of the %s image, so its samples are set closer"
              .formatted(image));
    }
    // Wider patches take longer to settle, and so do bodies that must pass through wells.
    int sweeps =
        given
            .find(PatchParameters.SWEEPS)
            .orElse(
                Math.min(Math.max(3, coarsest), patch.nz() > 1 ? 8 : 6)
                    * (given.find(HARD_DATA).isPresent() ? 6 : 4));
    // A distance takes longer with more channels, and tells patches apart no better.
    int candidates =
        given
            .find(PatchParameters.CANDIDATES)
            .orElse(patch.nz() > 1 ? Math.max(CANDIDATES / 4, CANDIDATES / channels) : CANDIDATES);
    steps =
        spacings.stream()
            .map(spacing -> step(spacing, coarsest, vertical, sweeps, candidates))
            .toList();
    arguments =
        given
            .with(PatchParameters.PATCH_SIZE, patch)
            .with(PatchParameters.SPACINGS, spacings)
            .with(PatchParameters.VERTICAL_SPACING, vertical)
            .with(PatchParameters.SWEEPS, sweeps)
            .with(PatchParameters.CANDIDATES, candidates);
  }

  private Step step(int spacing, int coarsest, int vertical, int sweeps, int candidates) {
    double part = spacing / (double) coarsest;
    int upright = spacing == 1 ? 1 : (int) Math.max(1, Math.round(vertical * part));
    return new Step(
        Offset.of(axis -> Math.min(widest(axis), axis < 2 ? spacing : upright)),
        (int)
            Math.max(
                Math.min(sweeps, FEWEST_SWEEPS), Math.round(sweeps * StrictMath.pow(part, 1.4))),
        (int) Math.ceil(candidates * part * part));
  }

  /** A patch may span two thirds of the image, which leaves it room to move. */
  private GridSize patch(Arguments given, GridSize grid, Monitor monitor) {
    GridSize wanted =
        given
            .find(PatchParameters.PATCH_SIZE)
            .orElse(new GridSize(8, 8, grid.nx() > 1 && grid.ny() > 1 ? 5 : 8));
    if (IntStream.range(0, 3).anyMatch(axis -> wanted.along(axis) > LARGEST_SIDE)) {
      throw new InputException(
          PatchParameters.PATCH_SIZE.key(),
          "%s is too large; give at most %s samples along an axis, and raise the spacings to span more"
              .formatted(wanted, LARGEST_SIDE));
    }
    Offset asked = Offset.of(axis -> grid.along(axis) == 1 ? 1 : wanted.along(axis));
    Offset fits = Offset.of(axis -> Math.min(asked.along(axis), (2 * image.along(axis) + 2) / 3));
    GridSize size = new GridSize(fits.x(), fits.y(), fits.z());
    if (!fits.equals(asked)) {
      monitor.warn(
          "the %s image is too small for patches of %s, so they are %s; a larger image would keep shapes better"
              .formatted(image, new GridSize(asked.x(), asked.y(), asked.z()), size));
    }
    if (size.nz() == 1 && grid.nz() > 1) {
      monitor.warn(
          "patches of one layer leave the layers unrelated; give patch-size a third number, such as"
              + " 5");
    }
    return size;
  }

  /** The largest spacing at which the patch still fits along an axis. */
  private int widest(int axis) {
    return patch.along(axis) == 1
        ? 1
        : Math.max(1, 2 * image.along(axis) / (3 * patch.along(axis)));
  }

  /** The axes that the spacings are about: the horizontal ones, unless the grid is one column. */
  private int[] leadingAxes() {
    int[] horizontal = IntStream.range(0, 2).filter(axis -> patch.along(axis) > 1).toArray();
    return horizontal.length > 0 ? horizontal : new int[] {2};
  }

  /**
   * The coarsest patch spans a quarter of the image, or up to half of a small one; more so in 3D,
   * where each layer adds patches. A wider one would leave too few different patches, and one much
   * wider than the bodies would see only a blur.
   */
  private List<Integer> spacings(ImageScales scales, GridSize grid) {
    int[] axes = leadingAxes();
    double filling =
        StrictMath.exp(
            IntStream.of(axes)
                .mapToDouble(axis -> StrictMath.log(image.along(axis) / (double) patch.along(axis)))
                .average()
                .orElseThrow());
    double range = IntStream.of(axes).mapToDouble(scales::range).max().orElseThrow();
    int fitting =
        IntStream.of(axes)
            .map(axis -> Math.min(widest(axis), grid.along(axis) / 4))
            .max()
            .orElseThrow();
    double most =
        Math.min(
            Math.max(filling / 4, Math.min(filling / 2, patch.nz() > 1 ? 8 : 6)),
            Math.min(2 * range, fitting));
    return IntStream.of(SPACINGS).filter(spacing -> spacing <= Math.max(1, most)).boxed().toList();
  }

  /** The coarsest patch is about one and a half bodies thick. */
  private int vertical(ImageScales scales, int coarsest) {
    long wanted = leadingAxes()[0] == 2 ? coarsest : Math.round(1.5 * scales.range(2) / patch.nz());
    return (int) Math.max(1, Math.min(wanted, Math.min(coarsest, widest(2))));
  }

  private static void requireFalling(List<Integer> spacings) {
    if (spacings.get(spacings.size() - 1) != 1
        || IntStream.range(1, spacings.size())
            .anyMatch(i -> spacings.get(i) >= spacings.get(i - 1))) {
      throw new InputException(
          PatchParameters.SPACINGS.key(), "must fall and end in 1, as in 6,4,3,2,1");
    }
  }
}
