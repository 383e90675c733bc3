package org.thalweg.report.picture;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Rotation;

/** The whole grid in parallel projection, with one ray per pixel, so it needs no OpenGL. */
final class Block implements Viewport {
  private static final double DEGREES_PER_POINT = 0.4;
  private static final double MARGIN = 26;

  /** Wells rise so many points above the block. */
  private static final double HEADROOM = 14;

  private static final int ROWS_PER_TASK = 16;

  /** The light on a face across x, y and z. */
  private static final double[] LIGHT = {0.72, 0.86, 1};

  /** Where a facies is hidden, light fades with depth, which sets stacked bodies apart. */
  private static final double DIM_AT_BASE = 0.4;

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
                    (area.getWidth()
                            - 2 * MARGIN
                            - 8.0
                                * Math.max(
                                    0, Long.toString(Math.round(frame.high().y())).length() - 3))
                        / across,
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
        shown(values),
        inCells(Box.vector(axis -> forward.along(axis) / camera.stretch(axis))));
  }

  /** For each axis of the grid, whether its high end faces the viewer. */
  private List<Boolean> facing() {
    GridSize size = scene.grid().size();
    return IntStream.range(0, 3)
        .mapToObj(
            axis ->
                scene
                    .frame()
                    .map(
                        frame -> {
                          IntUnaryOperator end =
                              index ->
                                  size.index(
                                      axis == 0 ? index : size.nx() / 2,
                                      axis == 1 ? index : size.ny() / 2,
                                      0);
                          return axis == 2
                              ? forward.z() < 0
                              : component(
                                      frame.centre(end.applyAsInt(size.along(axis) - 1)), forward)
                                  < component(frame.centre(end.applyAsInt(0)), forward);
                        })
                    .orElse(forward.along(axis) < 0))
        .toList();
  }

  private IntPredicate shown(Property values) {
    DoublePredicate visible = scene.visibility();
    GridSize size = scene.grid().size();
    int[] cuts = IntStream.range(0, 3).map(axis -> camera.layer(axis, size)).toArray();
    int[] ways = facing().stream().mapToInt(high -> high ? 1 : -1).toArray();
    IntBinaryOperator beyond =
        (cell, axis) -> ways[axis] * (size.coordinate(cell, axis) - cuts[axis]);
    IntPredicate kept =
        switch (scene.sight().cut()) {
          case WHOLE -> cell -> true;
          case CUTAWAY ->
              cell ->
                  beyond.applyAsInt(cell, 2) <= 0
                      || beyond.applyAsInt(cell, 1) <= 0
                      || beyond.applyAsInt(cell, 0) <= 0;
          case SLICES ->
              cell ->
                  beyond.applyAsInt(cell, 0) == 0
                      || beyond.applyAsInt(cell, 1) == 0
                      || beyond.applyAsInt(cell, 2) == 0;
        };
    return cell -> visible.test(values.value(cell)) && kept.test(cell);
  }

  /** The cells of a frame, in pixels from a position on. */
  private Mesh mesh(
      Frame frame, Property values, Rectangle2D pixels, double density, Monitor monitor) {
    double[][] view = new double[3][4];
    List<Vector3> ways = List.of(right, upward, forward);
    double[] starts = {area.getCenterX() - pixels.getX(), area.getCenterY() - pixels.getY(), 0};
    for (int row = 0; row < 3; row++) {
      double factor = (row == 1 ? -1 : 1) * scale * density;
      for (int axis = 0; axis < 3; axis++) {
        view[row][axis] = factor * camera.stretch(axis) * ways.get(row).along(axis);
      }
      view[row][3] = density * starts[row] + factor * component(Vector3.ZERO, ways.get(row));
    }
    Mesh mesh =
        new Mesh(
            frame,
            (int) Math.ceil(pixels.getWidth() * density),
            (int) Math.ceil(pixels.getHeight() * density),
            view);
    mesh.draw(
        Mesh.exposed(
            frame,
            shown(values),
            scene.sight().cut() == Sight.Cut.WHOLE
                ? List.of(values, scene.sight())
                : List.of(values, scene.sight(), camera.cuts(), facing())),
        monitor);
    return mesh;
  }

  @Override
  public Rectangle2D area() {
    return area;
  }

  @Override
  public void paint(Graphics2D whole, double density, Monitor monitor) {
    Graphics2D g = (Graphics2D) whole.create();
    g.clip(area);
    BlockAxes axes = new BlockAxes(box, camera, area, this::project, right, upward, forward);
    axes.paintEdges(g, false);
    int width = (int) Math.ceil(area.getWidth() * density);
    DepthImage image = new DepthImage(width, (int) Math.ceil(area.getHeight() * density));
    scene
        .values()
        .ifPresent(
            values ->
                scene
                    .frame()
                    .ifPresentOrElse(
                        frame -> {
                          Mesh mesh = mesh(frame, values, area, density, monitor);
                          IntStream.range(0, mesh.cells.length)
                              .filter(pixel -> mesh.cells[pixel] >= 0)
                              .forEach(
                                  pixel ->
                                      image.set(
                                          pixel % width,
                                          pixel / width,
                                          scene.palette().colour(values.value(mesh.cells[pixel])),
                                          mesh.light[pixel] * dimmed(mesh.cells[pixel]),
                                          mesh.depths[pixel] / density));
                        },
                        () -> castRays(image, values, density, monitor)));
    g.drawImage(
        image.shaded(density),
        new AffineTransform(1 / density, 0, 0, 1 / density, area.getX(), area.getY()),
        null);
    axes.paintEdges(g, true);
    paintWells(g, image, density);
    axes.paintCompass(g);
    g.dispose();
  }

  private double dimmed(int cell) {
    GridSize size = scene.grid().size();
    return scene.sight().hidden().isEmpty()
        ? 1
        : 1 - DIM_AT_BASE * (size.nz() - 1 - size.coordinate(cell, 2)) / size.nz();
  }

  private void castRays(DepthImage image, Property values, double density, Monitor monitor) {
    int width = (int) Math.ceil(area.getWidth() * density);
    int height = (int) Math.ceil(area.getHeight() * density);
    double[] step = inCells(offset(1 / density, 0));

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
                        LIGHT[ray.face] * dimmed(cell),
                        ray.distance * scale);
                  }
                  for (int axis = 0; axis < 3; axis++) {
                    point[axis] += step[axis];
                  }
                }
              }
            });
    monitor.checkCancelled();
  }

  /** A well within a cell's width of the surface still shows. */
  private void paintWells(Graphics2D g, DepthImage cells, double density) {
    double slack =
        2
            + scale
                * Math.min(
                    scene.grid().cellSize().x(),
                    camera.exaggeration() * scene.grid().cellSize().z() * 2);
    Predicate<Vector3> seen =
        at ->
            cells.isBehind(
                (int) ((project(at).getX() - area.getX()) * density),
                (int) ((project(at).getY() - area.getY()) * density),
                scale * component(at, forward) - slack);
    new WellPen(g, scene, this::project, seen)
        .draw(scene.paths(), box.high().z() + HEADROOM / scale / camera.exaggeration());
    scene.points().stream()
        .filter(well -> seen.test(place(well)))
        .sorted(Comparator.comparingDouble(well -> -component(place(well), forward)))
        .forEach(
            well ->
                Painter.dot(
                    g,
                    project(place(well)).getX(),
                    project(place(well)).getY(),
                    scene.colourOf(well)));
  }

  private Vector3 place(Bores.Sample well) {
    return new Vector3(well.x(), well.y(), Double.isNaN(well.z()) ? box.high().z() : well.z());
  }

  /** The cell seen at a position, or -1. */
  int cellAt(double x, double y) {
    return scene
        .values()
        .map(
            values ->
                scene
                    .frame()
                    .map(
                        frame ->
                            mesh(
                                    frame,
                                    values,
                                    new Rectangle2D.Double(x - 0.5, y - 0.5, 1, 1),
                                    1,
                                    Monitor.SILENT)
                                .cells[0])
                    .orElseGet(() -> ray(values).cast(through(x, y))))
        .orElse(-1);
  }

  @Override
  public String probe(double x, double y) {
    int cell = cellAt(x, y);
    return WellPen.probe(scene, well -> project(place(well)).distance(x, y) <= WELL_REACH)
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
    return camera.through(cellAt(x, y), scene.grid().size());
  }
}
