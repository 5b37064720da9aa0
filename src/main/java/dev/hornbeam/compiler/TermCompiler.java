package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFEQ;

import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.step.TermRoutines;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.engine.store.Skeleton.Bulk;
import dev.hornbeam.engine.store.Skeleton.Slot;
import dev.hornbeam.engine.store.Skeleton.Template;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Struct;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.BitSet;
import java.util.Objects;
import org.objectweb.asm.Label;

/** Emits the code that builds the terms of a clause, and that matches live terms against them. */
final class TermCompiler {
  /** Read and write modes repeat the code for nested parts, so deeper ones go level by level. */
  private static final int MAX_WRITTEN_DEPTH = 4;

  static final int MAX_ARITY = 500;

  private final Assembler code;
  private final boolean checksBindings;

  TermCompiler(Assembler code, boolean checksBindings) {
    this.code = code;
    this.checksBindings = checksBindings;
  }

  static boolean mentions(Term stored, int slot) {
    BitSet slots = new BitSet();
    Skeleton.addSlots(stored, slots);
    return slots.get(slot);
  }

  /** Pushes the term that a stored one stands for. */
  void build(Term stored, Path path) {
    if (stored instanceof Slot slot) {
      create(slot.index, path);
      code.load(path.place(slot.index));
    } else if (stored instanceof Template) {
      Functor functor = functorOf(stored);
      Term[] parts = new Term[functor.arity];
      for (int i = 0; i < parts.length; i++) {
        parts[i] = Skeleton.argumentOf(stored, i);
      }
      buildEach(parts, parts.length > Struct.MAX_FIELDS, path);
      construct(functor);
    } else if (stored instanceof Bulk) {
      throw new TooLarge();
    } else if (stored instanceof Compound) {
      code.machine();
      code.constant(stored, Compound.class);
      code.invoke(Machine.class, "instance");
    } else {
      code.constant(stored);
    }
  }

  /** Gives a slot a new variable, unless it has a value. */
  void create(int slot, Path path) {
    if (!path.isSet(slot)) {
      code.newVariable();
      path.set(slot, code);
    }
  }

  /** Pushes terms one after the other, or as one array. */
  void buildEach(Term[] stored, boolean inArray, Path path) {
    if (stored.length > MAX_ARITY) {
      throw new TooLarge();
    }
    if (inArray) {
      code.newArray(stored.length);
    }
    for (int i = 0; i < stored.length; i++) {
      if (inArray) {
        code.op(DUP);
        code.push(i);
      }
      build(stored[i], path);
      if (inArray) {
        code.op(AASTORE);
      }
    }
  }

  /** Calls what a link means, with one less than the depth in a local. Pushes the status. */
  void call(Link link, Term[] arguments, int depth, Path path) {
    code.procedure(link);
    buildEach(arguments, arguments.length > Procedure.MAX_DIRECT_ARITY, path);
    code.deeper(depth);
    code.call(arguments.length);
  }

  /** A local that holds the dereferenced value of a stored term. */
  int value(Term stored, Path path) {
    if (stored instanceof Slot slot) {
      return slotValue(slot.index, path);
    }
    build(stored, path);
    return code.storeNew();
  }

  /** A local that holds the dereferenced value of a slot, and is its place from now on. */
  int slotValue(int slot, Path path) {
    create(slot, path);
    if (!path.isBound(slot)) {
      code.load(path.place(slot));
      code.dereference();
      path.refine(slot, code.storeNew());
    }
    return path.place(slot);
  }

  /** Unifies a stored term with the number in a local. */
  void matchNumber(Term stored, int number, Path path) {
    if (stored instanceof Slot slot && !path.isSet(slot.index)) {
      code.load(number);
      path.set(slot.index, code);
      path.markBound(slot.index);
    } else {
      build(stored, path);
      code.load(number);
      code.machine();
      code.invoke(TermRoutines.class, "unifyAtomic");
      code.jump(IFEQ, path.failed());
    }
  }

  /** Compiles {@code Left = Right}. */
  void unify(Term left, Term right, Path path) {
    if (!assigns(left, right, path) && !assigns(right, left, path)) {
      boolean swap = right instanceof Slot && !(left instanceof Slot);
      build(swap ? right : left, path);
      match(swap ? left : right, path);
    }
  }

