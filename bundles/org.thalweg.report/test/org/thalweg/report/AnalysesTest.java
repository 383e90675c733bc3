package org.thalweg.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.thalweg.constraints.TrendParameters;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Analysis;
import org.thalweg.core.analysis.Figure;
import org.thalweg.core.analysis.GridView;
import org.thalweg.core.analysis.Legend;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Study;
import org.thalweg.core.analysis.Table;
import org.thalweg.core.analysis.Verdict;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertyType;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.core.parameter.Arguments;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.core.parameter.ValueType;

class AnalysesTest {
  private static final GridGeometry GRID = GridGeometry.of(new GridSize(2, 2, 1));
  private static final double[][] DRAWN = {{0, 0, 0, 1}, {0, 0, 1, 1}, {0, 1, 1, 1}};

  private final List<String> warnings = new ArrayList<>();
  private final Monitor monitor =
      new Monitor() {
        @Override
        public void warn(String message) {
          warnings.add(message);
        }
      };

  /** Keeps the first row's second cell of each realization. */
  private static final class Seen implements Analysis.Accumulator {
    final List<Double> values = new ArrayList<>();

    @Override
    public void add(Input realization) {
      values.add(realization.property().value(1));
    }
  }

  private record Custom(
      int position, List<Parameter<?>> parameters, Function<Seen, Section> section)
      implements Analysis {
    @Override
    public Optional<Accumulator> start(Study study) {
      Seen seen = study.shared(Seen.class, any -> new Seen());
      return Optional.of(
          new Accumulator() {
            @Override
            public List<Section> sections(Legend legend) {
              return List.of(section.apply(seen));
            }
          });
    }
  }

  private Report judge(Analysis... more) {
    return ChannelFixture.analyses(monitor, more)
        .judge(ChannelFixture.ensemble(GRID, Arguments.NONE, Stream.of(DRAWN)), monitor);
  }

  private static JsonObject json(Report report) {
    return JsonParser.parseString(report.json()).getAsJsonObject();
  }

  @Test
  void sharedMeasurementsSeeEachRealizationOnceAndSectionsKeepTheirPositions() {
    Verdict verdict = new Verdict("own", "Own", Verdict.Grade.POOR, 2, "Bad.", "Mend it.");
    Report report =
        judge(
            new Custom(
                5000,
                List.of(),
                seen ->
                    new Section(
                        "Last",
                        "",
                        verdict,
                        new Section.Output(Property.of("extra", new double[4])))),
            new Custom(
                1,
                List.of(),
                seen -> new Section("First", "", new Section.Member("seen", seen.values))));
    assertEquals("[0.0,0.0,1.0]", json(report).get("seen").toString());
    List<String> titles = report.sections().stream().map(Section::title).toList();
    assertEquals(List.of("Verdicts", "First", "Realizations"), titles.subList(0, 3));
    assertEquals(titles.indexOf("Figures") + 1, titles.indexOf("Last"));
    assertTrue(report.summary().endsWith("own)"), report.summary());
    assertEquals(
        List.of("probability of 0", "probability of 1", "likeliest", "entropy", "extra"),
        report.maps().properties().stream().map(Property::name).toList());
    assertEquals(List.of(), warnings);
  }

  static Stream<Function<Seen, Section>> faults() {
    return Stream.of(
        seen -> new Section("Own", "" + seen.values.get(3)),
        seen -> new Section("Own", "", new Figure("verdicts", "Taken", 7)),
        seen -> new Section("Own", "", new Figure("dims", "Taken", 7)),
        seen -> new Section("Own", "", new Section.Member("odd", seen)),
        seen -> new Section("Own", "", new Section.Output(Property.of("short", new double[1]))));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultyAnalysisIsNamedAndCostsOnlyItsOwnSection(Function<Seen, Section> fault) {
    JsonObject sound = json(judge());
    Report report = judge(new Custom(1, List.of(), fault));
    assertEquals(sound, json(report));
    assertTrue(warnings.size() == 1 && warnings.get(0).contains("Custom failed"), "" + warnings);
    assertEquals(1, ChannelFixture.parts(report, "Left out", Section.Listing.class).size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"out", "hard-data"})
  void aKeyThatMeansSomethingElseIsRefused(String key) {
    Parameter<Double> own = new Parameter<>(key, "Own", ValueType.number(), "");
    assertFalse(
        ChannelFixture.analyses(monitor, new Custom(1, List.of(own), seen -> new Section("", "")))
            .parameters()
            .contains(own));
    assertTrue(warnings.get(0).contains("'" + key + "'"));
  }

  @Test
  void aRunsDerivedSpreadCountsOnlyWithoutAnImage() {
    Parameter<Double> spread = CommonParameters.PROPORTION_SPREAD;
    Arguments resolved = ChannelFixture.image(GRID.size(), DRAWN[0]).with(spread, 0.1);
    List<Parameter<?>> both = List.of(spread, CommonParameters.TRAINING_IMAGE);
    assertTrue(Analyses.conditioning(both, resolved, Arguments.NONE).find(spread).isEmpty());
    assertEquals(0.1, Analyses.conditioning(both, resolved, resolved).get(spread));
    assertEquals(0.1, Analyses.conditioning(List.of(spread), resolved, Arguments.NONE).get(spread));
  }

  @Test
  void faciesTakeTheImagesNamesUnlessTheUserGaveOthers() {
    Property named =
        Property.of("facies", DRAWN[1]).as(PropertyType.categorical(Map.of(0, "shale", 1, "sand")));
    Arguments conditioning =
        Arguments.NONE.with(
            CommonParameters.TRAINING_IMAGE, new Input("image", new Grid(GRID, List.of(named))));
    Assessment assessment = ChannelFixture.analyses(monitor).start(conditioning, monitor);
    assessment.add(ChannelFixture.input(GRID.size(), DRAWN[2]));
    Report report =
        assessment
            .report(new Report.Origin("live"), Map.of(1, new FaciesStyle("channel", 0x123456)))
            .orElseThrow();
    assertEquals(
        List.of(List.of("shale", 1.0, 1.0, 1.0, 1.0), List.of("channel", 3.0, 3.0, 3.0, 3.0)),
        ChannelFixture.parts(report, "Volumes", Table.class).get(0).rows());
    assertEquals(
        0x123456,
        ChannelFixture.parts(report, "Realizations", GridView.class).get(0).legend().colour(1));
    assertTrue(report.json().contains("\"volumes\":[{\"facies\":0,"));
  }

  @Test
  void softDataAreJudgedWithoutAnImageIfTheFirstRealizationHasTheirFacies() {
    Arguments soft =
        Arguments.NONE.with(
            TrendParameters.SOFT_DATA,
            ChannelFixture.input(GRID.size(), new double[] {0.2, 0.2, 0.8, 0.8}));
    // Sand fills 1/6 of the first row and 5/6 of the second.
    assertEquals(
        0.2 - 1 / 6.0,
        ChannelFixture.verdict(ChannelFixture.report(GRID, soft, Stream.of(DRAWN)), "soft_gap")
            .figure(),
        1e-9);
    Report lacking =
        ChannelFixture.analyses(monitor)
            .judge(
                ChannelFixture.ensemble(GRID, soft, Stream.of(new double[4], DRAWN[0])), monitor);
    assertFalse(lacking.json().contains("soft_gap"));
    assertTrue(warnings.get(0).startsWith("local proportions are not judged"));
  }

  @Test
  void anEmptyEnsembleIsRefused() {
    assertThrows(
        InputException.class, () -> ChannelFixture.report(GRID, Arguments.NONE, Stream.of()));
  }
}
