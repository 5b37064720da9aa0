package dev.hornbeam.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the advice in a message into edits, where that advice leaves no doubt. */
public final class QuickFixes {
  private static final Map<String, String> MARKS =
      Map.of("a comma", ",", "a semicolon", ";", "a full stop", ".");

  private static final Pattern OPENING = Pattern.compile(":-\\s*(module|use_module|encoding)\\(");

  /** An edit, and what a menu calls it. */
  public record Fix(String title, Edit edit) {}

  private final FileOutline file;
  private final Document document;
  private final Region token;
  private final String advice;
  private final List<Fix> fixes = new ArrayList<>();

  private QuickFixes(FileOutline file, Fault fault) {
    this.file = file;
    document = file.document;
    token = fault.region();
    advice = fault.diagnostic().text() + "\n" + String.join("\n", fault.diagnostic().hints());
  }

  /** The fixes for a fault in a file, the likeliest first. */
  public static List<Fix> of(FileOutline file, Fault fault) {
    QuickFixes finder = new QuickFixes(file, fault);
    finder.findNames();
    finder.findDirectives();
    finder.findPunctuation();
    return finder.fixes;
  }

  private void on(String pattern, Consumer<Matcher> action) {
    Matcher matcher = Pattern.compile(pattern, Pattern.MULTILINE).matcher(advice);
    if (matcher.find()) {
      action.accept(matcher);
    }
  }

  private void findNames() {
    on(
        "^Unknown procedure: (?:\\w+:)?(.+)/(\\d+)\ndid you mean (.+)\\?$",
        found -> {
          for (String indicator : found.group(3).split(" or ", -1)) {
            if (token.text().equals(found.group(1)) && indicator.endsWith("/" + found.group(2))) {
              replace(token, indicator.substring(0, indicator.lastIndexOf('/')));
            }
          }
        });
    on("^are \\S+ and (\\S+) meant to be the same", found -> replace(token, found.group(1)));
    on("^Singleton variables", found -> markAsUnused());
    on("for a constant write (\\S+),", found -> replace(token, found.group(1)));
    on(
        "since it starts with a capital: write (\\S+)$",
        found -> replace(document.wordAt(endOfTextBefore(token.start())), found.group(1)));
  }

  /** If the clause has a variable with the marked name already, the two must stay apart. */
  private void markAsUnused() {
    String marked = "_" + token.text();
    FileOutline.Passage clause = file.passageAt(token.end());
    boolean isTaken =
        clause != null
            && FileOutline.variablesOf(clause).stream().anyMatch(any -> any.text().equals(marked));
    replace(token, isTaken ? "_" : marked);
  }

  private void findDirectives() {
    on(
        "(:- use_module\\(library\\(\\S+\\)\\)\\.)$",
        found -> addLine(afterOpeningDirectives(), found.group(1)));
    on(
        "add (:- (?:table|discontiguous) .+\\.)$",
        found ->
            file.occurrences.stream()
                .filter(each -> each.role() == Occurrence.Role.HEAD)
                .filter(head -> head.clause().touches(token.start()))
                .flatMap(head -> file.occurrencesOf(head.symbol()).stream())
                .filter(each -> each.role() == Occurrence.Role.HEAD)
                .findFirst()
                .ifPresent(
                    first ->
                        addLine(
                            document.startOfCommentAbove(first.clause().start()), found.group(1))));
  }

  private void findPunctuation() {
    on(
        "^(?:\".*\"|the \"if\" of a rule|identity) is written (?:as (a \\w+)|([-:=<>\\\\]+)(?![+]))",
        found -> {
          if (!token.text().equals("|")) {
            replace(
                token,
                found.group(1) == null ? found.group(2) : MARKS.getOrDefault(found.group(1), ""));
          }
        });
    on("=\\\\= for numbers", found -> replace(token, "=\\="));
    on(
        "^(a comma|a full stop)(?:, or the :- of a rule,)? may be missing here",
        found -> addMark(token.start(), found.group(1)));
    on(
        "^the last clause needs a full stop",
        found -> addMark(endOfTextBefore(token.start()), "a full stop"));
    int gap = endOfTextBefore(token.start());
    on("^remove the space", found -> remove("the space", gap, token.start()));
    on(
        "^remove the comma before this",
        found -> {
          if (document.text().startsWith(",", gap - 1)) {
            remove("the comma", gap - 1, gap);
          }
        });
  }

  private int endOfTextBefore(int index) {
    return document.text().substring(0, index).stripTrailing().length();
  }

  /** The start of the line after the directives that the file opens with, before the fault. */
  private int afterOpeningDirectives() {
    int end = file.passages.get(0).region().start();
    for (FileOutline.Passage passage : file.passages) {
      Region region = passage.region();
      if (!passage.isDirective()
          || !OPENING.matcher(region.text()).find()
          || region.end() > token.start()) {
        break;
      }
      end = region.end();
    }
    return end == document.startOfLine(end) ? end : document.index(document.line(end) + 1, 0);
  }

  private void replace(Region region, String text) {
    fixes.add(new Fix("Change " + region.text() + " to " + text, new Edit(region, text)));
  }

  private void remove(String what, int start, int end) {
    fixes.add(new Fix("Remove " + what, new Edit(new Region(document, start, end), "")));
  }

  private void addMark(int index, String mark) {
    fixes.add(
        new Fix("Add " + mark, Edit.insertion(document, index, MARKS.getOrDefault(mark, ""))));
  }

  private void addLine(int index, String line) {
    fixes.add(new Fix("Add " + line, Edit.insertion(document, index, line + "\n")));
  }
}
