package org.thalweg.patches.internal;

import java.util.List;
import java.util.Optional;
import org.thalweg.constraints.LocalTransforms;
import org.thalweg.core.geometry.Offset;

/**
 * How patches cover the nodes, whichever way they are turned.
 *
 * @param stride the nodes from one patch to the next
 * @param reach the most nodes that a patch reaches from its anchor
 * @param margin the nodes that are kept outside the grid
 */
record Cover(Offset stride, Offset reach, Offset margin) {
  /** As parts of a patch's side. The finest scale only tidies up, and needs less overlap. */
  private static final double STRIDE = 0.37;

  private static final double FINEST_STRIDE = 0.49;

  static Cover of(Window window, Design.Step step, Optional<LocalTransforms> transforms) {
    Offset plain =
        Offset.of(
            axis ->
                (int)
                    Math.max(
                        1,
                        Math.round(
                            window.size.along(axis) * (step.finest() ? FINEST_STRIDE : STRIDE))));
    if (transforms.isEmpty()) {
      return new Cover(
          plain,
          window.anchor,
          Offset.of(axis -> window.anchor.along(axis) + plain.along(axis) / 2));
    }
    List<Turn> turns =
        transforms.get().distinct().stream()
            .map(transform -> new Turn(transform, step.spacing()))
            .toList();
    Offset stride =
        Offset.of(
            axis ->
                window.size.along(axis) == 1
                    ? 1
                    : turns.stream()
                        .mapToInt(turn -> turn.stride(axis, plain))
                        .min()
                        .orElseThrow());
    Offset reach =
        Offset.of(
            axis -> turns.stream().mapToInt(turn -> turn.reach(axis, window)).max().orElseThrow());
    return new Cover(
        stride,
        reach,
        Offset.of(
            axis ->
                Math.min(reach.along(axis), 2 * window.anchor.along(axis))
                    + stride.along(axis) / 2));
  }
}
