package dev.hornbeam.term;

import java.util.ArrayDeque;

/**
 * Copies a {@linkplain Compound#isShared shared} term, so that {@code setarg/3} may change any part
 * of the copy. Only the top of a large term is copied at once. Each part below that is copied when
 * it is first dereferenced, so a program pays for what it looks at and not for what it passes on.
 */
public final class PrivateCopy {
  /** How many compounds are copied at a time. */
  private static final int CHUNK = 12;

  /** After this many chunks the term may be heavily shared, and must no longer be unfolded. */
  private static final int MAX_CHUNKS = 1 << 15;

  private static final Functor HASH_TABLE = Functor.of("ht", 2);
  private static final Functor SET = Functor.of("nb_set", 2);

  private int chunks;
  private int leftInChunk;

  private PrivateCopy() {}

  /** The copy of a shared term. */
  public static Compound of(Compound shared) {
    return new PrivateCopy().chunk(shared);
  }

  /** Replaces the shared parts of a newly built tree by copies, in place. */
  public static Term unshared(Term tree) {
    if (!(tree instanceof Compound root)) {
      return tree;
    }
    if (root.isShared()) {
      return of(root);
    }
    ArrayDeque<Compound> pending = new ArrayDeque<>();
    for (Compound parent = root; parent != null; parent = pending.poll()) {
      for (int i = 0; i < parent.arity(); i++) {
        if (parent.rawArg(i) instanceof Compound part) {
          if (part.isShared()) {
            parent.setArg(i, of(part));
          } else {
            pending.push(part);
          }
        }
      }
    }
    return root;
  }

  /** Whether the bundled libraries change terms with this functor in place. */
  public static boolean isMutableContainer(Functor functor) {
    return functor == HASH_TABLE || functor == SET;
  }

  /** Dereferences a term for reading only: a part that is not copied yet comes as its original. */
  public static Term peek(Term reference) {
    Term term = reference;
    while (term instanceof Var variable) {
      Term value = variable.value;
      if (value == null) {
        break;
      }
      term = value == variable ? unforced(variable) : value;
    }
    return term;
  }

  /**
   * What a pending variable stands for. A part of a {@link LazyCopy} is copied after all, since its
   * copy may have been changed in place through another reference.
   */
  private static Term unforced(Var variable) {
    return variable instanceof Pending pending ? pending.original : LazyCopy.force(variable);
  }

  /** Copies the part that a variable stands for, which is marked by being bound to itself. */
  static Term force(Var variable) {
    if (!(variable instanceof Pending pending)) {
      return LazyCopy.force(variable);
    }
    synchronized (pending.copy) {
      Term value = pending.value;
      if (value == null || value == pending) {
        value = pending.copy.chunk(pending.original);
        pending.value = value;
      }
      return value;
    }
  }

  private Compound chunk(Compound shared) {
    if (++chunks > MAX_CHUNKS) {
      return (Compound) new Copier(VarSource.detached()).duplicating().copy(shared);
    }
    leftInChunk = CHUNK;
    return copy(shared);
  }

  private Compound copy(Compound shared) {
    leftInChunk--;
    Compound copy = shared.shallowCopy();
    for (int i = 0, arity = copy.arity(); i < arity; i++) {
      if (copy.rawArg(i) instanceof Compound part) {
        copy.setArg(i, leftInChunk > 0 ? copy(part) : Pending.of(this, part));
      }
    }
    return copy;
  }

  /** A part that is still to be copied. It is never unbound, so it is never trailed. */
  private static final class Pending extends Var {
    final PrivateCopy copy;
    final Compound original;

    private Pending(PrivateCopy copy, Compound original) {
      super(0);
      this.copy = copy;
      this.original = original;
      value = this;
    }

    /** The result's class is hidden, for the reason given at {@link Var#attributed}. */
    static Var of(PrivateCopy copy, Compound original) {
      return new Pending(copy, original);
    }
  }
}
