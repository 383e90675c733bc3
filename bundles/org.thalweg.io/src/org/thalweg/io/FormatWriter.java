package org.thalweg.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;

/** Writes one file format, which the user chooses by its extension. */
public interface FormatWriter {
  /** In lower case, without the dot. */
  List<String> extensions();

  /** Whether it writes the lines that a grid was drawn from. */
  default boolean keepsLines() {
    return false;
  }

  /**
   * Whether it writes the true shape of a grid's cells. Other formats are given the bare values.
   */
  default boolean keepsFrames() {
    return false;
  }

  /** Whether it writes columns of text. Other formats are not given any. */
  default boolean keepsText() {
    return false;
  }

  /**
   * Whether it writes the properties' types. Otherwise, if it writes text, it is given the names of
   * codes as further columns, and units in the columns' names.
   */
  default boolean keepsTypes() {
    return false;
  }

  /**
   * Throws {@link InputException} if the format cannot hold the dataset. Leaves the stream open.
   */
  void write(Dataset dataset, OutputStream out, Monitor monitor) throws IOException;
}
