package org.thalweg.ui.charts;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.thalweg.report.render.Words;
import org.thalweg.ui.Widgets;

/** A report's table in the window. */
public final class TableWidget {
  private static final int MOST_ROWS_AT_ONCE = 30;

  private TableWidget() {}

  /** Adds it to a parent of one column. */
  public static void add(Composite parent, org.thalweg.core.analysis.Table data) {
    List<List<String>> rows = Words.cells(data);
    Table table = Widgets.wide(new Table(parent, SWT.BORDER | SWT.FULL_SELECTION), 1);
    table.setHeaderVisible(true);
    for (int column = 0; column < data.headings().size(); column++) {
      new TableColumn(table, Words.hasNumbers(data, column) ? SWT.RIGHT : SWT.LEFT)
          .setText(rows.get(0).get(column));
    }
    rows.stream()
        .skip(1)
        .forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    // A long text scrolls, rather than widen the page.
    GridData layout = (GridData) table.getLayoutData();
    layout.widthHint = 1;
    if (data.rows().size() > MOST_ROWS_AT_ONCE) {
      layout.heightHint = MOST_ROWS_AT_ONCE * table.getItemHeight();
    }
  }
}
