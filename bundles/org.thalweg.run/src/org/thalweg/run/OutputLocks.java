package org.thalweg.run;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.io.files.FileNames;
import org.thalweg.job.RunParameters;

/**
 * Keeps other runs off some outputs. The locks are the system's, on a hidden file beside each
 * output, so they end with a run that is killed.
 */
public final class OutputLocks implements AutoCloseable {
  /**
   * Closing any channel to a file drops all of a process's locks on it, so none is opened twice.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private record Held(Path file, FileChannel channel, FileLock lock) {}

  private final List<Held> held = new ArrayList<>();
  private final Deque<Path> madeFolders = new ArrayDeque<>();

  /**
   * Throws {@link InputException} if another run has one of them.
   *
   * @param shared with others that ask so, as the tasks of one job do
   */
  public OutputLocks(List<Path> outputs, boolean shared, Monitor monitor) {
    for (Path output : outputs.stream().distinct().toList()) {
      try {
        if (!take(output, shared)) {
          close();
          throw new InputException(
              FileNames.display(output)
                  + " is being written by another run; wait for that to end, stop it, or choose"
                  + " another name");
        }
      } catch (IOException e) {
        monitor.warn(
            "%s cannot be locked (%s); make sure that no other run writes it"
                .formatted(FileNames.display(output), FileNames.reason(e)));
      }
    }
  }

  private boolean take(Path output, boolean shared) throws IOException {
    Path named = RunParameters.numbered(output.toAbsolutePath(), "all");
    String name = String.valueOf(named.getFileName());
    // A folder for each realization has no place of its own.
    Path folder = output.toAbsolutePath().getParent();
    while (folder.toString().contains(RunParameters.NUMBER)) {
      name = RunParameters.numbered(folder.getFileName(), "all") + "-" + name;
      folder = folder.getParent();
    }
    List<Path> missing =
        Stream.iterate(folder, any -> !Files.exists(any), Path::getParent).toList();
    IntStream.range(0, missing.size())
        .forEach(i -> madeFolders.push(missing.get(missing.size() - 1 - i)));
    Path file =
        (missing.isEmpty() ? folder : Files.createDirectories(folder))
            .toRealPath()
            .resolve("." + name + ".lock");
    if (held.stream().anyMatch(own -> own.file().equals(file))) {
      return true;
    }
    if (!HELD.add(file)) {
      return false;
    }
    int before = held.size();
    try {
      return lock(file, shared);
    } finally {
      if (held.size() == before) {
        HELD.remove(file);
      }
    }
  }

  @SuppressWarnings("resource") // The channel stays open for as long as its lock is held.
  private boolean lock(Path file, boolean shared) throws IOException {
    while (true) {
      Optional<Object> before = identity(file);
      FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      boolean kept = false;
      try {
        FileLock lock = channel.tryLock(0, 1, shared);
        if (lock == null) {
          return false;
        }
        // A run that was just ending may have removed the file that was opened.
        if (before.isPresent() && before.equals(identity(file))) {
          kept = held.add(new Held(file, channel, lock));
          return true;
        }
      } finally {
        if (!kept) {
          channel.close();
        }
      }
    }
  }

  private static Optional<Object> identity(Path file) throws IOException {
    try {
      return Optional.of(
          Objects.requireNonNullElse(
              Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file));
    } catch (NoSuchFileException absent) {
      return Optional.empty();
    }
  }

  /**
   * Leaves neither its files nor the empty folders that it made for them. A shared file stays for
   * the run that merges.
   */
  @Override
  public void close() {
    for (Held own : held) {
      if (!own.lock().isShared()) {
        own.file().toFile().delete();
      }
      try {
        own.channel().close();
      } catch (IOException e) {
        // The system drops the lock when the program ends.
      }
      HELD.remove(own.file());
    }
    held.clear();
    madeFolders.forEach(folder -> folder.toFile().delete());
  }
}
