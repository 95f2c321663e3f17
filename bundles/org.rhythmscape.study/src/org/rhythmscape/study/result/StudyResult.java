package org.rhythmscape.study.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.api.study.Highlight;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.pipeline.recording.QualityCounts;
import org.rhythmscape.pipeline.recording.QualityVerdict;
import org.rhythmscape.study.chapter.SavedTable;
import org.rhythmscape.study.input.Observations;
import org.rhythmscape.tables.write.Table;

/**
 * All that a study found. It refers to no service and no file, so it means the same when it is
 * loaded later or elsewhere.
 *
 * @param protocols those that rows have of their own
 * @param analyses in their declared order
 * @param groupTables tables of the groups' series, such as matrices, by the names of their files
 * @param problems the warnings of the run
 */
public record StudyResult(
    StudySetup setup,
    List<Outcome> outcomes,
    List<ProtocolUse> protocols,
    DesignSummary design,
    List<AnalysisResult> analyses,
    Map<String, Table> groupTables,
    List<Problem> problems) {
  public static final String MEASURES = "measures.csv";
  public static final String EXCLUDED = "excluded.csv";
  public static final String STATEMENTS = "statements.csv";

  /** A site's table never takes one of these names, whether or not this study has the table. */
  private static final Set<String> RESERVED =
      Set.of("measures", "excluded", "statements", "undefined", "trend", "surrogates");

  /** The columns of {@link #measures} before those of the sheet. */
  public static final List<String> LEADING_COLUMNS = List.of("recording", "group");

  public StudyResult {
    outcomes = List.copyOf(outcomes);
    analyses = List.copyOf(analyses);

    groupTables = Collections.unmodifiableMap(new LinkedHashMap<>(groupTables));
    problems = List.copyOf(problems);
  }

  public List<Outcome.Analysed> analysed() {
    return Outcome.only(Outcome.Analysed.class, outcomes);
  }

  public List<Outcome.Excluded> excluded() {
    return Outcome.only(Outcome.Excluded.class, outcomes);
  }

  /** Returns a row for each of {@link #analysed}. */
  public Observations observations() {
    return setup.observationsOf(outcomes);
  }

  /** Returns the series of each group that has any, the tested groups first. */
  public List<SeriesGroup> seriesGroups() {
    return setup
        .grouping()
        .seriesGroups(analysed(), each -> each.row().group(), Outcome.Analysed::series);
  }

  /** Returns the typed result of an analysis. */
  public <R extends Record> Optional<R> result(Class<R> type) {
    return analyses.stream()
        .flatMap(analysis -> analysis.value().stream())
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }

  /** Returns the findings of all analyses, in the order of their numbers. */
  public List<Highlight> highlights() {
    return analyses.stream().flatMap(analysis -> analysis.chapter().highlights().stream()).toList();
  }

  /** Returns the tables of the analyses, each under a name of its own. */
  public List<SavedTable> analysisTables() {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.addAll(RESERVED);
    analyses.stream()
        .filter(analysis -> !analysis.isPlugin())
        .flatMap(analysis -> analysis.chapter().tables().stream())
        .forEach(table -> taken.add(table.name()));
    List<SavedTable> tables = new ArrayList<>();
    for (AnalysisResult analysis : analyses) {
      for (SavedTable table : analysis.chapter().tables()) {
        String name = table.name();
        while (analysis.isPlugin() && !taken.add(name)) {
          name = "analysis-" + name;
        }
        tables.add(table.named(name));
      }
    }
    return tables;
  }

  /** Returns the tables by the names of their files. The first analysis's lead. */
  public Map<String, Table> tables() {
    Map<String, Table> tables = new LinkedHashMap<>();
    List<SavedTable> ofAnalyses = analysisTables();
    ofAnalyses.stream().limit(1).forEach(first -> tables.put(first.name() + ".csv", first.table()));
    tables.put(MEASURES, measures());
    tables.put(EXCLUDED, exclusions(outcomes));
    ofAnalyses.forEach(each -> tables.put(each.name() + ".csv", each.table()));
    tables.put(STATEMENTS, StatementTable.of(analyses));
    tables.putAll(groupTables);
    return tables;
  }

  public static Table exclusions(List<Outcome> outcomes) {
    return Table.of(
        List.of("recording", "reason"),
        Outcome.only(Outcome.Excluded.class, outcomes).stream()
            .map(each -> List.<Object>of(each.name(), each.reason().toString()))
            .toList());
  }

  /** Returns a row for each analysed recording. */
  public Table measures() {
    List<String> own = Table.join(QualityCounts.COLUMNS, setup.measureIds());
    // Without the screen, the table is the one that was released.
    if (setup.isScreened()) {
      own = Table.join(own, QualityVerdict.COLUMNS);
    }
    List<String> columns = new ArrayList<>(LEADING_COLUMNS);
    for (Column carried : setup.columns()) {
      String name = carried.name();
      while (columns.contains(name) || own.contains(name)) {
        name = "sheet_" + name;
      }
      columns.add(name);
    }
    List<List<Object>> rows = new ArrayList<>();
    for (Outcome.Analysed each : analysed()) {
      List<Object> row = new ArrayList<>(List.of(each.name(), each.row().group()));
      row.addAll(each.row().cells());
      row.addAll(each.quality().cells());
      row.addAll(each.values());
      if (setup.isScreened()) {
        row.addAll(each.quality().verdict().cells());
      }
      rows.add(row);
    }
    return Table.of(Table.join(columns, own), rows);
  }
}
