package org.thalweg.io.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The tags of one image in a TIFF or a BigTIFF. ImageIO's plug-in knows neither BigTIFF nor GDAL's
 * tags. A damaged file throws any {@link RuntimeException}.
 *
 * @param index its place in the file, from 0
 * @param tags by number, each with its type and its bytes
 */
record TiffPage(int index, ByteBuffer file, Map<Integer, TiffPage.Field> tags) {
  static final int KIND = 254;
  static final int WIDTH = 256;
  static final int HEIGHT = 257;
  static final int BITS = 258;
  static final int COMPRESSION = 259;
  static final int PHOTOMETRIC = 262;
  static final int STRIP_OFFSETS = 273;
  static final int BANDS = 277;
  static final int STRIP_ROWS = 278;
  static final int STRIP_LENGTHS = 279;
  static final int PLANAR = 284;
  static final int PREDICTOR = 317;
  static final int TILE_WIDTH = 322;
  static final int TILE_HEIGHT = 323;
  static final int TILE_OFFSETS = 324;
  static final int TILE_LENGTHS = 325;
  static final int EXTRA_SAMPLES = 338;
  static final int SAMPLE_FORMAT = 339;
  static final int PIXEL_SCALE = 33550;
  static final int TIE_POINTS = 33922;
  static final int TRANSFORMATION = 34264;
  static final int GEO_KEYS = 34735;
  static final int GDAL_METADATA = 42112;
  static final int GDAL_NODATA = 42113;

  static final int ASCII = 2;
  static final int SHORT = 3;
  static final int LONG = 4;
  static final int DOUBLE = 12;
  private static final int FLOAT = 11;
  private static final int[] BYTES_OF_TYPE = {
    0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8
  };
  private static final int BIG = 43;
  private static final int MOST_PAGES = 100_000;

  /** A tag's values. */
  record Field(int type, ByteBuffer bytes) {
    int count() {
      return bytes.limit() / BYTES_OF_TYPE[type];
    }

    double at(int i) {
      return type == DOUBLE
          ? bytes.getDouble(8 * i)
          : type == FLOAT
              ? bytes.getFloat(4 * i)
              : unsigned(bytes, i * BYTES_OF_TYPE[type], BYTES_OF_TYPE[type]);
    }
  }

  static List<TiffPage> all(byte[] content) {
    ByteBuffer file =
        ByteBuffer.wrap(content)
            .order(content[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int word = file.getShort(2) == BIG ? 8 : 4;
    int head = word == 8 ? 8 : 2;
    List<TiffPage> pages = new ArrayList<>();
    long unread = content.length;
    for (int at = place(file, word, word); at != 0; at = place(file, at, word)) {
      Map<Integer, Field> tags = new HashMap<>();
      int entries = place(file, at, head);
      unread -= head + 12L * entries;
      if (unread < 0 || pages.size() == MOST_PAGES) {
        throw new IllegalArgumentException("its pages never end");
      }
      for (at += head; entries-- > 0; at += 4 + 2 * word) {
        int type = file.getChar(at + 2);
        long length =
            type < BYTES_OF_TYPE.length ? BYTES_OF_TYPE[type] * unsigned(file, at + 4, word) : 0;
        if (length > 0) {
          int start = length <= word ? at + 4 + word : place(file, at + 4 + word, word);
          tags.put(
              (int) file.getChar(at),
              new Field(type, file.slice(start, Math.toIntExact(length)).order(file.order())));
        }
      }
      pages.add(new TiffPage(pages.size(), file, tags));
    }
    return pages;
  }

  private static int place(ByteBuffer file, int at, int length) {
    return Math.toIntExact(unsigned(file, at, length));
  }

  static long unsigned(ByteBuffer bytes, int at, int length) {
    return switch (length) {
      case 1 -> bytes.get(at) & 0xff;
      case 2 -> bytes.getChar(at);
      case 4 -> Integer.toUnsignedLong(bytes.getInt(at));
      default -> bytes.getLong(at);
    };
  }

  boolean isBig() {
    return file.getShort(2) == BIG;
  }

  boolean has(int tag) {
    return tags.containsKey(tag);
  }

  double[] numbers(int tag) {
    Field field = tags.get(tag);
    return field == null
        ? new double[0]
        : IntStream.range(0, field.count()).mapToDouble(field::at).toArray();
  }

  int number(int tag, int absent) {
    Field field = tags.get(tag);
    return field == null ? absent : (int) field.at(0);
  }

  String text(int tag) {
    Field field = tags.get(tag);
    return field == null
        ? ""
        : StandardCharsets.UTF_8
            .decode(field.bytes().duplicate())
            .toString()
            .replace("\0", "")
            .strip();
  }

  int width() {
    return number(WIDTH, 0);
  }

  int height() {
    return number(HEIGHT, 0);
  }

  int bands() {
    return number(BANDS, 1);
  }

  boolean isOverview() {
    return (number(KIND, 0) & 1) != 0;
  }

  boolean isMask() {
    return (number(KIND, 0) & 4) != 0;
  }
}
