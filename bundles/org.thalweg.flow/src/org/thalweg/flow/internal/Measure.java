package org.thalweg.flow.internal;

import java.util.Locale;

/** A figure of one realization that an ensemble can be ranked by. */
enum Measure {
  KX("kx"),
  KY("ky"),
  KZ("kz"),
  RATE("Rate (m3/day)"),
  FIRST_ARRIVAL("First arrival"),
  SWEPT("Swept"),
  DRAINED("Drained"),
  LORENZ("Lorenz"),
  CONNECTED_SAND("Connected sand");

  final String label;

  Measure(String label) {
    this.label = label;
  }

  static Measure along(int axis) {
    return values()[axis];
  }

  boolean needsWells() {
    return compareTo(KZ) > 0;
  }

  /** Its name in JSON and in the picks. */
  String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
