package org.rhythmscape.study.cautions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.cohort.columns.ColumnCells;
import org.rhythmscape.evidence.asking.PosedQuestion;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.pipeline.plan.DesignSettings;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.tables.write.NumberText;

/**
 * Puts a study's own question to the facts of its recordings and the columns of its sheet. What
 * answers it as a finding would, can fake one.
 */
public final class Confounders {
  private static final int MOST_LEVELS = 12;
  private static final int TOLD_SINGLY = 2;

  private final StudyInput study;
  private final Questions questions;
  private final DataSet data;
  private final boolean byGroup;
  private final double alpha;

  public Confounders(StudyInput study, Questions questions, double alpha) {
    this.study = study;
    this.questions = questions;
    this.alpha = alpha;
    data = questions.tested();
    byGroup = study.groupRole() != StudyDesign.GroupRole.UNUSED;
  }

  /**
   * Returns a caution for each fact and column that goes with the question.
   *
   * @param defining the columns in which the groups differ by their definition
   */
  public List<Problem> among(List<RecordingFact> facts, List<String> defining)
      throws InputException {
    List<Problem> cautions = new ArrayList<>();
    for (RecordingFact fact : facts) {
      Variable variable = fact.variable().in(questions.rows());
      if (!isKnown(variable) && spread(variable) >= fact.leastSpread() && answers(variable)) {
        cautions.add(caution(fact.words(), " can fake a finding", variable, fact.remedies()));
      }
    }
    List<Variable> rivals = new ArrayList<>();
    for (Variable column : data.columns()) {
      Optional<Problem> doubt = ColumnCells.doubt(column);
      doubt.filter(problem -> column.type() == Variable.Type.NUMBER).ifPresent(cautions::add);
      Variable values = column.decoded();
      boolean isTestable =
          doubt.isEmpty()
              && values.levels().size() <= MOST_LEVELS
              && (column.type() == Variable.Type.NUMBER || column.type() == Variable.Type.CATEGORY);
      if (!isTestable
          || isKnown(column)
          || (byGroup && defining.contains(column.name()))
          || !answers(values)) {
        continue;
      }
      if (canHoldFixed(values)) {
        rivals.add(values);
      } else {
        cautions.add(caution(column.name(), "", values, List.of()));
      }
    }
    cautions.addAll(ofRivals(rivals));
    return cautions;
  }

  private List<Problem> ofRivals(List<Variable> rivals) throws InputException {
    if (rivals.size() > TOLD_SINGLY) {
      String cause =
          Names.series(rivals.stream().map(Variable::name).toList())
              + " could each explain a finding: their values "
              + questions.plain().claim();
      return List.of(
          Problem.of(
              Problem.Kind.CAUTION,
              cause,
              adjusting(rivals.get(0)).withPurpose("or any of the others to hold it fixed")));
    }
    List<Problem> cautions = new ArrayList<>();
    for (Variable rival : rivals) {
      cautions.add(caution(rival.name(), " could explain a finding", rival, List.of()));
    }
    return cautions;
  }

  private boolean isKnown(Variable variable) {
    return questions.plain().variables().contains(variable.name())
        || questions.covariates().stream().anyMatch(variable.name()::equalsIgnoreCase);
  }

  private boolean canHoldFixed(Variable variable) throws InputException {
    return PosedQuestion.ask(study, List.of(variable)).isTestable();
  }

  private Remedy adjusting(Variable variable) {
    String all =
        Stream.concat(questions.covariates().stream(), Stream.of(variable.name()))
            .collect(Collectors.joining(","));
    return Remedy.set(DesignSettings.DECLARATION.keyOf(DesignSettings.ADJUST), all)
        .withPurpose("to hold it fixed");
  }

  /** To adjust is advised only where something would be left to test. */
  private Problem caution(String name, String danger, Variable variable, List<Remedy> better)
      throws InputException {
    StringJoiner values = new StringJoiner("; ", " (", ")").setEmptyValue("");
    for (String group : byGroup ? data.groups() : List.<String>of()) {
      double[] own = in(group, variable);
      if (own.length > 0) {
        values.add(group + ": " + summary(variable, own));
      }
    }
    if (better.isEmpty() && !canHoldFixed(variable)) {
      return Problem.of(
          Problem.Kind.CAUTION,
          name
              + " coincides with "
              + (byGroup ? "the groups" : "what is asked")
              + values
              + ", so no adjustment can tell which of the two a finding is due to");
    }
    Remedy[] remedies =
        better.isEmpty() ? new Remedy[] {adjusting(variable)} : better.toArray(Remedy[]::new);
    return Problem.of(
        Problem.Kind.CAUTION,
        name + danger + ": its values " + questions.plain().claim() + values,
        remedies);
  }

  private static String summary(Variable variable, double[] values) {
    if (variable.isNumeric()) {
      return "median " + NumberText.rounded(new Quantiles(values).median(), 3);
    }
    StringJoiner counts = new StringJoiner(", ");
    for (double level : DoubleStream.of(values).distinct().sorted().toArray()) {
      counts.add(
          DoubleStream.of(values).filter(value -> value == level).count()
              + " × "
              + variable.levels().get((int) level));
    }
    return counts.toString();
  }

  /** Categories are tested one against the rest, with Bonferroni's allowance for more than two. */
  private boolean answers(Variable variable) {
    if (variable.isNumeric()) {
      return questions.plain().p(variable.numbers()) <= alpha;
    }
    int levels = variable.levels().size();
    for (int level = levels == 2 ? 1 : 0; level < levels; level++) {
      int wanted = level;
      double[] indicator =
          DoubleStream.of(variable.numbers())
              .map(each -> Double.isNaN(each) ? each : each == wanted ? 1 : 0)
              .toArray();
      if (questions.plain().p(indicator) <= alpha / (levels == 2 ? 1 : levels)) {
        return true;
      }
    }
    return false;
  }

  /** Returns how far the groups' medians lie apart, or without groups the outer deciles. */
  private double spread(Variable variable) {
    if (!byGroup) {
      Quantiles all = new Quantiles(variable.numbers());
      return all.at(0.9) - all.at(0.1);
    }
    Quantiles medians =
        new Quantiles(
            data.groups().stream()
                .mapToDouble(group -> new Quantiles(in(group, variable)).median())
                .toArray());
    return medians.at(1) - medians.at(0);
  }

  private double[] in(String group, Variable variable) {
    return IntStream.range(0, data.size())
        .filter(row -> data.group(row).equals(group) && !variable.isMissing(row))
        .mapToDouble(variable::number)
        .toArray();
  }
}
