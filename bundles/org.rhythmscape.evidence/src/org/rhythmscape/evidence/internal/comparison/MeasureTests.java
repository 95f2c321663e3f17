package org.rhythmscape.evidence.internal.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Group;
import org.rhythmscape.api.statistics.GroupTest;
import org.rhythmscape.api.statistics.Samples;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.evidence.asking.PosedQuestion;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.internal.StudyFeedback;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.evidence.results.Confirmation;
import org.rhythmscape.evidence.results.Confirmations;
import org.rhythmscape.evidence.results.StatisticRows;
import org.rhythmscape.evidence.results.StatisticTable;
import org.rhythmscape.runtime.PluginFault;
import org.rhythmscape.runtime.UndefinedNotes;
import org.rhythmscape.statistics.BlockResult;
import org.rhythmscape.statistics.FamilyTest;
import org.rhythmscape.statistics.RankProfile;
import org.rhythmscape.statistics.Ranks;
import org.rhythmscape.statistics.RowOrder;

/** The tests of the whole series. The measures are the family of q and the family-wise p. */
final class MeasureTests {
  static final List<String> LEADING = List.of("measure", "H", "p_kw", "support");

  private static final Set<String> OWN_COLUMNS =
      Set.of(
          "q",
          "p_family",
          "p_family_spread",
          "p_family_hr",
          "beyond_hr",
          "p_family_adjusted",
          "confirmed_adjusted");

  /** A measure that follows the mean interval so closely is the heart rate under another name. */
  private static final double SAME_AS_HEART_RATE = 0.99;

  private final StudyInput study;
  private final Questions questions;
  private final Settings settings;
  private final List<Variable> measures;
  private final UndefinedNotes notes;
  private final DataSet inSteadyOrder;

  MeasureTests(StudyInput study, Questions questions, Settings settings) {
    this.study = study;
    this.questions = questions;
    this.settings = settings;
    inSteadyOrder = study.data().in(RowOrder.of(study.data()));
    notes = new StudyFeedback(study).notes();
    measures =
        questions.tested().measures().stream()
            .filter(measure -> !questions.plain().variables().contains(measure.name()))
            .toList();
  }

  Comparison run() throws InputException {
    PosedQuestion.Family family = questions.plain().family(settings);
    FamilyTest.Block block = block(family, Variable::numbers);
    BlockResult plain = family.test().conclude(List.of(block)).get(0);
    Optional<BlockResult> beyond =
        test(questions.beyondHeartRate(), measure -> !isHeartRate(measure));
    Optional<BlockResult> adjusted = test(questions.adjusted(), measure -> true);
    List<Optional<Comparison.Spread>> spreads = spreads(family, plain);
    List<Comparison.Tested> rows = new ArrayList<>();
    for (Variable measure : measures) {
      int m = rows.size();
      Confirmations verdicts =
          new Confirmations(
              verdict(plain, m),
              beyond.map(tests -> isHeartRate(measure) ? Confirmation.PULSE : verdict(tests, m)),
              adjusted.map(tests -> verdict(tests, m)));
      if (verdicts.plain().isTested()
          && verdicts
              .beyondHeartRate()
              .filter(held -> !held.isTested() && !held.isPulse())
              .isPresent()) {
        notes.note(
            "p_family_hr of " + measure.name(),
            "with the heart rate held fixed, too little is left to test");
      }
      rows.add(
          new Comparison.Tested(
              measure.name(),
              questions.plain().subjects(measure.numbers()),
              plain.q()[m],
              verdicts,
              spreads.get(m)));
    }
    StatisticTable contributed = contributed();
    notes.report(Comparison.TABLE + ".csv", new StudyFeedback(study));
    Map<String, String> headings =
        questions
            .adjusted()
            .map(PosedQuestion::headings)
            .filter(own -> !own.isEmpty())
            .orElse(questions.plain().headings());
    boolean isTested = rows.stream().anyMatch(row -> row.verdicts().plain().isTested());
    return new Comparison(
        questions.plain().claim(),
        questions.covariates(),
        rows,
        contributed,
        headings,
        isTested ? family.test().criticalOfCell(block) : Double.NaN);
  }

