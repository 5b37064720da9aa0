package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.POP;

import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.ClauseSite;
import dev.hornbeam.engine.code.Goal;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Resumption;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Compiles a predicate to one static method, {@code run(machine, arguments..., depth, candidates)}.
 *
 * <p>The candidates are a bit for each clause still to try. A call passes none, and the method
 * selects them; a retry passes those that its choice point holds. A last call of the predicate
 * itself is a jump to the start, unless it is made under a choice point.
 */
final class PredicateCompiler {
  /** The local of the first argument. */
  private static final int ARGUMENTS = 1;

  private static final int MAX_ARITY = 100;
  private static final String RUN = "run";

  /** The local for the status of a call. */
  final int status;

  final ListTails tails;

  private final Predicate predicate;
  private final List<Body> clauses;
  private final boolean checksBindings;
  private final int arity;
  private final Unit unit;
  private final String descriptor;
  private final Assembler code;
  private final ClauseSite site;

  /** The local of each argument. */
  private final int[] arguments;

  private final int depth;
  private final int candidates;
  private final int barrier;
  private final int mark;
  private final Label start = new Label();
  private final Label exhausted = new Label();
  private final Label keep = new Label();
  private boolean keeps;
  private @Nullable Link selfLink;

  PredicateCompiler(Predicate predicate, List<Body> clauses, boolean checksBindings) {
    this.arity = predicate.functor().arity;
    if (arity > MAX_ARITY) {
      throw new TooLarge();
    }
    this.predicate = predicate;
    this.clauses = clauses;
    this.checksBindings = checksBindings;
    this.unit = new Unit(Procedure.class, predicate.functor());
    this.descriptor = "(" + Jvm.MACHINE + Jvm.TERM.repeat(arity) + "II)I";
    this.site = new ClauseSite(clauses);
    this.arguments = new int[arity];
    for (int i = 0; i < arity; i++) {
      arguments[i] = ARGUMENTS + i;
    }
    this.depth = ARGUMENTS + arity;
    this.candidates = depth + 1;
    this.code = unit.staticMethod(RUN, descriptor, candidates + 1);
    this.barrier = code.newLongLocal();
    this.mark = code.newLocal();
    this.tails = new ListTails(code, predicate, clauses, !checksBindings && !predicate.isMeta());
    this.status = code.newLocal();
  }

  Procedure compile() {
    writeRun();
    writeArrayEntry();
    if (arity <= Procedure.MAX_DIRECT_ARITY) {
      writeDirectEntry();
    }
    writeResumption();
    Procedure procedure = (Procedure) unit.define();
    site.resumeWith(procedure, checksBindings);
    return procedure;
  }

  /** Whether a goal is a call of this very code. A meta-predicate's must qualify its arguments. */
  boolean isCalledBy(Goal.Call call) {
    return call.link.functor == predicate.functor()
        && call.link.module == predicate.module()
        && !predicate.isMeta();
  }

  /** Calls the predicate on the machine and arguments that are on the stack; pushes the status. */
  void recurse(Link link, boolean last, Scope scope) {
    selfLink = link;
    site.assume(link);
    if (last && scope.kind != Scope.Kind.BRANCH) {
      Label underChoice = new Label();
      if (scope.kind == Scope.Kind.CLAUSES) {
        code.local(ILOAD, candidates);
        code.jump(IFNE, underChoice);
      }
      for (int i = arity - 1; i >= 0; i--) {
        code.store(ARGUMENTS + i);
      }
      code.op(POP);
      code.push(0);
      code.local(ISTORE, candidates);
      code.jump(start);
      code.place(underChoice);
    }
    code.deeper(depth);
    code.push(0);
    code.invokeOwn(RUN, descriptor);
  }

