package org.thalweg.mps;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.facies.FaciesImage;
import org.thalweg.core.geometry.Offset;

/**
 * Keeps pattern indexes in a folder, since modellers run one image many times. It changes no
 * result, so whatever fails here only means that an index is built again. Threads and processes may
 * share the folder.
 */
public final class IndexStore {
  /** The system property by which the launchers name the folder. Without it nothing is kept. */
  private static final String FOLDER = "thalweg.indexes";

  /** Raise it with any change to what a {@link PatternIndex} holds. */
  private static final int FORMAT = 1;

  private static final String SUFFIX = ".index";
  private static final long MOST_BYTES = 500_000_000;

  /** An image with fewer cells is indexed about as quickly as a file is found. */
  private static final int FEWEST_CELLS = 50_000;

  private final Path folder;
  private final long mostBytes;

  IndexStore(Path folder, long mostBytes) {
    this.folder = folder;
    this.mostBytes = mostBytes;
  }

  /** The index of a part of an image, from the launcher's folder if it is there. */
  public static PatternIndex index(
      FaciesImage image, Template template, double part, Monitor monitor) {
    String named = System.getProperty(FOLDER, "");
    return named.isEmpty() || image.size().cells() < FEWEST_CELLS
        ? PatternIndex.of(image, template, part, monitor)
        : new IndexStore(Path.of(named), MOST_BYTES).get(image, template, part, monitor);
  }

  PatternIndex get(FaciesImage image, Template template, double part, Monitor monitor) {
    byte[] key = key(image, template, part);
    Path file = folder.resolve(Long.toHexString(checksum(key, key.length)) + SUFFIX);
    Optional<PatternIndex> kept = read(file, key);
    if (kept.isPresent()) {
      return kept.get();
    }
    PatternIndex built = PatternIndex.of(image, template, part, monitor);
    write(file, key, built);
    return built;
  }

  /** All that an index depends on. A file starts with it. */
  private static byte[] key(FaciesImage image, Template template, double part) {
    ByteBuffer key = ByteBuffer.allocate(Integer.BYTES * (10 + 3 * template.size()));
    key.putInt(FORMAT).putInt(image.facies().count()).putInt(template.size());
    key.putInt(image.size().nx()).putInt(image.size().ny()).putInt(image.size().nz());
    key.putLong(image.checksum()).putDouble(part);
    for (Offset offset : template.offsets()) {
      key.putInt(offset.x()).putInt(offset.y()).putInt(offset.z());
    }
    return key.array();
  }

  private static long checksum(byte[] bytes, int length) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 0, length);
    return sum.getValue();
  }

  /** The file's bytes wait in memory beside the index. */
  private boolean fits(long bytes) {
    return bytes <= mostBytes / 4 && 2 * bytes <= Memory.available();
  }

  private Optional<PatternIndex> read(Path file, byte[] key) {
    try {
      if (!Files.isRegularFile(file) || !fits(Files.size(file))) {
        return Optional.empty();
      }
      byte[] bytes = Files.readAllBytes(file);
      ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
      int end = bytes.length - Long.BYTES;
      if (end < key.length
          || !Arrays.equals(bytes, 0, key.length, key, 0, key.length)
          || buffer.getLong(end) != checksum(bytes, end)) {
        return Optional.empty();
      }
      file.toFile().setLastModified(System.currentTimeMillis());
      return Optional.of(PatternIndex.read(buffer.position(key.length)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private void write(Path file, byte[] key, PatternIndex index) {
    long length = key.length + index.storedBytes() + Long.BYTES;
    if (!fits(length)) {
      return;
    }
    ByteBuffer buffer = ByteBuffer.allocate((int) length).order(ByteOrder.LITTLE_ENDIAN);
    index.write(buffer.put(key));
    buffer.putLong(checksum(buffer.array(), buffer.position()));
    // It has the suffix too, so that one that a killed run leaves goes in its turn.
    Path temporary = folder.resolve("part" + ThreadLocalRandom.current().nextLong() + SUFFIX);
    try {
      Files.createDirectories(folder);
      makeRoom(length);
      Files.move(Files.write(temporary, buffer.array()), file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      temporary.toFile().delete();
    }
  }

  /** Those that were used longest ago go first. */
  private void makeRoom(long wanted) throws IOException {
    record Kept(File file, long used, long bytes) {}
    List<Kept> newestFirst;
    try (Stream<Path> files = Files.list(folder)) {
      newestFirst =
          files
              .map(Path::toFile)
              .filter(file -> file.getName().endsWith(SUFFIX))
              .map(file -> new Kept(file, file.lastModified(), file.length()))
              .sorted(Comparator.comparingLong(kept -> -kept.used()))
              .toList();
    }
    long taken = wanted;
    for (Kept kept : newestFirst) {
      taken += kept.bytes();
      if (taken > mostBytes) {
        kept.file().delete();
      }
    }
  }
}
