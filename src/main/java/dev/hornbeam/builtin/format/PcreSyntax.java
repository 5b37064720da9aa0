package dev.hornbeam.builtin.format;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Respells a PCRE pattern where Java would refuse it or read it differently. Groups lose their
 * names, since Java allows no underscore in one, and are known by their numbers.
 */
final class PcreSyntax {
  private static final Pattern NAMED_GROUP = Pattern.compile("\\(\\?(?:P?<(\\w+)>|'(\\w+)')");
  private static final Pattern REFERENCE =
      Pattern.compile("(?:\\(\\?P=|\\\\k[<{']|\\\\g\\{)(-?\\w+)[)>}']|\\\\g(-?\\d{1,5})");
  private static final Pattern QUANTIFIER = Pattern.compile("([*+?]|\\{\\d+(?:,\\d*)?\\})([?+]?)");
  private static final Pattern POSIX_CLASS = Pattern.compile("\\[:(\\^?)([a-z]+):\\]");
  private static final Pattern PROPERTY = Pattern.compile("\\\\([pP])\\{(\\^?)(\\w+|L&)\\}");
  private static final Pattern OCTAL = Pattern.compile("\\\\([0-7]{1,3})|\\\\o\\{([0-7]{1,7})\\}");
  private static final Pattern SHORT_HEX = Pattern.compile("\\\\x(?!\\{)(\\p{XDigit}{0,2})");
  private static final Pattern NUMBERED = Pattern.compile("\\\\([1-9]\\d{0,4})");
  private static final Pattern WORD_EDGE = Pattern.compile("\\[\\[:([<>]):\\]\\]");
  private static final Pattern OPTIONS = Pattern.compile("\\(\\?([a-zA-Z]*)(-[a-zA-Z]*)?([:)])");
  private static final Pattern UNSUPPORTED =
      Pattern.compile("\\\\[KC]|\\\\g[<']|\\(\\?(?:R|[-+]?\\d|&|P>|\\(|\\|)|\\(\\*");
  private static final Pattern COMMENT = Pattern.compile("\\(\\?#[^)]*\\)|\\\\E");
  private static final Pattern LINE_COMMENT = Pattern.compile("#[^\\n]*");
  private static final Pattern CLASS_START = Pattern.compile("(\\[\\^?)(\\]?)");
  private static final Pattern VERBATIM =
      Pattern.compile("(?s)\\\\Q.*?(?:\\\\E|\\z)|\\\\x\\{\\w*\\}|\\\\c?.|\\(\\?|.");

  // Java's own \b takes every letter for part of a word, also where its \w does not.
  private static final String WORD_START = "(?<!\\w)(?=\\w)";
  private static final String WORD_END = "(?<=\\w)(?!\\w)";
  private static final String BOUNDARY = WORD_START + "|" + WORD_END;

  private final String source;
  private final List<String> flags;
  private final Matcher token;
  private final StringBuilder java = new StringBuilder();
  private final List<Term> groups = new ArrayList<>(List.of(Int.ZERO));

  /** For the start of each piece of the result, where it came from. */
  private final TreeMap<Integer, Integer> origins = new TreeMap<>();

  /** The options around each group that is open, which hold again after it. */
  private final Deque<Options> outer = new ArrayDeque<>();

  private int at;
  private boolean inClass;
  private boolean extended;
  private boolean ungreedy;
  private boolean multiline;

  PcreSyntax(String source, List<String> flags) {
    this.source = source;
    this.flags = flags;
    this.token = VERBATIM.matcher(source);
    this.extended = flags.contains("extended");
    this.ungreedy = flags.contains("ungreedy");
    this.multiline = flags.contains("multiline");
    while (at < source.length()) {
      origins.put(java.length(), at);
      java.append(inClass ? classPiece() : piece());
    }
  }

  String inJava() {
    return flags.contains("endanchored") ? "(?:" + java + ")\\z" : java.toString();
  }

  List<Term> groups() {
    return List.copyOf(groups);
  }

  int originOf(int index) {
    Map.Entry<Integer, Integer> piece = origins.floorEntry(index);
    return piece == null || index >= java.length() ? source.length() : piece.getValue();
  }

  PrologError error(String reason, int offset) {
    return Errors.syntax(reason)
        .in(Functor.of("re_compile", 3))
        .because("at offset " + offset + " of the pattern " + source);
  }

  private boolean take(Pattern pattern) {
    boolean found = token.usePattern(pattern).region(at, source.length()).lookingAt();
    at = found ? token.end() : at;
    return found;
  }

