package org.thalweg.report.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Rotation;

/** The whole grid in parallel projection, with one ray per pixel, so it needs no OpenGL. */
final class Block implements Viewport {
  private static final double DEGREES_PER_POINT = 0.4;
  private static final double MARGIN = 26;
  private static final int ROWS_PER_TASK = 16;

  /** The light on a face across x, y and z. */
  private static final double[] LIGHT = {0.72, 0.86, 1};

  /** Where a facies is hidden, light fades with depth, which sets stacked bodies apart. */
  private static final double DIM_AT_BASE = 0.4;

  private static final Color EDGE = new Color(0xb9bec6);

  private final Scene scene;
  private final Camera camera;
  private final Rectangle2D area;
  private final Box box;
  private final Vector3 middle;
  private final Vector3 right;
  private final Vector3 upward;
  private final Vector3 forward;

  /** Points per unit of the exaggerated world. */
  private final double scale;

  Block(Scene scene, Camera camera, Box frame, Rectangle2D area) {
    this.scene = scene;
    this.camera = camera;
    this.area = area;
    box = scene.box();
    middle = Box.vector(axis -> frame.middle(axis) + camera.pan().along(axis));
    Rotation view = Rotation.of(camera.azimuth(), -camera.elevation(), 0);
    forward = view.major();
    right = Box.vector(axis -> -view.medium().along(axis));
    upward = view.minor();
    // Sized for any azimuth, so that the block does not breathe as it turns.
    double across = Math.hypot(frame.extent(0), frame.extent(1));
    double tall =
        across * Math.abs(forward.z()) + frame.extent(2) * camera.exaggeration() * upward.z();
    scale =
        camera.zoom()
            * Math.max(
                1e-9,
                Math.min(
                    (area.getWidth() - 2 * MARGIN) / across,
                    (area.getHeight() - 2 * MARGIN) / tall));
  }

  private double component(Vector3 world, Vector3 way) {
    double sum = 0;
    for (int axis = 0; axis < 3; axis++) {
      sum += (world.along(axis) - middle.along(axis)) * camera.stretch(axis) * way.along(axis);
    }
    return sum;
  }

  Point2D project(Vector3 world) {
    return new Point2D.Double(
        area.getCenterX() + scale * component(world, right),
        area.getCenterY() - scale * component(world, upward));
  }

  /** A step on the screen as one in the world. */
  private Vector3 offset(double dx, double dy) {
    return Box.vector(
        axis -> (dx * right.along(axis) - dy * upward.along(axis)) / scale / camera.stretch(axis));
  }

  private double[] inCells(Vector3 step) {
    return IntStream.range(0, 3)
        .mapToDouble(axis -> step.along(axis) / scene.grid().cellSize().along(axis))
        .toArray();
  }

  /** Where a position's ray crosses the plane through the middle of the view, in cells. */
  private double[] through(double x, double y) {
    Vector3 step = offset(x - area.getCenterX(), y - area.getCenterY());
    return inCells(
        Box.vector(axis -> middle.along(axis) + step.along(axis) - box.low().along(axis)));
  }

  private Ray ray(Property values) {
    return new Ray(
        scene.grid().size(),
        values,
        scene.visibility(),
        inCells(Box.vector(axis -> forward.along(axis) / camera.stretch(axis))));
  }

  @Override
  public Rectangle2D area() {
    return area;
  }

  @Override
  public void paint(Graphics2D whole, double density, Monitor monitor) {
    Graphics2D g = (Graphics2D) whole.create();
    g.clip(area);
    paintEdges(g, false);
    scene.values().ifPresent(values -> paintCells(g, values, density, monitor));
    paintEdges(g, true);
    paintWells(g);
    paintCompass(g);
    g.dispose();
  }

  private void paintCells(Graphics2D g, Property values, double density, Monitor monitor) {
    int width = (int) Math.ceil(area.getWidth() * density);
    int height = (int) Math.ceil(area.getHeight() * density);
    DepthImage image = new DepthImage(width, height);
    double[] step = inCells(offset(1 / density, 0));
    int layers = scene.grid().size().nz();
    int plan = values.size() / layers;
    double dimming = scene.hidden().isEmpty() ? 0 : DIM_AT_BASE / layers;
    IntStream.rangeClosed(0, height / ROWS_PER_TASK)
        .parallel()
        .forEach(
            task -> {
              Ray ray = ray(values);
              int end = Math.min(height, (task + 1) * ROWS_PER_TASK);
              for (int y = task * ROWS_PER_TASK; y < end && !monitor.cancelled(); y++) {
                double[] point =
                    through(area.getX() + 0.5 / density, area.getY() + (y + 0.5) / density);
                for (int x = 0; x < width; x++) {
                  int cell = ray.cast(point);
                  if (cell >= 0) {
                    image.set(
                        x,
                        y,
                        scene.palette().colour(values.value(cell)),
                        LIGHT[ray.face] * (1 - dimming * (layers - 1 - cell / plan)),
                        ray.distance * scale);
                  }
                  for (int axis = 0; axis < 3; axis++) {
                    point[axis] += step[axis];
                  }
                }
              }
            });
    monitor.checkCancelled();
    g.drawImage(
        image.shaded(density),
        new AffineTransform(1 / density, 0, 0, 1 / density, area.getX(), area.getY()),
        null);
  }

