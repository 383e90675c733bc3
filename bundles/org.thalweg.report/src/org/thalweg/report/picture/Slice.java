package org.thalweg.report.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleToIntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.drawing.LinePicture;
import org.thalweg.core.drawing.MapImage;
import org.thalweg.core.drawing.Palette;

/** A map or a section: one layer of cells, with world axes and the wells that lie in it. */
public final class Slice implements Viewport {
  private static final int BELOW = 34;
  private static final int ABOVE = 20;
  private static final int RIGHT = 14;

  private static final List<String> AXES = List.of("x (east)", "y (north)", "z (up)");

  private final Scene scene;
  private final Camera camera;
  private final Rectangle2D area;
  private final Rectangle2D plot;
  private final int normal;
  private final int across;
  private final int up;
  private final Slab slab;
  private final double middleAcross;
  private final double middleUp;

  /** Points per world unit. */
  private final double scaleAcross;

  private final double scaleUp;

  /** The slice at right angles to axis 0, 1 or 2, which fits a frame at a zoom of 1. */
  Slice(Scene scene, Camera camera, Box frame, Rectangle2D area, int normal) {
    this.scene = scene;
    this.camera = camera;
    this.area = area;
    this.normal = normal;
    slab = new Slab(scene, normal, camera.layer(normal, scene.grid().size()));
    across =
        scene
            .frame()
            .filter(any -> normal < 2)
            .map(shape -> Slab.leading(shape, 1 - normal))
            .orElse(normal == 0 ? 1 : 0);
    up = normal == 2 ? 1 : 2;
    double left =
        30
            + Axes.POINTS_PER_DIGIT
                * Math.max(3, Long.toString(Math.round(frame.high().along(up))).length());
    plot =
        new Rectangle2D.Double(
            area.getX() + left,
            area.getY() + ABOVE,
            Math.max(1, area.getWidth() - left - RIGHT),
            Math.max(1, area.getHeight() - ABOVE - BELOW));
    middleAcross = frame.middle(across) + camera.pan().along(across);
    middleUp = frame.middle(up) + camera.pan().along(up);
    scaleAcross =
        camera.zoom()
            * Math.min(
                plot.getWidth() / frame.extent(across),
                plot.getHeight() / (frame.extent(up) * camera.stretch(up)));
    scaleUp = scaleAcross * camera.stretch(up);
  }

  /** A frame's layer or row of cells, in pixels from a position on. */
  private Mesh mesh(Frame frame, Rectangle2D from, int width, int height) {
    double[][] view = new double[3][4];
    view[0][across] = scaleAcross * width / from.getWidth();
    view[0][3] = (screenX(0) - from.getX()) * width / from.getWidth();
    view[1][up] = -scaleUp * height / from.getHeight();
    view[1][3] = (screenY(0) - from.getY()) * height / from.getHeight();
    Mesh mesh = new Mesh(frame, width, height, view);
    slab.drawOn(mesh, frame);
    return mesh;
  }

  /** The cell under a position, or -1. */
  private int cellAt(double x, double y) {
    int column = index(across, worldAcross(x));
    int row = index(up, worldUp(y));
    return scene
        .frame()
        .map(frame -> mesh(frame, new Rectangle2D.Double(x - 0.5, y - 0.5, 1, 1), 1, 1).cells[0])
        .orElse(
            column < 0 || row < 0
                ? -1
                : layer() * stride(normal) + row * stride(up) + column * stride(across));
  }

  public double screenX(double world) {
    return plot.getCenterX() + (world - middleAcross) * scaleAcross;
  }

  public double screenY(double world) {
    return plot.getCenterY() - (world - middleUp) * scaleUp;
  }

  public double worldAcross(double x) {
    return middleAcross + (x - plot.getCenterX()) / scaleAcross;
  }

  public double worldUp(double y) {
    return middleUp - (y - plot.getCenterY()) / scaleUp;
  }

  /** The position among the cells along an axis, or -1 outside. */
  private int index(int axis, double world) {
    GridGeometry grid = scene.grid();
    double cells = (world - grid.origin().along(axis)) / grid.cellSize().along(axis) + 0.5;
    return cells >= 0 && cells < grid.size().along(axis) ? (int) cells : -1;
  }

  private int stride(int axis) {
    GridSize size = scene.grid().size();
    return axis == 0 ? 1 : axis == 1 ? size.nx() : size.nx() * size.ny();
  }

  private int layer() {
    return camera.layer(normal, scene.grid().size());
  }

