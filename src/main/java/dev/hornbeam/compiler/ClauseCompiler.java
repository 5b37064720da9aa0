package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;

import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.Goal;
import dev.hornbeam.engine.code.GoalSite;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.engine.step.TermRoutines;
import dev.hornbeam.engine.store.Skeleton.Slot;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Emits a clause, or the rest of one, into a method.
 *
 * <p>Goals follow each other as Java calls do. Only when a call leaves choice points or suspends
 * does the code put its live slots in a frame, keep its own choice points, and return.
 */
final class ClauseCompiler {
  private static final int MAX_GOALS = 2000;

  /** How often a goal is emitted, for different scopes, before the others go through a frame. */
  private static final int MAX_COPIES = 3;

  /** A fragment this long goes on through a frame, and so in another method. */
  private static final int SPLIT_BYTES = 5000;

  private final Assembler code;
  private final Body body;
  private final boolean checksBindings;
  private final Purity purity;
  private final TermCompiler terms;
  private final BuiltinCompiler builtins;
  private final @Nullable PredicateCompiler predicate;
  private final int barrier;
  private final int depth;
  private final int status;
  private final int[] copies;
  private final Scope root = Scope.root();
  private final Label handler = new Label();

  /**
   * @param barrier the local with the clause's cut barrier
   * @param depth the local with the depth
   * @param predicate what the clause is compiled into, or null if it has a method to itself
   */
  ClauseCompiler(
      Assembler code,
      Body body,
      boolean checksBindings,
      int barrier,
      int depth,
      @Nullable PredicateCompiler predicate) {
    if (body.goals.size() > MAX_GOALS) {
      throw new TooLarge();
    }
    this.code = code;
    this.body = body;
    this.checksBindings = checksBindings;
    this.purity = new Purity(body, checksBindings);
    this.terms = new TermCompiler(code, checksBindings);
    this.builtins = new BuiltinCompiler(code, terms, depth);
    this.predicate = predicate;
    this.barrier = barrier;
    this.depth = depth;
    this.status = predicate != null ? predicate.status : code.newLocal();
    this.copies = new int[body.goals.size()];
  }

  Scope root() {
    return root;
  }

  /** Emits the whole clause, for arguments in consecutive locals. */
  void clause(int firstArgument, Scope scope) {
    start();
    Path path = new Path(body.slotCount, scope);
    for (int i = 0; i < body.clause.owner().functor().arity; i++) {
      Term stored = body.clause.headArgument(i);
      if (stored instanceof Slot slot && !path.isSet(slot.index)) {
        path.adopt(slot.index, firstArgument + i);
      } else if (predicate != null && predicate.tails.holeFor(body, i) != ListTails.NONE) {
        terms.matchWithHole(stored, firstArgument + i, predicate.tails.holeFor(body, i), path);
      } else {
        code.load(firstArgument + i);
        terms.match(stored, path);
      }
    }
    if (checksBindings && !purity.headAlwaysMatches()) {
      wake(body.first, path);
    }
    goals(body.first, path);
    joins(scope);
    end();
  }

  /** Emits the rest of the clause, for a frame in a local. */
  void resume(GoalSite site, int frame) {
    start();
    Path path = new Path(body.slotCount, root);
    int[] slots = site.slots();
    for (int i = 0; i < slots.length; i++) {
      code.frameValue(frame, site.compact ? i : Frame.FIELDS + body.places[slots[i]]);
      if (slots[i] < body.variableCount) {
        path.set(slots[i], code);
      } else {
        code.type(CHECKCAST, Int.class);
        code.field(Int.class, "value", long.class);
        code.local(LSTORE, path.setBarrier(slots[i], code));
      }
    }
    goals(site.goal, path);
    end();
  }

  private void start() {
    if (!body.clause.hasEmptyBody()) {
      Label start = new Label();
      code.catchAll(PrologError.class, start, handler, handler);
      code.place(start);
    }
  }

  private void end() {
    joins(root);
    code.place(root.failed);
    code.returnStatus(Status.FAILED);
    if (!body.clause.hasEmptyBody()) {
      code.place(handler);
      code.machine();
      code.constant(body.compactSite(body.exit), Site.class);
      code.local(LLOAD, barrier);
      code.invoke(ControlRoutines.class, "raise");
      code.op(IRETURN);
    }
  }

