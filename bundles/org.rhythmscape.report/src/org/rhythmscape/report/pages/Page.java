package org.rhythmscape.report.pages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import org.rhythmscape.api.figure.Figure;
import org.rhythmscape.render.Svg;
import org.rhythmscape.report.figures.Gallery;

/** Builds an HTML page from plain text. Everything but a rendered figure is escaped. */
final class Page {
  private final StringBuilder html = new StringBuilder();
  private final List<String> contents = new ArrayList<>();
  private int contentsAt = -1;
  private int figures;

  Page(String title, String subtitle, boolean simulated) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n")
        .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
        .append(
            "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src"
                + " 'unsafe-inline'\">\n");
    element("title", "", title);
    html.append("<style>\n").append(style()).append("</style>\n</head>\n<body>\n");
    element("h1", "", title);
    note(subtitle + " Rhythmscape is research software, not a medical device.");
    if (simulated) {
      alert(
          "These data are simulated. They describe no patient, and the findings mean nothing"
              + " outside this demonstration.");
    }
  }

  void section(String heading) {
    if (contentsAt >= 0) {
      contents.add(heading);
    }
    html.append(contentsAt < 0 ? "<h2>" : "<h2 id=\"section-" + contents.size() + "\">")
        .append(escape(heading))
        .append("</h2>\n");
  }

  /** Begins the appendix with a table of the sections that follow. */
  void appendix() {
    element("h1", "appendix", "Appendix");
    contentsAt = html.length();
  }

  /** Writes a claim and its paragraphs, with any figure beside them. */
  void finding(String claim, List<String> paragraphs, Optional<Gallery.Drawing> figure) {
    html.append("<div class=\"finding\"><div>");
    element("p", "claim", claim);
    paragraphs.forEach(this::paragraph);
    html.append("</div>");
    figure.ifPresent(drawing -> html.append("<figure>").append(drawing.svg()).append("</figure>"));
    html.append("</div>\n");
  }

  /** Writes boxes with arrows between them. The first line of each is its heading. */
  void flow(List<List<String>> boxes) {
    html.append("<ol class=\"flow\">");
    for (List<String> box : boxes) {
      html.append("<li>");
      element("strong", "", box.get(0));
      box.stream().skip(1).forEach(line -> element("div", "", line));
      html.append("</li>");
    }
    html.append("</ol>\n");
  }

  void subsection(String heading) {
    element("h3", "", heading);
  }

  void paragraph(String text) {
    element("p", "", text);
  }

  void lead(String text) {
    element("p", "lead", text);
  }

  void alert(String text) {
    element("p", "alert", text);
  }

  void note(String text) {
    element("p", "note", text);
  }

  void list(List<String> items) {
    html.append("<ul>\n");
    items.forEach(item -> element("li", "", item));
    html.append("</ul>\n");
  }

  void table(List<String> header, List<List<String>> rows) {
    table(header, rows, row -> false);
  }

  void newPage() {
    html.append("<div class=\"new-page\"></div>\n");
  }

  void tableOnOnePage(List<String> header, List<List<String>> rows) {
    html.append("<div class=\"together\">");
    table(header, rows);
    html.append("</div>\n");
  }

  void denseTable(List<String> header, List<List<String>> rows, IntPredicate strong) {
    html.append("<div class=\"dense\">");
    table(header, rows, strong);
    html.append("</div>\n");
  }

  void figuresSideBySide(List<Gallery.Drawing> drawings) {
    html.append("<div class=\"side-by-side\">");
    figures(drawings);
    html.append("</div>\n");
  }

  void table(List<String> header, List<List<String>> rows, IntPredicate strong) {
    html.append("<div class=\"table\"><table>\n<thead><tr>");
    header.forEach(cell -> element("th", "", cell));
    html.append("</tr></thead>\n<tbody>\n");
    for (int r = 0; r < rows.size(); r++) {
      html.append(strong.test(r) ? "<tr class=\"strong\">" : "<tr>");
      rows.get(r).forEach(cell -> element("td", "", cell));
      html.append("</tr>\n");
    }
    html.append("</tbody></table></div>\n");
  }

  void figures(List<Gallery.Drawing> drawings) {
    drawings.forEach(drawing -> figure(drawing.figure(), drawing.svg()));
  }

  void figure(Figure figure, String svg) {
    html.append("<figure>").append(Svg.inRows(figure, svg, "rows-" + ++figures));
    element("figcaption", "", figure.caption());
    html.append("</figure>\n");
  }

  void omissions(Gallery gallery) {
    if (!gallery.omissions().isEmpty()) {
      note("Not drawn: " + String.join("; ", gallery.omissions()) + ".");
    }
  }

  String finish() {
    StringJoiner links = new StringJoiner("\n", "<nav><ol>\n", "\n</ol></nav>\n").setEmptyValue("");
    for (int s = 1; s <= contents.size(); s++) {
      links.add("<li><a href=\"#section-" + s + "\">" + escape(contents.get(s - 1)) + "</a></li>");
    }
    return html.insert(Math.max(0, contentsAt), links) + "</body>\n</html>\n";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private void element(String tag, String style, String text) {
    html.append('<')
        .append(tag)
        .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }

  private static String style() {
    try (InputStream in = Page.class.getResourceAsStream("report.css")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
