package dev.hornbeam.builtin.text;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Surrogates;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.List;

/**
 * Measuring, joining, splitting and spelling atoms. Outside ISO mode, a string or a number will do
 * wherever an atom is read.
 */
@Needs({})
public final class AtomBuiltins {
  private AtomBuiltins() {}

  /** `Length` is the number of characters in `Atom`. */
  @Deterministic("atom_length(+Atom, ?Length)")
  public static boolean atomLength(Machine machine, Term atom, Term length) {
    boolean isStrict = machine.dialect() == Dialect.ISO;
    Text text = isStrict || atom instanceof Atom ? Require.atom(atom) : Require.text(atom);
    if (isStrict) {
      Require.variableOrNatural(length);
    } else {
      Require.variableOrInteger(length);
    }
    return machine.unify(length, Int.of(text.length()));
  }

  /** `Characters` lists the characters of `Atom`, each as an atom. */
  @Deterministic("atom_chars(?Atom, ?Characters)")
  public static boolean atomChars(Machine machine, Term atom, Term characters) {
    return spelled(machine, atom, TextForm.CHARACTERS, characters);
  }

  /** `Codes` lists the codes of the characters of `Atom`. */
  @Deterministic("atom_codes(?Atom, ?Codes)")
  public static boolean atomCodes(Machine machine, Term atom, Term codes) {
    return spelled(machine, atom, TextForm.CODES, codes);
  }

  /** `Code` is the Unicode code point of `Character`. */
  @Deterministic("char_code(?Character, ?Code)")
  public static boolean charCode(Machine machine, Term character, Term code) {
    if (character instanceof Var) {
      int given = Require.characterCode(code);
      if (Surrogates.isHalf(given)) {
        throw machine.dialect() == Dialect.ISO
            ? Errors.representation("character_code")
            : Errors.type("character_code", code);
      }
      return machine.unify(character, Atom.ofCharacter(given));
    }
    int value = Require.character(character);
    return code instanceof Var
        ? machine.unify(code, Int.of(value))
        : Require.characterCode(code) == value;
  }

  /** `Whole` is `Front` followed by `Back`. If only `Whole` is known, it gives each split. */
  @Backtracking("atom_concat(?Front, ?Back, ?Whole)")
  public static Solutions atomConcat(Machine machine, Term front, Term back, Term whole) {
    if (machine.dialect() == Dialect.ISO) {
      Require.variableOrAtom(front);
      Require.variableOrAtom(back);
      Require.variableOrAtom(whole);
    }
    return Concatenation.ofAtomics(machine, TextForm.ATOM, front, back, whole);
  }

  /** `Part` is `Length` characters of `Atom`, with `Before` before it and `After` after it. */
  @Backtracking("sub_atom(+Atom, ?Before, ?Length, ?After, ?Part)")
  public static Solutions subAtom(
      Machine machine, Term atom, Term before, Term length, Term after, Term part) {
    Text whole = Require.atomText(atom, machine.dialect());
    Term wanted = part instanceof Var ? part : Require.atomText(part, machine.dialect());
    return new Slicing(TextForm.ATOM, whole, before, length, after, wanted);
  }

  /** `Part` first occurs in `Atom` after `Start` characters, whatever the case of either. */
  @Deterministic("sub_atom_icasechk(+Atom, ?Start, +Part)")
  public static boolean subAtomIgnoringCase(Machine machine, Term atom, Term start, Term part) {
    Text whole = Str.of(LetterCase.lower(Require.atomicText(atom).text()));
    Text wanted = Str.of(LetterCase.lower(Require.atomicText(part).text()));
    Solutions places =
        new Slicing(TextForm.ATOM, whole, start, machine.newVar(), machine.newVar(), wanted);
    return places.hasNext() && places.tryNext(machine);
  }

  /** `Atom` starts with `Prefix`. */
  @Deterministic("atom_prefix(+Atom, +Prefix)")
  public static boolean atomPrefix(Machine machine, Term atom, Term prefix) {
    return Require.atomicText(atom).text().startsWith(Require.atomicText(prefix).text());
  }

  /** `Atom` is the atomic `Parts` run together. */
  @Deterministic("atomic_list_concat(+Parts, ?Atom)")
  public static boolean atomicListConcat(Machine machine, Term parts, Term atom) {
    return machine.unify(atom, Atom.of(Concatenation.joined(machine, parts, "")));
  }

  /** `Atom` is the `Parts` with `Separator` between them. If they are unknown, it is split. */
  @Deterministic("atomic_list_concat(?Parts, +Separator, ?Atom)")
  public static boolean atomicListConcatWith(
      Machine machine, Term parts, Term separator, Term atom) {
    String between = Concatenation.part(separator);
    if (atom instanceof Var || Traversal.isGround(parts)) {
      return machine.unify(atom, Atom.of(Concatenation.joined(machine, parts, between)));
    }
    if (between.isEmpty()) {
      throw Errors.domain("non_empty_atom", separator);
    }
    return machine.unify(parts, split(Require.atomicText(atom).text(), between));
  }

  /** `Upper` is `Text` in capitals, as an atom. */
  @Deterministic("upcase_atom(+Text, ?Upper)")
  public static boolean upcaseAtom(Machine machine, Term text, Term upper) {
    return TextForm.ATOM.give(machine, LetterCase.upper(Require.atomicText(text).text()), upper);
  }

  /** `Lower` is `Text` in small letters, as an atom. */
  @Deterministic("downcase_atom(+Text, ?Lower)")
  public static boolean downcaseAtom(Machine machine, Term text, Term lower) {
    return TextForm.ATOM.give(machine, LetterCase.lower(Require.atomicText(text).text()), lower);
  }

  private static boolean spelled(Machine machine, Term atom, TextForm form, Term list) {
    Dialect dialect = machine.dialect();
    return atom instanceof Var
        ? machine.unify(atom, Atom.of(form.requireListed(list, dialect).text()))
        : form.spell(machine, Require.atomText(atom, dialect).text(), list);
  }

  private static Term split(String text, String separator) {
    List<Term> parts = new ArrayList<>();
    int start = 0;
    for (int end = TextSearch.indexOf(text, separator, 0);
        end >= 0;
        end = TextSearch.indexOf(text, separator, start)) {
      parts.add(Atom.of(text.substring(start, end)));
      start = end + separator.length();
    }
    parts.add(Atom.of(text.substring(start)));
    return Lists.of(parts);
  }
}
