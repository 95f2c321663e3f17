package org.rhythmscape.evidence.internal.models;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.api.study.ScanValues;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.results.NamedFeature;
import org.rhythmscape.numerics.Moments;
import org.rhythmscape.statistics.learning.Model;
import org.rhythmscape.statistics.learning.Term;

/** The three models of a prediction, each of which adds terms to the one before. */
final class NestedModels {
  private static final int MOST_MEASURES = 50;
  private static final int MOST_OF_THE_SCAN = 20;
  private static final int BANDS = 3;
  private static final String SPREAD = "SDNN";

  private NestedModels() {}

  /**
   * Returns what the baseline has, in the tested rows. Its two measures come from the series, so
   * that it is the same whichever measures were chosen.
   */
  static List<Variable> baseline(StudyInput study) {
    List<Variable> baseline = new ArrayList<>();
    if (study.series().isEmpty()) {
      study.meanInterval().ifPresent(baseline::add);
    } else {
      List<Moments> moments =
          IntStream.of(study.testedRows())
              .mapToObj(row -> Moments.of(study.series().get(row).intervals()))
              .toList();
      baseline.add(
          Variable.numeric(
              Questions.MEAN_INTERVAL, moments.stream().mapToDouble(Moments::mean).toArray()));
      baseline.add(
          Variable.numeric(SPREAD, moments.stream().mapToDouble(Moments::sampleSd).toArray()));
    }
    for (Variable covariate : study.covariates()) {
      if (baseline.stream().noneMatch(taken -> taken.name().equals(covariate.name()))) {
        baseline.add(covariate);
      }
    }
    return baseline;
  }

  /** Returns the models of the tested rows. */
  static List<Model> of(StudyInput study, List<Variable> first) {
    List<Term> baseline = new ArrayList<>();
    for (Variable variable : first) {
      boolean isMeasure = Set.of(Questions.MEAN_INTERVAL, SPREAD).contains(variable.name());
      baseline.addAll(
          isMeasure
              ? List.of(Term.ofMeasure(variable, Term.Source.of(Term.Kind.SERIES, variable.name())))
              : Term.ofColumn(
                  variable, isMeasured(study, variable) ? Term.Kind.FEATURE : Term.Kind.COLUMN));
    }
    List<String> taken = first.stream().map(Variable::name).toList();
    List<Term> whole =
        study.data().in(study.testedRows()).measures().stream()
            .filter(measure -> !taken.contains(measure.name()))
            .map(Term::ofMeasure)
            .toList();
    List<Model.Block> blocks =
        List.of(
            new Model.Block(baseline, baseline.size()),
            new Model.Block(whole, MOST_MEASURES),
            new Model.Block(ofScan(study), MOST_OF_THE_SCAN));
    List<Model> models =
        List.of(
            new Model("baseline", blocks.subList(0, 1)),
            new Model("whole", blocks.subList(0, 2)),
            new Model("scan", blocks));
    return study.scan().sizes().isEmpty() ? models.subList(0, 2) : models;
  }

  private static boolean isMeasured(StudyInput study, Variable covariate) {
    return study.measure(covariate.name()).isPresent()
        && study.data().columns().stream()
            .noneMatch(column -> column.name().equals(covariate.name()));
  }

  /**
   * Neighbouring sizes say nearly the same, so each pair gives its means over short, middle and
   * long windows.
   */
  private static List<Term> ofScan(StudyInput study) {
    ScanValues scan = study.scan();
    List<Variable> measures = study.data().measures();
    List<Integer> sizes = scan.sizes();
    int bands = Math.min(BANDS, sizes.size());
    List<Term> terms = new ArrayList<>();
    for (int selector = 0; bands > 0 && selector < scan.selectors().size(); selector++) {
      for (int measure = 0; measure < measures.size(); measure++) {
        List<double[]> values = new ArrayList<>();
        for (int row : study.testedRows()) {
          values.add(scan.values(row, selector, measure));
        }
        String pair = measures.get(measure).name() + " by " + scan.selectors().get(selector).name();
        for (int band = 0; band < bands; band++) {
          int from = band * sizes.size() / bands;
          int to = (band + 1) * sizes.size() / bands;
          double[] means =
              values.stream()
                  .mapToDouble(own -> NamedFeature.mean(Arrays.stream(own, from, to)))
                  .toArray();
          NamedFeature feature =
              new NamedFeature(
                  measures.get(measure).name(),
                  scan.selectors().get(selector).name(),
                  sizes.subList(from, to));
          terms.add(
              Term.ofMeasure(
                  Variable.numeric(
                      pair
                          + " at "
                          + sizes.get(from)
                          + (to - from > 1 ? ".." + sizes.get(to - 1) : ""),
                      means),
                  Term.Source.of(Term.Kind.FEATURE, feature.toString())));
        }
      }
    }
    return terms;
  }
}