  /** Emits the goals from one on, until every path has returned or jumped. */
  private void goals(Goal first, Path start) {
    Path path = start;
    Goal goal = first;
    while (goal != null) {
      if (goal instanceof Goal.End end) {
        finish(end, path);
        goal = null;
      } else if (mustSplit(goal, path)) {
        code.machine();
        frame(goal, path, "frame");
        code.invoke(Machine.class, "suspend");
        leave(path.scope);
        goal = null;
      } else if (goal instanceof Goal.Branch branch) {
        branch(branch, path);
        goal = branch.second;
      } else if (goal instanceof Goal.Call call) {
        goal = call(call, path);
      } else if (goal instanceof Goal.Cut cut) {
        cut(cut, path);
        goal = cut.next;
      } else if (goal instanceof Goal.Count count) {
        code.constant(count, Goal.Count.class);
        code.invoke(Goal.Count.class, "add");
        goal = count.next;
      } else {
        goal = merge((Goal.Merge) goal, path);
      }
    }
  }

  private boolean mustSplit(Goal goal, Path path) {
    int size = code.size();
    if (size > Assembler.MAX_BYTES) {
      throw new TooLarge();
    }
    return path.scope.kind != Scope.Kind.TRIAL
        && (++copies[goal.number] > MAX_COPIES || (predicate == null && size > SPLIT_BYTES));
  }

  private void finish(Goal.End end, Path path) {
    if (end.succeeds) {
      code.push(Status.EXITED);
      leave(path.scope);
    } else {
      code.jump(path.failed());
    }
  }

  /** Returns the status on the stack, by way of the choice points that are open. */
  private void leave(Scope scope) {
    if (scope == root) {
      code.op(IRETURN);
    } else {
      code.local(ISTORE, status);
      code.jump(scope.left());
    }
  }

  /** Emits the first alternative, and what comes before the second. */
  private void branch(Goal.Branch branch, Path path) {
    createNeeded(branch.second, path);
    Path first = path.copy();
    Scope scope;
    if (purity.commitsAfterTests(branch.first)) {
      scope = path.scope.trial(branch.slot);
      if (branch.slot != Goal.Branch.NONE) {
        first.setBarrier(branch.slot, code);
      }
    } else {
      boolean named = branch.slot != Goal.Branch.NONE;
      int before = named ? first.setBarrier(branch.slot, code) : code.newLongLocal();
      scope = path.scope.open(Scope.Kind.BRANCH, branch.slot, before, code.newLocal());
      code.saveState(scope.barrier, scope.mark);
      code.machine();
      code.invoke(Machine.class, "openChoice");
    }
    first.scope = scope;
    goals(branch.first, first);
    joins(scope);
    if (scope.isEverLeft()) {
      code.place(scope.left());
      code.local(ILOAD, status);
      code.jump(IFEQ, scope.failed);
      code.machine();
      code.local(ILOAD, status);
      frame(branch.second, path, "choice");
      code.local(LLOAD, scope.barrier);
      code.local(ILOAD, scope.mark);
      code.invoke(Machine.class, "keep");
      leave(path.scope);
    }
    code.place(scope.failed);
    if (scope.isOpen()) {
      code.withState("backtrack", scope.barrier, scope.mark);
    }
  }

  private @Nullable Goal merge(Goal.Merge merge, Path path) {
    Goal next = merge.next;
    if (next instanceof Goal.End) {
      return next;
    }
    createNeeded(next, path);
    Scope.Join join = path.scope.joins.get(next.number);
    if (join == null) {
      join = new Scope.Join(new Label(), next, path.joined(body.compactSite(next).slots()));
      path.scope.joins.put(next.number, join);
    }
    code.jump(join.label());
    return null;
  }

  private void joins(Scope scope) {
    while (!scope.joins.isEmpty()) {
      Map.Entry<Integer, Scope.Join> earliest = scope.joins.pollLastEntry();
      Scope.Join join = earliest.getValue();
      code.place(join.label());
      goals(join.goal(), join.path());
    }
  }

