package org.thalweg.io.internal;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Big-endian records, each between two copies of its length. */
final class FortranRecords {
  private FortranRecords() {}

  static ByteBuffer next(DataInputStream in) throws IOException {
    int length = in.readInt();
    byte[] bytes = in.readNBytes(Math.max(0, length));
    if (bytes.length != length || in.readInt() != length) {
      throw new EOFException();
    }
    return ByteBuffer.wrap(bytes);
  }
}
