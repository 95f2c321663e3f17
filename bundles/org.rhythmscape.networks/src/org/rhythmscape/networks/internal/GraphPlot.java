package org.rhythmscape.networks.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.figure.Axis;
import org.rhythmscape.api.figure.Colour;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.api.figure.Graph;
import org.rhythmscape.api.figure.GroupPlot;
import org.rhythmscape.api.figure.Panel;
import org.rhythmscape.api.figure.SeriesGroup;
import org.rhythmscape.networks.Confidence;
import org.rhythmscape.networks.MeanMatrix;
import org.rhythmscape.networks.Network;
import org.rhythmscape.networks.NetworkSettings;
import org.rhythmscape.networks.Transition;
import org.rhythmscape.tables.write.NumberText;

/** The p-core of each group's network on a circle, in the papers' edge colours. */
@Component(service = GroupPlot.class)
public final class GraphPlot extends NetworkPlot {
  private static final Setting<Double> LEAST =
      Setting.decimal("least-edge", 0.003, 0, 1, "Least probability of an edge that is drawn");

  private static final Setting<Integer> LABELS =
      Setting.integer("labels", 5, 0, 100, "Heaviest edges that show their probability");

  /**
   * Violet, green, blue, red, yellow and black, in shades that colour-blind readers can tell apart.
   */
  private static final int[] COLOURS = {0xb060c8, 0x009e73, 0x0072b2, 0xd55e00, 0xe8d020, 0x222222};

  private static final List<String> KINDS =
      List.of("same change again", "1 bin apart", "2 bins", "3 bins", "4 bins", "more");

  @Override
  public Declaration declaration() {
    return NetworkSettings.declare(
            Declaration.of("network", 1, "The transition network of each group as a graph"))
        .withSettings(NetworkSettings.CORE, LEAST, LABELS)
        .withCitation(CITATION)
        .withOrder(130);
  }

  @Override
  public String title() {
    return "Transition network";
  }

  @Override
  public Figure draw(List<SeriesGroup> groups, Settings settings) throws InputException {
    List<Panel> panels = new ArrayList<>();
    for (SeriesGroup group : groups) {
      Network network = Network.of(group, settings);
      List<Transition> drawn =
          network.core(settings.get(NetworkSettings.CORE)).edges().stream()
              .filter(edge -> network.shares().mean(edge) >= settings.get(LEAST))
              .sorted(Comparator.comparingInt(GraphPlot::distance))
              .toList();
      List<Integer> symbols =
          drawn.stream()
              .flatMap(edge -> Stream.of(edge.from(), edge.to()))
              .distinct()
              .sorted()
              .toList();
      List<Graph.Edge> edges = edges(network.shares(), drawn, symbols, settings.get(LABELS));
      List<String> labels =
          symbols.stream()
              .map(
                  symbol ->
                      NumberText.rounded(
                          symbol * network.shares().bin(),
                          network.shares().bin() < 10 && Math.abs(symbol) < 2 ? 2 : 3))
              .toList();
      panels.add(
          Panel.of(Axis.hidden(), Axis.hidden(), List.of(Graph.of(labels, edges)))
              .titled(heading(group) + ": volume " + volume(group, network, settings) + " %")
              .squared());
    }
    return Figure.of(
            "Transition networks",
            "Vertices are changes of the interval in ms, clockwise from the largest acceleration;"
                + " an arrow leads to the next change, and is wider the likelier it is. Vertices"
                + " below "
                + percent(settings.get(NetworkSettings.CORE))
                + " and edges below "
                + percent(settings.get(LEAST))
                + " are left out. Boxes hold the probabilities of the heaviest edges in %, and the"
                + " volume is that of all edges between the vertices; ± is the 95 % interval of a"
                + " group's mean, if no subject has two recordings.",
            panels)
        .inColumns(2);
  }

  private static List<Graph.Edge> edges(
      MeanMatrix shares, List<Transition> drawn, List<Integer> symbols, int labels) {
    double factor = Confidence.factor(shares.recordings());
    List<Transition> heaviest =
        drawn.stream()
            .sorted(Comparator.comparingDouble(edge -> -shares.mean(edge)))
            .limit(labels)
            .toList();
    List<Graph.Edge> edges = new ArrayList<>();
    for (Transition edge : drawn) {
      edges.add(
          Graph.Edge.of(
                  symbols.indexOf(edge.from()),
                  symbols.indexOf(edge.to()),
                  shares.mean(edge),
                  KINDS.get(distance(edge)),
                  Colour.of(COLOURS[distance(edge)]))
              .labelled(
                  heaviest.contains(edge)
                      ? inPercent(shares.mean(edge), factor * shares.standardError(edge))
                      : ""));
    }
    return edges;
  }

  private static String volume(SeriesGroup group, Network network, Settings settings) {
    double p = settings.get(NetworkSettings.CORE);
    return inPercent(
        network.core(p).volume(),
        Confidence.ofVolumes(group, network, new double[] {p}, settings)[0]);
  }

  private static String inPercent(double share, double reach) {
    return String.format(
        Locale.ROOT, Double.isNaN(reach) ? "%.1f" : "%.1f ± %.1f", 100 * share, 100 * reach);
  }

  private static int distance(Transition edge) {
    return Math.min(COLOURS.length - 1, Math.abs(edge.from() - edge.to()));
  }

  private static String percent(double share) {
    return NumberText.rounded(100 * share, 3) + " %";
  }
}
