package org.thalweg.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Property;

/** The datasets read last, up to a share of the memory. A file that has changed is read again. */
final class RecentDatasets {
  private record Stamp(Path path, String how, FileTime modified, long length) {}

  private final long mostBytes;
  private final Map<Stamp, Dataset> kept = new LinkedHashMap<>(16, 0.75f, true);

  RecentDatasets(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  Dataset get(Path path, String how, Supplier<Dataset> read) throws IOException {
    Stamp stamp = new Stamp(path, how, Files.getLastModifiedTime(path), Files.size(path));
    synchronized (kept) {
      Dataset known = kept.get(stamp);
      if (known != null) {
        return known;
      }
    }
    Dataset dataset = read.get();
    synchronized (kept) {
      kept.put(stamp, dataset);
      long bytes = kept.values().stream().mapToLong(RecentDatasets::bytes).sum();
      for (Iterator<Dataset> oldest = kept.values().iterator(); bytes > mostBytes; ) {
        bytes -= bytes(oldest.next());
        oldest.remove();
      }
    }
    return dataset;
  }

  private static long bytes(Dataset dataset) {
    return dataset.properties().stream().mapToLong(Property::bytes).sum();
  }
}
