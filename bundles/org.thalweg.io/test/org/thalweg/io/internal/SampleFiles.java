package org.thalweg.io.internal;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.GridGeometry;
import org.thalweg.core.data.GridSize;
import org.thalweg.core.data.Property;
import org.thalweg.core.data.Vector3;
import org.thalweg.io.FormatWriter;

/** Small files of every format, made by formula. */
final class SampleFiles {
  /** Each cell's value is 100 z + 10 y + x. */
  static final Grid NUMBERED =
      new Grid(
          new GridGeometry(new GridSize(4, 3, 2), new Vector3(10, 20, 5), new Vector3(2, 4, 10)),
          List.of(
              Property.of(
                  "number",
                  IntStream.range(0, 24)
                      .mapToDouble(cell -> cell / 12 * 100 + cell / 4 % 3 * 10 + cell % 4)
                      .toArray())));

  private SampleFiles() {}

  static byte[] text(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  static byte[] written(FormatWriter writer, Dataset dataset, Monitor monitor) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer.write(dataset, out, monitor);
    return out.toByteArray();
  }

  /** A workbook whose second sheet has these rows. Its shared strings are x, y and facies. */
  static byte[] workbook(String rows) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (Map.Entry<String, String> part :
          new TreeMap<>(
                  Map.of(
                      "workbook.xml",
                          "<workbook xmlns:r='r'><sheet name='Notes' r:id='a'/><sheet name='Wells'"
                              + " r:id='b'/></workbook>",
                      "_rels/workbook.xml.rels",
                          "<all><Relationship Id='a' Target='worksheets/1.xml'/><Relationship"
                              + " Id='b' Target='/xl/worksheets/2.xml'/></all>",
                      "sharedStrings.xml",
                          "<sst><si><t>x</t></si><si><t>y</t></si><si><r><t>fac</t></r><r><t>ies</t></r><rPh><t>?</t></rPh></si></sst>",
                      "worksheets/1.xml",
                          "<sheet><row r='1'><c r='A1' t='inlineStr'><is><t>Read"
                              + " me</t></is></c></row></sheet>",
                      "worksheets/2.xml",
                          rows.startsWith("<!")
                              ? rows
                              : "<sheet><row r='2'><c r='B2' t='s'><v>0</v></c><c"
                                  + " t='s'><v>1</v></c><c r='E2' t='s'><v>2</v></c></row>"
                                  + rows
                                  + "</sheet>"))
              .entrySet()) {
        ZipEntry entry = new ZipEntry("xl/" + part.getKey());
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(text(part.getValue()));
      }
    }
    return out.toByteArray();
  }

  static byte[] wellsWorkbook() throws IOException {
    return workbook(
        "<row r='4'><c r='B4'><v>1.125</v></c><c r='C4'><f>1+1</f><v>2</v></c><c"
            + " r='E4'><v>1</v></c></row><row r='5'><c r='B5'><v>3</v></c><c"
            + " r='C5'><v>4</v></c></row>");
  }

  /** A masked 3x1x1 grid whose middle cell is inactive, with a region. */
  static byte[] maskedSgems() {
    ByteBuffer bytes = ByteBuffer.allocate(200).putInt(0xB211175D);
    Consumer<String> name = word -> bytes.putInt(word.length() + 1).put(text(word + "\0"));
    name.accept("Masked_grid");
    name.accept("m");
    IntStream.of(100, 2, 3, 1, 1).forEach(bytes::putInt);
    DoubleStream.of(0.1, 1, 1, 5, 6, 7).forEach(value -> bytes.putFloat((float) value));
    bytes.put(new byte[] {1, 0, 1}).putInt(1);
    name.accept("v");
    bytes.putFloat(8).putFloat(-9966699);
    name.accept("RegionBlock");
    bytes.putInt(1);
    name.accept("west");
    bytes.put(new byte[] {1, 0});
    return Arrays.copyOf(bytes.array(), bytes.position());
  }

  static byte[] npy(String header, byte... values) {
    return ByteBuffer.allocate(10 + header.length() + values.length)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put((byte) 0x93)
        .put(text("NUMPY"))
        .putShort((short) 1)
        .putShort((short) header.length())
        .put(text(header))
        .put(values)
        .array();
  }

  static byte[] picture(String format, BufferedImage... pages) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      if (pages.length == 1) {
        writer.write(pages[0]);
      } else {
        writer.prepareWriteSequence(null);
        for (BufferedImage page : pages) {
          writer.writeToSequence(new IIOImage(page, null, null), null);
        }
        writer.endWriteSequence();
      }
    }
    return out.toByteArray();
  }

  /** One layer of {@link #NUMBERED} as greys, north up. */
  static BufferedImage layer(int z, int type) {
    BufferedImage image = new BufferedImage(4, 3, type);
    IntStream.range(0, 12)
        .forEach(
            i -> image.getRaster().setSample(i % 4, 2 - i / 4, 0, 100 * z + i / 4 * 10 + i % 4));
    return image;
  }
}
