package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.hornbeam.engine.Body;
import dev.hornbeam.engine.Clause;
import dev.hornbeam.engine.Goal;
import dev.hornbeam.engine.Skeleton;
import dev.hornbeam.engine.Skeleton.Slot;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Emits the part of clause selection that looks at the test with which a body starts. A clause is
 * dropped if the arguments of the call already show that its test will fail. So clauses that tests
 * tell apart leave no choice point, and a head is not built only to be undone.
 */
final class GuardCompiler {
  private final Assembler code;
  private final List<Body> clauses;
  private final int candidates;

  GuardCompiler(Assembler code, List<Body> clauses, int candidates) {
    this.code = code;
    this.clauses = clauses;
    this.candidates = candidates;
  }

  void emit() {
    boolean earlierKeepsChoice = false;
    for (int i = 0; i < clauses.size(); i++) {
      Body body = clauses.get(i);
      Purity purity = new Purity(body, false);
      boolean buildsFirst = i < clauses.size() - 1 && !purity.headAlwaysMatches();
      boolean commits = purity.commitsAfterTests(body.first);
      if ((earlierKeepsChoice || buildsFirst || !commits) && body.first instanceof Goal.Call call) {
        drop(i, call);
      }
      earlierKeepsChoice |= !commits;
    }
  }

  private void drop(int index, Goal.Call guard) {
    Inline test = Inline.of(guard.link.functor);
    if (test == null || !test.isTest() || test.kind == Inline.Kind.CALLED_TEST) {
      return;
    }
    Operand[] operands = new Operand[guard.arguments.length];
    for (int i = 0; i < operands.length; i++) {
      Operand operand = find(guard.arguments[i], clauses.get(index).clause);
      if (operand == null) {
        return;
      }
      operands[i] = operand;
    }
    Label stays = new Label();
    code.local(ILOAD, candidates);
    code.push(1 << index);
    code.op(IAND);
    code.jump(IFEQ, stays);
    for (Operand operand : operands) {
      push(operand);
    }
    jumpUnlessRefuted(test, stays);
    code.local(ILOAD, candidates);
    code.push(~(1 << index));
    code.op(IAND);
    code.local(ISTORE, candidates);
    code.place(stays);
  }

  private void jumpUnlessRefuted(Inline test, Label stays) {
    if (test.kind == Inline.Kind.TYPE) {
      // The head may yet bind a variable.
      int term = code.storeNew();
      Label refuted = new Label();
      code.load(term);
      code.type(INSTANCEOF, Var.class);
      code.jump(IFNE, stays);
      BuiltinCompiler.requireType(code, test, term, refuted);
      code.jump(stays);
      code.place(refuted);
      return;
    }
    if (test.kind == Inline.Kind.COMPARISON) {
      code.push(test.orders());
      code.invoke(GuardRoutines.class, "areOutOfOrder");
    } else {
      code.invoke(GuardRoutines.class, test == Inline.IDENTICAL ? "areDifferent" : "areSame");
    }
    code.jump(IFEQ, stays);
  }

  private void push(Operand operand) {
    if (operand.constant != null) {
      code.constant(operand.constant);
      return;
    }
    code.load(PredicateCompiler.ARGUMENTS + operand.argument);
    code.dereference();
    if (operand.parent != null) {
      code.constant(operand.parent, Functor.class);
      code.push(operand.part);
      code.machine();
      code.invoke(GuardRoutines.class, "part");
    }
  }

  /** Where an operand of a test is to be had before the head is matched, or null. */
  private static @Nullable Operand find(Term stored, Clause clause) {
    if (!(stored instanceof Slot)) {
      boolean atomic = !(stored instanceof Skeleton) && stored.isAtomic();
      return atomic ? new Operand(stored, 0, null, 0) : null;
    }
    Operand inside = null;
    for (int i = clause.owner().functor().arity - 1; i >= 0; i--) {
      Term argument = clause.headArgument(i);
      if (argument == stored) {
        return new Operand(null, i, null, 0);
      }
      Functor parent = Skeleton.functorOf(argument);
      for (int part = 0; parent != null && part < parent.arity; part++) {
        if (Skeleton.argumentOf(argument, part) == stored) {
          inside = new Operand(null, i, parent, part);
        }
      }
    }
    return inside;
  }

  /** A constant, an argument of the call, or a part of an argument that has a given functor. */
  private record Operand(
      @Nullable Term constant, int argument, @Nullable Functor parent, int part) {}
}
