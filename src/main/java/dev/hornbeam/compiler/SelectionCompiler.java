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

import dev.hornbeam.engine.code.Body;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.engine.store.StoredClause;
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
 * is left; then a part of each argument does, and then the {@linkplain Guard guards}.
 */
final class SelectionCompiler {
  /** With no more clauses than this, the first candidate is found by testing each bit. */
  private static final int FEW = 4;

  private final Assembler code;
  private final List<Body> clauses;
  private final boolean checksBindings;
  private final int candidates;
  private final Label[] entries;
  private final Label exhausted;
  private final int all;

  /** Whether no code so far has narrowed the candidates. */
  private boolean untouched = true;

  SelectionCompiler(
      Assembler code,
      List<Body> clauses,
      boolean checksBindings,
      int candidates,
      Label[] entries,
      Label exhausted) {
    this.code = code;
    this.clauses = clauses;
    this.checksBindings = checksBindings;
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
    int indexed = Math.min(arity, StoredClause.INDEXED_ARGUMENTS);
    for (int i = 0; i < indexed; i++) {
      narrowBy(i, dispatch);
    }
    // Matching a head can wake goals, which a clause that is dropped early would skip.
    if (!checksBindings) {
      for (int i = 0; i < indexed; i++) {
        narrowByParts(i, dispatch);
      }
      dropRefuted();
    }
    code.place(dispatch);
    if (clauses.size() > FEW) {
      code.local(ILOAD, candidates);
      code.invoke(Integer.class, "numberOfTrailingZeros");
      code.select(entries, exhausted);
    }
  }

  private void narrowBy(int argument, Label dispatch) {
    Keys keys = new Keys();
    for (int i = 0; i < clauses.size(); i++) {
      keys.add(i, pattern(i, argument));
    }
    if (keys.tellApart()) {
      requireSeveral(dispatch);
      code.dereference(PredicateCompiler.ARGUMENTS + argument);
      switchOn(PredicateCompiler.ARGUMENTS + argument, keys, 0, new Label());
    }
  }

  /**
   * For each functor that several clauses have in an argument, narrows by its first useful part.
   */
  private void narrowByParts(int argument, Label dispatch) {
    Map<Functor, Integer> families = new LinkedHashMap<>();
    for (int i = 0; i < clauses.size(); i++) {
      Functor functor = Skeleton.functorOf(pattern(i, argument));
      if (functor != null) {
        families.put(functor, families.getOrDefault(functor, 0) | 1 << i);
      }
    }
    for (Map.Entry<Functor, Integer> family : families.entrySet()) {
      Functor functor = family.getKey();
      for (int part = 0; part < Math.min(functor.arity, StoredClause.INDEXED_ARGUMENTS); part++) {
        Keys keys = new Keys();
        for (int rest = family.getValue(); rest != 0; rest &= rest - 1) {
          int i = Integer.numberOfTrailingZeros(rest);
          keys.add(i, Skeleton.argumentOf(pattern(i, argument), part));
        }
        if (keys.byKey.size() > 1) {
          Label done = new Label();
          int live = PredicateCompiler.ARGUMENTS + argument;
          requireSeveral(dispatch);
          code.dereference(live);
          code.requireFunctor(live, functor, done, done);
          code.requireImmutable(done);
          code.argument(live, functor, part);
          code.dereference();
          switchOn(code.storeNew(), keys, all & ~family.getValue(), done);
          break;
        }
      }
    }
  }

  /** What a clause unifies an argument with: in its head, or at the start of its body. */
  private Term pattern(int clause, int argument) {
    Clause stored = clauses.get(clause).clause;
    return checksBindings ? stored.headArgument(argument) : stored.pattern(argument);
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
      Guard guard = earlierKeepsChoice || buildsFirst || !commits ? Guard.of(body) : null;
      if (guard != null) {
        drop(i, guard);
      }
      earlierKeepsChoice |= !commits;
    }
  }

  private void drop(int clause, Guard guard) {
    Label refuted = new Label();
    Label stays = new Label();
    code.requireBits(candidates, 1 << clause, stays);
    if (guard.readsParts()) {
      code.requireImmutable(stays);
    }
    guard.emit(code, refuted, stays);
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

  /** Narrows by the dereferenced term in a local, but keeps some clauses whatever it is. */
  private void switchOn(int term, Keys keys, int kept, Label done) {
    int unkeyed = keys.unkeyed | kept;
    Integer lists = keys.byKey.get(Functor.LIST);
    if (lists != null) {
      Label other = new Label();
      code.require(term, Cons.class, other);
      keepOnly(lists | unkeyed, done);
      code.place(other);
    }
    code.load(term);
    code.type(INSTANCEOF, Var.class);
    code.jump(IFNE, done);
    switchOnKeys(term, keys.byKey, unkeyed, done);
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

  /** The clauses, as bits, by what they have at one place. */
  private static final class Keys {
    final Map<Object, Integer> byKey = new LinkedHashMap<>();
    int unkeyed;

    void add(int clause, Term stored) {
      Object key = StoredClause.keyOf(stored);
      if (key == null) {
        unkeyed |= 1 << clause;
      } else {
        byKey.put(key, byKey.getOrDefault(key, 0) | 1 << clause);
      }
    }

    boolean tellApart() {
      return byKey.size() > (unkeyed == 0 ? 1 : 0);
    }
  }
}
