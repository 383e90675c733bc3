package org.thalweg.ui.grid.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.Project;
import org.thalweg.report.picture.Scene;
import org.thalweg.ui.Choice;
import org.thalweg.ui.LatestWork;
import org.thalweg.ui.PictureCanvas;
import org.thalweg.ui.Session;
import org.thalweg.ui.Widgets;

/** One picture of the grid view, with the choice of what it shows and its legend. */
final class Pane {
  final Composite control;
  final PictureCanvas canvas;

  private final Session session;
  private final Runnable onScene;
  private final Composite header;
  private final Choice<String> items;
  private final Choice<Layer> layers;
  private final Scale slider;
  private final Label position;
  private final Legend legend;
  private final ScaleControls scale;
  private final LatestWork loading;
  private Item item;
  private SceneLoader loader;
  private List<Integer> realizations = List.of();
  private boolean followsNewest;
  private String wells = "";
  private Optional<SceneLoader.Request> requested = Optional.empty();
  private Optional<Scene> loaded = Optional.empty();

  /**
   * @param free whether the user may put another item in it
   * @param onScene called when it has something else to draw
   */
  Pane(Composite parent, Session session, Item item, boolean free, Runnable onScene) {
    this.session = session;
    this.item = item;
    this.onScene = onScene;
    followsNewest = session.runs().progress(item).isPresent();
    loader = new SceneLoader(session.project(), item);
    control = Widgets.filling(Widgets.panel(parent, 1));
    header = Widgets.wide(Widgets.panel(control, 4), 1);
    items = new Choice<>(header, "What to compare with", this::switchItem);
    Widgets.setShown(Widgets.wide(items.control(), 1), free);
    layers = new Choice<>(header, "What to show", this::refresh);
    slider = Widgets.wide(new Scale(header, SWT.HORIZONTAL), 1);
    slider.setToolTipText("Realization");
    slider.setPageIncrement(1);
    slider.addListener(
        SWT.Selection,
        event -> {
          followsNewest = false;
          refresh();
        });
    position = Widgets.label(header, "");
    canvas = Widgets.filling(new PictureCanvas(control));
    legend = new Legend(control, this::restyle, onScene);
    scale = new ScaleControls(control, onScene);
    loading = new LatestWork(control, this::showNothing);
  }

  private void switchItem() {
    items.value().flatMap(session.project()::item).ifPresent(chosen -> item = chosen);
    loader = new SceneLoader(session.project(), item);
    requested = Optional.empty();
    refresh();
  }

  /** Moves the slider to a realization, if there is one of that number. */
  void showRealization(int number) {
    followsNewest = false;
    refresh();
    slider.setSelection(Math.max(0, realizations.indexOf(number)));
    refresh();
  }

  void setWells(String setting) {
    wells = setting;
    refresh();
  }

  private Map<Integer, FaciesStyle> styles() {
    return owner().legend();
  }

  private Item owner() {
    Project project = session.project();
    return project.legendOwner(project.item(item.id()).orElse(item));
  }

  Optional<Scene> scene() {
    return loaded.map(scene -> scale.apply(scene.styled(styles()).hiding(legend.hidden())));
  }

  /** Catches up with the project and with the controls. */
  void refresh() {
    Project project = session.project();
    items.offer(
        project.items().stream().filter(other -> !other.isRun()).map(Item::id).toList(),
        id -> project.item(id).orElseThrow().name());
    items.choose(item.id());
    List<Layer> offered = Layer.of(item, loader.ensembleScale().map(own -> own.styled(styles())));
    layers.offer(offered, Layer::label);
    Layer layer = layers.value().orElseThrow();
    realizations = item.isEnsemble() ? project.realizations(item) : List.of();
    boolean sliding = layer.kind() == Layer.Kind.REALIZATION && realizations.size() > 1;
    slider.setMaximum(Math.max(1, realizations.size() - 1));
    if (followsNewest) {
      slider.setSelection(realizations.size() - 1);
    }
    int index = Math.min(slider.getSelection(), realizations.size() - 1);
    Widgets.setShown(layers.control(), offered.size() > 1);
    Widgets.setShown(slider, sliding);
    Widgets.setNote(
        position,
        sliding
            ? realizations.get(index) + " of " + realizations.get(realizations.size() - 1)
            : layer.summarises()
                ? "of "
                    + realizations.size()
                    + (realizations.size() == 1 ? " realization" : " realizations")
                : "");
    Widgets.setShown(
        header,
        Stream.of(header.getChildren()).anyMatch(Control::getVisible)
            || control.getParent().getChildren().length > 1);
    control.layout(true, true);
    if (item.isEnsemble() && realizations.isEmpty()) {
      showNothing(
          session.runs().progress(item).isPresent()
              ? "The first realization is on its way\u2026"
              : "There are no realizations.");
    } else {
      request(
          new SceneLoader.Request(
              layer,
              layer.kind() == Layer.Kind.REALIZATION
                  ? List.of(realizations.get(index))
                  : realizations,
              wells));
    }
    scene()
        .map(Scene::palette)
        .ifPresent(
            palette -> {
              legend.show(palette);
              scale.show(palette);
            });
  }

  private void request(SceneLoader.Request request) {
    if (requested.equals(Optional.of(request))) {
      return;
    }
    boolean otherLayer =
        !requested.map(SceneLoader.Request::layer).equals(Optional.of(request.layer()));
    requested = Optional.of(request);
    SceneLoader source = loader;
    Consumer<Scene> show =
        scene -> {
          loaded = Optional.of(scene);
          refresh();
          onScene.run();
        };
    if (request.layer().summarises()) {
      if (otherLayer) {
        showNothing("Summing up the realizations\u2026");
      }
      loading.replaceable(0, monitor -> source.load(request, monitor), show);
    } else {
      loading.brief(monitor -> source.load(request, monitor), show);
    }
  }

  private void showNothing(String why) {
    loaded = Optional.empty();
    canvas.say(why);
  }

  private void restyle(int code, FaciesStyle style) {
    Item owner = owner();
    Map<Integer, FaciesStyle> changed = new HashMap<>(owner.legend());
    changed.put(code, style);
    session.edit(
        "Legend Change",
        owner,
        now -> now.withLegend(changed),
        now -> now.withLegend(owner.legend()));
  }
}
