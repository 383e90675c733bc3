package org.thalweg.io.files;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.zip.ZipException;
import org.thalweg.core.Memory;
import org.thalweg.core.data.PropertyType;

/** A property's type as bytes. It is part of the .thalweg format, so the layout is fixed. */
public final class StoredType {
  private StoredType() {}

  public static void write(PropertyType type, DataOutput out) throws IOException {
    out.writeByte(
        switch (type.kind()) {
          case CATEGORICAL -> 0;
          case CONTINUOUS -> 1;
          case TEXT -> 2;
        });
    out.writeBoolean(type.stated());
    out.writeUTF(type.unit());
    out.writeInt(type.names().size());
    for (Map.Entry<Integer, String> named : type.names().entrySet()) {
      out.writeInt(named.getKey());
      out.writeUTF(named.getValue());
    }
  }

  public static PropertyType read(DataInput in) throws IOException {
    int kind = in.readByte();
    boolean stated = in.readBoolean();
    String unit = in.readUTF();
    Map<Integer, String> names = new HashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      names.put(in.readInt(), text(in));
    }
    PropertyType type =
        switch (kind) {
          case 0 -> PropertyType.categorical(names);
          case 1 -> PropertyType.continuous(unit);
          case 2 -> PropertyType.TEXT;
          default -> throw new ZipException("not a dataset");
        };
    return stated ? type : type.asInferred();
  }

  /** One of many, which a small packed file could make too large to hold. */
  public static String text(DataInput in) throws IOException {
    String text = in.readUTF();
    Memory.require(1e5 + 4.0 * text.length(), "its names", "use a smaller file");
    return text;
  }
}
