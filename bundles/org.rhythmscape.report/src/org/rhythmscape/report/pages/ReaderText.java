package org.rhythmscape.report.pages;

import java.util.List;
import org.rhythmscape.api.Place;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Remedy;
import org.rhythmscape.pipeline.plan.ColumnDeclaration;
import org.rhythmscape.statistics.Names;

/** Problems as they are written for a reader, who may have neither product at hand. */
final class ReaderText {
  private ReaderText() {}

  static String of(Problem problem) {
    return problem.describe(Place::toString, ReaderText::of);
  }

  private static String of(Remedy remedy) {
    if (remedy.action() != Remedy.Action.SET || remedy.value().isEmpty()) {
      return remedy.toString();
    }
    return switch (remedy.key()) {
      case "design.adjust" -> "adjust for " + Names.series(List.of(remedy.value().split(",")));
      case ColumnDeclaration.KEY -> "declare " + remedy.value().replaceFirst("=(?=[^=]*$)", " as ");
      case "design.name" -> "use the design " + remedy.value();
      case Remedy.PROTOCOL -> "use the protocol " + remedy.value();
      default -> remedy.toString();
    };
  }
}
