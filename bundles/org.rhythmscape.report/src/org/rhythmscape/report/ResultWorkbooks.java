package org.rhythmscape.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.catalogue.EnginePart;
import org.rhythmscape.runtime.files.Content;
import org.rhythmscape.study.chapter.SavedTable;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.tables.write.Table;
import org.rhythmscape.tables.write.TableFile;
import org.rhythmscape.tables.write.WorkbookWriter;

/** A study's tables as workbooks. */
@Component(service = EnginePart.class)
public final class ResultWorkbooks implements EnginePart {
  public static final Setting<Boolean> EVERY_TABLE =
      Setting.flag(
          "xlsx", false, "Save every table of a study as a workbook too, the long ones included");
  public static final Declaration DECLARATION =
      Declaration.of("results", 1, "Saved tables").withSettings(EVERY_TABLE).withOrder(91);
  static final String MAIN = "tables.xlsx";

  /** A number that a spreadsheet shows as it is written, which 007 and 1e5 are not. */
  private static final Pattern PLAIN_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,8})(\\.\\d{1,17})?");

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Reach reach() {
    return Reach.DISPLAY;
  }

  static Map<String, Content> files(StudyResult result, Plan plan) {
    Map<String, Table> main = new LinkedHashMap<>();
    List<String> bulky =
        result.analysisTables().stream().filter(SavedTable::isBulky).map(SavedTable::name).toList();
    Map<String, Content> files = new LinkedHashMap<>();
    result
        .tables()
        .forEach(
            (file, table) -> {
              String name = file.replaceFirst("\\.csv$", "");
              Table typed = StudyResult.MEASURES.equals(file) ? withNumbers(table, result) : table;
              if (!bulky.contains(name) && !result.groupTables().containsKey(file)) {
                main.put(name, typed);
              }
              if (plan.settings(DECLARATION).get(EVERY_TABLE)) {
                files.put(name + ".xlsx", Content.of(typed, TableFile.XLSX));
              }
            });
    files.put(MAIN, out -> WorkbookWriter.write(main, out));
    return files;
  }

  /**
   * The sheet's cells are carried as text. Those of its columns of numbers become numbers again.
   */
  private static Table withNumbers(Table measures, StudyResult result) {
    Set<String> numeric =
        result.observations().columns().stream()
            .filter(Variable::isNumeric)
            .map(Variable::name)
            .collect(Collectors.toSet());
    List<String> carried = result.setup().columns().stream().map(Column::name).toList();
    return new Table(
        measures.columns(),
        measures.rowCount(),
        index -> {
          List<Object> row = new ArrayList<>(measures.row(index));
          for (int c = 0; c < carried.size(); c++) {
            int place = StudyResult.LEADING_COLUMNS.size() + c;
            if (numeric.contains(carried.get(c))
                && row.get(place) instanceof String text
                && PLAIN_NUMBER.matcher(text).matches()) {
              row.set(place, Double.valueOf(text));
            }
          }
          return row;
        });
  }
}
