package dev.hornbeam.build;

import java.util.List;
import java.util.Locale;

/**
 * One topic or library in the predicate reference.
 *
 * @param title its heading
 * @param introduction what it is for, in Markdown
 * @param entries its predicates
 */
record Section(String title, String introduction, List<Entry> entries) {
  /**
   * Predicates that are described together.
   *
   * @param templates how each is called
   * @param description what they do, in Markdown
   */
  record Entry(List<String> templates, String description) {
    String markdown() {
      String heads = "`" + String.join("`<br>\n  `", templates) + "`";
      return "- " + heads + "<br>\n" + description.replaceAll("(?m)^(?=.)", "  ") + "\n";
    }
  }

  /** A link to the section on the page with this address, which is empty for the same page. */
  String link(String page) {
    String anchor = title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
    return "[" + title + "](" + page + "#" + anchor + ")";
  }

  String markdown() {
    return "\n## " + title + "\n\n" + body();
  }

  /** The section without its heading. */
  String body() {
    StringBuilder text = new StringBuilder(introduction + (entries.isEmpty() ? "\n" : "\n\n"));
    entries.forEach(entry -> text.append(entry.markdown()));
    return text.toString();
  }
}
