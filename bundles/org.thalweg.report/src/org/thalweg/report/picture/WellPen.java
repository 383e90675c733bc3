package org.thalweg.report.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.thalweg.core.data.Vector3;

/** Draws wells as lines, with their logs in colour and their names on top. */
record WellPen(
    Graphics2D g, Scene scene, Function<Vector3, Point2D> project, Predicate<Vector3> seen) {
  /** More names than these would cover the picture. */
  private static final int MOST_NAMES = 40;

  private static final int FEW_SAMPLES = 500;

  /** A line is tested for being hidden at steps of so many points. */
  private static final double STEP = 1.5;

  /**
   * Draws some wells.
   *
   * @param head the elevation at which each is cut off, or to which it is led up; NaN to draw them
   *     as they are
   */
  void draw(List<Bores.Path> paths, double head) {
    for (Bores.Path whole : paths) {
      Bores.Path path = thinned(whole);
      Path2D hole = new Path2D.Double();
      Map<Integer, Path2D> logs = new LinkedHashMap<>();
      Path2D logged = new Path2D.Double();
      Vector3 top = path.end(0, -1);
      if (top.z() < head) {
        trace(new Vector3(top.x(), top.y(), head), top, hole);
      }
      for (int i = 0; i < path.samples().size(); i++) {
        Bores.Sample sample = path.samples().get(i);
        Path2D own = new Path2D.Double();
        trace(
            below(path.end(i, -1), sample.place(), head),
            below(sample.place(), path.end(i, -1), head),
            own);
        trace(
            below(sample.place(), path.end(i, 1), head),
            below(path.end(i, 1), sample.place(), head),
            own);
        top = sample.z() > head ? sample.place() : top;
        (Double.isNaN(sample.value()) ? hole : logged).append(own, false);
        if (!Double.isNaN(sample.value())) {
          logs.computeIfAbsent(scene.colourOf(sample), colour -> new Path2D.Double())
              .append(own, false);
        }
      }
      stroke(hole, Color.WHITE, 3);
      stroke(hole, Painter.INK, 1.4f);
      stroke(logged, Painter.INK, 6);
      logs.forEach((colour, shape) -> stroke(shape, new Color(colour), 4));
      if (paths.size() <= MOST_NAMES) {
        name(
            path.name(),
            project.apply(Double.isNaN(head) ? top : new Vector3(top.x(), top.y(), head)));
      }
    }
    g.setStroke(new BasicStroke(1));
  }

  /** A wireline log has far more samples than its line has pixels, and each costs a stroke. */
  private Bores.Path thinned(Bores.Path path) {
    List<Bores.Sample> all = path.samples();
    if (all.size() <= FEW_SAMPLES) {
      return path;
    }
    List<Bores.Sample> kept = new ArrayList<>(all.subList(0, 1));
    for (Bores.Sample sample : all.subList(1, all.size() - 1)) {
      if (!(project.apply(sample.place()).distance(project.apply(kept.get(kept.size() - 1).place()))
          < 1)) {
        kept.add(sample);
      }
    }
    kept.add(all.get(all.size() - 1));
    return new Bores.Path(path.name(), kept);
  }

  /** The point, moved towards another until it lies no higher than the head. */
  private static Vector3 below(Vector3 point, Vector3 other, double head) {
    double share =
        !(point.z() > head)
            ? 0
            : other.z() > head ? Double.NaN : (point.z() - head) / (point.z() - other.z());
    return Box.vector(axis -> point.along(axis) + share * (other.along(axis) - point.along(axis)));
  }

  private void trace(Vector3 from, Vector3 to, Path2D into) {
    if (Double.isNaN(from.z() + to.z())) {
      return;
    }
    int steps =
        (int) Math.max(1, Math.min(2000, project.apply(from).distance(project.apply(to)) / STEP));
    DoubleFunction<Vector3> at =
        step ->
            Box.vector(
                axis -> from.along(axis) + step / steps * (to.along(axis) - from.along(axis)));
    boolean open = false;
    for (int step = 0; step < steps; step++) {
      boolean shown = seen.test(at.apply(step + 0.5));
      if (shown && !open) {
        into.moveTo(project.apply(at.apply(step)).getX(), project.apply(at.apply(step)).getY());
      }
      if (shown) {
        into.lineTo(
            project.apply(at.apply(step + 1)).getX(), project.apply(at.apply(step + 1)).getY());
      }
      open = shown;
    }
  }

  private void stroke(Path2D shape, Color colour, float width) {
    g.setColor(colour);
    g.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    g.draw(shape);
  }

  private void name(String name, Point2D at) {
    if (!name.isEmpty()) {
      double width = g.getFontMetrics().stringWidth(name) + 4;
      g.setColor(new Color(0xd0ffffff, true));
      g.fill(new Rectangle2D.Double(at.getX() - width / 2, at.getY() - 15, width, 13));
      g.setColor(Painter.INK);
      Ticks.write(g, name, at.getX(), at.getY() - 9, 0.5);
    }
  }

  /** The sample under a position, in words. */
  static Optional<String> probe(Scene scene, Predicate<Bores.Sample> near) {
    return scene.bores().paths().stream()
        .flatMap(
            path ->
                path.samples().stream()
                    .filter(near)
                    .limit(1)
                    .map(sample -> scene.describe(path.name(), sample)))
        .findFirst();
  }
}
