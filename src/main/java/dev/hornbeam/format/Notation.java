package dev.hornbeam.format;

import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.format.Imports.Origin;
import dev.hornbeam.load.Operators;
import dev.hornbeam.syntax.Operator;
import dev.hornbeam.syntax.OperatorTable;
import dev.hornbeam.syntax.Specifier;
import dev.hornbeam.syntax.StringSource;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.SyntaxError;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The syntax in force at a point of a file. It follows from looking at the directives so far, none
 * of which is run. Both branches of an {@code :- if} therefore count.
 */
final class Notation {
  private final Imports imports;
  private final Origin origin;
  private final VarSource variables = VarSource.detached();

  /** The operators that a file gets by loading this one. */
  private final List<Operator> exported = new ArrayList<>();

  private Dialect dialect;
  private OperatorTable operators;
  private Atom doubleQuotes;
  private Atom backQuotes;
  private boolean naturalRationals;
  private boolean convertsCharacters;
  private boolean ignoresEscapes;
  private boolean isModule;

  Notation(Syntax start, Imports imports, Origin origin) {
    this.imports = imports;
    this.origin = origin;
    dialect = start.dialect();
    operators = start.operators();
    doubleQuotes = start.doubleQuotes();
    backQuotes = start.backQuotes();
    naturalRationals = start.naturalRationals();
  }

  /** The characters of a text, from the end of its {@code #!} line if it has one. */
  static StringSource source(String text) {
    StringSource source = new StringSource(text);
    if (text.startsWith("#!")) {
      while (source.peek(0) >= 0 && source.peek(0) != '\n' && source.peek(0) != '\r') {
        source.read();
      }
    }
    return source;
  }

  TermReader reader(StringSource source) {
    Syntax syntax = new Syntax(dialect, operators, doubleQuotes, backQuotes, naturalRationals);
    return new TermReader(source, syntax, variables);
  }

  OperatorTable operators() {
    return operators;
  }

  /** Whether a flag has made characters mean something other than they seem to. */
  boolean isDisguised() {
    return convertsCharacters || ignoresEscapes;
  }

  /** Goes through a whole text, past any faults, and returns the operators that it gives away. */
  List<Operator> exportsOf(String text) {
    StringSource source = source(text);
    while (true) {
      try {
        Term term = reader(source).read().term();
        if (term == Atom.END_OF_FILE) {
          return exported;
        }
        follow(term);
      } catch (SyntaxError faultOfAnotherFile) {
        // The loader too goes on with the next clause.
      }
    }
  }

  /** Takes note of a term that has been read. */
  void follow(Term term) {
    if (!(term instanceof Compound directive)
        || directive.arity() != 1
        || !List.of(":-", "?-").contains(directive.name().text())) {
      return;
    }
    Deque<Term> goals = new ArrayDeque<>();
    goals.push(directive.arg(0));
    while (!goals.isEmpty()) {
      if (Qualified.of(goals.pop()).term() instanceof Compound goal) {
        switch (goal.name().text() + "/" + goal.arity()) {
          case ",/2", ";/2", "->/2" -> {
            goals.push(goal.arg(1));
            goals.push(goal.arg(0));
          }
          case "catch/3", "once/1", "ignore/1" -> goals.push(goal.arg(0));
          default -> obey(goal);
        }
      }
    }
  }

  private void obey(Compound goal) {
    switch (goal.name().text() + "/" + goal.arity()) {
      case "op/3" -> add(declared(goal), !isModule || goal.arg(2).is(Functor.COLON));
      case "module/2", "module/3" -> {
        isModule = true;
        items(goal.arg(1)).forEach(export -> add(declared(export), true));
      }
      case "use_module/1",
          "ensure_loaded/1",
          "consult/1",
          "include/1",
          "load_files/1",
          "load_files/2" ->
          add(loaded(goal.arg(0)), !isModule);
      case "use_module/2" -> add(selected(loaded(goal.arg(0)), goal.arg(1)), !isModule);
      case "reexport/1" -> add(loaded(goal.arg(0)), true);
      case "reexport/2" -> add(selected(loaded(goal.arg(0)), goal.arg(1)), true);
      case "set_prolog_flag/2" -> {
        if (goal.arg(0) instanceof Atom flag && goal.arg(1) instanceof Atom value) {
          set(flag.text(), value);
        }
      }
      default -> add(goal instanceof Cons ? loaded(goal) : List.of(), !isModule);
    }
  }

  private void set(String flag, Atom value) {
    switch (flag) {
      case "double_quotes" -> doubleQuotes = value;
      case "back_quotes" -> backQuotes = value;
      case "rational_syntax" -> naturalRationals = value.text().equals("natural");
      case "iso" -> dialect = value == Atom.TRUE ? Dialect.ISO : Dialect.DEFAULT;
      case "character_escapes" -> ignoresEscapes = value == Atom.FALSE;
      case "char_conversion" -> convertsCharacters = value == Atom.TRUE || value == Atom.of("on");
      default -> {
        // No other flag bears on reading.
      }
    }
  }

  private void add(List<Operator> more, boolean exports) {
    if (!more.isEmpty()) {
      operators = operators.with(more);
      exported.addAll(exports ? more : List.of());
    }
  }

  private List<Operator> loaded(Term files) {
    List<Operator> found = new ArrayList<>();
    for (Term file : items(files)) {
      found.addAll(imports.operatorsOf(file, origin));
    }
    return found;
  }

  /** The operators that an import list lets through. */
  private static List<Operator> selected(List<Operator> offered, Term list) {
    boolean excepts = list.is(Functor.of("except", 1));
    List<Term> patterns = items(excepts ? ((Compound) list).arg(0) : list);
    List<Operator> chosen = new ArrayList<>();
    for (Operator operator : offered) {
      if (patterns.stream().anyMatch(pattern -> matches(pattern, operator)) != excepts) {
        chosen.add(operator);
      }
    }
    if (!excepts) {
      patterns.forEach(pattern -> chosen.addAll(declared(pattern)));
    }
    return chosen;
  }

  private static boolean matches(Term pattern, Operator operator) {
    return pattern instanceof Compound op
        && op.is(Operators.DECLARATION)
        && (op.arg(0) instanceof Var || op.arg(0).equals(Int.of(operator.priority())))
        && (op.arg(1) instanceof Var || op.arg(1) == operator.specifier().atom())
        && (op.arg(2) instanceof Var || op.arg(2) == operator.name());
  }

  /** The operators of a term, if it is a sound call of {@code op/3}. */
  private static List<Operator> declared(Term term) {
    List<Operator> found = new ArrayList<>();
    if (term instanceof Compound op
        && op.is(Operators.DECLARATION)
        && op.arg(0) instanceof Int priority
        && priority.value >= 0
        && priority.value <= Operator.MAX_PRIORITY) {
      Specifier specifier = Specifier.named(op.arg(1));
      for (Term item : items(op.arg(2))) {
        if (specifier != null && item instanceof Atom name && name != Functor.COMMA.name) {
          found.add(new Operator((int) priority.value, specifier, name));
        }
      }
    }
    return found;
  }

  /** The items of a list, or else the one term, without any module in front. */
  private static List<Term> items(Term qualified) {
    Term term = Qualified.of(qualified).term();
    return (Lists.isProper(term) ? Lists.items(term) : List.of(term))
        .stream().map(item -> Qualified.of(item).term()).toList();
  }
}
