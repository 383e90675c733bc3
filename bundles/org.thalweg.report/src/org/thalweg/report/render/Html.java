package org.thalweg.report.render;

import static org.thalweg.report.render.Element.of;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.GridView;
import org.thalweg.core.analysis.Legend;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Table;
import org.thalweg.core.analysis.Verdict;
import org.thalweg.core.drawing.Fonts;
import org.thalweg.core.drawing.Palette;
import org.thalweg.report.picture.ChartPicture;
import org.thalweg.report.picture.GridPicture;

/** Lays sections out as one page that needs no other file and runs no script. */
public final class Html {
  private static final int WIDTH = 440;
  private static final int CHART_HEIGHT = 280;
  private static final int BLOCK_HEIGHT = 340;
  private static final int RAMP_STOPS = 8;

  /** Pixels per point, so that pictures stay sharp in print. */
  private static final int SHARPNESS = 2;

  private final Monitor monitor;

  private Html(Monitor monitor) {
    this.monitor = monitor;
  }

  /**
   * The whole page.
   *
   * @param kind stands above the title, as in "Thalweg report"
   */
  public static String page(
      String title, String kind, String subtitle, List<Section> sections, Monitor monitor) {
    if (sections.stream().anyMatch(section -> !section.all(Chart.class).isEmpty())
        && !Fonts.available()) {
      monitor.warn(
          "Java found no fonts, so the report has no charts; install fontconfig and a font");
    }
    Html html = new Html(monitor);
    Element head =
        of(
            "head",
            of("meta").set("charset", "utf-8"),
            of("meta")
                .set("name", "viewport")
                .set("content", "width=device-width, initial-scale=1"),
            of("title", title + ": " + kind),
            Element.styleSheet());
    Element body =
        of(
            "body",
            of("header", of("p", kind).set("class", "brand"), of("h1", title), of("p", subtitle)));
    sections.forEach(section -> html.section(section).ifPresent(body::add));
    return of("html", head, body).set("lang", "en").page();
  }

  private Optional<Element> section(Section section) {
    List<GridView> views = section.all(GridView.class);
    boolean oneLegend =
        views.size() > 1 && views.stream().map(GridView::legend).distinct().count() == 1;
    List<Element> maps = new ArrayList<>();
    List<Element> pictures = new ArrayList<>();
    for (GridView view : views) {
      boolean drawn =
          view.block().isPresent()
              || view.values().frame().filter(frame -> !frame.isRegular()).isPresent();
      Element figure = drawn ? block(view) : new MapFigure(view).element();
      (drawn ? pictures : maps).add(oneLegend ? figure : figure.add(legend(view.legend())));
    }
    for (Chart chart : section.all(Chart.class)) {
      if (Fonts.available()) {
        pictures.add(chart(chart));
      }
    }
    List<Element> body = new ArrayList<>();
    group("table", "verdicts", section.all(Verdict.class).stream().map(Html::verdict).toList())
        .ifPresent(body::add);
    Words.tables(section).forEach(table -> body.add(table(table)));
    group("div", "tiles maps", maps).ifPresent(body::add);
    group("div", "tiles charts", pictures).ifPresent(body::add);
    section.all(Section.Listing.class).forEach(listing -> body.add(of("pre", listing.text())));
    Element lead = of("p", section.lead()).set("class", "lead");
    if (oneLegend) {
      lead.add(legend(views.get(0).legend()));
    }
    return body.isEmpty()
        ? Optional.empty()
        : Optional.of(of("section", of("h2", section.title()), lead).add(body));
  }

  private static Optional<Element> group(String tag, String style, List<Element> members) {
    return members.isEmpty()
        ? Optional.empty()
        : Optional.of(of(tag).set("class", style).add(members));
  }

  private static Element verdict(Verdict verdict) {
    Element finding = of("td", verdict.finding());
    if (verdict.grade() != Verdict.Grade.GOOD) {
      finding.add(of("br")).add(of("em", verdict.advice()));
    }
    String grade = verdict.grade().toString();
    return of(
        "tr",
        of("th", verdict.title()),
        of("td", of("span", grade).set("class", "grade " + grade)),
        finding);
  }

  private static Element table(Table table) {
    Element all = of("table").set("class", "figures");
    if (!table.title().isEmpty()) {
      all.add(of("caption", table.title()));
    }
    List<List<String>> rows = Words.cells(table);
    for (int row = 0; row < rows.size(); row++) {
      Element line = of("tr");
      for (int column = 0; column < table.headings().size(); column++) {
        Element cell = of(row == 0 || column == 0 ? "th" : "td", rows.get(row).get(column));
        line.add(Words.hasNumbers(table, column) ? cell.set("class", "number") : cell);
      }
      all.add(line);
    }
    return all;
  }

  private Element chart(Chart chart) {
    monitor.checkCancelled();
    return figure(
        chart.title(),
        swatches("", ChartPicture.keys(chart)),
        new ChartPicture(chart, false).render(WIDTH, CHART_HEIGHT, SHARPNESS, SHARPNESS, monitor));
  }

  private Element block(GridView view) {
    return figure(
        view.title(),
        List.of(),
        GridPicture.of(view, false).render(WIDTH, BLOCK_HEIGHT, SHARPNESS, SHARPNESS, monitor));
  }

  private static Element figure(String title, List<Element> legend, BufferedImage picture) {
    return of(
        "figure",
        of("figcaption", title).add(legend),
        of("img").set("alt", title).set("src", picture));
  }

  private static List<Element> legend(Legend legend) {
    if (!legend.facies().isEmpty()) {
      Map<String, Integer> colours = new LinkedHashMap<>();
      legend.facies().forEach(facies -> colours.put(facies.name(), facies.colour()));
      return swatches(legend.facies().get(0).name().matches("-?\\d+") ? "facies" : "", colours);
    }
    Palette ramp = Palette.ramp(0, RAMP_STOPS);
    String stops =
        IntStream.rangeClosed(0, RAMP_STOPS)
            .mapToObj(stop -> Words.colour(ramp.colour(stop)))
            .collect(Collectors.joining(",", "background:linear-gradient(90deg,", ")"));
    return List.of(
        of("span", Words.number(legend.minimum()))
            .set("class", "legend")
            .add(of("i").set("class", "ramp").set("style", stops))
            .add(Words.number(legend.maximum())));
  }

  private static List<Element> swatches(String heading, Map<String, Integer> colours) {
    Element legend = of("span", heading).set("class", "legend");
    colours.forEach(
        (label, colour) ->
            legend.add(of("i").set("style", "background:" + Words.colour(colour))).add(label));
    return colours.isEmpty() ? List.of() : List.of(legend);
  }
}
