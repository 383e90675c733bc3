package org.thalweg.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Grid;
import org.thalweg.core.model.Palette;
import org.thalweg.stats.EnsembleStatistics;
import org.thalweg.stats.Estimate;

/** The outcome of a comparison, ready to be shown or written. */
public final class ComparisonReport implements Document {
  /** The verdicts whose figures have a column, with its heading. */
  private static final List<Map.Entry<String, String>> FIGURES =
      List.of(
          Map.entry("mph", "mph"),
          Map.entry("variogram_gap", "Variogram gap"),
          Map.entry("dead_ends", "Dead ends"),
          Map.entry("copied", "Copied"));

  private final Ranking ranking;
  private final String job;

  /** The job is the text of the winner's job file. */
  public ComparisonReport(Ranking ranking, String job) {
    this.ranking = ranking;
    this.job = job;
  }

  @Override
  public String summary() {
    return ranking.summary();
  }

  public String method() {
    return ranking.method();
  }

  /** The headings, and then a row for each candidate. The last column holds words. */
  public List<List<String>> table() {
    List<Map.Entry<String, String>> figures =
        FIGURES.stream()
            .filter(
                figure ->
                    ranking.folds.isEmpty()
                        && ranking.entries.stream()
                            .anyMatch(entry -> Double.isFinite(figure(entry, figure.getKey()))))
            .toList();
    List<String> head = new ArrayList<>(List.of("Candidate"));
    ranking.folds.ifPresent(
        folds -> head.addAll(List.of(folds.score().toString(), "Skill", "Behind the best score")));
    figures.forEach(figure -> head.add(figure.getValue()));
    head.addAll(List.of("Seconds", "Verdicts"));
    List<List<String>> rows = new ArrayList<>(List.of(head));
    for (Ranking.Entry entry : ranking.entries) {
      List<String> row = new ArrayList<>(List.of(rows.size() + ". " + entry.name()));
      if (ranking.folds.isPresent()) {
        row.add(words(Estimate.of(entry.scores())));
        row.add(
            Double.isNaN(ranking.skill(entry))
                ? ""
                : Math.round(100 * ranking.skill(entry)) + " %");
        row.add(
            entry == ranking.leader
                ? ""
                : words(Estimate.ofDifference(entry.scores(), ranking.leader.scores()))
                    + (ranking.tied(entry) || entry == ranking.winner() ? ", a tie" : ""));
      }
      figures.forEach(figure -> row.add(Words.number(figure(entry, figure.getKey()))));
      row.add(Words.number(Numbers.round(entry.seconds(), 2)));
      row.add(new Report(entry.name(), entry.findings(), Optional.empty()).summary());
      rows.add(row);
    }
    if (ranking.folds.isPresent()) {
      rows.add(row(head.size(), "Baseline", words(Estimate.of(ranking.baseline)), ""));
    }
    ranking.failures.forEach(
        failure -> rows.add(row(head.size(), failure.name(), "", "failed: " + failure.cause())));
    return rows;
  }

  private static List<String> row(int columns, String name, String first, String last) {
    return IntStream.range(0, columns)
        .mapToObj(i -> i == 0 ? name : i == columns - 1 ? last : i == 1 ? first : "")
        .toList();
  }

  private static double figure(Ranking.Entry entry, String id) {
    return entry.verdicts().stream()
        .filter(verdict -> verdict.id().equals(id))
        .mapToDouble(Verdict::figure)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static String words(Estimate estimate) {
    return Words.number(estimate.mean())
        + " \u00b1 "
        + Words.number(Numbers.round(estimate.error(), 2));
  }

  /** The table and the answer, for a terminal. */
  public String text() {
    List<List<String>> rows = table();
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      String line =
          IntStream.range(0, row.size())
              .mapToObj(
                  i ->
                      ("%-"
                              + rows.stream().mapToInt(any -> any.get(i).length()).max().orElse(1)
                              + "s")
                          .formatted(row.get(i)))
              .collect(Collectors.joining("  "));
      text.append(line.stripTrailing()).append('\n');
    }
    // Terminals in the C locale would show a question mark.
    return (text + "\n" + method() + "\n" + summary()).replace("\u00b1", "+-");
  }

  /** Each candidate's first realization, from the best. */
  public List<ImageReport.View> views() {
    return IntStream.range(0, ranking.entries.size())
        .mapToObj(
            rank -> {
              Ranking.Entry entry = ranking.entries.get(rank);
              return new ImageReport.View(
                  (rank + 1) + ". " + entry.name(),
                  entry.findings().grid(),
                  entry.findings().samples().get(0),
                  palette(entry),
                  Optional.empty());
            })
        .toList();
  }

