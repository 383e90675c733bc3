package org.thalweg.io;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.io.input.ReaderInputStream;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.InputException;
import org.thalweg.io.files.FileNames;
import org.thalweg.io.files.Unpacking;
import org.thalweg.io.internal.TextEncoding;

/** A file to be read. Compression and text encodings are undone here, once for all readers. */
public final class Source {
  private static final int HEAD_BYTES = 1 << 16;
  private static final byte[] GZIP_MARK = {0x1f, (byte) 0x8b};

  private final Path path;

  private final boolean sizeOptional;
  private final ReadOptions options;
  private boolean layersAsked;

  /** Most readers ask for it. */
  private @Nullable String head;

  public Source(Path path) {
    this(path, false);
  }

  public Source(Path path, boolean sizeOptional) {
    this(path, sizeOptional, new ReadOptions(""));
  }

  public Source(Path path, boolean sizeOptional, ReadOptions options) {
    this.path = path;
    this.options = options;
    this.sizeOptional = sizeOptional;
  }

  /** Whether a table with neither a grid size nor coordinates may be read as one row of cells. */
  public boolean sizeOptional() {
    return sizeOptional || options.has("size");
  }

  /** A reader asks for those that it knows, and any that are left are an error. */
  public ReadOptions options() {
    return options;
  }

  /** For a format that must seek. The file may be gzipped. */
  public Path path() {
    return FileNames.layers(path).get(0);
  }

  /** The files that {z} in its name stands for; otherwise just itself. */
  public List<Source> layers() {
    layersAsked = true;
    return FileNames.layers(path).stream()
        .map(file -> new Source(file, sizeOptional, options))
        .toList();
  }

  /** Whether it is a stack of files, of which a reader has taken only the first. */
  public boolean layersLeftOut() {
    return !layersAsked && FileNames.layers(path).size() > 1;
  }

  /** Whether its unpacked bytes begin with these. */
  public boolean startsWith(byte[] mark) throws IOException {
    try (InputStream in = open()) {
      return Arrays.equals(in.readNBytes(mark.length), mark);
    }
  }

  /** The file's name for messages. */
  public String name() {
    return FileNames.display(path);
  }

  /** The bytes, unpacked if the file is gzipped. */
  public InputStream open() throws IOException {
    InputStream in = new BufferedInputStream(Files.newInputStream(path()), HEAD_BYTES);
    try {
      return Arrays.equals(peek(in, GZIP_MARK.length), GZIP_MARK)
          ? new BufferedInputStream(new Unpacking(in), HEAD_BYTES)
          : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Text with one byte per ASCII character and no byte-order mark, whatever its encoding. */
  public InputStream openText() throws IOException {
    InputStream in = open();
    try {
      TextEncoding encoding = TextEncoding.of(peek(in, 4));
      in.skipNBytes(encoding.markLength());
      Charset charset = options.find("encoding").map(Source::charset).orElse(encoding.charset());
      return charset.equals(StandardCharsets.UTF_8)
          ? in
          : ReaderInputStream.builder()
              .setReader(new InputStreamReader(in, charset))
              .setCharset(StandardCharsets.UTF_8)
              .get();
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** The whole text. Throws {@link InputException} if it is longer than the limit. */
  public String text(int mostBytes) throws IOException {
    try (InputStream in = openText()) {
      byte[] bytes = in.readNBytes(mostBytes);
      if (in.read() >= 0) {
        throw new InputException(
            "%s is longer than the %s MB that can be read of such a file"
                .formatted(name(), mostBytes >> 20));
      }
      return TextEncoding.decode(bytes, bytes.length);
    }
  }

  /** The start of the text, for telling formats apart; empty if the file is not text. */
  public String head() throws IOException {
    String known = head;
    if (known == null) {
      try (InputStream in = openText()) {
        byte[] bytes = in.readNBytes(HEAD_BYTES);
        String text = TextEncoding.decode(bytes, bytes.length);
        known = text.indexOf('\0') >= 0 ? "" : text;
      }
      head = known;
    }
    return known;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "#encoding: '" + name + "' is unknown; give one such as windows-1251 or UTF-16");
    }
  }

  private static byte[] peek(InputStream in, int count) throws IOException {
    in.mark(count);
    byte[] bytes = in.readNBytes(count);
    in.reset();
    return bytes;
  }
}
