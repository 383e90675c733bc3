package org.thalweg.report;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.thalweg.core.Numbers;
import org.thalweg.stats.Band;
import org.thalweg.stats.EnsembleStatistics;
import org.thalweg.stats.Measure;
import org.thalweg.stats.WellGap;

/** The report's figures as JSON. docs/report.md describes its members. */
final class Figures {
  private Figures() {}

  static String json(Report report) {
    EnsembleStatistics found = report.findings();
    JsonObject json = new JsonObject();
    json.addProperty("name", found.name());
    json.addProperty("realizations", found.realizations());
    JsonArray dims = new JsonArray();
    IntStream.range(0, 3).map(found.grid().size()::along).forEach(dims::add);
    json.add("dims", dims);
    json.addProperty("kind", found.categorical() ? "categorical" : "continuous");
    addVerdicts(report.verdicts(), json);
    json.add("volumes", volumes(found));
    json.add("round_wells", roundWells(found));
    JsonArray measures = new JsonArray();
    found.ensemble().forEach((measure, band) -> measures.add(measure(measure, band, found)));
    json.add("measures", measures);
    return text(json);
  }

  private static JsonArray volumes(EnsembleStatistics found) {
    JsonArray all = new JsonArray();
    for (Volume volume : Volume.allOf(found)) {
      JsonObject entry = new JsonObject();
      entry.addProperty("facies", volume.code());
      entry.add("p10", number(volume.p10()));
      entry.add("p50", number(volume.p50()));
      entry.add("p90", number(volume.p90()));
      entry.add("mean", number(volume.mean()));
      all.add(entry);
    }
    return all;
  }

  private static JsonArray roundWells(EnsembleStatistics found) {
    JsonArray all = new JsonArray();
    for (WellGap gap : found.roundWells()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("facies", gap.code());
      entry.addProperty("radius", WellGap.RADII.get(gap.ring()));
      entry.addProperty("samples", gap.samples());
      entry.add("at_wells", number(gap.atWells()));
      entry.add("elsewhere", number(gap.elsewhere()));
      entry.add("margin", number(gap.margin()));
      all.add(entry);
    }
    return all;
  }

  static String text(JsonObject json) {
    return new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(json);
  }

  /** Adds each verdict's figure under its id, and the list of them all. */
  static void addVerdicts(List<Verdict> all, JsonObject json) {
    JsonArray verdicts = new JsonArray();
    for (Verdict verdict : all) {
      json.add(verdict.id(), number(verdict.figure()));
      JsonObject entry = new JsonObject();
      entry.addProperty("id", verdict.id());
      entry.addProperty("grade", verdict.grade().toString());
      entry.add("figure", number(verdict.figure()));
      entry.addProperty("finding", verdict.finding().replace('\u00a0', ' '));
      entry.addProperty("advice", verdict.grade() == Verdict.Grade.GOOD ? "" : verdict.advice());
      verdicts.add(entry);
    }
    json.add("verdicts", verdicts);
  }

  private static JsonObject measure(Measure measure, Band band, EnsembleStatistics found) {
    JsonObject json = new JsonObject();
    json.addProperty("statistic", measure.statistic().name().toLowerCase(Locale.ROOT));
    if (measure.code() != Measure.ALL) {
      json.addProperty("facies", measure.code());
    }
    if (measure.axis() != Measure.ALL) {
      json.addProperty("axis", "xyz".substring(measure.axis(), measure.axis() + 1));
    }
    boolean curve = measure.statistic().isCurve();
    Function<double[], JsonElement> values = numbers -> curve ? array(numbers) : number(numbers[0]);
    if (curve) {
      json.add("at", array(band.x()));
    }
    found.expected(measure).ifPresent(image -> json.add("reference", values.apply(image.y())));
    found.chance().mean(measure).ifPresent(chance -> json.add("chance", values.apply(chance.y())));
    json.add("mean", values.apply(band.mean()));
    json.add("p5", values.apply(band.p5()));
    json.add("p10", values.apply(band.p10()));
    json.add("p50", values.apply(band.p50()));
    json.add("p90", values.apply(band.p90()));
    json.add("p95", values.apply(band.p95()));
    return json;
  }

  private static JsonElement array(double[] values) {
    JsonArray array = new JsonArray();
    DoubleStream.of(values).forEach(value -> array.add(number(value)));
    return array;
  }

  static JsonElement number(double value) {
    return Double.isFinite(value) ? new JsonPrimitive(Numbers.round(value, 8)) : JsonNull.INSTANCE;
  }
}
