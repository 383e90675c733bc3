package org.thalweg.core.analysis;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.thalweg.core.data.Property;

/**
 * A part of a report under one heading. All its texts are plain: none is ever read as markup.
 *
 * @param lead a sentence or two on how to read it
 * @param parts a section with nothing to show gets no heading
 */
public record Section(String title, String lead, List<Part> parts) {
  /**
   * A {@link Verdict}, {@link Figure}, {@link Table}, {@link Chart} or {@link GridView}, or one of
   * the records here. More may be added. Only Thalweg implements this.
   */
  public interface Part {}

  /** Text whose lines and spaces are kept, such as a job. */
  public record Listing(String text) implements Part {}

  /**
   * A member of the JSON that readers are not shown.
   *
   * @param value a String, a Number or a Boolean, an array of doubles, an Optional that is null if
   *     empty, or a List or a Map of such values
   */
  public record Member(String id, Object value) implements Part {}

  /** A property on the ensemble's grid, which is written when the report goes to a grid file. */
  public record Output(Property values) implements Part {}

  public Section {
    parts = List.copyOf(parts);
  }

  public Section(String title, String lead, Part... parts) {
    this(title, lead, List.of(parts));
  }

  public Section with(Collection<? extends Part> more) {
    return new Section(title, lead, Stream.<Part>concat(parts.stream(), more.stream()).toList());
  }

  /** The parts of one kind, in order. */
  public <T extends Part> List<T> all(Class<T> kind) {
    return parts.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
