package org.thalweg.core.algorithm;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;

/**
 * One outcome of a simulation, on the model's grid.
 *
 * @param properties the result proper, which goes to {@code out}
 * @param extras further results, by the key of the output parameter that asked for them
 * @param traces what it recorded on the way; the report charts those of the first realization
 * @param lines the geometry that the result was drawn from, if any
 */
public record Realization(
    List<Property> properties,
    Map<String, List<Property>> extras,
    List<Trace> traces,
    Optional<Polylines> lines) {
  public Realization {
    properties = List.copyOf(properties);
    extras = Map.copyOf(extras);
    traces = List.copyOf(traces);
  }

  public Realization(List<Property> properties, Map<String, List<Property>> extras) {
    this(properties, extras, List.of());
  }

  public Realization(
      List<Property> properties, Map<String, List<Property>> extras, List<Trace> traces) {
    this(properties, extras, traces, Optional.empty());
  }

  public static Realization of(Property property) {
    return new Realization(List.of(property), Map.of());
  }
}
