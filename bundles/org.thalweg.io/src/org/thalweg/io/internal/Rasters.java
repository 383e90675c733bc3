package org.thalweg.io.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;

/** What the readers of surfaces share. */
final class Rasters {
  private Rasters() {}

  /** The shortest decimal that a single-precision number stands for; any other number as it is. */
  static double shortest(double value) {
    if ((float) value != value || !Double.isFinite(value)) {
      return value;
    }
    double seven = Numbers.round(value, 7);
    return (float) seven == value ? seven : Numbers.round(value, 9);
  }

  /** Room for the nodes of a surface. Throws {@link InputException} for counts that cannot be. */
  static GridSize size(double columns, double rows, String source) {
    GridSize size =
        GslibHeader.stated(source, () -> GslibHeader.size(new double[] {columns, rows}));
    Memory.require(16.0 * size.cells(), source, "use a smaller surface");
    return size;
  }

  /**
   * A cell round each node.
   *
   * @param place x and y of the first node, the steps along i and j, and the degrees anticlockwise
   * @param values with i fastest; those from 1e29 up are missing
   */
  static Grid surface(GridSize size, double[] place, double[] values, String source) {
    boolean flipped = place[3] < 0;
    double angle = Math.toRadians(place[4]);
    double back = flipped ? (size.ny() - 1) * place[3] : 0;
    GridGeometry grid =
        GslibHeader.stated(
            source,
            () ->
                new GridGeometry(
                    size,
                    new Vector3(
                        place[0] - back * StrictMath.sin(angle),
                        place[1] + back * StrictMath.cos(angle),
                        0),
                    new Vector3(
                        size.nx() == 1 ? 1 : place[2],
                        size.ny() == 1 ? 1 : Math.abs(place[3]),
                        1)));
    double[] own = new double[values.length];
    Arrays.setAll(
        own,
        node -> {
          double value =
              values[
                  flipped
                      ? size.index(
                          size.coordinate(node, 0), size.ny() - 1 - size.coordinate(node, 1), 0)
                      : node];
          return Math.abs(value) < 1e29 ? value : Double.NaN;
        });
    Property column = Property.of("value", own);
    if (place[4] % 360 == 0) {
      return new Grid(grid, List.of(column));
    }
    return GslibHeader.stated(source, () -> Frame.of(grid, -place[4]).grid(List.of(column)));
  }

  /** So many numbers in free format. */
  static double[] numbers(NumberScanner scanner, int count, String source) throws IOException {
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      if (!scanner.next()) {
        throw new InputException(
            "%s ends after %s of %s numbers; copy it again".formatted(source, i, count));
      }
      values[i] = scanner.value();
    }
    return values;
  }

  static void requireEnd(NumberScanner scanner, String source) throws IOException {
    if (scanner.next()) {
      throw new InputException(
          "%s: line %s has more values than its header's counts; export it again"
              .formatted(source, scanner.line()));
    }
  }
}
