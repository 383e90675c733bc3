package org.thalweg.report.picture;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.thalweg.core.Monitor;

/** One rectangle of a picture, with its own projection. Positions are in the picture's points. */
public sealed interface Viewport permits Slice, Block, WellPanel {
  /** How near the pointer must be to a well to mean it. */
  double WELL_REACH = 5;

  Rectangle2D area();

  void paint(Graphics2D g, double density, Monitor monitor);

  /** What lies under a position, in words; empty if nothing does. */
  String probe(double x, double y);

  /** The camera that carries the scene along with the pointer. */
  Camera panned(double dx, double dy);

  /** The camera after a plain drag. */
  default Camera dragged(double dx, double dy) {
    return panned(dx, dy);
  }

  /** The camera that keeps what is under the pointer in its place. */
  Camera zoomed(double x, double y, double factor);

  /** The camera whose slices pass through what is under a position. */
  Camera cutAt(double x, double y);
}
