package org.rhythmscape.statistics.internal.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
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
import org.rhythmscape.api.statistics.Group;
import org.rhythmscape.statistics.AreaUnderCurve;
import org.rhythmscape.statistics.Estimate;
import org.rhythmscape.statistics.RocCurve;
import org.rhythmscape.statistics.internal.designs.GroupsDesign;

/** How well a measure tells each pair of groups apart. */
@Component(service = StudyPlot.class)
public final class RocCurves extends DesignPlot {
  /** With more groups than this, each is held against the first alone. */
  private static final int MOST_FOR_ALL_PAIRS = 4;

  public RocCurves() {
    super(GroupsDesign.ID, 3);
  }

  @Override
  public Declaration declaration() {
    return Declaration.of("roc", 1, "ROC curves of measures for each pair of groups")
        .withSettings(MEASURES)
        .withOrder(205);
  }

  @Override
  public String title() {
    return "ROC curves";
  }

  @Override
  String caption() {
    return "Sensitivity is for the group named second. Each curve takes the direction that suits"
        + " it, and the dashed line is chance. The numbers are the AUC with its 95 %"
        + " interval, in which each subject counts once.";
  }

  @Override
  Panel panel(StudyView study, DataSet tested, Measure measure, Settings settings)
      throws InputException {
    double[] values = tested.variable(measure.id()).numbers();
    List<Layer> layers =
        new ArrayList<>(
            List.of(
                Curve.of(
                    "",
                    new double[] {0, 1},
                    new double[] {0, 1},
                    Curve.Style.DASHED,
                    Colour.GREY)));
    List<String> groups = tested.groups();
    List<int[]> pairs = new ArrayList<>();
    for (int a = 0; a < (groups.size() > MOST_FOR_ALL_PAIRS ? 1 : groups.size()); a++) {
      for (int b = a + 1; b < groups.size(); b++) {
        pairs.add(new int[] {a, b});
      }
    }
    for (int p = 0; p < pairs.size(); p++) {
      String first = groups.get(pairs.get(p)[0]);
      String second = groups.get(pairs.get(p)[1]);
      double sign =
          AreaUnderCurve.of(tested.inGroup(second, values), tested.inGroup(first, values))
                      .value()
                      .orNaN()
                  < 0.5
              ? -1
              : 1;
      double[] signed = DoubleStream.of(values).map(value -> sign * value).toArray();
      Group controls = tested.inGroup(first, signed);
      Group cases = tested.inGroup(second, signed);
      if (controls.size() > 0 && cases.size() > 0) {
        layers.add(
            RocCurve.of(
                first + " vs " + second, controls.values(), cases.values(), Colour.series(p)));
        layers.add(
            Labels.of(
                "AUC, " + first + " vs " + second,
                new double[] {0.66},
                new double[] {0.06 + 0.075 * (pairs.size() - 1 - p)},
                List.of(inWords(AreaUnderCurve.forReaders(cases, controls))),
                Colour.series(p)));
      }
    }
    return Panel.of(
            Axis.of("1 − specificity", "").between(-0.02, 1.02),
            Axis.of("Sensitivity", "").between(-0.02, 1.02),
            layers)
        .titled(measure.id())
        .squared();
  }

  @Override
  public boolean suits(StudyView study) {
    return super.suits(study) && study.dataSet().groups().size() > 1;
  }

  private static String inWords(Estimate area) {
    String value = String.format(Locale.ROOT, "%.2f", area.value().orNaN());
    return area.low().isDefined()
        ? String.format(
            Locale.ROOT, "%s [%.2f, %.2f]", value, area.low().orNaN(), area.high().orNaN())
        : value;
  }
}
