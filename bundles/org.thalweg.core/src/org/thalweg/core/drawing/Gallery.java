package org.thalweg.core.drawing;

import org.thalweg.core.analysis.Section;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;

/** Groups of small grids that a model has learnt, for a front to show. The largest comes first. */
public interface Gallery extends Section.Part {
  GridSize tile();

  int groups();

  /** The mean of a group's members. */
  Property prototype(int group);

  Palette prototypeColours();

  int members(int group);

  Property member(int group, int member);

  Palette memberColours();
}
