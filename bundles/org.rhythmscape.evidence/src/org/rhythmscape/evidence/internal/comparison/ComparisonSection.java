package org.rhythmscape.evidence.internal.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.evidence.internal.MeasureWords;
import org.rhythmscape.evidence.internal.SearchWords;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.evidence.results.Confirmation;
import org.rhythmscape.evidence.results.Confirmations;
import org.rhythmscape.evidence.results.StatisticTable;
import org.rhythmscape.tables.write.ReaderNumbers;

/** The table of the measures of the whole series, with the columns of the study's design. */
final class ComparisonSection {
  private final Comparison result;
  private final StudyFacts study;
  private final double alpha;
  private final StatisticTable cells;
  private final List<String> header = new ArrayList<>();
  private final List<IntFunction<String>> columns = new ArrayList<>();

  ComparisonSection(Comparison result, StudyFacts study, double alpha) {
    this.result = result;
    this.study = study;
    this.alpha = alpha;
    cells = result.contributed();
  }

  void write(Chapter chapter) {
    boolean independent = study.groupRole() == StudyDesign.GroupRole.INDEPENDENT;
    add("Measure", r -> new MeasureWords(study).withUnit(result.rows().get(r).measure()));
    study.data().groups().forEach(group -> addMedian(group, group));
    study.data().shownGroups().forEach(group -> addMedian(group, group + " (not tested)"));
    if (independent) {
      addContributed("Kruskal–Wallis p", "p_kw", ReaderNumbers::p);
      addContributed("Support", "support", ReaderNumbers::hundredths);
      addContributed("ε²", "epsilon2", ReaderNumbers::hundredths);
    }
    result
        .headings()
        .forEach(
            (column, heading) -> {
              if (cells.has(column)) {
                add(heading, r -> estimate(r, column));
              }
            });
    add("q", r -> ReaderNumbers.p(result.rows().get(r).q()));
    addVerdict("Family-wise p", verdicts -> Optional.of(verdicts.plain()));
    addVerdict("Beyond heart rate", Confirmations::beyondHeartRate);
    addVerdict("Family-wise p, adjusted", Confirmations::adjusted);

    chapter.section(
        study.groupRole() == StudyDesign.GroupRole.UNUSED
            ? "Tests of the whole series"
            : "Medians and tests of the whole series");
    List<Statement> statements = new ArrayList<>(List.of(SearchWords.ofWholeSeries(result, alpha)));
    statements.addAll(SearchWords.confirmedMeasures(result));
    statements.addAll(SearchWords.ofSpreads(result, alpha));
    chapter.statements(statements);
    List<List<String>> rows = new ArrayList<>();
    for (int row : cells.rows()) {
      rows.add(columns.stream().map(column -> column.apply(row)).toList());
    }
    chapter.table(header, rows, r -> result.rows().get(r).verdicts().plain().confirmed());
    chapter.note(
        (independent
                ? "Median [quartiles]. Support is the share of the ways to drop one recording and"
                    + " double another that stay significant; ε² is the effect size, from 0 to 1."
                    + " The file comparison.csv has the tests, the AUC and the shift of each pair"
                    + " of groups."
                : "Brackets hold the quartiles of a median, and the 95 % interval of an estimate.")
            + " Bold rows are confirmed before any adjustment. Beyond heart rate is the family-wise"
            + " p with the mean interval held fixed. A dash is undefined.");
  }

  private void add(String heading, IntFunction<String> cell) {
    header.add(heading);
    columns.add(cell);
  }

  private void addMedian(String group, String heading) {
    if (Stream.of("median_", "q1_", "q3_").allMatch(start -> cells.has(start + group))) {
      add(
          heading,
          r ->
              ReaderNumbers.withRange(
                  cells.number(r, "median_" + group),
                  cells.number(r, "q1_" + group),
                  cells.number(r, "q3_" + group)));
    }
  }

  private void addContributed(String heading, String column, DoubleFunction<String> words) {
    if (cells.has(column)) {
      add(heading, r -> words.apply(cells.number(r, column)));
    }
  }

  private void addVerdict(String heading, Function<Confirmations, Optional<Confirmation>> which) {
    List<Confirmation> verdicts =
        result.rows().stream().flatMap(row -> which.apply(row.verdicts()).stream()).toList();
    if (!verdicts.isEmpty()) {
      add(
          heading,
          r ->
              verdicts.get(r).isPulse() ? "the pulse" : ReaderNumbers.p(verdicts.get(r).pFamily()));
    }
  }

  /** An estimate takes along its interval, whose columns have low and high after its first word. */
  private String estimate(int row, String column) {
    String[] words = column.split("_", 2);
    for (String ending : List.of(words.length > 1 ? "_" + words[1] : "", "")) {
      String low = words[0] + "_low" + ending;
      String high = words[0] + "_high" + ending;
      if (cells.has(low) && cells.has(high) && !Double.isNaN(cells.number(row, low))) {
        return ReaderNumbers.withRange(
            cells.number(row, column), cells.number(row, low), cells.number(row, high));
      }
    }
    return ReaderNumbers.cell(column, cells.cell(row, column));
  }
}
