package org.thalweg.gridless.internal;

import java.util.List;
import org.thalweg.core.data.Vector3;

/** What the wells have logged above and below each sand sample. */
final class SandColumns {
  static final int SHALE = -1;
  static final int NOTHING = -2;

  /**
   * The neighbours of a sand sample.
   *
   * @param above the next sample up within a layer: the number of a sand sample, {@link #SHALE} or
   *     {@link #NOTHING}
   * @param headroom the height of the nearest shale straight above; infinite if there is none
   * @param footroom likewise below
   */
  record Link(int above, int below, double headroom, double footroom) {}

  private final List<Link> links;

  SandColumns(ChannelModel model) {
    links = model.wells.inBodies.stream().map(place -> link(place, model)).toList();
  }

  Link of(int sample) {
    return links.get(sample);
  }

  private static Link link(Vector3 place, ChannelModel model) {
    int[] next = {NOTHING, NOTHING};
    double layer = model.solid ? 1.01 * model.geometry().cellSize().z() : 0;
    double[] gaps = {layer, layer};
    double[] room = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (boolean shale : new boolean[] {false, true}) {
      for (int sample : (shale ? model.shale : model.sand).at(place.x(), place.y())) {
        Vector3 other = (shale ? model.wells.clear : model.wells.inBodies).get(sample);
        double aside = Math.abs(other.x() - place.x()) + Math.abs(other.y() - place.y());
        double gap = Math.abs(other.z() - place.z());
        int side = other.z() > place.z() ? 0 : 1;
        if (gap > 0 && gap < gaps[side] && aside < model.step) {
          gaps[side] = gap;
          next[side] = shale ? SHALE : sample;
        }
        // A deviated well may leave a channel through its bank.
        if (shale && gap > 0 && aside < model.step / 100) {
          room[side] = Math.min(room[side], gap);
        }
      }
    }
    return new Link(next[0], next[1], room[0], room[1]);
  }
}
