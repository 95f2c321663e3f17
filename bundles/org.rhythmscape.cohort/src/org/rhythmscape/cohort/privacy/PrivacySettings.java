package org.rhythmscape.cohort.privacy;

import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Setting;
import org.rhythmscape.runtime.catalogue.EnginePart;

/** The settings that keep patients' identities out of the results. */
@Component(service = EnginePart.class)
public final class PrivacySettings implements EnginePart {
  /** The value that stands for all columns that seem to identify patients. */
  public static final String IDENTIFYING = "identifying";

  public static final Setting<String> LEAVE_OUT =
      Setting.text(
          "leave-out",
          "",
          "Columns of the cohort to leave out of the results, with commas between them; identifying"
              + " stands for names, birth dates and the like");
  public static final Setting<Boolean> CODES =
      Setting.flag(
          "codes",
          false,
          "Replace the names of files and subjects in the results by codes that follow the rows");
  public static final Declaration DECLARATION =
      Declaration.of("privacy", 1, "Privacy of the results")
          .withSettings(LEAVE_OUT, CODES)
          .withOrder(5);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public Reach reach() {
    // A result that was stored with names must not answer where codes are asked for.
    return Reach.SERIES;
  }
}
