package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives a Prolog program the list of its callers, read from its continuation. */
public final class Backtraces {
  /**
   * The site of the frame that lists the callers. The frame holds the term to unify with the list.
   * A frame is needed because the continuation is complete only once the Java stack has unwound.
   */
  private static final Site LIST_CALLERS =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          List<Term> callers = new ArrayList<>();
          for (PrologError.Caller caller : Exceptions.backtrace(frame.next)) {
            Atom file = caller.file();
            callers.add(
                Compound.of(
                    "caller",
                    Qualified.term(caller.module(), caller.predicate().indicator()),
                    file == null ? Atom.NIL : file,
                    Int.of(caller.line())));
          }
          return Status.of(machine.unify(frame.value(0), Lists.of(callers)));
        }
      };

  private Backtraces() {}

  /** The clauses that a frame and its continuation go on with, innermost first. */
  public static List<PrologError.Caller> callers(Frame frame) {
    return Exceptions.backtrace(frame);
  }

  /** The predicate that a frame goes on with or calls, if it has a name. */
  public static @Nullable Functor running(Frame frame) {
    return OverflowCulprit.ownerOf(frame);
  }

  /** Unifies a term with a list of {@code caller(Module:Name/Arity, File, Line)}. */
  public static int unify(Machine machine, Term callers) {
    return machine.suspend(Frame.of(LIST_CALLERS, 0, callers));
  }
}
