package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.LSTORE;

import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.ClauseCode;
import dev.hornbeam.engine.code.GoalSite;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Resumption;
import dev.hornbeam.term.Functor;

/** Compiles less than a predicate: one clause, or the rest of one. */
final class FragmentCompiler {
  static final String RESUME = "(" + Jvm.MACHINE + Jvm.descriptor(Frame.class) + "I)I";

  /** The local of the parameter after the machine: the arguments, or the frame. */
  static final int INPUT = 2;

  private FragmentCompiler() {}

  static ClauseCode clause(Body body, boolean checksBindings) {
    Functor functor = body.clause.owner().functor();
    if (functor.arity > TermCompiler.MAX_ARITY) {
      throw new TooLarge();
    }
    int barrier = INPUT + 1;
    int depth = barrier + 2;
    Unit unit = new Unit(ClauseCode.class, functor);
    Assembler code = unit.method("run", "(" + Jvm.MACHINE + "[" + Jvm.TERM + "JI)I", depth + 1);
    for (int i = 0; i < functor.arity; i++) {
      code.element(INPUT, i);
      code.storeNew();
    }
    ClauseCompiler compiler = new ClauseCompiler(code, body, checksBindings, barrier, depth, null);
    compiler.clause(depth + 1, compiler.root());
    code.finish();
    return (ClauseCode) unit.define();
  }

  static Resumption continuation(GoalSite site, boolean checksBindings) {
    int depth = INPUT + 1;
    Unit unit = new Unit(Resumption.class, site.body.clause.owner().functor());
    Assembler code = unit.method("resume", RESUME, depth + 1);
    int barrier = code.newLongLocal();
    code.load(INPUT);
    code.field(Frame.class, "barrierOrData", long.class);
    code.local(LSTORE, barrier);
    new ClauseCompiler(code, site.body, checksBindings, barrier, depth, null).resume(site, INPUT);
    code.finish();
    return (Resumption) unit.define();
  }
}
