package org.thalweg.structure;

import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Property;

/** How the values within a cell become one. Codes always take the one with the most weight. */
public enum Mean {
  ARITHMETIC,
  GEOMETRIC,
  HARMONIC;

  /** Gathers weighted values. Missing ones are passed over. */
  public final class Sum {
    private final boolean codes;
    private final Map<Double, Double> weights = new TreeMap<>();
    private double sum;
    private double total;

    private Sum(boolean codes) {
      this.codes = codes;
    }

    /** Throws {@link InputException} for a negative value, unless the mean is arithmetic. */
    public void add(double value, double weight) {
      if (Double.isNaN(value) || !(weight > 0)) {
        return;
      }
      total += weight;
      if (codes) {
        weights.merge(value, weight, Double::sum);
      } else if (Mean.this == ARITHMETIC) {
        sum += weight * value;
      } else if (value < 0) {
        throw new InputException(
            "%s has no %s mean; take the arithmetic one"
                .formatted(Numbers.format(value), name().toLowerCase(Locale.ROOT)));
      } else {
        sum += weight * (Mean.this == GEOMETRIC ? StrictMath.log(value) : 1 / value);
      }
    }

    /** NaN if nothing was added. Of codes with equal weights, the lowest. */
    public double value() {
      if (total == 0) {
        return Double.NaN;
      } else if (codes) {
        return Collections.max(weights.entrySet(), Map.Entry.comparingByValue()).getKey();
      }
      return Numbers.round(
          Mean.this == ARITHMETIC
              ? sum / total
              : Mean.this == GEOMETRIC ? StrictMath.exp(sum / total) : total / sum,
          12);
    }
  }

  public Sum of(Property column) {
    return new Sum(column.isCategorical());
  }
}
