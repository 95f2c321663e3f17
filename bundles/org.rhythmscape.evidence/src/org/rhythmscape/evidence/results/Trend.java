package org.rhythmscape.evidence.results;

/** The rows of all follow-up tests, each with its test's id in the column {@code analysis}. */
public record Trend(StatisticTable rows) {}
