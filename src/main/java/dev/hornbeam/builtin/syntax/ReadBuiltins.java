package dev.hornbeam.builtin.syntax;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.stream.CharacterInputBuiltins;
import dev.hornbeam.builtin.stream.StreamPositionBuiltins;
import dev.hornbeam.builtin.stream.StreamSelectionBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Position;
import dev.hornbeam.load.Loader;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.UnsupportedOptions;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.syntax.SyntaxError;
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
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reading terms from streams and from text (ISO/IEC 13211-1, 8.14.1). */
@Needs({})
public final class ReadBuiltins {
  private static final Set<String> STANDARD_OPTIONS =
      Set.of("variables", "variable_names", "singletons");
  private static final Set<String> SWITCHES =
      Set.of("character_escapes", "var_prefix", "cycles", "dotlists", "backquoted_string");

  private ReadBuiltins() {}

  /** `Term` is the next term of the current input, or `end_of_file`. */
  @Deterministic("read(?Term)")
  public static boolean read(Machine machine, Term term) {
    return readTerm(machine, StreamSelectionBuiltins.input(machine), term, Atom.NIL);
  }

  /** As `read/1`, from `Stream`. */
  @Deterministic("read(+Stream, ?Term)")
  public static boolean read(Machine machine, Term stream, Term term) {
    return readTerm(machine, stream, term, Atom.NIL);
  }

  /**
   * Reads a term with the options `variables`, `variable_names` and `singletons`, and by default
   * also `module`, `double_quotes`, `back_quotes`, `character_escapes`, `var_prefix`, `cycles`,
   * `term_position` and `syntax_errors`, which is `error`, `fail`, `quiet` or `dec10`.
   */
  @Deterministic("read_term(?Term, +Options)")
  public static boolean readTerm(Machine machine, Term term, Term options) {
    return readTerm(machine, StreamSelectionBuiltins.input(machine), term, options);
  }

  /** As `read_term/2`, from `Stream`. */
  @Deterministic("read_term(+Stream, ?Term, +Options)")
  public static boolean readTerm(Machine machine, Term stream, Term term, Term options) {
    Require.bound(stream);
    Request request = new Request(machine, options);
    Input input = CharacterInputBuiltins.input(machine, stream);
    while (true) {
      try {
        return request.answer(request.readFrom(input), term);
      } catch (SyntaxError error) {
        Atom file = input.fileName();
        if (!request.goesOnAfter(
            file == null ? error.located("stream", input) : error.located("file", file))) {
          return false;
        }
      }
    }
  }

  /** As `read_term/2`, from `Text`, which needs no full stop. */
  @Deterministic("read_term_from_atom(+Text, ?Term, +Options)")
  public static boolean readTermFromAtom(Machine machine, Term text, Term term, Term options) {
    Request request = new Request(machine, options);
    Text source = Require.text(text);
    try {
      return request.answer(
          request.read(TermReader.ofText(source.text(), request.syntax, machine)), term);
    } catch (SyntaxError error) {
      request.goesOnAfter(
          error.withContext(Compound.of("string", Str.of(source.text()), Int.of(error.column()))));
      return false;
    }
  }

  /** `Term` is what `Atom` reads as, and `Bindings` is its list of `Name = Variable`. */
  @Deterministic("atom_to_term(+Atom, ?Term, -Bindings)")
  public static boolean atomToTerm(Machine machine, Term atom, Term term, Term bindings) {
    return readTermFromAtom(machine, atom, term, Lists.of(Compound.of("variable_names", bindings)));
  }

  /** `Atom` reads as `Term`. If `Atom` is unbound, `Term` is written with quotes. */
  @Deterministic("term_to_atom(?Term, ?Atom)")
  public static boolean termToAtom(Machine machine, Term term, Term atom) {
    return atom instanceof Var
        ? machine.unify(atom, Atom.of(quoted(machine, term, Atom.NIL)))
        : readTermFromAtom(machine, atom, term, Atom.NIL);
  }

  /** As `term_to_atom/2`, for a string. */
  @Deterministic("term_string(?Term, ?String)")
  public static boolean termString(Machine machine, Term term, Term string) {
    return termString(machine, term, string, Atom.NIL);
  }

  /** As `term_string/2`, with the options of `read_term/2` or `write_term/2`. */
  @Deterministic("term_string(?Term, ?String, +Options)")
  public static boolean termString(Machine machine, Term term, Term string, Term options) {
    return string instanceof Var
        ? machine.unify(string, Str.of(quoted(machine, term, options)))
        : readTermFromAtom(machine, string, term, options);
  }

  private static String quoted(Machine machine, Term term, Term options) {
    Term defaults = Lists.of(List.of(Compound.of("quoted", Atom.TRUE)), options);
    return WriteBuiltins.text(machine, term, WriteOptionList.parse(machine, Atom.USER, defaults));
  }

  /** The options of one read. */
  private static final class Request {
    private final Machine machine;
    private final List<Compound> outputs = new ArrayList<>();
    private Syntax syntax;
    private String onError = "error";
    private @Nullable Atom doubleQuotes;
    private @Nullable Atom backQuotes;
    private boolean escapes = true;
    private boolean variablePrefix;
    private boolean cycles;
    private boolean wantsPosition;
    private @Nullable TermStarts starts;

    Request(Machine machine, Term options) {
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
              backQuotes == null ? syntax.backQuotes() : backQuotes);
    }

    private void accept(Compound option) {
      Term value = option.arg(0);
      switch (option.name().text()) {
        case "module" -> syntax = Session.of(machine).syntax(Require.atom(value));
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
        case "subterm_positions", "comments" -> {
          unsupported(option);
          outputs.add(option);
        }
        case "syntax_errors" -> onError = Require.atom(value).text();
        default -> {
          wantsPosition |= option.name().text().equals("term_position");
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

    ReadTerm readFrom(Input input) {
      starts = wantsPosition ? new TermStarts(input) : null;
      return read(Loader.reader(Session.of(machine), starts == null ? input : starts, syntax));
    }

    ReadTerm read(TermReader reader) {
      if (!escapes) {
        reader.ignoreEscapes();
      }
      if (variablePrefix) {
        reader.requireVariablePrefix();
      }
      return reader.read();
    }

    /** Text that is not in a stream has only lines and columns. */
    private Position positionOf(ReadTerm read) {
      return starts == null ? new Position(0, read.line(), read.column(), 0) : starts.of(read);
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
              case "comments", "quasi_quotations" -> Atom.NIL;
              case "term_position" -> StreamPositionBuiltins.term(positionOf(read));
              default -> option.arg(0);
            };
        asked.add(option.arg(0));
        given.add(value);
      }
      return machine.unify(Lists.of(asked), Lists.of(given));
    }
  }
}
