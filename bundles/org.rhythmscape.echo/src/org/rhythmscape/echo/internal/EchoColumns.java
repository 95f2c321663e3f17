package org.rhythmscape.echo.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.study.SheetView;
import org.rhythmscape.numerics.Quantiles;

/**
 * Reads the echo measurements of a sheet. An impossible value is refused: it would put a patient in
 * the wrong group.
 */
final class EchoColumns {
  private static final Quantity SEPTUM = new Quantity("IVSd", "ivsd?", 0.3, 3, "cm", "mm", 0.1);
  private static final Quantity DIAMETER =
      new Quantity("LVIDd", "lvidd|lvedd", 1.5, 10, "cm", "mm", 0.1);
  private static final Quantity WALL =
      new Quantity("PWd", "(?:lv)?pwt?d?", 0.3, 3, "cm", "mm", 0.1);
  private static final Quantity SURFACE = new Quantity("BSA", "bsa", 0.2, 3.5, "m2", "m2", 1);
  private static final Quantity HEIGHT = new Quantity("height", "height", 40, 250, "cm", "m", 100);
  private static final Quantity WEIGHT = new Quantity("weight", "weight", 2, 350, "kg", "kg", 1);
  private static final Set<String> MALE = Set.of("m", "male", "man", "mężczyzna", "männlich");
  private static final Set<String> FEMALE =
      Set.of("f", "female", "woman", "w", "k", "kobieta", "weiblich");

  private EchoColumns() {}

  /** Returns the names of the three echo columns, or none if the sheet lacks one. */
  static List<String> sources(SheetView sheet) {
    List<String> names =
        Stream.of(SEPTUM, DIAMETER, WALL)
            .flatMapToInt(quantity -> quantity.find(sheet).stream())
            .mapToObj(sheet.columns()::get)
            .toList();
    return names.size() == 3 ? names : List.of();
  }

  /** Returns the geometry of each row. */
  static List<Geometry> read(SheetView sheet, Settings settings) throws InputException {
    double[] septum = SEPTUM.read(sheet);
    double[] diameter = DIAMETER.read(sheet);
    double[] wall = WALL.read(sheet);
    double[] surface = SURFACE.read(sheet);
    double[] height = HEIGHT.read(sheet);
    double[] weight = WEIGHT.read(sheet);
    List<Geometry> all = new ArrayList<>();
    for (int r = 0; r < septum.length; r++) {
      double area =
          Double.isNaN(surface[r]) ? Geometry.bodySurface(height[r], weight[r]) : surface[r];
      Geometry.Sex sex = Double.isNaN(septum[r]) ? Geometry.Sex.UNKNOWN : sex(sheet, r);
      all.add(Geometry.of(septum[r], diameter[r], wall[r], area, sex, settings));
    }
    return all;
  }

  private static Geometry.Sex sex(SheetView sheet, int row) throws InputException {
    OptionalInt column =
        Stream.of("sex", "gender")
            .flatMapToInt(
                name ->
                    IntStream.range(0, sheet.columns().size())
                        .filter(c -> name.equals(Quantity.letters(sheet, c))))
            .findFirst();
    String cell =
        column.isEmpty() ? "" : sheet.text(row, column.getAsInt()).toLowerCase(Locale.ROOT);
    if (cell.isEmpty()) {
      return Geometry.Sex.UNKNOWN;
    }
    if (!MALE.contains(cell) && !FEMALE.contains(cell)) {
      throw sheet.fault(row, column.getAsInt(), "is not a sex; write M or F");
    }
    return MALE.contains(cell) ? Geometry.Sex.MALE : Geometry.Sex.FEMALE;
  }

  /** A column with its possible range, which tells its two usual units apart. */
  private record Quantity(
      String name,
      String spellings,
      double least,
      double most,
      String unit,
      String otherUnit,
      double otherFactor) {
    OptionalInt find(SheetView sheet) {
      String pattern = "(?:" + spellings + ")(?:" + unit + "|" + otherUnit + ")?";
      return IntStream.range(0, sheet.columns().size())
          .filter(c -> letters(sheet, c).matches(pattern))
          .findFirst();
    }

    double[] read(SheetView sheet) throws InputException {
      OptionalInt found = find(sheet);
      if (found.isEmpty()) {
        return DoubleStream.generate(() -> Double.NaN).limit(sheet.size()).toArray();
      }
      int column = found.getAsInt();
      double[] values = sheet.numbers(column);
      String named = letters(sheet, column).replaceFirst(spellings, "");
      boolean other =
          named.isEmpty() ? !isPossible(new Quantiles(values).median()) : !named.equals(unit);
      for (int r = 0; r < values.length; r++) {
        values[r] *= other ? otherFactor : 1;
        if (!Double.isNaN(values[r]) && !isPossible(values[r])) {
          throw sheet.fault(
              r,
              column,
              "is not a possible "
                  + name
                  + " in "
                  + (other ? otherUnit : unit)
                  + "; correct it, and use one unit for the whole column");
        }
      }
      return values;
    }

    private boolean isPossible(double value) {
      return value >= least && value <= most;
    }

    private static String letters(SheetView sheet, int column) {
      return sheet
          .columns()
          .get(column)
          .toLowerCase(Locale.ROOT)
          .replace('²', '2')
          .replaceAll("[^a-z0-9]", "");
    }
  }
}
