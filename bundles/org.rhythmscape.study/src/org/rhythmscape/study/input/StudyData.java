package org.rhythmscape.study.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.measure.Windows;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.FollowUp;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.api.study.ScanValues;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.cohort.columns.ColumnCells;
import org.rhythmscape.evidence.asking.Questions;
import org.rhythmscape.evidence.asking.Recleaning;
import org.rhythmscape.pipeline.plan.DesignSettings;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.Configured;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.scanning.Measurements;
import org.rhythmscape.study.surrogates.SurrogateGroup;
import org.rhythmscape.tables.read.Spelling;

/** A study, or a table, as its analyses get it. */
public final class StudyData extends KnownFacts implements StudyInput, Recleaning.Offered {
  private final Plan plan;
  private final Optional<FollowUp> followUp;
  private final Measured measured;
  private final Feedback feedback;
  private final int threads;
  private final DataSet tested;
  private final Optional<Variable> meanInterval;
  private final List<Variable> covariates = new ArrayList<>();
  private final Set<String> usedServices = Collections.synchronizedSet(new LinkedHashSet<>());

  /**
   * Resolves what the plan asks for.
   *
   * @param recordings a name for each row
   * @param facts what else is known of every row, such as its mean interval. Users may adjust for
   *     these too.
   * @throws InputException if a column that the plan names is not there or cannot be used
   */
  public StudyData(
      Observations observations,
      List<String> recordings,
      List<Variable> facts,
      Measured measured,
      Plan plan,
      int threads,
      Feedback feedback)
      throws InputException {
    super(observations.dataSet(), recordings, plan.catalogue().measures(), plan.designGroups());
    this.plan = plan;
    this.measured = measured;
    this.threads = threads;
    this.feedback = feedback.withoutRepeats();
    followUp =
        observations.hasVisits()
            ? Optional.of(observations.followUp(observations.grouping().tested()))
            : Optional.empty();
    tested = data().in(testedRows());
    meanInterval = fact(Questions.MEAN_INTERVAL, facts);
    for (String name : DesignSettings.ownTexts(plan).values()) {
      for (Variable column : tested.columns()) {
        if (Spelling.namesColumn(name, column.name())) {
          requireClear(column);
        }
      }
    }
    for (String name : DesignSettings.covariates(plan)) {
      covariates.add(covariate(name, facts));
    }
  }

  /** Returns a table, whose column of mean intervals, if it has one, stands for the heart rate. */
  public static StudyData ofTable(Observations table, Plan plan, int threads, Feedback feedback)
      throws InputException {
    List<Variable> pulse =
        table.columns().stream()
            .filter(
                column ->
                    column.isNumeric()
                        && Spelling.namesColumn(Questions.MEAN_INTERVAL, column.name()))
            .map(column -> Variable.numeric(Questions.MEAN_INTERVAL, column.numbers()))
            .toList();
    List<String> names =
        IntStream.rangeClosed(1, table.rows().size()).mapToObj(row -> "row " + row).toList();
    return new StudyData(table, names, pulse, Measured.NOTHING, plan, threads, feedback);
  }

  /** A site's design may go by the order of the sheet, so it gets that. */
  @Override
  public int[] testedRows() {
    int[] rows = super.testedRows();
    return plan.design().origin().isPlugin() ? IntStream.of(rows).sorted().toArray() : rows;
  }

  /** Returns the services that were asked for since this was last called. */
  public List<String> takeUsedServices() {
    List<String> used = List.copyOf(usedServices);
    usedServices.clear();
    return used;
  }

  @Override
  public String design() {
    return plan.design().id();
  }

  @Override
  public Question ask(List<Variable> heldFixed) throws InputException {
    Configured<StudyDesign> design = plan.configure(plan.design());
    return design.service().ask(tested, heldFixed, design.settings());
  }

  @Override
  public List<Variable> covariates() {
    return List.copyOf(covariates);
  }

  @Override
  public Optional<Variable> meanInterval() {
    return meanInterval;
  }

  @Override
  public Optional<FollowUp> followUp() {
    return followUp;
  }

  @Override
  public Recleaning recleaning() {
    return measured.recleaning();
  }

  @Override
  public ScanValues scan() {
    return measured.scan();
  }

  @Override
  public List<Series> series() {
    return measured.series();
  }

  @Override
  public List<SeriesGroup> seriesGroups() {
    return measured.groups().stream().map(SurrogateGroup::cardiac).toList();
  }

  @Override
  public Map<String, SeriesGroup> surrogates(String group) {
    Map<String, SeriesGroup> byKind = new LinkedHashMap<>();
    for (SurrogateGroup each : measured.groups()) {
      if (each.cardiac().name().equals(group)) {
        each.kinds().forEach(kind -> byKind.put(kind, each.surrogates().get(byKind.size())));
      }
    }
    return byKind;
  }

  @Override
  public List<Measure> installedMeasures() {
    return plan.catalogue().measures();
  }

  @Override
  public double[] measure(Series series, List<Measure> measures) {
    Series prepared = plan.forMeasuring(series);
    Measurements values = Measurements.of(plan.jobs(measures), prepared, Windows.whole(prepared));
    values.faults().values().forEach(feedback::warn);
    return measures.stream().mapToDouble(measure -> values.row(measure).get(0).orNaN()).toArray();
  }

  @Override
  public boolean reflectsGrid(String measure) {
    return measured.reflectingGrid().contains(measure);
  }

  @Override
  public <S extends Service> List<Installed<S>> services(Class<S> kind) {
    List<Installed<S>> installed = new ArrayList<>();
    for (Entry<S> entry :
        plan.catalogue().all(kind).stream()
            .sorted(Comparator.comparing(each -> each.origin().isPlugin()))
            .toList()) {
      installed.add(
          new Installed<>(entry.id(), entry.service(), plan.settings(entry.declaration())));
      usedServices.add(entry.id());
    }
    return installed;
  }

  @Override
  public void warn(Problem warning) {
    feedback.warn(warning);
  }

  @Override
  public void progress(String task, long done, long total) {
    feedback.progress(task, done, total);
  }

  @Override
  public int threads() {
    return threads;
  }

  /** A column comes before a measure of its name, as only the column knows that it holds codes. */
  private Variable covariate(String name, List<Variable> facts) throws InputException {
    boolean isInSheet =
        !Questions.MEAN_INTERVAL.equals(name)
            && Stream.concat(tested.columns().stream(), tested.measures().stream())
                .map(Variable::name)
                .anyMatch(name::equalsIgnoreCase);
    Optional<Variable> fact = isInSheet ? Optional.empty() : fact(name, facts);
    if (fact.isPresent()) {
      return fact.get();
    }
    Variable named = tested.variable(name);
    Optional<Variable> column =
        tested.columns().stream()
            .filter(
                each ->
                    each.name().equals(named.name())
                        && Arrays.equals(each.numbers(), named.numbers()))
            .findFirst();
    return requireClear(column.orElse(named)).decoded();
  }

  private Optional<Variable> fact(String name, List<Variable> facts) {
    return facts.stream()
        .filter(fact -> fact.name().equals(name))
        .findFirst()
        .map(fact -> fact.in(testedRows()));
  }

  private static Variable requireClear(Variable variable) throws InputException {
    Optional<Problem> doubt = ColumnCells.doubt(variable);
    if (doubt.isPresent()) {
      throw InputException.of(doubt.get().withKind(Problem.Kind.INPUT));
    }
    return variable;
  }
}
