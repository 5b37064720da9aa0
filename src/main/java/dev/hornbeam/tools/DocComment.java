package dev.hornbeam.tools;

import dev.hornbeam.term.Functor;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A comment that documents predicates, as in PlDoc. Its mode lines start with {@code %!} or {@code
 * %%}, or are the first paragraph of a block comment that starts with two stars. Only the text of a
 * source is looked at, so the source need not load.
 *
 * @param templates the mode lines, such as {@code last(?List, ?Last) is semidet}
 * @param description the text below them, without the comment marks
 */
public record DocComment(List<String> templates, String description) {
  private static final Pattern LINES =
      Pattern.compile("(?m)((?:^(?:%!|%%[ \t]).*\n)++)((?:^%(?!!).*\n)*+)");
  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^/\\*\\*\\s++(?!<module>)(.*?)(?:\\*/|\\z)");

  /** Two percent signs also start plain comments, so their line must look like a head. */
  private static final Pattern HEAD =
      Pattern.compile("[a-z][\\w:]*+(/.*)?|[^\\s(]++\\(.*|.* is (det|semidet|nondet|multi)");

  private static final Pattern NAME =
      Pattern.compile("(?:[a-z]\\w*:)?('[^']+'|[^\\s(]+?)(\\(.*\\))?(//)?");
  private static final Pattern INDICATOR = Pattern.compile("([a-z]\\w*)(//?)(\\d{1,3})");
  private static final Pattern OPERAND = Pattern.compile("[-+?@:]*[A-Z_].*");

  /** The comments of a source that document a predicate. */
  public static List<DocComment> about(Functor predicate, String source) {
    return allIn(source).stream().filter(one -> one.predicates().contains(predicate)).toList();
  }

  /** The line comments of a source in order, and then its block comments. */
  public static List<DocComment> allIn(String source) {
    String text = source.replace("\uFEFF", "").replace("\r\n", "\n") + "\n";
    List<DocComment> comments = new ArrayList<>();
    for (Matcher found = LINES.matcher(text); found.find(); ) {
      List<String> templates = templatesIn(found.group(1).replaceAll("(?m)^%[!%]", ""));
      if (!found.group(1).contains("%!")) {
        templates.removeIf(template -> !HEAD.matcher(template).matches());
      }
      String description = found.group(2).replaceAll("(?m)^%+(\t| {0,3})", "");
      comments.add(new DocComment(templates, description.strip()));
    }
    for (Matcher found = BLOCK.matcher(text); found.find(); ) {
      String[] parts = found.group(1).replaceAll("(?m)^ *\\*( |$)", "").split("\n\\s*\n", 2);
      List<String> templates = templatesIn(parts[0]);
      templates.removeIf(template -> !HEAD.matcher(template).matches());
      comments.add(
          new DocComment(templates, parts.length > 1 ? parts[1].stripIndent().strip() : ""));
    }
    comments.removeIf(comment -> comment.templates.isEmpty());
    return comments;
  }

  /** The predicates that the templates name. */
  public List<Functor> predicates() {
    return templates.stream().map(DocComment::predicateOf).distinct().toList();
  }

  /** A template goes on in the next line after a comma or an opening bracket. */
  private static List<String> templatesIn(String lines) {
    List<String> templates = new ArrayList<>();
    for (String line :
        lines.replaceAll(",[ \t]*\n\\s*", ", ").replaceAll("\\(\n\\s*", "(").lines().toList()) {
      if (!line.isBlank()) {
        templates.add(line.strip().replaceFirst("\\.$", ""));
      }
    }
    return templates;
  }

  /** The predicate of a template such as {@code f(+X) is det} or {@code ?X #= ?Y}. */
  public static Functor predicateOf(String template) {
    String head = template.replaceFirst("\\sis (det|semidet|nondet|multi|failure|error)\\b.*", "");
    List<String> words = partsOf(head, ' ');
    List<String> names = words.stream().filter(word -> !OPERAND.matcher(word).matches()).toList();
    if (words.size() > 1 && names.size() == 1) {
      return Functor.of(unquoted(names.get(0)), words.size() - 1);
    }
    Matcher indicator = INDICATOR.matcher(words.get(0));
    if (indicator.matches()) {
      int hidden = indicator.group(2).equals("//") ? 2 : 0;
      return Functor.of(indicator.group(1), Integer.parseInt(indicator.group(3)) + hidden);
    }
    Matcher call = NAME.matcher(words.get(0));
    if (!call.matches()) {
      return Functor.of(head, 0);
    }
    String arguments = call.group(2);
    int arity =
        arguments == null ? 0 : partsOf(arguments.substring(1, arguments.length() - 1), ',').size();
    return Functor.of(unquoted(call.group(1)), call.group(3) == null ? arity : arity + 2);
  }

  private static String unquoted(String name) {
    return name.replaceFirst("^'(.+)'$", "$1");
  }

  /** Splits a text at each separator that lies in no brackets. */
  private static List<String> partsOf(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      depth += "([{".indexOf(next) >= 0 ? 1 : ")]}".indexOf(next) >= 0 ? -1 : 0;
      if (next == separator && depth == 0) {
        parts.add(text.substring(start, i));
        start = i + 1;
      }
    }
    parts.add(text.substring(start));
    return parts;
  }
}
