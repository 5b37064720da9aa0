package dev.hornbeam.builtin.text;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.Spelling;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Surrogates;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import dev.hornbeam.term.Var;

/** The relation between two texts and their concatenation. As solutions, each way to split one. */
final class Concatenation implements Solutions {
  private final TextForm form;
  private final Term front;
  private final Term back;
  private final Text whole;
  private int position;

  private Concatenation(TextForm form, Term front, Term back, Text whole) {
    this.form = form;
    this.front = front;
    this.back = back;
    this.whole = whole;
  }

  /** Solves for those arguments that are variables. Each of the others is a {@link Text}. */
  static Solutions solve(Machine machine, TextForm form, Term front, Term back, Term whole) {
    if (front instanceof Text a && back instanceof Text b) {
      machine.reserve((long) a.length() + b.length());
      return Solutions.of(form.give(machine, Surrogates.concat(a.text(), b.text()), whole));
    }
    if (!(whole instanceof Text all)) {
      throw Errors.instantiation();
    }
    if (front instanceof Text prefix) {
      return Solutions.of(
          all.text().startsWith(prefix.text())
              && form.give(machine, all.slice(prefix.length(), all.length()), back));
    }
    if (back instanceof Text suffix) {
      return Solutions.of(
          all.text().endsWith(suffix.text())
              && form.give(machine, all.slice(0, all.length() - suffix.length()), front));
    }
    return new Concatenation(form, front, back, all);
  }

  /** As {@link #solve}, for arguments that are variables or atomic. */
  static Solutions ofAtomics(Machine machine, TextForm form, Term front, Term back, Term whole) {
    return solve(machine, form, argument(front), argument(back), argument(whole));
  }

  /** The text of a list of atomic terms, with a separator between them. */
  static String joined(Machine machine, Term list, String separator) {
    Term[] items = Lists.toArray(list);
    String[] parts = new String[items.length];
    long length = 0;
    for (int i = 0; i < items.length; i++) {
      parts[i] = part(items[i]);
      length += (long) parts[i].length() + separator.length();
    }
    machine.reserve(length);
    return String.join(separator, parts);
  }

  /** The text of an atomic term that is to be joined to others. */
  static String part(Term term) {
    if (term instanceof Int) {
      return term.toString();
    }
    Text text = Spelling.ofAtomic(term);
    if (text == null) {
      throw Errors.expected("text", term);
    }
    return text.text();
  }

  private static Term argument(Term term) {
    return term instanceof Var ? term : Require.atomicText(term);
  }

  @Override
  public boolean hasNext() {
    return position <= whole.length();
  }

  @Override
  public boolean tryNext(Machine machine) {
    int split = position++;
    return machine.unify(front, form.term(machine, whole.slice(0, split)))
        && machine.unify(back, form.term(machine, whole.slice(split, whole.length())));
  }
}
