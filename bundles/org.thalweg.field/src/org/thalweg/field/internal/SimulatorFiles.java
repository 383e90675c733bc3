package org.thalweg.field.internal;

import java.util.Map;
import org.thalweg.core.operation.FileSet;
import org.thalweg.structure.Rock;

/** One simulator's input, by the names of its files. */
interface SimulatorFiles {
  /** What all realizations have in common. */
  Map<String, FileSet.Content> shared();

  Map<String, FileSet.Content> of(Rock rock);
}
