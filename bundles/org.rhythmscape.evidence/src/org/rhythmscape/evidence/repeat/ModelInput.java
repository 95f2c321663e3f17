package org.rhythmscape.evidence.repeat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.numerics.Moments;
import org.rhythmscape.statistics.learning.Term;
import org.rhythmscape.tables.read.Spelling;
import org.rhythmscape.tables.write.ReaderNumbers;

/**
 * What a frozen model gets of one recording.
 *
 * @param features the value of each, by its name
 * @param columns the cells of the sheet's columns that are known, each as a variable of one row
 */
public record ModelInput(
    Series series, Map<String, Double> features, Function<String, Optional<Variable>> columns) {
  /** A recording is unlike the model's own if this share of its terms is missing or far out. */
  private static final double ODD_SHARE = 0.2;

  private static final double ODD_LENGTH = 2;
  private static final double ODD_RATE = 0.1;

  public double logOdds(Frozen.Scorer model) {
    return model.fitted().logOdds(this::value);
  }

  /** Returns the columns that the models need and it lacks. Each then counts as the mean. */
  public List<String> lacking(Frozen frozen) {
    return frozen.sources().stream()
        .filter(source -> source.kind() == Term.Kind.COLUMN && Double.isNaN(value(source)))
        .map(Term.Source::name)
        .distinct()
        .toList();
  }

  /** Says in clauses how the recording is unlike those that the models saw. */
  public List<String> oddities(Frozen frozen) {
    List<String> clauses = new ArrayList<>();
    for (CohortFact fact : frozen.facts()) {
      double rate = 1000 / series.resolution().orElse(Double.NaN);
      if (CohortFact.RATE.equals(fact.name())
          && Math.abs(rate - fact.mean())
              > Math.max(Term.FARTHEST * fact.sd(), ODD_RATE * fact.mean())) {
        clauses.add(
            "it has "
                + ReaderNumbers.number(rate)
                + " Hz, and they had "
                + ReaderNumbers.number(fact.mean()));
      }
      if (CohortFact.INTERVALS.equals(fact.name())
          && Math.abs(Math.log(series.size() / fact.mean())) > Math.log(ODD_LENGTH)) {
        clauses.add(
            "it has " + series.size() + " intervals, and they had " + Math.round(fact.mean()));
      }
    }
    Map<Term.Source, Double> deviations = new LinkedHashMap<>();
    frozen.models().stream()
        .flatMap(model -> model.fitted().terms().stream())
        .filter(term -> term.source().kind() != Term.Kind.COLUMN)
        .forEach(term -> deviations.put(term.source(), term.deviations(value(term.source()))));
    List<Term.Source> odd =
        deviations.keySet().stream()
            .filter(source -> !(Math.abs(deviations.getOrDefault(source, 0.0)) <= Term.FARTHEST))
            .toList();
    if (odd.size() >= ODD_SHARE * deviations.size()
        || odd.stream().anyMatch(source -> source.kind() == Term.Kind.SERIES)) {
      clauses.add(
          odd.size()
              + " of its "
              + deviations.size()
              + " terms are undefined or over three SD from their mean");
    }
    return clauses;
  }

  private double value(Term.Source source) {
    return switch (source.kind()) {
      case SERIES ->
          Questions.MEAN_INTERVAL.equals(source.name())
              ? Moments.of(series.intervals()).mean()
              : Moments.of(series.intervals()).sampleSd();
      case FEATURE -> features.getOrDefault(source.name(), Double.NaN);
      case COLUMN ->
          columns.apply(source.name()).map(cell -> cell(cell, source)).orElse(Double.NaN);
    };
  }

  /** A category that the model never saw is missing, and not its first. */
  private static double cell(Variable cell, Term.Source source) {
    if (source.level().isEmpty() || cell.isMissing(0)) {
      return cell.isNumeric() ? cell.number(0) : Double.NaN;
    }
    Variable category = cell.ofType(Variable.Type.CATEGORY).decoded();
    String own = category.levels().get((int) category.number(0));
    return source.levels().stream().noneMatch(level -> Spelling.sameCategory(own, level))
        ? Double.NaN
        : Spelling.sameCategory(own, source.level()) ? 1 : 0;
  }
}
