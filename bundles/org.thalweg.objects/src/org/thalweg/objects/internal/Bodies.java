package org.thalweg.objects.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Rotation;
import org.thalweg.core.geometry.Segment;
import org.thalweg.core.raster.ChannelRaster;
import org.thalweg.core.raster.LineRaster;

/**
 * Draws the bodies of one family, one at a time. They may reach in from beyond the grid, so its
 * sides get their share. Not thread-safe.
 */
final class Bodies {
  static final byte SPLAY = 3;

  /** Successive multiples of the golden ratio fill a range most evenly. */
  private static final double GOLDEN_STEP = (Math.sqrt(5) - 1) / 2;

  /**
   * The same for a cube. Purely random places would clump, and a training image must be stationary.
   */
  private static final double[] EVEN_STEPS = {
    0.8191725133961645, 0.6710436067037893, 0.5497004779019703
  };

  private static final double JITTER = 0.08;

  /** One body, which can hand over its cells again and again. */
  interface Body {
    void visit(ChannelRaster.Sink sink);
  }

  private final Family family;
  private final GridGeometry grid;
  private final Segment box;
  private final RandomStream random;
  private final ChannelRaster raster;
  private final boolean solid;
  private final double[] evenPoint;
  private double evenPlace;

  Bodies(Family family, GridGeometry grid, RandomStream random) {
    this.family = family;
    this.grid = grid;
    this.random = random;
    box = Segment.across(grid);
    raster = new ChannelRaster(grid);
    solid = grid.size().nz() > 1;
    evenPlace = random.nextDouble();
    evenPoint = DoubleStream.generate(random::nextDouble).limit(3).toArray();
  }

  Body next() {
    return switch (family.kind()) {
      case CHANNELS -> channel();
      case FRACTURES -> fracture();
      case ELLIPSOIDS, LOBES, CRESCENTS -> blob();
    };
  }

  private double draw(Trait trait) {
    return family.draw(trait, random);
  }

  private double height() {
    return grid.size().nz() * grid.cellSize().z();
  }

  private double bottom() {
    return grid.origin().z() - grid.cellSize().z() / 2;
  }

  private Vector3 anywhere(double margin, double marginUp) {
    Arrays.setAll(evenPoint, axis -> (evenPoint[axis] + EVEN_STEPS[axis]) % 1);
    IntToDoubleFunction place = axis -> (evenPoint[axis] + random.nextDouble(0, JITTER)) % 1;
    return new Vector3(
        box.x0() - margin + place.applyAsDouble(0) * (box.x1() - box.x0() + 2 * margin),
        box.y0() - margin + place.applyAsDouble(1) * (box.y1() - box.y0() + 2 * margin),
        solid
            ? bottom() - marginUp + place.applyAsDouble(2) * (height() + 2 * marginUp)
            : grid.origin().z());
  }

  private Body blob() {
    double size = draw(Trait.SIZE) / 2;
    Vector3 half =
        new Vector3(
            size * draw(Trait.LENGTH), size * draw(Trait.WIDTH), size * draw(Trait.THICKNESS));
    Rotation axes = Rotation.of(draw(Trait.AZIMUTH), solid ? -draw(Trait.DIP) : 0, 0);
    Blob blob =
        new Blob(
            family.kind(),
            anywhere(
                Math.max(half.x(), half.y()), half.z() + Math.abs(axes.major().z()) * half.x()),
            axes,
            half);
    return sink -> blob.visit(grid, cell -> sink.accept(cell, ChannelRaster.CHANNEL, 0));
  }

