package example;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.data.Dataset;
import org.thalweg.library.Thalweg;

/** Draws three models from a training image, and prints the net-to-gross of each. */
public final class NetToGross {
  private NetToGross() {}

  /** Takes the image's file, and the file for the models. */
  public static void main(String[] args) {
    Thalweg thalweg = Thalweg.load();
    Dataset image = thalweg.read(Path.of(args[0]));
    Ensemble models =
        thalweg
            .run("snesim", Map.of("training-image", image, "realizations", 3, "seed", 1))
            .ensemble();
    for (double[] cells : models.toArrays()) {
      System.out.println(
          Arrays.stream(cells).filter(code -> code > 0).count() / (double) cells.length);
    }
    thalweg.write(models, Path.of(args[1]));
  }
}
