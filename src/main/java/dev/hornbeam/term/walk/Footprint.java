package dev.hornbeam.term.walk;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.LazyCopy;
import dev.hornbeam.term.PrivateCopy;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;

/**
 * Estimates the heap that some terms occupy. It marks compounds in place, since a visited set would
 * be as large as the terms. Variables and numbers have no room for a mark, and count once for each
 * reference to them. The ground parts of stored clauses do not count.
 */
public final class Footprint {
  private static final int CELL = 24;
  private static final int LARGE = 256;

  /** A shorter atom is likely to be one of the program's names, which many terms share. */
  private static final int LONG_NAME = 32;

  private final byte mark;
  private final ArrayDeque<Term> pending = new ArrayDeque<>();
  private final Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private long bytes;
  private boolean stored;

  /**
   * Starts a measurement. The mark must not be 0, and must differ from those of recent measurements
   * of the same terms.
   */
  public Footprint(byte mark) {
    this.mark = mark;
  }

  /** What this measurement leaves in the objects that it has counted. */
  public byte mark() {
    return mark;
  }

  /** The bytes counted so far. */
  public long bytes() {
    return bytes;
  }

  /** Counts memory that is not a term. */
  public void add(long more) {
    bytes += more;
  }

  /** Counts what the term reaches and is not counted yet. */
  public void add(Term root) {
    visit(root);
    while (!pending.isEmpty()) {
      Term term = pending.pop();
      if (term instanceof Compound compound) {
        int arity = compound.arity();
        bytes += compound instanceof Cons ? CELL : CELL + 4L * arity;
        addName(compound.name());
        for (int i = arity - 1; i >= 0; i--) {
          visit(compound.rawArg(i));
        }
      } else if (term instanceof Var variable) {
        visit(Objects.requireNonNull(variable.attributed()).attributes);
      } else if (term instanceof Handle handle) {
        bytes += handle.bytes();
        for (Term content : handle.contents()) {
          bytes += 4;
          visit(content);
        }
      }
    }
  }

  /** Counts a part of a stored clause, shared or not. */
  public void addStored(Term part) {
    stored = true;
    add(part);
    stored = false;
  }

  /** Counts an atom that is kept alive as a name or a key. */
  public void addName(Atom name) {
    if (isLongName(name)) {
      addLeaf(name, 3L * CELL, name.text().length());
    }
  }

  /** Whether an atom is long enough to be counted. */
  public static boolean isLongName(Atom name) {
    return name.length() >= LONG_NAME;
  }

  private void visit(Term reference) {
    if (reference instanceof Var) {
      bytes += CELL;
      if (LazyCopy.isPending(reference)) {
        return;
      }
    }
    Term term = PrivateCopy.peek(reference);
    if (term instanceof Compound compound) {
      if (compound.counted != mark && (stored || !compound.isShared())) {
        compound.counted = mark;
        pending.push(compound);
      }
    } else if (term instanceof Int integer) {
      bytes += integer.value >= 0 && integer.value < LARGE ? 0 : CELL;
    } else if (term instanceof Atom atom) {
      addName(atom);
    } else if (term instanceof Str string) {
      addLeaf(string, 3L * CELL, string.text().length());
    } else if (term instanceof BigInt integer) {
      addLeaf(integer, 3L * CELL, integer.value.bitLength() / Byte.SIZE);
    } else if (term instanceof Ratio ratio) {
      addLeaf(ratio, 3L * CELL, ratio.bitLength() / Byte.SIZE);
    } else if (term instanceof Real) {
      bytes += CELL;
    } else if ((term.isAttributed() || term instanceof Handle) && seen.add(term)) {
      pending.push(term);
    }
  }

  private void addLeaf(Term leaf, long overhead, long size) {
    if ((size < LARGE && !(leaf instanceof Atom)) || seen.add(leaf)) {
      bytes += overhead + size;
    }
  }
}
