package org.thalweg.report;

import static org.thalweg.report.render.Json.entry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.Numbers;
import org.thalweg.core.analysis.GridView;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Table;
import org.thalweg.core.analysis.Verdict;
import org.thalweg.core.data.Grid;
import org.thalweg.report.analyses.Views;
import org.thalweg.report.render.Json;
import org.thalweg.report.render.PlainText;
import org.thalweg.report.render.Words;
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
  private final Optional<Path> jobFile;

  /**
   * The job is the text of the winner's job file, which is written with the report if it has a
   * path.
   */
  public ComparisonReport(Ranking ranking, String job, Optional<Path> jobFile) {
    this.jobFile = jobFile;
    this.ranking = ranking;
    this.job = job;
  }

  @Override
  public String title() {
    return "Which candidate?";
  }

  @Override
  public String kind() {
    return "Thalweg comparison";
  }

  @Override
  public String summary() {
    return ranking.summary();
  }

  @Override
  public Map<Path, String> companions() {
    return jobFile.map(file -> Map.of(file, job)).orElse(Map.of());
  }

  public String method() {
    return ranking.method();
  }

  /** A row for each candidate. The last column holds words. */
  public Table table() {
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
    List<List<Object>> rows = new ArrayList<>();
    for (Ranking.Entry entry : ranking.entries) {
      List<Object> row = new ArrayList<>(List.of(ranked(entry)));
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
      figures.forEach(figure -> row.add(figure(entry, figure.getKey())));
      row.add(Numbers.round(entry.seconds(), 2));
      row.add(entry.report().summary());
      rows.add(row);
    }
    if (ranking.folds.isPresent()) {
      rows.add(row(head.size(), "Baseline", words(Estimate.of(ranking.baseline)), ""));
    }
    ranking.failures.forEach(
        failure -> rows.add(row(head.size(), failure.name(), "", "failed: " + failure.cause())));
    return new Table("", head, rows);
  }

  private static List<Object> row(int columns, String name, String first, String last) {
    return IntStream.range(0, columns)
        .<Object>mapToObj(i -> i == 0 ? name : i == columns - 1 ? last : i == 1 ? first : "")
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
  @Override
  public String text() {
    return PlainText.of(table()) + PlainText.plain("\n\n" + method() + "\n" + summary());
  }

  private int rank(Ranking.Entry entry) {
    return ranking.entries.indexOf(entry) + 1;
  }

  private String ranked(Ranking.Entry entry) {
    return rank(entry) + ". " + entry.name();
  }

  /** Each candidate's first realization, from the best. */
  public List<GridView> views() {
    return ranking.entries.stream().map(this::view).toList();
  }

  private GridView view(Ranking.Entry entry) {
    Views views = entry.report().views();
    return views.map(ranked(entry), views.found().samples().get(0), views.legend());
  }

  @Override
  public List<Section> sections() {
    return List.of(
        new Section("Ranking", method(), table()).with(members()),
        new Section(
                "Realizations",
                "The first of each candidate, from the best. In 3D, the middle layer.")
            .with(views()),
        new Section("Blocks", "The same, with the background hidden.")
            .with(
                ranking.entries.stream()
                    .filter(entry -> Views.solid(entry.report().statistics().grid().size()))
                    .map(
                        entry ->
                            view(entry).withWells(List.of()).as(entry.report().views().block()))
                    .toList()),
        new Section("Training images", "").with(images()),
        new Section("The winner's job", "For 'thalweg run'.", new Section.Listing(job)));
  }

  /** Each image once, under the ranks of the candidates that used it. */
  private List<GridView> images() {
    return ranking.entries.stream()
        .collect(
            Collectors.groupingBy(Ranking.Entry::image, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .flatMap(
            users ->
                users
                    .get(0)
                    .report()
                    .views()
                    .image(
                        users.stream()
                            .map(user -> Integer.toString(rank(user)))
                            .collect(Collectors.joining(", ", "Of ", "")))
                    .stream())
        .toList();
  }

  private List<Section.Member> members() {
    List<Section.Member> members = new ArrayList<>();
    members.add(entry("summary", summary()));
    members.add(entry("winner", ranking.winner().name()));
    ranking.folds.ifPresent(
        folds -> {
          members.add(entry("measure", folds.score().name().toLowerCase(Locale.ROOT)));
          members.add(entry("wells", folds.wells()));
          members.add(entry("folds", folds.count()));
          members.add(entry("baseline", Estimate.of(ranking.baseline).mean()));
        });
    members.add(
        entry(
            "candidates",
            Stream.concat(
                    ranking.entries.stream().map(this::json),
                    ranking.failures.stream()
                        .map(
                            failure ->
                                Json.object(
                                    entry("name", failure.name()),
                                    entry("failure", failure.cause()))))
                .toList()));
    members.add(entry("job", job));
    return members;
  }

  private Map<String, Object> json(Ranking.Entry candidate) {
    Map<String, Object> row = Json.object(entry("name", candidate.name()));
    if (ranking.folds.isPresent()) {
      row.put("score", Estimate.of(candidate.scores()).mean());
      row.put("standard_error", Estimate.of(candidate.scores()).error());
      row.put("skill", ranking.skill(candidate));
    }
    row.put("tied", ranking.tied(candidate));
    row.put("seconds", candidate.seconds());
    candidate.verdicts().forEach(verdict -> row.putIfAbsent(verdict.id(), verdict.figure()));
    row.put("verdicts", Json.verdicts(candidate.verdicts()));
    return row;
  }

  /** The winner's summary maps. */
  @Override
  public Grid maps() {
    return ranking.winner().report().maps();
  }
}