  private void cut(Goal.Cut cut, Path path) {
    boolean wholeClause = cut.slot == Goal.Cut.CLAUSE;
    boolean found = false;
    Scope oldestOpen = null;
    while (path.scope != root && !found) {
      found = !wholeClause && path.scope.slot == cut.slot;
      oldestOpen = path.scope.isOpen() ? path.scope : oldestOpen;
      path.scope = path.scope.outer();
    }
    if (oldestOpen != null) {
      code.withState("commit", oldestOpen.barrier, oldestOpen.mark);
    }
    if (!found && predicate == null) {
      // The choice points are not this method's, and may have cleanup handlers.
      code.machine();
      code.local(LLOAD, wholeClause ? barrier : path.place(cut.slot));
      code.invoke(Machine.class, cut.soft ? "softCut" : "cut");
      wake(cut.next, path);
    }
  }

  /** Emits a goal, and returns the next, or null after a last call. */
  private @Nullable Goal call(Goal.Call call, Path path) {
    Inline builtin = Inline.of(call.link.functor, checksBindings);
    if (builtin != null && builtin.kind != Inline.Kind.SHORTCUT) {
      builtins.deterministic(call, builtin, path);
      if (checksBindings && !purity.isTest(call)) {
        wake(call.next, path);
      }
      return call.next;
    }
    boolean last = call.next == body.exit;
    if (builtin != null) {
      builtins.shortcut(call, builtin, path);
    } else if (predicate != null && predicate.isCalledBy(call)) {
      code.machine();
      terms.buildEach(call.arguments, false, path);
      predicate.recurse(call.link, last, path.scope);
    } else {
      terms.call(call.link, call.arguments, depth, path);
    }
    if (last) {
      leave(path.scope);
      return null;
    }
    if (checksBindings) {
      code.local(ISTORE, status);
      code.machine();
      code.local(ILOAD, status);
      code.local(ILOAD, depth);
      code.invoke(Machine.class, "wake");
    }
    proceed(call.next, path);
    return call.next;
  }

  /** Runs any woken goals before a goal. At the exit, that is left to the caller. */
  private void wake(Goal next, Path path) {
    if (next != body.exit) {
      code.machine();
      code.push(Status.EXITED);
      code.local(ILOAD, depth);
      code.invoke(Machine.class, "wake");
      proceed(next, path);
    }
  }

  /** Takes a status from the stack, and falls through if the next goal can run straight away. */
  private void proceed(Goal next, Path path) {
    if (next instanceof Goal.Cut cut && !cut.soft) {
      code.machine();
      code.invoke(ControlRoutines.class, "first");
    }
    Label exited = new Label();
    code.op(DUP);
    code.local(ISTORE, status);
    code.push(Status.EXITED);
    code.jump(IF_ICMPEQ, exited);
    code.local(ILOAD, status);
    code.jump(IFEQ, path.failed());
    code.machine();
    code.local(ILOAD, status);
    frame(next, path, "frame");
    code.invoke(Machine.class, "capture");
    leave(path.scope);
    code.place(exited);
  }

  /**
   * Creates the variables that only another path to a goal has mentioned. A frame cannot wait with
   * that, since they must be older than the choice points that come back to it.
   */
  private void createNeeded(Goal goal, Path path) {
    for (int slot : body.compactSite(goal).slots()) {
      if (slot < body.variableCount) {
        terms.create(slot, path);
      }
    }
  }

  /** Pushes a frame or a choice point that goes on at a goal. */
  private void frame(Goal goal, Path path, String kind) {
    GoalSite site = body.compactSite(goal);
    int[] slots = site.slots();
    int[] locals = new int[slots.length];
    for (int i = 0; i < slots.length; i++) {
      locals[i] = path.place(slots[i]);
      if (slots[i] >= body.variableCount) {
        code.local(LLOAD, locals[i]);
        code.invoke(TermRoutines.class, "integer");
        locals[i] = code.storeNew();
      }
    }
    code.constant(site, Site.class);
    code.local(LLOAD, barrier);
    code.frameValues(locals);
    code.invoke(ControlRoutines.class, kind);
  }
}
