package dev.hornbeam.engine.code;

import dev.hornbeam.engine.code.Goal.Branch;
import dev.hornbeam.engine.code.Goal.Cut;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Links;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.engine.store.Skeleton.Template;
import dev.hornbeam.engine.store.SkeletonBuilder;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.LongAdder;

/** Turns the stored body of a clause into goals, from the last to the first. */
final class BodyBuilder {
  private static final Functor ONCE = Functor.of("once", 1);
  private static final Functor AT = Functor.of("@", 2);
  private static final Atom DOLLAR = Atom.of("$");

  /** The builtin that follows each {@code $}, and cuts and checks the rest of the clause. */
  private static final Functor CHECK_REST = Functor.of("$check_rest", 1);

  /** The builtins that ask about the frame of their own clause, and so are never last calls. */
  private static final Set<Functor> ASK_ABOUT_FRAME =
      Set.of(Functor.of("prolog_current_frame", 1), Functor.of("deterministic", 1));

  /** A stored goal that is larger than any inlined construct needs is taken to be invalid. */
  private static final int MAX_DEPTH = SkeletonBuilder.MAX_NESTING + 300;

  private final Clause clause;
  private final Links links;
  private final Machine machine;
  private final List<Goal> goals = new ArrayList<>();
  private final Goal exit = add(new Goal.End(0, true));
  private final Goal failure = add(new Goal.End(1, false));
  private int slotCount;
  private int converted;

  /** How many of the goals that {@link GoalSpans} counts have been reached. */
  private int written;

  /** How many of those the goal that is being converted stands for, or 0 between goals. */
  private int writtenCount;

  /** The {@linkplain Link#context context} of the calls that are being converted. */
  private Atom context;

  BodyBuilder(Clause clause, Machine machine) {
    this.clause = clause;
    this.machine = machine;
    this.links = Jit.of(machine).links();
    this.context = clause.owner().context();
    this.slotCount = clause.variableCount();
  }

  Body build() {
    Goal first = convert(clause.storedBody(), clause.owner().module(), counted(exit));
    return new Body(clause, first, goals, slotCount);
  }

  /** At least the number of conditions in a stored body, found without building its goals. */
  static int mostConditions(Term body) {
    int count = 0;
    Term rest = body;
    for (Functor functor = Skeleton.functorOf(rest);
        functor != null && (isConstruct(rest) || wrapsCondition(rest));
        functor = Skeleton.functorOf(rest)) {
      count += functor == Functor.IF || functor == Functor.SOFT_IF || functor.arity == 1 ? 1 : 0;
      if (Functor.isConnective(functor)) {
        count += mostConditions(Skeleton.argumentOf(rest, 0));
      }
      rest = Skeleton.argumentOf(rest, functor.arity - 1);
    }
    return count;
  }

  /** Whether a stored goal is a {@code \+} or {@code once/1} whose argument runs in line. */
  private static boolean wrapsCondition(Term goal) {
    Functor functor = Skeleton.functorOf(goal);
    return (functor == Functor.NOT || functor == ONCE) && isBody(Skeleton.argumentOf(goal, 0), 0);
  }

  private <G extends Goal> G add(G goal) {
    goals.add(goal);
    return goal;
  }

  private Goal convert(Term goal, Atom module, Goal next) {
    if (writtenCount > 0 || isTakenApart(goal)) {
      return convertParts(goal, module, next);
    }
    reach(goal);
    Goal first = counted(convertParts(goal, module, next));
    writtenCount = 0;
    return first;
  }

  /** Under coverage, puts a count before the goal of the text that has just been converted. */
  private Goal counted(Goal first) {
    ClauseCounters counters = clause.counters();
    if (counters == null) {
      return first;
    }
    List<LongAdder> due = counters.before(written, writtenCount);
    return due.isEmpty() ? first : add(new Goal.Count(goals.size(), due, first));
  }

  private static boolean isTakenApart(Term goal) {
    return GoalSpans.isConstruct(goal)
        && (Skeleton.functorOf(goal) != Functor.NOT || wrapsCondition(goal));
  }

  /** Counts a goal of the text, or all those of a construct that runs as one call. */
  private void reach(Term goal) {
    writtenCount = 1;
    if (GoalSpans.isConstruct(goal)) {
      List<Term> parts = new ArrayList<>();
      GoalSpans.addGoals(goal, parts);
      writtenCount = parts.size();
    }
    written += writtenCount;
  }

  private Goal call(Link link, Term[] arguments, Goal next) {
    return add(new Goal.Call(goals.size(), link, arguments, next, written, writtenCount));
  }

