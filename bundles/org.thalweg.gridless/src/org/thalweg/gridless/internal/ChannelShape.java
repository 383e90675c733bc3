package org.thalweg.gridless.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Segment;
import org.thalweg.core.raster.ChannelRaster;

/** Turns a grown centreline into geometry, with what its bends imply. */
final class ChannelShape {
  /** A bend of this many widths in radius, or less, is sharp. */
  private static final double SHARP = 3;

  private ChannelShape() {}

  static Polylines.Builder builder(ChannelModel model, int realization, int line) {
    List<String> columns =
        new ArrayList<>(
            List.of(
                "azimuth",
                ChannelRaster.WIDTH,
                "curvature",
                "distance",
                ChannelRaster.INNER_BANK,
                ChannelRaster.LEVEE_WIDTH,
                ChannelRaster.BAR_SHARE));
    if (model.solid) {
      columns.add(ChannelRaster.THICKNESS);
    }
    return new Polylines.Builder(realization, model.solid ? 3 : 2, columns).startLine(line);
  }

  /** The curvature is positive where the channel turns right. */
  static Polylines of(Centreline line, ChannelModel model, Polylines.Builder lines) {

    double[] levees = new double[model.leveeWidth > 0 ? line.size : 0];
    Arrays.setAll(levees, vertex -> Math.min(model.leveeWidth, room(line, vertex, model)));
    for (int vertex = 0; vertex < line.size; vertex++) {
      int before = Math.max(0, vertex - 1);
      int after = Math.min(line.size - 1, vertex + 1);
      double curvature =
          (line.azimuth(after) - line.azimuth(before)) / ((after - before) * model.step);
      double sharpness = Math.min(1, SHARP * Math.abs(curvature) * line.width(vertex));
      double levee =
          levees.length == 0 ? 0 : Math.min(levees[vertex], model.leveeWidth * (1 + sharpness) / 2);
      double azimuth = Math.toDegrees(line.azimuth(vertex));
      lines.add(
          line.x(vertex),
          line.y(vertex),
          line.top,
          azimuth - 360 * Math.floor(azimuth / 360),
          line.width(vertex),
          curvature,
          vertex * model.step,
          Math.signum(curvature),
          levee,
          model.pointBars * sharpness,
          line.thickness);
    }
    return lines.build();
  }

  /** The widest levee at a vertex that leaves the shale wells clear of both its segments. */
  private static double room(Centreline line, int vertex, ChannelModel model) {
    double room = Double.POSITIVE_INFINITY;
    for (int sample : model.shale.at(line.x(vertex), line.y(vertex))) {
      Vector3 shale = model.wells.clear.get(sample);
      boolean level =
          !model.solid
              || shale.z() <= line.top
                  && line.top - shale.z() <= ChannelRaster.LEVEE_THICKNESS * line.thickness;
      for (int end = Math.max(1, vertex);
          level && end <= Math.min(line.size - 1, vertex + 1);
          end++) {
        Segment axis = line.to(end);
        double away =
            Math.sqrt(
                axis.squaredDistance(axis.nearest(shale.x(), shale.y()), shale.x(), shale.y()));
        room =
            Math.min(
                room, 0.9 * Math.max(0, away - Math.max(line.width(end - 1), line.width(end)) / 2));
      }
    }
    return room;
  }
}
