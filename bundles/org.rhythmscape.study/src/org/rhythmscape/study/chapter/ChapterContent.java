package org.rhythmscape.study.chapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.rhythmscape.api.study.Highlight;
import org.rhythmscape.tables.write.ReaderNumbers;
import org.rhythmscape.tables.write.Table;

/**
 * All that an analysis shows.
 *
 * @param opening what goes on the first page
 * @param body its sections
 * @param isUpFront whether those come before the appendix
 */
public record ChapterContent(
    String title,
    List<Block> opening,
    List<Block> body,
    boolean isUpFront,
    List<SavedTable> tables,
    List<String> methods) {
  /** Returns the chapter of an analysis that gives nothing but a table. */
  public static ChapterContent ofTable(String id, String title, String note, Table table) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(table.columns().stream().map(column -> column.replaceFirst("^summary_", "")).toList());
    for (int r = 0; r < table.rowCount(); r++) {
      List<String> row = new ArrayList<>();
      for (Object cell : table.row(r)) {
        boolean isBlank = Double.isNaN(Table.number(cell).orElse(0));
        row.add(isBlank ? "" : ReaderNumbers.cell(table.columns().get(row.size()), cell));
      }
      rows.add(row);
    }
    List<Block> body =
        List.of(
            Block.of(Block.Kind.SECTION, title),
            new Block(Block.Kind.TABLE, "", List.of(), rows, List.of(), Optional.empty()),
            Block.of(Block.Kind.NOTE, note));
    return new ChapterContent(
        title, List.of(), body, true, List.of(SavedTable.of(id, table)), List.of());
  }

  public List<Highlight> highlights() {
    return opening.stream().flatMap(block -> block.highlight().stream()).toList();
  }

  /** Returns the paragraphs of its summary. */
  public List<String> summaries() {
    return opening.stream()
        .filter(block -> block.kind() == Block.Kind.STATEMENTS)
        .map(block -> StatementWords.of(block.statements()))
        .toList();
  }

  /** Returns the texts of its blocks of a kind. */
  public List<String> texts(Block.Kind kind) {
    return Stream.concat(opening.stream(), body.stream())
        .filter(block -> block.kind() == kind)
        .map(Block::text)
        .toList();
  }
}
