package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * Something that can be called. Each method returns a {@link Status}, and takes the number of calls
 * that may still nest on the Java stack. Compiled code and builtins also take their arguments as
 * Java parameters, by the method for their arity.
 */
public abstract class Procedure extends Resumption {
  /** The greatest arity that has a method of its own. */
  public static final int MAX_DIRECT_ARITY = 10;

  /** The predicate that this runs, if it is known. */
  public @Nullable Functor name;

  private final Site postponed =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return Procedure.this.resume(machine, frame, depth);
        }

        @Override
        protected @Nullable Functor callee() {
          return name;
        }
      };

  protected Procedure() {}

  /** Makes a call. The callee may keep the array, and change it. */
  public abstract int call(Machine machine, Term[] arguments, int depth);

  /** Whether this is some code, or stands in for it and passes it the calls that it cannot make. */
  public boolean leadsTo(Procedure code, Machine machine) {
    return this == code;
  }

  /** Unwinds the Java stack, and then makes this call from the trampoline. */
  public final int postpone(Machine machine, Term[] arguments) {
    return machine.suspend(frameFor(arguments));
  }

  /** The frame that makes this call. */
  public final Frame frameFor(Term[] arguments) {
    return Frame.of(postponed, 0, arguments);
  }

  /** Makes the call that a frame holds the arguments of. */
  @Override
  public int resume(Machine machine, Frame frame, int depth) {
    return call(machine, frame.values(), depth);
  }

  public int call0(Machine machine, int depth) {
    return call(machine, new Term[] {}, depth);
  }

  public int call1(Machine machine, Term a, int depth) {
    return call(machine, new Term[] {a}, depth);
  }

  public int call2(Machine machine, Term a, Term b, int depth) {
    return call(machine, new Term[] {a, b}, depth);
  }

  public int call3(Machine machine, Term a, Term b, Term c, int depth) {
    return call(machine, new Term[] {a, b, c}, depth);
  }

  public int call4(Machine machine, Term a, Term b, Term c, Term d, int depth) {
    return call(machine, new Term[] {a, b, c, d}, depth);
  }

  public int call5(Machine machine, Term a, Term b, Term c, Term d, Term e, int depth) {
    return call(machine, new Term[] {a, b, c, d, e}, depth);
  }

  public int call6(Machine machine, Term a, Term b, Term c, Term d, Term e, Term f, int depth) {
    return call(machine, new Term[] {a, b, c, d, e, f}, depth);
  }

  public int call7(
      Machine machine, Term a, Term b, Term c, Term d, Term e, Term f, Term g, int depth) {
    return call(machine, new Term[] {a, b, c, d, e, f, g}, depth);
  }

  public int call8(
      Machine machine, Term a, Term b, Term c, Term d, Term e, Term f, Term g, Term h, int depth) {
    return call(machine, new Term[] {a, b, c, d, e, f, g, h}, depth);
  }

  public int call9(
      Machine machine,
      Term a,
      Term b,
      Term c,
      Term d,
      Term e,
      Term f,
      Term g,
      Term h,
      Term i,
      int depth) {
    return call(machine, new Term[] {a, b, c, d, e, f, g, h, i}, depth);
  }

  public int call10(
      Machine machine,
      Term a,
      Term b,
      Term c,
      Term d,
      Term e,
      Term f,
      Term g,
      Term h,
      Term i,
      Term j,
      int depth) {
    return call(machine, new Term[] {a, b, c, d, e, f, g, h, i, j}, depth);
  }
}
