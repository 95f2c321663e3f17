package org.rhythmscape.evidence.asking;

import java.util.List;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.study.StudyInput;
import org.rhythmscape.evidence.results.NamedFeature;

/**
 * What the product's own studies offer beyond {@link StudyInput}: their recordings, cleaned
 * otherwise.
 */
public interface Recleaning {
  /** What a table has. */
  Recleaning NONE = features -> List.of();

  /**
   * Some features under one variant.
   *
   * @param words such as "without repaired intervals"
   * @param hangsOn what a finding that it takes away hangs on
   * @param values as [feature][row], with NaN where a recording is left out
   */
  record Variant(String name, String words, String hangsOn, double[][] values) {}

  /**
   * Some features of a study.
   *
   * @param values as the study has them, as [feature][row]
   */
  record Features(List<NamedFeature> features, double[][] values) {}

  /** Returns the variants that apply. */
  List<Variant> variants(Features features) throws InputException;

  /** A study that has such variants. */
  interface Offered {
    Recleaning recleaning();
  }
}
