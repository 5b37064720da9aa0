package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.AttributedVar;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Struct;
import dev.hornbeam.term.Struct1;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Struct3;
import dev.hornbeam.term.Struct4;
import dev.hornbeam.term.StructN;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.PairWalk;
import dev.hornbeam.term.walk.Traversal;
import org.jspecify.annotations.Nullable;

/**
 * The layer of a {@link Machine} that binds variables. It unifies terms, and queues the goals that
 * are woken by binding an attributed variable.
 */
public abstract class Bindings extends Trail {
  private static final Functor UNIFY_HOOK = Functor.of("attr_unify_hook", 2);

  /** Terms with more compounds than this go to the walk that is safe for any size and shape. */
  private static final int SMALL = 4096;

  /** So do terms that nest deeper than this, other than in their last arguments. */
  private static final int SHALLOW = 128;

  private static final int CLASH = -1;
  private static final int TOO_LARGE = -2;

  private @Nullable Unifier unifier;

  /**
   * Its argument lists the variables whose attributes have been set. If the argument is not a list,
   * nothing is logged.
   */
  private @Nullable Compound attributeLog;

  public boolean checksBindings;
  public OccursCheck occursCheck = OccursCheck.FALSE;

  /**
   * The woken goals, which must run before the program's next goal, as a list with the latest
   * first.
   */
  Term woken = Atom.NIL;

  Bindings() {}

  /**
   * Whether a binding may have to do more than store a value, because the session has attributed
   * variables or has had the occurs check on. Such a session runs its own variant of compiled code,
   * so that other programs pay nothing for either feature.
   */
  public final boolean checksBindings() {
    return checksBindings;
  }

  /** Binds an unbound variable, with no occurs check and no wake-up. */
  public final void assign(Var variable, Term value) {
    if (variable.born < newest) {
      push(variable);
    }
    variable.value = value;
  }

  /** Binds an unbound variable to a dereferenced term other than itself. */
  public final boolean bind(Var variable, Term value) {
    if (checksBindings) {
      return bindChecked(variable, value);
    }
    assign(variable, value);
    return true;
  }

  /** Unifies two terms. On failure, some bindings may stay until backtracking undoes them. */
  public final boolean unify(Term leftTerm, Term rightTerm) {
    Term left = leftTerm.deref();
    Term right = rightTerm.deref();
    if (left == right) {
      return true;
    }
    if (left instanceof Compound a && right instanceof Compound b) {
      return unifyCompounds(a, b);
    }
    return unifyLeaves(left, right);
  }

  private boolean unifyCompounds(Compound left, Compound right) {
    int outcome = unifySmall(left, right, SMALL, SHALLOW);
    return outcome >= 0 || (outcome == TOO_LARGE && unifiesLarge(left, right));
  }

  private boolean unifiesLarge(Term left, Term right) {
    unifier = unifier != null ? unifier : new Unifier();
    return unifier.unifies(left, right);
  }

  /** Returns what is left of a budget of compounds, {@link #CLASH} or {@link #TOO_LARGE}. */
  private int unifySmall(Compound leftRoot, Compound rightRoot, int budget, int depth) {
    Compound left = leftRoot;
    Compound right = rightRoot;
    for (int rest = depth == 0 ? -1 : budget - 1; rest >= 0; rest--) {
      Term x;
      Term y;
      if (left instanceof Cons a) {
        if (!(right instanceof Cons b)) {
          return CLASH;
        }
        // A list of one item nests in its head, which the loop then takes as the last argument.
        boolean sameTail = a.tail == b.tail;
        rest = sameTail ? rest : unifyParts(a.head, b.head, rest, depth);
        x = sameTail ? a.head : a.tail;
        y = sameTail ? b.head : b.tail;
      } else if (!(right instanceof Struct other) || ((Struct) left).functor != other.functor) {
        return CLASH;
      } else if (left instanceof Struct2 a) {
        Struct2 b = (Struct2) right;
        rest = unifyParts(a.arg0, b.arg0, rest, depth);
        x = a.arg1;
        y = b.arg1;
      } else if (left instanceof Struct1 a) {
        x = a.arg0;
        y = ((Struct1) right).arg0;
      } else {
        return unifyWide(left, right, rest, depth);
      }
      if (rest < 0) {
        return rest;
      }
      x = x.deref();
      y = y.deref();
      if (x == y) {
        return rest;
      }
      if (!(x instanceof Compound a && y instanceof Compound b)) {
        return unifyLeaves(x, y) ? rest : CLASH;
      }
      left = a;
      right = b;
    }
    return TOO_LARGE;
  }

