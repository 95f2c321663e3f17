package org.rhythmscape.evidence.asking;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.api.study.StudyInput;

/**
 * What a study asks of its recordings: the design's question as it stands, again beyond heart rate,
 * and again with the user's covariates.
 *
 * @param rows the study's rows that are tested
 * @param tested those rows
 */
public record Questions(
    int[] rows,
    DataSet tested,
    PosedQuestion plain,
    Optional<PosedQuestion> beyondHeartRate,
    Optional<PosedQuestion> adjusted,
    List<String> covariates) {
  /** The measure that stands for the heart rate. */
  public static final String MEAN_INTERVAL = "meanRR";

  public static Questions of(StudyInput study) throws InputException {
    Optional<Variable> pulse = study.meanInterval();
    return new Questions(
        study.testedRows(),
        study.data().in(study.testedRows()),
        PosedQuestion.ask(study, List.of()),
        pulse.isEmpty()
            ? Optional.empty()
            : Optional.of(PosedQuestion.ask(study, List.of(pulse.get()))),
        study.covariates().isEmpty()
            ? Optional.empty()
            : Optional.of(PosedQuestion.ask(study, study.covariates())),
        study.covariates().stream().map(Variable::name).toList());
  }

  /** Tells whether a measure is the pulse, in the whole series and in any one window. */
  public static boolean isPulse(String measure) {
    return MEAN_INTERVAL.equalsIgnoreCase(measure) || "meanHR".equalsIgnoreCase(measure);
  }

  /** Returns the tested ones of a value for each row of the study. */
  public double[] testedOf(double[] values) {
    return IntStream.of(rows).mapToDouble(row -> values[row]).toArray();
  }

  /** Returns what the design itself warns of. */
  public List<Problem> cautions() {
    Set<Problem> cautions = new LinkedHashSet<>(plain.cautions());
    adjusted.ifPresent(question -> cautions.addAll(question.cautions()));
    Stream.of(beyondHeartRate, adjusted)
        .flatMap(Optional::stream)
        .filter(PosedQuestion::isTestable)
        .forEach(
            question -> question.reservation(new double[tested.size()]).ifPresent(cautions::add));
    return List.copyOf(cautions);
  }

  public List<String> methods() {
    return Stream.of(Optional.of(plain), beyondHeartRate, adjusted)
        .flatMap(Optional::stream)
        .map(PosedQuestion::method)
        .distinct()
        .toList();
  }
}