  /** A plane through all layers, which dips to the right of its azimuth. */
  private Body fracture() {
    double azimuth = draw(Trait.AZIMUTH);
    double half = draw(Trait.LENGTH) / 2;
    double dip = draw(Trait.DIP);
    double steepness = Math.max(5, 90 - Math.abs(90 - Math.abs(dip)));
    double towards = azimuth + (dip < 0 || dip > 90 ? -90 : 90);
    Vector3 middle =
        anywhere(half + (solid ? height() / StrictMath.tan(Math.toRadians(steepness)) : 0), 0);
    Vector3 way = Rotation.of(azimuth, 0, 0).major();
    Polylines.Builder line =
        new Polylines.Builder(
            1,
            solid ? 3 : 2,
            List.of(LineRaster.DIP, LineRaster.DIP_AZIMUTH, ChannelRaster.THICKNESS));
    DoubleStream.of(-half, half)
        .forEach(
            along ->
                line.add(
                    middle.x() + along * way.x(),
                    middle.y() + along * way.y(),
                    bottom() + height(),
                    steepness,
                    towards,
                    height()));
    Polylines trace = line.build();
    return sink ->
        LineRaster.visitFracture(
            trace, 0, grid, cell -> sink.accept(cell, ChannelRaster.CHANNEL, 0));
  }

  private double halfExtent(Vector3 direction) {
    return (Math.abs(direction.x()) * (box.x1() - box.x0())
            + Math.abs(direction.y()) * (box.y1() - box.y0()))
        / 2;
  }

  /** It crosses the whole grid. */
  private Body channel() {
    double azimuth = draw(Trait.AZIMUTH);
    Rotation axes = Rotation.of(azimuth, 0, 0);
    double size = draw(Trait.SIZE);
    double width = size * draw(Trait.WIDTH);
    double thickness = size * draw(Trait.THICKNESS);
    double levee = draw(Trait.LEVEE_WIDTH);
    double wavelength = draw(Trait.WAVELENGTH);
    Meander meander = Meander.draw(wavelength, draw(Trait.AMPLITUDE), random);
    double top = bottom() + random.nextDouble(0, height() + thickness);

    evenPlace = (evenPlace + GOLDEN_STEP) % 1;
    double reach = width / 2 + levee;
    double offset =
        (2 * ((evenPlace + random.nextDouble(0, 0.05)) % 1) - 1)
            * (halfExtent(axes.medium()) + reach + meander.widestSwing());
    double halfLength = halfExtent(axes.major()) + reach;
    double step = Math.min(width / 4, halfLength);
    double splayChance = draw(Trait.SPLAYS) * step / wavelength;
    Polylines.Builder line =
        new Polylines.Builder(
            1,
            solid ? 3 : 2,
            List.of(ChannelRaster.WIDTH, ChannelRaster.THICKNESS, ChannelRaster.LEVEE_WIDTH));
    List<Blob> splays = new ArrayList<>();
    for (double along = -halfLength; along < halfLength + step; along += step) {
      double across = offset + meander.swing(along);
      double x = box.x(0.5) + along * axes.major().x() + across * axes.medium().x();
      double y = box.y(0.5) + along * axes.major().y() + across * axes.medium().y();
      line.add(x, y, top, width, thickness, levee);
      if (random.nextDouble() < splayChance) {
        // Floods break out on the outside of a bend.
        boolean left =
            2 * meander.swing(along) > meander.swing(along - step) + meander.swing(along + step);
        splays.add(
            splay(
                new Vector3(x, y, top),
                azimuth + (left ? -1 : 1) * random.nextDouble(55, 90),
                width,
                thickness));
      }
    }
    Polylines centreline = line.build();
    return sink -> {
      splays.forEach(splay -> splay.visit(grid, cell -> sink.accept(cell, SPLAY, 0)));
      raster.visit(centreline, 0, sink);
    };
  }

  private Blob splay(Vector3 apex, double azimuth, double width, double thickness) {
    Rotation axes = Rotation.of(azimuth, 0, 0);
    double half = width * random.nextDouble(1.2, 2);
    return new Blob(
        Family.Kind.LOBES,
        new Vector3(
            apex.x() + half * axes.major().x(),
            apex.y() + half * axes.major().y(),
            solid ? apex.z() - thickness / 4 : grid.origin().z()),
        axes,
        new Vector3(half, 0.6 * half, thickness / 4));
  }
}
