package org.rhythmscape.evidence.internal.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.statistics.Variable;
import org.rhythmscape.api.study.ScanValues;
import org.rhythmscape.evidence.internal.stress.SearchExcess;
import org.rhythmscape.evidence.results.Finding;
import org.rhythmscape.evidence.results.ScanTests;

/** What a search chose among, cut down to what could win on a part of the subjects. */
record Rivals(FindingMaker maker, ScanTests scan) {
  private static final int SIZES = 5;

  /** A large finding is its simplest and its strongest members; the others never lead it. */
  private static final int MEMBERS = 4;

  private static final int OTHERS = 30;

  private record Result(String selector, String measure, double strength) {
    boolean is(Finding.Member member) {
      return selector.equals(member.selector()) && measure.equals(member.measure());
    }
  }

  List<SearchExcess.Rival> of(List<Finding> findings) {
    List<Result> open = new ArrayList<>(results());
    open.removeIf(result -> !(result.strength() > 0));
    open.sort(Comparator.comparingDouble(result -> -result.strength()));
    List<SearchExcess.Rival> rivals = new ArrayList<>();
    for (Finding finding : findings) {
      List<Result> own =
          finding.members().stream()
              .flatMap(member -> open.stream().filter(result -> result.is(member)))
              .toList();
      Stream<Result> kept =
          Stream.concat(
              own.stream().limit(MEMBERS), open.stream().filter(own::contains).limit(MEMBERS));
      rivals.add(new SearchExcess.Rival(kept.distinct().map(this::values).toList()));
      open.removeAll(own);
    }
    open.stream()
        .limit(OTHERS)
        .forEach(result -> rivals.add(new SearchExcess.Rival(List.<double[][]>of(values(result)))));
    return rivals;
  }

  private List<Result> results() {
    return scan.sizes().isEmpty()
        ? maker.comparison().rows().stream()
            .map(row -> new Result("", row.measure(), maker.statistic(row.measure())))
            .toList()
        : scan.pairs().stream()
            .map(pair -> new Result(pair.selector(), pair.measure(), pair.strength()))
            .toList();
  }

  private double[][] values(Result result) {
    IntStream rows = IntStream.of(maker.questions().rows());
    if (result.selector().isEmpty()) {
      double[] whole = maker.wholeSeries(result.measure());
      return rows.mapToObj(row -> new double[] {whole[row]}).toArray(double[][]::new);
    }
    ScanValues values = maker.study().scan();
    int selector =
        values.selectors().stream()
            .map(ScanValues.Selector::name)
            .toList()
            .indexOf(result.selector());
    int measure =
        maker.study().data().measures().stream()
            .map(Variable::name)
            .toList()
            .indexOf(result.measure());
    int all = scan.sizes().size();
    int[] sizes =
        IntStream.range(0, SIZES)
            .map(part -> (2 * part + 1) * all / (2 * SIZES))
            .distinct()
            .toArray();
    return rows.mapToObj(row -> values.values(row, selector, measure))
        .map(own -> IntStream.of(sizes).mapToDouble(size -> own[size]).toArray())
        .toArray(double[][]::new);
  }
}
