package org.rhythmscape.batch.internal;

import java.util.ArrayList;
import java.util.List;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.pipeline.plan.GroupChoice;
import org.rhythmscape.runtime.ChoiceException;
import picocli.CommandLine.Option;

/** The options that say what the columns of a sheet are, and which groups are compared. */
final class GroupOptions {
  @Option(
      names = "--group",
      paramLabel = "COLUMN",
      description = "The column that holds the groups. Default: group.")
  private String column = "";

  @Option(
      names = "--test-groups",
      paramLabel = "A,B",
      description =
          "The groups to test, in the order in which all results show them; the others are only"
              + " shown. Default: all. Repeat the option for names with a comma.")
  private List<String> test = new ArrayList<>();

  @Option(
      names = "--show-groups",
      paramLabel = "A,B",
      description = "Groups to describe beside the tested ones, such as controls.")
  private List<String> show = new ArrayList<>();

  @Option(
      names = "--declare",
      paramLabel = "COLUMN=WORDS",
      description =
          "Give a column a role, a type or both, as in site=category or patient=subject;"
              + " 'rhythmscape columns' shows them. Repeat the option for more.")
  private List<String> declarations = new ArrayList<>();

  /** Returns some choices with these on top. */
  Choices over(Choices choices) throws ChoiceException {
    Choices all = choices.withGroups(new GroupChoice(column, test, show));
    for (String declaration : declarations) {
      int sign = declaration.lastIndexOf('=');
      if (sign < 1) {
        throw new ChoiceException(
            "--declare takes a column with its role or type, as in --declare site=category");
      }
      for (String word : declaration.substring(sign + 1).split(",")) {
        all = all.declaring(declaration.substring(0, sign).strip(), ColumnDeclaration.parse(word));
      }
    }
    return all;
  }
}
