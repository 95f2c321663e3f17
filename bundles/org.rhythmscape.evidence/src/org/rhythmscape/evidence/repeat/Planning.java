package org.rhythmscape.evidence.repeat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.figure.Axis;
import org.rhythmscape.api.figure.Colour;
import org.rhythmscape.api.figure.Curve;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.api.figure.Layer;
import org.rhythmscape.api.figure.Panel;
import org.rhythmscape.api.study.Tabulation;

/** The subjects that some effects need for a power. */
public record Planning(List<SampleSize> effects, double power) {
  private static final int POINTS = 100;
  private static final int COLOURS = 8;

  /**
   * Plans for the corrected effects. Each is tested one-sided at the level that Holm's adjustment
   * leaves it if the others fail.
   */
  public static Planning of(Frozen frozen, double power, double share) throws InputException {
    if (!SampleSize.DESIGNS.contains(frozen.design()) || frozen.findings().isEmpty()) {
      throw new InputException(
          frozen.findings().isEmpty()
              ? "it holds no finding to plan for"
              : "the power of the design " + frozen.design() + " is not known");
    }
    return new Planning(
        frozen.findings().stream()
            .map(
                claim ->
                    new SampleSize(
                        claim.feature().toString(),
                        frozen.design(),
                        Math.abs(claim.corrected()),
                        frozen.alpha() / frozen.findings().size(),
                        share))
            .toList(),
        power);
  }

  public Tabulation<SampleSize> table() {
    String design = effects.get(0).design();
    Tabulation<SampleSize> table =
        Tabulation.of("plan", effects)
            .column("finding", size -> effects.indexOf(size) + 1)
            .column("feature", SampleSize::label)
            .column("design", SampleSize::design)
            .column("effect", SampleSize::effect)
            .column("one_sided_alpha", SampleSize::tail)
            .column("power", size -> power)
            .column("subjects", size -> count(size, subjects -> subjects));
    if ("groups".equals(design)) {
      table
          .column("in_higher_group", size -> count(size, size::inShare))
          .column(
              "in_lower_group", size -> count(size, subjects -> subjects - size.inShare(subjects)));
    }
    return "survival".equals(design)
        ? table.column("events", size -> count(size, size::inShare))
        : table;
  }

  /** Returns the features for which no number of subjects is enough. */
  public List<String> outOfReach() {
    return effects.stream()
        .filter(size -> size.subjects(power).isEmpty())
        .map(SampleSize::label)
        .toList();
  }

  public Figure curve() {
    int most =
        2
            * effects.stream()
                .mapToInt(size -> size.subjects(power).orElse(POINTS))
                .max()
                .orElseThrow();
    double[] counts =
        IntStream.rangeClosed(0, POINTS)
            .map(point -> 6 + point * (most - 6) / POINTS)
            .distinct()
            .asDoubleStream()
            .toArray();
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                Curve.of(
                    "",
                    new double[] {0, most},
                    new double[] {power, power},
                    Curve.Style.DASHED,
                    Colour.GREY)));
    for (SampleSize size : effects) {
      layers.add(
          Curve.of(
              size.label(),
              counts,
              DoubleStream.of(counts).map(count -> size.power((int) count)).toArray(),
              layers.size() > COLOURS ? Curve.Style.DASHED : Curve.Style.LINE,
              Colour.series(layers.size() - 1)));
    }
    return Figure.of(
        "Power",
        "The chance to show each effect with so many subjects in all. The level line is the power"
            + " that was asked for.",
        List.of(Panel.of(Axis.of("Subjects", ""), Axis.of("Power", "").between(0, 1.02), layers)));
  }

  private Object count(SampleSize size, IntUnaryOperator part) {
    OptionalInt subjects = size.subjects(power);
    return subjects.isPresent() ? (Object) part.applyAsInt(subjects.getAsInt()) : "";
  }
}