  private boolean assigns(Term target, Term source, Path path) {
    if (!(target instanceof Slot slot) || path.isSet(slot.index) || mentions(source, slot.index)) {
      return false;
    }
    build(source, path);
    path.set(slot.index, code);
    if (!(source instanceof Slot)) {
      path.markBound(slot.index);
    }
    return true;
  }

  /** Unifies the term on the stack with a stored one. */
  void match(Term stored, Path path) {
    if (stored instanceof Slot slot && !path.isSet(slot.index)) {
      path.set(slot.index, code);
    } else if (stored instanceof Template) {
      code.dereference();
      matchCompound(stored, code.storeNew(), path);
    } else {
      build(stored, path);
      code.machine();
      code.invoke(TermRoutines.class, unifier(stored, path));
      code.jump(IFEQ, path.failed());
    }
  }

  /** Unifies an argument with a list cell that may {@linkplain ListTails fill a hole}. */
  void matchWithHole(Term stored, int argument, int hole, Path path) {
    Label write = new Label();
    Label done = new Label();
    code.load(argument);
    code.dereference();
    int live = code.storeNew();
    Path writing = path.copy();
    read(stored, live, path, write);
    code.jump(done);
    code.place(write);
    code.require(live, Var.class, path.failed());
    code.load(hole);
    code.load(live);
    build(stored, writing);
    code.machine();
    code.invoke(TermRoutines.class, "extend");
    code.store(hole);
    code.place(done);
  }

  private static String unifier(Term stored, Path path) {
    if (stored instanceof Slot slot) {
      return path.isBound(slot.index) ? "unifyBound" : "unify";
    }
    if (stored instanceof Atom) {
      return "unifyAtom";
    }
    return stored instanceof Compound ? "unifyBound" : "unifyAtomic";
  }

  private void matchCompound(Term stored, int live, Path path) {
    Functor functor = functorOf(stored);
    Label write = new Label();
    Label done = new Label();
    if (isDeeper(stored, MAX_WRITTEN_DEPTH)) {
      code.require(live, Var.class, done);
      code.load(live);
      code.constant(functor, Functor.class);
      code.machine();
      code.invoke(TermRoutines.class, "instantiate");
      code.store(live);
      code.place(done);
      read(stored, live, path, path.failed());
      return;
    }
    Path writing = path.copy();
    read(stored, live, path, write);
    code.jump(done);
    code.place(write);
    code.require(live, Var.class, path.failed());
    code.machine();
    code.load(live);
    code.type(CHECKCAST, Var.class);
    build(stored, writing);
    code.invoke(Machine.class, checksBindings ? "bind" : "assign");
    if (checksBindings) {
      code.jump(IFEQ, path.failed());
    }
    code.place(done);
  }

  private void read(Term stored, int live, Path path, Label otherKind) {
    Functor functor = functorOf(stored);
    code.requireFunctor(live, functor, otherKind, path.failed());
    for (int i = 0; i < functor.arity; i++) {
      code.argument(live, functor, i);
      match(Skeleton.argumentOf(stored, i), path);
    }
  }

  private void construct(Functor functor) {
    if (functor == Functor.LIST) {
      code.invoke(TermRoutines.class, "cons");
    } else {
      code.constant(functor, Functor.class);
      boolean small = functor.arity <= Struct.MAX_FIELDS;
      code.invoke(TermRoutines.class, small ? "struct" + functor.arity : "structN");
    }
  }

  private static boolean isDeeper(Term stored, int depth) {
    if (!(stored instanceof Template)) {
      return false;
    }
    boolean deeper = depth == 0;
    for (int i = functorOf(stored).arity - 1; i >= 0 && !deeper; i--) {
      deeper = isDeeper(Skeleton.argumentOf(stored, i), depth - 1);
    }
    return deeper;
  }

  private static Functor functorOf(Term template) {
    Functor functor = Objects.requireNonNull(Skeleton.functorOf(template));
    if (functor.arity > MAX_ARITY) {
      throw new TooLarge();
    }
    return functor;
  }
}
