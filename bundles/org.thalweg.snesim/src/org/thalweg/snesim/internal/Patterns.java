package org.thalweg.snesim.internal;

import java.util.Optional;
import org.thalweg.mps.GroupedIndex;
import org.thalweg.mps.TurnedTemplate;
import org.thalweg.mps.WellTemplate;
import org.thalweg.mps.trend.LocalTransforms;

/** What all realizations share of one image on one grid. */
sealed interface Patterns {
  Inquiry inquiry(Inquiry.Scratch scratch, SnesimModel model);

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
    public Inquiry inquiry(Inquiry.Scratch scratch, SnesimModel model) {
      return new IndexInquiry(scratch, this, model);
    }
  }

  /** For an image that is turned or stretched. */
  record Turned(TurnedTemplate template, LocalTransforms transforms) implements Patterns {
    @Override
    public Inquiry inquiry(Inquiry.Scratch scratch, SnesimModel model) {
      return new TurnedInquiry(scratch, this, model);
    }
  }
}
