package org.rhythmscape.evidence.internal.models;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.evidence.internal.StudyFeedback;
import org.rhythmscape.evidence.results.PatientClusters;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.statistics.RowOrder;
import org.rhythmscape.statistics.learning.Clusters;
import org.rhythmscape.statistics.learning.ModelSettings;
import org.rhythmscape.statistics.learning.PrincipalComponents;
import org.rhythmscape.statistics.learning.Term;
import org.rhythmscape.tables.write.NumberText;

/**
 * Maps the patients on the principal components of their whole-series measures, and looks for
 * clusters there.
 */
@Component
public final class ClusterAnalysis implements StudyAnalysis<PatientClusters> {
  private static final int MOST_COMPONENTS = 5;
  private static final double ENOUGH_VARIANCE = 0.8;

  @Override
  public Declaration declaration() {
    return Declaration.of("study.clusters", 1, "A map of the patients, and clusters on it")
        .withSettings(ModelSettings.CLUSTER, SharedSettings.SEED, SharedSettings.ALPHA)
        .withOrder(21);
  }

  @Override
  public String title() {
    return "Clusters";
  }

  @Override
  public Class<PatientClusters> resultType() {
    return PatientClusters.class;
  }

  @Override
  public Optional<PatientClusters> analyse(StudyInput study, Settings settings)
      throws InputException {
    if (!settings.get(ModelSettings.CLUSTER)) {
      return Optional.empty();
    }
    List<List<Integer>> patients = patients(study.data());
    if (patients.size() < 2 * Clusters.SMALLEST) {
      return decline(
          study,
          "that needs " + 2 * Clusters.SMALLEST + " patients, and there are " + patients.size());
    }
    List<Term> terms =
        study.data().measures().stream()
            .map(measure -> Term.ofMeasure(meansOf(measure, patients)))
            .toList();
    PrincipalComponents components = PrincipalComponents.of(terms, MOST_COMPONENTS);
    if (components.shares().length < 2) {
      return decline(study, "that needs two measures that vary and do not say the same");
    }
    int used = enough(components.shares());
    double[][] points =
        Stream.of(components.scores())
            .map(scores -> Arrays.copyOf(scores, used))
            .toArray(double[][]::new);
    List<Clusters> splits;
    try {
      splits =
          Clusters.of(
              points, settings.get(SharedSettings.SEED), study.threads(), new StudyFeedback(study));
    } catch (IOException e) {
      throw FileAccess.fault(e);
    }
    Optional<Clusters> found = Clusters.best(splits, settings.get(SharedSettings.ALPHA));
    return Optional.of(
        new PatientClusters(
            place(study, patients, points, found),
            splits.stream().map(split -> summary(split, found.equals(Optional.of(split)))).toList(),
            IntStream.range(0, used).mapToObj(c -> component(components, terms, c)).toList()));
  }

  @Override
  public void present(
      PatientClusters result, StudyFacts study, Settings settings, Chapter chapter) {
    new ClusterSection(result, study, settings.get(SharedSettings.ALPHA)).write(chapter);
    chapter.methods(
        "Patients were mapped on the principal components of their standardised whole-series"
            + " measures, and split by k-means on the first components. A split counted if it was"
            + " tighter than those of uniform clouds of the same spread, and each cluster had at"
            + " least "
            + Clusters.SMALLEST
            + " patients and a mean Jaccard overlap of "
            + NumberText.exact(Clusters.STABLE)
            + " with its match in bootstrap samples; of several such splits, that with the largest"
            + " mean silhouette was taken.");
  }

  /** Returns the patients in the order of the sheet. */
  private static List<PatientClusters.Patient> place(
      StudyInput study, List<List<Integer>> patients, double[][] points, Optional<Clusters> found) {
    DataSet data = study.data();
    List<PatientClusters.Patient> placed = new ArrayList<>();
    for (List<Integer> rows : patients) {
      int first = rows.get(0);
      int cluster = found.map(split -> split.clusterOf()[placed.size()]).orElse(-1);
      placed.add(
          new PatientClusters.Patient(
              data.subject(first).isEmpty() ? study.recordings().get(first) : data.subject(first),
              data.group(first),
              rows.size(),
              cluster + 1,
              found.map(split -> split.stability()[cluster]).orElse(Double.NaN),
              DoubleStream.of(points[placed.size()]).boxed().toList()));
    }
    return IntStream.range(0, placed.size())
        .boxed()
        .sorted(Comparator.comparing(p -> Collections.min(patients.get(p))))
        .map(placed::get)
        .toList();
  }

  private static PatientClusters.Split summary(Clusters split, boolean isFound) {
    return new PatientClusters.Split(
        split.count(),
        split.size(split.count() - 1),
        split.leastStability(),
        split.silhouette(),
        split.p(),
        isFound);
  }

  private static PatientClusters.Component component(
      PrincipalComponents components, List<Term> terms, int index) {
    Map<String, Double> correlations = new LinkedHashMap<>();
    for (int t = 0; t < terms.size(); t++) {
      correlations.put(terms.get(t).name(), components.correlations()[t][index]);
    }
    return new PatientClusters.Component(
        "PC" + (index + 1), components.shares()[index], correlations);
  }

  private static Optional<PatientClusters> decline(StudyInput study, String reason) {
    study.warn(
        Problem.of(Problem.Kind.CAUTION, "the patients are not mapped or clustered: " + reason));
    return Optional.empty();
  }

  /**
   * Visits of one subject would make a cluster by themselves, so they are one point in each group.
   */
  private static List<List<Integer>> patients(DataSet data) {
    int[] subjectOf = data.firstRowsOfSubjects();
    Map<String, List<Integer>> rows = new LinkedHashMap<>();
    for (int row : RowOrder.of(data)) {
      rows.computeIfAbsent(subjectOf[row] + " " + data.group(row), absent -> new ArrayList<>())
          .add(row);
    }
    return List.copyOf(rows.values());
  }

  private static Variable meansOf(Variable measure, List<List<Integer>> patients) {
    double[] means = new double[patients.size()];
    Arrays.setAll(
        means,
        p ->
            patients.get(p).stream()
                .mapToDouble(measure::number)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
    return Variable.numeric(measure.name(), means);
  }

  private static int enough(double[] shares) {
    int used = 2;
    while (used < shares.length && Arrays.stream(shares, 0, used).sum() < ENOUGH_VARIANCE) {
      used++;
    }
    return used;
  }
}
