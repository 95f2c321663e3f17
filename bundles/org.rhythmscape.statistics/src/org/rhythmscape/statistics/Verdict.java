package org.rhythmscape.statistics;

/**
 * What the scan says of one selector and measure.
 *
 * @param candidate whether it meets the 2023 paper's rule, which noise meets too
 * @param meanH the mean over the sizes, where undefined counts 0
 * @param strength the same mean of the statistic behind the family-wise p
 * @param confirmed whether its strength stands out from the largest of all pairs under resampling
 */
public record Verdict(
    int significantSizes,
    int stableSizes,
    boolean candidate,
    double meanH,
    double strength,
    double pFamily,
    boolean confirmed) {}
