package org.thalweg.patches.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/**
 * What a patch pays for each well cell under it that the unblurred image contradicts, at the cell's
 * true offset.
 */
final class WellCosts {
  /** A contradiction under the middle of a patch, at first, as a part of the greatest distance. */
  private static final double WEIGHT = 0.01;

  /** A datum; its offset in the image along x, y and z; and its vote under the window. */
  private static final int ENTRY = 5;

  private final float[] insistence;
  private final byte[] variables;
  private final byte[] grades;
  private final Grades[] gradings;
  private final float costOfVote;

  /** By patch, the entries of the data under it. */
  private final int[][] entries;

  WellCosts(Layout layout, Conditioning conditioning, List<Grades> gradings) {
    List<Conditioning.Datum> data = conditioning.data;
    Stage stage = layout.stage;
    insistence = conditioning.insistence;
    this.gradings = gradings.toArray(Grades[]::new);
    costOfVote = (float) (WEIGHT * stage.greatestDistance / Window.FULL_VOTE);
    variables = new byte[data.size()];
    grades = new byte[data.size()];
    Map<Integer, List<Integer>> byNearestPatch = new HashMap<>();
    for (int datum = 0; datum < data.size(); datum++) {
      variables[datum] = (byte) data.get(datum).variable();
      grades[datum] = data.get(datum).grade();
      byNearestPatch
          .computeIfAbsent(layout.patchAt(data.get(datum).cell()), patch -> new ArrayList<>())
          .add(datum);
    }
    Offset around =
        Offset.of(
            axis ->
                (stage.reach.along(axis) + 1 + stage.stride.along(axis) / 2)
                    / stage.stride.along(axis));
    BitSet near = new BitSet();
    byNearestPatch.keySet().forEach(patch -> layout.around(patch, around, near::set));
    entries = new int[layout.size.cells()][];
    Arrays.fill(entries, new int[0]);
    near.stream()
        .filter(layout::present)
        .forEach(
            patch -> {
              List<Integer> nearby = new ArrayList<>();
              layout.around(
                  patch,
                  around,
                  other -> nearby.addAll(byNearestPatch.getOrDefault(other, List.of())));
              entries[patch] = entries(layout, patch, nearby, data);
            });
  }

  private static int[] entries(
      Layout layout, int patch, List<Integer> nearby, List<Conditioning.Datum> data) {
    Stage stage = layout.stage;
    Offset spacing = stage.step.spacing();
    GridSize grid = stage.nodes.grid;
    Turn turn = new Turn(layout.transform(patch), spacing);
    Offset anchor = Offset.of(axis -> layout.anchorCell(patch, axis));
    IntStream.Builder all = IntStream.builder();
    for (int datum : nearby) {
      int cell = data.get(datum).cell();
      double x = (grid.coordinate(cell, 0) - anchor.x()) / (double) spacing.x();
      double y = (grid.coordinate(cell, 1) - anchor.y()) / (double) spacing.y();
      double z = (grid.coordinate(cell, 2) - anchor.z()) / (double) spacing.z();
      double u = turn.inSamples(0, x, y, z);
      double v = turn.inSamples(1, x, y, z);
      double w = turn.inSamples(2, x, y, z);
      int vote = Window.vote(stage.window.weightAt(u, v, w));
      if (vote > 0) {
        all.add(datum)
            .add(stage.inImage(0, u))
            .add(stage.inImage(1, v))
            .add(stage.inImage(2, w))
            .add(vote);
      }
    }
    return all.build().toArray();
  }

  /** The cost of a patch's positions in an image. */
  Search.Penalty penalty(int patch, SourceImage image) {
    int[] own = entries[patch];
    if (own.length == 0) {
      return Search.Penalty.NONE;
    }
    return (x, y, z, bound) -> {
      int origin = image.size.index(x, y, z);
      float sum = 0;
      for (int at = 0; at < own.length && sum < bound; at += ENTRY) {
        sum += costOfVote * own[at + 4] * insistence[own[at]] * mismatch(own, at, image, origin);
      }
      return (int) Math.min(sum, Search.UNBOUNDED / 4);
    };
  }

  private float mismatch(int[] own, int at, SourceImage image, int origin) {
    int variable = variables[own[at]];
    return gradings[variable].mismatch(
        image.grades[variable][origin + image.size.index(own[at + 1], own[at + 2], own[at + 3])],
        grades[own[at]]);
  }

  /** By datum, the mismatch of the patches over it, averaged by their votes. */
  double[] dissent(Layout layout, List<SourceImage> images) {
    double[] sums = new double[grades.length];
    double[] votes = new double[grades.length];
    for (int patch = 0; grades.length > 0 && patch < entries.length; patch++) {
      int[] own = entries[patch];
      for (int at = 0; at < own.length; at += ENTRY) {
        SourceImage image = images.get(layout.images[patch]);
        int origin =
            image.size.index(
                layout.positions[0][patch], layout.positions[1][patch], layout.positions[2][patch]);
        sums[own[at]] += own[at + 4] * mismatch(own, at, image, origin);
        votes[own[at]] += own[at + 4];
      }
    }
    Arrays.setAll(sums, datum -> sums[datum] / Math.max(1, votes[datum]));
    return sums;
  }

  /** Whether a patch lies over any of some data. */
  boolean touches(int patch, BitSet data) {
    int[] own = entries[patch];
    return own.length > 0
        && IntStream.range(0, own.length / ENTRY).anyMatch(entry -> data.get(own[ENTRY * entry]));
  }
}
