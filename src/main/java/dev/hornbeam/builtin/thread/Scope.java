package dev.hornbeam.builtin.thread;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Undo;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Term;

/**
 * Something that lasts while a goal runs, such as the hold on a mutex. It is an entry on the trail,
 * so failure, an exception and an abort all end it, and no signal can come between that and its
 * start.
 */
class Scope extends Handle {
  private final Session session;
  private final Runnable ending;
  private boolean ended;

  Scope(Machine machine, Runnable ending) {
    this.session = Session.of(machine);
    this.ending = ending;
    machine.trail(
        new Undo() {
          @Override
          protected void undo() {
            end();
          }

          @Override
          protected boolean matters(long stamp) {
            return !ended;
          }
        });
  }

  /** The scope that a term is, which the running thread must have begun. */
  static Scope require(Machine machine, Term term) {
    if (term instanceof Scope scope && scope.session == Session.of(machine)) {
      return scope;
    }
    throw Errors.expected("scope", term);
  }

  final void end() {
    if (!ended) {
      ended = true;
      ending.run();
    }
  }

  @Override
  public final String kind() {
    return "scope";
  }
}
