package org.rhythmscape.evidence.asking;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.StandardEffect;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.runtime.PluginFault;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.statistics.FamilyTest;

/** A design's question with its words. A design that throws leaves its tests undefined. */
public final class PosedQuestion {
  private final String name;
  private final Question question;
  private final List<Variable> heldFixed;
  private final DataSet tested;
  private final boolean hasIndependentGroups;
  private final String claim;
  private final String method;
  private final Map<String, String> headings;
  private final List<String> variables;
  private final List<Problem> cautions;
  private final Consumer<Problem> faults;

  private PosedQuestion(String name, StudyInput study, List<Variable> heldFixed)
      throws InputException {
    this.name = name;
    this.heldFixed = heldFixed;
    question = study.ask(heldFixed);
    faults = study::warn;
    tested = study.data().in(study.testedRows());
    hasIndependentGroups = study.groupRole() == StudyDesign.GroupRole.INDEPENDENT;
    claim = question.claim().strip();
    method = question.method().strip();
    headings = Collections.unmodifiableMap(new LinkedHashMap<>(question.headings()));
    variables = List.copyOf(question.variables());
    cautions = List.copyOf(question.cautions());
  }

  public static PosedQuestion ask(StudyInput study, List<Variable> heldFixed)
      throws InputException {
    String name = "the design " + study.design();
    try {
      return PluginFault.guardReading(name, () -> new PosedQuestion(name, study, heldFixed));
    } catch (PluginFault fault) {
      throw fault.asInput();
    } catch (IOException e) {
      throw FileAccess.fault(e);
    }
  }

  public String claim() {
    return claim;
  }

  public String method() {
    return method;
  }

  public Map<String, String> headings() {
    return headings;
  }

  /** Returns the names of the variables that the question is about. */
  public List<String> variables() {
    return variables;
  }

  public List<Problem> cautions() {
    return cautions;
  }

  /** Draws the shuffles, with the settings of {@link FamilyTest#declare}. */
  public Family family(Settings settings) throws InputException {
    try {
      return new Family(PluginFault.guard(name, () -> new FamilyTest(question, settings)), this);
    } catch (PluginFault fault) {
      throw fault.asInput();
    }
  }

  /** The question with its shuffles. */
  public record Family(FamilyTest test, PosedQuestion question) {
    public FamilyTest.Block block(double[][] values, int cells, FamilyTest.Detail detail) {
      return question
          .guarded(() -> test.test(values, cells, detail))
          .orElseGet(() -> test.undefined(cells));
    }
  }

  /** Returns the people in a test of some values. */
  public Subjects subjects(double[] values) {
    double[] usable = values.clone();
    for (Variable covariate : heldFixed) {
      Arrays.setAll(usable, row -> covariate.isMissing(row) ? Double.NaN : usable[row]);
    }
    return guarded(() -> Subjects.of(tested, question.usedRows(usable), hasIndependentGroups))
        .orElse(Subjects.UNKNOWN);
  }

  /** Tells whether anything is left to test, as nothing is where a covariate is the grouping. */
  public boolean isTestable() {
    return !Double.isNaN(statistic(new Random(1).doubles(tested.size()).toArray()));
  }

  /** Returns the plain p of one column, or NaN. */
  public double p(double[] values) {
    return guarded(() -> question.test(asCell(values), 1).p(0)).orElse(Double.NaN);
  }

  /** Returns the statistic of one column, or NaN. */
  public double statistic(double[] values) {
    return guarded(() -> question.test(asCell(values), 1).statistic(0)).orElse(Double.NaN);
  }

  /** Says which way some values go, or gives an empty string. */
  public String direction(double[] values) {
    return guarded(() -> question.direction(values).strip()).orElse("");
  }

  public Optional<Problem> reservation(double[] values) {
    return guarded(() -> question.reservation(values)).flatMap(problem -> problem);
  }

  public List<String> sides(double[] values) {
    return guarded(() -> List.copyOf(question.sides(values))).orElse(List.of());
  }

  public List<List<String>> shownSides(double[] values) {
    return guarded(() -> List.copyOf(question.shownSides(values))).orElse(List.of());
  }

  public double standardEffect(double[] values, List<String> sides) {
    return guarded(() -> question.standardEffect(values, sides)).orElse(Double.NaN);
  }

  public StandardEffect standardTest(double[] values, List<String> sides) {
    return (Double.isNaN(standardEffect(values, sides))
            ? Optional.<StandardEffect>empty()
            : guarded(() -> question.standardTest(values, sides)))
        .orElse(new StandardEffect(Effect.of("", Double.NaN, Double.NaN, Double.NaN), Double.NaN));
  }

  /** Returns the people behind a standard effect: those of its sides, if it has any. */
  public Subjects subjects(double[] values, List<String> sides) {
    if (sides.isEmpty() || !hasIndependentGroups) {
      return subjects(values);
    }
    int[] rows =
        IntStream.range(0, values.length)
            .filter(row -> sides.contains(tested.group(row)))
            .toArray();
    return Subjects.having(
        tested.in(rows), IntStream.of(rows).mapToDouble(row -> values[row]).toArray(), true);
  }

  /** Returns the statistic of each cell of values that are given as [row][cell]. */
  public double[] statistics(double[][] values, int cells) {
    return guarded(
            () ->
                IntStream.range(0, cells)
                    .mapToDouble(question.test(values, cells)::statistic)
                    .toArray())
        .orElse(new double[cells]);
  }

  public double smallestP() {
    return guarded(question::smallestP).orElse(0.0);
  }

  public List<Effect> effects(double[] values) {
    return guarded(() -> List.copyOf(question.effects(values))).orElse(List.of());
  }

  private static double[][] asCell(double[] values) {
    return DoubleStream.of(values).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
  }

  public List<Statistic> columns(double[] values) {
    return guarded(() -> List.copyOf(question.columns(values))).orElse(List.of());
  }

  public Optional<String> detectable(double statistic) {
    return Double.isNaN(statistic)
        ? Optional.empty()
        : guarded(() -> question.detectable(statistic)).flatMap(clause -> clause);
  }

  private <T> Optional<T> guarded(PluginFault.Call<T> call) {
    try {
      return Optional.of(PluginFault.guard(name, call));
    } catch (PluginFault fault) {
      faults.accept(fault.problem());
      return Optional.empty();
    }
  }
}
