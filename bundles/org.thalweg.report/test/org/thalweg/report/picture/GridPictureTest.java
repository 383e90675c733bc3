package org.thalweg.report.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.core.Monitor;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.core.drawing.Palette;

class GridPictureTest {
  private static final int SIDE = 400;

  /** Eight cells, each holding its own number. */
  private static Scene octants(int layers, Integer... hidden) {
    GridGeometry grid =
        new GridGeometry(
            new GridSize(2, 2, layers),
            new Vector3(500_000, 6_200_000, -20),
            new Vector3(100, 100, 10));
    Property values =
        Property.of("facies", IntStream.range(0, 4 * layers).asDoubleStream().toArray());
    return Scene.ofGrid("", grid, values, Palette.of(List.of(values)))
        .styled(Map.of(2, new FaciesStyle("Sand", 0x123456)))
        .hiding(Set.of(hidden));
  }

  private static GridPicture picture(
      Scene scene, Camera camera, GridPicture.Arrangement arrangement) {
    return new GridPicture(scene, camera.exaggerated(10), scene.box(), arrangement, false);
  }

  private static Viewport view(Scene scene, Camera camera, GridPicture.Arrangement arrangement) {
    return picture(scene, camera, arrangement).viewports(SIDE, SIDE).get(0);
  }

  @Test
  void aMapHasNorthUpAndTheUsersNamesAndColours() {
    GridPicture map = picture(octants(1), Camera.FIRST, GridPicture.Arrangement.ALL);
    assertEquals(
        0x123456, map.render(SIDE, SIDE, 1, 1, Monitor.SILENT).getRGB(140, 100) & 0xffffff);
    Viewport only = map.viewports(SIDE, SIDE).get(0);
    assertEquals("x 500000,  y 6200100:  Sand (2)", only.probe(140, 100));
    assertEquals("x 500100,  y 6200000:  facies 1", only.probe(320, 280));
    assertEquals("", only.probe(2, 2));
  }

  @Test
  void anAzimuthOf45DegreesIsTickedFromSouthWestToNorthEast() {
    Property azimuths = Property.of("azimuth", new double[] {45, 45, 45, 45});
    Scene plain = octants(1);
    Scene scene = plain.withAzimuths(Optional.of(new Grid(plain.grid(), List.of(azimuths))));
    BufferedImage map =
        picture(scene, Camera.FIRST, GridPicture.Arrangement.MAP)
            .render(SIDE, SIDE, 1, 1, Monitor.SILENT);
    BiPredicate<Integer, Integer> inked = (x, y) -> map.getRGB(x, y) == Painter.INK.getRGB();
    int rising = 0;
    int falling = 0;
    for (int y = 60; y < 300; y++) {
      for (int x = 120; x < 340; x++) {
        rising += inked.test(x, y) && inked.test(x + 4, y - 4) ? 1 : 0;
        falling += inked.test(x, y) && inked.test(x + 4, y + 4) ? 1 : 0;
      }
    }
    assertTrue(rising > 100 && falling == 0, rising + " against " + falling);
  }

