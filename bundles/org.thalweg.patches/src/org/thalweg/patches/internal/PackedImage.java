package org.thalweg.patches.internal;

import static org.thalweg.core.parameter.CommonParameters.TRAINING_IMAGE;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.threads.Cores;

/**
 * A training image at one scale, as bit planes. A byte holds eight samples along y, and the bytes
 * of samples along x lie side by side, so one load reads a whole block of a patch at any position.
 * A position is the cell of the image under a patch's anchor.
 */
final class PackedImage {
  static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** The lowest bit of each byte. */
  static final long LOW_BITS = 0x0101010101010101L;

  final SourceImage source;

  /** Of all channels. An image with holes has one more, for them. */
  final int planes;

  final byte[] bits;

  /** By block and plane, where a patch's words lie from its address. */
  final int[] wordOffsets;

  /** By axis, the first and the last position, and the step between positions. */
  final int[] first = new int[3];

  final int[] last = new int[3];
  final int[] step = new int[3];

  private final Window window;

  /** By axis and cell, what it adds to an address. */
  private final int[][] addresses = new int[3][];

  private final int row;

  /**
   * Packs the channels.
   *
   * @param blurred by channel, at every step-th cell; then the holes, if there are any
   */
  PackedImage(
      SourceImage source,
      Window window,
      Offset spacing,
      Offset step,
      List<byte[]> blurred,
      List<Quantizer> quantizers) {
    this.source = source;
    this.window = window;
    planes = quantizers.stream().mapToInt(Quantizer::planes).sum();
    Offset kept = Offset.of(axis -> (source.size.along(axis) - 1) / step.along(axis) + 1);
    Offset apart = Offset.of(axis -> spacing.along(axis) / step.along(axis));
    int lane = (kept.x() - 1) / apart.x() + 1;
    row = lane * apart.x();
    int stored = planes + blurred.size() - quantizers.size();
    double bytes = (double) row * stored * kept.y() * kept.z() + Long.BYTES;
    if (bytes > Integer.MAX_VALUE - Long.BYTES) {
      throw new InputException(
          TRAINING_IMAGE.key(), "a " + source.size + " image is too large to be packed; crop it");
    }
    bits = new byte[(int) bytes];
    int[] strides = {0, row * stored, row * stored * kept.y()};
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      this.step[axis] = step.along(axis);
      first[axis] = window.anchor.along(axis) * spacing.along(axis);
      last[axis] =
          first[axis]
              + (kept.along(axis) - 1 - (window.size.along(axis) - 1) * apart.along(axis))
                  * step.along(axis);
      addresses[axis] =
          IntStream.range(0, source.size.along(axis))
              .map(
                  cell ->
                      Math.min(
                          kept.along(along) - 1,
                          (cell + step.along(along) / 2) / step.along(along)))
              .map(at -> along == 0 ? at % apart.x() * lane + at / apart.x() : at * strides[along])
              .toArray();
    }
    wordOffsets = new int[window.blocks.size() * planes];
    for (int word = 0; word < wordOffsets.length; word++) {
      Offset block = window.blocks.get(word / planes);
      wordOffsets[word] =
          block.x()
              + block.y() * apart.y() * strides[1]
              + block.z() * apart.z() * strides[2]
              + word % planes * row;
    }
    List<Quantizer> all = new ArrayList<>(quantizers);
    all.add(new Quantizer(0, 255, 1, 1));
    Cores.forEach(
        kept.z(),
        z -> {
          int plane = 0;
          for (int channel = 0; channel < blurred.size(); channel++) {
            pack(
                blurred.get(channel),
                all.get(channel),
                z * strides[2] + plane * row,
                z * kept.x() * kept.y(),
                kept,
                apart,
                strides[1]);
            plane += all.get(channel).planes();
          }
        });
  }

  /**
   * One layer of one channel. A byte is the one a spacing further along y, shifted, with a new
   * first bit.
   */
  private void pack(
      byte[] blurred,
      Quantizer quantizer,
      int to,
      int from,
      Offset kept,
      Offset apart,
      int rowStride) {
    byte[] table = new byte[256];
    IntStream.range(0, table.length).forEach(value -> table[value] = (byte) quantizer.level(value));
    byte[] levels = new byte[row];
    for (int y = kept.y() - 1; y >= 0; y--) {
      for (int x = 0; x < kept.x(); x++) {
        levels[addresses[0][x * step[0]]] = table[blurred[from + y * kept.x() + x] & 0xff];
      }
      int further = y + apart.y() < kept.y() ? apart.y() * rowStride : 0;
      for (int plane = 0; plane < quantizer.planes(); plane++) {
        int start = to + y * rowStride + plane * row;
        for (int x = 0; x < row; x++) {
          bits[start + x] = (byte) (bits[start + further + x] << 1 | (plane - levels[x]) >>> 31);
        }
      }
    }
  }

  /** The nearest position along an axis. */
  int nearest(int axis, int cell) {
    int inside = Math.max(first[axis], Math.min(last[axis], cell));
    return step[axis] == 1 ? inside : (inside + step[axis] / 2) / step[axis] * step[axis];
  }

  /** Of the patch at a position. */
  int address(int x, int y, int z) {
    return cellAddress(x - first[0], y - first[1], z - first[2]);
  }

  int cellAddress(int x, int y, int z) {
    return addresses[0][x] + addresses[1][y] + addresses[2][z];
  }

  /** A word of the patch at an address, by block and plane. */
  long word(int address, int word) {
    return (long) WORDS.get(bits, address + wordOffsets[word]);
  }

  /** The level of a channel at one cell. */
  int level(int cellAddress, int firstPlane, int count) {
    int level = 0;
    for (int plane = firstPlane; plane < firstPlane + count; plane++) {
      level += bits[cellAddress + plane * row] & 1;
    }
    return level;
  }

  /** Writes the levels of a channel in the order of the window's samples. */
  void levels(int address, int firstPlane, int count, byte[] levels) {
    Arrays.fill(levels, (byte) 0);
    for (int block = 0; block < window.masks.length; block++) {
      for (int plane = firstPlane; plane < firstPlane + count; plane++) {
        long word = word(address, block * planes + plane);
        for (int y = 0; y < Window.SIDE; y++) {
          int at = block * Window.BLOCK + y * Window.SIDE;
          WORDS.set(levels, at, (long) WORDS.get(levels, at) + (word >>> y & LOW_BITS));
        }
      }
    }
  }

  /** How many samples of a patch lie in holes. */
  int holes(int address) {
    int count = 0;
    for (int block = 0; !source.holes.isEmpty() && block < window.masks.length; block++) {
      count +=
          Long.bitCount(
              window.masks[block]
                  & (long) WORDS.get(bits, address + wordOffsets[block * planes] + planes * row));
    }
    return count;
  }
}
