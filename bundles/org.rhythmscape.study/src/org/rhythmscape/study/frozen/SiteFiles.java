package org.rhythmscape.study.frozen;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.statistics.Effect;
import org.rhythmscape.cohort.sheet.Sheets;
import org.rhythmscape.evidence.repeat.Pool;
import org.rhythmscape.evidence.repeat.Validated;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.tables.read.Sheet;

/** Reads the validation.csv of several sites. */
public final class SiteFiles {
  /** Two sites give an interval with one degree of freedom. */
  private static final int FEW_SITES = 3;

  private SiteFiles() {}

  private record Site(
      Path file, String frozenId, String cohortId, double alpha, List<Pool.Site> findings) {}

  /**
   * Takes the files, or their folders. Refuses those of another frozen file, and a cohort that
   * comes twice.
   */
  public static Pool pool(List<Path> paths, Feedback feedback) throws InputException {
    List<Site> sites = new ArrayList<>();
    for (Path path : paths) {
      Site site =
          read(Files.isDirectory(path) ? path.resolve(Validated.TABLE + ".csv") : path, feedback);
      for (Site earlier : sites) {
        if (!earlier.frozenId().equals(site.frozenId())
            || earlier.findings().size() != site.findings().size()) {
          throw new InputException(
                  "it tests other frozen findings than "
                      + earlier.file()
                      + " does; pool the validations of one frozen file")
              .in(site.file().toString());
        }
        if (earlier.cohortId().equals(site.cohortId())) {
          throw new InputException(
                  "it has the same recordings as " + earlier.file() + "; name each cohort once")
              .in(site.file().toString());
        }
      }
      sites.add(site);
    }
    if (sites.size() < 2) {
      throw new InputException("pooling needs the validations of at least two sites");
    }
    if (sites.size() <= FEW_SITES) {
      feedback.warn(
          Problem.of(
              Problem.Kind.CAUTION,
              "with only "
                  + sites.size()
                  + " sites, the variance between them is hardly known: an interval may be very"
                  + " wide, or too narrow where they agree by chance"));
    }
    return new Pool(
        IntStream.range(0, sites.get(0).findings().size())
            .mapToObj(f -> sites.stream().map(site -> site.findings().get(f)).toList())
            .toList(),
        sites.get(0).alpha());
  }

  private static Site read(Path file, Feedback feedback) throws InputException {
    feedback.reads(file);
    Sheet sheet = Sheets.open(file, "verdict", Choices.NONE);
    try {
      Map<String, List<String>> texts = new HashMap<>();
      for (String column :
          List.of("frozen_id", "cohort_id", "measure", "selector", "sizes", "scale", "changed")) {
        texts.put(column, sheet.names(OptionalInt.of(sheet.require(column))));
      }
      Map<String, double[]> numbers = new HashMap<>();
      for (String column :
          List.of(
              "finding",
              "frozen_effect",
              "effect",
              "effect_low",
              "effect_high",
              "se",
              "subjects",
              "alpha")) {
        numbers.put(column, sheet.numbers(sheet.require(column)));
      }
      Cells cells = new Cells(texts, numbers);
      List<Integer> rows =
          IntStream.range(0, sheet.rows().size())
              .boxed()
              .sorted(Comparator.comparingDouble(row -> cells.number("finding", row)))
              .toList();
      if (rows.isEmpty()
          || IntStream.range(0, rows.size())
              .anyMatch(f -> cells.number("finding", rows.get(f)) != f + 1)) {
        throw new InputException(
            "it does not hold each of its findings once; take the file as 'validate' wrote it");
      }
      for (int row : rows) {
        if (Double.isNaN(cells.number("frozen_effect", row) + cells.number("alpha", row))) {
          throw InputException.atLine(
              sheet.rows().get(row).line(),
              "its frozen_effect or alpha is missing; take the file as 'validate' wrote it");
        }
      }
      if (!cells.text("changed", 0).isEmpty()) {
        feedback.warn(
            Problem.of(
                    Problem.Kind.CAUTION,
                    "this site's is no exact repeat: " + cells.text("changed", 0))
                .in(file.toString()));
      }
      return new Site(
          file,
          cells.text("frozen_id", 0),
          cells.text("cohort_id", 0),
          cells.number("alpha", 0),
          rows.stream().map(row -> cells.site(nameOf(file), row)).toList());
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  private static String nameOf(Path file) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    return Validated.TABLE.equals(stem)
        ? String.valueOf(file.toAbsolutePath().normalize().resolveSibling("").getFileName())
        : stem;
  }

  private record Cells(Map<String, List<String>> texts, Map<String, double[]> numbers) {
    String text(String column, int row) {
      return Objects.requireNonNull(texts.get(column)).get(row);
    }

    double number(String column, int row) {
      return Objects.requireNonNull(numbers.get(column))[row];
    }

    Pool.Site site(String name, int row) {
      String feature =
          text("selector", row).isEmpty()
              ? text("measure", row)
              : text("selector", row) + ":" + text("measure", row) + "@" + text("sizes", row);
      return new Pool.Site(
          name,
          feature,
          number("frozen_effect", row),
          Effect.of(
              text("scale", row),
              number("effect", row),
              number("effect_low", row),
              number("effect_high", row)),
          number("se", row),
          (int) number("subjects", row));
    }
  }
}
