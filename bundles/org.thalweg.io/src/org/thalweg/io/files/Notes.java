package org.thalweg.io.files;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.core.Monitor;
import org.thalweg.core.threads.ForwardingMonitor;

/** Keeps the notes of a reading, and passes all else on. */
public final class Notes extends ForwardingMonitor {
  private final List<String> heard = new ArrayList<>();

  public Notes(Monitor monitor) {
    super(monitor);
  }

  public List<String> list() {
    return List.copyOf(heard);
  }

  @Override
  public void note(String text) {
    heard.add(text);
  }
}
