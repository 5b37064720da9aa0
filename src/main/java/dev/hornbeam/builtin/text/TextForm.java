package dev.hornbeam.builtin.text;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.Spelling;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import org.jspecify.annotations.Nullable;

/** The four kinds of term in which a builtin can give text. */
enum TextForm {
  ATOM,
  STRING,
  CODES,
  CHARACTERS;

  /** The memory for a character of a list. */
  private static final long CELL_BYTES = 24;

  /** The form of a dereferenced term that is text. Numbers count as atoms, and [] as codes. */
  static TextForm of(Term text) {
    if (text instanceof Cons cell) {
      return cell.head.deref() instanceof Atom ? CHARACTERS : CODES;
    }
    if (text == Atom.NIL) {
      return CODES;
    }
    return text instanceof Str ? STRING : ATOM;
  }

  /** The text in this form. */
  Term term(Machine machine, String text) {
    if (this == ATOM) {
      return text.length() == 1 ? Atom.ofCharacter(text.charAt(0)) : Atom.of(text);
    }
    if (this == STRING) {
      return Str.of(text);
    }
    machine.reserve(text.length() * CELL_BYTES);
    return this == CODES ? Spelling.codes(text, Atom.NIL) : Spelling.characters(text, Atom.NIL);
  }

  /** Binds a variable to the text in this form, or compares it with an atomic term of any kind. */
  boolean give(Machine machine, String text, Term result) {
    Text known = Spelling.ofAtomic(result);
    return known != null ? known.text().equals(text) : machine.unify(result, term(machine, text));
  }

  /**
   * The text of a list in this form, or null if there are variables in it. ISO takes only this
   * form; the default dialect takes either kind of list, or a string.
   */
  @Nullable Text listed(Term list, Dialect dialect) {
    if (list instanceof Var) {
      return null;
    }
    if (dialect == Dialect.ISO) {
      requireItems(list);
    }
    Text text = list instanceof Str string ? string : Spelling.ofList(list);
    if (text == null && Traversal.isGround(list)) {
      throw Spelling.listError(list);
    }
    return text;
  }

  /** As {@link #listed}, for a list that must be complete. */
  Text requireListed(Term list, Dialect dialect) {
    Text text = listed(list, dialect);
    if (text == null) {
      throw Spelling.listError(list);
    }
    return text;
  }

  /** Unifies a list in this form with the text. */
  boolean spell(Machine machine, String text, Term list) {
    Text known = listed(list, machine.dialect());
    return known != null ? known.text().equals(text) : machine.unify(list, term(machine, text));
  }

  private void requireItems(Term list) {
    Lists.requirePartial(list);
    for (Term rest = list; rest instanceof Cons cell; rest = cell.tail.deref()) {
      Term item = cell.head.deref();
      if (item instanceof Var) {
        continue;
      }
      if (this == CODES) {
        Require.characterCode(item);
      } else {
        Require.character(item);
      }
    }
  }
}
