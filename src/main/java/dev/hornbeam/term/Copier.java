package dev.hornbeam.term;

import java.util.ArrayDeque;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Copies terms with new variables. All terms that one copier copies share their renaming. A copy
 * holds no bound variable, so backtracking does not change it.
 */
public final class Copier extends CycleDetector {
  private static final int MAX_DEPTH = 200;

  private static final int MOST_UNFOLDED = 1 << 19;
  private static final int LEAST_ARGUMENT_BYTES = 4;

  /**
   * A long copy reserves memory from its {@link VarSource} each time that it has made this many
   * steps.
   */
  private static final int RESERVATION = 1 << 18;

  private final VarSource source;
  private long reserved = RESERVATION;
  private boolean keepsAttributes = true;
  private boolean copiesShared;
  private boolean metAttributes;

  /** Whether a cycle or much sharing has been found after part of it was copied as a tree. */
  private boolean unrolled;

  private @Nullable Renaming renaming;

  /**
   * The copy of each compound, so that cycles and sharing are kept. It is made only once the walk
   * has spent its {@linkplain CycleDetector budget}.
   */
  private @Nullable Map<Compound, Compound> copies;

  /** Copies whose arguments, or attributes, are still those of the original. */
  private @Nullable ArrayDeque<Term> unfinished;

  /** A copier that keeps attributes, and does not copy the ground parts of stored clauses. */
  public Copier(VarSource source) {
    super(COPYING);
    this.source = source;
  }

  /** Makes plain variables of attributed ones. */
  public Copier droppingAttributes() {
    keepsAttributes = false;
    return this;
  }

  /** Also copies the ground parts of stored clauses, so that the copy may be changed in place. */
  public Copier duplicating() {
    copiesShared = true;
    return this;
  }

  /**
   * Copies a compound anew wherever it occurs, so that a change in place shows in one place only.
   * Past half a million arguments, sharing may be kept all the same.
   */
  public Copier unfolding() {
    guarantee(MOST_UNFOLDED);
    return this;
  }

  /** Copies each compound once, so that a change in place still shows wherever it occurs. */
  public Copier keepingSharing() {
    spend();
    copies = new IdentityHashMap<>();
    return this;
  }

  /** Puts {@code value} itself wherever the unbound {@code variable} occurs; once for each. */
  public Copier replacing(Var variable, Term value) {
    if (renaming == null) {
      renaming = new Renaming();
    }
    renaming.add(variable, value);
    return this;
  }

  /** Whether any variable that was copied has attributes. */
  public boolean metAttributes() {
    return metAttributes;
  }

  /** About how many arguments have been copied. */
  public long cells() {
    return steps();
  }

  /** The copy of a term. */
  public Term copy(Term term) {
    Term copy = copyWhole(term);
    if (unrolled) {
      // The copy is made again with its sharing, or else each copy of a copy would be larger.
      unrolled = false;
      return copyWhole(term);
    }
    return copy;
  }

  private Term copyWhole(Term term) {
    Term copy = recurse(term, MAX_DEPTH);
    while (unfinished != null && !unfinished.isEmpty()) {
      Term next = unfinished.pop();
      if (next instanceof Compound compound) {
        for (int i = 0; i < compound.arity(); i++) {
          compound.setArg(i, recurse(compound.rawArg(i), MAX_DEPTH));
        }
      } else {
        AttributedVar variable = Objects.requireNonNull(((Var) next).attributed());
        variable.attributes = recurse(variable.attributes, MAX_DEPTH);
      }
    }
    return copy;
  }

  private Term recurse(Term original, int depth) {
    Term term = original.deref();
    if (term instanceof Var variable) {
      return rename(variable);
    }
    if (!(term instanceof Compound compound) || isKept(compound)) {
      return term;
    }
    if (!copiesAsTree(compound, compound.arity()) || depth == 0) {
      return postpone(compound);
    }
    if (compound instanceof Cons cell) {
      return copyCells(cell, depth);
    }
    if (compound instanceof Struct2 pair) {
      return new Struct2(pair.functor, part(pair.arg0, depth), part(pair.arg1, depth));
    }
    if (compound instanceof Struct1 single) {
      return new Struct1(single.functor, part(single.arg0, depth));
    }
    if (compound instanceof Struct3 triple) {
      return new Struct3(
          triple.functor,
          part(triple.arg0, depth),
          part(triple.arg1, depth),
          part(triple.arg2, depth));
    }
    if (compound instanceof Struct4 four) {
      return new Struct4(
          four.functor,
          part(four.arg0, depth),
          part(four.arg1, depth),
          part(four.arg2, depth),
          part(four.arg3, depth));
    }
    StructN wide = (StructN) compound;
    Term[] arguments = new Term[wide.args.length];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = part(wide.args[i], depth);
    }
    return new StructN(wide.functor, arguments);
  }

  private Term part(Term argument, int depth) {
    Term term = argument.deref();
    return term instanceof Atom || term instanceof Int ? term : recurse(term, depth - 1);
  }

  private Term copyCells(Cons first, int depth) {
    Cons start = new Cons(part(first.head, depth), first.tail);
    Cons last = start;
    while (last.tail.deref() instanceof Cons cell && !isKept(cell) && copiesAsTree(cell, 2)) {
      Cons copy = new Cons(part(cell.head, depth), cell.tail);
      last.tail = copy;
      last = copy;
    }
    last.tail = part(last.tail, depth);
    return start;
  }

  private boolean copiesAsTree(Compound compound, int arity) {
    if (steps() > reserved) {
      // Without this, a few calls that each double a term would fill the heap between two polls.
      source.reserve(steps() * LEAST_ARGUMENT_BYTES);
      reserved = steps() + RESERVATION;
    }
    if (affords(compound, arity)) {
      return true;
    }
    if (copies == null) {
      copies = new IdentityHashMap<>();
      unrolled = hasRepeated();
    }
    return false;
  }

  private boolean isKept(Compound compound) {
    return compound.isShared() && !copiesShared;
  }

  private Compound postpone(Compound original) {
    if (copies == null) {
      return finishLater(original.shallowCopy());
    }
    Compound copy = copies.get(original);
    if (copy == null) {
      copy = finishLater(original.shallowCopy());
      copies.put(original, copy);
    }
    return copy;
  }

  private <T extends Term> T finishLater(T copy) {
    if (unfinished == null) {
      unfinished = new ArrayDeque<>();
    }
    unfinished.push(copy);
    return copy;
  }

  private Term rename(Var variable) {
    Term copy = renaming == null ? null : renaming.get(variable);
    if (copy == null) {
      Var fresh = source.newVar();
      AttributedVar attributed = variable.attributed();
      metAttributes |= attributed != null;
      copy =
          keepsAttributes && attributed != null
              ? finishLater(AttributedVar.of(fresh, attributed.attributes))
              : fresh;
      replacing(variable, copy);
    }
    return copy;
  }

  /** A map from variables to terms. */
  private static final class Renaming {
    private final VariableIndex variables = new VariableIndex();
    private Term[] terms = new Term[8];

    @Nullable Term get(Var variable) {
      int number = variables.indexOf(variable);
      return number < 0 ? null : terms[number];
    }

    /** Adds a variable that has no term yet. */
    void add(Var variable, Term term) {
      int number = variables.add(variable);
      if (number == terms.length) {
        Term[] longer = new Term[number * 4];
        System.arraycopy(terms, 0, longer, 0, number);
        terms = longer;
      }
      terms[number] = term;
    }
  }
}
