import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntConsumer;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.drawing.Palette;
import org.thalweg.io.files.Formats;
import org.thalweg.io.internal.ProjectFormat;
import org.thalweg.report.picture.Camera;
import org.thalweg.report.picture.GridPicture;
import org.thalweg.report.picture.Scene;

/** Times the grid view's frames on a .thalweg grid. docs/benchmarks.md has the command. */
public final class ViewBenchmark {
  private static final int FRAMES = 60;

  private ViewBenchmark() {}

  public static void main(String[] args) {
    Formats formats = new Formats(List.of(new ProjectFormat()), List.of());
    Grid grid = (Grid) formats.read(Path.of(args[0]), Monitor.SILENT);
    Property values = grid.properties().get(0);
    Scene whole = Scene.ofGrid("", grid.geometry(), values, Palette.of(List.of(values)));
    time(
        "Next realization",
        frame -> Palette.of(formats.read(Path.of(args[0]), Monitor.SILENT).properties()));
    for (Set<Integer> hidden : List.of(Set.<Integer>of(), Set.of(0))) {
      Scene scene = whole.hiding(hidden);
      for (GridPicture.Arrangement arrangement :
          List.of(GridPicture.Arrangement.ALL, GridPicture.Arrangement.BLOCK)) {
        for (double density : new double[] {0.4, 1}) {
          time(
              "%s, hiding %s, %s"
                  .formatted(arrangement.label, hidden, density < 1 ? "while dragging" : "sharp"),
              frame -> {
                Camera turned =
                    new Camera(Vector3.ZERO, 1, Camera.FIRST.cuts(), 6.0 * frame, 30, 1);
                new GridPicture(scene, turned, scene.box(), arrangement, false)
                    .render(1200, 800, 1, density, Monitor.SILENT);
              });
        }
      }
    }
  }

  private static void time(String name, IntConsumer work) {
    long[] nanos = new long[FRAMES];
    for (int frame = 0; frame < FRAMES; frame++) {
      long start = System.nanoTime();
      work.accept(frame);
      nanos[frame] = System.nanoTime() - start;
    }
    Arrays.sort(nanos);
    System.out.printf(Locale.ROOT, "| %s | %.0f ms |%n", name, nanos[FRAMES / 2] / 1e6);
  }
}
