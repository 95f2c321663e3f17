package org.rhythmscape.workstation.internal.results;

import java.util.List;
import java.util.stream.Stream;
import org.rhythmscape.workstation.model.WorkstationWords;

/** Puts the names of the tables' columns into words. Exports keep the names. */
final class Headings {
  private static final List<List<String>> WORDS =
      Stream.of(
              "p_kw=Kruskal–Wallis p",
              "p_family=Family-wise p",
              "epsilon2=Effect ε²",
              "eta2=Effect η²",
              "p_anova=ANOVA p",
              "mean_H=Mean H",
              "beyond_hr=Beyond heart rate",
              "p_family_hr=Family-wise p beyond heart rate",
              "confirmed_adjusted=Adjusted",
              "p_family_adjusted=Family-wise p, adjusted",
              "mean_effect=Rank correlation",
              "p_paired=Paired p",
              "rho=ρ",
              "p_holm=Holm's p",
              "effect_(low|high)=Effect, $1",
              "I2=I² (%)",
              "tau2=τ²",
              "se=Standard error",
              "auc=AUC",
              "auc_(low|high)=AUC, $1",
              "(PC.)=$1",
              "p_rho=p of ρ",
              "p_cox=Wald's p",
              "c_index=C index",
              "summary_(.*)=$1",
              "auc_(low|high)_(.*)_vs_(.*)=AUC, $1: $2 vs $3",
              "auc_(.*)_vs_(.*)=AUC: $1 vs $2",
              "p_sw_(.*)=Shapiro–Wilk p: $1",
              "W_(.*)=Shapiro–Wilk W: $1",
              "q1_(.*)=Lower quartile: $1",
              "q3_(.*)=Upper quartile: $1",
              "se_(.*)=Standard error: $1",
              "se=Standard error",
              "median_(.*)=Median: $1",
              "mean_(?!difference)(.*)=Mean: $1",
              "undefined_(.*)=Undefined: $1",
              "n_(.*)=n: $1",
              "z_(.*)_vs_(.*)=Dunn z: $1 vs $2",
              "p_dunn_(.*)_vs_(.*)=Dunn p: $1 vs $2",
              "p_holm_(.*)_vs_(.*)=Holm p: $1 vs $2",
              "U_(.*)_vs_(.*)=Mann–Whitney U: $1 vs $2",
              "p_mw_(.*)_vs_(.*)=Mann–Whitney p: $1 vs $2",
              "delta_(.*)_vs_(.*)=Cliff's δ: $1 vs $2",
              "p_two_sided=Two-sided p",
              "([npq])=$1")
          .map(rule -> List.of(rule.split("=(?=[^=]*$)")))
          .toList();

  private Headings() {}

  static String of(String column) {
    return WORDS.stream()
        .filter(rule -> column.matches(rule.get(0)))
        .findFirst()
        .map(rule -> column.replaceFirst(rule.get(0), rule.get(1)))
        .orElse(WorkstationWords.name(column));
  }
}
