package org.rhythmscape.echo.internal;

import org.rhythmscape.api.Setting;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.Ties;

/**
 * The geometry of the left ventricle, as the 2023 paper classifies it. What cannot be known is NaN
 * or empty.
 *
 * @param group {@code NG}, {@code CR} or {@code H}
 * @param hypertrophy {@code concentric} or {@code eccentric} in group H
 */
record Geometry(
    double mass, double massIndex, double relativeWallThickness, String group, String hypertrophy) {
  static final Setting<Double> MEN =
      Setting.decimal("lvmi-men", 115, 1, 1000, "Least LVMI of hypertrophy in men, in g/m²");
  static final Setting<Double> WOMEN =
      Setting.decimal("lvmi-women", 95, 1, 1000, "Least LVMI of hypertrophy in women, in g/m²");
  static final Setting<Double> CONCENTRIC =
      Setting.decimal("rwt", 0.42, 0.01, 10, "Least RWT of a concentric ventricle");

  /** The patient's sex, which sets the limit of hypertrophy. */
  public enum Sex {
    MALE,
    FEMALE,
    UNKNOWN
  }

  /** Classifies from IVSd, LVIDd and PWd in cm and the body surface in m². */
  public static Geometry of(
      double septum, double diameter, double wall, double surface, Sex sex, Settings settings) {
    double mass =
        0.8 * 1.04 * (Math.pow(septum + diameter + wall, 3) - Math.pow(diameter, 3)) + 0.6;
    double index = mass / surface;
    double thickness = 2 * wall / diameter;
    if (Double.isNaN(index) || sex == Sex.UNKNOWN) {
      return new Geometry(mass, index, thickness, "", "");
    }
    boolean concentric = reaches(thickness, settings.get(CONCENTRIC));
    return reaches(index, settings.get(sex == Sex.MALE ? MEN : WOMEN))
        ? new Geometry(mass, index, thickness, "H", concentric ? "concentric" : "eccentric")
        : new Geometry(mass, index, thickness, concentric ? "CR" : "NG", "");
  }

  /** Returns the body surface in m² by Du Bois, from cm and kg. */
  public static double bodySurface(double height, double weight) {
    return 0.007184 * Math.pow(height, 0.725) * Math.pow(weight, 0.425);
  }

  private static boolean reaches(double value, double limit) {
    return value >= limit || Ties.equal(value, limit);
  }
}
