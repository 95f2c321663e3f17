package org.rhythmscape.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.rhythmscape.api.Cancellation;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.SharedSettings;
import org.rhythmscape.api.Ties;
import org.rhythmscape.api.statistics.CellTests;
import org.rhythmscape.api.statistics.Question;
import org.rhythmscape.numerics.Order;

/**
 * Tests a family of cells, a block at a time. In a scan, a block is one selector and measure and
 * its cells are the window sizes. Blocks may be tested on several threads.
 */
public final class FamilyTest {
  public static final Setting<Integer> SHUFFLES =
      Setting.integer("shuffles", 1000, 1, 100_000, "Shuffles for the family-wise p")
          .sharedIn("statistics");
  public static final Setting<Integer> CANDIDATE =
      Setting.integer(
              "candidate-sizes", 5, 1, 100_000, "Significant window sizes that make a candidate")
          .sharedIn("statistics");

  /** The settings of the test. */
  public static final Declaration DECLARATION =
      declare(Declaration.of("statistics", 1, "The tests of the scan"));

  private final Question question;
  private final Settings settings;
  private final List<int[]> shuffles;
  private final double smallestP;

  public FamilyTest(Question question, Settings settings) {
    this.question = question;
    this.settings = settings;
    smallestP = question.smallestP();
    Random random = randomOf(settings.get(SharedSettings.SEED));
    shuffles =
        Stream.generate(() -> question.shuffle(random)).limit(settings.get(SHUFFLES)).toList();
  }

  /** Returns a declaration with the settings of the test. */
  public static Declaration declare(Declaration declaration) {
    return Support.declare(declaration).withSettings(SHUFFLES, CANDIDATE);
  }

  /** Nearby seeds would give {@link Random} nearly the same first draws. */
  private static Random randomOf(int seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  /**
   * What one block gives before it is held against the others.
   *
   * @param tested the statistic behind the family-wise p
   * @param h the statistic behind the plain p
   */
  public record Block(
      double[] tested,
      double[] h,
      double[] p,
      double[] support,
      double[] effect,
      double[] shuffledLargest,
      double[] shuffledMean) {}

  /** How much is wanted of each cell. */
  public enum Detail {
    STATISTIC,
    P,
    SUPPORT
  }

  /** Returns a block in which nothing is defined. */
  public Block undefined(int cells) {
    return new Block(
        missing(cells),
        missing(cells),
        missing(cells),
        missing(cells),
        missing(cells),
        new double[shuffles.size()],
        new double[shuffles.size()]);
  }

  /** Tests values given as [recording][cell], with NaN for undefined. */
  public Block test(double[][] values, int cells, Detail detail) {
    Cancellation.check();
    CellTests tests = question.test(values, cells);
    Block block = undefined(cells);
    double alpha = settings.get(SharedSettings.ALPHA);
    for (int cell = 0; cell < cells; cell++) {
      block.tested()[cell] = tests.statistic(cell);
      if (detail != Detail.STATISTIC) {
        block.h()[cell] = tests.plainStatistic(cell);
        block.p()[cell] = tests.p(cell);
        block.effect()[cell] = tests.effect(cell);
      }
      if (detail == Detail.SUPPORT && block.p()[cell] <= alpha) {
        block.support()[cell] = tests.support(cell);
      }
    }
    double[] h = new double[cells];
    for (int s = 0; s < shuffles.size(); s++) {
      tests.shuffled(shuffles.get(s), h);
      double largest = 0;
      double sum = 0;
      for (double each : h) {
        largest = each > largest ? each : largest;
        sum += each;
      }
      block.shuffledLargest()[s] = largest;
      block.shuffledMean()[s] = sum / cells;
    }
    return block;
  }

  /**
   * Returns the statistic that a block must exceed in each of its defined cells to be confirmed,
   * which may be infinite.
   */
  public double critical(List<Block> blocks) {
    // Undefined cells, as at sizes longer than the series, lower every mean.
    double defined =
        blocks.stream()
            .mapToDouble(
                block ->
                    (double) DoubleStream.of(block.tested()).filter(Double::isFinite).count()
                        / block.h().length)
            .max()
            .orElse(1);
    return criticalOf(largestOf(blocks, Block::shuffledMean)) / defined;
  }

  /** Returns the statistic that one cell must exceed, which may be infinite. */
  public double criticalOfCell(Block block) {
    return criticalOf(largestOf(List.of(block), Block::shuffledLargest));
  }

  private double criticalOf(double[] largest) {
    int mayReach = (int) (settings.get(SharedSettings.ALPHA) * (largest.length + 1) + 1e-9) - 1;
    return mayReach < 0 || smallestP > settings.get(SharedSettings.ALPHA)
        ? Double.POSITIVE_INFINITY
        : largest[largest.length - 1 - mayReach];
  }

  private static double[] missing(int cells) {
    double[] values = new double[cells];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  /** Holds each cell and each block against the whole family. */
  public List<BlockResult> conclude(List<Block> blocks) {
    double[] largestCell = largestOf(blocks, Block::shuffledLargest);
    double[] largestMean = largestOf(blocks, Block::shuffledMean);
    double[] q =
        Multiplicity.benjaminiHochberg(
            blocks.stream().flatMapToDouble(block -> DoubleStream.of(block.p())).toArray());
    double alpha = settings.get(SharedSettings.ALPHA);
    List<BlockResult> results = new ArrayList<>();
    int first = 0;
    for (Block block : blocks) {
      int cells = block.h().length;
      double strength = mean(block.tested());
      double pBlock =
          DoubleStream.of(block.tested()).anyMatch(Double::isFinite)
              ? resampledP(strength, largestMean)
              : Double.NaN;
      int significant = (int) DoubleStream.of(block.p()).filter(p -> p <= alpha).count();
      int stable =
          (int)
              DoubleStream.of(block.support())
                  .filter(share -> share >= settings.get(Support.STABLE))
                  .count();
      results.add(
          new BlockResult(
              block.h(),
              block.p(),
              block.support(),
              Arrays.copyOfRange(q, first, first + cells),
              DoubleStream.of(block.tested()).map(own -> resampledP(own, largestCell)).toArray(),
              block.effect(),
              new Verdict(
                  significant,
                  stable,
                  significant >= settings.get(CANDIDATE),
                  mean(block.h()),
                  strength,
                  pBlock,
                  pBlock <= alpha)));
      first += cells;
    }
    return results;
  }

  private double[] largestOf(List<Block> blocks, Function<Block, double[]> statistic) {
    double[] largest = new double[shuffles.size()];
    for (Block block : blocks) {
      double[] own = statistic.apply(block);
      Arrays.setAll(largest, s -> Math.max(largest[s], own[s]));
    }
    Arrays.sort(largest);
    return largest;
  }

  private static double mean(double[] statistics) {
    return DoubleStream.of(statistics).filter(Double::isFinite).sum() / statistics.length;
  }

  private double resampledP(double observed, double[] sortedShuffles) {
    if (Double.isNaN(observed)) {
      return Double.NaN;
    }
    int atLeast =
        sortedShuffles.length
            - Order.firstAtLeast(sortedShuffles, observed - Ties.tolerance(observed));
    return Math.max(smallestP, (1.0 + atLeast) / (1 + sortedShuffles.length));
  }
}
