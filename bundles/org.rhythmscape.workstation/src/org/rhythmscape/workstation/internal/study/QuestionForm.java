package org.rhythmscape.workstation.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Setting;
import org.rhythmscape.api.statistics.StudyDesign;
import org.rhythmscape.cohort.columns.Column;
import org.rhythmscape.pipeline.plan.DesignSettings;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.study.cautions.RecordingFact;
import org.rhythmscape.tables.write.Table;
import org.rhythmscape.workstation.internal.widgets.SettingsForm;
import org.rhythmscape.workstation.internal.widgets.Widgets;
import org.rhythmscape.workstation.model.OpenStudy;

/** The page of the Study tab that chooses the design, its columns and what to adjust for. */
record QuestionForm(OpenStudy openStudy, StudyForms.Change change) {
  private static final String NAME = DesignSettings.DECLARATION.keyOf(DesignSettings.NAME);
  private static final String ADJUST = DesignSettings.DECLARATION.keyOf(DesignSettings.ADJUST);

  void build(Composite parent) {
    Optional<Plan> plan = plan();
    for (Entry<StudyDesign> design : openStudy.catalogue().all(StudyDesign.class)) {
      boolean isChosen = plan.filter(known -> known.design().id().equals(design.id())).isPresent();
      Button radio = new Button(parent, SWT.RADIO);
      radio.setText(design.declaration().description().replace("&", "&&"));
      radio.setSelection(isChosen);
      radio.addListener(
          SWT.Selection,
          event -> {
            if (radio.getSelection() && !isChosen) {
              set(NAME, design.id(), true);
            }
          });
    }
    plan.ifPresent(known -> addColumns(parent, known));
  }

  boolean usesGroups() {
    return plan().map(Plan::usesGroups).orElse(true);
  }

  private void addColumns(Composite parent, Plan plan) {
    List<String> columns = columns(plan);
    Declaration design = plan.design().declaration();
    Declaration own = Declaration.of(design.id(), 1, "");
    Map<String, List<String>> offers = new HashMap<>();
    for (Setting<?> setting : design.settings()) {
      if (design.keyOf(setting).startsWith(design.id() + ".")) {
        own = own.withSettings(setting);
        if (DesignSettings.namesColumn(design, setting)) {
          offers.put(
              design.keyOf(setting), Stream.concat(Stream.of(""), columns.stream()).toList());
        }
      }
    }
    SettingsForm.add(
        StudyForms.fields(parent),
        own,
        plan.choices().settings(),
        offers,
        (key, value) -> set(key, value, false));
    if (plan.designGroups() == StudyDesign.GroupRole.CONDITIONS) {
      Widgets.note(
          parent,
          "The groups are the conditions, and the column Subject says whose each recording is.");
    }
  }

  void adjust(Composite parent) {
    plan().ifPresent(known -> addCovariates(parent, known));
  }

  private void addCovariates(Composite parent, Plan plan) {
    List<String> columns = columns(plan);
    Widgets.note(
        parent,
        "Every study also tests what holds beyond heart rate."
            + (columns.isEmpty()
                ? " Add columns such as age in the Cohort tab to adjust for those."
                : ""));
    List<String> chosen = new ArrayList<>(DesignSettings.covariates(plan));
    List<String> facts = RecordingFact.names(plan);
    addBoxes(
        parent,
        Table.join(columns, chosen.stream().filter(name -> !facts.contains(name)).toList()),
        chosen);
    Widgets.note(parent, "How the recordings were made and cleaned:");
    addBoxes(parent, facts.stream().filter(name -> !columns.contains(name)).toList(), chosen);
  }

  private void addBoxes(Composite parent, List<String> names, List<String> chosen) {
    Widgets.boxes(parent, names, chosen, () -> set(ADJUST, String.join(",", chosen), false));
  }

  private List<String> columns(Plan plan) {
    try {
      return openStudy.document().table().patients(plan).columns().stream()
          .filter(column -> column.role().isAnalysed())
          .map(Column::name)
          .toList();
    } catch (InputException toldInTheCohortTab) {
      return List.of();
    }
  }

  private Optional<Plan> plan() {
    try {
      return Optional.of(openStudy.document().plan(openStudy.catalogue()));
    } catch (InputException shownAbove) {
      return Optional.empty();
    }
  }

  private String set(String key, String value, boolean rebuild) {
    return change.apply(openStudy.document().choices().withSetting(key, value), rebuild);
  }
}
