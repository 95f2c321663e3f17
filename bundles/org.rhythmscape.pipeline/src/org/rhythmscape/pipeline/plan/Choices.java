package org.rhythmscape.pipeline.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.rhythmscape.api.series.StepCall;
import org.rhythmscape.pipeline.edits.Edits;

/**
 * What the user chose, as written. Whatever is empty takes its default.
 *
 * @param protocol the id of a protocol, or of steps with commas between them
 * @param steps the protocol's steps with their settings, as a study file spells them out
 * @param settings values by their keys, such as {@code symbols.bin}
 * @param profiles a study file's copies of the import profiles that its sheet names
 * @param columns the roles and types of the sheet's columns, by their names
 */
public record Choices(
    String protocol,
    List<StepCall> steps,
    List<String> measures,
    String sizes,
    List<String> selectors,
    GroupChoice groups,
    Map<String, String> settings,
    Map<String, ImportProfile> profiles,
    Edits edits,
    Map<String, ColumnDeclaration> columns) {

  /** Makes choices without import profiles, edits and declared columns. */
  public Choices(
      String protocol,
      List<StepCall> steps,
      List<String> measures,
      String sizes,
      List<String> selectors,
      GroupChoice groups,
      Map<String, String> settings) {
    this(
        protocol,
        steps,
        measures,
        sizes,
        selectors,
        groups,
        settings,
        Map.of(),
        Edits.NONE,
        Map.of());
  }

  /** Nothing chosen. */
  public static final Choices NONE =
      new Choices("", List.of(), List.of(), "", List.of(), GroupChoice.NONE, Map.of());

  /** Returns these choices, with those of the base wherever these are silent. */
  public Choices over(Choices base) {
    Map<String, String> merged = new LinkedHashMap<>(base.settings);
    merged.putAll(settings);
    boolean ownProtocol = !protocol.isEmpty() || !steps.isEmpty();
    return new Choices(
        ownProtocol ? protocol : base.protocol,
        ownProtocol ? steps : base.steps,
        measures.isEmpty() ? base.measures : measures,
        sizes.isEmpty() ? base.sizes : sizes,
        selectors.isEmpty() ? base.selectors : selectors,
        groups.over(base.groups),
        merged,
        profiles.isEmpty() ? base.profiles : profiles,
        edits.isEmpty() ? base.edits : edits,
        ColumnDeclaration.merge(columns, base.columns));
  }

  public Choices withProtocol(String name) {
    return new Choices(
        name, List.of(), measures, sizes, selectors, groups, settings, profiles, edits, columns);
  }

  public Choices withMeasures(List<String> names) {
    return new Choices(
        protocol, steps, names, sizes, selectors, groups, settings, profiles, edits, columns);
  }

  public Choices withScan(String windowSizes, List<String> selectorNames) {
    return new Choices(
        protocol,
        steps,
        measures,
        windowSizes,
        selectorNames,
        groups,
        settings,
        profiles,
        edits,
        columns);
  }

  public Choices withGroups(GroupChoice choice) {
    return new Choices(
        protocol, steps, measures, sizes, selectors, choice, settings, profiles, edits, columns);
  }

  public Choices withSetting(String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(settings);
    more.put(key, value);
    return new Choices(
        protocol, steps, measures, sizes, selectors, groups, more, profiles, edits, columns);
  }

  public Choices withProfiles(Map<String, ImportProfile> copies) {
    return new Choices(
        protocol, steps, measures, sizes, selectors, groups, settings, copies, edits, columns);
  }

  public Choices withSettings(Map<String, String> all) {
    return new Choices(
        protocol, steps, measures, sizes, selectors, groups, all, profiles, edits, columns);
  }

  public Choices withEdits(Edits all) {
    return new Choices(
        protocol, steps, measures, sizes, selectors, groups, settings, profiles, all, columns);
  }

  public Choices withColumns(Map<String, ColumnDeclaration> all) {
    return new Choices(
        protocol, steps, measures, sizes, selectors, groups, settings, profiles, edits, all);
  }

  /** Declares a column. The column of the groups is a part of the choice of groups. */
  public Choices declaring(String column, ColumnDeclaration declaration) {
    if (declaration.role().equals(Optional.of(ColumnRole.GROUP))) {
      return withGroups(new GroupChoice(column, groups.test(), groups.show()));
    }
    return withColumns(ColumnDeclaration.merge(Map.of(column, declaration), columns));
  }
}
