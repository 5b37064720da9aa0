package dev.hornbeam.builtin.syntax;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.stream.StreamPositionBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Query;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Position;
import dev.hornbeam.load.Loader;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.QuasiQuotations;
import dev.hornbeam.load.UnsupportedOptions;
import dev.hornbeam.load.position.SubtermPositions;
import dev.hornbeam.syntax.Place;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.syntax.ReadTerm.Comment;
import dev.hornbeam.syntax.ReadTerm.QuasiQuotation;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options of one read. */
final class ReadRequest {
  private static final Set<String> STANDARD_OPTIONS =
      Set.of("variables", "variable_names", "singletons");
  private static final Set<String> SWITCHES =
      Set.of("character_escapes", "var_prefix", "cycles", "dotlists", "backquoted_string");

  private final Machine machine;
  private final List<Compound> outputs = new ArrayList<>();
  private Syntax syntax;
  private String onError = "error";
  private @Nullable Atom doubleQuotes;
  private @Nullable Atom backQuotes;
  private boolean escapes = true;
  private boolean variablePrefix;
  private boolean cycles;
  private final Set<String> wanted = new HashSet<>();
  private @Nullable Atom module;
  private Atom file = Atom.NIL;
  private @Nullable TermStarts starts;

  ReadRequest(Machine machine, Term options) {
    this.machine = machine;
    syntax = WriteBuiltins.syntax(machine);
    boolean strict = machine.dialect() == Dialect.ISO;
    for (Term item : Require.options(options, machine.dialect(), SWITCHES)) {
      if (item instanceof Compound option
          && option.arity() == 1
          && (!strict || STANDARD_OPTIONS.contains(option.name().text()))) {
        accept(option);
      } else if (strict || !(item instanceof Compound)) {
        throw Errors.domain("read_option", item);
      }
    }
    // These win over the flags of a module, wherever its option stands.
    syntax =
        new Syntax(
            syntax.dialect(),
            syntax.operators(),
            doubleQuotes == null ? syntax.doubleQuotes() : doubleQuotes,
            backQuotes == null ? syntax.backQuotes() : backQuotes,
            syntax.naturalRationals());
  }

  private void accept(Compound option) {
    Term value = option.arg(0);
    switch (option.name().text()) {
      case "module" -> {
        module = Require.atom(value);
        syntax = Session.of(machine).syntax(module);
      }
      case "double_quotes" -> doubleQuotes = quoting(option);
      case "back_quotes" -> {
        if (value == Atom.of("symbol_char")) {
          unsupported(option);
        } else {
          backQuotes = quoting(option);
        }
      }
      case "backquoted_string" -> backQuotes = Require.bool(value) ? Syntax.STRING : backQuotes;
      case "character_escapes" -> escapes = Require.bool(value);
      case "var_prefix" -> variablePrefix = Require.bool(value);
      case "cycles" -> cycles = Require.bool(value);
      case "syntax_errors" -> onError = Require.atom(value).text();
      default -> {
        wanted.add(option.name().text());
        outputs.add(option);
      }
    }
  }

  private void unsupported(Compound option) {
    UnsupportedOptions.warn(Session.of(machine), option, "read_term", 2);
  }

  private static Atom quoting(Compound option) {
    Term value = option.arg(0);
    return switch (Require.atom(value).text()) {
      case "codes", "chars", "atom", "string" -> (Atom) value;
      default -> throw Errors.domain(option.name().text(), value);
    };
  }

  ReadTerm readFrom(Text text) {
    return read(TermReader.ofText(text.text(), syntax, machine));
  }

  ReadTerm readFrom(Input input) {
    file = Objects.requireNonNullElse(input.fileName(), Atom.NIL);
    starts = wanted.contains("term_position") ? new TermStarts(input) : null;
    return read(Loader.reader(Session.of(machine), starts == null ? input : starts, syntax));
  }

  private ReadTerm read(TermReader reader) {
    if (!escapes) {
      reader.ignoreEscapes();
    }
    if (variablePrefix) {
      reader.requireVariablePrefix();
    }
    if (wanted.contains("subterm_positions")) {
      reader.keepSpans();
    }
    if (wanted.contains("comments")) {
      reader.keepComments();
    }
    ReadTerm read = reader.read();
    // The term may be called, so it is looked at as a fact of the program would be.
    Session.of(machine).noteMutation(read.term(), Atom.TRUE);
    return read;
  }

  /** Binds the results of the quasi-quotations, unless the caller is to parse them. */
  private boolean parsesQuotations(ReadTerm read) {
    if (read.quotations().isEmpty() || wanted.contains("quasi_quotations")) {
      return true;
    }
    Session session = Session.of(machine);
    Term goal = QuasiQuotations.goal(read, module != null ? module : session.sourceModule(), file);
    Term solved = Query.first(session, goal, goal);
    return solved != null && machine.unify(goal, solved);
  }

  private static Term quotations(ReadTerm read) {
    List<Term> items = new ArrayList<>();
    for (QuasiQuotation each : read.quotations()) {
      Term codes = Lists.of(each.text().codePoints().mapToObj(Int::of).toList());
      items.add(
          Compound.of("quasi_quotation", each.syntax(), codes, read.bindings(), each.result()));
    }
    return Lists.of(items);
  }

  private static Term comments(ReadTerm read) {
    List<Term> pairs = new ArrayList<>();
    for (Comment comment : read.comments()) {
      Term position = StreamPositionBuiltins.term(withoutBytes(comment.start()));
      pairs.add(Compound.of(Functor.PAIR, position, Str.of(comment.text())));
    }
    return Lists.of(pairs);
  }

  private static Position withoutBytes(Place place) {
    return new Position(place.offset(), place.line(), place.column(), 0);
  }

  /** Text that is not in a stream has no bytes to count. */
  private Position positionOf(ReadTerm read) {
    return starts == null ? withoutBytes(read.start()) : starts.of(read);
  }

  /** Raises or reports a syntax error, and tells whether to read the next term instead. */
  boolean goesOnAfter(PrologError error) {
    if (onError.equals("error")) {
      throw error;
    } else if (!onError.equals("quiet")) {
      Messages.error(Session.of(machine), error);
    }
    return onError.equals("dec10");
  }

  boolean answer(ReadTerm read, Term term) {
    if (!parsesQuotations(read)) {
      return false;
    }
    List<Term> asked = new ArrayList<>(List.of(term));
    List<Term> given = new ArrayList<>(List.of(read.term()));
    if (cycles && read.term() instanceof Compound factored && factored.is(Functor.of("@", 2))) {
      given.set(0, factored.arg(0));
      for (Term item : Lists.items(factored.arg(1))) {
        if (!(item instanceof Compound equation && equation.is(Functor.EQUALS))) {
          throw Errors.type("substitution", item);
        }
        asked.add(equation.arg(0));
        given.add(equation.arg(1));
      }
    }
    for (Compound option : outputs) {
      Term value =
          switch (option.name().text()) {
            case "variables" -> Lists.of(Traversal.variables(read.term()));
            case "variable_names" -> read.bindings();
            case "singletons" -> read.bindings(read.singletons());
            case "subterm_positions" -> SubtermPositions.of(read);
            case "comments" -> comments(read);
            case "quasi_quotations" -> quotations(read);
            case "term_position" -> StreamPositionBuiltins.term(positionOf(read));
            default -> option.arg(0);
          };
      asked.add(option.arg(0));
      given.add(value);
    }
    return machine.unify(Lists.of(asked), Lists.of(given));
  }
}
