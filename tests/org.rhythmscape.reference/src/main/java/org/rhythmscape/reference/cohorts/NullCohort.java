package org.rhythmscape.reference.cohorts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.ClassPathCatalogue;
import org.rhythmscape.runtime.catalogue.Entry;

/** A cohort in which, with its covariate held fixed, patients are neither higher nor lower. */
public final class NullCohort {
  private static final Catalogue CATALOGUE = ClassPathCatalogue.load();
  private static final Map<String, String> COLUMNS =
      Map.of("outcome.column", "outcome", "survival.time", "time", "survival.event", "event");

  private final Shape shape;
  private final Distortion distortion;
  private final Random random;
  private final Noise noise;
  private final List<Row> rows = new ArrayList<>();

  /** Where the values come from. */
  public interface Noise {
    /** Returns standard normal values for all cells of one recording. */
    double[] next(Random random);

    /** Returns how many neighbouring cells are one measure, and so go missing together. */
    default int sizes() {
      return 1;
    }

    static Noise independent(int cells) {
      return random -> DoubleStream.generate(random::nextGaussian).limit(cells).toArray();
    }
  }

  private record Subject(
      int number, double draw, double outcome, double toEvent, double followed, double[] own) {}

  private record Row(
      Subject subject, int group, boolean isPatient, double covariate, double[] values) {}

  public NullCohort(Shape shape, Distortion distortion, Noise noise, Random random) {
    this.shape = shape;
    this.distortion = distortion;
    this.noise = noise;
    this.random = random;
    int last = shape.sizes().size() - 1;
    for (int group = 0; group <= (shape.isPaired() ? 0 : last); group++) {
      for (int count = 0; count < shape.sizes().get(group); count++) {
        addSubject(group, shape.hasGroups() ? group == last : count % 4 == 0);
      }
    }
  }

  /** Returns the values as [row][cell], on a scale on which they are normal. */
  public double[][] values() {
    return rows.stream().map(row -> row.values().clone()).toArray(double[][]::new);
  }

  /** Returns the values of one cell, with those of the patients shifted. */
  public double[] shifted(int cell, double shift) {
    return column(row -> row.values()[cell] + (row.isPatient() ? shift : 0));
  }

  public DataSet data() {
    return DataSet.of(
            IntStream.range(0, shape.sizes().size()).mapToObj(String::valueOf).toList(),
            List.of(),
            rows.stream().map(row -> String.valueOf(row.group())).toList(),
            rows.stream().map(row -> String.valueOf(row.subject().number())).toList())
        .with(
            List.of(
                Variable.numeric("outcome", column(row -> row.subject().outcome())),
                Variable.numeric(
                    "time",
                    column(row -> Math.min(row.subject().toEvent(), row.subject().followed()))),
                Variable.numeric(
                    "event",
                    column(row -> row.subject().toEvent() < row.subject().followed() ? 1 : 0))),
            List.of());
  }

  /** Returns the design's question, with the covariate held fixed if there is one. */
  public Question question() {
    Variable covariate = Variable.numeric("covariate", column(Row::covariate));
    return ask(
        shape.design(),
        data(),
        covariate.isMissing(0)
            ? List.of()
            : List.of(
                distortion == Distortion.CENTRES
                    ? covariate.ofType(Variable.Type.CATEGORY).decoded()
                    : covariate));
  }

  /** Asks a design of rows that have the columns outcome, time and event where it needs them. */
  public static Question ask(String design, DataSet data, List<Variable> covariates) {
    Entry<StudyDesign> entry = CATALOGUE.find(StudyDesign.class, design).orElseThrow();
    try {
      return entry.service().ask(data, covariates, Settings.of(entry.declaration(), COLUMNS));
    } catch (InputException e) {
      throw new IllegalStateException(e);
    }
  }

  private double[] column(ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).toArray();
  }

  private void addSubject(int group, boolean isPatient) {
    Subject subject =
        new Subject(
            rows.size(),
            random.nextGaussian(),
            random.nextGaussian() + (isPatient ? 2 : 0),
            -Math.log(1 - random.nextDouble()) / (isPatient ? 2 : 0.4),
            0.2 + 1.3 * random.nextDouble(),
            noise.next(random));
    if (!shape.isPaired()) {
      addVisits(subject, group, isPatient, subject.draw(), subject.own());
      return;
    }
    for (int condition = 0; condition < shape.sizes().size(); condition++) {
      addVisits(
          subject,
          condition,
          condition == shape.sizes().size() - 1,
          Math.sqrt(0.5) * (subject.draw() + random.nextGaussian()),
          near(subject.own(), 0.6));
    }
  }

  private void addVisits(
      Subject subject, int group, boolean isPatient, double draw, double[] usual) {
    int visits = isPatient && distortion.has(Distortion.VISITS) ? 3 : 1;
    double covariate = distortion.covariate(isPatient, draw);
    for (int visit = 0; visit < visits; visit++) {
      double[] values = visits == 1 ? usual.clone() : near(usual, 0.8);
      boolean isMissing = false;
      for (int cell = 0; cell < values.length; cell++) {
        if (cell % noise.sizes() == 0) {
          isMissing = !isPatient && distortion.has(Distortion.MISSING) && random.nextBoolean();
        }
        double value = distortion.trend(covariate) + distortion.spread(isPatient) * values[cell];
        values[cell] =
            isMissing ? Double.NaN : distortion == Distortion.TIES ? Math.max(0.25, value) : value;
      }
      rows.add(new Row(subject, group, isPatient, covariate, values));
    }
  }

  /** Returns standard normal values; two such sets near the same have this correlation. */
  private double[] near(double[] usual, double correlation) {
    double[] values = noise.next(random).clone();
    Arrays.setAll(
        values,
        cell -> Math.sqrt(correlation) * usual[cell] + Math.sqrt(1 - correlation) * values[cell]);
    return values;
  }
}
