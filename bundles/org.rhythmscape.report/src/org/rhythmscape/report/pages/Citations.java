package org.rhythmscape.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.rhythmscape.api.Service;
import org.rhythmscape.report.figures.Gallery;
import org.rhythmscape.runtime.catalogue.Catalogue;
import org.rhythmscape.runtime.catalogue.Entry;
import org.rhythmscape.statistics.Names;

/**
 * Numbers the publications behind the services that a report names, and remembers those services.
 */
final class Citations {
  private final Catalogue catalogue;
  private final List<String> publications = new ArrayList<>();
  private final List<Entry<? extends Service>> named = new ArrayList<>();

  Citations(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  /** Returns a mark such as " [1]", or an empty string. */
  String of(String service) {
    Optional<Entry<Service>> entry = catalogue.find(Service.class, service);
    entry.ifPresent(named::add);
    String citation = entry.map(found -> found.declaration().citation()).orElse("");
    if (!citation.isEmpty() && !publications.contains(citation)) {
      publications.add(citation);
    }
    return citation.isEmpty() ? "" : " [" + (publications.indexOf(citation) + 1) + "]";
  }

  String of(List<String> services) {
    return services.stream().map(this::of).distinct().collect(Collectors.joining());
  }

  /**
   * Names each plugin behind the services that were named, and some more, and lists the
   * publications.
   */
  void write(Page page, List<? extends Entry<? extends Service>> more, Gallery gallery) {
    named.addAll(more);
    Map<String, Set<String>> plugins = new TreeMap<>();
    for (Entry<? extends Service> entry : named) {
      if (entry.origin().isPlugin()) {
        plugins
            .computeIfAbsent(
                entry.origin().bundle() + ", version " + entry.origin().version(),
                absent -> new TreeSet<>())
            .add(entry.id());
      }
    }
    plugins.forEach(
        (plugin, ids) ->
            page.paragraph(
                "The plugin " + plugin + ", supplied " + Names.series(List.copyOf(ids)) + "."));
    String figures = of(gallery.drawings().stream().map(drawing -> drawing.plot().id()).toList());
    if (!figures.isEmpty()) {
      page.paragraph("The figures follow" + figures + ".");
    }
    page.subsection("References");
    for (int c = 0; c < publications.size(); c++) {
      page.note("[" + (c + 1) + "] " + publications.get(c) + ".");
    }
  }
}
