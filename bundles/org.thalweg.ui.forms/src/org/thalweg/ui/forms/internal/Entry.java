package org.thalweg.ui.forms.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.project.store.Project;
import org.thalweg.project.store.Reference;
import org.thalweg.ui.Choice;
import org.thalweg.ui.Widgets;

/** The control in which one parameter's text is typed or chosen. Empty text means the default. */
interface Entry {
  Control control();

  String text();

  void setText(String text);

  /** Renews what a picker offers. */
  default void offer(Project project) {}

  static Entry of(Composite parent, Parameter<?> parameter, String text, Runnable onChange) {
    return switch (parameter.type().kind()) {
      case TEXT, OUTPUT -> new Typed(parent, text, onChange);
      case CHOICE -> Listed.options(parent, parameter, text, onChange);
      case INPUT, ENSEMBLE -> new Listed(parent, parameter, text, onChange);
      case MAP -> new NumberOrMap(parent, text, onChange);
      case INPUTS -> new DatasetList(parent, parameter, text, onChange);
    };
  }

  /** Free text. */
  final class Typed implements Entry {
    private final Text typed;

    Typed(Composite parent, String text, Runnable onChange) {
      typed = new Text(parent, SWT.BORDER);
      typed.setText(text);
      typed.addModifyListener(event -> onChange.run());
    }

    @Override
    public Control control() {
      return typed;
    }

    @Override
    public String text() {
      return typed.getText();
    }

    @Override
    public void setText(String text) {
      typed.setText(text);
    }
  }

  /** One of some options, or of the project's datasets. */
  final class Listed implements Entry {
    private final Parameter<?> parameter;
    private final Choice<String> list;

    Listed(Composite parent, Parameter<?> parameter, String text, Runnable onChange) {
      this.parameter = parameter;
      list = new Choice<>(parent, "", onChange);
      list.offer(List.of(text), UnaryOperator.identity());
    }

    static Listed options(
        Composite parent, Parameter<?> parameter, String given, Runnable onChange) {
      Listed entry = new Listed(parent, parameter, given, onChange);
      String usual = parameter.defaultDescription();
      entry.list.offer(
          Stream.concat(
                  Stream.of(""),
                  parameter.type().options().stream()
                      .filter(option -> !option.equals(usual) || option.equals(given)))
              .toList(),
          option ->
              !option.isEmpty()
                  ? option
                  : parameter.defaultValue().isPresent() ? usual : entry.nothing());
      return entry;
    }

    private String nothing() {
      return parameter.required()
          ? "Choose\u2026"
          : parameter.defaultDescription().isEmpty() ? "none" : "automatic";
    }

    /** A dataset that has been deleted stays on offer while it is chosen. */
    @Override
    public void offer(Project project) {
      if (parameter.type().kind().loaded()) {
        Map<String, String> labels = new LinkedHashMap<>(Map.of("", nothing()));
        boolean gridsOnly = !parameter.type().takes().takesPoints();
        Reference.allIn(project).stream()
            .filter(reference -> !gridsOnly || !reference.item().isPointSet())
            .forEach(reference -> labels.put(reference.setting(), reference.label()));
        labels.computeIfAbsent(
            text(),
            setting ->
                project.itemAt(setting).map(item -> item.name() + " (deleted)").orElse(setting));
        list.offer(List.copyOf(labels.keySet()), labels::get);
      }
    }

    @Override
    public Control control() {
      return list.control();
    }

    @Override
    public String text() {
      return list.value().orElse("");
    }

    @Override
    public void setText(String text) {
      list.choose(text);
    }
  }

  /** A list of datasets that can also be typed in. */
  final class NumberOrMap implements Entry {
    private final Combo combo;
    private List<Reference> offered = List.of();

    NumberOrMap(Composite parent, String text, Runnable onChange) {
      combo = new Combo(parent, SWT.DROP_DOWN);
      combo.setText(text);
      combo.addModifyListener(event -> onChange.run());
      combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    }

    @Override
    public void offer(Project project) {
      List<Reference> now = Reference.allIn(project);
      String[] labels = now.stream().map(Reference::label).toArray(String[]::new);
      if (!Arrays.equals(labels, combo.getItems())) {
        String kept = text();
        offered = now;
        combo.setItems(labels);
        setText(kept);
      }
    }

    @Override
    public Control control() {
      return combo;
    }

    @Override
    public String text() {
      return offered.stream()
          .filter(map -> map.label().equals(combo.getText()))
          .map(Reference::setting)
          .findFirst()
          .orElse(combo.getText());
    }

    @Override
    public void setText(String text) {
      combo.setText(
          offered.stream()
              .filter(map -> map.setting().equals(text))
              .map(Reference::label)
              .findFirst()
              .orElse(text));
    }
  }

  /** A picker for each dataset chosen, and an empty one for the next. */
  final class DatasetList implements Entry {
    private final Composite column;
    private final Parameter<?> parameter;
    private final Runnable onChange;
    private final List<Listed> pickers = new ArrayList<>();
    private Optional<Project> project = Optional.empty();

    DatasetList(Composite parent, Parameter<?> parameter, String text, Runnable onChange) {
      this.parameter = parameter;
      this.onChange = onChange;
      column = Widgets.panel(parent, 1);
      setText(text);
    }

    private void add(String setting) {
      Listed picker = new Listed(column, parameter, setting, this::chosen);
      Widgets.wide(picker.control(), 1)
          .addListener(SWT.FocusIn, event -> column.notifyListeners(SWT.FocusIn, event));
      project.ifPresent(picker::offer);
      pickers.add(picker);
    }

    private void chosen() {
      if (!pickers.get(pickers.size() - 1).text().isEmpty()) {
        add("");
        Widgets.reflow(column.getParent().getParent());
      }
      onChange.run();
    }

    @Override
    public void offer(Project now) {
      project = Optional.of(now);
      pickers.forEach(picker -> picker.offer(now));
    }

    @Override
    public Control control() {
      return column;
    }

    @Override
    public String text() {
      return pickers.stream()
          .map(Listed::text)
          .filter(text -> !text.isEmpty())
          .collect(Collectors.joining(","));
    }

    @Override
    public void setText(String text) {
      pickers.forEach(picker -> picker.control().dispose());
      pickers.clear();
      Stream.of(text.split(",")).filter(setting -> !setting.isEmpty()).forEach(this::add);
      add("");
    }
  }
}
