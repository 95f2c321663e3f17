package org.rhythmscape.report.pages;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.rhythmscape.api.study.Highlight;
import org.rhythmscape.report.figures.FindingView;
import org.rhythmscape.report.figures.Gallery;
import org.rhythmscape.study.chapter.Block;
import org.rhythmscape.study.chapter.StatementWords;

/** Puts what the analyses show on a page, whoever wrote them. */
final class ChapterPages {
  /** So many findings are told in full. Any others are named, and told in the appendix. */
  private static final int LEADING = 4;

  private final Page page;
  private final Gallery gallery;
  private final List<Highlight> findings;
  private int told;

  ChapterPages(Page page, Gallery gallery, List<Highlight> findings) {
    this.page = page;
    this.gallery = gallery;
    this.findings = findings;
  }

  void write(List<Block> blocks) {
    for (Block block : blocks) {
      switch (block.kind()) {
        case SECTION -> page.section(block.text());
        case SUBSECTION -> page.subsection(block.text());
        case STATEMENTS -> page.paragraph(StatementWords.of(block.statements()));
        case HIGHLIGHT -> nextFinding();
        case NOTE -> page.note(block.text());
        case TABLE ->
            page.table(
                block.rows().get(0),
                block.rows().subList(1, block.rows().size()),
                block.bold()::contains);
        case FIGURE ->
            page.figures(
                gallery.drawings().stream()
                    .filter(drawing -> drawing.plot().id().equals(block.text()))
                    .toList());
      }
    }
  }

  void writeFurtherFindings() {
    if (findings.size() > LEADING) {
      page.section("Further findings");
      IntStream.range(LEADING, findings.size()).forEach(this::finding);
    }
  }

  private void nextFinding() {
    if (told < LEADING) {
      finding(told);
    } else if (told == LEADING) {
      StringJoiner names = new StringJoiner("; ", "Further findings, in the appendix: ", ".");
      IntStream.range(LEADING, findings.size())
          .forEach(f -> names.add((f + 1) + ". " + findings.get(f).label()));
      page.paragraph(names.toString());
    }
    told++;
  }

  private void finding(int index) {
    Highlight finding = findings.get(index);
    String name = FindingView.nameOf(index);
    page.finding(
        (index + 1) + ". " + StatementWords.of(finding.claim()),
        List.of(
            StatementWords.of(finding.numbers(), finding.claim().subjects()),
            StatementWords.of(finding.trust(), finding.claim().subjects())),
        gallery.drawings().stream().filter(drawing -> drawing.name().equals(name)).findFirst());
  }
}
