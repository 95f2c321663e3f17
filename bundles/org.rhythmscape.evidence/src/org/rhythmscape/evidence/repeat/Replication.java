package org.rhythmscape.evidence.repeat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.statistics.StandardEffect;
import org.rhythmscape.statistics.Multiplicity;

/**
 * The verdict on a frozen finding in other subjects.
 *
 * @param effect the standard one there
 * @param p one-sided, in the frozen direction
 * @param holm that, adjusted for all frozen findings
 */
public record Replication(Effect effect, double p, double holm, Verdict verdict) {
  /** The three verdicts. */
  public enum Verdict {
    REPLICATED,
    /** The interval stays below half the frozen effect. */
    REFUTED,
    INCONCLUSIVE;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Judges findings by their frozen effects. One that could not be tested still counts for Holm.
   */
  public static List<Replication> of(double[] frozen, List<StandardEffect> found, double alpha) {
    double[] p = new double[frozen.length];
    Arrays.setAll(
        p,
        f ->
            found.get(f).effect().estimate() * frozen[f] > 0
                ? found.get(f).p() / 2
                : 1 - found.get(f).p() / 2);
    double[] holm =
        Multiplicity.holm(DoubleStream.of(p).map(own -> Double.isNaN(own) ? 1 : own).toArray());
    List<Replication> all = new ArrayList<>();
    for (int f = 0; f < p.length; f++) {
      Effect effect = found.get(f).effect();
      double farthest = frozen[f] > 0 ? effect.high() : -effect.low();
      Verdict verdict =
          holm[f] <= alpha
              ? Verdict.REPLICATED
              : farthest < Math.abs(frozen[f]) / 2 ? Verdict.REFUTED : Verdict.INCONCLUSIVE;
      all.add(new Replication(effect, p[f], Double.isNaN(p[f]) ? Double.NaN : holm[f], verdict));
    }
    return all;
  }
}
