package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNONNULL;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.ILOAD;

import dev.hornbeam.compiler.analysis.Operation;
import dev.hornbeam.compiler.analysis.Plan;
import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.Function;
import dev.hornbeam.engine.code.FunctionCode;
import dev.hornbeam.engine.code.Goal;
import dev.hornbeam.engine.code.Mode;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.store.Skeleton.Slot;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Term;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Compiles the {@link Plan} of a function to one static method, {@code run(machine, depth,
 * inputs...)}. It returns as {@link FunctionCode#apply} does.
 *
 * <p>Failure is a jump, with nothing to undo. A loop that builds lists keeps the first and the last
 * cell of each in locals, and fills in the last tail when it returns.
 */
final class FunctionCompiler {
  static final String RUN = "run";

  private static final int DEPTH = 1;
  private static final int INPUTS = 2;
  private static final int NO_LIST = -1;

  private final Plan plan;
  private final Function function;
  private final Unit unit;
  private final Assembler code;
  private final TermCompiler terms;
  private final InspectionCompiler inspections;

  /** The local of each argument that is an input. */
  private final int[] arguments;

  /** For each output, the local with its first cell. The next local has its last. */
  private final int[] lists;

  private final int candidates;
  private final Label start = new Label();
  private final Label exhausted = new Label();
  private final Label giveUp = new Label();

  FunctionCompiler(Plan plan) {
    this.plan = plan;
    this.function = plan.function();
    this.unit = new Unit(FunctionCode.class, function.predicate.functor());
    this.arguments = new int[function.predicate.functor().arity];
    int locals = INPUTS;
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = function.mode.isOutput(i) ? SelectionCompiler.UNBOUND : locals++;
    }
    this.code = unit.staticMethod(RUN, descriptor(locals - INPUTS), locals);
    this.terms = new TermCompiler(code, false);
    this.inspections = new InspectionCompiler(code, terms, giveUp);
    this.candidates = code.newLocal();
    this.lists = new int[function.mode.outputCount()];
  }

  static String descriptor(int inputs) {
    return "(" + Jvm.MACHINE + "I" + Jvm.TERM.repeat(inputs) + ")" + Jvm.TERM;
  }

  /** The field of the machine for an output other than the first. */
  static String outputField(int output) {
    return "output" + output;
  }

  FunctionCode compile() {
    writeRun();
    new FunctionEntries(unit, function).write();
    return (FunctionCode) unit.define();
  }

  private void writeRun() {
    List<Body> clauses = plan.clauses();
    Arrays.fill(lists, NO_LIST);
    for (List<Operation> operations : plan.operations()) {
      declareLists(operations);
    }
    int firstFree = code.newLocal();
    code.place(start);
    code.machine();
    code.local(ILOAD, DEPTH);
    code.invoke(Machine.class, "countFunctionCall");
    Label[] entries = Assembler.labels(clauses.size());
    if (clauses.size() > 1) {
      new SelectionCompiler(
              code,
              clauses,
              function.mode.checksBindings(),
              arguments,
              candidates,
              entries,
              exhausted)
          .emit(new Label());
    }
    for (int i = 0; i < clauses.size(); i++) {
      code.release(firstFree);
      writeClause(i, entries[i]);
    }
    code.place(exhausted);
    code.op(ACONST_NULL);
    code.op(ARETURN);
    code.place(giveUp);
    code.invoke(FunctionRoutines.class, "giveUp");
    code.op(ATHROW);
    code.finish();
  }

  private void declareLists(List<Operation> operations) {
    Operation last = operations.get(operations.size() - 1);
    if (last instanceof Operation.Either either) {
      declareLists(either.first());
      declareLists(either.second());
    } else if (last instanceof Operation.Loop loop) {
      for (int i = 0; i < lists.length; i++) {
        if (lists[i] == NO_LIST && !loop.items().get(i).isEmpty()) {
          code.op(ACONST_NULL);
          lists[i] = code.storeNew();
          code.op(ACONST_NULL);
          code.storeNew();
        }
      }
    }
  }

  private void writeClause(int index, Label entry) {
    Body body = plan.clauses().get(index);
    Scope root = Scope.root();
    Scope scope = index < plan.clauses().size() - 1 ? root.trial(Goal.Branch.NONE) : root;
    if (plan.clauses().size() > 1) {
      code.requireBits(candidates, 1 << index, scope.failed);
    }
    code.place(entry);
    Path path = new Path(body.slotCount, scope);
    for (int i = 0; i < arguments.length; i++) {
      if (!function.mode.isOutput(i)) {
        inspections.matchArgument(body.clause.headArgument(i), arguments[i], path);
      }
    }
    emit(plan.operations().get(index), index, path);
    code.place(root.failed);
    code.jump(exhausted);
    if (scope != root) {
      code.place(scope.failed);
    }
  }

  private void emit(List<Operation> operations, int clause, Path path) {
    for (Operation operation : operations) {
      if (code.size() > Assembler.MAX_BYTES) {
        throw new TooLarge();
      }
      if (operation instanceof Operation.Assign assign) {
        terms.build(assign.value(), path);
        path.set(assign.slot(), code);
      } else if (operation instanceof Operation.Match match) {
        terms.build(match.value(), path);
        inspections.match(match.pattern(), path);
      } else if (operation instanceof Operation.Builtin builtin) {
        inspections.builtin(builtin.builtin(), builtin.arguments().toArray(new Term[0]), path);
      } else if (operation instanceof Operation.Call call) {
        call(call, path);
      } else if (operation instanceof Operation.Either either) {
        Path first = path.copy();
        Scope trial = path.scope.trial(Goal.Branch.NONE);
        first.scope = trial;
        emit(either.first(), clause, first);
        code.place(trial.failed);
        emit(either.second(), clause, path);
      } else if (operation instanceof Operation.Commit commit) {
        for (int i = 0; i < commit.alternatives(); i++) {
          path.scope = path.scope.outer();
        }
      } else if (operation instanceof Operation.RequireLastClause) {
        code.local(ILOAD, candidates);
        code.push(-2 << clause);
        code.op(IAND);
        code.jump(IFNE, giveUp);
        path.scope = path.scope.outer();
      } else if (operation instanceof Operation.Return result) {
        finish(result.outputs(), path);
      } else if (operation instanceof Operation.Loop loop) {
        loop(loop, path);
      } else {
        code.jump(operation == Operation.Stop.FAIL ? path.failed() : giveUp);
      }
    }
  }

  private void call(Operation.Call call, Path path) {
    Function callee = call.callee();
    if (callee.code != null) {
      code.constant(callee.code, FunctionCode.class);
    } else if (callee != function) {
      code.constant(callee, Function.class);
      code.field(Function.class, "code", FunctionCode.class);
    }
    code.machine();
    code.deeper(DEPTH);
    for (Term input : call.inputs()) {
      terms.build(input, path);
    }
    if (callee == function) {
      code.invokeOwn(RUN, descriptor(call.inputs().size()));
    } else {
      for (int i = call.inputs().size(); i < Mode.MAX_INPUTS; i++) {
        code.op(ACONST_NULL);
      }
      code.invoke(FunctionCode.class, "apply");
    }
    List<Slot> outputs = call.outputs();
    if (!outputs.isEmpty()) {
      path.set(outputs.get(0).index, code);
      code.load(path.place(outputs.get(0).index));
    }
    code.jump(IFNULL, path.failed());
    for (int i = 1; i < outputs.size(); i++) {
      code.takeFromMachine(outputField(i));
      path.set(outputs.get(i).index, code);
    }
  }

  private void finish(List<Term> outputs, Path path) {
    if (outputs.isEmpty()) {
      code.constant(Atom.TRUE);
    }
    for (int i = 0; i < outputs.size(); i++) {
      if (i > 0) {
        code.machine();
      }
      terms.build(outputs.get(i), path);
      if (lists[i] != NO_LIST) {
        code.load(lists[i]);
        code.load(lists[i] + 1);
        code.invoke(FunctionRoutines.class, "close");
      }
      if (i > 0) {
        code.setField(Machine.class, outputField(i), Term.class);
      }
    }
    code.op(ARETURN);
  }

  private void loop(Operation.Loop loop, Path path) {
    for (int i = 0; i < lists.length; i++) {
      for (Term item : loop.items().get(i)) {
        int first = lists[i];
        int last = first + 1;
        Label begun = new Label();
        code.load(last);
        terms.build(item, path);
        code.invoke(FunctionRoutines.class, "append");
        code.store(last);
        code.load(first);
        code.jump(IFNONNULL, begun);
        code.load(last);
        code.store(first);
        code.place(begun);
      }
    }
    for (Term input : loop.inputs()) {
      terms.build(input, path);
    }
    for (int i = loop.inputs().size() - 1; i >= 0; i--) {
      code.store(INPUTS + i);
    }
    code.jump(start);
  }
}