  /**
   * A group that lies higher also lies far from the median of all, so only the others are tested.
   */
  private List<Optional<Comparison.Spread>> spreads(
      PosedQuestion.Family family, BlockResult plain) {
    if (study.groupRole() == StudyDesign.GroupRole.UNUSED) {
      return Collections.nCopies(measures.size(), Optional.empty());
    }
    Function<Variable, double[]> distances =
        measure ->
            verdict(plain, measures.indexOf(measure)).confirmed()
                ? untested()
                : Ranks.distancesFromMiddle(measure.numbers());
    BlockResult tests = family.test().conclude(List.of(block(family, distances))).get(0);
    List<Optional<Comparison.Spread>> spreads = new ArrayList<>();
    for (Variable measure : measures) {
      Confirmation verdict = verdict(tests, spreads.size());
      spreads.add(
          Optional.of(
              new Comparison.Spread(
                  verdict,
                  verdict.confirmed()
                      ? questions.plain().direction(distances.apply(measure))
                      : "")));
    }
    return spreads;
  }

  private double[] untested() {
    double[] values = new double[questions.rows().length];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private Confirmation verdict(BlockResult tests, int measure) {
    return Confirmation.of(tests.pFamily()[measure], settings.get(SharedSettings.ALPHA));
  }

  private StatisticTable contributed() {
    boolean independent = study.groupRole() == StudyDesign.GroupRole.INDEPENDENT;
    StatisticRows table =
        new StatisticRows(independent ? LEADING : LEADING.subList(0, 1), OWN_COLUMNS);
    List<StudyInput.Installed<GroupTest>> tests =
        independent ? study.services(GroupTest.class) : List.of();
    for (Variable measure : measures) {
      table.newRow();
      table.add("family", List.of(Statistic.text("measure", measure.name())), notes);
      Samples samples = samples(measure.name());
      for (StudyInput.Installed<GroupTest> test : tests) {
        try {
          table.add(
              test.id(),
              PluginFault.guard(
                  "the test " + test.id(),
                  () -> List.copyOf(test.service().test(samples, test.settings()))),
              notes);
        } catch (PluginFault fault) {
          notes.note(measure.name(), fault.problem().cause());
        }
      }
      table.add(study.design(), designColumns(measure.numbers()), notes);
    }
    return table.build();
  }

  /** With covariates, the design's columns are the adjusted ones, and their plain twins say so. */
  private List<Statistic> designColumns(double[] values) {
    List<Statistic> plain = questions.plain().columns(values);
    List<Statistic> adjusted =
        questions.adjusted().map(question -> question.columns(values)).orElse(List.of());
    Set<String> taken = adjusted.stream().map(Statistic::column).collect(Collectors.toSet());
    List<Statistic> cells =
        new ArrayList<>(plain.stream().filter(cell -> !taken.contains(cell.column())).toList());
    cells.addAll(adjusted);
    for (Statistic cell : plain) {
      if (taken.contains(cell.column()) && cell.text().isEmpty()) {
        cells.add(Statistic.of(cell.column() + "_unadjusted", cell.value()));
      }
    }
    return cells;
  }

  private Samples samples(String name) {
    DataSet all = inSteadyOrder;
    Variable measure =
        all.measures().stream().filter(each -> each.name().equals(name)).findFirst().orElseThrow();
    Function<String, Group> group = label -> all.inGroup(label, measure.numbers());
    return Samples.of(
        all.groups().stream().map(group).toList(), all.shownGroups().stream().map(group).toList());
  }

  private Optional<BlockResult> test(
      Optional<PosedQuestion> question, Predicate<Variable> takesPart) throws InputException {
    if (question.isEmpty()) {
      return Optional.empty();
    }
    PosedQuestion.Family family = question.get().family(settings);
    return Optional.of(
        family
            .test()
            .conclude(
                List.of(
                    block(
                        family,
                        measure -> takesPart.test(measure) ? measure.numbers() : untested())))
            .get(0));
  }

  private FamilyTest.Block block(
      PosedQuestion.Family family, Function<Variable, double[]> valuesOf) {
    double[][] values = new double[questions.rows().length][measures.size()];
    for (int m = 0; m < measures.size(); m++) {
      double[] column = valuesOf.apply(measures.get(m));
      for (int row = 0; row < values.length; row++) {
        values[row][m] = column[row];
      }
    }
    return family.block(values, measures.size(), FamilyTest.Detail.P);
  }

  private boolean isHeartRate(Variable measure) {
    Variable interval = study.meanInterval().orElseThrow();
    int[] rows =
        IntStream.range(0, questions.rows().length)
            .filter(row -> !measure.isMissing(row) && !interval.isMissing(row))
            .toArray();
    double correlation =
        RankProfile.of(measure.in(rows).numbers())
            .correlation(RankProfile.of(interval.in(rows).numbers()));
    return Questions.isPulse(measure.name()) || Math.abs(correlation) >= SAME_AS_HEART_RATE;
  }
}
