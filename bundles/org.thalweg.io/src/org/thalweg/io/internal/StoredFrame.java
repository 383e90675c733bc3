package org.thalweg.io.internal;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.core.data.Frame;
import org.thalweg.core.data.GridSize;

/**
 * A frame within Thalweg's own format. It is packed by itself, so that the realizations of an
 * ensemble, which each hold a copy, pack and unpack it only once.
 */
final class StoredFrame {
  private record Packed(Frame frame, byte[] bytes) {}

  private static volatile SoftReference<@Nullable Packed> last = new SoftReference<>(null);

  private StoredFrame() {}

  static void write(Frame frame, DataOutputStream data) throws IOException {
    Packed known = last.get();
    if (known == null || known.frame != frame) {
      known = new Packed(frame, pack(frame));
      last = new SoftReference<>(known);
    }
    data.writeInt(known.bytes.length);
    data.write(known.bytes);
  }

  private static byte[] pack(Frame frame) throws IOException {
    GridSize size = frame.size();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream data = new DataOutputStream(new BufferedOutputStream(bytes))) {
      data.writeUTF(frame.unit());
      data.writeInt(frame.zones().size());
      for (Frame.Zone zone : frame.zones()) {
        data.writeUTF(zone.name());
        data.writeInt(zone.layers());
      }
      for (int i = 0; i < 6 * (size.nx() + 1) * (size.ny() + 1); i++) {
        data.writeDouble(frame.pillar(i / 6, i / 3 % 2, i % 3));
      }
      data.writeBoolean(frame.isFlat());
      for (int k = 0; frame.isFlat() && k <= size.nz(); k++) {
        data.writeDouble(frame.elevation(size.index(0, 0, Math.max(0, k - 1)), k == 0 ? 0 : 4));
      }
      for (int cell = 0; cell < size.cells(); cell++) {
        // Most corners repeat a neighbour's, and a bit for each says which do not.
        int own = 0;
        for (int corner = 0; corner < 8 && !frame.isFlat(); corner++) {
          int twin = twin(size, cell, corner);
          own |=
              twin < 0
                      || Double.compare(
                              frame.elevation(twin / 8, twin % 8), frame.elevation(cell, corner))
                          != 0
                  ? 1 << corner
                  : 0;
        }
        data.writeShort(own | (frame.isActive(cell) ? 0 : 1 << 8));
        for (; own != 0; own &= own - 1) {
          data.writeDouble(frame.elevation(cell, Integer.numberOfTrailingZeros(own)));
        }
      }
    }
    return bytes.toByteArray();
  }

  /** The same corner of an earlier cell, as eight times that cell and the corner; or -1. */
  private static int twin(GridSize size, int cell, int corner) {
    if (corner < 4 && cell >= size.nx() * size.ny()) {
      return 8 * (cell - size.nx() * size.ny()) + corner + 4;
    } else if ((corner & 1) == 0 && size.coordinate(cell, 0) > 0) {
      return 8 * (cell - 1) + corner + 1;
    }
    return (corner & 2) == 0 && size.coordinate(cell, 1) > 0
        ? 8 * (cell - size.nx()) + corner + 2
        : -1;
  }

  static Frame read(GridSize size, DataInputStream data) throws IOException {
    byte[] bytes = data.readNBytes(Math.max(0, data.readInt()));
    Packed known = last.get();
    if (known == null || !known.frame.size().equals(size) || !Arrays.equals(known.bytes, bytes)) {
      known = new Packed(unpack(size, new DataInputStream(new ByteArrayInputStream(bytes))), bytes);
      last = new SoftReference<>(known);
    }
    return known.frame;
  }

  private static Frame unpack(GridSize size, DataInputStream data) throws IOException {
    String unit = data.readUTF();
    List<Frame.Zone> zones = new ArrayList<>();
    for (int left = data.readInt(); left > 0; left--) {
      zones.add(new Frame.Zone(data.readUTF(), data.readInt()));
    }
    if (48.0 * (size.nx() + 1) * (size.ny() + 1) > data.available()) {
      throw new EOFException();
    }
    double[] pillars = ProjectFormat.readDoubles(data, 6 * (size.nx() + 1) * (size.ny() + 1));
    boolean flat = data.readBoolean();
    double[] elevations =
        flat ? ProjectFormat.readDoubles(data, size.nz() + 1) : Frame.newCorners(size);
    BitSet inactive = new BitSet();
    for (int cell = 0; cell < size.cells(); cell++) {
      int own = data.readUnsignedShort();
      inactive.set(cell, own > 0xff);
      for (int corner = 0; corner < 8 && !flat; corner++) {
        elevations[8 * cell + corner] =
            (own >> corner & 1) == 1
                ? data.readDouble()
                : elevations[Math.max(0, twin(size, cell, corner))];
      }
    }
    return new Frame(size, pillars, elevations)
        .where(cell -> !inactive.get(cell))
        .withZones(zones)
        .withUnit(unit);
  }
}