  private int unifyWide(Compound left, Compound right, int budget, int depth) {
    int rest = budget;
    if (left instanceof Struct3 a) {
      Struct3 b = (Struct3) right;
      rest = unifyParts(a.arg0, b.arg0, rest, depth);
      rest = unifyParts(a.arg1, b.arg1, rest, depth);
      return unifyParts(a.arg2, b.arg2, rest, depth);
    }
    if (left instanceof Struct4 a) {
      Struct4 b = (Struct4) right;
      rest = unifyParts(a.arg0, b.arg0, rest, depth);
      rest = unifyParts(a.arg1, b.arg1, rest, depth);
      rest = unifyParts(a.arg2, b.arg2, rest, depth);
      return unifyParts(a.arg3, b.arg3, rest, depth);
    }
    return unifyArrays(((StructN) left).args, ((StructN) right).args, rest, depth);
  }

  /** Looks for two different atoms first, which spares most failures their bindings. */
  private int unifyArrays(Term[] left, Term[] right, int budget, int depth) {
    for (int i = 0; i < left.length; i++) {
      if (left[i].deref() instanceof Atom a && right[i].deref() instanceof Atom b && a != b) {
        return CLASH;
      }
    }
    int rest = budget;
    for (int i = 0; i < left.length && rest >= 0; i++) {
      rest = unifyParts(left[i], right[i], rest, depth);
    }
    return rest;
  }

  private int unifyParts(Term left, Term right, int budget, int depth) {
    return left == right || budget < 0 ? budget : unifyDifferent(left, right, budget, depth);
  }

  private int unifyDifferent(Term leftTerm, Term rightTerm, int budget, int depth) {
    Term left = leftTerm.deref();
    Term right = rightTerm.deref();
    if (left == right) {
      return budget;
    }
    if (left instanceof Compound a && right instanceof Compound b) {
      return unifySmall(a, b, budget, depth - 1);
    }
    return unifyLeaves(left, right) ? budget : CLASH;
  }

  /** Whether two terms unify, leaving them as they were. Attributes are not consulted. */
  public final boolean unifiable(Term left, Term right) {
    long barrier = newest;
    int mark = trailTop;
    openChoice();
    try {
      return unify(left, right);
    } finally {
      backtrack(barrier, mark);
    }
  }

  /** Unifies two terms, and fails where that would make a cyclic term. */
  public final boolean unifyWithOccursCheck(Term left, Term right) {
    boolean checkedBefore = checksBindings;
    OccursCheck check = occursCheck;
    checksBindings = true;
    occursCheck = OccursCheck.TRUE;
    try {
      return unify(left, right);
    } finally {
      checksBindings = checkedBefore;
      occursCheck = check;
    }
  }

  /** Replaces an argument until backtracking. The compound must not be shared. */
  public final void setArg(Compound compound, int index, Term value) {
    trail(new Undo.Argument(compound, index));
    compound.setArg(index, value);
  }

