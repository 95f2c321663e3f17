package org.rhythmscape.evidence.internal.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rhythmscape.api.study.Basis;
import org.rhythmscape.api.study.Feature;
import org.rhythmscape.api.study.Highlight;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.internal.MeasureWords;
import org.rhythmscape.evidence.internal.SearchWords;
import org.rhythmscape.evidence.internal.stress.StressWords;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.evidence.results.Finding;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.tables.write.NumberText;

/** One finding as statements, each of which rests on one test. */
record FindingWords(
    Finding finding, Comparison comparison, ScanTests scan, StudyFacts study, double alpha) {
  private static final int NAMED_OTHERS = 3;

  Highlight highlight() {
    Feature feature = finding.feature();
    String where =
        feature.isOfWindows()
            ? (finding.isSummary() ? ", summed up as the " : ", in ")
                + scan.selectors().get(feature.selector())
                + ","
            : "";
    Finding.Reading plain = finding.readings().plain();
    Statement claim =
        statement(
            named(feature.measure())
                + where
                + " "
                + direction(plain)
                + finding.stress().map(StressWords::hangingOn).orElse(""),
            plain,
            feature,
            "p_family");
    String label =
        feature.measure()
            + (feature.isOfWindows() ? " by " + feature.selector() + " at " + feature.size() : "");
    String axis = (finding.isSummary() ? feature.selector() + " of " : "") + feature.measure();
    return new Highlight(
        claim,
        label,
        axis,
        finding.unit(),
        finding.values(),
        new FindingNumbers(finding, scan.groups(), study).statements(),
        trust());
  }

  static String direction(Finding.Reading reading) {
    return reading.direction().isEmpty() ? "is confirmed" : reading.direction();
  }

  private List<Statement> trust() {
    List<Statement> trust = new ArrayList<>();
    Finding.Readings readings = finding.readings();
    Feature feature = finding.feature();
    finding.stress().map(StressWords::ofTrials).ifPresent(trust::addAll);
    trust.addAll(reservation(readings.plain()));
    if (finding.lead().verdicts().isPulse()
        || (Questions.isPulse(feature.measure()) && !finding.isSummary())) {
      trust.add(
          Statement.describing(
              Questions.isPulse(feature.measure())
                  ? "this is the heart rate itself"
                  : "it ranks the recordings as the heart rate does"));
    } else {
      readings
          .beyondHeartRate()
          .ifPresent(
              held ->
                  trust.add(
                      heldFixed(
                          "beyond heart rate", readings.plain(), held, feature, "p_family_hr")));
    }
    readings.beyondHeartRate().ifPresent(held -> trust.addAll(newReservation(held)));
    readings
        .adjusted()
        .ifPresent(
            held -> {
              trust.add(
                  heldFixed(
                      "when " + SearchWords.adjusted(comparison),
                      readings.plain(),
                      held,
                      feature,
                      "p_family_adjusted"));
              trust.addAll(newReservation(held));
              long others =
                  finding.members().stream()
                      .filter(member -> member.verdicts().holdsAdjusted())
                      .count();
              if (others > 0 && !held.verdict().confirmed()) {
                trust.add(
                    Statement.describing(
                        "of the "
                            + memberNoun()
                            + "s that go with it, "
                            + SearchWords.soManyAre(others)
                            + " confirmed with that adjustment"));
              }
            });
    finding.wholeSeries().ifPresent(whole -> trust.addAll(wholeSeries(whole)));
    if (finding.reflectsGrid()) {
      trust.add(Statement.describing("its values largely reflect the sampling grid"));
    }
    others().ifPresent(trust::add);
    return trust;
  }

  private static List<Statement> reservation(Finding.Reading reading) {
    return reading.reservation().isEmpty()
        ? List.of()
        : List.of(Statement.describing(reading.reservation()));
  }

  /** A reservation about the plain test is not told again with other things held fixed. */
  private List<Statement> newReservation(Finding.Reading held) {
    return finding.readings().plain().reservation().isEmpty() ? reservation(held) : List.of();
  }

  /** It holds only if the test with something held fixed says the same of the same groups. */
  private Statement heldFixed(
      String condition,
      Finding.Reading plain,
      Finding.Reading held,
      Feature feature,
      String column) {
    String claim = "this holds " + condition;
    if (held.verdict().confirmed() && held.direction().isEmpty()) {
      claim = "it is confirmed " + condition + ", in those who have the values for that";
    } else if (held.verdict().confirmed() && !held.direction().equals(plain.direction())) {
      claim = condition + ", it " + held.direction();
    }
    return statement(claim, held, feature, column);
  }

  private List<Statement> wholeSeries(Finding.WholeSeries whole) {
    List<Statement> statements = new ArrayList<>();
    String measure = finding.feature().measure();
    whole
        .own()
        .ifPresent(
            own -> {
              Finding.Reading plain = own.plain();
              // A summary of the windows, such as their spread, is another quantity than the
              // measure itself.
              boolean isAlike =
                  !finding.isSummary()
                      && plain.direction().equals(finding.readings().plain().direction());
              String claim = "this holds for " + measure + " over the whole series too";
              if (plain.verdict().confirmed() && !isAlike) {
                claim =
                    "over the whole series, "
                        + measure
                        + (finding.isSummary() ? " itself " : " ")
                        + direction(plain);
              }
              statements.add(statement(claim, plain, Feature.of(measure), "p_family"));
              // It is told where it is other than in the windows, lest that verdict be carried
              // over.
              own.beyondHeartRate()
                  .filter(
                      held ->
                          plain.verdict().confirmed()
                              && held.verdict().isTested()
                              && held.verdict().confirmed()
                                  != finding.lead().verdicts().holdsBeyondHeartRate())
                  .ifPresent(
                      held ->
                          statements.add(
                              heldFixed(
                                  "beyond heart rate over the whole series",
                                  plain,
                                  held,
                                  Feature.of(measure),
                                  "p_family_hr")));
            });
    whole
        .ofOther()
        .ifPresent(
            other ->
                statements.add(
                    statement(
                        "a related measure of the whole series, "
                            + quoted(whole.shownBy())
                            + ", "
                            + direction(other),
                        other,
                        Feature.of(whole.shownBy()),
                        "p_family")));
    return statements;
  }

  private Optional<Statement> others() {
    int count = finding.members().size() - 1;
    List<String> measures =
        finding.members().stream().map(Finding.Member::measure).distinct().skip(1).toList();
    List<String> named = new ArrayList<>(measures.stream().limit(NAMED_OTHERS).toList());
    if (measures.size() > NAMED_OTHERS) {
      named.add(NumberText.count(measures.size() - NAMED_OTHERS, "other measure"));
    }
    String which =
        named.isEmpty()
            ? ""
            : (finding.feature().isOfWindows() ? ", with " : ": ") + Names.series(named);
    return count == 0
        ? Optional.empty()
        : Optional.of(
            Statement.describing(
                "it stands for "
                    + NumberText.count(count, "more confirmed " + memberNoun())
                    + which));
  }

  private Statement statement(
      String claim, Finding.Reading reading, Feature feature, String column) {
    Basis basis = Basis.of(SearchWords.FAMILY_WISE, reading.verdict().pFamily(), alpha);
    return Statement.of(
            claim,
            reading.subjects(),
            basis.in(feature.isOfWindows() ? ScanTests.PAIRS_TABLE : Comparison.TABLE, column))
        .about(feature);
  }

  private String memberNoun() {
    return finding.feature().isOfWindows() ? "pair" : "measure";
  }

  private String named(String measure) {
    return new MeasureWords(study).meaning(measure) + " (" + measure + ")";
  }

  /** In quotes, as a meaning starts with a capital and may hold commas. */
  private String quoted(String measure) {
    return "“" + new MeasureWords(study).meaning(measure) + "” (" + measure + ")";
  }
}
