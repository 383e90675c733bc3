package org.thalweg.io.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Property;

/** The datasets read last, up to a share of the memory. A file that has changed is read again. */
final class RecentDatasets {
  private record Stamp(Path path, String how, FileTime modified, long length) {}

  private record Reading(Dataset dataset, List<String> notes) {}

  private final long mostBytes;
  private final Map<Stamp, Reading> kept = new LinkedHashMap<>(16, 0.75f, true);

  RecentDatasets(long mostBytes) {
    this.mostBytes = mostBytes;
  }

  /** The notes are told every time, since a job's record holds them. */
  Dataset get(Path path, String how, Monitor monitor, Function<Monitor, Dataset> read)
      throws IOException {
    Stamp stamp = new Stamp(path, how, Files.getLastModifiedTime(path), Files.size(path));
    Reading reading;
    synchronized (kept) {
      reading = kept.get(stamp);
    }
    if (reading == null) {
      Notes notes = new Notes(monitor);
      reading = new Reading(read.apply(notes), notes.list());
    }
    reading.notes().forEach(monitor::note);
    synchronized (kept) {
      kept.put(stamp, reading);
      long bytes = kept.values().stream().mapToLong(RecentDatasets::bytes).sum();
      for (Iterator<Reading> oldest = kept.values().iterator(); bytes > mostBytes; ) {
        bytes -= bytes(oldest.next());
        oldest.remove();
      }
    }
    return reading.dataset();
  }

  private static long bytes(Reading reading) {
    return reading.dataset().properties().stream().mapToLong(Property::bytes).sum();
  }
}
