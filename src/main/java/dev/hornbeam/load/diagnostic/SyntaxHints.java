package dev.hornbeam.load.diagnostic;

import dev.hornbeam.syntax.SyntaxError;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Guesses, from the text around a syntax error, which of the common mistakes was made. */
public final class SyntaxHints {
  /** How much text on each side of the fault the patterns see. */
  private static final int REACH = 120;

  /** What people bring from other languages, and its name in Prolog. */
  private static final Map<String, String> FOREIGN =
      Map.ofEntries(
          Map.entry("<=", "\"less than or equal\" is written =<"),
          Map.entry("=>", "\"greater than or equal\" is written >="),
          Map.entry("!=", "\"not equal\" is written \\= for terms, and =\\= for numbers"),
          Map.entry("<>", "\"not equal\" is written \\= for terms, and =\\= for numbers"),
          Map.entry("/=", "\"not equal\" is written \\= for terms, and =\\= for numbers"),
          Map.entry("=/=", "\"not equal\" is written \\= for terms, and =\\= for numbers"),
          Map.entry("===", "identity is written ==, and equality of numbers =:="),
          Map.entry("&&", "\"and\" is written as a comma"),
          Map.entry("&", "\"and\" is written as a comma"),
          Map.entry("and", "\"and\" is written as a comma"),
          Map.entry("or", "\"or\" is written as a semicolon"),
          Map.entry("||", "\"or\" is written as a semicolon"),
          Map.entry("<-", "the \"if\" of a rule is written :-"),
          Map.entry("-:", "the \"if\" of a rule is written :-"),
          Map.entry("+=", "a variable cannot change: use a new one, as in N1 is N + 1"),
          Map.entry("++", "a variable cannot change: use a new one, as in N1 is N + 1"));

  private static final String TOKEN = "(?U)\\w+|'+|[-+*/\\\\^<>=~:.?@#&$!]+|\\|\\||\\S";

  private final Passage passage;
  private final SyntaxError error;

  /** The clause up to the fault, without comments and quoted text. */
  private final String before;

  private final String after;
  private final String previous;
  private final String next;
  private final int previousLine;

  /** Whether the mistake lies at the end of {@link #previousLine}, and not where it was noticed. */
  private boolean looksBack;

  /** The passage starts where reading began, at this column of its first line. */
  public SyntaxHints(SyntaxError error, Passage passage, int column) {
    this.passage = passage;
    this.error = error;
    String code = passage.code(passage.offset(passage.firstLine(), column));
    int fault = passage.offset(error.line(), error.column());
    before = code.substring(0, fault);
    after = code.substring(fault, Math.min(code.length(), fault + REACH));
    String written = before.stripTrailing();
    previousLine = passage.lineAt(written.length() - 1);
    String last = "";
    Matcher tokens = Pattern.compile(TOKEN).matcher(written);
    for (tokens.region(Math.max(written.length() - REACH, 0), written.length()); tokens.find(); ) {
      last = tokens.group();
    }
    previous = last;
    next = tokens.reset(after).lookingAt() ? tokens.group() : "";
  }

  /** Adds the source and a hint to the message for the error. */
  public Diagnostic explain(Diagnostic diagnostic) {
    String hint = before.isBlank() && after.isBlank() ? null : hint();
    Diagnostic hinted = diagnostic.hinting(hint == null ? List.of() : List.of(hint));
    return looksBack
        ? passage.pointAt(hinted, before.stripTrailing().length())
        : hinted.showing(passage);
  }

  private @Nullable String hint() {
    String opening = (before + after).stripLeading();
    if (opening.startsWith("//") || opening.startsWith("# ") || opening.startsWith("-- ")) {
      return "a comment starts with %, or stands between /* and */";
    }
    String reason = error.reason();
    if (reason.startsWith("full_stop_needs")) {
      return after.matches("(?s)\\.pl\\b.*")
          ? "a file name with a dot needs quotes: '" + previous + ".pl'"
          : "put a space or a new line after the full stop";
    }
    return switch (reason) {
      case "operator_expected" -> missingOperator();
      case "operator_priority_clash" -> clash();
      case "end_of_file" -> "the last clause needs a full stop at its end";
      case "unexpected_end_of_clause", "illegal_start_of_term" -> missingOperand();
      case "closing_parenthesis_expected",
          "closing_square_bracket_expected",
          "closing_curly_bracket_expected" ->
          openBracket();
      case "quote_is_not_closed" -> "close it, or write an apostrophe in an atom as in 'it''s'";
      case "undefined_escape_sequence" ->
          "between quotes a backslash is written \\\\, and a file name may use / in its place";
      default -> null;
    };
  }

