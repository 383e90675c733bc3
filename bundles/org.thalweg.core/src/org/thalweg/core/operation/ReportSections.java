package org.thalweg.core.operation;

import java.util.List;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Verdict;

/** A report as data. Fronts show it, and write it as a page or as JSON. */
public interface ReportSections {
  String title();

  /** What was found, in one line. */
  String summary();

  List<Section> sections();

  default List<Verdict> verdicts() {
    return sections().stream().flatMap(section -> section.all(Verdict.class).stream()).toList();
  }

  static ReportSections of(String title, String summary, List<Section> sections) {
    record Plain(String title, String summary, List<Section> sections) implements ReportSections {}
    return new Plain(title, summary, List.copyOf(sections));
  }
}
