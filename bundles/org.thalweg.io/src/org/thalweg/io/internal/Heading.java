package org.thalweg.io.internal;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A column's name, taken apart: {@code Top depth (ft TVDSS)} has the stem "topdepth", the qualifier
 * "tvdss" and the unit ft.
 */
record Heading(String stem, String qualifier, Optional<Heading.Unit> unit) {
  private static final Pattern JOINED =
      Pattern.compile("(m|ft)(bgl|bgs|asl|amsl|bsl|aod|od|nap|rl|md|tvd|tvdss|ss|kb|rkb|brt)");

  /** A unit of length. */
  enum Unit {
    M(1, "m|meters?|metres?|metros?"),
    FT(0.3048, "ft|feet|foot|usft|ftus"),
    CM(0.01, "cm"),
    KM(1000, "km");

    final double metres;
    private final Pattern words;

    Unit(double metres, String words) {
      this.metres = metres;
      this.words = Pattern.compile(words);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Heading of(String name) {
    String[] parts =
        Normalizer.normalize(name, Normalizer.Form.NFKD)
            .replaceAll("\\p{M}", "")
            .replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu})", " ")
            .toLowerCase(Locale.ROOT)
            .split("[(\\[{,/]|\\sin\\s", 2);
    StringBuilder[] kept = {new StringBuilder(), new StringBuilder()};
    Optional<Unit> unit = Optional.empty();
    for (int part = 0; part < parts.length; part++) {
      for (String word : parts[part].replace(".", part == 0 ? " " : "").split("[^\\p{L}\\p{N}]+")) {
        Matcher joined = JOINED.matcher(word);
        String start = joined.matches() ? joined.group(1) : word;
        Optional<Unit> named =
            kept[0].isEmpty()
                ? Optional.empty()
                : Stream.of(Unit.values())
                    .filter(any -> any.words.matcher(start).matches())
                    .findFirst();
        unit = unit.isPresent() ? unit : named;
        kept[part].append(named.isPresent() ? word.substring(start.length()) : word);
      }
    }
    return new Heading(kept[0].toString(), kept[1].toString(), unit);
  }

  boolean is(Pattern name) {
    return name.matcher(stem).matches();
  }

  /** Whether the stem or the qualifier holds this. */
  boolean says(Pattern word) {
    return word.matcher(stem).find() || word.matcher(qualifier).find();
  }
}