  @Test
  void sectionsHaveTheTopUpAndFollowTheirCuts() {
    Camera southWest = Camera.FIRST.cut(0, 0).cut(1, 0);
    assertTrue(
        view(octants(2), southWest, GridPicture.Arrangement.WEST_EAST)
            .probe(320, 100)
            .endsWith("facies 5"));
    assertTrue(
        view(octants(2), southWest, GridPicture.Arrangement.SOUTH_NORTH)
            .probe(320, 100)
            .endsWith("facies 6"));
    Camera clicked = view(octants(2), southWest, GridPicture.Arrangement.MAP).cutAt(320, 100);
    assertTrue(
        view(octants(2), clicked, GridPicture.Arrangement.WEST_EAST)
            .probe(320, 280)
            .endsWith("facies 3"));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 5, 7", "90, 0, 4, 5", "180, 0, 6, 4", "0, 89, 7, 3"})
  void theBlockIsNotMirroredAndHiddenFaciesShowWhatLiesBehind(
      double azimuth, double elevation, int upperRight, int behind) {
    Camera camera = new Camera(Vector3.ZERO, 1, Vector3.ZERO, azimuth, elevation, 1);
    assertEquals(
        upperRight,
        ((Block) view(octants(2), camera, GridPicture.Arrangement.BLOCK)).cellAt(250, 150));
    assertEquals(
        behind,
        ((Block) view(octants(2, upperRight), camera, GridPicture.Arrangement.BLOCK))
            .cellAt(250, 150));
  }

  @Test
  void zoomingKeepsThePointUnderThePointerAndPanningCarriesIt() {
    Scene scene = octants(2);
    Vector3 corner = scene.box().high();
    Block block = (Block) view(scene, Camera.FIRST, GridPicture.Arrangement.BLOCK);
    Point2D at = block.project(corner);
    assertEquals(
        0,
        ((Block) view(scene, block.zoomed(at.getX(), at.getY(), 3), GridPicture.Arrangement.BLOCK))
            .project(corner)
            .distance(at),
        1e-5);
    assertEquals(
        0,
        ((Block) view(scene, block.panned(7, -9), GridPicture.Arrangement.BLOCK))
            .project(corner)
            .distance(at.getX() + 7, at.getY() - 9),
        1e-5);

    Slice section = (Slice) view(scene, Camera.FIRST, GridPicture.Arrangement.WEST_EAST);
    double x = section.screenX(corner.x());
    double y = section.screenY(corner.z());
    Slice closer = (Slice) view(scene, section.zoomed(x, y, 3), GridPicture.Arrangement.WEST_EAST);
    assertEquals(
        0, Math.hypot(closer.screenX(corner.x()) - x, closer.screenY(corner.z()) - y), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "9,1,1", "1,9,1", "1,1,9", "9,1,9", "1,9,9", "3,3,3"})
  void anyShapeOfGridIsDrawnAtAnySize(int nx, int ny, int nz) {
    GridSize size = new GridSize(nx, ny, nz);
    Property values =
        Property.of("v", DoubleStream.generate(() -> 0.5).limit(size.cells()).toArray());
    Scene scene = Scene.ofGrid("", GridGeometry.of(size), values, Palette.of(List.of(values)));
    for (GridPicture.Arrangement arrangement :
        EnumSet.complementOf(
            EnumSet.of(GridPicture.Arrangement.WELL_SECTION, GridPicture.Arrangement.LOGS))) {
      GridPicture picture = picture(scene, Camera.FIRST, arrangement).withCaptions();
      assertEquals(1, picture.render(1, 1, 1, 0.4, Monitor.SILENT).getWidth());
      int[] pixels =
          picture
              .render(SIDE, SIDE, 1, 1, Monitor.SILENT)
              .getRGB(0, 0, SIDE, SIDE - 40, null, 0, SIDE);
      assertTrue(
          IntStream.of(pixels).anyMatch(pixel -> (pixel & 0xffffff) == scene.palette().colour(0.5)),
          arrangement.label);
    }
  }

  @Test
  void aSingleWellHasAMapAroundIt() {
    Property one = Property.of("v", new double[] {1});
    Scene scene =
        Scene.ofPoints(
            "", new PointSet(one, one, one, List.of(one)), one, Palette.of(List.of(one)));
    Slice map = (Slice) view(scene, Camera.FIRST, GridPicture.Arrangement.ALL);
    assertEquals("Well at x 1,  y 1,  z 1:  facies 1", map.probe(map.screenX(1), map.screenY(1)));
  }

  @Test
  void ticksAreRoundAndReadable() {
    assertEquals(
        List.of("0.1", "0.2", "0.3"),
        DoubleStream.of(Ticks.between(0.05, 0.37, 4)).mapToObj(Ticks::text).toList());
    assertEquals("6200000", Ticks.text(Ticks.between(6_199_990, 6_200_400, 3)[0]));
  }

  @net.jqwik.api.Property(tries = 15, seed = "1")
  void aTurnedFrameLooksLikeTheRegularGridFromATurnedCamera(@ForAll long seed) {
    RandomStream random = new RandomStream(seed, 1);
    GridGeometry grid = GridGeometry.of(new GridSize(5, 5, 3));
    Property values =
        Property.of(
            "facies", IntStream.range(0, 75).mapToDouble(cell -> random.nextInt(2)).toArray());
    Scene plain = Scene.ofGrid("", grid, values, Palette.of(List.of(values))).hiding(Set.of(0));
    Scene turned =
        Scene.ofGrid("", grid, values.in(Frame.of(grid, 90)), plain.palette()).hiding(Set.of(0));
    double azimuth = random.nextDouble(0, 360);
    Rectangle2D area = new Rectangle2D.Double(0, 0, 200, 200);
    Block rays = new Block(plain, Camera.FIRST.turned(azimuth, 0), plain.box(), area);
    Block faces = new Block(turned, Camera.FIRST.turned(azimuth + 90, 0), turned.box(), area);
    for (int i = 0; i < 50; i++) {
      double x = random.nextDouble(40, 160);
      double y = random.nextDouble(40, 160);
      assertEquals(rays.cellAt(x, y), faces.cellAt(x, y));
    }
  }
}
