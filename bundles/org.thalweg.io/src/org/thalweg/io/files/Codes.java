package org.thalweg.io.files;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.core.InputException;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Property;
import org.thalweg.io.Source;

/**
 * The option {@code #codes=shale:0,sand:1}: the number that each name, or each other number, stands
 * for.
 */
public record Codes(Map<String, Double> byName) {
  public static final String KEY = "codes";

  public static Optional<Codes> of(Source source) {
    return source
        .options()
        .find(KEY)
        .map(
            text -> {
              Map<String, Double> byName = new HashMap<>();
              for (String entry : text.split(",")) {
                int colon = entry.lastIndexOf(':');
                double code = Numbers.parse(entry.substring(colon + 1));
                if (colon < 1 || Double.isNaN(code)) {
                  throw new InputException(
                      "#codes: '"
                          + entry
                          + "' will not do; give a name, a colon and a number, as in"
                          + " shale:0,sand:1");
                }
                byName.put(plain(entry.substring(0, colon)), code);
              }
              return new Codes(byName);
            });
  }

  /** Case and spacing tell no names apart. */
  public static String plain(String name) {
    return name.replaceAll("[\\h,#]+", " ").strip().toLowerCase(Locale.ROOT);
  }

  /** Numbers that are not listed stay as they are. */
  Property recode(Property column) {
    Map<Double, Double> byNumber = new HashMap<>();
    byName.forEach((name, code) -> byNumber.put(Numbers.parse(name), code));
    if (byNumber.containsKey(Double.NaN)) {
      throw new InputException(
          "#codes lists names, but the file has no column of names; leave it out");
    }
    Property.Builder recoded = new Property.Builder(column.name());
    IntStream.range(0, column.size())
        .mapToDouble(column::value)
        .forEach(value -> recoded.add(byNumber.getOrDefault(value, value)));
    return recoded.build();
  }
}
