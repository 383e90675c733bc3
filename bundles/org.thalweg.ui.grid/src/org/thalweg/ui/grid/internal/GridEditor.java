package org.thalweg.ui.grid.internal;

import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.thalweg.core.InputException;
import org.thalweg.core.parameter.CommonParameters;
import org.thalweg.project.store.Item;
import org.thalweg.project.store.Reference;
import org.thalweg.report.picture.Box;
import org.thalweg.report.picture.Camera;
import org.thalweg.report.picture.GridPicture;
import org.thalweg.report.picture.Painter;
import org.thalweg.report.picture.Scene;
import org.thalweg.ui.Choice;
import org.thalweg.ui.Editors;
import org.thalweg.ui.Icon;
import org.thalweg.ui.PictureCanvas;
import org.thalweg.ui.SelfSavingEditor;
import org.thalweg.ui.Widgets;

/** Shows a grid, a point set or an ensemble, alone or beside another under the same camera. */
public final class GridEditor extends SelfSavingEditor implements Editors.RealizationView {
  private static final String HINT = "Scroll to zoom, drag to move or turn, double-click to fit";

  private final List<Pane> panes = new ArrayList<>();
  private Item item;
  private Composite sides;
  private Label readout;
  private Choice<String> wells;
  private SolidControls solid;
  private RunStrip run;
  private Camera camera = Camera.FIRST;
  private boolean exaggerationSet;

  @Override
  protected void create(Composite parent) {
    item = session.project().item(input().item()).orElseThrow();
    setTitleImage(Icon.of(item).image());
    Composite body = Widgets.panel(parent, 1);
    GridLayoutFactory.fillDefaults().margins(8, 6).spacing(0, 4).applyTo(body);
    createToolRow(Widgets.wide(Widgets.panel(body, 4), 1));
    run = new RunStrip(body, session, item);
    sides = Widgets.filling(new Composite(body, SWT.NONE));
    solid = new SolidControls(body, this::move);
    offerWells();
    wells.choose(wellsOfRun());
    addPane(item);
    session.offerUndo(getSite());
    session.follow(body, this::refresh);
    refresh();
  }

  private void createToolRow(Composite row) {
    readout = Widgets.wide(Widgets.label(row, ""), 1);
    probe("");
    Label title = Widgets.label(row, "Wells");
    wells = new Choice<>(row, "The wells to draw on top", this::showWells);
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(wells.control());
    Widgets.setShown(title, !item.isPointSet());
    Widgets.setShown(wells.control(), !item.isPointSet());
    ToolBar bar = new ToolBar(row, SWT.FLAT);
    Widgets.tool(bar, SWT.CHECK, Icon.COMPARE, "Compare side by side", this::toggleComparison);
    Widgets.tool(bar, SWT.PUSH, Icon.FIT, "Fit to the window", () -> move(Camera::fitted));
    Widgets.tool(bar, SWT.PUSH, Icon.PICTURE, "Save as PNG", this::savePicture);
  }

  private String wellsOfRun() {
    return session
        .project()
        .runOf(item)
        .map(drawn -> drawn.recipe().text(CommonParameters.HARD_DATA.key()))
        .orElse("");
  }

  private void offerWells() {
    Map<String, String> labels = new LinkedHashMap<>(Map.of("", "None"));
    String own = wellsOfRun();
    for (Reference reference : Reference.allIn(session.project())) {
      if (reference.item().isPointSet()
          && (!reference.setting().contains("#") || reference.setting().equals(own))) {
        labels.put(reference.setting(), reference.label());
      }
    }
    wells.offer(List.copyOf(labels.keySet()), labels::get);
  }

  private void showWells() {
    panes.forEach(pane -> pane.setWells(wells.value().orElse("")));
  }

  private void addPane(Item shown) {
    Pane pane = new Pane(sides, session, shown, !panes.isEmpty(), this::draw);
    panes.add(pane);
    new Gestures(
            pane.canvas,
            () -> picture(pane),
            next ->
                move(
                    old ->
                        pane.scene()
                            .map(own -> next.carried(frame(own), frame(scenes().get(0))))
                            .orElse(next)),
            this::probe)
        .listen();
    arrange();
  }

  /** Starts with the image that an ensemble was drawn from. */
  private void toggleComparison() {
    if (panes.size() > 1) {
      panes.remove(1).control.dispose();
      arrange();
    } else {
      addPane(
          Optional.of(session.project().legendOwner(item))
              .filter(image -> !image.deleted())
              .orElse(item));
    }
  }

  private void arrange() {
    GridLayoutFactory.fillDefaults()
        .numColumns(panes.size())
        .equalWidth(true)
        .spacing(12, 0)
        .applyTo(sides);
    showWells();
    sides.layout(true, true);
    draw();
  }

  private void refresh() {
    Optional<Item> now = session.project().item(item.id()).filter(found -> !found.deleted());
    if (now.isEmpty()) {
      getSite().getPage().closeEditor(this, false);
      return;
    }
    item = now.get();
    setPartName(item.name());
    run.refresh();
    offerWells();
    showWells();
    draw();
  }

  private void move(UnaryOperator<Camera> change) {
    camera = change.apply(camera);
    draw();
  }

  private List<Scene> scenes() {
    return panes.stream().flatMap(pane -> pane.scene().stream()).toList();
  }

  private Optional<GridPicture> picture(Pane pane) {
    return pane.scene()
        .map(
            scene ->
                new GridPicture(
                    solid.apply(scene),
                    camera.carried(frame(scenes().get(0)), frame(scene)),
                    frame(scene),
                    solid.arrangement(),
                    false));
  }

  /** Pictures of one place share a scale, and any other has its own. */
  private Box frame(Scene scene) {
    return scenes().stream().map(Scene::box).reduce(scene.box(), Box::sharedWith);
  }

  @Override
  public void showRealization(int number) {
    panes.get(0).showRealization(number);
  }

  private void draw() {
    List<Scene> scenes = scenes();
    for (Scene scene : scenes) {
      if (!exaggerationSet && scene.grid().size().nz() > 1) {
        exaggerationSet = true;
        camera = camera.exaggerated(scene.box().fittingExaggeration());
      }
    }
    solid.show(scenes, camera);
    panes.forEach(pane -> picture(pane).ifPresent(pane.canvas::show));
  }

  private void probe(String found) {
    Widgets.setText(readout, found.isEmpty() ? HINT : found);
    Widgets.tinted(readout, found.isEmpty() ? Widgets.FAINT : readout.getParent().getForeground());
  }

  private void savePicture() {
    List<GridPicture> pictures =
        panes.stream()
            .flatMap(pane -> picture(pane).stream())
            .map(GridPicture::withCaptions)
            .toList();
    if (pictures.isEmpty()) {
      throw new InputException("there is no picture to save yet");
    }
    Painter sideBySide =
        (g, width, height, density, monitor) -> {
          int each = width / pictures.size();
          for (int i = 0; i < pictures.size(); i++) {
            Graphics2D side = (Graphics2D) g.create(i * each, 0, each, height);
            pictures.get(i).paint(side, each, height, density, monitor);
            side.dispose();
          }
        };
    PictureCanvas.savePng(sideBySide, sides.getSize(), item.name());
  }

  @Override
  protected void focus() {
    panes.get(0).canvas.setFocus();
    session.select(item);
  }
}
