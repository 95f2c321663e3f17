package org.rhythmscape.report.figures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.api.figure.StudyView;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.FollowUp;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.statistics.BlockResult;
import org.rhythmscape.statistics.FamilyTest;
import org.rhythmscape.statistics.Support;
import org.rhythmscape.study.chapter.SavedTable;
import org.rhythmscape.study.result.StudyResult;
import org.rhythmscape.tables.write.Table;

/** A study's results as the plots see them. */
public record ResultView(StudyResult result) implements StudyView {
  @Override
  public List<Measure> measures() {
    return result.setup().measures();
  }

  @Override
  public FollowUp recordings() {
    return result.observations().followUp(result.setup().grouping().all());
  }

  @Override
  public double comparison(Measure measure, String column) {
    Table table = savedTable(Comparison.TABLE);
    int index = table.columns().indexOf(column);
    List<Comparison.Tested> rows = result(Comparison.class).orElseThrow().rows();
    for (int r = 0; index >= 0 && r < rows.size(); r++) {
      if (rows.get(r).measure().equals(measure.id())) {
        return Table.number(table.row(r).get(index)).orElse(Double.NaN);
      }
    }
    return Double.NaN;
  }

  @Override
  public <R extends Record> Optional<R> result(Class<R> type) {
    return result.result(type);
  }

  private Table savedTable(String name) {
    return result.analysisTables().stream()
        .filter(saved -> saved.name().equals(name))
        .map(SavedTable::table)
        .findFirst()
        .orElseGet(
            () -> result.tables().getOrDefault(name + ".csv", Table.of(List.of(), List.of())));
  }

  private ScanTests scan() {
    return result(ScanTests.class).orElseThrow();
  }

  @Override
  public DataSet dataSet() {
    return result.observations().dataSet();
  }

  @Override
  public String design() {
    return result.design().id();
  }

  @Override
  public String claim() {
    return result.design().claim();
  }

  @Override
  public List<Measure> shownMeasures(Settings settings, int strongest) throws InputException {
    List<Measure> named = new ArrayList<>();
    for (String id : settings.get(Plot.MEASURES).split(",")) {
      if (!id.isBlank()) {
        if (!result.setup().measureIds().contains(id.strip())) {
          throw new InputException("the study has no measure named '" + id.strip() + "'");
        }
        named.add(result.setup().measure(id.strip()));
      }
    }
    Comparator<Measure> order =
        result.design().comparesIndependentGroups()
            ? by("p_kw")
            : by("q").thenComparing(by("p_family"));
    return named.isEmpty() ? measures().stream().sorted(order).limit(strongest).toList() : named;
  }

  private Comparator<Measure> by(String column) {
    return Comparator.comparingDouble(measure -> comparison(measure, column));
  }

  @Override
  public List<List<Statistic>> table(String name) {
    Table table = savedTable(name);
    List<List<Statistic>> rows = new ArrayList<>();
    for (int r = 0; r < table.rowCount(); r++) {
      List<Object> cells = table.row(r);
      rows.add(
          IntStream.range(0, cells.size())
              .mapToObj(c -> statistic(table.columns().get(c), cells.get(c)))
              .toList());
    }
    return rows;
  }

  private static Statistic statistic(String column, Object cell) {
    OptionalDouble number = Table.number(cell);
    return number.isPresent()
        ? Statistic.of(column, number.getAsDouble())
        : Statistic.text(column, cell.toString());
  }

  @Override
  public List<Integer> sizes() {
    return scan().sizes();
  }

  @Override
  public List<ScannedPair> pairs() {
    double stable = result.setup().settings(FamilyTest.DECLARATION).get(Support.STABLE);
    double alpha = result.setup().alpha();
    List<ScanTests.Pair> pairs = scan().pairs();
    return IntStream.range(0, pairs.size())
        .<ScannedPair>mapToObj(
            p -> new PairView(pairs.get(p), measures().get(p % measures().size()), alpha, stable))
        .toList();
  }

  private record PairView(ScanTests.Pair pair, Measure measure, double alpha, double stable)
      implements ScannedPair {
    @Override
    public String selector() {
      return pair.selector();
    }

    @Override
    public double strength() {
      return pair.strength();
    }

    @Override
    public boolean isConfirmed() {
      return pair.verdicts().plain().confirmed();
    }

    @Override
    public Evidence evidence(int size) {
      BlockResult tests = pair.tests();
      if (Double.isNaN(tests.p()[size])) {
        return Evidence.UNDEFINED;
      }
      if (tests.pFamily()[size] <= alpha) {
        return Evidence.FAMILY_WISE;
      }
      return tests.p()[size] > alpha
          ? Evidence.NONE
          : tests.support()[size] >= stable ? Evidence.STABLE : Evidence.SIGNIFICANT;
    }

    @Override
    public boolean isStable(int size) {
      return pair.tests().support()[size] >= stable;
    }

    @Override
    public double effect(int size) {
      return pair.tests().effect()[size];
    }

    @Override
    public double quartile(int group, int size, int quartile) {
      return pair.quartiles()[group][quartile - 1][size];
    }
  }
}
