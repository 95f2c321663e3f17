package org.rhythmscape.evidence.repeat;

import java.util.ArrayList;
import java.util.List;
import org.rhythmscape.api.figure.Axis;
import org.rhythmscape.api.figure.Colour;
import org.rhythmscape.api.figure.Curve;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.api.figure.Layer;
import org.rhythmscape.api.figure.Panel;
import org.rhythmscape.api.statistics.Effect;

/** A forest plot: a panel for each finding, with a line for each cohort. */
public final class Forest {
  /** One cohort's effect. */
  public record Line(String cohort, Effect effect) {}

  /** The lines of one finding, whose effects share their name. */
  public record Tree(String title, String scale, List<Line> lines) {}

  private Forest() {}

  public static Figure of(Validated result) {
    List<Tree> trees = new ArrayList<>();
    for (Validated.Trial trial : result.findings()) {
      Frozen.Claim claim = trial.claim();
      trees.add(
          new Tree(
              (trees.size() + 1) + ". " + claim.feature() + ": " + trial.result().verdict().word(),
              claim.effect().name(),
              List.of(
                  new Line("first cohort", claim.effect()),
                  new Line("corrected", Effect.of("", claim.corrected(), Double.NaN, Double.NaN)),
                  new Line("this cohort", trial.result().effect()))));
    }
    return of("Frozen findings in both cohorts", trees);
  }

  public static Figure of(String title, List<Tree> trees) {
    return Figure.of(
            title,
            "Points are effects, and lines their 95 % intervals. The dashed line is no effect.",
            trees.stream().map(Forest::panel).toList())
        .inColumns(Math.min(3, trees.size()));
  }

  private static Panel panel(Tree tree) {
    int count = tree.lines().size();
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                Curve.of(
                    "",
                    new double[] {0, 0},
                    new double[] {-0.5, count - 0.5},
                    Curve.Style.DASHED,
                    Colour.GREY)));
    for (int i = 0; i < count; i++) {
      Effect effect = tree.lines().get(i).effect();
      double y = i;
      Colour colour = i == count - 1 ? Colour.series(1) : Colour.series(0);
      if (!Double.isNaN(effect.low())) {
        layers.add(
            Curve.of(
                "",
                new double[] {effect.low(), effect.high()},
                new double[] {y, y},
                Curve.Style.LINE,
                colour));
      }
      if (!Double.isNaN(effect.estimate())) {
        layers.add(
            Curve.of(
                "",
                new double[] {effect.estimate()},
                new double[] {y},
                Curve.Style.POINTS,
                colour));
      }
    }
    List<String> names = tree.lines().stream().map(Line::cohort).toList();
    return Panel.of(Axis.of(tree.scale(), ""), Axis.categories(names), layers).titled(tree.title());
  }
}
