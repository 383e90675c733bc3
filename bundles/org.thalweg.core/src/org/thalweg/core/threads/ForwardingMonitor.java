package org.thalweg.core.threads;

import org.thalweg.core.Monitor;

/** Passes on all that a subclass does not keep for itself. */
public class ForwardingMonitor implements Monitor {
  private final Monitor next;

  public ForwardingMonitor(Monitor next) {
    this.next = next;
  }

  @Override
  public void warn(String message) {
    next.warn(message);
  }

  @Override
  public void note(String text) {
    next.note(text);
  }

  @Override
  public void progress(double fraction) {
    next.progress(fraction);
  }

  @Override
  public boolean cancelled() {
    return next.cancelled();
  }
}
