package prehend.experiments.report;

import java.util.function.Consumer;
import prehend.core.io.InputFiles;
import prehend.experiments.format.Escapes;
import prehend.experiments.format.Table;

/** Builds an HTML page that needs no other file. Text is escaped; only {@link #html} is not. */
final class Page {
  private final String title;
  private final StringBuilder body = new StringBuilder();

  Page(String title) {
    this.title = title;
    element("h1", title);
  }

  Page element(String tag, String text) {
    return html("<" + tag + ">" + Escapes.html(text) + "</" + tag + ">");
  }

  /** Small print that says how to read what follows. */
  Page note(String text) {
    return html("<p class=\"note\">" + Escapes.html(text) + "</p>");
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
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<link rel=\"icon\" href=\"data:,\">\n<title>"
        + Escapes.html(title)
        + "</title>\n<style>\n"
        + InputFiles.readResource(Page.class, "report.css")
        + "</style>\n</head>\n<body>\n<main>\n"
        + body
        + "</main>\n</body>\n</html>\n";
  }
}