  private double centreOfCut(int axis) {
    return scene.grid().centre(camera.layer(axis, scene.grid().size()) * stride(axis), axis);
  }

  /** The part of the plot that the grid covers. */
  private Rectangle2D covered() {
    Box box = scene.box();
    Rectangle2D whole =
        new Rectangle2D.Double(
            screenX(box.low().along(across)),
            screenY(box.high().along(up)),
            box.extent(across) * scaleAcross,
            box.extent(up) * scaleUp);
    return whole.createIntersection(plot);
  }

  @Override
  public Rectangle2D area() {
    return area;
  }

  @Override
  public void paint(Graphics2D g, double density, Monitor monitor) {
    Rectangle2D covered = covered();
    if (covered.isEmpty()) {
      return;
    }
    scene.values().ifPresent(values -> paintValues(g, values, covered, density, monitor));
    if (normal == 2 && scene.frame().isEmpty()) {
      scene
          .azimuths()
          .ifPresent(
              map ->
                  AzimuthTicks.paint(
                      g,
                      map,
                      covered,
                      at ->
                          map.geometry()
                              .cellAt(worldAcross(at.getX()), worldUp(at.getY()), centreOfCut(2))));
    }
    paintAxes(g, covered);
    if (scene.solid() && scene.values().isPresent() && scene.frame().isEmpty()) {
      paintCuts(g, covered);
    }
    paintPaths(g, covered);
    for (Bores.Sample well : slab.points()) {
      double x = screenX(well.along(across));
      double y = screenY(height(well));
      if (covered.intersects(x - 1, y - 1, 2, 2)) {
        Painter.dot(g, x, y, scene.colourOf(well));
      }
    }
  }

  private void paintValues(
      Graphics2D g, Property values, Rectangle2D covered, double density, Monitor monitor) {
    int width = Math.max(2, (int) Math.ceil(covered.getWidth() * density));
    int height = Math.max(2, (int) Math.ceil(covered.getHeight() * density));
    DoublePredicate visible = scene.visibility();
    DoubleToIntFunction colour =
        value -> visible.test(value) ? scene.palette().colour(value) : Palette.MISSING;
    MapImage picture =
        scene
            .lines()
            .map(
                lines ->
                    LinePicture.of(lines, values, pixels(covered, width, height), colour, monitor))
            .orElseGet(
                () ->
                    scene
                        .frame()
                        .map(
                            frame ->
                                new MapImage(
                                    width,
                                    height,
                                    IntStream.of(mesh(frame, covered, width, height).cells)
                                        .map(
                                            cell ->
                                                cell < 0
                                                    ? Palette.MISSING
                                                    : colour.applyAsInt(values.value(cell)))
                                        .toArray()))
                        .orElseGet(() -> cells(values, covered, width, height, colour)));
    g.drawImage(
        picture.picture(),
        new AffineTransform(
            covered.getWidth() / width,
            0,
            0,
            covered.getHeight() / height,
            covered.getX(),
            covered.getY()),
        null);
  }

  /** A thin grid in the slice's plane, with a cell for each pixel. */
  private GridGeometry pixels(Rectangle2D covered, int width, int height) {
    Vector3 counts = Box.vector(axis -> axis == across ? width : axis == up ? height : 1);
    Vector3 pixel =
        Box.vector(
            axis ->
                axis == up
                    ? covered.getHeight() / height / scaleUp
                    : covered.getWidth() / width / scaleAcross / (axis == across ? 1 : 1000));
    return new GridGeometry(
        new GridSize((int) counts.x(), (int) counts.y(), (int) counts.z()),
        Box.vector(
            axis ->
                axis == normal
                    ? centreOfCut(normal)
                    : (axis == across ? worldAcross(covered.getX()) : worldUp(covered.getMaxY()))
                        + pixel.along(axis) / 2),
        pixel);
  }

  private MapImage cells(
      Property values, Rectangle2D covered, int width, int height, DoubleToIntFunction colour) {
    int[] columns = new int[width];
    Arrays.setAll(
        columns,
        x -> index(across, worldAcross(covered.getX() + (x + 0.5) * covered.getWidth() / width)));
    int[] pixels = new int[width * height];
    int lastRow = -1;
    for (int y = 0; y < height; y++) {
      int row =
          Math.max(
              0, index(up, worldUp(covered.getY() + (y + 0.5) * covered.getHeight() / height)));
      if (row == lastRow) {
        System.arraycopy(pixels, (y - 1) * width, pixels, y * width, width);
        continue;
      }
      lastRow = row;
      int start = layer() * stride(normal) + row * stride(up);
      for (int x = 0; x < width; x++) {
        double value = values.value(start + Math.max(0, columns[x]) * stride(across));
        pixels[y * width + x] = colour.applyAsInt(value);
      }
    }
    return new MapImage(width, height, pixels);
  }

