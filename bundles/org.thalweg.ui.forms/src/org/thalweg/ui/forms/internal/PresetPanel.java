package org.thalweg.ui.forms.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.drawing.Palette;
import org.thalweg.core.operation.Operation;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.Parameter;
import org.thalweg.job.Recipe;
import org.thalweg.run.Catalogue;
import org.thalweg.run.Trial;
import org.thalweg.ui.LatestWork;
import org.thalweg.ui.PictureCanvas;
import org.thalweg.ui.Session;
import org.thalweg.ui.Widgets;

/** A thumbnail of each option of a pictured parameter. A click chooses it. */
final class PresetPanel {

  private static final GridSize THUMBNAIL = new GridSize(140, 140, 1);
  private static final int PITCH = 76;

  private PresetPanel() {}

  /** Adds nothing for an operation that has no presets. */
  static void add(
      Composite parent, Session session, Operation operation, BiConsumer<String, String> choose) {
    operation.parameters().stream()
        .filter(Parameter::pictured)
        .forEach(parameter -> add(parent, session, operation, parameter, choose));
  }

  private static void add(
      Composite parent,
      Session session,
      Operation operation,
      Parameter<?> parameter,
      BiConsumer<String, String> choose) {
    List<String> options = parameter.type().options();
    Widgets.tinted(Widgets.label(parent, parameter.label() + "s"), Widgets.FAINT);
    PictureCanvas sheet = Widgets.wide(new PictureCanvas(parent), 1);
    ((GridData) sheet.getLayoutData()).heightHint = 2 * PITCH;
    Function<Event, Optional<String>> under =
        event ->
            options.stream()
                .skip(TileSheet.at(event.x, event.y, sheet.getSize().x, PITCH))
                .findFirst();
    sheet.addListener(SWT.MouseMove, event -> sheet.setToolTipText(under.apply(event).orElse("")));
    sheet.addListener(
        SWT.MouseDown,
        event -> under.apply(event).ifPresent(option -> choose.accept(parameter.key(), option)));
    Path folder = session.project().folder();
    Catalogue catalogue = session.catalogue();
    new LatestWork(sheet, sheet::say)
        .replaceable(
            0,
            monitor ->
                options.stream()
                    .map(
                        option -> {
                          Trial trial =
                              new Trial(
                                  new Recipe(
                                      operation.id(),
                                      Map.of(
                                          parameter.key(),
                                          option,
                                          CommonParameters.GRID.key(),
                                          THUMBNAIL.toString())),
                                  folder,
                                  catalogue,
                                  monitor);
                          return trial.draw(trial.prepare(monitor), monitor).properties().get(0);
                        })
                    .toList(),
            maps ->
                sheet.show(
                    new TileSheet(
                        THUMBNAIL, PITCH, 0, maps.size(), maps::get, Palette.of(maps), -1)));
  }
}
