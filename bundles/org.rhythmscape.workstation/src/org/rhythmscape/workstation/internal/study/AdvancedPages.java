package org.rhythmscape.workstation.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.rhythmscape.api.Declaration;
import org.rhythmscape.api.Service;
import org.rhythmscape.api.Settings;
import org.rhythmscape.api.measure.Metric;
import org.rhythmscape.api.measure.PickingSelector;
import org.rhythmscape.api.measure.SummarisingSelector;
import org.rhythmscape.api.recording.BeatDetector;
import org.rhythmscape.api.recording.BeatMarker;
import org.rhythmscape.api.recording.EpisodeDetector;
import org.rhythmscape.api.recording.Importer;
import org.rhythmscape.api.series.Step;
import org.rhythmscape.api.statistics.DataSetAnalysis;
import org.rhythmscape.api.statistics.FollowUpTest;
import org.rhythmscape.api.statistics.GroupTest;
import org.rhythmscape.api.study.ColumnDeriver;
import org.rhythmscape.api.study.StudyAnalysis;
import org.rhythmscape.pipeline.plan.DesignSettings;
import org.rhythmscape.pipeline.plan.ScanSettings;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.tables.write.Table;
import org.rhythmscape.workstation.internal.widgets.Scroller;
import org.rhythmscape.workstation.internal.widgets.TableView;
import org.rhythmscape.workstation.internal.widgets.Widgets;

/** Every setting, page by page, with a search. Most pages come from the services' declarations. */
final class AdvancedPages {
  private final Catalogue catalogue;
  private final StudyForms forms;
  private final SashForm sash;
  private final TableView list;
  private final Scroller form;
  private final List<Page> pages = new ArrayList<>();
  private final Set<String> covered = new HashSet<>();
  private List<Page> found = pages;
  private Optional<Page> page;

  /** A page, and all the words by which it is found. */
  private record Page(String kind, String name, String words, Consumer<Composite> content) {}

  AdvancedPages(Composite parent, Catalogue catalogue, StudyForms forms) {
    this.catalogue = catalogue;
    this.forms = forms;
    addAll();
    page = Optional.of(pages.get(0));
    sash = new SashForm(parent, SWT.HORIZONTAL);
    Widgets.fill(sash);
    Composite left = Widgets.grid(sash, 1, 0);
    Text search = new Text(left, SWT.SEARCH | SWT.ICON_SEARCH);
    search.setMessage("Search all settings, as for band, seed or SampEn");
    search.setData("key", "search");
    Widgets.stretch(search);
    list = new TableView(left, SWT.SINGLE);
    form = new Scroller(Widgets.grid(sash, 1, 10), 1);
    sash.setWeights(42, 58);
    search.addListener(
        SWT.Modify,
        event -> {
          search(search.getText());
          build();
        });
    list.onSelect(
        row -> {
          page = Optional.of(found.get(row));
          build();
        });
    search("");
  }

  Control control() {
    return sash;
  }

  void build() {
    Widgets.clear(form.content());
    Widgets.heading(form.content(), page.map(Page::name).orElse("No setting has these words."));
    page.ifPresent(shown -> shown.content().accept(form.content()));
    form.fit();
  }

  /** Pages that have the words in their name come first. */
  private void search(String text) {
    Predicate<String> matches =
        words ->
            Stream.of(text.toLowerCase(Locale.ROOT).split(" "))
                .allMatch(words.toLowerCase(Locale.ROOT)::contains);
    found =
        pages.stream()
            .filter(each -> matches.test(each.kind() + " " + each.name() + " " + each.words()))
            .sorted(Comparator.comparing(each -> !matches.test(each.name())))
            .toList();
    page = found.stream().findFirst();
    list.show(
        Table.of(
            List.of("Kind", "Settings"),
            found.stream().map(each -> List.<Object>of(each.kind(), each.name())).toList()));
    list.select(0);
  }

  /** Adds the services that have a setting which no earlier page has. */
  private void addPages(String kind, Class<? extends Service> type) {
    for (Entry<? extends Service> entry : catalogue.all(type)) {
      if (!covered.containsAll(Settings.defaults(entry.declaration()).asText().keySet())) {
        addPage(kind, entry.declaration());
      }
    }
  }

  private void addPage(String kind, Declaration declaration) {
    covered.addAll(Settings.defaults(declaration).asText().keySet());
    pages.add(
        new Page(
            kind,
            declaration.description(),
            wordsOf(declaration),
            parent -> forms.declared(parent, declaration)));
  }

  private static String wordsOf(Declaration declaration) {
    return declaration.settings().stream()
        .map(setting -> declaration.keyOf(setting) + " " + setting.description())
        .collect(Collectors.joining(" "));
  }

  private void addAll() {
    pages.add(
        new Page(
            "Study",
            "Measures",
            catalogue.measures().stream()
                .map(measure -> measure.id() + " " + measure.meaning())
                .collect(Collectors.joining(" ")),
            forms::measures));
    pages.add(
        new Page(
            "Study",
            "Window sizes and selectors",
            "scan " + wordsOf(ScanSettings.DECLARATION),
            forms::scan));
    pages.add(
        new Page(
            "Study",
            "Steps that pick and clean",
            catalogue.all(Step.class).stream()
                .map(step -> step.id() + " " + step.declaration().description())
                .collect(Collectors.joining(" ")),
            forms::steps));
    catalogue.parts().stream()
        .map(Service::declaration)
        .filter(each -> each != ScanSettings.DECLARATION && each != DesignSettings.DECLARATION)
        .forEach(declaration -> addPage("General", declaration));
    addPages("Measures", Metric.class);
    addPages("Selector", SummarisingSelector.class);
    addPages("Selector", PickingSelector.class);
    addPages("Test", GroupTest.class);
    addPages("Test", FollowUpTest.class);
    addPages("Analysis", StudyAnalysis.class);
    addPages("Analysis", DataSetAnalysis.class);
    addPages("Columns", ColumnDeriver.class);
    addPages("Beats", BeatDetector.class);
    addPages("Beats", BeatMarker.class);
    addPages("Episodes", EpisodeDetector.class);
    addPages("Format", Importer.class);
  }
}
