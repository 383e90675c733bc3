package org.thalweg.io.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** Unpacks gzip, and refuses a bomb: data that shrank far more than any grid does. */
public final class Unpacking extends GZIPInputStream {
  private static final long FREE_BYTES = 1 << 24;
  private static final int MOST_RATIO = 300;

  private long packed;
  private long unpacked;

  public Unpacking(InputStream in) throws IOException {
    super(in, 1 << 12);
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    packed += len;
  }

  @Override
  public int read(byte @Nullable [] bytes, int from, int length) throws IOException {
    int count = super.read(bytes, from, length);
    unpacked += count;
    if (unpacked > FREE_BYTES && unpacked > MOST_RATIO * packed) {
      throw new IOException(
          "it unpacks to over "
              + MOST_RATIO
              + " times its size, as a compression bomb does; if you trust it, unpack it first");
    }
    return count;
  }
}
