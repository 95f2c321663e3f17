package org.rhythmscape.api.statistics;

/**
 * An effect that can be held against that of another cohort, with its test. It is 0 where there is
 * nothing.
 *
 * @param p two-sided, and not corrected for any search
 * @since 1.2
 */
public record StandardEffect(Effect effect, double p) {}
