package org.thalweg.report.picture;

import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Vector3;

/**
 * How the user looks at a scene. Linked views share one.
 *
 * @param pan the point in the middle of the view, from the scene's centre in world units
 * @param zoom 1 fits the whole scene
 * @param cuts where the three slices lie, from 0 to 1 along each axis
 * @param azimuth the direction of view, in degrees clockwise from north
 * @param elevation the degrees by which the block is seen from above
 */
public record Camera(
    Vector3 pan, double zoom, Vector3 cuts, double azimuth, double elevation, double exaggeration) {
  public static final Camera FIRST =
      new Camera(Vector3.ZERO, 1, new Vector3(0.5, 0.5, 0.5), 30, 30, 1);

  /** For a still picture, which looks down more steeply so that bodies can be followed. */
  public static final Camera STILL = new Camera(Vector3.ZERO, 1, FIRST.cuts, 25, 40, 1);

  private static final double LEAST_ZOOM = 0.25;
  private static final double MOST_ZOOM = 2000;
  private static final double STEEPEST = 89;

  public Camera moved(Vector3 by) {
    return new Camera(
        Box.vector(axis -> pan.along(axis) + by.along(axis)),
        zoom,
        cuts,
        azimuth,
        elevation,
        exaggeration);
  }

  Camera zoomed(double factor) {
    double next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    return new Camera(pan, next, cuts, azimuth, elevation, exaggeration);
  }

  public Camera cut(int axis, double share) {
    return new Camera(
        pan,
        zoom,
        Box.vector(other -> other == axis ? share : cuts.along(other)),
        azimuth,
        elevation,
        exaggeration);
  }

  /** With all three slices through a cell, unless that is -1. */
  Camera through(int cell, GridSize size) {
    return cell < 0
        ? this
        : new Camera(
            pan,
            zoom,
            Box.vector(axis -> (size.coordinate(cell, axis) + 0.5) / size.along(axis)),
            azimuth,
            elevation,
            exaggeration);
  }

  /** The like view of something of another size, so that each fills its own picture. */
  public Camera carried(Box from, Box to) {
    return from.equals(to)
        ? this
        : new Camera(
            Box.vector(axis -> pan.along(axis) * to.extent(axis) / from.extent(axis)),
            zoom,
            cuts,
            azimuth,
            elevation,
            exaggeration * to.fittingExaggeration() / from.fittingExaggeration());
  }

  Camera turned(double around, double up) {
    double tilt = Math.max(-STEEPEST, Math.min(STEEPEST, elevation + up));
    return new Camera(pan, zoom, cuts, azimuth + around, tilt, exaggeration);
  }

  public Camera exaggerated(double factor) {
    return new Camera(pan, zoom, cuts, azimuth, elevation, factor);
  }

  public Camera fitted() {
    return new Camera(Vector3.ZERO, 1, cuts, FIRST.azimuth, FIRST.elevation, exaggeration);
  }

  /** The layer of cells that the slice across an axis shows. */
  public int layer(int axis, GridSize size) {
    return Math.min(size.along(axis) - 1, (int) (cuts.along(axis) * size.along(axis)));
  }

  double stretch(int axis) {
    return axis == 2 ? exaggeration : 1;
  }
}
