package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError.Caller;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A place where a computation can be carried on. It gives meaning to the fields of its frames: it
 * can run one, name its clause, list its live terms, and rebuild it from copies of them.
 */
public abstract class Site extends Resumption {
  /** What runs this site's frames: the site itself until it is compiled. */
  public Resumption plain = this;

  /** The same for a {@linkplain Bindings#checksBindings careful} session. */
  public Resumption checking = this;

  /** For each kind of frame. */
  protected Site() {}

  /**
   * The clause that a frame of this site goes on with, or tries next. Null outside named
   * predicates.
   */
  protected @Nullable Caller location(Frame frame) {
    return null;
  }

  /** Whether a frame of this site tries the remaining clauses of a call. */
  public boolean triesClauses() {
    return false;
  }

  /** The predicate that a frame of this site is about to call, if it is known. */
  protected @Nullable Functor callee() {
    return null;
  }

  /** Whether the code here is wrong unless the call before it gives all its answers at once. */
  public boolean needsAllAnswers() {
    return false;
  }

  /** Whether a choice point of this site delivers the answers that a goal has given. */
  protected boolean collectsAnswers() {
    return false;
  }

  /** The terms that a frame of this site still needs. */
  public List<Term> liveTerms(Frame frame) {
    List<Term> terms = new ArrayList<>();
    frame.addTermsTo(terms);
    return terms;
  }

  /** A frame like the one that gave these {@link #liveTerms}, whose cuts are local. */
  public Frame rebuild(Machine machine, Term[] terms) {
    return Frame.of(this, 0, terms);
  }
}
