package dev.hornbeam.term;

/** A list cell, {@code '.'(Head, Tail)}. No other class has that functor. */
public final class Cons extends Compound {
  public Term head;
  public Term tail;

  /** The list {@code [head|tail]}. */
  public Cons(Term head, Term tail) {
    this.head = head;
    this.tail = tail;
  }

  @Override
  public Term rawArg(int index) {
    return index == 0 ? head : tail;
  }

  @Override
  public void setArg(int index, Term value) {
    if (index == 0) {
      head = value;
    } else {
      tail = value;
    }
  }

  @Override
  public Compound shallowCopy() {
    return new Cons(head, tail);
  }
}
