package org.thalweg.core.operation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.analysis.Table;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.parameter.Arguments;

/** What an operation gave, by output. Immutable. */
public final class Results {
  private record Entry(Output<?> output, Object value) {}

  private final List<Entry> entries;
  private final Optional<Arguments> resolved;

  private Results(List<Entry> entries, Optional<Arguments> resolved) {
    this.entries = entries;
    this.resolved = resolved;
  }

  public static <T> Results of(Output<T> output, T value) {
    return new Results(List.of(), Optional.empty()).with(output, value);
  }

  public <T> Results with(Output<T> output, T value) {
    List<Entry> more = new ArrayList<>(entries);
    more.removeIf(
        entry -> entry.output.key().equals(output.key()) && entry.output.kind() == output.kind());
    more.add(new Entry(output, Objects.requireNonNull(value)));
    return new Results(more, resolved);
  }

  /**
   * States the arguments with the defaults that the operation derived filled in. Forms show those,
   * and a job that repeats the run is recorded beside the first file.
   */
  public Results resolvedAs(Arguments arguments) {
    return new Results(entries, Optional.of(arguments));
  }

  /** See {@link #resolvedAs}. */
  public Optional<Arguments> arguments() {
    return resolved;
  }

  public <T> Optional<T> find(Output<T> output) {
    return entries.stream()
        .filter(
            entry ->
                entry.output.key().equals(output.key()) && entry.output.kind() == output.kind())
        .findFirst()
        .map(entry -> output.type().cast(entry.value));
  }

  /** Throws {@link NoSuchElementException} if there is no such result, as do the methods below. */
  public <T> T get(Output<T> output) {
    return find(output).orElseThrow(() -> missing(output.kind(), " '" + output.key() + "'"));
  }

  /** The first dataset. That of a simulation has a column for each realization. */
  public Dataset dataset() {
    return first(Output.DATASET);
  }

  /** The dataset of one output, such as "diagnostics". */
  public Dataset dataset(String key) {
    return get(Output.dataset(key, key, ""));
  }

  public Ensemble ensemble() {
    return first(Output.ENSEMBLE);
  }

  public Table table() {
    return first(Output.TABLE);
  }

  public ReportSections report() {
    return first(Output.REPORT);
  }

  /** The bytes of the first file, such as a picture. */
  public byte[] file() {
    return first(Output.file(Output.OUT, "", "", ""));
  }

  private <T> T first(Output<T> like) {
    return entries.stream()
        .filter(entry -> entry.output.kind() == like.kind())
        .findFirst()
        .map(entry -> like.type().cast(entry.value))
        .orElseThrow(() -> missing(like.kind(), ""));
  }

  private NoSuchElementException missing(Output.Kind kind, String key) {
    return new NoSuchElementException(
        "the operation gave no %s%s, only %s"
            .formatted(
                name(kind),
                key,
                entries.stream()
                    .map(
                        entry ->
                            "the " + name(entry.output.kind()) + " '" + entry.output.key() + "'")
                    .collect(Collectors.joining(", "))));
  }

  private static String name(Output.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
