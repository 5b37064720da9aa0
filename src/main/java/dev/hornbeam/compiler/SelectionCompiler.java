package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;

import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.step.Guard;
import dev.hornbeam.engine.store.ArgumentSwitch;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Struct;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Emits clause selection. The {@linkplain ArgumentSwitch switches} narrow the candidates until one
 * is left, and then the {@linkplain Guard guards} do, just as in the interpreter.
 */
final class SelectionCompiler {
  /** In place of the local of an argument that is known to be unbound. */
  static final int UNBOUND = -1;

  /** With no more clauses than this, the first candidate is found by testing each bit. */
  private static final int FEW = 4;

  private final Assembler code;
  private final List<Body> clauses;
  private final boolean checksBindings;
  private final int[] arguments;
  private final int candidates;
  private final Label[] entries;
  private final Label exhausted;
  private final int all;
  private final int arity;

  /** Whether no code so far has narrowed the candidates. */
  private boolean untouched = true;

  SelectionCompiler(
      Assembler code,
      List<Body> clauses,
      boolean checksBindings,
      int[] arguments,
      int candidates,
      Label[] entries,
      Label exhausted) {
    this.code = code;
    this.clauses = clauses;
    this.checksBindings = checksBindings;
    this.arguments = arguments;
    this.candidates = candidates;
    this.entries = entries;
    this.exhausted = exhausted;
    this.arity = clauses.get(0).clause.owner().functor().arity;
    this.all = -1 >>> (Integer.SIZE - clauses.size());
  }

  /** Selects, and then at {@code dispatch} goes to the first candidate or to a clause before it. */
  void emit(Label dispatch) {
    code.push(all);
    code.local(ISTORE, candidates);
    List<Clause> stored = new ArrayList<>();
    for (Body body : clauses) {
      stored.add(body.clause);
    }
    for (ArgumentSwitch on : ArgumentSwitch.of(stored, arity, checksBindings)) {
      int argument = arguments[on.argument];
      if (argument != UNBOUND) {
        requireSeveral(dispatch);
        code.dereference(argument);
        switchOn(argument, on);
      }
    }
    // Matching a head can wake goals, which a clause that is dropped for its body would skip.
    if (!checksBindings) {
      dropRefuted();
    }
    code.place(dispatch);
    if (clauses.size() > FEW) {
      code.local(ILOAD, candidates);
      code.invoke(Integer.class, "numberOfTrailingZeros");
      code.select(entries, exhausted);
    }
  }

  private void dropRefuted() {
    boolean earlierKeepsChoice = false;
    for (int i = 0; i < clauses.size(); i++) {
      Body body = clauses.get(i);
      Purity purity = new Purity(body, false);
      // A neck tries its own guard, and only if its clause is reached.
      boolean buildsFirst =
          i < clauses.size() - 1 && !purity.headAlwaysMatches() && Neck.of(body) == null;
      boolean commits = purity.commitsAfterTests(body.first);
      Guard guard =
          earlierKeepsChoice || buildsFirst || !commits ? Guard.of(body.clause, arity) : null;
      if (guard != null && isKnown(guard.left) && isKnown(guard.right)) {
        drop(i, guard);
      }
      earlierKeepsChoice |= !commits;
    }
  }

  private boolean isKnown(Guard.Source operand) {
    return operand.constant() != null || arguments[operand.argument()] != UNBOUND;
  }

  private void drop(int clause, Guard guard) {
    Label refuted = new Label();
    Label stays = new Label();
    code.requireBits(candidates, 1 << clause, stays);
    if (guard.readsParts()) {
      code.requireImmutable(stays);
    }
    GuardCompiler.emit(code, guard, arguments, refuted, stays);
    code.jump(stays);
    code.place(refuted);
    code.mask(candidates, ~(1 << clause));
    code.place(stays);
  }

  private void requireSeveral(Label otherwise) {
    if (!untouched) {
      code.local(ILOAD, candidates);
      code.op(DUP);
      code.push(1);
      code.op(ISUB);
      code.op(IAND);
      code.jump(IFEQ, otherwise);
    }
  }

  /** Narrows by the dereferenced term in a local. */
  private void switchOn(int term, ArgumentSwitch on) {
    Label done = new Label();
    boolean isFirst = untouched;
    if (on.keys().contains(Functor.LIST)) {
      Label other = new Label();
      code.require(term, Cons.class, other);
      take(term, on, Functor.LIST, isFirst, done);
      code.place(other);
    }
    code.load(term);
    code.type(INSTANCEOF, Var.class);
    code.jump(IFNE, done);
    for (Class<?> kind : List.of(Functor.class, Int.class, Term.class)) {
      Label otherKind = new Label();
      boolean kindIsKnown = kind == Term.class;
      for (Object key : on.keys()) {
        if (key != Functor.LIST && kindOf(key) == kind) {
          if (!kindIsKnown) {
            code.require(term, kind == Int.class ? Int.class : Struct.class, otherKind);
            kindIsKnown = true;
          }
          Label other = new Label();
          requireKey(term, key, other);
          take(term, on, key, isFirst, done);
          code.place(other);
        }
      }
      code.place(otherKind);
    }
    narrowTo((int) on.unkeyed, isFirst);
    leave((int) on.unkeyed, isFirst, done);
    code.place(done);
    untouched = false;
  }

  /** Narrows for a term that has a key, and then by its parts. */
  private void take(int term, ArgumentSwitch on, Object key, boolean isFirst, Label done) {
    int possible = (int) on.clausesFor(key);
    narrowTo(possible, isFirst);
    for (ArgumentSwitch inner : on.switchesInside(key)) {
      code.local(ILOAD, candidates);
      code.op(I2L);
      code.machine();
      code.invoke(ArgumentSwitch.class, "looksFurther");
      code.jump(IFEQ, done);
      code.argument(term, (Functor) key, inner.argument);
      code.dereference();
      switchOn(code.storeNew(), inner);
    }
    leave(possible, isFirst, done);
  }

  private static Class<?> kindOf(Object key) {
    return key instanceof Functor || key instanceof Int ? key.getClass() : Term.class;
  }

  /** Tests a term whose kind is known. Functors of any arity share one test of their class. */
  private void requireKey(int term, Object key, Label otherwise) {
    if (key instanceof Functor) {
      code.fieldOf(term, Struct.class, "functor", Functor.class);
      code.constant(key, Functor.class);
      code.jump(IF_ACMPNE, otherwise);
    } else {
      code.requireKey(term, key, otherwise);
    }
  }

  private void narrowTo(int possible, boolean isFirst) {
    code.push(possible);
    if (!isFirst) {
      code.local(ILOAD, candidates);
      code.op(IAND);
    }
    code.local(ISTORE, candidates);
    untouched = false;
  }

  /** Ends a switch, by a jump straight to the clause if just one is left. */
  private void leave(int possible, boolean isFirst, Label done) {
    boolean decided = isFirst && Integer.bitCount(possible) == 1;
    code.jump(
        possible == 0
            ? exhausted
            : decided ? entries[Integer.numberOfTrailingZeros(possible)] : done);
  }
}
