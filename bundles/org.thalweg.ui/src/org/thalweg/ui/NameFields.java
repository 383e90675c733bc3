package org.thalweg.ui;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.PropertySummary;
import org.thalweg.core.data.PropertyType;

/** The list that gives a code to each facies that a table names. */
final class NameFields {
  private final Map<String, Text> codes = new LinkedHashMap<>();

  /** Adds nothing unless a column has names without codes. The parent has three columns. */
  NameFields(Composite parent, Dataset dataset, Runnable onChange) {
    Map<String, Long> counts =
        dataset.properties().stream()
            .filter(Property::lacksCodes)
            .flatMap(column -> column.texts().stream())
            .filter(name -> !name.isBlank())
            .collect(
                Collectors.groupingBy(
                    String::strip,
                    () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER),
                    Collectors.counting()));
    if (counts.isEmpty() || counts.size() > PropertySummary.MOST_CATEGORIES) {
      return;
    }
    Widgets.heading(parent, 3, "Facies", 0);
    Widgets.tinted(
        Widgets.paragraph(
            parent, 3, "Names with one code become one facies, and a name with none has no value."),
        Widgets.FAINT);
    counts.entrySet().stream()
        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
        .forEach(
            name -> {
              Widgets.label(parent, name.getKey());
              Text code = Widgets.wide(new Text(parent, SWT.BORDER), 1);
              code.setText(Integer.toString(codes.size()));
              code.addModifyListener(event -> onChange.run());
              codes.put(name.getKey(), code);
              Widgets.tinted(
                  Widgets.paragraph(
                      parent, 1, name.getValue() + (name.getValue() == 1 ? " sample" : " samples")),
                  Widgets.FAINT);
            });
  }

  /** What gives the names their codes as they are typed now. Any thread may apply it. */
  UnaryOperator<Dataset> coding() {
    Map<String, String> typed = new LinkedHashMap<>();
    codes.forEach((name, code) -> typed.put(name, code.getText().strip()));
    return dataset ->
        typed.isEmpty()
            ? dataset
            : dataset.with(
                dataset.properties().stream()
                    .map(column -> column.lacksCodes() ? coded(column, typed) : column)
                    .toList());
  }

  private static Property coded(Property column, Map<String, String> typed) {
    Map<String, Double> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    Map<Integer, String> names = new HashMap<>();
    typed.forEach(
        (name, text) -> {
          if (!text.matches("\\d{0,6}")) {
            throw new InputException(
                "the code of %s is '%s'; give a whole number from 0, or none"
                    .formatted(name, text));
          } else if (!text.isEmpty()) {
            values.put(name, Double.valueOf(text));
            names.merge(Integer.valueOf(text), name, (a, b) -> a + " / " + b);
          }
        });
    return Property.of(
            column.name(),
            column.texts().stream()
                .mapToDouble(name -> values.getOrDefault(name.strip(), Double.NaN))
                .toArray())
        .as(PropertyType.categorical(names));
  }
}
