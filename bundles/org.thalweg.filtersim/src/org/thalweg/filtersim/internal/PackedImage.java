package org.thalweg.filtersim.internal;

import java.util.Arrays;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.geometry.Offset;

/**
 * An image's facies as bits. Each cell has a word per binary digit of the facies, which holds the
 * block of nodes that starts there. A few blocks cover a template, so a pattern is read from its
 * place in a few loads.
 */
final class PackedImage {
  private final int digits;

  /** By cell and digit. */
  private final long[] words;

  /** From a pattern's centre to the first cell of each of its blocks. */
  private final int[] blockSteps;

  /** For each node of the template, 64 times its block plus its bit. */
  private final int[] bitOfNode;

  PackedImage(Image image, Box box) {
    digits = digits(image.classCount);
    GridSize size = box.size();
    GridSize block = bestBlock(size);
    GridSize blocks = blocks(size, block);
    int[] steps = box.steps(image.size);
    blockSteps = new int[blocks.cells()];
    bitOfNode = new int[steps.length];
    for (int node = 0; node < steps.length; node++) {
      int x = size.coordinate(node, 0);
      int y = size.coordinate(node, 1);
      int z = size.coordinate(node, 2);
      int number = blocks.index(x / block.nx(), y / block.ny(), z / block.nz());
      int bit = block.index(x % block.nx(), y % block.ny(), z % block.nz());
      bitOfNode[node] = Long.SIZE * number + bit;
      if (bit == 0) {
        blockSteps[number] = steps[node];
      }
    }
    words = new long[image.classes.length * digits];
    for (int i = 0; i < words.length; i++) {
      words[i] = image.classes[i / digits] >> i % digits & 1;
    }
    Offset spacing = box.spacing();
    gather(block.nx(), 1, spacing.x());
    gather(block.ny(), block.nx(), image.size.index(0, spacing.y(), 0));
    gather(block.nz(), block.nx() * block.ny(), image.size.index(0, 0, spacing.z()));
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

  /** Counts the nodes whose facies differ. It takes weights up to 3. */
  Distance distance() {
    return new Mismatches();
  }

  private final class Mismatches implements Distance {
    private final long[] wanted = new long[blockSteps.length * digits];
    private final long[] ones = new long[blockSteps.length];
    private final long[] twos = new long[blockSteps.length];

    @Override
    public void aimAt(Event event) {
      Arrays.fill(wanted, 0);
      Arrays.fill(ones, 0);
      Arrays.fill(twos, 0);
      for (int node = 0; node < bitOfNode.length; node++) {
        if (event.weights[node] == 0) {
          continue;
        }
        int bit = bitOfNode[node];
        int block = bit / Long.SIZE;
        ones[block] |= (event.weights[node] & 1L) << bit;
        twos[block] |= (event.weights[node] >> 1 & 1L) << bit;
        for (int digit = 0; digit < digits; digit++) {
          wanted[block * digits + digit] |= (event.classes[node] >> digit & 1L) << bit;
        }
      }
    }

    @Override
    public float to(int place, float bound) {
      int most = (int) bound;
      int sum = 0;
      if (digits == 1) {
        for (int block = 0; block < blockSteps.length && sum <= most; block++) {
          sum += weighed(words[place + blockSteps[block]] ^ wanted[block], block);
        }
        return sum;
      }
      for (int block = 0; block < blockSteps.length && sum <= most; block++) {
        int first = (place + blockSteps[block]) * digits;
        long different = words[first] ^ wanted[block * digits];
        for (int digit = 1; digit < digits; digit++) {
          different |= words[first + digit] ^ wanted[block * digits + digit];
        }
        sum += weighed(different, block);
      }
      return sum;
    }

    private int weighed(long different, int block) {
      return Long.bitCount(different & ones[block]) + 2 * Long.bitCount(different & twos[block]);
    }
  }
}
