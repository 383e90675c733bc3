package org.thalweg.filtersim.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.drawing.Gallery;
import org.thalweg.core.drawing.Palette;

/**
 * The prototypes and patterns of one base. A prototype of facies shows the share of all but the
 * commonest.
 */
final class BinGallery implements Gallery {
  private final PatternBase base;
  private final int[] steps;
  private final int background;
  private final Palette memberColours;
  private final Palette prototypeColours;

  BinGallery(PatternBase base) {
    this.base = base;
    steps = base.box().steps(base.image().size);
    background = base.image().byShare()[0];
    memberColours = Palette.of(List.of(base.image().values));
    float[] levels = base.image().levels;
    DoubleSummaryStatistics range =
        IntStream.range(0, levels.length)
            .mapToDouble(cell -> levels[cell])
            .filter(Double::isFinite)
            .summaryStatistics();
    prototypeColours =
        levels.length == 0 ? Palette.ramp(0, 1) : Palette.ramp(range.getMin(), range.getMax());
  }

  @Override
  public GridSize tile() {
    return base.box().size();
  }

  @Override
  public int groups() {
    return base.bins().size();
  }

  @Override
  public Property prototype(int group) {
    Image image = base.image();
    Patterns bin = base.bins().get(group);
    IntToDoubleFunction shown =
        cell -> image.graded() ? image.levels[cell] : image.classes[cell] == background ? 0 : 1;
    double total = IntStream.of(bin.frequencies()).sum();
    return Property.of(
        "prototype",
        IntStream.of(steps)
            .mapToDouble(
                step ->
                    IntStream.range(0, bin.count())
                            .mapToDouble(
                                i ->
                                    bin.frequencies()[i]
                                        * shown.applyAsDouble(bin.places()[i] + step))
                            .sum()
                        / total)
            .toArray());
  }

  @Override
  public Palette prototypeColours() {
    return prototypeColours;
  }

  @Override
  public int members(int group) {
    return base.bins().get(group).count();
  }

  @Override
  public Property member(int group, int member) {
    int place = base.bins().get(group).places()[member];
    return Property.of(
        "pattern",
        IntStream.of(steps).mapToDouble(step -> base.image().values.value(place + step)).toArray());
  }

  @Override
  public Palette memberColours() {
    return memberColours;
  }
}
