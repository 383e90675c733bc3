package org.thalweg.cli.internal.launch;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.job.InputFile;
import org.thalweg.job.JobText;

/**
 * Makes the first use of some parts of Java on a thread of its own, while a command reads its
 * inputs. Each takes 10 to 20 ms to set itself up.
 */
final class Preload extends Thread {
  Preload() {
    super("preload");
    setDaemon(true);
  }

  @Override
  public void run() {
    // A record's equals and hashCode are generated when they are first called.
    GridSize size = new GridSize(1, 1, 1);
    GridGeometry.of(size).equals(GridGeometry.of(new GridSize(1, 1, 1)));
    InputFile.sha256(List.of());
    JobText.yaml(Map.of(UUID.randomUUID().toString(), "%s".formatted(size.hashCode())));
  }
}
