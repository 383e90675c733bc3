package org.thalweg.io.internal;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.io.FormatReader;
import org.thalweg.io.Source;

/**
 * Reads PNG, TIFF and JPEG, with the top row to the north. Pages, or files numbered by {z}, are
 * layers from the bottom up.
 */
@Component
public final class PictureReader implements FormatReader {
  private static final List<byte[]> MARKS =
      Stream.of("89504e47", "49492a00", "4d4d002a", "ffd8ff")
          .map(HexFormat.of()::parseHex)
          .toList();
  private static final int MOST_PAGES = 100_000;

  /** For the decoded picture, its colours and the result. */
  private static final int BYTES_PER_PIXEL = 24;

  @Override
  public String name() {
    return "PNG or TIFF";
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    for (byte[] mark : MARKS) {
      if (source.startsWith(mark)) {
        return Recognition.CERTAIN;
      }
    }
    return Recognition.NO;
  }

  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    List<BufferedImage> layers = new ArrayList<>();
    for (Source file : source.layers()) {
      decode(file, layers, monitor);
    }
    BufferedImage first = layers.get(0);
    if (layers.stream()
        .anyMatch(
            layer ->
                layer.getWidth() != first.getWidth() || layer.getHeight() != first.getHeight())) {
      throw new InputException(
          source.name()
              + " has layers of different sizes, or a thumbnail among them; save it with layers of"
              + " one size");
    }
    GridSize size = new GridSize(first.getWidth(), first.getHeight(), layers.size());
    return new Grid(
        GridGeometry.of(size), List.of(new Pixels(layers, size, source, monitor).values()));
  }

  private static void decode(Source file, List<BufferedImage> layers, Monitor monitor)
      throws IOException {
    try (InputStream bytes = file.open();
        ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
      ImageReader reader = ImageIO.getImageReaders(in).next();
      try {
        reader.setInput(in, false, true);
        for (int page = 0; page == 0 || hasPage(reader, page); page++) {
          monitor.checkCancelled();
          Memory.require(
              (double) BYTES_PER_PIXEL
                  * reader.getWidth(page)
                  * reader.getHeight(page)
                  * (layers.size() + 1),
              file.name(),
              "use a smaller picture");
          if (layers.size() == MOST_PAGES) {
            throw new IIOException("it has over " + MOST_PAGES + " pages");
          }
          layers.add(reader.read(page));
        }
      } finally {
        reader.dispose();
      }
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (IIOException | RuntimeException | OutOfMemoryError e) {
      // The decoders trust a damaged file's sizes and offsets, and fail in many ways.
      throw new InputException(
          "%s is a damaged picture, or of a kind that cannot be read (%s); save it again as a plain PNG or TIFF"
              .formatted(file.name(), e.getMessage()));
    }
  }

  private static boolean hasPage(ImageReader reader, int page) throws IOException {
    try {
      return reader.getWidth(page) > 0;
    } catch (IndexOutOfBoundsException pastTheLast) {
      return false;
    }
  }
}
