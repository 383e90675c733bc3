package org.thalweg.project.store;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.thalweg.core.drawing.FaciesStyle;

/**
 * One entry of a project.
 *
 * @param id names its files, and never changes
 * @param legend the facies that the user has named or coloured, by code
 * @param deleted its files stay while the deletion can be undone, or another item needs them
 */
public record Item(
    String id, String name, Content content, Map<Integer, FaciesStyle> legend, boolean deleted) {
  public Item {
    legend = Collections.unmodifiableSortedMap(new TreeMap<>(legend));
  }

  /** Its name as messages have it. */
  public String quoted() {
    return "'" + name + "'";
  }

  public Item named(String newName) {
    return new Item(id, newName, content, legend, deleted);
  }

  public Item with(Content newContent) {
    return new Item(id, name, newContent, legend, deleted);
  }

  public Item withLegend(Map<Integer, FaciesStyle> newLegend) {
    return new Item(id, name, content, newLegend, deleted);
  }

  public Item withDeleted(boolean gone) {
    return new Item(id, name, content, legend, gone);
  }

  public boolean isGrid() {
    return content instanceof Content.Data data && data.coordinates() == 0;
  }

  public boolean isPointSet() {
    return content instanceof Content.Data data && data.coordinates() > 0;
  }

  public boolean isEnsemble() {
    return content instanceof Content.Realizations;
  }

  public boolean isRun() {
    return content instanceof Content.Run;
  }
}
