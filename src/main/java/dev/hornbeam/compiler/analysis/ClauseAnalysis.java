package dev.hornbeam.compiler.analysis;

import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.Function;
import dev.hornbeam.engine.code.Goal;
import dev.hornbeam.engine.code.Mode;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.engine.store.Skeleton.Slot;
import dev.hornbeam.engine.store.Skeleton.Template;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Translates one clause in one mode, by following each path through its goals.
 *
 * <p>A goal that a function cannot run ends its path with {@link Operation.Stop#GIVE_UP}. That is
 * harmless where the path only reports an error or has never run. Anywhere else it makes the
 * predicate {@linkplain #isUnfit unfit}.
 */
final class ClauseAnalysis {
  /** Paths that meet again are translated separately, so the goals may multiply. */
  private static final int MAX_GOALS = 200;

  private static final Functor THROW = Functor.of("throw", 1);

  /** Among the open alternatives, this stands for the later clauses. */
  private static final int LATER_CLAUSES = -2;

  private final GroupAnalysis group;
  private final Function function;
  private final Body body;
  private final boolean isLast;
  private final boolean excludesLater;
  private final List<Term> outputs = new ArrayList<>();
  private int goals;
  private boolean unfit;

  ClauseAnalysis(GroupAnalysis group, Function function, List<Body> clauses, int index) {
    this.group = group;
    this.function = function;
    this.body = clauses.get(index);
    this.isLast = index == clauses.size() - 1;
    this.excludesLater = Determinism.excludesLater(clauses, index, function.mode);
  }

  List<Operation> translate() {
    Knowledge known = new Knowledge(body.slotCount);
    for (int i = 0; i < function.predicate.functor().arity; i++) {
      if (function.mode.isOutput(i)) {
        outputs.add(body.clause.headArgument(i));
      } else {
        known.settle(body.clause.headArgument(i), List.of());
      }
    }
    List<Integer> open = new ArrayList<>();
    if (!isLast) {
      open.add(LATER_CLAUSES);
    }
    return new PathAnalysis(known, open).from(body.first);
  }

  /** Whether the function would give up on a path that it is likely to take. */
  boolean isUnfit() {
    return unfit && group.callees.isLikely(body);
  }

  /** The first goal from this one on that is not a merge. */
  private static Goal skipMerges(Goal start) {
    Goal goal = start;
    while (goal instanceof Goal.Merge merge) {
      goal = merge.next;
    }
    return goal;
  }

  /** One path. Each method that takes a goal returns the next, or null once the path has ended. */
  private final class PathAnalysis {
    private final Knowledge known;

    /** The alternatives, oldest first, each as the slot by which a cut names it. */
    private final List<Integer> open;

    private final List<Operation> operations = new ArrayList<>();

    PathAnalysis(Knowledge known, List<Integer> open) {
      this.known = known;
      this.open = open;
    }

    List<Operation> from(Goal first) {
      Goal goal = first;
      while (goal != null) {
        goal = ++goals > MAX_GOALS ? giveUp(true) : step(skipMerges(goal));
      }
      return operations;
    }

    private @Nullable Goal step(Goal goal) {
      if (goal instanceof Goal.Call call) {
        return call(call);
      }
      if (goal instanceof Goal.Cut cut) {
        return cut.soft ? giveUp(true) : cut(cut);
      }
      if (goal instanceof Goal.Branch branch) {
        PathAnalysis first = new PathAnalysis(known.copy(), new ArrayList<>(open));
        first.open.add(branch.slot);
        List<Operation> tried = first.from(branch.first);
        return end(new Operation.Either(tried, new PathAnalysis(known, open).from(branch.second)));
      }
      return goal == body.exit ? succeed() : end(Operation.Stop.FAIL);
    }

    private @Nullable Goal end(Operation last) {
      operations.add(last);
      return null;
    }

    private @Nullable Goal giveUp(boolean likely) {
      unfit |= likely;
      return end(Operation.Stop.GIVE_UP);
    }

    private Goal cut(Goal.Cut cut) {
      int kept = cut.slot == Goal.Cut.CLAUSE ? 0 : open.lastIndexOf(cut.slot);
      if (kept >= 0 && kept < open.size()) {
        operations.add(new Operation.Commit(open.size() - kept));
        open.subList(kept, open.size()).clear();
      }
      return cut.next;
    }

    /** Closes the later clauses if selection should have ruled them out. Says if none is open. */
    private boolean closeAlternatives() {
      if (open.size() == 1 && open.get(0) == LATER_CLAUSES && excludesLater) {
        operations.add(new Operation.RequireLastClause());
        open.clear();
      }
      return open.isEmpty();
    }

    private @Nullable Goal succeed() {
      if (!function.mode.once() && !closeAlternatives()) {
        return giveUp(true);
      }
      for (Term output : outputs) {
        for (Slot slot : known.freeSlots(output)) {
          // The caller is likely to bind such a variable, as it does the end of a difference list.
          if (slot.isRepeated()) {
            return giveUp(true);
          }
        }
      }
      settleAll(outputs);
      return end(new Operation.Return(outputs));
    }

    private void settleAll(List<? extends Term> terms) {
      for (Term term : terms) {
        known.settle(term, operations);
      }
    }

    private @Nullable Goal call(Goal.Call call) {
      Term[] arguments = new Term[call.arguments.length];
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = known.resolve(call.arguments[i]);
      }
      Inline builtin = Inline.of(call.link.functor);
      if (builtin != null) {
        return group.builtins.areCompiled(builtin, arguments)
                && BuiltinModes.translate(builtin, arguments, known, operations)
            ? call.next
            : giveUp(true);
      }
      Predicate callee = group.callees.predicate(call.link);
      Goal next = skipMerges(call.next);
      boolean once =
          next instanceof Goal.Cut cut ? !cut.soft : next == body.exit && function.mode.once();
      Mode mode = modeOf(arguments, once);
      Function target =
          callee == null || mode == null ? null : group.functionFor(function, callee, mode);
      if (target == null) {
        return giveUp(
            call.link.functor != THROW && (callee == null || group.callees.isLikely(callee)));
      }
      function.assume(call.link, target);
      return callFunction(target, arguments, next);
    }

    /** The mode of a call, or null if an argument is partly known or an output is repeated. */
    private @Nullable Mode modeOf(Term[] arguments, boolean once) {
      if (arguments.length > Procedure.MAX_DIRECT_ARITY) {
        return null;
      }
      int bits = 0;
      BitSet seen = new BitSet();
      for (int i = 0; i < arguments.length; i++) {
        if (arguments[i] instanceof Slot slot && known.isFree(slot) && !seen.get(slot.index)) {
          seen.set(slot.index);
          bits |= 1 << i;
        } else if (!known.isComplete(arguments[i])) {
          return null;
        }
      }
      return new Mode(bits, once, function.mode.checksBindings());
    }

    private @Nullable Goal callFunction(Function target, Term[] arguments, Goal next) {
      List<Term> inputs = new ArrayList<>();
      List<Slot> results = new ArrayList<>();
      for (int i = 0; i < arguments.length; i++) {
        if (target.mode.isOutput(i)) {
          results.add((Slot) arguments[i]);
        } else {
          inputs.add(arguments[i]);
        }
      }
      settleAll(inputs);
      if (next == body.exit && closeAlternatives() && target == function) {
        List<List<Term>> items = itemsBefore(results);
        if (items != null) {
          for (List<Term> some : items) {
            settleAll(some);
          }
          return end(new Operation.Loop(inputs, items));
        }
      }
      settleAll(results);
      operations.add(new Operation.Call(target, inputs, results));
      return next;
    }

    /**
     * If each output is a list of known items that ends in the same output of a last call, those
     * items. The list may have none, so this also finds an output that is just passed on.
     */
    private @Nullable List<List<Term>> itemsBefore(List<Slot> tails) {
      List<List<Term>> all = new ArrayList<>();
      for (int i = 0; i < tails.size(); i++) {
        List<Term> items = new ArrayList<>();
        Term rest = known.expand(outputs.get(i));
        while (rest instanceof Template
            && Skeleton.functorOf(rest) == Functor.LIST
            && known.isComplete(Skeleton.argumentOf(rest, 0))) {
          items.add(Skeleton.argumentOf(rest, 0));
          rest = known.expand(Skeleton.argumentOf(rest, 1));
        }
        if (!(rest instanceof Slot slot) || slot.index != tails.get(i).index) {
          return null;
        }
        all.add(items);
      }
      return all;
    }
  }
}
