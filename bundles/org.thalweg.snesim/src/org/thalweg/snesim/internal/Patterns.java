package org.thalweg.snesim.internal;

import java.util.Optional;
import org.thalweg.constraints.LocalTransforms;
import org.thalweg.mps.GroupedIndex;
import org.thalweg.mps.RotatedTemplate;
import org.thalweg.mps.WellTemplate;

/** What all realizations share of one image on one grid. */
sealed interface Patterns {
  ConditionalInference inference(ConditionalInference.Scratch scratch, SnesimModel model);

  /**
   * For an image that is read as it lies.
   *
   * @param besideWells empty if no well can lie between the nodes
   * @param onlyFillsIn whether coarser grids have laid out the bodies. A node that its nearest data
   *     decide then blames no farther datum, which saves most searches.
   */
  record Indexed(GroupedIndex index, Optional<WellTemplate> besideWells, boolean onlyFillsIn)
      implements Patterns {
    @Override
    public ConditionalInference inference(ConditionalInference.Scratch scratch, SnesimModel model) {
      return new IndexInference(scratch, this, model);
    }
  }

  /** For an image that is turned or stretched. */
  record Turned(RotatedTemplate template, LocalTransforms transforms) implements Patterns {
    @Override
    public ConditionalInference inference(ConditionalInference.Scratch scratch, SnesimModel model) {
      return new RotatedInference(scratch, this, model);
    }
  }
}
