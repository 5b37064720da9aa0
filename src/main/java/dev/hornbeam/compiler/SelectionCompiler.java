package dev.hornbeam.compiler;

import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.LCMP;

import dev.hornbeam.engine.Body;
import dev.hornbeam.engine.Clause;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Struct;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;

/**
 * Emits clause selection. Each argument that tells clauses apart narrows the candidates, until one
 * is left, and then the {@linkplain GuardCompiler guards} do.
 */
final class SelectionCompiler {
  /** With no more clauses than this, the first candidate is found by testing each bit. */
  private static final int FEW = 4;

  private final Assembler code;
  private final List<Body> clauses;
  private final boolean careful;
  private final int candidates;
  private final Label[] entries;
  private final Label exhausted;
  private final int all;

  /** Whether no code so far has narrowed the candidates. */
  private boolean untouched = true;

  SelectionCompiler(
      Assembler code,
      List<Body> clauses,
      boolean careful,
      int candidates,
      Label[] entries,
      Label exhausted) {
    this.code = code;
    this.clauses = clauses;
    this.careful = careful;
    this.candidates = candidates;
    this.entries = entries;
    this.exhausted = exhausted;
    this.all = -1 >>> (Integer.SIZE - clauses.size());
  }

  /** Selects, and then at {@code dispatch} goes to the first candidate or to a clause before it. */
  void emit(Label dispatch) {
    code.push(all);
    code.local(ISTORE, candidates);
    int arity = clauses.get(0).clause.owner().functor().arity;
    for (int i = 0; i < Math.min(arity, Clause.INDEXED_ARGUMENTS); i++) {
      narrowBy(i, dispatch);
    }
    // Matching a head can wake goals, which a guard that is tried early would skip.
    if (!careful) {
      new GuardCompiler(code, clauses, candidates).emit();
    }
    code.place(dispatch);
    if (clauses.size() > FEW) {
      code.local(ILOAD, candidates);
      code.invoke(Integer.class, "numberOfTrailingZeros");
      code.select(entries, exhausted);
    }
  }

  private void narrowBy(int argument, Label dispatch) {
    Map<Object, Integer> byKey = new LinkedHashMap<>();
    int unkeyed = 0;
    for (int i = 0; i < clauses.size(); i++) {
      Object key = Clause.keyOf(clauses.get(i).clause.headArgument(argument));
      if (key == null) {
        unkeyed |= 1 << i;
      } else {
        byKey.put(key, byKey.getOrDefault(key, 0) | 1 << i);
      }
    }
    if (byKey.isEmpty() || (byKey.size() == 1 && unkeyed == 0)) {
      return;
    }
    if (!untouched) {
      code.local(ILOAD, candidates);
      code.op(DUP);
      code.push(1);
      code.op(ISUB);
      code.op(IAND);
      code.jump(IFEQ, dispatch);
    }
    int term = PredicateCompiler.ARGUMENTS + argument;
    code.load(term);
    code.dereference();
    code.store(term);
    Label done = new Label();
    for (Map.Entry<Object, Integer> entry : byKey.entrySet()) {
      if (entry.getKey() == Functor.LIST) {
        Label other = new Label();
        code.require(term, Cons.class, other);
        keepOnly(entry.getValue() | unkeyed, done);
        code.place(other);
      }
    }
    code.load(term);
    code.type(INSTANCEOF, Var.class);
    code.jump(IFNE, done);
    switchOnKeys(term, byKey, unkeyed, done);
    keepOnly(unkeyed, done);
    code.place(done);
    untouched = false;
  }

  /** Tests for each key but that of a list, and falls through if the term has none of them. */
  private void switchOnKeys(int term, Map<Object, Integer> byKey, int unkeyed, Label done) {
    for (Class<?> kind : List.of(Functor.class, Int.class, Term.class)) {
      Label otherKind = new Label();
      boolean first = true;
      for (Map.Entry<Object, Integer> entry : byKey.entrySet()) {
        Object key = entry.getKey();
        if (key == Functor.LIST || kindOf(key) != kind) {
          continue;
        }
        if (first && kind != Term.class) {
          code.require(term, kind == Int.class ? Int.class : Struct.class, otherKind);
        }
        first = false;
        Label other = new Label();
        requireKey(term, key, other);
        keepOnly(entry.getValue() | unkeyed, done);
        code.place(other);
      }
      code.place(otherKind);
    }
  }

  private static Class<?> kindOf(Object key) {
    return key instanceof Functor || key instanceof Int ? key.getClass() : Term.class;
  }

  private void requireKey(int term, Object key, Label otherwise) {
    if (key instanceof Functor) {
      code.fieldOf(term, Struct.class, "functor", Functor.class);
      code.constant(key, Functor.class);
      code.jump(IF_ACMPNE, otherwise);
    } else if (key instanceof Int integer) {
      code.fieldOf(term, Int.class, "value", long.class);
      code.pushLong(integer.value);
      code.op(LCMP);
      code.jump(IFNE, otherwise);
    } else if (key instanceof Atom atom) {
      code.load(term);
      code.constant(atom);
      code.jump(IF_ACMPNE, otherwise);
    } else {
      code.constant((Term) key);
      code.load(term);
      code.invoke(Object.class, "equals");
      code.jump(IFEQ, otherwise);
    }
  }

  /** Narrows the candidates, and jumps straight to the clause if that leaves just one. */
  private void keepOnly(int possible, Label done) {
    if (possible == 0) {
      code.jump(exhausted);
      return;
    }
    code.push(possible);
    if (!untouched) {
      code.local(ILOAD, candidates);
      code.op(IAND);
    }
    code.local(ISTORE, candidates);
    boolean decided = untouched && Integer.bitCount(possible) == 1;
    code.jump(decided ? entries[Integer.numberOfTrailingZeros(possible)] : done);
  }
}
