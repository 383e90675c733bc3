package org.thalweg.ui.forms.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.job.InputFile;
import org.thalweg.project.store.Candidates;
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

  /** Names the facies, for an entry that has a row for each. */
  default void offerFacies(List<String> names) {}

  /** Shows what empty text stands for. */
  default void hint(String usual, String derived) {}

  static Entry of(Composite parent, Parameter<?> parameter, String text, Runnable onChange) {
    if (InputFile.takesGridFile(parameter)) {
      return new GridEntry(parent, parameter, text, onChange);
    } else if (FaciesRows.suits(parameter)) {
      return new FaciesRows(parent, parameter, text, onChange);
    } else if (parameter.type().name().equals(CommonParameters.ORIGIN.type().name())
        && parameter.key().matches("origin|cell-size")) {
      return new AxesEntry(parent, ",", text, onChange);
    }
    return switch (parameter.type().kind()) {
      case TEXT, OUTPUT -> new Typed(parent, text, onChange);
      case CHOICE -> new Listed(parent, parameter, text, onChange);
      case INPUT, ENSEMBLE -> new Picker(parent, parameter, text, onChange);
      case MAP -> new NumberOrMap(parent, parameter, text, onChange);
      case INPUTS -> new DatasetList(parent, parameter, text, onChange);
    };
  }

  /** What a list calls its empty choice. */
  static String nothing(Parameter<?> parameter) {
    return parameter.required()
        ? "Choose\u2026"
        : parameter.defaultDescription().isEmpty() ? "none" : "automatic";
  }

  /** Lays out the form that a control lies in, after its size has changed. */
  static void reflow(Control control) {
    Composite content = control.getParent();
    while (content.getParent() != null && !(content.getParent() instanceof ScrolledComposite)) {
      content = content.getParent();
    }
    if (content.getParent() != null) {
      Widgets.reflow(content);
    }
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

    @Override
    public void hint(String usual, String derived) {
      typed.setMessage(derived.isEmpty() ? usual : "automatic: " + derived);
    }
  }

  /** One of some options. */
  final class Listed implements Entry {
    private final Choice<String> list;

    Listed(Composite parent, Parameter<?> parameter, String given, Runnable onChange) {
      list = new Choice<>(parent, "", onChange);
      String usual = parameter.defaultDescription();
      list.offer(
          Stream.concat(
                  Stream.of(""),
                  parameter.type().options().stream()
                      .filter(option -> !option.equals(usual) || option.equals(given)))
              .toList(),
          option ->
              !option.isEmpty()
                  ? option
                  : parameter.defaultValue().isPresent() ? usual : nothing(parameter));
      list.choose(given);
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
    private final Parameter<?> parameter;
    private List<Reference> offered = List.of();

    NumberOrMap(Composite parent, Parameter<?> parameter, String text, Runnable onChange) {
      this.parameter = parameter;
      combo = new Combo(parent, SWT.DROP_DOWN);
      combo.setText(text);
      combo.addModifyListener(event -> onChange.run());
      combo.addListener(SWT.MouseWheel, event -> event.doit = false);
    }

    @Override
    public void offer(Project project) {
      // A map is seldom one of many realizations, so only the first is offered.
      List<Reference> now =
          Candidates.of(parameter, project).stream()
              .flatMap(
                  item ->
                      Reference.to(item, project).stream()
                          .limit(item.isEnsemble() ? 2 : Long.MAX_VALUE))
              .toList();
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
    private final List<Picker> pickers = new ArrayList<>();
    private Optional<Project> project = Optional.empty();

    DatasetList(Composite parent, Parameter<?> parameter, String text, Runnable onChange) {
      this.parameter = parameter;
      this.onChange = onChange;
      column = Widgets.panel(parent, 1);
      setText(text);
    }

    private void add(String setting) {
      Picker picker = new Picker(column, parameter, setting, this::chosen);
      Widgets.wide(picker.control(), 1);
      project.ifPresent(picker::offer);
      pickers.add(picker);
    }

    private void chosen() {
      if (!pickers.get(pickers.size() - 1).text().isEmpty()) {
        add("");
        reflow(column);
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
          .map(Picker::text)
          .filter(text -> !text.isEmpty())
          .collect(Collectors.joining(","));
    }

    @Override
    public void setText(String text) {
      pickers.forEach(picker -> picker.control().dispose());
      pickers.clear();
      Stream.of(text.split(",")).filter(setting -> !setting.isEmpty()).forEach(this::add);
      add("");
      reflow(column);
    }
  }
}
