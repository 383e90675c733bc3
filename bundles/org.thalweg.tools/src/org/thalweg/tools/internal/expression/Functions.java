package org.thalweg.tools.internal.expression;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** The functions that an expression may call. They are all that it can do, besides arithmetic. */
final class Functions {
  /**
   * One function.
   *
   * @param usage how it is called, for messages
   * @param takes which numbers of arguments it allows
   */
  record Definition(
      String usage,
      IntPredicate takes,
      Function<IntToDoubleFunction[], IntToDoubleFunction> compiler) {}

  static final SortedMap<String, Definition> ALL = all();

  private Functions() {}

  private static SortedMap<String, Definition> all() {
    SortedMap<String, Definition> all = new TreeMap<>();
    BiConsumer<String, DoubleUnaryOperator> unary =
        (name, function) ->
            all.put(
                name,
                new Definition(
                    name + "(x)",
                    count -> count == 1,
                    terms -> row -> function.applyAsDouble(terms[0].applyAsDouble(row))));
    unary.accept("abs", Math::abs);
    unary.accept("sqrt", Math::sqrt);
    unary.accept("exp", StrictMath::exp);
    unary.accept("ln", StrictMath::log);
    unary.accept("log10", StrictMath::log10);
    unary.accept("floor", Math::floor);
    unary.accept("ceil", Math::ceil);
    unary.accept("round", value -> Math.copySign(Math.floor(Math.abs(value) + 0.5), value));
    unary.accept("sin", degrees -> StrictMath.sin(Math.toRadians(degrees)));
    unary.accept("cos", degrees -> StrictMath.cos(Math.toRadians(degrees)));
    unary.accept("tan", degrees -> StrictMath.tan(Math.toRadians(degrees)));
    unary.accept("missing", value -> Double.isNaN(value) ? 1 : 0);
    all.put(
        "min",
        new Definition("min(x, y, ...)", count -> count >= 2, terms -> folded(terms, Math::min)));
    all.put(
        "max",
        new Definition("max(x, y, ...)", count -> count >= 2, terms -> folded(terms, Math::max)));
    all.put(
        "atan2",
        new Definition(
            "atan2(y, x)",
            count -> count == 2,
            terms -> folded(terms, (y, x) -> Math.toDegrees(StrictMath.atan2(y, x)))));
    all.put(
        "if",
        new Definition(
            "if(condition, then, otherwise)",
            count -> count == 3,
            terms ->
                row -> {
                  double condition = terms[0].applyAsDouble(row);
                  return Double.isNaN(condition)
                      ? condition
                      : terms[condition != 0 ? 1 : 2].applyAsDouble(row);
                }));
    all.put(
        "recode",
        new Definition(
            "recode(x, old, new, old, new, ...)",
            count -> count >= 3 && count % 2 == 1,
            terms -> row -> recoded(terms, row)));
    all.put(
        "classify",
        new Definition(
            "classify(x, cutoff, cutoff, ...)",
            count -> count >= 2,
            terms -> row -> classified(terms, row)));
    return Collections.unmodifiableSortedMap(all);
  }

  static IntToDoubleFunction folded(IntToDoubleFunction[] terms, DoubleBinaryOperator operator) {
    return Stream.of(terms)
        .reduce(
            (left, right) ->
                row -> operator.applyAsDouble(left.applyAsDouble(row), right.applyAsDouble(row)))
        .orElseThrow();
  }

  private static double recoded(IntToDoubleFunction[] terms, int row) {
    double value = terms[0].applyAsDouble(row);
    for (int old = 1; old < terms.length; old += 2) {
      if (value == terms[old].applyAsDouble(row)) {
        return terms[old + 1].applyAsDouble(row);
      }
    }
    return value;
  }

  /** The number of cut-offs that the value reaches. */
  private static double classified(IntToDoubleFunction[] terms, int row) {
    double value = terms[0].applyAsDouble(row);
    double reached = 0;
    for (int cutoff = 1; cutoff < terms.length; cutoff++) {
      double limit = terms[cutoff].applyAsDouble(row);
      reached += value >= limit ? 1 : value < limit ? 0 : Double.NaN;
    }
    return reached;
  }
}
