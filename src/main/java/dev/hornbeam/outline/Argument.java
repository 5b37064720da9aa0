package dev.hornbeam.outline;

import dev.hornbeam.term.Functor;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a predicate does with one of its arguments, as far as that may name predicates or files.
 *
 * @param extra how many arguments are added to a closure
 */
record Argument(Kind kind, int extra) {
  /** The kinds, which the table below spells in lower case. */
  enum Kind {
    DATA,
    CLOSURE,
    GRAMMAR_BODY,
    /** A clause that is added. */
    ASSERTED,
    /** A clause or a head that is looked for. */
    SOUGHT,
    /** Indicators or heads of predicates that exist from now on. */
    DECLARED,
    /** Any other indicators or heads. */
    NAMED,
    FILES,
    /** The indicators to import from the file in the first argument. */
    IMPORTS,
    /** Options of plunit, some of which are goals. */
    TEST_OPTIONS,
    /** A term for {@code html//1}, in which a backslash calls a nonterminal. */
    HTML
  }

  static final Argument DATA = new Argument(Kind.DATA, 0);

  /** What {@code meta_predicate} heads cannot say. A digit stands for a closure. */
  private static final String TABLE =
      """
      asserted: assert asserta assertz
      asserted data: assert asserta assertz
      sought: retract retractall
      sought 0: clause
      sought 0 data: clause
      sought data: predicate_property
      data sought: current_predicate
      sought data data: nth_clause
      declared: dynamic thread_local multifile chr_constraint persistent
      declared data: dynamic
      named: discontiguous meta_predicate module_transparent table untable det public volatile
      named: export import abolish current_predicate listing spy nospy compile_predicates mode
      named: non_terminal noprofile arithmetic_function
      named data data: predicate_options
      data named: module
      data named data: module
      files: use_module ensure_loaded consult include reexport autoload load_files
      files imports: use_module reexport autoload
      files data: load_files
      data test_options: begin_tests
      0: if elif thread_initialization thread_at_exit
      0 data: thread_create
      0 data data: thread_create
      data 0: thread_signal
      data 0 data: engine_create
      data 0 data data: engine_create
      data 1 data: http_handler
      1 data: http_server
      html data data: html page
      html html: reply_html_page
      data html html: reply_html_page
      """;

  private static final Map<Functor, Argument[]> KNOWN = read();

  private static Map<Functor, Argument[]> read() {
    Map<Functor, Argument[]> known = new HashMap<>();
    for (String line : TABLE.lines().toList()) {
      String[] sides = line.split(": ", -1);
      Argument[] kinds =
          Arrays.stream(sides[0].split(" ", -1)).map(Argument::spelt).toArray(Argument[]::new);
      for (String name : sides[1].split(" ", -1)) {
        known.put(Functor.of(name, kinds.length), kinds);
      }
    }
    return known;
  }

  private static Argument spelt(String word) {
    return Character.isDigit(word.charAt(0))
        ? closure(Integer.parseInt(word))
        : new Argument(Kind.valueOf(word.toUpperCase(Locale.ROOT)), 0);
  }

  /** The arguments of a builtin or a directive, or null if it is not in the table. */
  static Argument @Nullable [] of(Functor functor) {
    Argument[] kinds = KNOWN.get(functor);
    return kinds == null ? null : kinds.clone();
  }

  static Argument closure(int extra) {
    return new Argument(Kind.CLOSURE, extra);
  }

  /** What an atom in a {@code meta_predicate} head means. */
  static Argument marked(String mark) {
    return switch (mark) {
      case "^" -> closure(0);
      case "//" -> new Argument(Kind.GRAMMAR_BODY, 0);
      default -> DATA;
    };
  }
}
