package org.rhythmscape.study.input;

import java.util.List;
import java.util.stream.DoubleStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.series.Series;
import org.rhythmscape.evidence.results.NamedFeature;
import org.rhythmscape.pipeline.measuring.FeatureMeter;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.Feedback;

/** Computes some features of any series, as a study with a plan does. */
public final class FeatureValues {
  private final FeatureMeter meter;
  private final Feedback feedback;

  public FeatureValues(Plan plan, List<NamedFeature> features, Feedback feedback)
      throws InputException {
    this.feedback = feedback.withoutRepeats();
    try {
      meter =
          new FeatureMeter(
              plan,
              features.stream()
                  .map(
                      each ->
                          new FeatureMeter.Wanted(each.measure(), each.selector(), each.sizes()))
                  .toList());
    } catch (ChoiceException e) {
      throw e.asInput();
    }
  }

  /** Returns a value for each feature, with NaN for undefined. */
  public double[] of(Series series) {
    return meter.measure(series, feedback::warn).stream()
        .mapToDouble(values -> NamedFeature.mean(DoubleStream.of(values)))
        .toArray();
  }
}
