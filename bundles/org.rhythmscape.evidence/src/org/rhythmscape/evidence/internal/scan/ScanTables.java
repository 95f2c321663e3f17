package org.rhythmscape.evidence.internal.scan;

import java.util.AbstractList;
import java.util.List;
import org.rhythmscape.api.figure.Plot;
import org.rhythmscape.api.study.Tabulation;
import org.rhythmscape.evidence.results.Confirmations;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.statistics.BlockResult;

/**
 * The scan's tests as tables.
 *
 * @param ofIndependentGroups whether the plain statistic is H, which has a support and no sign
 */
record ScanTables(ScanTests scan, boolean ofIndependentGroups) {
  private record Cell(ScanTests.Pair pair, int size) {
    BlockResult tests() {
      return pair.tests();
    }
  }

  Tabulation<ScanTests.Pair> pairs() {
    List<ScanTests.Pair> pairs = scan.ranked();
    Tabulation<ScanTests.Pair> table =
        Tabulation.of(ScanTests.PAIRS_TABLE, pairs)
            .column("selector", ScanTests.Pair::selector)
            .column("measure", ScanTests.Pair::measure)
            .column("significant_sizes", pair -> pair.tests().verdict().significantSizes())
            .column(
                "stable_sizes",
                pair -> ofIndependentGroups ? pair.tests().verdict().stableSizes() : Double.NaN)
            .column("candidate", pair -> pair.tests().verdict().candidate())
            .column("p_family", pair -> pair.verdicts().plain().pFamily())
            .column("confirmed", pair -> pair.verdicts().plain().confirmed())
            .column(
                ofIndependentGroups ? "mean_H" : "mean_statistic",
                pair -> pair.tests().verdict().meanH());
    if (!ofIndependentGroups && !pairs.isEmpty()) {
      table.column("mean_effect", ScanTests.Pair::meanEffect);
    }
    Confirmations.addColumns(table, pairs, ScanTests.Pair::verdicts);
    return table
        .drawnAs(Plot.Role.SCAN_CURVES)
        .showing(
            "measure",
            "selector",
            "confirmed",
            "p_family",
            "beyond_hr",
            "confirmed_adjusted",
            "mean_effect",
            "significant_sizes",
            "stable_sizes",
            scan.canHaveCandidates() ? "candidate" : "");
  }

  Tabulation<Cell> cells() {
    int sizes = scan.sizes().size();
    List<Cell> cells =
        new AbstractList<>() {
          @Override
          public Cell get(int index) {
            return new Cell(scan.pairs().get(index / sizes), index % sizes);
          }

          @Override
          public int size() {
            return scan.pairs().size() * sizes;
          }
        };
    Tabulation<Cell> table =
        Tabulation.of(ScanTests.CELLS_TABLE, cells)
            .column("selector", cell -> cell.pair().selector())
            .column("measure", cell -> cell.pair().measure())
            .column("size", cell -> scan.sizes().get(cell.size()))
            .column(ofIndependentGroups ? "H" : "statistic", cell -> cell.tests().h()[cell.size()])
            .column(ofIndependentGroups ? "p_kw" : "p", cell -> cell.tests().p()[cell.size()]);
    if (ofIndependentGroups) {
      table.column("support", cell -> cell.tests().support()[cell.size()]);
    } else {
      table.column("effect", cell -> cell.tests().effect()[cell.size()]);
    }
    table.column("q", cell -> cell.tests().q()[cell.size()]);
    table.column("p_family", cell -> cell.tests().pFamily()[cell.size()]);
    for (int g = 0; g < scan.groups().size(); g++) {
      int group = g;
      table.column(
          "median_" + scan.groups().get(g), cell -> cell.pair().quartiles()[group][1][cell.size()]);
    }
    return table.bulky();
  }
}
