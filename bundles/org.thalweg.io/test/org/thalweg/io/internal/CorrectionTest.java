package org.thalweg.io.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.io.files.Correction.Role.LEFT_OUT;
import static org.thalweg.io.files.Correction.Role.VALUES;
import static org.thalweg.io.files.Correction.Role.X;
import static org.thalweg.io.files.Correction.Role.Y;
import static org.thalweg.io.files.Correction.Role.Z;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.thalweg.core.InputException;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.io.files.Correction;

class CorrectionTest extends FormatFixture {
  private static final String WELLS = "x,y,tvd,code,note\n1,2,-3,0,\n4,5,-6,99,7\n";
  private static final String GRID = "3 2 1\n1\nf\n0\n1\n2\n3\n4\n5\n";

  @Test
  void changesNothingUnasked() throws IOException {
    Dataset wells = read(WELLS);
    assertEquals(
        columns(wells),
        columns(new Correction("", "", "", "", Correction.rolesIn(wells)).apply(wells)));
  }

  @Test
  void reassignsColumnsAndBlanksACode() throws IOException {
    Dataset wells =
        new Correction("", "", "", "99", List.of(Y, X, Z, VALUES, LEFT_OUT)).apply(read(WELLS));
    assertEquals(
        List.of(
            List.of(2.0, 5.0), List.of(1.0, 4.0), List.of(-3.0, -6.0), List.of(0.0, Double.NaN)),
        columns(wells));
  }

  @Test
  void reshapesAndPlacesAGrid() throws IOException {
    Grid grid = (Grid) new Correction("2x3", "10,20", "5,5", "", List.of(VALUES)).apply(read(GRID));
    assertEquals(3, grid.properties().get(0).value(grid.geometry().cellAt(15, 25, 0)));
  }

  @Test
  void refusesWhatDoesNotFit() throws IOException {
    Dataset wells = read(WELLS);
    Dataset grid = read(GRID);
    Map<String, Runnable> attempts =
        Map.of(
            "has 4 cells", () -> new Correction("2x2", "", "", "", List.of(VALUES)).apply(grid),
            "cell size", () -> new Correction("", "", "0,1", "", List.of(VALUES)).apply(grid),
            "keep at least one",
                () -> new Correction("", "", "", "", List.of(LEFT_OUT)).apply(grid),
            "2 columns are taken for X",
                () -> new Correction("", "", "", "", List.of(X, Y, X, VALUES, VALUES)).apply(wells),
            "'note' has missing values",
                () ->
                    new Correction("", "", "", "", List.of(X, Y, VALUES, VALUES, Z)).apply(wells));
    attempts.forEach(
        (cause, attempt) ->
            assertTrue(
                assertThrows(InputException.class, attempt::run).getMessage().contains(cause),
                cause));
  }

  @Test
  void aBareTableBecomesAGridOrWells() throws IOException {
    Dataset table =
        FORMATS.read(
            Files.writeString(folder.resolve("a"), "Logs\nwell;E_m;N_m;lith\nA;1,5;2;0\nB;3;4;1\n"),
            true,
            "",
            this);
    assertEquals(
        List.of(List.of(1.5, 3.0), List.of(2.0, 4.0), List.of(0.0, 1.0)),
        columns(new Correction("", "", "", "", List.of(X, Y, VALUES)).apply(table)));
    Dataset sizeless =
        FORMATS.read(
            Files.writeString(folder.resolve("b"), GRID.replace("3 2 1", "a title")),
            true,
            "",
            this);
    assertTrue(Correction.isBareTable(sizeless));
    assertEquals(
        columns(read(GRID)),
        columns(new Correction("3x2", "", "", "", List.of(VALUES)).apply(sizeless)));
  }
}
