package org.thalweg.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.thalweg.core.InputException;
import org.thalweg.core.Monitor;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.PointSet;
import org.thalweg.core.data.Polylines;
import org.thalweg.core.data.Property;
import org.thalweg.io.FormatReader;
import org.thalweg.io.Source;

/** Reads Irap's lines and polygons: rows of x, y and depth, with a row of 999 after each line. */
@Component
public final class IrapLinesReader implements FormatReader {
  private static final Pattern END =
      Pattern.compile("(?m)^[ \\t]*999(\\.0*)?[ \\t]+999(\\.0*)?[ \\t]+999(\\.0*)?[ \\t]*$");

  @Override
  public String name() {
    return "Irap lines";
  }

  @Override
  public Recognition recognise(Source source) throws IOException {
    String head = source.head();
    return head.lines()
                .limit(2)
                .allMatch(line -> line.matches("\\s*([-+.\\dEe]+\\s+){2}[-+.\\dEe]+\\s*"))
            && END.matcher(head).find()
        ? Recognition.CERTAIN
        : Recognition.NO;
  }

  @Override
  public Dataset read(Source source, Monitor monitor) throws IOException {
    List<Property.Builder> columns =
        Stream.of("x", "y", "z", Polylines.LINE).map(Property.Builder::new).toList();
    try (InputStream in = source.openText()) {
      NumberScanner scanner = new NumberScanner(in, source.name());
      for (int line = 1; scanner.next(); ) {
        double x = scanner.value();
        double[] rest = Rasters.numbers(scanner, 2, source.name());
        if (x == 999 && rest[0] == 999) {
          line++;
        } else if (Double.isNaN(x + rest[0] + rest[1])) {
          throw new InputException(
              "%s: line %s lacks a coordinate; fill it in"
                  .formatted(source.name(), scanner.line()));
        } else {
          double[] row = {x, rest[0], 0 - rest[1], line};
          IntStream.range(0, 4).forEach(i -> columns.get(i).add(row[i]));
        }
      }
    }
    monitor.note(source.name() + ": z is minus the third column, a depth");
    return PointSet.ofColumns(3, columns.stream().map(Property.Builder::build).toList());
  }
}
