package org.rhythmscape.workstation.internal.widgets;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.rhythmscape.tables.read.Numbers;
import org.rhythmscape.tables.write.ReaderNumbers;
import org.rhythmscape.tables.write.Table;

/** Shows a table of results. A click on a heading sorts by it. */
public final class TableView {
  private static final int MEASURED_ROWS = 100;
  private static final int WIDEST = 620;
  private static final int WIDEST_INSIDE = 330;

  private final TableViewer viewer;
  private final org.eclipse.swt.widgets.Table widget;
  private BiFunction<String, String, Optional<Color>> tints = (column, text) -> Optional.empty();
  private Map.Entry<Integer, List<Object>> lastRow = Map.entry(-1, List.of());
  private Table table = Table.of(List.of(), List.of());
  private List<Integer> order = List.of();
  private UnaryOperator<String> headings = name -> name;

  public TableView(Composite parent, int style) {
    viewer = new TableViewer(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER | style);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    viewer.setUseHashlookup(true);
    widget = viewer.getTable();
    widget.setHeaderVisible(true);
    widget.setLinesVisible(true);
    Widgets.fill(widget);
  }

  public org.eclipse.swt.widgets.Table widget() {
    return widget;
  }

  public Table table() {
    return table;
  }

  /** Sets how the names of columns are put into words. */
  public void setHeadings(UnaryOperator<String> inWords) {
    headings = inWords;
  }

  /** Returns the row of the table at a place on the screen. */
  public int rowAt(int index) {
    return order.get(index);
  }

  public List<Integer> selectedRows() {
    return IntStream.of(widget.getSelectionIndices()).mapToObj(order::get).toList();
  }

  /** Sets the background of cells by their column and text. */
  public void setTints(BiFunction<String, String, Optional<Color>> byCell) {
    tints = byCell;
  }

  /** Selects a row without telling anyone; none if there is no such row. */
  public void select(int row) {
    widget.deselectAll();
    if (order.contains(row)) {
      widget.setSelection(order.indexOf(row));
    }
  }

  /** Calls back with the row that the user double-clicks. */
  public void onOpen(IntConsumer listener) {
    viewer.addDoubleClickListener(
        event -> selectedRows().stream().findFirst().ifPresent(listener::accept));
  }

  /** Calls back with the row that the user selects. */
  public void onSelect(IntConsumer listener) {
    widget.addListener(
        SWT.Selection, event -> selectedRows().stream().findFirst().ifPresent(listener::accept));
  }

  /** Shows another table. With the same columns, the sorting stays. */
  public void show(Table next) {
    boolean sameColumns = next.columns().equals(table.columns());
    boolean sameRows = sameColumns && next.rowCount() == table.rowCount();
    table = next;
    lastRow = Map.entry(-1, List.of());
    if (!sameColumns) {
      viewer.setInput(List.of());
      widget.setSortColumn(null);
      Stream.of(widget.getColumns()).forEach(TableColumn::dispose);
      next.columns().forEach(this::addColumn);
    }
    // Rows stay in place while their cells change, or an edit would make its row jump away.
    if (sameRows) {
      viewer.refresh();
    } else {
      sort();
    }
    widen();
  }

  private void addColumn(String name) {
    int index = widget.getColumnCount();
    TableViewerColumn shown = new TableViewerColumn(viewer, SWT.LEFT);
    shown.setLabelProvider(
        new CellLabelProvider() {
          @Override
          public void update(@Nullable ViewerCell cell) {
            if (cell != null
                && cell.getElement() instanceof Integer row
                && row < table.rowCount()) {
              cell.setText(text(cells(row).get(index)));
              Optional<Color> tint = tints.apply(name, cell.getText());
              cell.setBackground(tint.isPresent() ? tint.get() : null);
            }
          }
        });
    TableColumn column = shown.getColumn();
    column.setText(headings.apply(name).replace("&", "&&"));
    column.setToolTipText(column.getText().startsWith(name) ? column.getText() : name);
    column.addListener(
        SWT.Selection,
        event -> {
          widget.setSortDirection(
              widget.getSortColumn() == column && widget.getSortDirection() == SWT.UP
                  ? SWT.DOWN
                  : SWT.UP);
          widget.setSortColumn(column);
          widget.deselectAll();
          sort();
        });
  }

  private void sort() {
    Stream<Integer> rows = IntStream.range(0, table.rowCount()).boxed();
    if (widget.getSortColumn() != null) {
      int column = widget.indexOf(widget.getSortColumn());
      List<Object> cells =
          IntStream.range(0, table.rowCount()).mapToObj(row -> table.row(row).get(column)).toList();
      Comparator<Integer> rising =
          Comparator.comparingDouble((Integer row) -> number(cells.get(row)))
              .thenComparing(row -> cells.get(row).toString(), String.CASE_INSENSITIVE_ORDER);
      rows =
          rows.sorted(
              Comparator.comparing((Integer row) -> text(cells.get(row)).isEmpty())
                  .thenComparing(widget.getSortDirection() == SWT.UP ? rising : rising.reversed()));
    }
    order = rows.toList();
    viewer.setInput(order);
  }

  /** A viewer asks for a row cell by cell. */
  private List<Object> cells(int row) {
    if (lastRow.getKey() != row) {
      lastRow = Map.entry(row, table.row(row));
    }
    return lastRow.getValue();
  }

  private void widen() {
    GC gc = new GC(widget);
    List<String[]> sample =
        IntStream.range(0, Math.min(MEASURED_ROWS, table.rowCount()))
            .mapToObj(this::texts)
            .toList();
    for (int c = 0; c < widget.getColumnCount(); c++) {
      int column = c;
      String longest =
          sample.stream()
              .map(row -> row[column])
              .max(Comparator.comparingInt(String::length))
              .orElse("");
      TableColumn each = widget.getColumn(c);
      int width =
          Math.min(
              c + 1 < widget.getColumnCount() ? WIDEST_INSIDE : WIDEST,
              Math.max(
                  gc.textExtent(longest).x * 21 / 20 + 20,
                  gc.textExtent(each.getText()).x * 23 / 20 + 18));
      if (width > each.getWidth()) {
        each.setWidth(width);
      }
    }
    gc.dispose();
  }

  private String[] texts(int row) {
    return table.row(row).stream().map(TableView::text).toArray(String[]::new);
  }

  private static String text(Object cell) {
    OptionalDouble number = Table.number(cell);
    if (number.isPresent()) {
      return Double.isNaN(number.getAsDouble())
          ? ""
          : ReaderNumbers.number(number.getAsDouble(), 4);
    }
    return cell instanceof Boolean flag ? flag ? "yes" : "no" : cell.toString();
  }

  private static double number(Object cell) {
    return Table.number(cell)
        .orElseGet(
            () ->
                Numbers.withPoint()
                    .parse(cell.toString())
                    .map(BigDecimal::doubleValue)
                    .orElse(Double.MAX_VALUE));
  }
}
