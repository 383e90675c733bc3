package org.thalweg.core.operation;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.BiConsumer;
import org.thalweg.core.Monitor;

/** Files that belong together, such as a simulator's input. Each is made as it is asked for. */
public interface FileSet {
  /** What one file holds. */
  interface Content {
    /** Leaves the stream open. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Hands over each file with its name, which is relative and has slashes between folders. */
  void forEach(BiConsumer<String, Content> sink, Monitor monitor);
}
