package org.thalweg.ui.forms.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.drawing.Palette;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.core.parameter.ValueType;
import org.thalweg.job.Recipe;
import org.thalweg.run.Catalogue;
import org.thalweg.run.Trial;
import org.thalweg.ui.LatestWork;
import org.thalweg.ui.PictureCanvas;
import org.thalweg.ui.Session;
import org.thalweg.ui.Widgets;

/** A thumbnail of each option of a parameter named "preset". A click chooses it. */
final class PresetPanel {
  private static final String KEY = "preset";
  private static final GridSize THUMBNAIL = new GridSize(140, 140, 1);
  private static final int PITCH = 76;

  private PresetPanel() {}

  /** Adds nothing for an algorithm that has no presets. */
  static void add(Composite parent, Algorithm algorithm, BiConsumer<String, String> choose) {
    List<String> options =
        algorithm.parameters().stream()
            .filter(
                parameter ->
                    parameter.key().equals(KEY) && parameter.type().kind() == ValueType.Kind.CHOICE)
            .flatMap(parameter -> Stream.of(parameter.type().placeholder().split("\\|")))
            .toList();
    if (options.isEmpty()) {
      return;
    }
    Widgets.tinted(Widgets.label(parent, "Presets"), Widgets.FAINT);
    PictureCanvas sheet = Widgets.wide(new PictureCanvas(parent), 1);
    ((GridData) sheet.getLayoutData()).heightHint = 2 * PITCH;
    Function<Event, Optional<String>> under =
        event ->
            options.stream()
                .skip(TileSheet.at(event.x, event.y, sheet.getSize().x, PITCH))
                .findFirst();
    sheet.addListener(SWT.MouseMove, event -> sheet.setToolTipText(under.apply(event).orElse("")));
    sheet.addListener(
        SWT.MouseDown, event -> under.apply(event).ifPresent(option -> choose.accept(KEY, option)));
    Path folder = Session.get().project().folder();
    Catalogue catalogue = Session.get().services().catalogue();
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
                                      algorithm.id(),
                                      Map.of(
                                          KEY,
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
