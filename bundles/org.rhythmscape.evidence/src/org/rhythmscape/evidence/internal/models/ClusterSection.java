package org.rhythmscape.evidence.internal.models;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rhythmscape.api.study.Basis;
import org.rhythmscape.api.study.Chapter;
import org.rhythmscape.api.study.Statement;
import org.rhythmscape.api.study.StudyFacts;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.api.study.Tabulation;
import org.rhythmscape.evidence.internal.GroupRows;
import org.rhythmscape.evidence.results.PatientClusters;
import org.rhythmscape.tables.write.ReaderNumbers;

/** The clusters as tables, and for a reader. */
record ClusterSection(PatientClusters result, StudyFacts study, double alpha) {
  static final String PATIENTS = "clusters";
  private static final String SPLITS = "cluster-tests";

  private record Loading(PatientClusters.Component component, String measure, double correlation) {}

  void write(Chapter chapter) {
    save(chapter);
    chapter.summary(List.of(statement()));
    List<List<String>> splits = new ArrayList<>();
    for (PatientClusters.Split split : result.splits()) {
      splits.add(
          List.of(
              String.valueOf(split.clusters()),
              String.valueOf(split.smallest()),
              ReaderNumbers.hundredths(split.leastStability()),
              ReaderNumbers.p(split.p())));
    }
    chapter.table(
        List.of("Clusters tried", "Patients in the smallest", "Least stability", "p"),
        splits,
        r -> result.splits().get(r).found());
    result.found().ifPresent(split -> members(split.clusters(), chapter));
    chapter.note(
        "Clusters are sought without knowing the groups. Groups may differ and still form one"
            + " cloud, and clusters may stem from recorders or cleaning as well as from hearts. The"
            + " file clusters.csv has each patient.");
    chapter.figure(PatientMap.ID);
  }

  private Statement statement() {
    Subjects all = Subjects.having(study.data(), new double[study.data().size()], false);
    return result
        .found()
        .map(
            split ->
                Statement.of(
                        "the patients form " + split.clusters() + " clusters",
                        all,
                        Basis.of("p", split.p(), alpha).in(SPLITS, "p"))
                    .noting(
                        "stability under resampling at least "
                            + ReaderNumbers.hundredths(split.leastStability())))
        .orElse(
            Statement.of(
                "the patients form clusters",
                all,
                Basis.rule("no split is both stable and tighter than a single cloud allows", false)
                    .in(SPLITS, "found")));
  }

  private void members(int clusters, Chapter chapter) {
    List<String> groups = GroupRows.of(study.data()).groups();
    List<List<String>> rows = new ArrayList<>();
    for (int c = 1; c <= clusters; c++) {
      int cluster = c;
      List<PatientClusters.Patient> own =
          result.patients().stream().filter(patient -> patient.cluster() == cluster).toList();
      List<String> row =
          new ArrayList<>(
              List.of(
                  String.valueOf(c),
                  String.valueOf(own.size()),
                  ReaderNumbers.hundredths(own.get(0).stability())));
      groups.forEach(
          group ->
              row.add(
                  String.valueOf(
                      own.stream().filter(patient -> patient.group().equals(group)).count())));
      rows.add(row);
    }
    chapter.table(
        Stream.concat(Stream.of("Cluster", "Patients", "Stability"), groups.stream()).toList(),
        rows);
  }

  private void save(Chapter chapter) {
    Tabulation<PatientClusters.Patient> patients =
        Tabulation.of(PATIENTS, result.patients())
            .column("patient", PatientClusters.Patient::name)
            .column("group", PatientClusters.Patient::group)
            .column("recordings", PatientClusters.Patient::recordings)
            .column("cluster", patient -> patient.cluster() == 0 ? Double.NaN : patient.cluster())
            .column("stability", PatientClusters.Patient::stability);
    List<Loading> loadings = new ArrayList<>();
    for (PatientClusters.Component component : result.components()) {
      int index = result.components().indexOf(component);
      patients.column(component.name(), patient -> patient.scores().get(index));
      component
          .correlations()
          .forEach(
              (measure, correlation) -> loadings.add(new Loading(component, measure, correlation)));
    }
    chapter.save(patients);
    chapter.save(
        Tabulation.of(SPLITS, result.splits())
            .column("clusters", PatientClusters.Split::clusters)
            .column("smallest", PatientClusters.Split::smallest)
            .column("least_stability", PatientClusters.Split::leastStability)
            .column("silhouette", PatientClusters.Split::silhouette)
            .column("p", PatientClusters.Split::p)
            .column("found", PatientClusters.Split::found));
    chapter.save(
        Tabulation.of("components", loadings)
            .column("component", loading -> loading.component().name())
            .column("share", loading -> loading.component().share())
            .column("measure", Loading::measure)
            .column("correlation", Loading::correlation));
  }
}
