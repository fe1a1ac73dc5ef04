package prehend.experiments.internal.report;

import java.util.function.Consumer;
import prehend.core.io.InputFiles;
import prehend.experiments.internal.format.Escapes;
import prehend.experiments.internal.format.Table;
import prehend.experiments.internal.trial.Provenance;

/** Builds an HTML page that needs no other file. Text is escaped; only {@link #html} is not. */
final class Page {
  /** How every page starts, by which it is told from a user's file. */
  static final String OPENING =
      "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
          + "<meta name=\"generator\" content=\"prehend-report ";

  private static final int VERSION = 1;

  /** Whatever a page holds, it fetches nothing. */
  private static final String POLICY =
      "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

  private final String title;
  private final StringBuilder styles = new StringBuilder();
  private final StringBuilder contents = new StringBuilder();
  private final StringBuilder body = new StringBuilder();

  private int sections;

  Page(String title) {
    this.title = title;
  }

  Page element(String tag, String text) {
    return html("<" + tag + ">" + Escapes.html(text) + "</" + tag + ">");
  }

  /** A heading, which the top of the page links to. */
  Page section(String heading) {
    String id = "section-" + ++sections;
    contents.append("<a href=\"#" + id + "\">" + Escapes.html(heading) + "</a>\n");
    return html("<h2 id=\"" + id + "\">" + Escapes.html(heading) + "</h2>");
  }

  /** An {@link Svg}, which shrinks to the page's width. */
  Page drawing(String svg) {
    return html("<div class=\"drawing\">" + svg + "</div>");
  }

  /** Small print that says how to read what follows. */
  Page note(String text) {
    return html("<p class=\"note\">" + Escapes.html(text) + "</p>");
  }

  Page alert(String text) {
    return html("<p class=\"alert\">" + Escapes.html(text) + "</p>");
  }

  Page provenance(Provenance code) {
    return element(
        "p",
        "Prehend "
            + code.version()
            + ", commit "
            + code.commit()
            + ", on Java "
            + code.java()
            + ".");
  }

  /** A library's style sheet; the page's own overrides it. */
  Page style(String css) {
    styles.append(css).append('\n');
    return this;
  }

  Page table(Table table) {
    return html("<div class=\"wide\">" + table.html() + "</div>");
  }

  /** Something that opens on a click. */
  Page folded(String summary, Consumer<Page> content) {
    html("<details>").element("summary", summary);
    content.accept(this);
    return html("</details>");
  }

  Page html(String markup) {
    body.append(markup).append('\n');
    return this;
  }

  String finish() {
    return OPENING
        + VERSION
        + "\">\n<meta http-equiv=\"Content-Security-Policy\" content=\""
        + POLICY
        + "\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<link rel=\"icon\" href=\"data:,\">\n<title>"
        + Escapes.html(title)
        + "</title>\n<style>\n"
        + styles
        + InputFiles.readResource(Page.class, "report.css")
        + "</style>\n</head>\n<body>\n<main>\n<header><h1>"
        + Escapes.html(title)
        + "</h1>\n<nav>\n"
        + contents
        + "</nav></header>\n"
        + body
        + "</main>\n</body>\n</html>\n";
  }
}
