package org.thalweg.project.store;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.RandomStream;
import org.thalweg.core.algorithm.Model;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Input;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Property;
import org.thalweg.core.drawing.FaciesStyle;
import org.thalweg.job.Recipe;
import org.thalweg.run.Catalogue;
import org.thalweg.run.Trial;

/** Fills a project with synthetic data to try things on: channel images in 2D and 3D, and wells. */
public final class SampleProject {
  private static final int WELLS = 40;
  private static final Map<Integer, FaciesStyle> LEGEND =
      Map.of(
          0, new FaciesStyle("Floodplain", 0xdde1e6),
          1, new FaciesStyle("Channel sand", 0xe69f00),
          2, new FaciesStyle("Levee", 0x0072b2));

  private SampleProject() {}

  /** Returns the 2D training image. */
  public static Item fill(Project project, Catalogue catalogue, Monitor monitor) {
    Recipe channels = new Recipe("objects", Map.of("grid", "300x300"));
    Recipe belt = channels.with("grid", "100x100x30").with("width", "10").with("levee-width", "3");
    BiFunction<Recipe, Long, Grid> draw =
        (recipe, seed) -> {
          Model model = new Trial(recipe, project.folder(), catalogue, monitor).prepare(monitor);
          return new Grid(
              model.geometry(), model.realize(1, new RandomStream(seed, 1), monitor).properties());
        };
    Item image = add(project, "Channels", draw.apply(channels, 1L), monitor);
    add(project, "Wells", drill(draw.apply(channels, 2L)), monitor);
    add(project, "Channel belt 3D", draw.apply(belt, 3L), monitor);
    return image;
  }

  private static Item add(Project project, String name, Dataset dataset, Monitor monitor) {
    Input named = new ManifestTypes(LEGEND, false).apply(new Input(name, dataset));
    Item item = project.add(project.freeName(name), named.dataset(), monitor);
    project.update(item.id(), added -> added.withLegend(LEGEND));
    return item;
  }

  /** Samples another draw of the same channels, with a porosity that depends on the facies. */
  private static PointSet drill(Grid truth) {
    RandomStream random = new RandomStream(4, 1);
    int[] cells =
        IntStream.generate(() -> random.nextInt(truth.size().cells()))
            .distinct()
            .limit(WELLS)
            .toArray();
    Property facies = truth.properties().get(0);
    BiFunction<String, IntToDoubleFunction, Property> column =
        (name, value) -> Property.of(name, IntStream.of(cells).mapToDouble(value).toArray());
    return new PointSet(
        column.apply("x", cell -> truth.geometry().centre(cell, 0)),
        column.apply("y", cell -> truth.geometry().centre(cell, 1)),
        null,
        List.of(
            column.apply("facies", facies::value),
            column.apply(
                "porosity",
                cell ->
                    Numbers.round(
                        (facies.value(cell) == 0 ? 0.03 : 0.19)
                            + random.nextDouble(0, 0.05)
                            + random.nextDouble(0, 0.05),
                        3))));
  }
}
