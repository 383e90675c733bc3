package org.thalweg.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @Property(seed = "1")
  void everyFiniteNumberReadsBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(bits);
    if (Double.isFinite(value)) {
      assertEquals(value, Numbers.parse(Numbers.format(value)), 0);
    }
  }

  @Property(seed = "2")
  void aShortDecimalIsWrittenAsItIs(@ForAll int digits, @ForAll @IntRange(max = 12) int places) {
    BigDecimal exact = BigDecimal.valueOf(digits, places);
    double size = Math.abs(exact.doubleValue());
    if (size == 0 || size >= 1e-3 && size < 1e7) {
      assertEquals(exact.stripTrailingZeros().toPlainString(), Numbers.format(exact.doubleValue()));
    }
  }

  @ParameterizedTest
  @CsvSource({"1.5D2,150", "-.5,-0.5", "+3.,3", "1e-3,0.001"})
  void readsFortranAndShortForms(String text, double value) {
    assertEquals(value, Numbers.parse(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1f", "0x10", "Infinity", "1e999", "1,5", "1 2", "."})
  void refusesWhatOnlyJavaWouldTake(String text) {
    assertTrue(Double.isNaN(Numbers.parse(text)));
  }
}
