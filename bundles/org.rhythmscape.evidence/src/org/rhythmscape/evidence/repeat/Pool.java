package org.rhythmscape.evidence.repeat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.statistics.StandardEffect;
import org.rhythmscape.api.study.Tabulation;
import org.rhythmscape.statistics.Pooled;

/** Joins several sites' validations of one frozen file. */
public final class Pool {
  private final List<List<Site>> findings;
  private final List<Optional<Pooled>> pooled;
  private final List<Replication> verdicts;

  /** One finding at one site, as its validation.csv has it. */
  public record Site(
      String name, String feature, double frozenEffect, Effect effect, double error, int subjects) {
    boolean isTested() {
      return error > 0 && Double.isFinite(effect.estimate());
    }
  }

  /** Takes for each finding all sites. */
  public Pool(List<List<Site>> findings, double alpha) {
    this.findings = findings;
    pooled = findings.stream().map(Pool::pool).toList();
    List<StandardEffect> effects =
        pooled.stream()
            .map(
                own ->
                    own.map(
                            all ->
                                new StandardEffect(
                                    Effect.of("", all.estimate(), all.low(), all.high()), all.p()))
                        .orElse(
                            new StandardEffect(
                                Effect.of("", Double.NaN, Double.NaN, Double.NaN), Double.NaN)))
            .toList();
    verdicts =
        Replication.of(
            findings.stream().mapToDouble(sites -> sites.get(0).frozenEffect()).toArray(),
            effects,
            alpha);
  }

  public Tabulation<Integer> table() {
    return Tabulation.of("pooled", IntStream.range(0, findings.size()).boxed().toList())
        .column("finding", f -> f + 1)
        .column("feature", f -> findings.get(f).get(0).feature())
        .column("verdict", f -> verdicts.get(f).verdict().word())
        .column("scale", f -> findings.get(f).get(0).effect().name())
        .column("frozen_effect", f -> findings.get(f).get(0).frozenEffect())
        .column("effect", f -> number(f, Pooled::estimate))
        .column("effect_low", f -> number(f, Pooled::low))
        .column("effect_high", f -> number(f, Pooled::high))
        .column("se", f -> number(f, Pooled::error))
        .column("tau2", f -> number(f, Pooled::tau2))
        .column("I2", f -> number(f, Pooled::i2))
        .column("p", f -> verdicts.get(f).p())
        .column("p_holm", f -> verdicts.get(f).holm())
        .column("sites", f -> tested(findings.get(f)).size())
        .column("subjects", f -> tested(findings.get(f)).stream().mapToInt(Site::subjects).sum());
  }

  public Figure forest() {
    List<Forest.Tree> trees = new ArrayList<>();
    for (List<Site> sites : findings) {
      List<Forest.Line> lines =
          new ArrayList<>(
              sites.stream().map(site -> new Forest.Line(site.name(), site.effect())).toList());
      lines.add(new Forest.Line("pooled", verdicts.get(trees.size()).effect()));
      trees.add(
          new Forest.Tree(
              (trees.size() + 1) + ". " + sites.get(0).feature(),
              sites.get(0).effect().name(),
              lines));
    }
    return Forest.of("Frozen findings at each site", trees);
  }

  private double number(int finding, ToDoubleFunction<Pooled> part) {
    return pooled.get(finding).map(part::applyAsDouble).orElse(Double.NaN);
  }

  private static List<Site> tested(List<Site> sites) {
    return sites.stream().filter(Site::isTested).toList();
  }

  private static Optional<Pooled> pool(List<Site> all) {
    List<Site> sites = tested(all);
    return sites.size() < 2
        ? Optional.empty()
        : Optional.of(
            Pooled.of(
                sites.stream().mapToDouble(site -> site.effect().estimate()).toArray(),
                sites.stream().mapToDouble(site -> site.error() * site.error()).toArray()));
  }
}
