package org.rhythmscape.study.chapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.Highlight;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.Tabulation;

/** Takes down what an analysis shows. */
public final class ChapterWriter implements Chapter {
  private final String title;
  private final int recordings;
  private final List<Block> opening = new ArrayList<>();
  private final List<Block> body = new ArrayList<>();
  private final List<SavedTable> tables = new ArrayList<>();
  private final List<String> methods = new ArrayList<>();

  private ChapterWriter(String title, int recordings) {
    this.title = title;
    this.recordings = recordings;
  }

  public static <R extends Record> ChapterContent of(
      StudyAnalysis<R> analysis, Record result, StudyFacts study, Settings settings) {
    return of(
        analysis.title().strip(),
        study.data().size(),
        chapter -> analysis.present(analysis.resultType().cast(result), study, settings, chapter));
  }

  /** Returns what something shows of a study with so many recordings. */
  public static ChapterContent of(String title, int recordings, Consumer<Chapter> presenter) {
    ChapterWriter writer = new ChapterWriter(title, recordings);
    presenter.accept(writer);
    return new ChapterContent(
        writer.title, writer.opening, writer.body, false, writer.tables, writer.methods);
  }

  @Override
  public void summary(List<Statement> statements) {
    opening.add(Block.of(statements));
  }

  @Override
  public void highlight(Highlight finding) {
    if (finding.values().size() != recordings) {
      throw new IllegalArgumentException("a finding needs a value for each row");
    }
    opening.add(Block.of(finding));
  }

  @Override
  public void footnote(String text) {
    opening.add(Block.of(Block.Kind.NOTE, text.strip()));
  }

  @Override
  public void section(String heading) {
    body.add(Block.of(Block.Kind.SECTION, heading.strip()));
  }

  @Override
  public void subsection(String heading) {
    add(Block.of(Block.Kind.SUBSECTION, heading.strip()));
  }

  @Override
  public void statements(List<Statement> statements) {
    add(Block.of(statements));
  }

  @Override
  public void note(String text) {
    add(Block.of(Block.Kind.NOTE, text.strip()));
  }

  @Override
  public void table(List<String> header, List<List<String>> rows, IntPredicate isBold) {
    List<List<String>> all =
        Stream.concat(Stream.of(header), rows.stream()).map(List::copyOf).toList();
    add(
        new Block(
            Block.Kind.TABLE,
            "",
            List.of(),
            all,
            IntStream.range(0, rows.size()).filter(isBold).boxed().toList(),
            Optional.empty()));
  }

  @Override
  public void figure(String plot) {
    add(Block.of(Block.Kind.FIGURE, plot.strip()));
  }

  @Override
  public void save(Tabulation<?> table) {
    tables.add(SavedTable.of(table));
  }

  @Override
  public void methods(String paragraph) {
    methods.add(paragraph.strip());
  }

  private void add(Block block) {
    if (body.isEmpty()) {
      section(title);
    }
    body.add(block);
  }
}
