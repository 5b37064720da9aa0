package dev.hornbeam.builtin.format;

import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Term;
import java.util.List;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** A compiled pattern, as a term. */
final class Regex extends Handle {
  final Pattern pattern;
  final Term settings;

  /** For each group from 0 on, its name or else its number. */
  final List<Term> groups;

  Regex(String text, List<String> flags, Term settings) {
    PcreSyntax syntax = new PcreSyntax(text, flags);
    int bits = Pattern.UNICODE_CASE;
    bits |= flags.contains("any_newline") ? 0 : Pattern.UNIX_LINES;
    bits |= flags.contains("caseless") ? Pattern.CASE_INSENSITIVE : 0;
    bits |= flags.contains("multiline") ? Pattern.MULTILINE : 0;
    bits |= flags.contains("dotall") ? Pattern.DOTALL : 0;
    bits |= flags.contains("extended") ? Pattern.COMMENTS : 0;
    bits |= flags.contains("ucp") ? Pattern.UNICODE_CHARACTER_CLASS : 0;
    try {
      this.pattern = Pattern.compile(syntax.inJava(), bits);
    } catch (PatternSyntaxException fault) {
      throw syntax.error(fault.getDescription(), syntax.originOf(fault.getIndex()));
    }
    this.groups = syntax.groups();
    this.settings = settings;
  }

  @Override
  public String kind() {
    return "regex";
  }
}
