package org.rhythmscape.statistics.internal.patients;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.DataSetAnalysis;
import org.rhythmscape.api.statistics.Group;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.statistics.RankSums;
import org.rhythmscape.statistics.RankedGroups;
import org.rhythmscape.statistics.internal.models.Columns;
import org.rhythmscape.statistics.internal.models.Units;
import org.rhythmscape.tables.write.NumberText;

/** Describes each column of the sheet by group. A subject counts once in a group. */
@Component
public final class PatientTable implements DataSetAnalysis {
  /** Text with more kinds than this is a note or a code, not a category. */
  private static final int MOST_LEVELS = 12;

  @Override
  public Declaration declaration() {
    return Declaration.of("patient-table", 2, "The patients")
        .withSettings(SharedSettings.SEED)
        .withNotes(
            "Median [quartiles] or n (%). A subject counts once in a group, with its mean or its"
                + " commonest category. The tests compare the tested groups, and are not corrected"
                + " for their number.")
        .withOrder(10);
  }

  @Override
  public List<List<Statistic>> analyse(DataSet data, Settings settings) {
    Patients patients = new Patients(data);
    Units subjects = Units.inGroups(data);
    List<List<Statistic>> rows = new ArrayList<>();
    for (Variable column : data.columns()) {
      Variable variable = subjects.merged(column.decoded());
      boolean isDescribed =
          column.type() == Variable.Type.CATEGORY
              || (column.type() == Variable.Type.NUMBER && column.isNumeric());
      if (!isDescribed
          || patients.missing(variable) == patients.count()
          || variable.levels().size() > MOST_LEVELS) {
        continue;
      }
      if (variable.isNumeric()) {
        rows.add(numeric(variable, patients));
      } else {
        rows.addAll(categorical(variable, patients, settings.get(SharedSettings.SEED)));
      }
    }
    if (!rows.isEmpty()) {
      rows.add(0, row("subjects", "", patients, own -> String.valueOf(own.length)));
    }
    return rows;
  }

  private static List<Statistic> numeric(Variable variable, Patients patients) {
    double[] numbers = variable.numbers();
    List<Statistic> row =
        row(variable.name(), "", patients, own -> medianAndQuartiles(Columns.in(own, numbers)));
    List<Group> groups =
        patients.tested().stream()
            .map(own -> Group.of("", Columns.in(own, numbers)))
            .filter(group -> group.size() > 0)
            .toList();
    RankedGroups ranked = RankedGroups.of(groups);
    addTest(
        row,
        variable,
        patients,
        groups.size() == 2
            ? new Contingency.Result("Mann-Whitney", RankSums.mannWhitney(ranked))
            : new Contingency.Result("Kruskal-Wallis", ranked.p()));
    return row;
  }

  private static List<List<Statistic>> categorical(Variable variable, Patients patients, int seed) {
    List<List<Statistic>> rows = new ArrayList<>();
    int[][] counts = new int[variable.levels().size()][];
    for (int l = 0; l < counts.length; l++) {
      int level = l;
      counts[l] = patients.tested().stream().mapToInt(own -> count(variable, own, level)).toArray();
      rows.add(
          row(
              variable.name(),
              variable.levels().get(l),
              patients,
              own ->
                  share(
                      count(variable, own, level),
                      Columns.defined(own, variable.numbers()).length)));
    }
    addTest(rows.get(0), variable, patients, Contingency.test(counts, seed));
    return rows;
  }

  private static List<Statistic> row(
      String variable, String level, Patients patients, Function<int[], String> summary) {
    List<Statistic> row =
        new ArrayList<>(
            List.of(Statistic.text("variable", variable), Statistic.text("level", level)));
    patients
        .byGroup()
        .forEach((group, own) -> row.add(Statistic.text("summary_" + group, summary.apply(own))));
    return row;
  }

  private static void addTest(
      List<Statistic> row, Variable variable, Patients patients, Contingency.Result result) {
    row.add(Statistic.of("missing", patients.missing(variable)));
    if (patients.crossGroups()) {
      row.add(Statistic.text("test", "none: subjects are in several groups"));
    } else if (result.p().isDefined()) {
      row.add(Statistic.text("test", result.test()));
      row.add(Statistic.of("p", result.p()));
    }
  }

  private static int count(Variable variable, int[] rows, int level) {
    return (int) IntStream.of(rows).filter(row -> variable.number(row) == level).count();
  }

  private static String share(int count, int of) {
    return of == 0 ? "" : count + " (" + Math.round(100.0 * count / of) + " %)";
  }

  private static String medianAndQuartiles(double[] values) {
    Quantiles quantiles = new Quantiles(values);
    return Double.isNaN(quantiles.median())
        ? ""
        : NumberText.rounded(quantiles.median(), 4)
            + " ["
            + NumberText.rounded(quantiles.at(0.25), 4)
            + ", "
            + NumberText.rounded(quantiles.at(0.75), 4)
            + "]";
  }
}