  /**
   * Replaces the attributes of an unbound variable until backtracking. The session must already
   * {@linkplain #checksBindings check bindings}.
   */
  public final void setAttributes(Var variable, Term attributes) {
    Compound log = attributeLog;
    if (log != null && (log.arg(0) == Atom.NIL || log.arg(0) instanceof Cons)) {
      setArg(log, 0, new Cons(variable, log.arg(0)));
    }
    AttributedVar attributed = variable.attributed();
    if (attributed == null) {
      assign(variable, AttributedVar.of(variable, attributes));
    } else if (attributes == Atom.NIL) {
      assign(variable, new Var(attributed.age));
    } else {
      if (attributed.trailedFor != newest) {
        trail(new Undo.Attributes(attributed));
        attributed.trailedFor = newest;
      }
      attributed.attributes = attributes;
    }
  }

  /**
   * Replaces the log of attributes until backtracking, and returns the old one. While the log is a
   * list, each variable whose attributes are set is put in front of it.
   */
  public final Term swapAttributeLog(Term replacement) {
    if (attributeLog == null) {
      attributeLog = Compound.of("log", Atom.FALSE);
    }
    Term old = attributeLog.arg(0);
    setArg(attributeLog, 0, replacement);
    return old;
  }

  /** Queues a goal, to run before the next goal of the program. */
  public final void schedule(Term goal) {
    trail(new Unschedule(woken));
    woken = new Cons(goal, woken);
  }

  /** Whether some goal is {@linkplain #schedule queued}. */
  public final boolean hasWokenGoals() {
    return woken != Atom.NIL;
  }

  /** Empties the queue, and returns its goals as one conjunction. */
  final Term takeWokenGoals() {
    Cons latest = (Cons) woken;
    Term goals = latest.head;
    for (Term rest = latest.tail; rest instanceof Cons cell; rest = cell.tail) {
      goals = Compound.of(Functor.COMMA, cell.head, goals);
    }
    woken = Atom.NIL;
    return goals;
  }

  /** This binds in one place only, so that it stays small enough for HotSpot to inline. */
  private boolean unifyLeaves(Term left, Term right) {
    // The younger is bound, which needs the trail less often and keeps chains short.
    boolean bindsRight =
        right instanceof Var other
            && (!(left instanceof Var variable) || other.born > variable.born);
    return (bindsRight ? right : left) instanceof Var variable
        ? bind(variable, bindsRight ? left : right)
        : areEqual(left, right);
  }

  private static boolean areEqual(Term left, Term right) {
    if (left instanceof Int a) {
      return right instanceof Int b && a.value == b.value;
    }
    return !(left instanceof Atom || left instanceof Compound) && left.equals(right);
  }

  private boolean bindChecked(Var variable, Term value) {
    if (occursCheck != OccursCheck.FALSE
        && value instanceof Compound
        && Traversal.occurs(variable, value)) {
      if (occursCheck == OccursCheck.ERROR) {
        throw PrologError.of(Compound.of("occurs_check", variable, value));
      }
      return false;
    }
    AttributedVar attributed = variable.attributed();
    if (attributed != null) {
      if (value instanceof Var other && other.attributed() == null) {
        assign(other, variable);
        return true;
      }
      for (Term rest = attributed.attributes; rest instanceof Compound link; rest = link.arg(2)) {
        if (link.arg(1) instanceof Observer observer) {
          observer.binding(this, variable);
        }
        schedule(Qualified.term((Atom) link.arg(0), Compound.of(UNIFY_HOOK, link.arg(1), value)));
      }
    }
    assign(variable, value);
    return true;
  }

  private final class Unifier extends PairWalk {
    boolean unifies(Term left, Term right) {
      return walk(left, right) == 0;
    }

    @Override
    protected int leaves(Term left, Term right) {
      return unifyLeaves(left, right) ? 0 : 1;
    }
  }

  /** Takes a goal off the queue when the unification that woke it is undone before it runs. */
  private final class Unschedule extends Undo {
    private final Term earlier;

    Unschedule(Term earlier) {
      this.earlier = earlier;
    }

    @Override
    protected void undo() {
      if (hasWokenGoals()) {
        woken = earlier;
      }
    }

    @Override
    protected boolean matters(long stamp) {
      return hasWokenGoals();
    }
  }
}
