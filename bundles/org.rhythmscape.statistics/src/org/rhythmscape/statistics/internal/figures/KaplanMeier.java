package org.rhythmscape.statistics.internal.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.Axis;
import org.rhythmscape.api.figure.Colour;
import org.rhythmscape.api.figure.Curve;
import org.rhythmscape.api.figure.Labels;
import org.rhythmscape.api.figure.Layer;
import org.rhythmscape.api.figure.Panel;
import org.rhythmscape.api.figure.StudyPlot;
import org.rhythmscape.api.figure.StudyView;
import org.rhythmscape.api.measure.Measure;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.numerics.Quantiles;
import org.rhythmscape.statistics.internal.designs.SurvivalDesign;
import org.rhythmscape.statistics.internal.models.Columns;
import org.rhythmscape.statistics.internal.models.Survival;
import org.rhythmscape.tables.write.NumberText;

/** Survival below and above the median of a measure, with the numbers at risk. */
@Component(service = StudyPlot.class)
public final class KaplanMeier extends DesignPlot {
  private static final List<String> HALVES = List.of("up to the median", "above the median");

  public KaplanMeier() {
    super(SurvivalDesign.ID, 4);
  }

  @Override
  public Declaration declaration() {
    return SurvivalDesign.declare(
            Declaration.of(
                    "kaplan-meier",
                    1,
                    "Kaplan-Meier curves below and above the median of a measure, with numbers at"
                        + " risk")
                .withSettings(MEASURES))
        .withOrder(192);
  }

  @Override
  public String title() {
    return "Kaplan–Meier curves";
  }

  @Override
  public Set<Role> roles() {
    return Set.of(Role.WHOLE_SERIES);
  }

  @Override
  String caption() {
    return "The subjects are split at the median of the measure, for the picture alone. Points"
        + " are censored, and the numbers below the curves are those still at risk.";
  }

  @Override
  Panel panel(StudyView study, DataSet tested, Measure measure, Settings settings)
      throws InputException {
    Survival survival = SurvivalDesign.survival(tested, settings);
    double[] values = survival.subjects().means(tested.variable(measure.id()).numbers());
    int[] rows = Columns.defined(survival.rows(), values);
    double median = new Quantiles(Columns.in(rows, values)).median();
    double longest = rows.length == 0 ? 1 : Math.max(1e-9, survival.time().number(rows[0]));
    double[] marks = marks(longest);
    List<Layer> layers = new ArrayList<>();
    for (int half = 0; half < HALVES.size(); half++) {
      boolean above = half == 1;
      int[] own = IntStream.of(rows).filter(row -> values[row] > median == above).toArray();
      double[] times = Columns.in(own, survival.time().numbers());
      layers.addAll(
          curve(
              HALVES.get(half),
              times,
              Columns.in(own, survival.event().numbers()),
              Colour.series(half)));
      double[] line = new double[marks.length];
      Arrays.fill(line, -0.055 - 0.08 * half);
      List<String> atRisk =
          DoubleStream.of(marks)
              .mapToObj(
                  mark ->
                      String.valueOf(DoubleStream.of(times).filter(time -> time >= mark).count()))
              .toList();
      layers.add(
          Labels.of("at risk, " + HALVES.get(half), marks, line, atRisk, Colour.series(half)));
    }
    String split = Double.isNaN(median) ? "" : ", split at " + NumberText.rounded(median, 3);
    return Panel.of(
            Axis.of(survival.time().name(), "").between(-0.04 * longest, 1.04 * longest),
            Axis.of("Share without " + survival.event().name(), "").between(-0.19, 1.03),
            layers)
        .titled(measure.id() + split);
  }

  /**
   * Returns the steps and the censored points of rows that go from the longest time to the
   * shortest.
   */
  private static List<Curve> curve(String name, double[] times, double[] events, Colour colour) {
    DoubleStream.Builder x = DoubleStream.builder().add(0);
    DoubleStream.Builder y = DoubleStream.builder().add(1);
    double[] shares = new double[times.length];
    double share = 1;
    for (int atRisk = times.length; atRisk > 0; ) {
      double time = times[atRisk - 1];
      int later = (int) DoubleStream.of(times).filter(other -> other > time).count();
      x.add(time).add(time);
      y.add(share);
      share *= 1 - Arrays.stream(events, later, atRisk).sum() / atRisk;
      y.add(share);
      Arrays.fill(shares, later, atRisk, share);
      atRisk = later;
    }
    int[] censored = IntStream.range(0, times.length).filter(i -> events[i] == 0).toArray();
    return List.of(
        Curve.of(name, x.build().toArray(), y.build().toArray(), Curve.Style.LINE, colour),
        Curve.of(
            "",
            Columns.in(censored, times),
            Columns.in(censored, shares),
            Curve.Style.POINTS,
            colour));
  }

  /** Returns up to eight round times from 0. */
  private static double[] marks(double longest) {
    double power = Math.pow(10, Math.floor(Math.log10(longest / 7)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(factor -> factor * power)
            .filter(each -> longest / each < 8)
            .findFirst()
            .orElseThrow();
    return IntStream.rangeClosed(0, (int) (longest / step)).mapToDouble(k -> k * step).toArray();
  }
}
