package org.thalweg.io.files;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.thalweg.core.InputException;

/** Paths and file errors as the user should see them. */
public final class FileNames {
  private FileNames() {}

  /** Relative to the working folder if it lies below it. */
  public static String display(Path path) {
    Path here = Path.of("").toAbsolutePath();
    Path absolute = path.toAbsolutePath().normalize();
    return (absolute.startsWith(here) && !absolute.equals(here)
            ? here.relativize(absolute)
            : absolute)
        .toString();
  }

  /** A name as the user typed it, from the folder that it is relative to. */
  public static Path resolve(Path folder, String name) {
    try {
      boolean inHome = name.startsWith("~/");
      Path base = inHome ? Path.of(System.getProperty("user.home")) : folder.toAbsolutePath();
      Path path = base.resolve(inHome ? name.substring(2) : name);
      // Job files travel from Windows, where a backslash parts folders.
      return (name.indexOf('\\') < 0 || Files.exists(path)
              ? path
              : base.resolve(name.replace('\\', '/')))
          .normalize();
    } catch (InvalidPathException e) {
      throw new InputException(
          "'"
              + name
              + "' is not a file name here: "
              + e.getReason()
              + "; for accented names, use a UTF-8 locale");
    }
  }

  /**
   * Throws {@link InputException} if Java has garbled the working folder's name, and would use
   * another folder.
   */
  public static void requireWorkingFolder() {
    if (System.getProperty("user.dir").indexOf('\ufffd') >= 0) {
      throw new InputException(
          "the locale's encoding, %s, cannot hold the name of the working folder; set LC_ALL=C.UTF-8 or another UTF-8 locale, or rename the folder"
              .formatted(System.getProperty("sun.jnu.encoding")));
    }
  }

  /** Whether two paths lead to one file, through links too. Neither need exist. */
  public static boolean same(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException notThereYet) {
      return false;
    }
  }

  /**
   * The files that {z} in a name stands for, in the order of their numbers; otherwise the path
   * itself.
   */
  public static List<Path> layers(Path path) {
    String name = String.valueOf(path.getFileName());
    int mark = name.indexOf("{z}");
    String[] siblings = mark < 0 ? null : path.toAbsolutePath().resolveSibling(".").toFile().list();
    if (siblings == null) {
      return List.of(path);
    }
    Pattern numbered =
        Pattern.compile(
            Pattern.quote(name.substring(0, mark))
                + "(\\d{1,9})"
                + Pattern.quote(name.substring(mark + 3)));
    List<Path> found =
        Stream.of(siblings)
            .sorted()
            .map(numbered::matcher)
            .filter(Matcher::matches)
            .sorted(Comparator.comparingInt(match -> Integer.parseInt(match.group(1))))
            .map(match -> path.resolveSibling(match.group()))
            .toList();
    return found.isEmpty() ? List.of(path) : found;
  }

  /** Throws {@link InputException} unless the path is a file with something in it. */
  public static void requireReadable(Path named) {
    Path path = layers(named).get(0);
    if (Files.isDirectory(path)) {
      throw new InputException(display(path) + " is a folder; name a file in it");
    }
    if (!Files.exists(path)) {
      throw new InputException(display(path) + " does not exist; check its name and folder");
    }
    if (!Files.isRegularFile(path)) {
      throw new InputException(display(path) + " is a pipe or a device; save it as a file first");
    }
    if (path.toFile().length() == 0) {
      throw new InputException(display(path) + " is empty; save or copy it again");
    }
  }

  /** The error for a file that failed in mid-read. */
  public static InputException unreadable(Path path, IOException cause) {
    if (cause instanceof EOFException || cause instanceof ZipException) {
      return new InputException(display(path) + " is truncated or damaged; copy it again");
    }
    return new InputException(display(path) + " cannot be read: " + reason(cause));
  }

  /** Why a file failed, in a few words. */
  public static String reason(IOException cause) {
    if (cause instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }
}
