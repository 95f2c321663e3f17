package org.rhythmscape.workstation.internal.study;

import jakarta.inject.Inject;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.evidence.results.Primary;
import org.rhythmscape.pipeline.plan.Choices;
import org.rhythmscape.statistics.learning.ModelSettings;
import org.rhythmscape.workstation.internal.Command;
import org.rhythmscape.workstation.internal.SavingPart;
import org.rhythmscape.workstation.internal.Workstation;
import org.rhythmscape.workstation.internal.widgets.Pane;
import org.rhythmscape.workstation.internal.widgets.Scroller;
import org.rhythmscape.workstation.internal.widgets.Widgets;
import org.rhythmscape.workstation.model.OpenStudy;
import org.rhythmscape.workstation.model.StudyDocument;
import org.rhythmscape.workstation.model.WorkstationWords;

/**
 * What the study asks, of which recordings, and what it adjusts for. All other settings lie behind
 * "Advanced".
 */
public final class StudyPart extends SavingPart {
  private final OpenStudy openStudy;
  private final Label problem;
  private final Scroller basics;
  private final AdvancedPages advanced;
  private final StudyForms forms;
  private Optional<StudyDocument> shown = Optional.empty();
  private boolean showsAdvanced;

  @Inject
  public StudyPart(Composite parent, Workstation station) {
    openStudy = station.openStudy();
    forms = new StudyForms(openStudy, this::change);
    Pane pane = new Pane(parent, 8);
    Composite top = Widgets.grid(pane.content(), 3, 0);
    Widgets.stretch(top);
    Command.RUN.button(top, "Run the study", station);
    Button toggle = new Button(top, SWT.TOGGLE);
    toggle.setText("Advanced");
    Widgets.note(
        top,
        "The defaults are those of the 2023 paper. Running saves the study first; recordings that"
            + " have not changed are not computed again.");
    problem = Widgets.alert(pane.content());
    basics = new Scroller(pane.content(), 2);
    advanced = new AdvancedPages(pane.content(), openStudy.catalogue(), forms);
    toggle.addListener(
        SWT.Selection,
        event -> {
          showsAdvanced = !showsAdvanced;
          build();
        });
    pane.showContent();
    pane.follow(
        openStudy,
        () -> {
          if (!shown.equals(Optional.of(openStudy.document()))) {
            build();
          }
        });
  }

  private void build() {
    shown = Optional.of(openStudy.document());
    Widgets.show(basics.frame(), !showsAdvanced);
    Widgets.show(advanced.control(), showsAdvanced);
    if (showsAdvanced) {
      advanced.build();
    } else {
      buildBasics();
    }
    Widgets.say(problem, problemOf(openStudy.document()));
  }

  private void buildBasics() {
    Widgets.clear(basics.content());
    QuestionForm question = new QuestionForm(openStudy, this::change);
    Composite left = column();
    Widgets.heading(left, "1. What do you ask?");
    question.build(left);
    if (question.usesGroups()) {
      new GroupsForm(openStudy, this::change).build(left);
    }
    forms.declared(left, Declaration.of(Primary.TABLE, 1, "").withSettings(Primary.FEATURES));
    Composite right = column();
    Widgets.heading(right, "2. Which part of each recording?");
    forms.kinds(right);
    Widgets.heading(right, "3. What else could explain it?");
    question.adjust(right);
    Widgets.heading(right, "Also");
    forms.flag(
        right, "Try to predict the groups", ModelSettings.PREDICT, ModelSettings.DECLARATION);
    forms.flag(
        right, "Look for clusters of patients", ModelSettings.CLUSTER, ModelSettings.DECLARATION);
    basics.fit();
  }

  private Composite column() {
    Composite column = Widgets.grid(basics.content(), 1, 4);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.BEGINNING)
        .grab(true, false)
        .hint(620, SWT.DEFAULT)
        .applyTo(column);
    return column;
  }

  /**
   * Makes a change unless it would spoil a sound study, and returns the refusal or an empty string.
   */
  private String change(Choices choices, boolean rebuild) {
    StudyDocument next = openStudy.document().with(choices);
    String refusal = problemOf(openStudy.document()).isEmpty() ? problemOf(next) : "";
    if (refusal.isEmpty()) {
      shown = Optional.of(next);
      openStudy.change(next);
      Widgets.say(problem, problemOf(next));
    }
    if (rebuild) {
      problem.getDisplay().asyncExec(this::build);
    }
    return refusal;
  }

  private String problemOf(StudyDocument document) {
    try {
      document.plan(openStudy.catalogue());
      return "";
    } catch (InputException e) {
      return WorkstationWords.of(e.problem());
    }
  }
}
