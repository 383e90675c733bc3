package org.thalweg.report.picture;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.drawing.MapImage;
import org.thalweg.core.drawing.Palette;

/**
 * Some wells against elevation: as a section through the grid from each to the next, or as tracks
 * of their logs.
 */
final class WellPanel implements Viewport {
  private static final int MOST_WELLS = 16;
  private static final double LEFT = 62;
  private static final double EDGE = 26;

  private final Scene scene;
  private final Camera camera;
  private final Rectangle2D area;
  private final Rectangle2D plot;
  private final boolean logs;
  private final List<Bores.Path> wells;
  private final double top;
  private final double base;

  /** The section's corners on the map, and the distance along it to each. */
  private final List<Vector3> corners = new ArrayList<>();

  private final List<Double> distances = new ArrayList<>();

  /** For each well, the first and the last corner that is its own. */
  private final List<int[]> spans = new ArrayList<>();

  WellPanel(Scene scene, Camera camera, Rectangle2D area, boolean logs) {
    this.scene = scene;
    this.camera = camera;
    this.area = area;
    this.logs = logs;
    plot =
        new Rectangle2D.Double(
            area.getX() + LEFT,
            area.getY() + EDGE,
            Math.max(1, area.getWidth() - LEFT - 14),
            Math.max(1, area.getHeight() - EDGE - 34));
    Box box = scene.box();
    wells =
        scene.bores().chosen(scene.sight().wells()).stream()
            .filter(path -> !within(path).isEmpty())
            .limit(MOST_WELLS)
            .toList();
    DoubleSummaryStatistics range =
        wells.stream()
            .flatMap(path -> within(path).stream())
            .flatMapToDouble(
                at -> DoubleStream.of(at.z() - at.height() / 2, at.z() + at.height() / 2))
            .summaryStatistics();
    boolean fitted = logs && range.getMax() > range.getMin();
    double low = fitted ? Math.max(range.getMin(), box.low().z()) : box.low().z();
    double high = fitted ? Math.min(range.getMax(), box.high().z()) : box.high().z();
    top = (low + high) / 2 + camera.pan().z() + (high - low) / 2 / camera.zoom();
    base = top - (high - low) / camera.zoom();
    wells.forEach(this::pass);
    if (!corners.isEmpty()) {
      extend(Math.max(box.extent(0) / 20, distances.get(distances.size() - 1) / 12));
    }
  }

  /** Its samples at the grid's elevations: those with a value, if it has any. */
  private List<Bores.Sample> within(Bores.Path path) {
    Box box = scene.box();
    List<Bores.Sample> all =
        path.samples().stream()
            .filter(
                at ->
                    at.z() + at.height() / 2 >= box.low().z()
                        && at.z() - at.height() / 2 <= box.high().z())
            .toList();
    return all.stream().allMatch(at -> Double.isNaN(at.value()))
        ? all
        : all.stream().filter(at -> !Double.isNaN(at.value())).toList();
  }

  /** The section follows a deviated well from its nearer end to its other. */
  private void pass(Bores.Path well) {
    List<Bores.Sample> samples = within(well);
    List<Vector3> ends =
        new ArrayList<>(List.of(samples.get(0).place(), samples.get(samples.size() - 1).place()));
    ends.sort(
        Comparator.comparingDouble(
            end -> corners.isEmpty() ? end.x() : apart(end, corners.get(corners.size() - 1))));
    spans.add(new int[] {corners.size() + 1, corners.size() + 2});
    for (Vector3 end : ends) {
      distances.add(
          corners.isEmpty()
              ? 0
              : distances.get(distances.size() - 1) + apart(end, corners.get(corners.size() - 1)));
      corners.add(end);
    }
  }

