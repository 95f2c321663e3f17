package org.rhythmscape.networks.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.Axis;
import org.rhythmscape.api.figure.Band;
import org.rhythmscape.api.figure.Colour;
import org.rhythmscape.api.figure.Curve;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.api.figure.GroupPlot;
import org.rhythmscape.api.figure.Layer;
import org.rhythmscape.api.figure.Panel;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.networks.Confidence;
import org.rhythmscape.networks.Network;
import org.rhythmscape.networks.NetworkSettings;

/** The volume of the p-core against p. */
@Component(service = GroupPlot.class)
public final class DisintegrationPlot extends NetworkPlot {
  private static final double LEAST_P = 1e-3;

  @Override
  public Declaration declaration() {
    return NetworkSettings.declare(
            Declaration.of("disintegration", 1, "The volume of each group's p-core against p"))
        .withOrder(140);
  }

  @Override
  public String title() {
    return "Disintegration of the core";
  }

  @Override
  public Figure draw(List<SeriesGroup> groups, Settings settings) throws InputException {
    List<Layer> layers = new ArrayList<>();
    for (int g = 0; g < groups.size(); g++) {
      SeriesGroup group = groups.get(g);
      Network network = Network.of(group, settings);
      SortedMap<Double, Double> steps = network.disintegration().tailMap(LEAST_P);
      double[] levels = steps.keySet().stream().mapToDouble(p -> p).toArray();
      double[] volumes = steps.values().stream().mapToDouble(volume -> volume).toArray();
      double[] reach = Confidence.ofVolumes(group, network, levels, settings);
      // Each step has two corners, and the last point is the fall to 0.
      double[] x =
          IntStream.rangeClosed(0, 2 * levels.length)
              .mapToDouble(i -> i == 0 ? LEAST_P : levels[(i - 1) / 2])
              .toArray();
      if (group.members().size() > 1) {
        layers.add(
            0,
            Band.of(
                "", x, corners(volumes, reach, -1), corners(volumes, reach, 1), Colour.series(g)));
      }
      layers.add(
          Curve.of(
              heading(group), x, corners(volumes, reach, 0), Curve.Style.LINE, Colour.series(g)));
    }
    return Figure.of(
        "Disintegration of the networks",
        "The share of all transitions that is left when the changes rarer than p are taken away. A"
            + " rigid rhythm holds together the longest. A band is the 95 % interval of a group's"
            + " mean, if no subject has two recordings.",
        List.of(
            Panel.of(
                Axis.of("Least probability of a vertex, p", "").logarithmic().between(LEAST_P, 1),
                Axis.of("Volume of the p-core", "").between(0, 1.02),
                layers)));
  }

  private static double[] corners(double[] volumes, double[] reach, int side) {
    return IntStream.rangeClosed(0, 2 * volumes.length)
        .map(i -> i / 2)
        .mapToDouble(
            step ->
                step == volumes.length ? 0 : volumes[step] + (side == 0 ? 0 : side * reach[step]))
        .toArray();
  }
}
