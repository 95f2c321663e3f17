package org.rhythmscape.cohort.privacy;

import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.Settings;
import org.rhythmscape.runtime.ChoiceException;
import org.rhythmscape.runtime.catalogue.Catalogue;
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
  public static final Setting<String> SITE =
      Setting.text(
          "site",
          "",
          "Letters or digits to put before the codes, so that those of two sites differ");

  public static final Declaration DECLARATION =
      Declaration.of("privacy", 1, "Privacy of the results")
          .withSettings(LEAVE_OUT, CODES, SITE)
          .withOrder(5);

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void checkChoices(Settings settings, Catalogue catalogue) throws ChoiceException {
    if (!settings.get(SITE).matches("\\p{Alnum}{0,20}")) {
      throw new ChoiceException(
          "privacy.site: '"
              + settings.get(SITE)
              + "' must be up to 20 letters or digits, such as KRK");
    }
    if (!settings.get(SITE).isEmpty() && !settings.get(CODES)) {
      throw new ChoiceException(
          "privacy.site goes before codes, and there are none",
          Remedy.set(DECLARATION.keyOf(CODES), "true"));
    }
  }

  @Override
  public Reach reach() {
    // A result that was stored with names must not answer where codes are asked for.
    return Reach.SERIES;
  }
}
