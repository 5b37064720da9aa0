package dev.hornbeam.load;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;

/** The {@code :- if} directives that are open in one file. */
final class Conditionals {
  private static final Functor IF = Functor.of("if", 1);
  private static final Functor ELIF = Functor.of("elif", 1);
  private static final Atom ELSE = Atom.of("else");
  private static final Atom ENDIF = Atom.of("endif");

  private enum State {
    TAKING,
    SEEKING,
    DONE
  }

  private record Branch(State state, int line) {}

  private final Deque<Branch> open = new ArrayDeque<>();

  boolean isSkipping() {
    return !open.isEmpty() && open.element().state() != State.TAKING;
  }

  /** The line of the innermost {@code :- if} without an {@code :- endif}, or 0. */
  int unclosedLine() {
    return open.isEmpty() ? 0 : open.element().line();
  }

  /** Acts on a directive if it is one of ours, and tells whether it was. */
  boolean accept(Term directive, Loader loader) {
    if (directive.is(IF)) {
      open.push(new Branch(isSkipping() ? State.DONE : test(directive, loader), loader.line()));
      return true;
    } else if (!directive.is(ELIF) && directive != ELSE && directive != ENDIF) {
      return false;
    } else if (open.isEmpty()) {
      throw Errors.existence("directive", IF.indicator()).because("there is no :- if before this");
    }
    Branch branch = open.pop();
    if (directive != ENDIF) {
      open.push(
          new Branch(
              branch.state() == State.SEEKING ? test(directive, loader) : State.DONE,
              branch.line()));
    }
    return true;
  }

  private static State test(Term directive, Loader loader) {
    return !(directive instanceof Compound condition) || loader.holds(condition.arg(0))
        ? State.TAKING
        : State.SEEKING;
  }
}
