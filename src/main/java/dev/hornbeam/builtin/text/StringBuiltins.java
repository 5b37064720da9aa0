package dev.hornbeam.builtin.text;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;

/** Strings, and text of any kind: an atom, a string, a number, or a list of codes or characters. */
@Needs({})
public final class StringBuiltins {
  private StringBuiltins() {}

  /** `Length` is the number of characters in `Text`. */
  @Deterministic("string_length(+Text, ?Length)")
  public static boolean stringLength(Machine machine, Term text, Term length) {
    int characters = Require.text(text).length();
    Require.variableOrInteger(length);
    return machine.unify(length, Int.of(characters));
  }

  /** The same as `string_length/2`. */
  @Deterministic("text_length(+Text, ?Length)")
  public static boolean textLength(Machine machine, Term text, Term length) {
    return stringLength(machine, text, length);
  }

  /** `Characters` lists the characters of `String`, each as an atom. */
  @Deterministic("string_chars(?String, ?Characters)")
  public static boolean stringChars(Machine machine, Term string, Term characters) {
    return spelled(machine, string, TextForm.CHARACTERS, characters);
  }

  /** `Codes` lists the codes of the characters of `String`. */
  @Deterministic("string_codes(?String, ?Codes)")
  public static boolean stringCodes(Machine machine, Term string, Term codes) {
    return spelled(machine, string, TextForm.CODES, codes);
  }

  /** `Atom` and `String` have the same text. */
  @Deterministic("atom_string(?Atom, ?String)")
  public static boolean atomString(Machine machine, Term atom, Term string) {
    return atom instanceof Var
        ? machine.unify(atom, Atom.of(Require.text(string).text()))
        : TextForm.STRING.give(machine, Require.text(atom).text(), string);
  }

  /** As `atom_string/2`, with the arguments the other way round. */
  @Deterministic("string_to_atom(?String, ?Atom)")
  public static boolean stringToAtom(Machine machine, Term string, Term atom) {
    return atomString(machine, atom, string);
  }

  /** `String` has the characters of `Text`. */
  @Deterministic("text_to_string(+Text, ?String)")
  public static boolean textToString(Machine machine, Term text, Term string) {
    if (text instanceof Num) {
      throw Errors.type("text", text);
    }
    return machine.unify(string, Str.of(Require.text(text).text()));
  }

  /** `Code` is that of character number `Index` of `Text`, from 1. Fails if there is none. */
  @Deterministic("string_code(+Index, +Text, ?Code)")
  public static boolean stringCode(Machine machine, Term index, Term text, Term code) {
    long position = Require.natural(index) - 1;
    Text whole = Require.text(text);
    return position >= 0
        && position < whole.length()
        && machine.unify(code, Int.of(whole.codeAt((int) position)));
  }

  /** As `string_code/3`, but an `Index` outside `Text` is a domain error. */
  @Deterministic("get_string_code(+Index, +Text, ?Code)")
  public static boolean getStringCode(Machine machine, Term index, Term text, Term code) {
    long position = Require.integer(index);
    Text whole = Require.text(text);
    if (position < 1 || position > whole.length()) {
      Term range = Compound.of("range", Int.ONE, Int.of(whole.length()));
      throw PrologError.of(Compound.of("domain_error", range, index));
    }
    return stringCode(machine, index, whole, code);
  }

  /** As `atom_concat/3`, giving strings. */
  @Backtracking("string_concat(?Front, ?Back, ?Whole)")
  public static Solutions stringConcat(Machine machine, Term front, Term back, Term whole) {
    return Concatenation.ofAtomics(machine, TextForm.STRING, front, back, whole);
  }

  /**
   * As `atom_concat/3`, for text of any kind. It gives strings if an argument is one, else lists if
   * an argument is one, else atoms.
   */
  @Backtracking("text_concat(?Front, ?Back, ?Whole)")
  public static Solutions textConcat(Machine machine, Term front, Term back, Term whole) {
    TextForm form = TextForm.ATOM;
    for (Term argument : List.of(front, back, whole)) {
      if (form == TextForm.ATOM || argument instanceof Str) {
        form = TextForm.of(argument);
      }
    }
    return Concatenation.solve(machine, form, anyText(front), anyText(back), anyText(whole));
  }

  /** As `sub_atom/5`, giving a string. */
  @Backtracking("sub_string(+String, ?Before, ?Length, ?After, ?Part)")
  public static Solutions subString(
      Machine machine, Term string, Term before, Term length, Term after, Term part) {
    return new Slicing(TextForm.STRING, Require.text(string), before, length, after, anyText(part));
  }

  /** `String` is the atomic `Parts` run together. */
  @Deterministic("atomics_to_string(+Parts, ?String)")
  public static boolean atomicsToString(Machine machine, Term parts, Term string) {
    return atomicsToStringWith(machine, parts, Atom.EMPTY, string);
  }

  /** `String` is the atomic `Parts` with `Separator` between them. */
  @Deterministic("atomics_to_string(+Parts, +Separator, ?String)")
  public static boolean atomicsToStringWith(
      Machine machine, Term parts, Term separator, Term string) {
    String text = Concatenation.joined(machine, parts, Concatenation.part(separator));
    return machine.unify(string, Str.of(text));
  }

  /**
   * `Fields` are the strings between the characters of `Separators` in `Text`, each without the
   * characters of `Padding` at its ends. So separators that are also padding act as one.
   */
  @Deterministic("split_string(+Text, +Separators, +Padding, ?Fields)")
  public static boolean splitString(
      Machine machine, Term text, Term separators, Term padding, Term fields) {
    Text whole = Require.text(text);
    String ends = Require.text(separators).text();
    String pad = Require.text(padding).text();
    int last = trimmedEnd(whole, 0, whole.length(), pad);
    List<Term> found = new ArrayList<>();
    for (int start = 0, end; start <= last; start = end + 1) {
      start = skip(whole, start, last, pad, true);
      end = skip(whole, start, last, ends, false);
      found.add(Str.of(whole.slice(start, trimmedEnd(whole, start, end, pad))));
    }
    return machine.unify(fields, Lists.of(found));
  }

  /** `Upper` is `Text` in capitals, as a string. */
  @Deterministic("string_upper(+Text, ?Upper)")
  public static boolean stringUpper(Machine machine, Term text, Term upper) {
    return TextForm.STRING.give(machine, LetterCase.upper(Require.text(text).text()), upper);
  }

  /** `Lower` is `Text` in small letters, as a string. */
  @Deterministic("string_lower(+Text, ?Lower)")
  public static boolean stringLower(Machine machine, Term text, Term lower) {
    return TextForm.STRING.give(machine, LetterCase.lower(Require.text(text).text()), lower);
  }

  private static boolean spelled(Machine machine, Term string, TextForm form, Term list) {
    return string instanceof Var
        ? machine.unify(string, Str.of(form.requireListed(list, Dialect.DEFAULT).text()))
        : form.spell(machine, Require.text(string).text(), list);
  }

  private static Term anyText(Term term) {
    return term instanceof Var ? term : Require.text(term);
  }

  /** Passes over characters for as long as they are, or are not, in the set. */
  private static int skip(Text text, int start, int end, String set, boolean whileInSet) {
    int position = start;
    while (position < end && TextSearch.isIn(set, text.codeAt(position)) == whileInSet) {
      position++;
    }
    return position;
  }

  private static int trimmedEnd(Text text, int start, int end, String padding) {
    int position = end;
    while (position > start && TextSearch.isIn(padding, text.codeAt(position - 1))) {
      position--;
    }
    return position;
  }
}
