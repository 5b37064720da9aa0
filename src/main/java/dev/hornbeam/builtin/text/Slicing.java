package dev.hornbeam.builtin.text;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;

/**
 * One call to {@code sub_atom/5} or {@code sub_string/5}. Only positions that agree with the known
 * arguments are tried, and the next one is found ahead, so the last leaves no choice point.
 */
final class Slicing implements Solutions {
  private final TextForm form;
  private final Text whole;
  private final Term before;
  private final Term length;
  private final Term after;
  private final Term part;

  /** The length of every answer, or {@link Require#UNBOUND}. */
  private final int fixedLength;

  /** Where every answer ends, or {@link Require#UNBOUND}. */
  private final int fixedEnd;

  private int start;
  private int lastStart;
  private int end;

  /** {@code part} is a variable or a {@link Text}. */
  Slicing(TextForm form, Text whole, Term before, Term length, Term after, Term part) {
    this.form = form;
    this.whole = whole;
    this.before = before;
    this.length = length;
    this.after = after;
    this.part = part;
    int skipped = count(before);
    int size = count(length);
    int left = count(after);
    fixedLength = part instanceof Text wanted ? wanted.length() : size;
    fixedEnd = left == Require.UNBOUND ? left : Math.max(0, whole.length() - left);
    lastStart = (left == Require.UNBOUND ? whole.length() : fixedEnd) - Math.max(0, fixedLength);
    if (fixedLength != Require.UNBOUND && left != Require.UNBOUND) {
      start = Math.max(0, lastStart);
    }
    if (skipped != Require.UNBOUND) {
      start = Math.max(start, skipped);
      lastStart = Math.min(lastStart, skipped);
    }
    settle();
  }

  @Override
  public boolean hasNext() {
    return start <= lastStart;
  }

  @Override
  public boolean tryNext(Machine machine) {
    int from = start;
    int to = end;
    if (fixedLength == Require.UNBOUND && fixedEnd == Require.UNBOUND && end < whole.length()) {
      end++;
    } else {
      start++;
      settle();
    }
    return machine.unify(before, Int.of(from))
        && machine.unify(length, Int.of((long) to - from))
        && machine.unify(after, Int.of((long) whole.length() - to))
        && (part instanceof Text || machine.unify(part, form.term(machine, whole.slice(from, to))));
  }

  /** Moves to the first answer that starts at {@link #start} or later. */
  private void settle() {
    if (hasNext() && part instanceof Text wanted) {
      start = occurrence(wanted.text());
    }
    end = fixedLength != Require.UNBOUND ? start + fixedLength : Math.max(start, fixedEnd);
  }

  private int occurrence(String wanted) {
    String text = whole.text();
    int from = whole.offsetOf(start);
    if (start == lastStart) {
      return text.startsWith(wanted, from) ? start : lastStart + 1;
    }
    int found = TextSearch.indexOf(text, wanted, from);
    return found < 0 ? lastStart + 1 : start + text.codePointCount(from, found);
  }

  /** All counts that are too large for the text are alike. */
  private int count(Term term) {
    return (int) Math.min(Require.variableOrNatural(term), whole.length() + 1L);
  }
}
