package dev.hornbeam.builtin.text;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.syntax.FloatText;
import dev.hornbeam.syntax.NumberSyntax;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;

/** Converting between numbers and their text. */
@Needs({})
public final class NumberTextBuiltins {
  private NumberTextBuiltins() {}

  /** `Characters` spell `Number`. They may start with layout; any other text is a syntax error. */
  @Deterministic("number_chars(?Number, ?Characters)")
  public static boolean numberChars(Machine machine, Term number, Term characters) {
    return spelled(machine, number, TextForm.CHARACTERS, characters);
  }

  /** As `number_chars/2`, with a list of codes. */
  @Deterministic("number_codes(?Number, ?Codes)")
  public static boolean numberCodes(Machine machine, Term number, Term codes) {
    return spelled(machine, number, TextForm.CODES, codes);
  }

  /** `Atom` is the text of `Number`. Fails if it is not that of a number. */
  @Deterministic("atom_number(?Atom, ?Number)")
  public static boolean atomNumber(Machine machine, Term atom, Term number) {
    if (atom instanceof Text text) {
      return reads(machine, text, number);
    }
    Require.variableOrAtom(atom);
    return machine.unify(atom, Atom.of(written(machine, number)));
  }

  /** `String` is the text of `Number`. Fails if it is not that of a number. */
  @Deterministic("number_string(?Number, ?String)")
  public static boolean numberString(Machine machine, Term number, Term string) {
    return string instanceof Var
        ? machine.unify(string, Str.of(written(machine, number)))
        : reads(machine, Require.text(string), number);
  }

  /** `Codes` spell `Atomic`. They give a number if they are the text of one, else an atom. */
  @Deterministic("name(?Atomic, ?Codes)")
  public static boolean name(Machine machine, Term atomic, Term codes) {
    if (!(atomic instanceof Var)) {
      return TextForm.CODES.spell(machine, Require.atomicText(atomic).text(), codes);
    }
    Text text = TextForm.CODES.requireListed(codes, Dialect.DEFAULT);
    Num number = NumberSyntax.tryParse(text.text(), machine.dialect());
    return machine.unify(atomic, number != null ? number : Atom.of(text.text()));
  }

  private static boolean spelled(Machine machine, Term number, TextForm form, Term list) {
    Dialect dialect = machine.dialect();
    if (!(number instanceof Var)) {
      Require.number(number);
    }
    Text text =
        number instanceof Var ? form.requireListed(list, dialect) : form.listed(list, dialect);
    return text == null
        ? machine.unify(list, form.term(machine, written(machine, number)))
        : machine.unify(number, NumberSyntax.parse(text.text(), dialect));
  }

  private static String written(Machine machine, Term number) {
    return Require.number(number) instanceof Real real
        ? FloatText.of(real.value, machine.dialect())
        : number.toString();
  }

  private static boolean reads(Machine machine, Text text, Term number) {
    Num value = NumberSyntax.tryParse(text.text(), machine.dialect());
    return value != null && machine.unify(number, value);
  }
}
