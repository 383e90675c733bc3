package org.thalweg.io.internal;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Input;

/** Does what each message about reading advises, and expects the file to be read then. */
class CuresTest extends FormatFixture {
  private static final Pattern OPTION = Pattern.compile("#([a-z-]+)=([^\\s;)]*[^\\s;),'])?");

  /** What a user would put for the words in capitals. */
  private static final Map<String, String> BLANKS =
      Map.of(
          "ELEVATION",
          "9",
          ":N",
          ":1",
          "TOP:BASE",
          "fra:til",
          "COLUMN",
          "fra",
          "NAME",
          "Wells",
          "=N",
          "=2");

  /** Rows are parted by semicolons. */
  private static final List<String> TEXTS =
      List.of(
          "t;1;v;1;2;3;4",
          "t;3;a;b;v;1 2 3;4 5 6",
          "1,2,0;3,4,1",
          "4;2;7;9",
          "a,b,v;1,2,3;4,5,6",
          "x,y,rock;1,2,sand",
          "x\ty\tv;1,234\t7\t1",
          "x,y,v;1,1,-9;2,2,1",
          "1 2 1;3;x;y;v;1 2 3;4 5 6",
          "x,y,from,to,f;0,0,0,3,1",
          "x,y,depth,f;0,0,3,1",
          "x,y,z,fra,til,f;1,1,9,0,2,0;1,1,9,2,6,1",
          "x,y,elevation,from,to,f;1,1,100,0,2,0",
          "x,y,tvdss,f;1,1,-15,0",
          "x,y,z,md,f;1,1,15,16,0;1,1,16,17,1",
          "x,y,kb,ground,depth,f;1,1,30,25,100,0",
          "x,y,kb,top,base,f;1,1,30,-100,-110,0",
          "x (m),y (m),kb,depth (ft),f;1,1,100,10,0",
          "x (m),y (m),kb (ft),depth,f;1,1,100,10,0",
          "well,x,y,kb,md,f;A,1,1,30,100,0;A,2,1,30,102,1",
          "x,y,kb,depth,dip,azimuth,f;1,1,0,10,30,0,0",
          "x,y,kb,depth,dip,f;1,1,0,10,-30,0");

  /**
   * Options that messages advise and other tests follow: those for names, a sheet, a grid and a
   * collar. "key" is a mere pattern.
   */
  private static final Set<String> ELSEWHERE = Set.of("names", "sheet", "grid", "collar", "key");

  private static List<byte[]> files() throws IOException {
    BufferedImage sketch = new BufferedImage(20, 1, BufferedImage.TYPE_INT_RGB);
    IntStream.range(0, 20).forEach(x -> sketch.setRGB(x, 0, 12 * x));
    return Stream.concat(
            TEXTS.stream().map(text -> SampleFiles.text(text.replace(';', '\n'))),
            Stream.of(
                SampleFiles.picture("png", sketch),
                SampleFiles.picture("png", sketch.getSubimage(5, 0, 2, 1))))
        .toList();
  }

  private String saidOf(byte[] file) throws IOException {
    warnings.clear();
    notes.clear();
    try {
      new Input("sample", read(file)).requireCodes();
      return warnings + " " + notes;
    } catch (InputException e) {
      return String.valueOf(e.getMessage());
    }
  }

  @Test
  void everyOptionThatAMessageAdvisesIsTriedAndWorks() throws IOException {
    Set<String> followed = new TreeSet<>(ELSEWHERE);
    for (byte[] file : files()) {
      String said = saidOf(file);
      List<String> cures =
          Pattern.compile("(?:" + OPTION + ")+")
              .matcher(said)
              .results()
              .map(MatchResult::group)
              .toList();
      assertFalse(cures.isEmpty(), said);
      for (String cure : cures) {
        String filled =
            BLANKS.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                .reduce(
                    cure,
                    (text, blank) -> text.replace(blank.getKey(), blank.getValue()),
                    (a, b) -> a);
        assertDoesNotThrow(
            () -> new Input("sample", read(file, filled)).requireCodes(), said + " then " + filled);
        OPTION.matcher(cure).results().forEach(option -> followed.add(option.group(1)));
      }
    }
    try (Stream<Path> sources = Files.walk(Path.of("src"))) {
      for (Path source : sources.filter(Files::isRegularFile).toList()) {
        Files.readAllLines(source).stream()
            .filter(line -> line.contains("\""))
            .flatMap(line -> OPTION.matcher(line).results())
            .forEach(
                option ->
                    assertTrue(
                        followed.contains(option.group(1)), source + " advises " + option.group()));
      }
    }
  }
}
