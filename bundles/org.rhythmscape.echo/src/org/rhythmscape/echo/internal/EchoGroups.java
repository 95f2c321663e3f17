package org.rhythmscape.echo.internal;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.study.ColumnDeriver;
import org.rhythmscape.api.study.DerivedColumns;
import org.rhythmscape.api.study.SheetView;

/** The mass and the geometry of the left ventricle, and the groups of the 2023 paper. */
@Component
public final class EchoGroups implements ColumnDeriver {
  private static final String GEOMETRY = "geometry";

  @Override
  public Declaration declaration() {
    return Declaration.of("echo", 1, "Groups from echocardiography")
        .withSettings(Geometry.MEN, Geometry.WOMEN, Geometry.CONCENTRIC)
        .withNotes(
            "An empty group follows from IVSd, LVIDd, PWd, sex and BSA (or height and weight).");
  }

  @Override
  public List<String> offeredColumns() {
    return List.of("sex", "IVSd", "LVIDd", "PWd", "BSA");
  }

  @Override
  public Optional<DerivedColumns> derive(SheetView sheet, Settings settings) throws InputException {
    List<String> sources = EchoColumns.sources(sheet);
    if (sources.isEmpty()) {
      return Optional.empty();
    }
    List<Geometry> rows = EchoColumns.read(sheet, settings);
    if (rows.stream().allMatch(row -> Double.isNaN(row.mass()))) {
      return Optional.of(columns(rows, sources, ""));
    }
    return Optional.of(columns(rows, sources, methods(settings)));
  }

  private static DerivedColumns columns(List<Geometry> rows, List<String> sources, String methods) {
    return DerivedColumns.of(sources, methods)
        .with("LVM", rows.stream().map(Geometry::mass).toList())
        .with("LVMI", rows.stream().map(Geometry::massIndex).toList())
        .with("RWT", rows.stream().map(Geometry::relativeWallThickness).toList())
        .with(GEOMETRY, rows.stream().map(Geometry::group).toList())
        .with("hypertrophy", rows.stream().map(Geometry::hypertrophy).toList())
        .givingGroups(GEOMETRY, List.of("NG", "CR", "H"));
  }

  private static String methods(Settings settings) {
    return "By echocardiography, a ventricle was hypertrophic (H) from an LVMI of "
        + Geometry.MEN.format(settings.get(Geometry.MEN))
        + " g/m² in men and "
        + Geometry.WOMEN.format(settings.get(Geometry.WOMEN))
        + " in women, else concentrically remodelled (CR) from an RWT of "
        + Geometry.CONCENTRIC.format(settings.get(Geometry.CONCENTRIC))
        + ", else normal (NG).";
  }
}
