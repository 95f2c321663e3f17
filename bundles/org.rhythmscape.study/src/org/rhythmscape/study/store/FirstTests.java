package org.rhythmscape.study.store;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.rhythmscape.api.study.Feature;
import org.rhythmscape.api.study.Subjects;
import org.rhythmscape.evidence.results.Comparison;
import org.rhythmscape.evidence.results.Confirmation;
import org.rhythmscape.evidence.results.Confirmations;
import org.rhythmscape.evidence.results.Finding;
import org.rhythmscape.evidence.results.Findings;
import org.rhythmscape.evidence.results.ScanTests;
import org.rhythmscape.evidence.results.StatisticTable;
import org.rhythmscape.statistics.BlockResult;
import org.rhythmscape.statistics.Verdict;
import org.rhythmscape.tables.write.Table;

/** Reads the comparison, the scan and the findings of format 1. It kept no subjects of a test. */
record FirstTests(JsonObject json) {
  private static final Set<String> TYPED =
      Set.of(
          "q", "p_family", "p_family_hr", "beyond_hr", "p_family_adjusted", "confirmed_adjusted");
  private static final int QUARTILES = 3;

  Comparison comparison() {
    StatisticTable table = new StatisticTable(Json.readTable(json.get("comparison")));
    List<String> others =
        table.columns().stream().filter(column -> !TYPED.contains(column)).toList();
    List<Comparison.Tested> rows = new ArrayList<>();
    List<List<Object>> cells = new ArrayList<>();
    for (int row : table.rows()) {
      Confirmations verdicts =
          new Confirmations(
              Confirmation.of(table.number(row, "p_family"), alpha()),
              verdict(table, row, "p_family_hr"),
              verdict(table, row, "p_family_adjusted"));
      rows.add(
          new Comparison.Tested(
              table.text(row, "measure"),
              Subjects.UNKNOWN,
              table.number(row, "q"),
              verdicts,
              Optional.empty()));
      cells.add(others.stream().map(column -> table.cell(row, column)).toList());
    }
    return new Comparison(
        design().get("claim").getAsString(),
        Json.readTexts(design().get("covariates")),
        rows,
        new StatisticTable(Table.of(others, cells)),
        Json.readTextMap(design().get("headings")),
        Double.NaN);
  }

  /**
   * Its cells are, pair by pair, H, p, support, q, the family-wise p, the effect and each group's
   * quartiles.
   */
  ScanTests scan(byte[] cells) {
    JsonObject scan = json.getAsJsonObject("scan");
    List<Integer> sizes = Json.list(scan.get("sizes"), JsonElement::getAsInt);
    List<String> groups = Json.readTexts(scan.get("groups"));
    DoubleBuffer numbers = ByteBuffer.wrap(cells).asDoubleBuffer();
    List<ScanTests.Pair> pairs = new ArrayList<>();
    for (JsonObject pair : Json.list(scan.get("pairs"), JsonElement::getAsJsonObject)) {
      double[][] tests = rows(numbers, 6, sizes.size());
      double[][][] quartiles = new double[groups.size()][][];
      Arrays.setAll(quartiles, group -> rows(numbers, QUARTILES, sizes.size()));
      Confirmations verdicts = verdicts(pair);
      Verdict verdict =
          new Verdict(
              pair.get("significant_sizes").getAsInt(),
              pair.get("stable_sizes").getAsInt(),
              pair.get("candidate").getAsBoolean(),
              Json.readNumber(pair.get("mean_H")),
              Json.readNumber(pair.get("mean_H")),
              verdicts.plain().pFamily(),
              verdicts.plain().confirmed());
      pairs.add(
          new ScanTests.Pair(
              pair.get("selector").getAsString(),
              pair.get("measure").getAsString(),
              new BlockResult(tests[0], tests[1], tests[2], tests[3], tests[4], tests[5], verdict),
              quartiles,
              verdicts));
    }
    return new ScanTests(
        sizes,
        Json.readTextMap(json.getAsJsonObject("setup").get("selectors")),
        groups,
        pairs,
        Double.NaN);
  }

  Findings findings(Comparison comparison) {
    return new Findings(
        Json.list(json.get("findings"), finding -> finding(finding.getAsJsonObject(), comparison)),
        Optional.ofNullable(design().get("detectable")).map(JsonElement::getAsString),
        0,
        false);
  }

  private Finding finding(JsonObject finding, Comparison comparison) {
    List<Finding.Member> members = new ArrayList<>();
    for (JsonObject member : Json.list(finding.get("members"), JsonElement::getAsJsonObject)) {
      members.add(
          new Finding.Member(
              member.get("selector").getAsString(),
              member.get("measure").getAsString(),
              verdicts(member)));
    }
    Finding.Member lead = members.get(0);
    Optional<JsonObject> windows =
        Json.list(finding.get("in_windows"), JsonElement::getAsJsonObject).stream().findFirst();
    Finding.Readings bare = readings(lead.verdicts());
    Finding.Reading plain =
        new Finding.Reading(
            lead.verdicts().plain(),
            finding.get("direction").getAsString(),
            Json.list(finding.get("effects"), Json::readEffect),
            Subjects.UNKNOWN,
            "");
    return new Finding(
        members,
        new Feature(
            lead.measure(),
            lead.selector(),
            windows.map(each -> each.get("size").getAsInt()).orElse(0)),
        windows.filter(each -> !each.get("of_one_window").getAsBoolean()).isPresent(),
        Json.list(finding.get("values"), Json::readNumber),
        Json.list(finding.get("group_medians"), Json::readNumber),
        finding.get("unit").getAsString(),
        new Finding.Readings(plain, bare.beyondHeartRate(), bare.adjusted()),
        windows.map(
            each ->
                new Finding.WholeSeries(
                    Finding.Likeness.valueOf(each.get("whole").getAsString()),
                    comparison.of(lead.measure()).map(own -> readings(own.verdicts())),
                    each.get("whole_measure").getAsString(),
                    Optional.empty())),
        finding.get("reflects_grid").getAsBoolean(),
        Optional.empty());
  }

  private static Finding.Readings readings(Confirmations verdicts) {
    Function<Confirmation, Finding.Reading> bare =
        verdict -> new Finding.Reading(verdict, "", List.of(), Subjects.UNKNOWN, "");
    return new Finding.Readings(
        bare.apply(verdicts.plain()),
        verdicts.beyondHeartRate().map(bare),
        verdicts.adjusted().map(bare));
  }

  private Confirmations verdicts(JsonObject pair) {
    Function<JsonObject, Confirmation> verdict =
        test -> Confirmation.of(Json.readNumber(test.get("p_family")), alpha());
    return new Confirmations(
        verdict.apply(pair),
        Optional.ofNullable(pair.getAsJsonObject("beyond_hr")).map(verdict),
        Optional.ofNullable(pair.getAsJsonObject("adjusted")).map(verdict));
  }

  private Optional<Confirmation> verdict(StatisticTable table, int row, String column) {
    return table.has(column)
        ? Optional.of(Confirmation.of(table.number(row, column), alpha()))
        : Optional.empty();
  }

  private static double[][] rows(DoubleBuffer numbers, int count, int length) {
    double[][] rows = new double[count][length];
    for (double[] row : rows) {
      numbers.get(row);
    }
    return rows;
  }

  private double alpha() {
    return json.getAsJsonObject("setup")
        .getAsJsonObject("settings")
        .get("statistics.alpha")
        .getAsDouble();
  }

  private JsonObject design() {
    return json.getAsJsonObject("design");
  }
}
