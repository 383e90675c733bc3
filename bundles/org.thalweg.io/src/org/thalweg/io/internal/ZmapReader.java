package org.thalweg.io.internal;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Memory;
import org.thalweg.core.Monitor;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.GridSize;
import org.thalweg.io.FormatReader;
import org.thalweg.io.Source;

/** Reads ZMAP+ grids, whose values run down each column from the north. */
@Component
public final class ZmapReader implements FormatReader {
  private static final Pattern START =
      Pattern.compile("(?:\\s*+![^\\r\\n]*+)*+\\s*+@[^\\r\\n]*GRID");

  @Override
  public String name() {
    return "ZMAP+";
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    return START.matcher(source.head()).lookingAt() ? Recognition.CERTAIN : Recognition.NO;
  }

  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    List<String> lines =
        source
            .text((int) Math.min(1 << 30, Memory.available() / 8))
            .lines()
            .filter(
                line ->
                    !line.isBlank()
                        && !line.stripLeading().startsWith("!")
                        && !line.matches("\\+\\s.*\\p{L}.*|\\+\\s*"))
            .toList();
    int end =
        IntStream.range(1, lines.size())
            .filter(i -> lines.get(i).stripLeading().startsWith("@"))
            .findFirst()
            .orElse(0);
    double[] head =
        lines.stream()
            .limit(end)
            .skip(1)
            .flatMap(line -> Stream.of(line.strip().replaceFirst(",$", "").split(",", -1)))
            .mapToDouble(field -> Numbers.parse(field.strip()))
            .toArray();
    if (head.length < 11 || !(head[0] >= 1)) {
      throw new InputException(source.name() + " has an incomplete ZMAP+ header; export it again");
    }
    GridSize size = Rasters.size(head[6], head[5], source.name());
    double none = Double.isNaN(head[1]) ? head[2] : head[1];
    double[] values = new double[size.cells()];
    int count = 0;
    for (String line : lines.subList(end + 1, lines.size())) {
      for (String field : fields(line, (int) head[0])) {
        double value = Numbers.parse(field);
        if (Double.isNaN(value) || count == values.length) {
          throw new InputException(
              "%s has '%s' where %s; export it again"
                  .formatted(
                      source.name(),
                      field,
                      Double.isNaN(value) ? "a number belongs" : "its grid has ended"));
        }
        values[size.index(count / size.ny(), size.ny() - 1 - count++ % size.ny(), 0)] =
            (float) value == (float) none
                ? Double.NaN
                : field.matches("-?\\d+") && head[3] > 0 && line.length() % head[0] == 0
                    ? value / Math.pow(10, head[3])
                    : value;
      }
    }
    if (count < values.length) {
      throw new InputException(
          "%s ends after %s of %s values; copy it again"
              .formatted(source.name(), count, values.length));
    }
    return Rasters.surface(
        size,
        new double[] {
          head[7],
          head[9],
          (head[8] - head[7]) / (size.nx() - 1),
          (head[10] - head[9]) / (size.ny() - 1),
          0
        },
        values,
        source.name());
  }

  /** Parted by blanks, unless some touch. */
  private static List<String> fields(String line, int width) {
    List<String> words = List.of(line.strip().split("\\s+"));
    return words.stream()
            .allMatch(
                word ->
                    word.length() <= width
                        || !Double.isNaN(Numbers.parse(word)) && word.contains("."))
        ? words
        : IntStream.range(0, (line.stripTrailing().length() + width - 1) / width)
            .mapToObj(
                i -> line.substring(i * width, Math.min(line.length(), (i + 1) * width)).strip())
            .toList();
  }
}