  /** The corner whose bits 0, 1 and 2 say at which end of x, y and z it lies. */
  private Vector3 corner(int bits) {
    return Box.vector(axis -> ((bits >> axis & 1) == 0 ? box.low() : box.high()).along(axis));
  }

  private void paintEdges(Graphics2D g, boolean front) {
    int farthest = IntStream.range(0, 3).map(axis -> forward.along(axis) > 0 ? 1 << axis : 0).sum();
    g.setColor(EDGE);
    for (int bits = 0; bits < 8; bits++) {
      for (int bit = 1; bit < 8; bit <<= 1) {
        if ((bits & bit) == 0 && front == ((bits | bit) != (farthest | bit))) {
          g.draw(new Line2D.Double(project(corner(bits)), project(corner(bits | bit))));
        }
      }
    }
    if (front) {
      // Along the two lower edges that face the viewer, and up the one at the left.
      int nearest = farthest ^ 3;
      paintTicks(g, 0, nearest & ~1);
      paintTicks(g, 1, nearest & ~2);
      paintTicks(g, 2, (right.x() > 0 ? 0 : 1) | (right.y() > 0 ? 0 : 2));
    }
  }

  private void paintTicks(Graphics2D g, int axis, int from) {
    if (axis < 2) {
      from = from & 3 | (forward.z() > 0 ? 4 : 0);
    }
    Vector3 start = corner(from);
    Point2D a = project(start);
    Point2D b = project(corner(from | 1 << axis));
    Point2D centre = project(Box.vector(box::middle));
    double outward = axis == 2 ? -1 : Math.signum((a.getX() + b.getX()) / 2 - centre.getX());
    double below = axis == 2 ? 0 : forward.z() > 0 ? -10 : 10;
    double room =
        axis == 2 ? 18 : 30 + 9 * Long.toString(Math.round(box.high().along(axis))).length();
    g.setColor(Painter.FAINT);
    for (double tick :
        Ticks.between(box.low().along(axis), box.high().along(axis), a.distance(b) / room)) {
      Point2D at = project(Box.vector(other -> other == axis ? tick : start.along(other)));
      // The axes meet at the corners, where their numbers would collide.
      if (axis == 2 || Math.min(at.distance(a), at.distance(b)) > 14) {
        Ticks.write(
            g, Ticks.text(tick), at.getX() + 5 * outward, at.getY() + below, outward < 0 ? 1 : 0);
      }
    }
  }

  /** Samples are drawn through the cells, so that none is lost from sight. */
  private void paintWells(Graphics2D g) {
    List<Scene.Well> farthestFirst =
        scene.shownWells().stream()
            .sorted(Comparator.comparingDouble(well -> -component(place(well), forward)))
            .toList();
    for (Scene.Well well : farthestFirst) {
      Point2D at = project(place(well));
      Painter.dot(g, at.getX(), at.getY(), scene.palette().colour(well.value()));
    }
  }

  private Vector3 place(Scene.Well well) {
    return new Vector3(well.x(), well.y(), Double.isNaN(well.z()) ? box.high().z() : well.z());
  }

  private void paintCompass(Graphics2D g) {
    double x = area.getX() + 30;
    double y = area.getMaxY() - 22;
    g.setColor(Color.WHITE);
    g.fill(new Ellipse2D.Double(x - 29, y - 29, 58, 58));
    g.fill(new Rectangle2D.Double(area.getMaxX() - 60, y, 60, camera.exaggeration() == 1 ? 0 : 16));
    for (int axis = 0; axis < 3; axis++) {
      double dx = right.along(axis);
      double dy = -upward.along(axis);
      g.setColor(Painter.FAINT);
      g.draw(new Line2D.Double(x, y, x + 15 * dx, y + 15 * dy));
      Ticks.write(g, "ENz".substring(axis, axis + 1), x + 22 * dx, y + 22 * dy, 0.5);
    }
    if (camera.exaggeration() != 1) {
      Ticks.write(g, "z \u00d7 " + Ticks.text(camera.exaggeration()), area.getMaxX() - 8, y + 8, 1);
    }
  }

  /** The cell seen at a position, or -1. */
  int cellAt(double x, double y) {
    return scene.values().map(values -> ray(values).cast(through(x, y))).orElse(-1);
  }

  @Override
  public String probe(double x, double y) {
    int cell = cellAt(x, y);
    return scene.shownWells().stream()
        .filter(well -> project(place(well)).distance(x, y) <= WELL_REACH)
        .findFirst()
        .map(scene::describe)
        .orElseGet(() -> cell < 0 ? "" : scene.describe(cell));
  }

  @Override
  public Camera panned(double dx, double dy) {
    return camera.moved(offset(-dx, -dy));
  }

  @Override
  public Camera dragged(double dx, double dy) {
    return camera.turned(DEGREES_PER_POINT * dx, DEGREES_PER_POINT * dy);
  }

  @Override
  public Camera zoomed(double x, double y, double factor) {
    Camera closer = camera.zoomed(factor);
    double share = 1 - camera.zoom() / closer.zoom();
    return closer.moved(offset((x - area.getCenterX()) * share, (y - area.getCenterY()) * share));
  }

  @Override
  public Camera cutAt(double x, double y) {
    int cell = cellAt(x, y);
    GridSize size = scene.grid().size();
    Camera cut = camera;
    for (int axis = 0; cell >= 0 && axis < 3; axis++) {
      cut = cut.cut(axis, (size.coordinate(cell, axis) + 0.5) / size.along(axis));
    }
    return cut;
  }
}
