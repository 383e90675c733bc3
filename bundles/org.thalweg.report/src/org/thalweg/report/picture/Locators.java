package org.thalweg.report.picture;

import java.lang.ref.SoftReference;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.Vector3;
import org.thalweg.structure.Locator;

/** Keeps the locator of the frame that was drawn last, since every picture of it asks again. */
final class Locators {
  private static volatile SoftReference<@Nullable Locator> last = new SoftReference<>(null);

  private Locators() {}

  static Locator of(Frame frame) {
    Locator known = last.get();
    if (known == null || known.frame() != frame) {
      known = new Locator(frame);
      last = new SoftReference<>(known);
    }
    return known;
  }

  /** Finds the cell of a scene that holds a point, or gives -1. */
  static ToIntFunction<Vector3> of(Scene scene) {
    return scene
        .frame()
        .map(Locators::of)
        .<ToIntFunction<Vector3>>map(locator -> at -> locator.cellAt(at.x(), at.y(), at.z()))
        .orElse(at -> scene.grid().cellAt(at.x(), at.y(), at.z()));
  }
}
