package org.thalweg.core.facies;

import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.thalweg.core.InputException;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;

/**
 * A categorical grid, such as a training image, with one facies index per cell. It may have holes.
 */
public final class FaciesImage {
  private final GridSize size;
  private final Facies facies;
  private final byte[] cells;

  /** Takes over the array. */
  public FaciesImage(GridSize size, Facies facies, byte[] cells) {
    this.size = size;
    this.facies = facies;
    this.cells = cells;
  }

  /** Throws {@link InputException} unless the input is one categorical column of a grid. */
  public static FaciesImage of(Input input) {
    GridSize size = input.grid().size();
    Property property = input.property();
    return of(size, property, Facies.of(property, input.source()));
  }

  /** Values that are not among the facies become holes. */
  public static FaciesImage of(GridSize size, Property property, Facies facies) {
    byte[] cells = new byte[size.cells()];
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] = facies.indexOf(property.value(cell));
    }
    return new FaciesImage(size, facies, cells);
  }

  public GridSize size() {
    return size;
  }

  public Facies facies() {
    return facies;
  }

  /** The facies index of a cell, or {@link Facies#UNKNOWN} in a hole. */
  public byte at(int cell) {
    return cells[cell];
  }

  /** As {@link #at(int)}, and unknown outside the image too. */
  public byte at(int x, int y, int z) {
    return size.contains(x, y, z) ? cells[size.index(x, y, z)] : Facies.UNKNOWN;
  }

  /** Of its cells. Two different codes together miss a change about once in 10^19. */
  public long checksum() {
    Checksum one = new CRC32();
    Checksum other = new CRC32C();
    one.update(cells);
    other.update(cells);
    return one.getValue() << Integer.SIZE | other.getValue();
  }

  /** Each facies' share of the cells outside holes. */
  public double[] proportions() {
    int[] counts = new int[facies.count()];
    for (byte value : cells) {
      if (value != Facies.UNKNOWN) {
        counts[value]++;
      }
    }
    double known = IntStream.of(counts).sum();
    return IntStream.of(counts).mapToDouble(count -> count / known).toArray();
  }
}
