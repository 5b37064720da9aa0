package dev.hornbeam.builtin.syntax;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.stream.CharacterInputBuiltins;
import dev.hornbeam.builtin.stream.StreamSelectionBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Input;
import dev.hornbeam.syntax.SyntaxError;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;
import java.util.List;

/** Reading terms from streams and from text (ISO/IEC 13211-1, 8.14.1). */
@Needs({})
public final class ReadBuiltins {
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
   * `term_position`, `subterm_positions`, `comments`, `quasi_quotations` and `syntax_errors`, which
   * is `error`, `fail`, `quiet` or `dec10`.
   */
  @Deterministic("read_term(?Term, +Options)")
  public static boolean readTerm(Machine machine, Term term, Term options) {
    return readTerm(machine, StreamSelectionBuiltins.input(machine), term, options);
  }

  /** As `read_term/2`, from `Stream`. */
  @Deterministic("read_term(+Stream, ?Term, +Options)")
  public static boolean readTerm(Machine machine, Term stream, Term term, Term options) {
    Require.bound(stream);
    ReadRequest request = new ReadRequest(machine, options);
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
    ReadRequest request = new ReadRequest(machine, options);
    Text source = Require.text(text);
    try {
      return request.answer(request.readFrom(source), term);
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
}
