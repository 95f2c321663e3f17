package org.rhythmscape.study.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.rhythmscape.api.study.Basis;
import org.rhythmscape.api.study.Feature;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.study.chapter.Block;
import org.rhythmscape.study.chapter.StatementWords;
import org.rhythmscape.tables.write.Table;

/** Every statement of a study, with its test and its subjects. */
final class StatementTable {
  private StatementTable() {}

  static Table of(List<AnalysisResult> analyses) {
    List<List<Object>> rows = new ArrayList<>();
    int findings = 0;
    for (AnalysisResult analysis : analyses) {
      List<Block> blocks = new ArrayList<>(analysis.chapter().opening());
      blocks.addAll(analysis.chapter().body());
      for (Block block : blocks) {
        Object finding = block.highlight().isPresent() ? ++findings : "";
        block.statements().forEach(statement -> rows.add(row(analysis.id(), finding, statement)));
      }
    }
    return Table.of(
        List.of(
            "analysis",
            "finding",
            "statement",
            "verdict",
            "test",
            "p",
            "subjects",
            "of_subjects",
            "measure",
            "selector",
            "size",
            "table",
            "column"),
        rows);
  }

  private static List<Object> row(String analysis, Object finding, Statement statement) {
    Optional<Basis> basis = statement.basis();
    Subjects subjects = statement.subjects();
    Feature feature = statement.feature();
    return List.of(
        analysis,
        finding,
        StatementWords.of(statement),
        basis
            .map(known -> known.verdict().name().toLowerCase(Locale.ROOT).replace('_', ' '))
            .orElse("description"),
        basis.map(Basis::test).orElse(""),
        basis.map(Basis::p).orElse(Double.NaN),
        subjects.all() == 0 ? "" : subjects.tested(),
        subjects.all() == 0 ? "" : subjects.all(),
        feature.measure(),
        feature.selector(),
        feature.isOfWindows() ? feature.size() : "",
        basis.map(Basis::table).orElse(""),
        basis.map(Basis::column).orElse(""));
  }
}