  private static double apart(Vector3 a, Vector3 b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  private void extend(double margin) {
    Vector3 first = corners.get(0);
    Vector3 last = corners.get(corners.size() - 1);
    double length = apart(first, last);
    Vector3 way =
        length == 0
            ? new Vector3(1, 0, 0)
            : Box.vector(axis -> (last.along(axis) - first.along(axis)) / length);
    corners.add(0, Box.vector(axis -> first.along(axis) - margin * way.along(axis)));
    corners.add(Box.vector(axis -> last.along(axis) + margin * way.along(axis)));
    distances.replaceAll(distance -> distance + margin);
    distances.add(0, 0.0);
    distances.add(distances.get(distances.size() - 1) + margin);
  }

  private double length() {
    return distances.get(distances.size() - 1);
  }

  private double screenY(double z) {
    return plot.getY() + (top - z) / (top - base) * plot.getHeight();
  }

  /** The place that a position of the section shows. */
  private Vector3 placeAt(double x, double y) {
    double distance = (x - plot.getX()) / plot.getWidth() * length();
    int next =
        Math.max(
            1,
            Math.min(
                corners.size() - 1,
                (int) distances.stream().filter(each -> each <= distance).count()));
    double share =
        (distance - distances.get(next - 1)) / (distances.get(next) - distances.get(next - 1));
    return Box.vector(
        axis ->
            axis == 2
                ? top - (y - plot.getY()) / plot.getHeight() * (top - base)
                : corners.get(next - 1).along(axis)
                    + share * (corners.get(next).along(axis) - corners.get(next - 1).along(axis)));
  }

  @Override
  public void paint(Graphics2D whole, double density, Monitor monitor) {
    if (wells.isEmpty()) {
      Ticks.write(
          whole,
          "Choose wells that reach into the grid.",
          area.getCenterX(),
          area.getCenterY(),
          0.5);
      return;
    }
    Graphics2D g = (Graphics2D) whole.create();
    g.clip(
        new Rectangle2D.Double(
            plot.getX(),
            logs ? plot.getY() : area.getY(),
            plot.getWidth(),
            logs ? plot.getHeight() : plot.getMaxY() - area.getY()));
    if (!logs) {
      scene.values().ifPresent(values -> paintSection(g, values, Math.min(1, density), monitor));
    }
    for (int i = 0; i < wells.size(); i++) {
      int well = i;
      if (logs) {
        paintTrack(
            g,
            wells.get(i),
            new Rectangle2D.Double(
                plot.getX() + (i + 0.1) * plot.getWidth() / wells.size(),
                plot.getY(),
                0.8 * plot.getWidth() / wells.size(),
                plot.getHeight()));
        Ticks.write(
            whole,
            wells.get(i).name(),
            plot.getX() + (i + 0.5) * plot.getWidth() / wells.size(),
            plot.getY() - 10,
            0.5);
      } else {
        new WellPen(g, scene, at -> project(well, at), at -> true).draw(List.of(wells.get(i)), top);
      }
    }
    g.dispose();
    new Axes(
            plot,
            area.getMaxX(),
            new Box(new Vector3(0, base, 0), new Vector3(length(), top, 0)),
            List.of(logs ? "" : "distance along the section", "z (up)"))
        .paint(whole, area.getX());
    if (logs && scene.values().isPresent()) {
      Ticks.write(
          whole,
          "In each track, the log is on the left and the grid's cells on the right.",
          plot.getCenterX(),
          plot.getMaxY() + 18,
          0.5);
    }
  }

  /** Onto the well's own stretch of the section. */
  private Point2D project(int well, Vector3 at) {
    Vector3 from = corners.get(spans.get(well)[0]);
    Vector3 to = corners.get(spans.get(well)[1]);
    double span = apart(from, to);
    double along =
        span == 0
            ? 0
            : ((at.x() - from.x()) * (to.x() - from.x())
                    + (at.y() - from.y()) * (to.y() - from.y()))
                / span;
    return new Point2D.Double(
        plot.getX() + (distances.get(spans.get(well)[0]) + along) / length() * plot.getWidth(),
        screenY(at.z()));
  }

  private void paintSection(Graphics2D g, Property values, double density, Monitor monitor) {
    int width = (int) Math.ceil(plot.getWidth() * density);
    int height = (int) Math.ceil(plot.getHeight() * density);
    int[] pixels = new int[width * height];
    ToIntFunction<Vector3> cells = Locators.of(scene);
    DoublePredicate visible = scene.visibility();
    for (int x = 0; x < width; x++) {
      monitor.checkCancelled();
      Vector3 at = placeAt(plot.getX() + (x + 0.5) / density, 0);
      for (int y = 0; y < height; y++) {
        int cell =
            cells.applyAsInt(new Vector3(at.x(), at.y(), top - (y + 0.5) / height * (top - base)));
        pixels[x + width * y] =
            cell >= 0 && visible.test(values.value(cell))
                ? scene.palette().colour(values.value(cell))
                : Palette.MISSING;
      }
    }
    g.drawImage(
        new MapImage(width, height, pixels).picture(),
        new AffineTransform(1 / density, 0, 0, 1 / density, plot.getX(), plot.getY()),
        null);
  }

  /** A continuous log reaches as far to the right as its value is high. */
  private void paintTrack(Graphics2D g, Bores.Path well, Rectangle2D track) {
    double width = Math.min(120, track.getWidth()) / (scene.values().isPresent() ? 2 : 1);
    double left = track.getCenterX() - (scene.values().isPresent() ? width + 1 : width / 2);
    Palette colours = scene.bores().own().orElse(scene.palette());
    ToIntFunction<Vector3> cells = Locators.of(scene);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
    for (int i = 0; i < well.samples().size(); i++) {
      Bores.Sample sample = well.samples().get(i);
      double from = screenY(Math.max(well.end(i, -1).z(), well.end(i, 1).z()));
      double to = screenY(Math.min(well.end(i, -1).z(), well.end(i, 1).z()));
      if (!Double.isNaN(sample.value())) {
        g.setColor(new Color(scene.colourOf(sample)));
        g.fill(
            new Rectangle2D.Double(
                left,
                from,
                colours.codes().isEmpty()
                    ? width * (0.05 + 0.95 * colours.share(sample.value()))
                    : width,
                to - from));
      }
      for (double y = Math.max(plot.getY(), Math.ceil(from));
          y < Math.min(to, plot.getMaxY()) && scene.values().isPresent();
          y++) {
        int cell =
            cells.applyAsInt(
                new Vector3(
                    sample.x(),
                    sample.y(),
                    top - (y - plot.getY()) / plot.getHeight() * (top - base)));
        g.setColor(
            new Color(
                cell < 0
                    ? Palette.MISSING
                    : scene.palette().colour(scene.values().get().value(cell))));
        g.fill(new Rectangle2D.Double(left + width + 2, y, width, 1));
      }
    }
  }

  @Override
  public Rectangle2D area() {
    return area;
  }

  @Override
  public String probe(double x, double y) {
    if (wells.isEmpty() || !plot.contains(x, y)) {
      return "";
    } else if (logs) {
      Bores.Path well = wells.get((int) ((x - plot.getX()) / plot.getWidth() * wells.size()));
      return scene.describe(
          well.name(),
          Collections.min(
              well.samples(),
              Comparator.comparingDouble(
                  at ->
                      Math.abs(screenY(at.z()) - y)
                          - at.height() / 2 * plot.getHeight() / (top - base))));
    }
    int cell = scene.values().isEmpty() ? -1 : Locators.of(scene).applyAsInt(placeAt(x, y));
    return cell < 0 ? "" : scene.describe(cell);
  }

  @Override
  public Camera panned(double dx, double dy) {
    return camera.moved(new Vector3(0, 0, dy / plot.getHeight() * (top - base)));
  }

  @Override
  public Camera zoomed(double x, double y, double factor) {
    Camera closer = camera.zoomed(factor);
    return closer.moved(
        new Vector3(
            0,
            0,
            (plot.getCenterY() - y)
                / plot.getHeight()
                * (top - base)
                * (1 - camera.zoom() / closer.zoom())));
  }

  @Override
  public Camera cutAt(double x, double y) {
    return camera;
  }
}
