package org.rhythmscape.evidence.internal.scan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.api.study.ScanValues;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.evidence.asking.PosedQuestion;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.internal.GroupRows;
import org.rhythmscape.evidence.internal.StudyFeedback;
import org.rhythmscape.evidence.results.Confirmation;
import org.rhythmscape.evidence.results.Confirmations;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.statistics.BlockResult;
import org.rhythmscape.statistics.FamilyTest;

/** Tests a scan a pair at a time, so that a large cohort needs little memory. */
final class PairTests {
  private final StudyInput study;
  private final Questions questions;
  private final ScanValues scan;
  private final List<String> measures;
  private final GroupRows groups;
  private final PosedQuestion.Family plain;
  private final Optional<PosedQuestion.Family> beyondHeartRate;
  private final Optional<PosedQuestion.Family> adjusted;

  private record Partial(
      FamilyTest.Block plain,
      Optional<FamilyTest.Block> beyondHeartRate,
      Optional<FamilyTest.Block> adjusted,
      double[][][] quartiles) {}

  PairTests(StudyInput study, Questions questions, Settings settings) throws InputException {
    this.study = study;
    this.questions = questions;
    scan = study.scan();
    measures = study.data().measures().stream().map(Variable::name).toList();
    groups = GroupRows.of(study.data());
    plain = questions.plain().family(settings);
    beyondHeartRate = family(questions.beyondHeartRate(), settings);
    adjusted = family(questions.adjusted(), settings);
  }

  ScanTests run() throws InputException {
    int count = scan.sizes().isEmpty() ? 0 : scan.selectors().size() * measures.size();
    List<Partial> partials = new StudyFeedback(study).inParallel("scan tests", count, this::test);
    List<FamilyTest.Block> blocks = partials.stream().map(Partial::plain).toList();
    List<BlockResult> results = plain.test().conclude(blocks);
    Optional<List<Confirmation>> beyond =
        beyondHeartRate.map(family -> verdicts(family, partials, Partial::beyondHeartRate));
    Optional<List<Confirmation>> held =
        adjusted.map(family -> verdicts(family, partials, Partial::adjusted));
    List<ScanTests.Pair> pairs = new ArrayList<>();
    for (BlockResult result : results) {
      int p = pairs.size();
      Confirmations verdicts =
          new Confirmations(
              verdict(result),
              beyond.map(all -> isPulse(p) ? Confirmation.PULSE : all.get(p)),
              held.map(all -> all.get(p)));
      pairs.add(
          new ScanTests.Pair(
              selector(p).name(),
              measures.get(p % measures.size()),
              result,
              partials.get(p).quartiles(),
              verdicts));
    }
    Map<String, String> selectors = new TreeMap<>();
    scan.selectors().forEach(selector -> selectors.put(selector.name(), selector.words()));
    return new ScanTests(
        scan.sizes(), selectors, groups.groups(), pairs, plain.test().critical(blocks));
  }

  private Partial test(int pair) {
    int sizes = scan.sizes().size();
    double[][] values = new double[study.data().size()][];
    Arrays.setAll(values, row -> scan.values(row, pair / measures.size(), pair % measures.size()));
    double[][] tested =
        IntStream.of(questions.rows()).mapToObj(row -> values[row]).toArray(double[][]::new);
    Function<PosedQuestion.Family, FamilyTest.Block> forVerdict =
        family -> family.block(tested, sizes, FamilyTest.Detail.STATISTIC);
    return new Partial(
        plain.block(tested, sizes, FamilyTest.Detail.SUPPORT),
        beyondHeartRate.map(isPulse(pair) ? family -> family.test().undefined(sizes) : forVerdict),
        adjusted.map(forVerdict),
        quartiles(values, sizes));
  }

  private boolean isPulse(int pair) {
    return selector(pair).picks() && Questions.isPulse(measures.get(pair % measures.size()));
  }

  private ScanValues.Selector selector(int pair) {
    return scan.selectors().get(pair / measures.size());
  }

  private double[][][] quartiles(double[][] values, int sizes) {
    double[][][] quartiles = new double[groups.groups().size()][3][sizes];
    for (int s = 0; s < sizes; s++) {
      int size = s;
      List<Quantiles> byGroup = groups.quantiles(row -> values[row][size]);
      for (int g = 0; g < quartiles.length; g++) {
        for (int q = 0; q < 3; q++) {
          quartiles[g][q][size] = byGroup.get(g).at((q + 1) / 4.0);
        }
      }
    }
    return quartiles;
  }

  private static List<Confirmation> verdicts(
      PosedQuestion.Family family,
      List<Partial> partials,
      Function<Partial, Optional<FamilyTest.Block>> block) {
    List<FamilyTest.Block> blocks =
        partials.stream().map(block).map(Optional::orElseThrow).toList();
    return family.test().conclude(blocks).stream().map(PairTests::verdict).toList();
  }

  private static Confirmation verdict(BlockResult result) {
    return new Confirmation(result.verdict().pFamily(), result.verdict().confirmed(), false);
  }

  private static Optional<PosedQuestion.Family> family(
      Optional<PosedQuestion> question, Settings settings) throws InputException {
    return question.isPresent() ? Optional.of(question.get().family(settings)) : Optional.empty();
  }
}
