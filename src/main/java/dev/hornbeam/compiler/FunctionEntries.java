package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.POP;

import dev.hornbeam.engine.code.Function;
import dev.hornbeam.engine.code.Mode;
import dev.hornbeam.engine.machine.GiveUp;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;

/** Emits the methods by which other functions, and general code, call a function. */
final class FunctionEntries {
  /**
   * A function cannot unwind the Java stack. It gets this much more depth, so that it does not give
   * up just because its caller is deep.
   */
  private static final int EXTRA_DEPTH = 200;

  private static final int FIRST = FragmentCompiler.INPUT;

  private final Unit unit;
  private final Function function;
  private final int arity;
  private final int inputs;

  FunctionEntries(Unit unit, Function function) {
    this.unit = unit;
    this.function = function;
    this.arity = function.predicate.functor().arity;
    this.inputs = arity - function.mode.outputCount();
  }

  void write() {
    writeApply();
    writeArrayEntry();
    writeDirectEntry();
  }

  private void writeApply() {
    Assembler code =
        unit.method(
            "apply", FunctionCompiler.descriptor(Mode.MAX_INPUTS), FIRST + 1 + Mode.MAX_INPUTS);
    code.machine();
    code.local(ILOAD, FIRST);
    for (int i = 0; i < inputs; i++) {
      code.load(FIRST + 1 + i);
    }
    code.invokeOwn(FunctionCompiler.RUN, FunctionCompiler.descriptor(inputs));
    code.op(ARETURN);
    code.finish();
  }

  private void writeArrayEntry() {
    Assembler code = unit.method("call", Jvm.ARRAY_CALL, FIRST + 2);
    code.load(0);
    code.machine();
    for (int i = 0; i < arity; i++) {
      code.element(FIRST, i);
    }
    code.local(ILOAD, FIRST + 1);
    code.call(arity);
    code.op(IRETURN);
    code.finish();
  }

  private void writeDirectEntry() {
    int depth = FIRST + arity;
    Assembler code = unit.method("call" + arity, Jvm.callDescriptor(arity), depth + 1);
    Label begin = new Label();
    Label end = new Label();
    Label gaveUp = new Label();
    Label failed = new Label();
    Label general = new Label();
    code.catchAll(GiveUp.class, begin, end, gaveUp);
    List<Integer> outputs = requireOutputs(code, general);
    int start = code.newLongLocal();
    code.machine();
    code.invoke(Machine.class, "inferences");
    code.local(LSTORE, start);
    code.place(begin);
    run(code, depth);
    code.place(end);
    int result = code.storeNew();
    code.load(result);
    code.jump(IFNULL, failed);
    for (int i = 0; i < outputs.size(); i++) {
      if (i == 0) {
        code.load(result);
      } else {
        code.takeFromMachine(FunctionCompiler.outputField(i));
      }
      code.load(outputs.get(i));
      code.machine();
      code.invoke(FunctionRoutines.class, "deliver");
    }
    code.returnStatus(Status.EXITED);
    code.place(failed);
    code.returnStatus(Status.FAILED);
    code.place(gaveUp);
    code.op(POP);
    code.constant(function, Function.class);
    code.machine();
    code.local(LLOAD, start);
    code.invoke(Function.class, "gaveUp");
    code.place(general);
    callGeneral(code, depth);
    code.finish();
  }

  /** Jumps unless the outputs are different unbound variables. Returns their locals. */
  private List<Integer> requireOutputs(Assembler code, Label otherwise) {
    List<Integer> outputs = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      if (function.mode.isOutput(i)) {
        code.dereference(FIRST + i);
        code.require(FIRST + i, Var.class, otherwise);
        if (function.mode.checksBindings()) {
          code.load(FIRST + i);
          code.machine();
          code.invoke(FunctionRoutines.class, "needsCheck");
          code.jump(IFNE, otherwise);
        }
        for (int earlier : outputs) {
          code.load(earlier);
          code.load(FIRST + i);
          code.jump(IF_ACMPEQ, otherwise);
        }
        outputs.add(FIRST + i);
      }
    }
    return outputs;
  }

  private void run(Assembler code, int depth) {
    code.machine();
    code.local(ILOAD, depth);
    code.push(EXTRA_DEPTH);
    code.op(IADD);
    for (int i = 0; i < arity; i++) {
      if (!function.mode.isOutput(i)) {
        code.load(FIRST + i);
      }
    }
    code.invokeOwn(FunctionCompiler.RUN, FunctionCompiler.descriptor(inputs));
  }

  private void callGeneral(Assembler code, int depth) {
    code.constant(function, Function.class);
    code.machine();
    code.invoke(Function.class, "general");
    code.machine();
    for (int i = 0; i < arity; i++) {
      code.load(FIRST + i);
    }
    code.local(ILOAD, depth);
    code.call(arity);
    code.op(IRETURN);
  }
}