  private void writeRun() {
    int count = clauses.size();
    Label[] entries = Assembler.labels(count);
    Label dispatch = new Label();
    Label postpone = new Label();
    code.place(start);
    code.saveState(barrier, mark);
    if (count > 1) {
      code.local(ILOAD, candidates);
      code.jump(IFNE, dispatch);
    }
    code.machine();
    code.local(ILOAD, depth);
    code.invoke(Machine.class, "mustYield");
    code.jump(IFNE, postpone);
    if (count > 1) {
      new SelectionCompiler(
              code, clauses, checksBindings, arguments, candidates, entries, exhausted)
          .emit(dispatch);
    }
    for (int i = 0; i < count; i++) {
      writeClause(i, entries[i]);
    }
    code.place(exhausted);
    code.returnStatus(Status.FAILED);
    code.place(postpone);
    code.machine();
    frame("frame");
    code.invoke(Machine.class, "suspend");
    code.op(IRETURN);
    if (keeps) {
      code.place(keep);
      code.machine();
      code.local(ILOAD, status);
      frame("choice");
      code.local(LLOAD, barrier);
      code.local(ILOAD, mark);
      code.invoke(Machine.class, "keep");
      code.op(IRETURN);
    }
    code.finish();
  }

  /** Emits a clause that is passed over unless it is a candidate, or is entered by its label. */
  private void writeClause(int index, Label entry) {
    Body body = clauses.get(index);
    Label next = new Label();
    if (clauses.size() > 1) {
      code.requireBits(candidates, 1 << index, next);
    }
    code.place(entry);
    code.release(status + 1);
    ClauseCompiler compiler = new ClauseCompiler(code, body, checksBindings, barrier, depth, this);
    Purity purity = new Purity(body, checksBindings);
    if (index == clauses.size() - 1) {
      compiler.clause(ARGUMENTS, compiler.root());
    } else if (purity.headAlwaysMatches() && purity.commitsAfterTests(body.first)) {
      Scope scope = compiler.root().trial(Goal.Branch.NONE);
      compiler.clause(ARGUMENTS, scope);
      code.place(scope.failed);
    } else {
      Scope scope = compiler.root().open(Scope.Kind.CLAUSES, Goal.Branch.NONE, barrier, mark);
      openChoice(index, next);
      compiler.clause(ARGUMENTS, scope);
      closeChoice(scope);
    }
    code.place(next);
  }

  private void openChoice(int index, Label next) {
    Label alone = new Label();
    code.mask(candidates, -2 << index);
    code.local(ILOAD, candidates);
    code.jump(IFEQ, alone);
    Neck neck = checksBindings ? null : Neck.of(clauses.get(index));
    if (neck != null) {
      Label unsure = new Label();
      neck.emit(code, arguments, next, unsure);
      code.mask(candidates, 0);
      code.jump(alone);
      code.place(unsure);
    }
    code.machine();
    code.invoke(Machine.class, "openChoice");
    code.place(alone);
  }

  private void closeChoice(Scope scope) {
    if (scope.isEverLeft()) {
      keeps = true;
      code.place(scope.left());
      code.local(ILOAD, status);
      code.jump(IFEQ, scope.failed);
      code.local(ILOAD, candidates);
      code.jump(IFNE, keep);
      code.local(ILOAD, status);
      code.op(IRETURN);
    }
    code.place(scope.failed);
    code.local(ILOAD, candidates);
    code.jump(IFEQ, exhausted);
    code.withState("backtrack", barrier, mark);
  }

  /** Pushes a frame or a choice point that holds the arguments and the candidates. */
  private void frame(String kind) {
    code.constant(site, Site.class);
    code.local(ILOAD, candidates);
    code.op(I2L);
    code.frameValues(arguments);
    code.invoke(ControlRoutines.class, kind);
  }

  private void writeArrayEntry() {
    int input = FragmentCompiler.INPUT;
    Assembler entry = unit.method("call", Jvm.ARRAY_CALL, input + 2);
    entry.machine();
    for (int i = 0; i < arity; i++) {
      entry.element(input, i);
    }
    entry.local(ILOAD, input + 1);
    entry.push(0);
    forward(entry);
  }

