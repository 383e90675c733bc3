package org.thalweg.run;

import java.util.Optional;
import org.thalweg.core.Monitor;
import org.thalweg.core.analysis.Ensemble;
import org.thalweg.core.data.Input;
import org.thalweg.job.InputFile;

/** Datasets that a front knows by other means than their files: a project's, or those in memory. */
public interface HeldData {
  /** Everything is read from its file. */
  HeldData NONE = (file, monitor) -> Optional.empty();

  /** What a name stands for, called as its user knows it. Empty for an ordinary file. */
  Optional<Input> input(InputFile file, Monitor monitor);

  /** The same for a name that stands for a whole ensemble. */
  default Optional<Ensemble> ensemble(InputFile file) {
    return Optional.empty();
  }
}
