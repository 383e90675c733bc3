package org.thalweg.filtersim.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/**
 * An image's facies as bits. Each cell has a word per binary digit of the facies, which holds the
 * block of nodes that starts there. A few blocks cover a template, so a pattern is read from its
 * address in a few loads. They interleave, so that each is an even sample of it. The address is its
 * place, unless {@link #only} has set the patterns side by side.
 */
final class PackedImage {
  final int digits;

  /** Whether the patterns of a bin have addresses that follow each other. */
  final boolean sideBySide;

  /** By cell and digit. */
  final long[] words;

  /** From a pattern's centre to the first cell of each of its blocks. */
  final int[] blockSteps;

  /** For each node of the template, 64 times its block plus its bit. */
  final int[] bitOfNode;

  /** By block, the bits that are nodes of the template. */
  private final long[] masks;

  PackedImage(Image image, Box box) {
    digits = digits(image.classCount);
    sideBySide = false;
    GridSize size = box.size();
    GridSize block = bestBlock(size);
    GridSize blocks = blocks(size, block);
    int[] steps = box.steps(image.size);
    blockSteps = new int[blocks.cells()];
    bitOfNode = new int[steps.length];
    masks = new long[blockSteps.length];
    for (int node = 0; node < steps.length; node++) {
      int x = size.coordinate(node, 0);
      int y = size.coordinate(node, 1);
      int z = size.coordinate(node, 2);
      int number = blocks.index(x % blocks.nx(), y % blocks.ny(), z % blocks.nz());
      int bit = block.index(x / blocks.nx(), y / blocks.ny(), z / blocks.nz());
      bitOfNode[node] = Long.SIZE * number + bit;
      masks[number] |= 1L << bit;
      if (bit == 0) {
        blockSteps[number] = steps[node];
      }
    }
    words = new long[image.classes.length * digits];
    for (int digit = 0; digit < digits; digit++) {
      for (int cell = 0; cell < image.classes.length; cell++) {
        words[cell * digits + digit] = image.classes[cell] >> digit & 1;
      }
    }
    Offset spacing = box.spacing().times(new Offset(blocks.nx(), blocks.ny(), blocks.nz()));
    gather(block.nx(), 1, spacing.x());
    gather(block.ny(), block.nx(), image.size.index(0, spacing.y(), 0));
    gather(block.nz(), block.nx() * block.ny(), image.size.index(0, 0, spacing.z()));
  }

  /**
   * Holds just the patterns at these places, whose addresses are then their numbers in that list.
   */
  private PackedImage(PackedImage whole, int[] places) {
    digits = whole.digits;
    sideBySide = true;
    bitOfNode = whole.bitOfNode;
    masks = whole.masks;
    blockSteps = IntStream.range(0, masks.length).map(block -> block * places.length).toArray();
    words = new long[masks.length * places.length * digits];
    // In the image's order, in which it is read far more quickly.
    long[] sorted = new long[places.length];
    Arrays.setAll(sorted, i -> (long) places[i] << Integer.SIZE | i);
    Arrays.sort(sorted);
    for (int block = 0; block < masks.length; block++) {
      for (long entry : sorted) {
        int from = ((int) (entry >> Integer.SIZE) + whole.blockSteps[block]) * digits;
        for (int digit = 0; digit < digits; digit++) {
          words[(blockSteps[block] + (int) entry) * digits + digit] = whole.words[from + digit];
        }
      }
    }
  }

  PackedImage only(int[] places) {
    return new PackedImage(this, places);
  }

  static int digits(int classes) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(classes - 1);
  }

  /**
   * Joins to each word those that follow along an axis. Bits from past an edge are never compared.
   */
  private void gather(int count, int bits, int cells) {
    long mask = count * bits == Long.SIZE ? -1 : (1L << count * bits) - 1;
    for (int i = words.length - 1 - cells * digits; count > 1 && i >= 0; i--) {
      words[i] |= words[i + cells * digits] << bits & mask;
    }
  }

  private static GridSize bestBlock(GridSize size) {
    GridSize best = new GridSize(1, 1, 1);
    for (int nx = 1; nx <= Math.min(size.nx(), Long.SIZE); nx++) {
      for (int ny = 1; ny <= Math.min(size.ny(), Long.SIZE / nx); ny++) {
        GridSize block = new GridSize(nx, ny, Math.min(size.nz(), Long.SIZE / (nx * ny)));
        best = blocks(size, block).cells() < blocks(size, best).cells() ? block : best;
      }
    }
    return best;
  }

  private static GridSize blocks(GridSize size, GridSize block) {
    return new GridSize(
        (size.nx() - 1) / block.nx() + 1,
        (size.ny() - 1) / block.ny() + 1,
        (size.nz() - 1) / block.nz() + 1);
  }

  /** Of the pattern at a place. */
  long hash(int place) {
    long hash = 0;
    for (int block = 0; block < masks.length; block++) {
      for (int digit = 0; digit < digits; digit++) {
        long word = words[(place + blockSteps[block]) * digits + digit] & masks[block];
        hash = Patterns.mix(Patterns.mix(hash, (int) word), (int) (word >>> Integer.SIZE));
      }
    }
    return hash;
  }

  /** By node, how often the patterns have a class there. */
  int[] count(int[] addresses, int[] frequencies, int kind) {
    int[] byBit = new int[masks.length * Long.SIZE];
    // Counters of all 64 bits at once: the first word has their lowest binary digits, and so on.
    long[] counters = new long[Integer.SIZE];
    for (int block = 0; block < masks.length; block++) {
      for (int i = 0; i < addresses.length; i++) {
        int first = (addresses[i] + blockSteps[block]) * digits;
        long found = masks[block];
        for (int digit = 0; digit < digits; digit++) {
          found &= words[first + digit] ^ (kind >> digit & 1) - 1L;
        }
        for (int left = frequencies[i]; left != 0; left &= left - 1) {
          add(counters, Integer.numberOfTrailingZeros(left), found);
        }
      }
      for (int digit = 0; digit < counters.length; digit++) {
        for (; counters[digit] != 0; counters[digit] &= counters[digit] - 1) {
          byBit[block * Long.SIZE + Long.numberOfTrailingZeros(counters[digit])] += 1 << digit;
        }
      }
    }
    return IntStream.of(bitOfNode).map(bit -> byBit[bit]).toArray();
  }

  private static void add(long[] counters, int lowest, long bits) {
    long carry = bits;
    // Few carries go past eight digits, so the loop's end is foreseen.
    for (int digit = lowest; digit < Byte.SIZE || carry != 0; digit++) {
      counters[digit] ^= carry;
      carry &= ~counters[digit];
    }
  }
}
