package org.thalweg.report;

import java.util.List;
import org.thalweg.core.InputException;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.data.Grid;

/** Any sections as a document, such as those that an operation returns. */
public record SectionReport(String title, String kind, String summary, List<Section> sections)
    implements Document {
  public SectionReport {
    sections = List.copyOf(sections);
  }

  /** Throws {@link InputException}, since the sections need not share a grid. */
  @Override
  public Grid maps() {
    throw new InputException(title + " has no grid to write; give a name in .html or .json");
  }
}
