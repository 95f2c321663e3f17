package org.rhythmscape.evidence.repeat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Group;
import org.rhythmscape.api.statistics.StandardEffect;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.evidence.asking.PosedQuestion;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.statistics.AreaUnderCurve;
import org.rhythmscape.statistics.Estimate;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.statistics.SubjectMeans;
import org.rhythmscape.statistics.learning.Calibration;

/**
 * Tests exactly what was frozen. Nothing is chosen or fitted.
 *
 * @param inputs one for each row of the study
 * @param standIns the study's group for each frozen group that has another name there
 */
public record Validator(
    Frozen frozen, StudyInput study, List<ModelInput> inputs, Map<String, String> standIns) {
  private static final Estimate NONE = Estimate.undefined("a side has fewer than two subjects");

  public List<Validated.Trial> findings() throws InputException {
    Questions questions = Questions.of(study);
    PosedQuestion question = questions.plain();
    List<StandardEffect> found = new ArrayList<>();
    List<Subjects> subjects = new ArrayList<>();
    for (Frozen.Claim claim : frozen.findings()) {
      boolean hasSides = absent(claim).isEmpty();
      double[] values =
          questions.testedOf(
              inputs.stream()
                  .mapToDouble(
                      input ->
                          hasSides
                              ? input
                                  .features()
                                  .getOrDefault(claim.feature().toString(), Double.NaN)
                              : Double.NaN)
                  .toArray());
      found.add(question.standardTest(values, sides(claim)));
      subjects.add(question.subjects(values, sides(claim)));
    }
    List<Replication> results =
        Replication.of(
            frozen.findings().stream().mapToDouble(claim -> claim.effect().estimate()).toArray(),
            found,
            frozen.alpha());
    List<Validated.Trial> trials = new ArrayList<>();
    for (Frozen.Claim claim : frozen.findings()) {
      Replication result = results.get(trials.size());
      String obstacle =
          Double.isNaN(result.p())
              ? absent(claim).orElse("too few subjects have a value, or all have the same")
              : "";
      trials.add(
          new Validated.Trial(claim, sides(claim), subjects.get(trials.size()), result, obstacle));
    }
    return trials;
  }

  public List<Validated.ModelTrial> models() {
    return frozen.models().stream().map(this::trial).toList();
  }

  private Validated.ModelTrial trial(Frozen.Scorer model) {
    String own = standIn(model.group());
    Set<String> others =
        frozen.groups().stream()
            .map(this::standIn)
            .filter(group -> !group.equals(own))
            .collect(Collectors.toSet());
    int[] rows = study.testedRows();
    DataSet tested = study.data().in(rows);
    List<String> sides =
        IntStream.range(0, rows.length)
            .mapToObj(tested::group)
            .map(group -> group.equals(own) ? "in" : others.contains(group) ? "out" : "")
            .toList();
    DataSet two =
        DataSet.of(
            List.of("in", "out"),
            List.of(),
            sides,
            IntStream.range(0, rows.length).mapToObj(tested::subject).toList());
    double[] logOdds =
        IntStream.of(rows).mapToDouble(row -> inputs.get(row).logOdds(model)).toArray();
    Group inside = two.inGroup("in", logOdds);
    Group outside = two.inGroup("out", logOdds);
    double[] ofInside = SubjectMeans.of(inside, inside.values());
    double[] ofOutside = SubjectMeans.of(outside, outside.values());
    boolean suffices = Math.min(ofInside.length, ofOutside.length) > 1;
    return new Validated.ModelTrial(
        model,
        ofInside.length,
        ofOutside.length,
        (suffices ? AreaUnderCurve.forReaders(inside, outside) : NONE).asEffect("AUC"),
        suffices ? Calibration.of(ofInside, ofOutside) : new Calibration(NONE, NONE, NONE));
  }

  private Optional<String> absent(Frozen.Claim claim) {
    if (sides(claim).stream().distinct().count() < claim.sides().size()) {
      return Optional.of("one group stands for both " + Names.series(claim.sides()));
    }
    return claim.sides().stream()
        .filter(side -> !study.data().groups().contains(standIn(side)))
        .findFirst()
        .map(side -> "no group stands for " + side);
  }

  private List<String> sides(Frozen.Claim claim) {
    return claim.sides().stream().map(this::standIn).toList();
  }

  private String standIn(String group) {
    return standIns.getOrDefault(group, group);
  }
}
