package org.rhythmscape.batch.internal;

import java.util.ArrayList;
import java.util.List;
import org.rhythmscape.api.Setting;
import org.rhythmscape.cohort.privacy.PrivacySettings;
import org.rhythmscape.pipeline.plan.Choices;
import picocli.CommandLine.Option;

/** The options that keep identities out of results. */
final class PrivacyOptions {
  @Option(
      names = "--leave-out",
      paramLabel = "COLUMNS|identifying",
      description =
          "Columns of the sheet to keep out of the results; identifying stands for names, birth"
              + " dates and the like.")
  private List<String> leaveOut = new ArrayList<>();

  @Option(
      names = "--codes",
      description = "Replace the names of files and subjects in the results by codes.")
  private boolean codes;

  @Option(
      names = "--site",
      paramLabel = "PREFIX",
      description = "Give codes that start with this, as in KRK-S001.")
  private String site = "";

  /** Returns some choices with these on top. */
  Choices over(Choices choices) {
    Choices all = with(choices, PrivacySettings.LEAVE_OUT, String.join(",", leaveOut));
    return with(
        with(all, PrivacySettings.SITE, site),
        PrivacySettings.CODES,
        codes || !site.isEmpty() ? "true" : "");
  }

  private static Choices with(Choices choices, Setting<?> setting, String value) {
    return value.isEmpty()
        ? choices
        : choices.withSetting(PrivacySettings.DECLARATION.keyOf(setting), value);
  }
}