  private void writeDirectEntry() {
    int input = FragmentCompiler.INPUT;
    Assembler entry = unit.method("call" + arity, Jvm.callDescriptor(arity), input + arity + 1);
    entry.machine();
    for (int i = 0; i < arity; i++) {
      entry.load(input + i);
    }
    entry.local(ILOAD, input + arity);
    entry.push(0);
    forward(entry);
  }

  private void writeResumption() {
    int input = FragmentCompiler.INPUT;
    Assembler entry = unit.method("resume", FragmentCompiler.RESUME, input + 2);
    if (selfLink != null) {
      // Once the predicate is redefined, the interpreter goes on, whose calls all go through links.
      Label current = new Label();
      entry.linked(selfLink);
      entry.load(0);
      entry.machine();
      entry.invoke(Procedure.class, "leadsTo");
      entry.jump(IFNE, current);
      entry.constant(site, Site.class);
      entry.machine();
      entry.load(input);
      entry.local(ILOAD, input + 1);
      entry.invoke(Resumption.class, "resume");
      entry.op(IRETURN);
      entry.place(current);
    }
    int left = entry.newLocal();
    entry.load(input);
    entry.field(Frame.class, "barrierOrData", long.class);
    entry.op(L2I);
    entry.local(ISTORE, left);
    if (!checksBindings && middleFacts() != 0) {
      retryFacts(entry, left);
    }
    pushRetry(entry, left);
    forward(entry);
  }

  /** The facts that a retry can reach with other clauses left, as bits. */
  private int middleFacts() {
    int facts = 0;
    for (int i = 1; i < clauses.size() - 1; i++) {
      facts |= clauses.get(i).clause.hasEmptyBody() ? 1 << i : 0;
    }
    return facts;
  }

  /**
   * Tries facts one at a time, under the choice point that is being retried. A table of facts then
   * needs one choice point for all of its answers, and no unwinding.
   */
  private void retryFacts(Assembler entry, int left) {
    int fact = entry.newLocal();
    int before = entry.newLongLocal();
    int trailTop = entry.newLocal();
    Label next = new Label();
    Label failed = new Label();
    Label general = new Label();
    entry.saveState(before, trailTop);
    entry.place(next);
    entry.local(ILOAD, left);
    entry.invoke(Integer.class, "lowestOneBit");
    entry.local(ISTORE, fact);
    entry.requireBits(fact, middleFacts(), general);
    entry.local(ILOAD, left);
    entry.local(ILOAD, fact);
    entry.op(ISUB);
    entry.jump(IFEQ, general);
    entry.local(ILOAD, left);
    entry.local(ILOAD, fact);
    entry.op(ISUB);
    entry.local(ISTORE, left);
    entry.machine();
    entry.invoke(Machine.class, "openChoice");
    pushRetry(entry, fact);
    entry.invokeOwn(RUN, descriptor);
    entry.jump(IFEQ, failed);
    entry.machine();
    entry.load(FragmentCompiler.INPUT);
    entry.local(ILOAD, left);
    entry.invoke(Machine.class, "retryLater");
    entry.op(IRETURN);
    entry.place(failed);
    entry.withState("backtrack", before, trailTop);
    entry.jump(next);
    entry.place(general);
  }

  /** Pushes the parameters of {@code run} for the frame that is resumed, and some candidates. */
  private void pushRetry(Assembler entry, int clausesLeft) {
    entry.machine();
    for (int i = 0; i < arity; i++) {
      entry.frameValue(FragmentCompiler.INPUT, i);
    }
    entry.local(ILOAD, FragmentCompiler.INPUT + 1);
    entry.local(ILOAD, clausesLeft);
  }

  private void forward(Assembler entry) {
    entry.invokeOwn(RUN, descriptor);
    entry.op(IRETURN);
    entry.finish();
  }
}