  private String piece() {
    if (take(COMMENT) || (extended && take(LINE_COMMENT))) {
      return "";
    } else if (take(NAMED_GROUP)) {
      groups.add(Atom.of(token.group(token.group(1) == null ? 2 : 1)));
      return opened("(");
    } else if (takeBackReference()) {
      return "(?:" + token.group() + ")";
    } else if (take(WORD_EDGE)) {
      return token.group(1).equals("<") ? WORD_START : WORD_END;
    } else if (take(REFERENCE)) {
      return reference(token.group(token.group(1) == null ? 2 : 1));
    } else if (take(UNSUPPORTED)) {
      throw error(token.group() + " is not supported", token.start());
    } else if (take(OPTIONS)) {
      return options();
    } else if (take(QUANTIFIER)) {
      boolean inverts = ungreedy && !token.group(2).equals("+");
      return inverts ? token.group(1) + (token.group(2).isEmpty() ? "?" : "") : token.group();
    } else if (take(CLASS_START)) {
      inClass = true;
      return token.group(1) + (token.group(2).isEmpty() ? "" : "\\]");
    }
    String piece = shared();
    return switch (piece) {
      case "(" -> opened(group());
      case "(?" -> opened(piece);
      case ")" -> closed();
      case "\\b" -> "(?:" + BOUNDARY + ")";
      case "\\B" -> "(?!" + BOUNDARY + ")";
      // Java finds no start of a line in empty text.
      case "^" -> multiline ? "(?:^|\\A)" : "^";
      case "{" -> "\\{";
      case "\\N" -> "[^\\n]";
      case "$" -> flags.contains("dollar_endonly") && !multiline ? "\\z" : "$";
      default -> piece;
    };
  }

  /** From 10 on, digits are an octal code unless there are that many groups before them. */
  private boolean takeBackReference() {
    if (!take(NUMBERED)) {
      return false;
    }
    int number = Integer.parseInt(token.group(1));
    boolean refers = number < Math.max(10, groups.size());
    at = refers ? at : token.start();
    return refers;
  }

  private String options() {
    String piece = token.group().equals("(?U)") ? "" : token.group().replace("U", "");
    if (token.group(3).equals(":")) {
      opened(piece);
    }
    String set = token.group(1);
    String unset = token.group(2) == null ? "" : token.group(2);
    extended = set.contains("x") || (extended && !unset.contains("x"));
    ungreedy = set.contains("U") || (ungreedy && !unset.contains("U"));
    multiline = set.contains("m") || (multiline && !unset.contains("m"));
    return piece;
  }

  private String opened(String piece) {
    outer.push(new Options(extended, ungreedy, multiline));
    return piece;
  }

  private String closed() {
    Options options = outer.poll();
    if (options != null) {
      extended = options.extended;
      ungreedy = options.ungreedy;
      multiline = options.multiline;
    }
    return ")";
  }

  private String group() {
    if (flags.contains("no_auto_capture")) {
      return "(?:";
    }
    groups.add(Int.of(groups.size()));
    return "(";
  }

  private String reference(String name) {
    int number =
        name.matches("-?\\d{1,5}")
            ? Integer.parseInt(name) + (name.startsWith("-") ? groups.size() : 0)
            : groups.indexOf(Atom.of(name));
    if (number <= 0) {
      throw error("there is no earlier group " + name, token.start());
    }
    return "(?:\\" + number + ")";
  }

  private String classPiece() {
    if (take(POSIX_CLASS)) {
      boolean negated = !token.group(1).isEmpty();
      String name = token.group(2);
      String javaName =
          switch (name) {
            case "ascii" -> "ASCII";
            case "xdigit" -> "XDigit";
            default -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
          };
      if (name.equals("word")) {
        return negated ? "\\W" : "\\w";
      }
      return (negated ? "\\P{" : "\\p{") + javaName + "}";
    }
    String piece = shared();
    inClass = !piece.equals("]");
    return switch (piece) {
      case "[", "&", " ", "#" -> "\\" + piece;
      case "\\b" -> "\\x08";
      default -> piece;
    };
  }

  /** Translates the next piece, if it is written the same inside and outside a character class. */
  private String shared() {
    if (take(PROPERTY)) {
      boolean negated = token.group(1).equals("P") == token.group(2).isEmpty();
      return (negated ? "[^" : "[") + property(token.group(3)) + "]";
    } else if (take(SHORT_HEX)) {
      return "\\x{0" + token.group(1) + "}";
    } else if (take(OCTAL)) {
      int code = Integer.parseInt(token.group(token.group(1) == null ? 2 : 1), 8);
      return "\\x{" + Integer.toHexString(code) + "}";
    }
    take(VERBATIM);
    return token.group();
  }

  private static String property(String name) {
    return switch (name) {
      case "Any" -> "\\s\\S";
      case "L&" -> "\\p{LC}";
      case "Xan" -> "\\p{L}\\p{N}";
      case "Xwd" -> "\\p{L}\\p{N}_";
      case "Xsp", "Xps" -> "\\p{Z}\\s";
      default -> "\\p{Is" + name + "}";
    };
  }

  private record Options(boolean extended, boolean ungreedy, boolean multiline) {}
}
