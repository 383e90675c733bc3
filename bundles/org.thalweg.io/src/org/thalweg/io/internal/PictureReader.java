package org.thalweg.io.internal;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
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
      Stream.of("89504e47", "49492a00", "4d4d002a", "49492b00", "4d4d002b", "ffd8ff")
          .map(HexFormat.of()::parseHex)
          .toList();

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
    try {
      return decode(source, monitor);
    } catch (InputException | CancellationException e) {
      throw e;
    } catch (IIOException | RuntimeException | OutOfMemoryError e) {
      // The decoders trust a damaged file's sizes and offsets, and fail in many ways.
      throw new InputException(
          "%s is a damaged picture, or of a kind that cannot be read (%s); save it again as a plain PNG or TIFF"
              .formatted(source.name(), e.getMessage()));
    }
  }

  private static Grid decode(Source source, Monitor monitor) throws IOException {
    List<BufferedImage> pictures = new ArrayList<>();
    List<TiffRaster.Layer> pages = new ArrayList<>();
    boolean drawn = source.options().has("colours") || source.options().has("colors");
    for (Source file : source.layers()) {
      List<TiffRaster.Layer> own =
          file.startsWith(new byte[] {'I'}) || file.startsWith(new byte[] {'M'})
              ? TiffRaster.layers(bytes(file))
              : List.of();
      pages.addAll(own);
      if (own.isEmpty() || drawn || TiffRaster.isPicture(pages.get(0).page())) {
        addPictures(file, own, pictures, monitor);
      }
    }
    List<GridSize> sizes =
        pictures.isEmpty()
            ? pages.stream()
                .map(layer -> new GridSize(layer.page().width(), layer.page().height(), 1))
                .toList()
            : pictures.stream()
                .map(picture -> new GridSize(picture.getWidth(), picture.getHeight(), 1))
                .toList();
    if (sizes.stream().distinct().count() > 1 || sizes.size() < source.layers().size()) {
      throw new InputException(
          source.name()
              + " has layers of different sizes or kinds, or a thumbnail among them; save it with"
              + " layers of one size");
    }
    GridSize size = new GridSize(sizes.get(0).nx(), sizes.get(0).ny(), sizes.size());
    Grid grid =
        pictures.isEmpty()
            ? TiffRaster.numbers(pages, size, source, monitor)
            : new Grid(
                GridGeometry.of(size),
                List.of(new Pixels(pictures, size, source, monitor).values()));
    Optional<Georeference> tagged =
        pages.stream()
            .findFirst()
            .flatMap(first -> Georeference.of(first.page(), source.name(), monitor));
    return (tagged.isPresent() ? tagged : Georeference.beside(source, monitor))
        .map(place -> place.place(grid, source.name()))
        .orElse(grid);
  }

  private static byte[] bytes(Source file) throws IOException {
    try (InputStream in = file.open()) {
      byte[] bytes = in.readNBytes((int) Math.min(Integer.MAX_VALUE - 8, Memory.available() / 2));
      if (in.read() >= 0) {
        throw new InputException(
            file.name()
                + " is larger than the memory can hold; cut out the part that is needed, or allow"
                + " more memory (THALWEG_MEMORY)");
      }
      return bytes;
    }
  }

  /** Those of a TIFF's pages, or without any the file's one picture. */
  private static void addPictures(
      Source file, List<TiffRaster.Layer> pages, List<BufferedImage> pictures, Monitor monitor)
      throws IOException {
    try (InputStream bytes = file.open();
        ImageInputStream in = new MemoryCacheImageInputStream(bytes)) {
      ImageReader reader =
          pages.isEmpty()
              ? ImageIO.getImageReaders(in).next()
              : ImageIO.getImageReadersByFormatName("tiff").next();
      try {
        reader.setInput(in, false, true);
        for (int i = 0; i < Math.max(1, pages.size()); i++) {
          monitor.checkCancelled();
          int page = pages.isEmpty() ? 0 : pages.get(i).page().index();
          double pixels =
              pages.isEmpty()
                  ? (double) reader.getWidth(0) * reader.getHeight(0)
                  : (double) pages.get(i).page().width() * pages.get(i).page().height();
          Memory.require(
              BYTES_PER_PIXEL * pixels * (pictures.size() + 1),
              file.name(),
              "use a smaller picture");
          Optional<BufferedImage> colours =
              pages.isEmpty()
                  ? Optional.empty()
                  : TiffRaster.colours(pages.get(i), file.name(), monitor);
          pictures.add(colours.isPresent() ? colours.get() : reader.read(page));
        }
      } finally {
        reader.dispose();
      }
    }
  }
}
