package org.rhythmscape.study.analysing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.InputException;
import org.rhythmscape.api.Problem;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.statistics.DataSetAnalysis;
import org.rhythmscape.api.statistics.Statistic;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.evidence.results.StatisticRows;
import org.rhythmscape.pipeline.plan.Plan;
import org.rhythmscape.runtime.Feedback;
import org.rhythmscape.runtime.PluginFault;
import org.rhythmscape.runtime.UndefinedNotes;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.runtime.files.FileAccess;
import org.rhythmscape.study.chapter.ChapterContent;
import org.rhythmscape.study.chapter.ChapterWriter;
import org.rhythmscape.study.input.StudyData;
import org.rhythmscape.study.result.AnalysisResult;
import org.rhythmscape.study.store.RecordCodec;
import org.rhythmscape.tables.write.Table;

/**
 * Runs analyses, each after those that it needs. A plugin's that fails is named and left out. One
 * of the product's own ends the work, lest half a result replace a whole one.
 */
public final class AnalysisRunner {
  private final StudyData study;
  private final Plan plan;
  private final Set<String> started = new HashSet<>();
  private final Map<String, AnalysisResult> results = new HashMap<>();

  public AnalysisRunner(StudyData study, Plan plan) {
    this.study = study;
    this.plan = plan;
  }

  /**
   * Returns the installed analysis that gives a type of result; the product's own if it has one.
   */
  public static Optional<Entry<Service>> giving(Class<? extends Record> type, Catalogue catalogue) {
    return catalogue.analyses().stream().filter(entry -> gives(entry, type)).findFirst();
  }

  /** Lets every analysis check the sheet. */
  public void rehearse() throws InputException {
    for (Entry<Service> entry : plan.catalogue().analyses()) {
      if (entry.service() instanceof StudyAnalysis<?> analysis) {
        try {
          PluginFault.guardReading(
              nameOf(entry),
              () -> {
                analysis.rehearse(study, plan.settings(entry.declaration()));
                return entry;
              });
        } catch (PluginFault | IOException fault) {
          study.warn(Problem.of(Problem.Kind.PLUGIN, String.valueOf(fault.getMessage())));
        }
      }
    }
  }

  /** Returns the results of all that give one, in their declared order. */
  public List<AnalysisResult> runAll() throws InputException {
    List<AnalysisResult> all = new ArrayList<>();
    for (Entry<Service> entry : plan.catalogue().analyses()) {
      attempt(entry).ifPresent(all::add);
    }
    return all;
  }

  /** Runs one analysis, and throws whatever keeps it from a result. */
  public Optional<AnalysisResult> run(Entry<Service> entry) throws InputException {
    if (started.add(entry.id())) {
      try {
        Optional<AnalysisResult> result =
            entry.origin().isPlugin()
                ? PluginFault.guardReading(nameOf(entry), () -> analyse(entry))
                : analyse(entry);
        result.ifPresent(made -> results.put(entry.id(), made));
      } catch (PluginFault fault) {
        throw fault.asInput();
      } catch (IOException e) {
        throw FileAccess.fault(e);
      }
    }
    return Optional.ofNullable(results.get(entry.id()));
  }

  private Optional<AnalysisResult> attempt(Entry<Service> entry) throws InputException {
    try {
      return run(entry);
    } catch (InputException e) {
      if (!entry.origin().isPlugin()) {
        throw e;
      }
      study.warn(
          e.problem().kind() == Problem.Kind.PLUGIN
              ? e.problem()
              : e.problem().in(nameOf(entry) + " is left out"));
      return Optional.empty();
    }
  }

  private Optional<AnalysisResult> analyse(Entry<Service> entry) throws InputException {
    return entry.service() instanceof StudyAnalysis<?> analysis
        ? analyse(entry, analysis)
        : tabulate(entry, (DataSetAnalysis) entry.service());
  }

  private <R extends Record> Optional<AnalysisResult> analyse(
      Entry<Service> entry, StudyAnalysis<R> analysis) throws InputException {
    for (Class<? extends Record> type : analysis.needs()) {
      Optional<Entry<Service>> needed = giving(type, plan.catalogue());
      if (needed.isPresent()) {
        attempt(needed.get());
      }
    }
    study.takeUsedServices();
    Settings settings = plan.settings(entry.declaration());
    Optional<R> result = analysis.analyse(study, settings);
    if (result.isEmpty()) {
      return Optional.empty();
    }
    // A plugin's result that cannot be stored must fail now, and not when all is written.
    boolean isPlugin = entry.origin().isPlugin();
    R value = isPlugin ? RecordCodec.asStored(result.get(), analysis.resultType()) : result.get();
    ChapterContent chapter = ChapterWriter.of(analysis, value, study, settings);
    chapter = isPlugin ? RecordCodec.asStored(chapter, ChapterContent.class) : chapter;
    study.add(value);
    return Optional.of(
        new AnalysisResult(
            entry.id(),
            entry.declaration().version(),
            isPlugin,
            Optional.of(value),
            study.takeUsedServices(),
            chapter));
  }

  private Optional<AnalysisResult> tabulate(Entry<Service> entry, DataSetAnalysis analysis) {
    StatisticRows rows = new StatisticRows(List.of(), Set.of());
    UndefinedNotes notes = new UndefinedNotes();
    for (List<Statistic> row : analysis.analyse(study.data(), plan.settings(entry.declaration()))) {
      rows.newRow();
      rows.add(entry.id(), row, notes);
    }
    notes.report(entry.id(), Feedback.warningsTo(study::warn));
    Table table = rows.build().table();
    Declaration declaration = entry.declaration();
    ChapterContent chapter =
        ChapterContent.ofTable(
            entry.id(), declaration.description(), String.join(" ", declaration.notes()), table);
    return table.rowCount() == 0
        ? Optional.empty()
        : Optional.of(
            new AnalysisResult(
                entry.id(),
                declaration.version(),
                entry.origin().isPlugin(),
                Optional.empty(),
                List.of(),
                chapter));
  }

  private static boolean gives(Entry<Service> entry, Class<? extends Record> type) {
    try {
      return entry.service() instanceof StudyAnalysis<?> analysis
          && PluginFault.guard(nameOf(entry), () -> type.equals(analysis.resultType()));
    } catch (PluginFault toldWhenItRuns) {
      return false;
    }
  }

  private static String nameOf(Entry<Service> entry) {
    return "the analysis " + entry.id();
  }
}
