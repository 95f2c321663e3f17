package org.rhythmscape.cohort.sheet;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.recording.Source;
import org.rhythmscape.cohort.columns.ColumnNames;
import org.rhythmscape.cohort.columns.SheetSettings;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.pipeline.plan.ColumnRole;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.tables.read.Dialect;
import org.rhythmscape.tables.read.DialectSettings;
import org.rhythmscape.tables.read.Row;
import org.rhythmscape.tables.read.Sheet;

/** Opens sheets with the user's settings. */
public final class Sheets {
  private static final int LARGEST_SHEET = 20 << 20;

  private Sheets() {}

  /** Opens a cohort sheet, whose header has the column of the files. Faults name the file. */
  public static Sheet openCohort(Path file, Choices choices) throws InputException {
    String usual = ColumnNames.usual(ColumnRole.FILE);
    String declared =
        ColumnNames.holder(
                ColumnRole.FILE, List.copyOf(choices.columns().keySet()), choices.columns())
            .orElse(usual);
    try {
      return open(file, declared, choices);
    } catch (InputException absent) {
      // The workstation saves its own copy of a sheet with the usual name.
      if (!declared.equals(usual) && isCohort(file, choices.withColumns(Map.of()))) {
        return open(file, usual, choices);
      }
      throw absent;
    }
  }

  /** Returns the column of a sheet that has a role by its name or a declaration. */
  public static OptionalInt column(Sheet sheet, ColumnRole role, Choices choices) {
    return ColumnNames.holder(role, sheet.columns(), choices.columns()).stream()
        .mapToInt(sheet.columns()::indexOf)
        .findFirst();
  }

  public static Dialect dialect(Choices choices) {
    return DialectSettings.SHEETS.from(Settings.of(SheetSettings.DECLARATION, choices.settings()));
  }

  /** Opens a sheet whose header has the key column. The choices may not have been checked yet. */
  public static Sheet open(Path file, String keyColumn, Choices choices) throws InputException {
    try {
      FileAccess.requireReadable(file);
      return Sheet.read(Source.of(file), keyColumn, dialect(choices));
    } catch (IOException e) {
      throw FileAccess.fault(file, e);
    } catch (IllegalArgumentException e) {
      throw new InputException(String.valueOf(e.getMessage()), e).in(file.toString());
    } catch (InputException e) {
      throw e.in(file.toString());
    }
  }

  /** Tells whether a file is a sheet with a column {@code file}, and so no recording. */
  public static boolean isCohort(Path file, Choices choices) {
    try {
      return Files.size(file) < LARGEST_SHEET && !openCohort(file, choices).columns().isEmpty();
    } catch (IOException | InputException notASheet) {
      return false;
    }
  }

  /**
   * Returns the recordings and the files of profiles that a cohort sheet names, if it can be read.
   */
  public static List<Path> filesNamedIn(Path file, Choices choices) {
    List<Path> files = new ArrayList<>();
    try {
      Sheet sheet = openCohort(file, choices);
      for (ColumnRole role : List.of(ColumnRole.FILE, ColumnRole.PROFILE)) {
        OptionalInt column = column(sheet, role, choices);
        for (Row row : sheet.rows()) {
          files.add(FileAccess.beside(file, row.cell(column)));
        }
      }
    } catch (InputException unreadable) {
      // Whoever needs the sheet is told when it is read as a cohort.
    }
    return files;
  }

  /** Returns the recording that each line of a cohort sheet names, if it can be read. */
  public static Map<Long, Path> filesByLine(Path file, Choices choices) {
    Map<Long, Path> files = new HashMap<>();
    try {
      Sheet sheet = openCohort(file, choices);
      OptionalInt column = column(sheet, ColumnRole.FILE, choices);
      for (Row row : sheet.rows()) {
        files.put(row.line(), FileAccess.beside(file, row.cell(column)));
      }
    } catch (InputException unreadable) {
      // Results may travel without their sheet.
    }
    return files;
  }
}
