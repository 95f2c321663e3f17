package org.rhythmscape.workstation.internal.handlers;

import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.rhythmscape.workstation.internal.Workstation;
import org.rhythmscape.workstation.internal.results.Repeats;
import org.rhythmscape.workstation.model.StudyDocument;

/** The handlers that run a study, and move through its history. */
public final class StudyHandlers {
  private StudyHandlers() {}

  public static final class Undo {
    @CanExecute
    public boolean canExecute(Workstation station) {
      return station.openStudy().canUndo();
    }

    @Execute
    public void execute(Workstation station) {
      StudyDocument before = station.openStudy().document();
      station.openStudy().undo();
      station.tasks().say("Undid " + station.openStudy().document().changeFrom(before) + ".");
    }
  }

  public static final class Redo {
    @CanExecute
    public boolean canExecute(Workstation station) {
      return station.openStudy().canRedo();
    }

    @Execute
    public void execute(Workstation station) {
      StudyDocument before = station.openStudy().document();
      station.openStudy().redo();
      station.tasks().say("Redid " + station.openStudy().document().changeFrom(before) + ".");
    }
  }

  public static final class Run extends When.ThereIsWork {
    @Execute
    public void execute(Workstation station) {
      station.actions().run();
    }
  }

  public static final class Cancel {
    @CanExecute
    public boolean canExecute(Workstation station) {
      return station.tasks().isBusy();
    }

    @Execute
    public void execute(Workstation station) {
      station.tasks().cancel();
    }
  }

  public static final class ShowReport extends When.ThereAreResults {
    @Execute
    public void execute(Workstation station) {
      station.exports().showStudyReport();
    }
  }

  public static final class Freeze extends When.ThereAreResults {
    @Execute
    public void execute(Workstation station) {
      new Repeats(station).freeze();
    }
  }

  public static final class Validate extends When.ThereIsWork {
    @Execute
    public void execute(Workstation station) {
      new Repeats(station).validate();
    }
  }

  public static final class Score extends When.ThereIsWork {
    @Execute
    public void execute(Workstation station) {
      new Repeats(station).score();
    }
  }

  public static final class PlanRepeat extends When.Idle {
    @Execute
    public void execute(Workstation station) {
      new Repeats(station).plan();
    }
  }

  public static final class PoolSites extends When.Idle {
    @Execute
    public void execute(Workstation station) {
      new Repeats(station).pool();
    }
  }

  public static final class MergeEdits extends When.ThereIsWork {
    @Execute
    public void execute(Workstation station) {
      station.actions().mergeEdits();
    }
  }
}
