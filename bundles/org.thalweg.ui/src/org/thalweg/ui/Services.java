package org.thalweg.ui;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.thalweg.core.Monitor;
import org.thalweg.core.algorithm.Algorithm;
import org.thalweg.core.analysis.Analysis;
import org.thalweg.core.operation.Operation;
import org.thalweg.io.FormatReader;
import org.thalweg.io.FormatWriter;
import org.thalweg.io.files.Formats;
import org.thalweg.run.Catalogue;

/** The operations, analyses and formats that are installed at this moment. */
@Component(service = Services.class)
public final class Services {
  /** Datasets that were shown lately may take this share of the memory. */
  private static final double REMEMBERED_SHARE = 0.08;

  static {
    // Pictures are drawn with AWT off the main thread, which on macOS hangs beside SWT unless it is
    // headless.
    if (System.getProperty("os.name", "").startsWith("Mac")) {
      System.getProperties().putIfAbsent("java.awt.headless", "true");
    }
  }

  private final List<Object> installed = new ArrayList<>();
  private @Nullable Catalogue catalogue;

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addAlgorithm(Algorithm algorithm) {
    change(() -> installed.add(algorithm));
  }

  void removeAlgorithm(Algorithm algorithm) {
    change(() -> installed.remove(algorithm));
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addOperation(Operation operation) {
    change(() -> installed.add(operation));
  }

  void removeOperation(Operation operation) {
    change(() -> installed.remove(operation));
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addAnalysis(Analysis analysis) {
    change(() -> installed.add(analysis));
  }

  void removeAnalysis(Analysis analysis) {
    change(() -> installed.remove(analysis));
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addReader(FormatReader reader) {
    change(() -> installed.add(reader));
  }

  void removeReader(FormatReader reader) {
    change(() -> installed.remove(reader));
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addWriter(FormatWriter writer) {
    change(() -> installed.add(writer));
  }

  void removeWriter(FormatWriter writer) {
    change(() -> installed.remove(writer));
  }

  private synchronized void change(Runnable edit) {
    edit.run();
    catalogue = null;
  }

  /** Its formats remember what they read, which suits the project's own files. */
  public synchronized Catalogue catalogue() {
    Catalogue current = catalogue;
    if (current == null) {
      long remembered = (long) (REMEMBERED_SHARE * Runtime.getRuntime().maxMemory());
      current =
          new Catalogue(
              installed,
              formats().remembering(remembered),
              new Monitor() {
                @Override
                public void warn(String message) {
                  ILog.of(Services.class).warn(message);
                }
              });
      catalogue = current;
    }
    return current;
  }

  /** For the user's files, whose warnings must be heard each time. */
  public synchronized Formats formats() {
    return Catalogue.formatsIn(installed);
  }
}
