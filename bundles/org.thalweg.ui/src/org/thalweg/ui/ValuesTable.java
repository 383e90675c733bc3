package org.thalweg.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.thalweg.core.Numbers;
import org.thalweg.core.data.Dataset;
import org.thalweg.core.data.Grid;
import org.thalweg.core.data.Property;
import org.thalweg.io.files.Correction;

/** A dataset's rows. Only those in sight are ever written out. */
public final class ValuesTable {
  private static final int MOST_COLUMNS = 30;
  private static final int MOST_ROWS = 20_000;
  private static final int DIGITS = 9;
  private static final int WIDTH = 92;

  private final Table table;
  private List<IntFunction<String>> cells = List.of();

  /** Hidden at first. The parent has one column. */
  public ValuesTable(Composite parent, int rowsInSight) {
    table = Widgets.wide(new Table(parent, SWT.BORDER | SWT.VIRTUAL | SWT.FULL_SELECTION), 1);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    ((GridData) table.getLayoutData()).heightHint = rowsInSight * table.getItemHeight();
    table.addListener(
        SWT.SetData,
        event ->
            ((TableItem) event.item)
                .setText(
                    cells.stream().map(cell -> cell.apply(event.index)).toArray(String[]::new)));
    Widgets.setShown(table, false);
  }

  /** The parent must be laid out afterwards. */
  public void show(Optional<Dataset> shown) {
    table.setItemCount(0);
    Stream.of(table.getColumns()).forEach(TableColumn::dispose);
    cells = new ArrayList<>();
    Widgets.setShown(table, shown.isPresent());
    shown.ifPresent(
        dataset -> {
          if (dataset instanceof Grid grid && !Correction.isBareTable(grid)) {
            add(
                "i, j, k",
                row ->
                    "%s, %s, %s"
                        .formatted(
                            grid.size().coordinate(row, 0) + 1,
                            grid.size().coordinate(row, 1) + 1,
                            grid.size().coordinate(row, 2) + 1));
          }
          List<Property> columns = Correction.columns(dataset);
          columns.stream()
              .limit(MOST_COLUMNS)
              .forEach(column -> add(column.name(), row -> text(column, row)));
          // GTK makes a node for every row, even of a virtual table.
          table.setItemCount(Math.min(MOST_ROWS, columns.get(0).size()));
          table.setToolTipText(
              columns.get(0).size() > MOST_ROWS ? "The first " + MOST_ROWS + " rows" : "");
        });
  }

  private void add(String heading, IntFunction<String> cell) {
    TableColumn column = new TableColumn(table, SWT.RIGHT);
    column.setText(heading);
    column.setToolTipText(heading);
    column.setWidth(WIDTH);
    cells.add(cell);
  }

  private static String text(Property column, int row) {
    if (!column.texts().isEmpty()) {
      return column.texts().get(row);
    }
    double value = column.value(row);
    return Double.isNaN(value)
        ? ""
        : column
            .type()
            .names()
            .getOrDefault((int) value, Numbers.format(Numbers.round(value, DIGITS)));
  }
}