  private void paintAxes(Graphics2D g, Rectangle2D frame) {
    new Axes(
            frame,
            area.getMaxX(),
            new Box(
                new Vector3(worldAcross(frame.getX()), worldUp(frame.getMaxY()), 0),
                new Vector3(worldAcross(frame.getMaxX()), worldUp(frame.getY()), 0)),
            List.of(AXES.get(across), AXES.get(up)))
        .paint(g, area.getX());
    if (scene.solid() && scene.values().isPresent()) {
      g.setColor(Painter.INK);
      Ticks.write(
          g,
          scene.frame().isEmpty()
              ? "xyz".charAt(normal) + " = " + Ticks.text(centreOfCut(normal))
              : "ijk".charAt(normal)
                  + " = "
                  + (normal == 2 ? scene.grid().size().nz() - layer() : layer() + 1),
          frame.getX(),
          frame.getY() - 10,
          0);
    }
  }

  /** Where the other two slices cross this one. */
  private void paintCuts(Graphics2D g, Rectangle2D frame) {
    Graphics2D dashed = (Graphics2D) g.create();
    dashed.clip(frame);
    dashed.setColor(new Color(0x99000000 | Painter.INK.getRGB() & 0xffffff, true));
    dashed.setStroke(
        new BasicStroke(1, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {3, 3}, 0));
    double x = screenX(centreOfCut(across));
    double y = screenY(centreOfCut(up));
    dashed.draw(new Line2D.Double(x, frame.getY(), x, frame.getMaxY()));
    dashed.draw(new Line2D.Double(frame.getX(), y, frame.getMaxX(), y));
    dashed.dispose();
  }

  /** A point on a map sits on top of a section. */
  private double height(Bores.Sample well) {
    return Double.isNaN(well.along(up)) ? scene.box().high().z() : well.along(up);
  }

  /** A section shows the wells that touch it. */
  private void paintPaths(Graphics2D whole, Rectangle2D covered) {
    Graphics2D g = (Graphics2D) whole.create();
    g.clip(
        new Rectangle2D.Double(
            covered.getX(),
            covered.getY() - ABOVE,
            covered.getWidth(),
            covered.getHeight() + ABOVE));
    Predicate<Bores.Sample> here = slab.here();
    new WellPen(
            g,
            scene,
            at -> new Point2D.Double(screenX(at.along(across)), screenY(at.along(up))),
            at -> true)
        .draw(
            scene.paths().stream()
                .filter(path -> normal == 2 || path.samples().stream().anyMatch(here))
                .toList(),
            scene.box().high().z());
    g.dispose();
  }

  @Override
  public String probe(double x, double y) {
    if (!covered().contains(x, y)) {
      return "";
    }
    int cell = scene.values().isEmpty() ? -1 : cellAt(x, y);
    Predicate<Bores.Sample> near =
        well ->
            Math.hypot(screenX(well.along(across)) - x, screenY(height(well)) - y) <= WELL_REACH;
    return WellPen.probe(scene, near.and(slab.here()))
        .orElseGet(() -> cell < 0 ? "" : scene.describe(cell));
  }

  private Vector3 offset(double dx, double dy) {
    return Box.vector(axis -> axis == across ? dx / scaleAcross : axis == up ? -dy / scaleUp : 0);
  }

  @Override
  public Camera panned(double dx, double dy) {
    return camera.moved(offset(-dx, -dy));
  }

  @Override
  public Camera zoomed(double x, double y, double factor) {
    Camera closer = camera.zoomed(factor);
    double share = 1 - camera.zoom() / closer.zoom();
    return closer.moved(offset((x - plot.getCenterX()) * share, (y - plot.getCenterY()) * share));
  }

  @Override
  public Camera cutAt(double x, double y) {
    if (scene.frame().isPresent()) {
      return camera.through(cellAt(x, y), scene.grid().size());
    }
    Box box = scene.box();
    return covered().contains(x, y)
        ? camera
            .cut(across, (worldAcross(x) - box.low().along(across)) / box.extent(across))
            .cut(up, (worldUp(y) - box.low().along(up)) / box.extent(up))
        : camera;
  }
}
