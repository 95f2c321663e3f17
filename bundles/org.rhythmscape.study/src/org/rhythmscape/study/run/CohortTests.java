package org.rhythmscape.study.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.cohort.privacy.PublishedRow;
import org.rhythmscape.cohort.sheet.Cohort;
import org.rhythmscape.cohort.sheet.Member;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.numerics.Moments;
import org.rhythmscape.pipeline.plan.DesignSettings;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.pipeline.recording.PackedSeries;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.UndefinedNotes;
import org.rhythmscape.study.analysing.AnalysisRunner;
import org.rhythmscape.study.cautions.Confounders;
import org.rhythmscape.study.cautions.Duplicates;
import org.rhythmscape.study.cautions.GridReflection;
import org.rhythmscape.study.cautions.RecordingFact;
import org.rhythmscape.study.cautions.WeakRecordings;
import org.rhythmscape.study.input.Measured;
import org.rhythmscape.study.input.Observations;
import org.rhythmscape.study.input.PlannedScan;
import org.rhythmscape.study.input.StudyData;
import org.rhythmscape.study.result.AnalysisResult;
import org.rhythmscape.study.result.DesignSummary;
import org.rhythmscape.study.result.Outcome;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.study.result.StudySetup;
import org.rhythmscape.study.surrogates.SurrogateGroup;
import org.rhythmscape.tables.write.Table;

/** Puts a cohort whose recordings are measured and scanned to its design and to every analysis. */
record CohortTests(Cohort cohort, StudySetup setup, Plan plan, int threads, Feedback feedback) {

  record Tested(DesignSummary design, List<AnalysisResult> analyses) {}

  /** Asks the questions of the sheet alone, so that a wrong column is found before the work. */
  void rehearse(List<PublishedRow> rows) throws InputException {
    double[] unknown =
        DoubleStream.generate(() -> Double.NaN)
            .limit(Math.max(rows.size(), setup.measures().size()))
            .toArray();
    List<Variable> facts =
        Stream.concat(Stream.of(Questions.MEAN_INTERVAL), RecordingFact.names(plan).stream())
            .map(name -> Variable.numeric(name, Arrays.copyOf(unknown, rows.size())))
            .toList();
    StudyData study =
        new StudyData(
            setup.observations(rows, Collections.nCopies(rows.size(), unknown)),
            rows.stream().map(PublishedRow::name).toList(),
            facts,
            Measured.planned(plan),
            plan,
            threads,
            feedback);
    Questions.of(study);
    new AnalysisRunner(study, plan).rehearse();
  }

  Tested test(
      List<Outcome> outcomes,
      ScanStore scans,
      List<SurrogateGroup> groups,
      MarkedSeries marked,
      Analyses analyses)
      throws InputException {
    int[] places =
        IntStream.range(0, outcomes.size())
            .filter(i -> outcomes.get(i) instanceof Outcome.Analysed)
            .toArray();
    List<Outcome.Analysed> analysed = Outcome.only(Outcome.Analysed.class, outcomes);
    Observations observations = setup.observationsOf(outcomes);
    List<Series> series =
        PackedSeries.group("all", analysed.stream().map(Outcome.Analysed::series).toList())
            .members();
    double[] rates =
        series.stream().mapToDouble(each -> 1000 / each.resolution().orElse(Double.NaN)).toArray();
    List<Member> members = IntStream.of(places).mapToObj(cohort.members()::get).toList();
    List<String> protocols =
        members.stream().map(member -> member.protocol().orElse(plan.protocol()).name()).toList();
    List<RecordingFact> facts = RecordingFact.of(analysed, rates, protocols, plan);

    GridReflection grid =
        GridReflection.of(
            observations,
            setup.measures(),
            (row, measure) -> scans.reflectsGrid(places[row], measure));
    Measured measured =
        new Measured(
            PlannedScan.of(
                plan, (row, selector, measure) -> scans.read(places[row], selector, measure)),
            series,
            groups,
            grid.measures().stream().map(Measure::id).collect(Collectors.toSet()),
            new Variants(plan, members, analysed, marked, threads, feedback));
    StudyData study =
        new StudyData(
            observations,
            analysed.stream().map(Outcome::name).toList(),
            withPulse(facts, series),
            measured,
            plan,
            threads,
            feedback);

    Questions questions = Questions.of(study);
    List<Problem> cautions = cautions(study, questions, analysed, facts);
    grid.caution().ifPresent(cautions::add);
    if (!analyses.canAdjust()) {
      cautions.replaceAll(CohortTests::withoutAdjusting);
    }
    cautions.forEach(feedback::warn);
    noteUndefined(analysed, scans);
    return new Tested(
        new DesignSummary(
            plan.design().id(),
            plan.designGroups(),
            questions.plain().claim(),
            questions.methods(),
            cautions),
        analyses.of(study, analysed));
  }

  private List<Problem> cautions(
      StudyData study,
      Questions questions,
      List<Outcome.Analysed> analysed,
      List<RecordingFact> facts)
      throws InputException {
    List<Problem> cautions = new ArrayList<>(questions.cautions());
    Duplicates.among(analysed).ifPresent(caution -> cautions.add(caution.in(setup.sheet())));
    cautions.addAll(WeakRecordings.among(analysed));
    cautions.addAll(
        new Confounders(study, questions, setup.alpha()).among(facts, cohort.definingColumns()));
    return cautions;
  }

  private static List<Variable> withPulse(List<RecordingFact> facts, List<Series> series) {
    return Table.join(
        facts.stream().map(RecordingFact::variable).toList(),
        List.of(
            Variable.numeric(
                Questions.MEAN_INTERVAL,
                series.stream()
                    .mapToDouble(each -> Moments.of(each.intervals()).mean())
                    .toArray())));
  }

  private static Problem withoutAdjusting(Problem caution) {
    String key = DesignSettings.DECLARATION.keyOf(DesignSettings.ADJUST);
    return caution.remedies().stream().anyMatch(remedy -> remedy.key().equals(key))
        ? Problem.of(caution.kind(), caution.cause())
        : caution;
  }

  private void noteUndefined(List<Outcome.Analysed> analysed, ScanStore scans) {
    List<String> measures = setup.measureIds();
    UndefinedNotes whole = UndefinedNotes.inFull();
    for (Outcome.Analysed each : analysed) {
      for (int m = 0; m < measures.size(); m++) {
        whole.note(measures.get(m) + " of " + each.name(), each.values().get(m));
      }
    }
    whole.report(StudyResult.MEASURES, feedback);
    UndefinedNotes scanned = UndefinedNotes.inFull();
    for (int m = 0; m < measures.size(); m++) {
      for (String reason : scans.reasons(m)) {
        scanned.note(measures.get(m), reason);
      }
    }
    scanned.report("in parts of the scan", feedback);
  }
}
