package org.thalweg.io.files;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.core.Monitor;

/** Keeps the notes of a reading, and passes all else on. */
public final class Notes implements Monitor {
  private final Monitor monitor;
  private final List<String> heard = new ArrayList<>();

  public Notes(Monitor monitor) {
    this.monitor = monitor;
  }

  public List<String> list() {
    return List.copyOf(heard);
  }

  @Override
  public void note(String text) {
    heard.add(text);
  }

  @Override
  public void warn(String message) {
    monitor.warn(message);
  }

  @Override
  public void progress(double fraction) {
    monitor.progress(fraction);
  }

  @Override
  public boolean cancelled() {
    return monitor.cancelled();
  }
}
