package org.thalweg.objects.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.RandomStream;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.parameter.ValueType;

/** The bodies of one kind and one set of traits: {@code lobes share=0.2 length=40..60}. */
record Family(Kind kind, Map<Trait, Spread> traits) {
  private static final int MOST = 20;

  /**
   * The shapes, each with its traits' usual values, in cells. A channel's bends follow from its
   * width.
   */
  enum Kind {
    CHANNELS("share=0.28 azimuth=82..98 size=0.9..1.1 width=8 thickness=4 levee-width=0 splays=0"),
    ELLIPSOIDS("share=0.2 azimuth=90~8 dip=0 size=0.7..1.3 length=28 width=12 thickness=5"),
    LOBES("share=0.25 azimuth=90~12 dip=0 size=0.7..1.3 length=44 width=22 thickness=4"),
    CRESCENTS("share=0.25 azimuth=90~6 dip=0 size=0.8..1.2 length=16 width=28 thickness=8"),
    FRACTURES("share=0.04 azimuth=70~4 dip=90 length=60~30");

    private final String usual;

    Kind(String usual) {
      this.usual = usual;
    }

    Map<Trait, Spread> usual(Vector3 cell) {
      return new Family(this, traitsIn(Stream.of(usual.split(" ")))).scaled(cell).traits();
    }

    boolean has(Trait trait) {
      return trait == Trait.CODE
          || usual(Vector3.ONE).containsKey(trait)
          || this == CHANNELS && (trait == Trait.WAVELENGTH || trait == Trait.AMPLITUDE);
    }
  }

  /** A list in a job file arrives between commas. */
  static List<Family> parseAll(String text) {
    List<Family> all =
        Stream.of(text.replaceAll("\\s*(=|~|\\.\\.)\\s*", "$1").split("\\s*[;,]\\s*"))
            .map(Family::parse)
            .toList();
    if (all.isEmpty() || all.size() > MOST) {
      throw new InputException("give 1 to " + MOST + " kinds of bodies");
    }
    return all;
  }

  private static Family parse(String text) {
    String[] words = text.split("\\s+");
    Family family =
        new Family(
            ValueType.choice(Kind.class).parse(words[0]), traitsIn(Stream.of(words).skip(1)));
    for (Trait trait : family.traits.keySet()) {
      if (!family.kind.has(trait)) {
        throw new InputException(
            "%s have no %s; choose from %s"
                .formatted(
                    words[0], trait, Stream.of(Trait.values()).filter(family.kind::has).toList()));
      }
    }
    return family;
  }

  private static Map<Trait, Spread> traitsIn(Stream<String> words) {
    Map<Trait, Spread> traits = new EnumMap<>(Trait.class);
    words.forEach(
        word -> {
          String[] parts = word.split("=", 2);
          Trait trait = ValueType.choice(Trait.class).parse(parts[0]);
          if (traits.put(trait, trait.parse(parts.length == 2 ? parts[1] : "")) != null) {
            throw new InputException(
                trait + " is given twice; put a semicolon before each kind of bodies");
          }
        });
    return traits;
  }

  /** From cells to the units of the cell size. */
  Family scaled(Vector3 cell) {
    Map<Trait, Spread> scaled = new EnumMap<>(Trait.class);
    traits.forEach((trait, spread) -> scaled.put(trait, spread.times(trait.unit(cell))));
    return new Family(kind, scaled);
  }

  /** With so many degrees added to its azimuth, if it states one. */
  Family turned(double degrees) {
    Map<Trait, Spread> all = new EnumMap<>(Trait.class);
    all.putAll(traits);
    all.computeIfPresent(
        Trait.AZIMUTH,
        (key, own) ->
            new Spread(
                own.first() + degrees, own.second() + (own.even() ? degrees : 0), own.even()));
    return new Family(kind, all);
  }

  Spread get(Trait trait) {
    return traits.getOrDefault(trait, Spread.of(trait == Trait.SIZE ? 1 : 0));
  }

  double draw(Trait trait, RandomStream random) {
    return get(trait).draw(trait.angle(), random);
  }

  @Override
  public String toString() {
    return ValueType.choice(Kind.class).format(kind)
        + traits.entrySet().stream()
            .map(entry -> " " + entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining());
  }
}
