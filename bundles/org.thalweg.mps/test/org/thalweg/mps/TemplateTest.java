package org.thalweg.mps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.thalweg.core.data.Vector3;
import org.thalweg.core.geometry.Offset;
import org.thalweg.core.geometry.Rotation;

class TemplateTest {
  @Property(seed = "1", tries = 60)
  void holdsTheNearestOffsetsInOrder(
      @ForAll @IntRange(min = 1, max = 80) int nodes,
      @ForAll @IntRange(max = 359) int azimuth,
      @ForAll @IntRange(min = 1, max = 6) int elongation,
      @ForAll @IntRange(max = 3) int layers) {
    Ellipsoid shape = new Ellipsoid(new Vector3(elongation, 1, 0.5), Rotation.of(azimuth, 10, 0));
    Offset limit = new Offset(20, 20, layers);
    assertEquals(
        Template.box(limit).stream().map(shape::squaredDistance).sorted().limit(nodes).toList(),
        Template.nearest(nodes, shape, limit).offsets().stream()
            .map(shape::squaredDistance)
            .toList());
  }

  @Test
  void anEvenNumberOfNodesIsSymmetric() {
    List<Offset> offsets =
        Template.nearest(42, new Ellipsoid(Vector3.ONE, Rotation.of(0, 0, 0)), new Offset(9, 9, 9))
            .offsets();
    offsets.forEach(
        offset ->
            assertTrue(offsets.contains(offset.times(new Offset(-1, -1, -1))), offset.toString()));
  }
}
