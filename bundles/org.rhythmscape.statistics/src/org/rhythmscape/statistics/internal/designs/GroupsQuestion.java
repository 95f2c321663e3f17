package org.rhythmscape.statistics.internal.designs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.statistics.CellTests;
import org.rhythmscape.api.statistics.DataSet;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.statistics.Design;
import org.rhythmscape.statistics.Names;
import org.rhythmscape.statistics.RankBlock;
import org.rhythmscape.statistics.Support;
import org.rhythmscape.statistics.Tails;
import org.rhythmscape.tables.write.NumberText;

/** The Kruskal-Wallis test, with shuffles of the group labels. */
final class GroupsQuestion implements Question {
  private static final int FEWEST_SUBJECTS = 3;

  private final DataSet data;
  private final Design design;
  private final Support support;
  private final double alpha;

  GroupsQuestion(DataSet data, Settings settings) {
    this.data = data;
    alpha = settings.get(SharedSettings.ALPHA);
    design =
        new Design(
            Math.max(1, data.groups().size()),
            IntStream.range(0, data.size())
                .map(row -> data.groups().indexOf(data.group(row)))
                .toArray(),
            data.firstRowsOfSubjects());
    support = new Support(settings, design.groups());
  }

  @Override
  public String claim() {
    return "differ between " + (present().size() < 2 ? "groups" : Names.series(present()));
  }

  private List<String> present() {
    return Variables.groupsIn(data, IntStream.range(0, data.size()).toArray());
  }

  @Override
  public String method() {
    if (present().size() < 2) {
      return "No groups were compared, as fewer than two have recordings.";
    }
    return "The groups "
        + Names.series(present())
        + " were compared by the Kruskal–Wallis test, and shuffles moved the group labels"
        + (design.subjectsRepeat() ? " by subject" : "")
        + ".";
  }

  @Override
  public int[] shuffle(Random random) {
    return design.shuffle(random);
  }

  @Override
  public CellTests test(double[][] values, int cells) {
    return new Cells(new RankBlock(values, cells, design), design.groups(), support);
  }

  /** The group tests give the columns. */
  @Override
  public List<Statistic> columns(double[] values) {
    return List.of();
  }

  @Override
  public String direction(double[] values) {
    return new GroupContrasts(data, values).direction(alpha);
  }

  @Override
  public List<Effect> effects(double[] values) {
    return new GroupContrasts(data, values).effects();
  }

  @Override
  public List<Problem> cautions() {
    List<Problem> cautions =
        new ArrayList<>(Cautions.ofRepeats(data, "the plain p values, q and support"));
    int[] subjectOf = data.firstRowsOfSubjects();
    for (String group : data.groups()) {
      long subjects =
          IntStream.range(0, data.size())
              .filter(row -> data.group(row).equals(group))
              .map(row -> subjectOf[row])
              .distinct()
              .count();
      if (subjects > 0 && subjects < FEWEST_SUBJECTS && data.groups().size() > 1) {
        cautions.add(
            Cautions.of(
                "the group "
                    + group
                    + " has only "
                    + NumberText.count(subjects, "subject")
                    + ", so all that is said of it hangs on single people"));
      }
    }
    if (design.subjectsCrossGroups()) {
      cautions.add(
          Cautions.of(
              "some subjects are in more than one group: labels are shuffled within subjects, and"
                  + " between subjects with equally many recordings",
              Remedy.set("design.name", PairedDesign.ID)
                  .withPurpose("to test the change within subjects")));
    }
    return cautions;
  }

  /** It speaks of the smallest group, in which a difference is hardest to see. */
  @Override
  public Optional<String> detectable(double statistic) {
    Map<Integer, Long> sizes =
        IntStream.of(design.groupOf())
            .boxed()
            .collect(Collectors.groupingBy(group -> group, TreeMap::new, Collectors.counting()));
    if (sizes.size() < 2) {
      return Optional.empty();
    }
    int smallest = Collections.min(sizes.keySet(), Comparator.comparing(sizes::get));
    double[] pattern =
        IntStream.of(design.groupOf()).mapToDouble(group -> group == smallest ? 1 : 0).toArray();
    int[] noiseOf =
        design.subjectsCrossGroups()
            ? IntStream.range(0, data.size()).toArray()
            : design.subjectOf();
    OptionalDouble effect = Power.effect(this, pattern, noiseOf, statistic);
    String which =
        sizes.size() == 2 ? "the groups" : data.groups().get(smallest) + " and the other groups";
    if (effect.isEmpty()) {
      return Optional.of("no difference between " + which + ", however large");
    }
    double area = 1 - Tails.normal(effect.getAsDouble() / Math.sqrt(2));
    return Optional.of(
        "a difference of about "
            + Power.decimals(effect.getAsDouble(), 1)
            + " standard deviations between "
            + which
            + " (an AUC of "
            + Power.decimals(area, 2)
            + ")");
  }

  private record Cells(RankBlock ranks, int groups, Support ofCells) implements CellTests {
    @Override
    public double statistic(int cell) {
      return ranks.observed(cell).h().orNaN();
    }

    @Override
    public double p(int cell) {
      return ranks.observed(cell).p().orNaN();
    }

    @Override
    public double support(int cell) {
      return ofCells.of(ranks.observed(cell)).orNaN();
    }

    @Override
    public void shuffled(int[] labels, double[] statistics) {
      ranks.computeH(RankBlock.members(labels, groups), statistics);
    }
  }
}
