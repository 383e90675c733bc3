package org.thalweg.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.report.ChannelFixture.verdict;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Verdict;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.drawing.Palette;

class ShapeVerdictsTest {
  private static final GridSize IMAGE = new GridSize(120, 140, 24);
  private static final GridSize GRID = new GridSize(72, 72, 12);
  private static final double[] CHANNELS = ChannelFixture.draw(IMAGE, new Random(1));

  private static Report report(Supplier<double[]> realization) {
    return ChannelFixture.report(
        GridGeometry.of(GRID),
        ChannelFixture.image(IMAGE, CHANNELS),
        Stream.generate(realization).limit(4));
  }

  @Test
  void otherDrawsOfTheImageAreGoodAndAreShownAsBlocksWithoutTheirBackground() throws IOException {
    Random random = new Random(2);
    Report report = report(() -> ChannelFixture.draw(GRID, random));
    for (String id :
        List.of(
            "variogram_gap",
            "mph",
            "mph_coarse",
            "connectivity_gap",
            "dead_ends",
            "junctions",
            "copied")) {
      assertEquals(Verdict.Grade.GOOD, verdict(report, id).grade(), verdict(report, id).finding());
    }
    String page = report.html(Monitor.SILENT);
    assertTrue(page.contains("with facies 0 hidden") && page.contains("<h2>Sections</h2>"));
    Matcher block =
        Pattern.compile("<img alt=\"Training image\" src=\"[^,]*,([^\"]*)").matcher(page);
    assertTrue(block.find());
    BufferedImage picture =
        ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(block.group(1))));
    int[] pixels =
        picture.getRGB(0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth());
    Palette palette = Palette.of(report.views().legend());
    IntUnaryOperator count =
        code ->
            (int)
                IntStream.of(pixels)
                    .filter(pixel -> (pixel & 0xffffff) == palette.colour(code))
                    .count();
    assertTrue(count.applyAsInt(1) > 5000 && count.applyAsInt(0) < 200);
  }

  @Test
  void shortStretchesOfChannelsArePoorAndTheBetterMethodIsNamed() {
    Random random = new Random(3);
    Report report =
        report(
            () -> {
              List<double[]> draws =
                  Stream.generate(() -> ChannelFixture.draw(GRID, random)).limit(6).toList();
              return IntStream.range(0, GRID.cells())
                  .mapToDouble(cell -> draws.get(GRID.coordinate(cell, 0) / 12)[cell])
                  .toArray();
            });
    for (String id : List.of("mph_coarse", "dead_ends")) {
      assertEquals(Verdict.Grade.POOR, verdict(report, id).grade(), verdict(report, id).finding());
      assertTrue(verdict(report, id).advice().contains("patch-optimization"));
    }
  }

  @Test
  void piecesOfTheImageItselfAreCopies() {
    double[] corner =
        IntStream.range(0, GRID.cells())
            .mapToDouble(
                cell ->
                    CHANNELS[
                        IMAGE.index(
                            GRID.coordinate(cell, 0),
                            GRID.coordinate(cell, 1),
                            GRID.coordinate(cell, 2))])
            .toArray();
    assertEquals(Verdict.Grade.POOR, verdict(report(() -> corner), "copied").grade());
  }

  @Test
  void channelsThatNeverMeetLackJunctions() {
    GridSize size = new GridSize(250, 400, 1);
    double[] straight =
        IntStream.range(0, size.cells()).mapToDouble(cell -> cell / 250 % 24 < 8 ? 1 : 0).toArray();
    Report report =
        ChannelFixture.report(
            GridGeometry.of(size),
            ChannelFixture.image(size, ChannelFixture.draw(size, new Random(4))),
            Stream.generate(() -> straight).limit(10));
    assertNotEquals(
        Verdict.Grade.GOOD,
        verdict(report, "junctions").grade(),
        verdict(report, "junctions").finding());
    assertTrue(verdict(report, "junctions").advice().contains("straighter"));
  }
}
