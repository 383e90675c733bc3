package org.thalweg.report;

import java.util.List;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Verdict;
import org.thalweg.core.data.Grid;
import org.thalweg.report.render.Html;
import org.thalweg.report.render.Json;

/** Sections under a title, which can be shown, or written as a page, as JSON or as maps. */
public interface Document {
  String title();

  /** What it is, as in "Thalweg report". */
  String kind();

  /** In one line. */
  String summary();

  /** The line under the title. */
  default String subtitle() {
    return summary();
  }

  List<Section> sections();

  /** What a grid file gets. */
  Grid maps();

  default List<Verdict> verdicts() {
    return sections().stream().flatMap(section -> section.all(Verdict.class).stream()).toList();
  }

  default String html(Monitor monitor) {
    return Html.page(title(), kind(), subtitle(), sections(), monitor);
  }

  default String json() {
    return Json.of(sections());
  }
}
