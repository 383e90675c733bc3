package org.thalweg.report.render;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.Numbers;
import org.thalweg.core.analysis.Axis;
import org.thalweg.core.analysis.Chart;
import org.thalweg.core.analysis.Figure;
import org.thalweg.core.analysis.GridView;
import org.thalweg.core.analysis.Section;
import org.thalweg.core.analysis.Series;
import org.thalweg.core.analysis.Table;
import org.thalweg.core.analysis.Verdict;

/** Sections as one JSON object. docs/report.md describes its members. */
public final class Json {
  /** The members that are no part's own. */
  public static final Set<String> RESERVED = Set.of("verdicts", "sections");

  private Json() {}

  /** The member that a part adds at the top, if any. */
  public static Optional<Section.Member> member(Section.Part part) {
    if (part instanceof Verdict verdict) {
      return Optional.of(new Section.Member(verdict.id(), verdict.figure()));
    }
    if (part instanceof Figure figure) {
      return Optional.of(new Section.Member(figure.id(), figure.value()));
    }
    return part instanceof Section.Member member ? Optional.of(member) : Optional.empty();
  }

  public static String of(List<Section> sections) {
    Map<String, Object> all = new LinkedHashMap<>();
    sections.stream()
        .flatMap(section -> section.parts().stream())
        .flatMap(part -> member(part).stream())
        .forEach(member -> all.put(member.id(), member.value()));
    all.put(
        "verdicts",
        verdicts(
            sections.stream().flatMap(section -> section.all(Verdict.class).stream()).toList()));
    all.put(
        "sections",
        sections.stream().map(Json::section).filter(members -> members.size() > 2).toList());
    return new GsonBuilder().serializeNulls().disableHtmlEscaping().create().toJson(tree(all));
  }

  public static List<Map<String, Object>> verdicts(List<Verdict> all) {
    return all.stream()
        .map(
            verdict ->
                object(
                    entry("id", verdict.id()),
                    entry("grade", verdict.grade().toString()),
                    entry("figure", verdict.figure()),
                    entry("finding", verdict.finding().replace('\u00a0', ' ')),
                    entry("advice", verdict.grade() == Verdict.Grade.GOOD ? "" : verdict.advice())))
        .toList();
  }

  /** Keeps its members in order, and takes more. */
  public static Map<String, Object> object(Section.Member... members) {
    Map<String, Object> object = new LinkedHashMap<>();
    Stream.of(members).forEach(member -> object.put(member.id(), member.value()));
    return object;
  }

  public static Section.Member entry(String id, Object value) {
    return new Section.Member(id, value);
  }

  private static Map<String, Object> section(Section section) {
    Map<String, Object> members =
        object(
            entry("title", section.title()),
            entry("lead", section.lead()),
            entry("tables", Words.tables(section).stream().map(Json::table).toList()),
            entry("charts", section.all(Chart.class).stream().map(Json::chart).toList()),
            entry("maps", section.all(GridView.class).stream().map(GridView::title).toList()));
    members.values().removeIf(List.of()::equals);
    return members;
  }

  private static Map<String, Object> table(Table table) {
    return object(
        entry("title", table.title()),
        entry("headings", table.headings()),
        entry("rows", table.rows()));
  }

  private static Map<String, Object> chart(Chart chart) {
    return object(
        entry("title", chart.title()),
        entry("x", axis(chart.x())),
        entry("y", axis(chart.y())),
        entry("series", chart.series().stream().map(Json::series).toList()));
  }

  private static Map<String, Object> axis(Axis axis) {
    Map<String, Object> members =
        object(
            entry("label", axis.label()),
            entry("logarithmic", axis.scale() == Axis.Scale.LOGARITHMIC));
    if (!axis.names().isEmpty()) {
      members.put("names", axis.names());
    }
    return members;
  }

  private static Map<String, Object> series(Series series) {
    Map<String, Object> members =
        object(
            entry("name", series.name()),
            entry("style", series.style().name().toLowerCase(Locale.ROOT)),
            entry("x", series.x()),
            entry("y", series.y()));
    if (series.style().hasIntervals()) {
      members.put("low", series.low());
      members.put("high", series.high());
    }
    return members;
  }

  /** Throws {@link IllegalArgumentException} for a value that a member may not have. */
  public static void requireWritable(Section.Member member) {
    tree(member.value());
  }

  private static JsonElement tree(@Nullable Object value) {
    if (value instanceof Integer || value instanceof Long) {
      return new JsonPrimitive((Number) value);
    } else if (value instanceof Number number) {
      return Double.isFinite(number.doubleValue())
          ? new JsonPrimitive(Numbers.round(number.doubleValue(), 8))
          : JsonNull.INSTANCE;
    } else if (value instanceof String text) {
      return new JsonPrimitive(text);
    } else if (value instanceof Boolean truth) {
      return new JsonPrimitive(truth);
    } else if (value instanceof Optional<?> maybe) {
      return maybe.isPresent() ? tree(maybe.get()) : JsonNull.INSTANCE;
    } else if (value instanceof double[] numbers) {
      return tree(DoubleStream.of(numbers).boxed().toList());
    } else if (value instanceof List<?> list) {
      JsonArray array = new JsonArray();
      list.forEach(item -> array.add(tree(item)));
      return array;
    } else if (value instanceof Map<?, ?> map) {
      JsonObject object = new JsonObject();
      map.forEach((key, item) -> object.add(String.valueOf(key), tree(item)));
      return object;
    }
    throw new IllegalArgumentException(value + " cannot be written as JSON");
  }
}
