package org.thalweg.ui.forms.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.job.InputFile;
import org.thalweg.project.store.Candidates;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.Project;
import org.thalweg.project.store.Reference;
import org.thalweg.ui.Choice;
import org.thalweg.ui.Widgets;

/** One of the project's datasets that fit, and beside it one of its columns or realizations. */
final class Picker implements Entry {
  private static final int PART_WIDTH = 90;

  private final Composite row;
  private final Parameter<?> parameter;
  private final Choice<String> items;
  private final Choice<String> parts;
  private final String nothing;
  private Optional<Project> project = Optional.empty();
  private String setting;

  Picker(Composite parent, Parameter<?> parameter, String text, Runnable onChange) {
    this.parameter = parameter;
    setting = text;
    nothing = InputFile.takesGridFile(parameter) ? "a box of this size:" : Entry.nothing(parameter);
    row = Widgets.panel(parent, 2);
    items =
        new Choice<>(
            row,
            "",
            () -> {
              itemChosen();
              onChange.run();
            });
    parts =
        new Choice<>(
            row,
            "Which column or realization",
            () -> {
              partChosen();
              onChange.run();
            });
    Widgets.wide(items.control(), 1);
    parts.control().setLayoutData(new GridData(PART_WIDTH, SWT.DEFAULT));
    Widgets.setShown(parts.control(), false);
  }

  /** An image is one realization, where other inputs take them all. */
  static String settingOf(Item item, Parameter<?> parameter, Project project) {
    List<Reference> all = Reference.to(item, project);
    return all.get(item.isEnsemble() && all.size() > 1 && parameter.key().endsWith("image") ? 1 : 0)
        .setting();
  }

  private void itemChosen() {
    Project open = project.orElseThrow();
    String id = items.value().orElse("");
    setText(open.item(id).map(item -> settingOf(item, parameter, open)).orElse(id));
  }

  private void partChosen() {
    setting = parts.value().orElse(setting);
  }

  /** A dataset that is deleted, or does not fit, stays on offer while it is chosen. */
  @Override
  public void offer(Project now) {
    project = Optional.of(now);
    Optional<Item> chosen = now.itemAt(setting);
    Map<String, String> labels = new LinkedHashMap<>(Map.of("", nothing));
    Candidates.of(parameter, now).forEach(item -> labels.put(item.id(), item.name()));
    String id = chosen.map(Item::id).orElse(setting);
    labels.putIfAbsent(
        id, chosen.map(item -> item.name() + (item.deleted() ? " (deleted)" : "")).orElse(setting));
    items.offer(List.copyOf(labels.keySet()), labels::get);
    items.choose(id);
    Map<String, String> within = new LinkedHashMap<>();
    chosen.ifPresent(
        item -> Reference.to(item, now).forEach(part -> within.put(part.setting(), part.part())));
    within.putIfAbsent(setting, setting.replaceFirst(".*[#/]", ""));
    parts.offer(List.copyOf(within.keySet()), within::get);
    parts.choose(setting);
    boolean several = within.size() > 1 && !parameter.key().equals(CommonParameters.GRID.key());
    if (several != parts.control().getVisible()
        || ((GridLayout) row.getLayout()).numColumns != (several ? 2 : 1)) {
      Widgets.setShown(parts.control(), several);
      ((GridLayout) row.getLayout()).numColumns = several ? 2 : 1;
      row.layout();
    }
  }

  @Override
  public Control control() {
    return row;
  }

  @Override
  public String text() {
    return setting;
  }

  @Override
  public void setText(String text) {
    setting = text;
    project.ifPresent(this::offer);
  }
}
