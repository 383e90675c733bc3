package org.thalweg.core.operation;

/**
 * An operation whose names are stated once, in its constructor. Register it with {@code service =
 * Operation.class}.
 */
public abstract class NamedOperation implements Operation {
  private final String id;
  private final String label;
  private final String family;
  private final String summary;

  /** See {@link Operation} for the meaning of each. */
  protected NamedOperation(String id, String label, String family, String summary) {
    this.id = id;
    this.label = label;
    this.family = family;
    this.summary = summary;
  }

  @Override
  public final String id() {
    return id;
  }

  @Override
  public final String label() {
    return label;
  }

  @Override
  public final String family() {
    return family;
  }

  @Override
  public final String summary() {
    return summary;
  }
}