  private Goal convertParts(Term goal, Atom module, Goal next) {
    SkeletonBuilder.checkLimits(++converted, machine);
    if (goal instanceof Atom atom) {
      return convertAtom(atom, module, next);
    }
    Functor functor = Skeleton.functorOf(goal);
    if (functor == null) {
      return metaCall(goal, module, next);
    }
    if (functor.arity == 0) {
      return convertAtom(functor.name, module, next);
    }
    if (functor == Functor.COMMA) {
      List<Term> parts = chain(goal, functor);
      Goal rest = next;
      for (int i = parts.size() - 1; i >= 0; i--) {
        rest = convert(parts.get(i), module, rest);
      }
      return rest;
    }
    if (functor == Functor.OR || functor == Functor.BAR) {
      return alternatives(chain(goal, functor), module, next);
    }
    if (functor == Functor.IF || functor == Functor.SOFT_IF) {
      return branch(goal, module, failure, next);
    }
    Term first = Skeleton.argumentOf(goal, 0);
    if (wrapsCondition(goal)) {
      return functor == ONCE
          ? condition(first, false, module, next, failure)
          : condition(first, false, module, failure, merge(next));
    }
    if (functor == Functor.COLON && first instanceof Atom name) {
      Atom outer = context;
      context = name;
      Goal inner = convert(Skeleton.argumentOf(goal, 1), name, next);
      context = outer;
      return inner;
    }
    Term[] arguments = new Term[functor.arity];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = Skeleton.argumentOf(goal, i);
    }
    if (LinkedValues.linksNewTerm(module, functor, arguments)) {
      return call(
          links.get(Atom.SYSTEM, LinkedValues.LINK_NEW),
          LinkedValues.arguments(module, goal, arguments[functor.arity - 1]),
          next);
    }
    Goal after = ASK_ABOUT_FRAME.contains(functor) ? convertAtom(Atom.TRUE, module, next) : next;
    return call(links.get(module, functor, context), arguments, after);
  }

  private Goal convertAtom(Atom atom, Atom module, Goal next) {
    if (atom == Atom.CUT) {
      return add(new Cut(goals.size(), Cut.CLAUSE, false, next));
    }
    if (atom == Atom.FAIL || atom == Atom.FALSE) {
      return failure;
    }
    if (atom == Atom.TRUE) {
      // A final true keeps the goal before it from being a last call, as programs expect.
      return next == exit ? add(new Goal.Merge(goals.size(), next)) : next;
    }
    Goal after = atom == DOLLAR ? checkRest(module, next) : next;
    return call(links.get(module, atom.functor(0), context), new Term[0], after);
  }

  /** This is never a last call, since it works on the frame of its own clause. */
  private Goal checkRest(Atom module, Goal next) {
    Goal rest = convertAtom(Atom.TRUE, module, next);
    return call(links.get(module, CHECK_REST), new Term[] {DOLLAR}, rest);
  }

  /** Calls a goal of the clause's own text as {@code call/1} would, in its module and context. */
  private Goal opaqueCall(Term goal, Atom module, Goal next) {
    int outer = writtenCount;
    if (outer == 0) {
      reach(goal);
    }
    Goal first = context == module ? metaCall(goal, module, next) : callIn(goal, module, next);
    Goal start = outer == 0 ? counted(first) : first;
    writtenCount = outer;
    return start;
  }

  private Goal callIn(Term goal, Atom module, Goal next) {
    Term[] arguments = {new Template(Functor.COLON, new Term[] {module, goal}), context};
    return call(links.get(Atom.SYSTEM, AT), arguments, next);
  }

  private Goal metaCall(Term goal, Atom module, Goal next) {
    return convert(new Template(Functor.CALL, new Term[] {goal}), module, next);
  }

  private Goal alternatives(List<Term> parts, Atom module, Goal next) {
    Goal rest = convert(parts.get(parts.size() - 1), module, merge(next));
    for (int i = parts.size() - 2; i >= 0; i--) {
      rest = branch(parts.get(i), module, rest, merge(next));
    }
    return rest;
  }

  /** The construct {@code ( Alternative ; otherwise )}. */
  private Goal branch(Term alternative, Atom module, Goal otherwise, Goal next) {
    Functor functor = Skeleton.functorOf(alternative);
    if (functor == Functor.IF || functor == Functor.SOFT_IF) {
      Goal then = convert(Skeleton.argumentOf(alternative, 1), module, next);
      Term condition = Skeleton.argumentOf(alternative, 0);
      return condition(condition, functor == Functor.SOFT_IF, module, then, otherwise);
    }
    Goal first = convert(alternative, module, next);
    return add(new Branch(goals.size(), first, otherwise, null));
  }

  private Goal condition(Term condition, boolean soft, Atom module, Goal then, Goal otherwise) {
    int slot = slotCount++;
    Cut commit = add(new Cut(goals.size(), slot, soft, then));
    // A cut in a condition is local to it. A soft cut needs to be reached with every choice point
    // of its condition on the heap, which a call guarantees.
    Goal first =
        hasCut(condition) || (soft && isConstruct(condition))
            ? opaqueCall(condition, module, commit)
            : convert(condition, module, commit);
    return add(new Branch(goals.size(), first, otherwise, commit));
  }

  private Goal merge(Goal next) {
    return next instanceof Goal.End ? next : add(new Goal.Merge(goals.size(), next));
  }

  private static List<Term> chain(Term goal, Functor functor) {
    List<Term> parts = new ArrayList<>();
    Term rest = goal;
    for (; Skeleton.functorOf(rest) == functor; rest = Skeleton.argumentOf(rest, 1)) {
      parts.add(Skeleton.argumentOf(rest, 0));
    }
    parts.add(rest);
    return parts;
  }

  private static boolean isConstruct(Term goal) {
    Functor functor = Skeleton.functorOf(goal);
    return Functor.isConnective(functor) || functor == Functor.COLON;
  }

  private static boolean hasCut(Term goal) {
    Term rest = goal;
    for (; isConstruct(rest); rest = Skeleton.argumentOf(rest, 1)) {
      if (hasCut(Skeleton.argumentOf(rest, 0))) {
        return true;
      }
    }
    return rest == Atom.CUT || rest == DOLLAR;
  }

  /**
   * Whether a stored term converts to a body; if not, its error belongs to the time of the call.
   */
  private static boolean isBody(Term goal, int depth) {
    Term rest = goal;
    int nesting = depth;
    while (Functor.isConnective(Skeleton.functorOf(rest))) {
      Term right = Skeleton.argumentOf(rest, 1);
      if (nesting > MAX_DEPTH || !isBody(Skeleton.argumentOf(rest, 0), nesting + 1)) {
        return false;
      }
      nesting += Skeleton.functorOf(right) == Skeleton.functorOf(rest) ? 0 : 1;
      rest = right;
    }
    return rest instanceof Skeleton || rest.isCallable();
  }
}
