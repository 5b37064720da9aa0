package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.SIPUSH;

import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Struct1;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Struct3;
import dev.hornbeam.term.Struct4;
import dev.hornbeam.term.StructN;
import dev.hornbeam.term.Term;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes the instructions of one method, and gives out its locals. */
final class Assembler {
  /** HotSpot never compiles a longer method. */
  static final int MAX_BYTES = 8000;

  private final Unit unit;
  private final MethodVisitor code;
  private final int machine;
  private int locals;

  Assembler(Unit unit, MethodVisitor code, int locals, int machine) {
    this.unit = unit;
    this.code = code;
    this.locals = locals;
    this.machine = machine;
  }

  static Label[] labels(int count) {
    Label[] labels = new Label[count];
    for (int i = 0; i < count; i++) {
      labels[i] = new Label();
    }
    return labels;
  }

  /** A local for a reference or an int. */
  int newLocal() {
    return locals++;
  }

  int newLongLocal() {
    locals += 2;
    return locals - 2;
  }

  /** Gives out again the locals from this one on. */
  void release(int local) {
    locals = local;
  }

  /** The number of bytes so far. */
  int size() {
    Label here = new Label();
    code.visitLabel(here);
    return here.getOffset();
  }

  void finish() {
    if (size() >= MAX_BYTES) {
      throw new TooLarge();
    }
    code.visitMaxs(0, 0);
  }

  void op(int opcode) {
    code.visitInsn(opcode);
  }

  void local(int opcode, int local) {
    code.visitVarInsn(opcode, local);
  }

  void load(int local) {
    code.visitVarInsn(ALOAD, local);
  }

  void store(int local) {
    code.visitVarInsn(ASTORE, local);
  }

  /** Moves the reference on the stack to a new local. */
  int storeNew() {
    int local = newLocal();
    store(local);
    return local;
  }

  void machine() {
    load(machine);
  }

  void push(int value) {
    if (value >= -1 && value <= 5) {
      code.visitInsn(ICONST_0 + value);
    } else if (value == (byte) value) {
      code.visitIntInsn(BIPUSH, value);
    } else if (value == (short) value) {
      code.visitIntInsn(SIPUSH, value);
    } else {
      code.visitLdcInsn(value);
    }
  }

  void pushLong(long value) {
    code.visitLdcInsn(value);
  }

  void pushDouble(double value) {
    code.visitLdcInsn(value);
  }

  /** Pushes an object that exists already. Each object must always be given the same type. */
  void constant(Object value, Class<?> type) {
    unit.load(code, value, type);
  }

  void constant(Term value) {
    constant(value, Term.class);
  }

  void place(Label label) {
    code.visitLabel(label);
  }

  void jump(int opcode, Label target) {
    code.visitJumpInsn(opcode, target);
  }

  void jump(Label target) {
    jump(GOTO, target);
  }

  /** Jumps by the int on the stack, which counts from 0. */
  void select(Label[] targets, Label otherwise) {
    code.visitTableSwitchInsn(0, targets.length - 1, otherwise, targets);
  }

  void type(int opcode, Class<?> type) {
    code.visitTypeInsn(opcode, Jvm.name(type));
  }

  /** Jumps unless a local holds an instance of a class. */
  void require(int local, Class<?> type, Label otherwise) {
    load(local);
    type(INSTANCEOF, type);
    jump(IFEQ, otherwise);
  }

  void field(Class<?> owner, String name, Class<?> type) {
    code.visitFieldInsn(GETFIELD, Jvm.name(owner), name, Jvm.descriptor(type));
  }

  void setField(Class<?> owner, String name, Class<?> type) {
    code.visitFieldInsn(PUTFIELD, Jvm.name(owner), name, Jvm.descriptor(type));
  }

  /** Pushes the term in a field of the machine, and empties the field. */
  void takeFromMachine(String name) {
    machine();
    field(Machine.class, name, Term.class);
    machine();
    op(ACONST_NULL);
    setField(Machine.class, name, Term.class);
  }

  /** Pushes a field of a local that is known to be an instance of {@code owner}. */
  void fieldOf(int local, Class<?> owner, String name, Class<?> type) {
    load(local);
    type(CHECKCAST, owner);
    field(owner, name, type);
  }

  /** Jumps unless a local holds a compound with a functor: one way if its class differs too. */
  void requireFunctor(int local, Functor functor, Label otherKind, Label otherFunctor) {
    require(local, classOf(functor), otherKind);
    if (functor != Functor.LIST) {
      fieldOf(local, classOf(functor), "functor", Functor.class);
      constant(functor, Functor.class);
      jump(IF_ACMPNE, otherFunctor);
    }
  }

  /** Jumps unless the dereferenced term in a local has a {@linkplain StoredClause#keyOf key}. */
  void requireKey(int local, Object key, Label otherwise) {
    if (key instanceof Functor functor) {
      requireFunctor(local, functor, otherwise, otherwise);
    } else if (key instanceof Int integer) {
      require(local, Int.class, otherwise);
      fieldOf(local, Int.class, "value", long.class);
      pushLong(integer.value);
      op(LCMP);
      jump(IFNE, otherwise);
    } else if (key instanceof Atom atom) {
      load(local);
      constant(atom);
      jump(IF_ACMPNE, otherwise);
    } else {
      constant((Term) key);
      load(local);
      invoke(Object.class, "equals");
      jump(IFEQ, otherwise);
    }
  }