  private @Nullable String missingOperator() {
    if (previous.isEmpty() || next.isEmpty()) {
      return null;
    } else if (next.equals("(") && previousLine == error.line() && isWord(previous)) {
      return isVariable(previous) ? variableAsName() : "remove the space after " + previous;
    } else if (next.equals("(") && previousLine == error.line() && previous.startsWith("'")) {
      return "remove the space before this parenthesis";
    } else if (FOREIGN.containsKey(next)) {
      return FOREIGN.get(next);
    } else if (next.matches("#[<>=\\\\]+|ins?")) {
      return "for " + next + ", first load the constraints: :- use_module(library(clpfd)).";
    } else if (previous.matches("chr_(constraint|type)")) {
      return "for Constraint Handling Rules, first load them: :- use_module(library(chr)).";
    } else if (previousLine < error.line()) {
      return missingEnd();
    } else if (previous.equals("not") || previous.equals("!")) {
      return "\"not\" is written \\+ Goal";
    } else if (previous.equals("if") || next.equals("if") || next.equals("then")) {
      return "a rule is written Head :- Body, and a choice ( If -> Then ; Else )";
    } else if (isWord(previous) && isWord(next)) {
      return "put a comma or an operator between %s and %s, or make one name of them: '%s%s%s'"
          .formatted(previous, next, previous, before.endsWith(" ") ? " " : "", next);
    }
    return isWord(next) || next.startsWith("'") || next.equals("[")
        ? "a comma or an operator may be missing before this"
        : next + " is not an infix operator";
  }

  private String variableAsName() {
    String name = previous.substring(0, 1).toLowerCase(Locale.ROOT) + previous.substring(1);
    String call = "to call the goal in a variable, write call(" + previous + ", ...)";
    if (previous.length() == 1 || previous.startsWith("_")) {
      return previous + " is a variable, which cannot have arguments: " + call;
    }
    return previous + " is a variable, since it starts with a capital: write " + name;
  }

  /**
   * The hint for a missing full stop. Text that is indented no further than its clause is taken for
   * the next clause.
   */
  private String missingEnd() {
    looksBack = true;
    int start = before.length() - before.stripLeading().length();
    int indent = start - before.lastIndexOf('\n', start) - 1;
    String mark = "a comma";
    if (unclosed() < 0 && error.column() <= indent) {
      mark = "a full stop";
    } else if (unclosed() < 0 && !before.contains(":-") && !before.contains("-->")) {
      mark = "a full stop, or the :- of a rule,";
    }
    return mark + " may be missing here, before line " + error.line();
  }

  private @Nullable String clash() {
    if (next.equals("=>")) {
      return FOREIGN.get(next);
    } else if (next.equals(":-") || next.equals("-->")) {
      int head = before.lastIndexOf('\n');
      String earlier = before.substring(0, Math.max(head, 0)).stripTrailing();
      if (earlier.endsWith(",") || earlier.endsWith(";")) {
        return "line %d may need a full stop at its end, in place of the %s"
            .formatted(
                passage.lineAt(earlier.length() - 1),
                earlier.endsWith(",") ? "comma" : "semicolon");
      }
    }
    return next.matches("[<>=]+")
        ? "comparisons do not chain: write two goals, as in 1 < X, X < 9"
        : "put parentheses around the part that belongs together";
  }

  private @Nullable String missingOperand() {

    if (previous.equals("|") && next.equals("|")) {
      return FOREIGN.get("||");
    } else if (previous.equals(",")) {
      return "remove the comma before this, or put a term after it";
    }
    return previous.isEmpty() || isWord(previous) ? null : "a term must follow " + previous;
  }

  private @Nullable String openBracket() {
    int open = unclosed();
    if (open < 0) {
      return null;
    } else if (next.equals(",") || next.equals("|")) {
      return "only one term, the rest of the list, may follow the |";
    }
    return "the %c at line %d, column %d is still open"
        .formatted(
            before.charAt(open), passage.lineAt(open), open - before.lastIndexOf('\n', open));
  }

  /** The offset of the innermost bracket that is open at the fault, or -1. */
  private int unclosed() {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < before.length(); i++) {
      if ("([{".indexOf(before.charAt(i)) >= 0) {
        open.push(i);
      } else if (")]}".indexOf(before.charAt(i)) >= 0) {
        open.poll();
      }
    }
    return open.isEmpty() ? -1 : open.element();
  }

  private static boolean isWord(String token) {
    return token.matches("(?U)\\w+");
  }

  private static boolean isVariable(String word) {
    return word.startsWith("_") || Character.isUpperCase(word.codePointAt(0));
  }
}