  private static Palette palette(Ranking.Entry entry) {
    return new Report(entry.name(), entry.findings(), Optional.empty()).palette();
  }

  @Override
  public String html(Monitor monitor) {
    List<List<String>> rows = table();
    String table =
        rows.stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            cell ->
                                (row == rows.get(0) ? "<th>%s</th>" : "<td>%s</td>")
                                    .formatted(Words.escape(cell)))
                        .collect(Collectors.joining("", "<tr>", "</tr>\n")))
            .collect(Collectors.joining("", "<table class=\"ranking\">\n", "</table>"));
    return new Html("Which candidate?", "Thalweg comparison", summary())
        .section("Ranking", Words.escape(method()), table)
        .section(
            "Realizations",
            "The first of each candidate, from the best. In 3D, the middle layer.",
            Html.tiles(
                "maps",
                views().stream()
                    .map(
                        view -> {
                          MapFigure map = new MapFigure(view.grid(), view.values(), view.palette());
                          ranking.folds.ifPresent(
                              folds -> map.withWells(folds.data(), view.palette()));
                          return map.html(view.title(), "");
                        })
                    .collect(Collectors.joining())))
        .section("Blocks", "The same, with the background hidden.", blocks(monitor))
        .section("Training images", "", Html.tiles("maps", images()))
        .section(
            "The winner's job",
            "For <code>thalweg run</code>.",
            "<pre>" + Words.escape(job) + "</pre>")
        .end();
  }

  private String blocks(Monitor monitor) {
    return Html.tiles(
        "charts",
        ranking.entries.stream()
            .filter(entry -> BlockFigure.fits(entry.findings().grid().size()))
            .map(
                entry ->
                    BlockFigure.of(entry.findings(), palette(entry))
                        .html(
                            (ranking.entries.indexOf(entry) + 1) + ". " + entry.name(),
                            entry.findings().grid(),
                            entry.findings().samples().get(0),
                            monitor))
            .collect(Collectors.joining()));
  }

  /** Each image once, under the ranks of the candidates that used it. */
  private String images() {
    Map<String, List<String>> ranks = new LinkedHashMap<>();
    String mark = "\0";
    for (Ranking.Entry entry : ranking.entries) {
      entry
          .findings()
          .image()
          .ifPresent(
              image ->
                  ranks
                      .computeIfAbsent(
                          new MapFigure(image.geometry(), image.properties().get(0), palette(entry))
                              .html(mark, Maps.legend(palette(entry))),
                          figure -> new ArrayList<>())
                      .add(Integer.toString(ranking.entries.indexOf(entry) + 1)));
    }
    return ranks.entrySet().stream()
        .map(image -> image.getKey().replace(mark, "Of " + String.join(", ", image.getValue())))
        .collect(Collectors.joining());
  }

  @Override
  public String json() {
    JsonObject json = new JsonObject();
    json.addProperty("summary", summary());
    json.addProperty("winner", ranking.winner().name());
    ranking.folds.ifPresent(
        folds -> {
          json.addProperty("measure", folds.score().name().toLowerCase(Locale.ROOT));
          json.addProperty("wells", folds.wells());
          json.addProperty("folds", folds.count());
          json.add("baseline", Figures.number(Estimate.of(ranking.baseline).mean()));
        });
    JsonArray candidates = new JsonArray();
    ranking.entries.forEach(entry -> candidates.add(json(entry)));
    for (Ranking.Failure failure : ranking.failures) {
      JsonObject row = new JsonObject();
      row.addProperty("name", failure.name());
      row.addProperty("failure", failure.cause());
      candidates.add(row);
    }
    json.add("candidates", candidates);
    json.addProperty("job", job);
    return Figures.text(json);
  }

  private JsonObject json(Ranking.Entry entry) {
    JsonObject row = new JsonObject();
    row.addProperty("name", entry.name());
    if (ranking.folds.isPresent()) {
      row.add("score", Figures.number(Estimate.of(entry.scores()).mean()));
      row.add("standard_error", Figures.number(Estimate.of(entry.scores()).error()));
      row.add("skill", Figures.number(ranking.skill(entry)));
    }
    row.addProperty("tied", ranking.tied(entry));
    row.add("seconds", Figures.number(entry.seconds()));
    Figures.addVerdicts(entry.verdicts(), row);
    return row;
  }

  /** The winner's summary maps. */
  @Override
  public Grid maps() {
    EnsembleStatistics best = ranking.winner().findings();
    return new Grid(best.grid(), best.maps());
  }
}