  /** Pushes an argument, from 0, of a local that is known to have a functor. */
  void argument(int local, Functor functor, int index) {
    Class<?> type = classOf(functor);
    if (type == StructN.class) {
      fieldOf(local, type, "args", Term[].class);
      push(index);
      op(AALOAD);
    } else if (type == Cons.class) {
      fieldOf(local, type, index == 0 ? "head" : "tail", Term.class);
    } else {
      fieldOf(local, type, "arg" + index, Term.class);
    }
  }

  private static Class<?> classOf(Functor functor) {
    return switch (functor.arity) {
      case 1 -> Struct1.class;
      case 2 -> functor == Functor.LIST ? Cons.class : Struct2.class;
      case 3 -> Struct3.class;
      case 4 -> Struct4.class;
      default -> StructN.class;
    };
  }

  void invoke(Class<?> owner, String method) {
    Jvm.invoke(code, owner, method);
  }

  /** Calls a static method of the class that is being written. */
  void invokeOwn(String method, String descriptor) {
    code.visitMethodInsn(INVOKESTATIC, unit.name, method, descriptor, false);
  }

  void dereference() {
    invoke(Term.class, "deref");
  }

  /** Dereferences a local in place. No choice point that needs the original may be open. */
  void dereference(int local) {
    load(local);
    dereference();
    store(local);
  }

  /** Jumps if {@code setarg/3} may change a term between now and a retry. */
  void requireImmutable(Label otherwise) {
    machine();
    invoke(Machine.class, "termsAreMutable");
    jump(IFNE, otherwise);
  }

  /** Keeps only some bits of the int in a local. */
  void mask(int local, int bits) {
    local(ILOAD, local);
    push(bits);
    op(IAND);
    local(ISTORE, local);
  }

  /** Jumps unless the int in a local has one of some bits. */
  void requireBits(int local, int bits, Label otherwise) {
    local(ILOAD, local);
    push(bits);
    op(IAND);
    jump(IFEQ, otherwise);
  }

  void newVariable() {
    machine();
    invoke(Machine.class, "newVar");
  }

  /** Pushes what a link means. */
  void linked(Link link) {
    machine();
    push(link.slot);
    constant(link, Link.class);
    invoke(Machine.class, "linked");
  }

  /** Pushes what a link means, and the machine, ready for the arguments of a call. */
  void procedure(Link link) {
    linked(link);
    machine();
  }

  /** Calls the procedure that is on the stack under the machine, the arguments and the depth. */
  void call(int arity) {
    invoke(Procedure.class, arity > Procedure.MAX_DIRECT_ARITY ? "call" : "call" + arity);
  }

  /** Pushes the depth for a callee, given the local that holds the caller's. */
  void deeper(int depth) {
    local(ILOAD, depth);
    push(1);
    op(ISUB);
  }

  void newArray(int length) {
    push(length);
    type(ANEWARRAY, Term.class);
  }

  /** Pushes what the fields of a frame are to hold, for these locals. */
  void frameValues(int[] values) {
    for (int i = 0; i < Frame.FIELDS; i++) {
      if (i < values.length) {
        load(values[i]);
      } else {
        op(ACONST_NULL);
      }
    }
    if (values.length <= Frame.FIELDS) {
      op(ACONST_NULL);
      return;
    }
    newArray(values.length - Frame.FIELDS);
    for (int i = Frame.FIELDS; i < values.length; i++) {
      op(DUP);
      push(i - Frame.FIELDS);
      load(values[i]);
      op(AASTORE);
    }
  }

  /** Pushes a value of the frame in a local. */
  void frameValue(int frame, int index) {
    load(frame);
    if (index < Frame.FIELDS) {
      field(Frame.class, "v" + index, Term.class);
    } else {
      field(Frame.class, "rest", Term[].class);
      push(index - Frame.FIELDS);
      op(AALOAD);
    }
  }

  /** Pushes an element of the array in a local. */
  void element(int array, int index) {
    load(array);
    push(index);
    op(AALOAD);
  }

  /** Stores the machine's barrier and trail top, which is all that a local choice point holds. */
  void saveState(int barrier, int mark) {
    machine();
    field(Machine.class, "newest", long.class);
    local(LSTORE, barrier);
    machine();
    field(Machine.class, "trailTop", int.class);
    local(ISTORE, mark);
  }

  /** Calls a method of the machine on a state that was {@linkplain #saveState saved}. */
  void withState(String method, int barrier, int mark) {
    machine();
    local(LLOAD, barrier);
    local(ILOAD, mark);
    invoke(Machine.class, method);
  }

  void returnStatus(int status) {
    push(status);
    op(IRETURN);
  }

  /** Declares a handler for a class of exceptions, before any of its labels is placed. */
  void catchAll(Class<?> type, Label start, Label end, Label handler) {
    code.visitTryCatchBlock(start, end, handler, Jvm.name(type));
  }
}
