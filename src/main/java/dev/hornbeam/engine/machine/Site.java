package dev.hornbeam.engine.machine;

import dev.hornbeam.term.Functor;
import dev.hornbeam.term.PrologError.Caller;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A point in the code at which a suspended computation continues. A {@link Frame} holds only
 * values, and its site knows what they mean: the site can run the frame, name its clause, list its
 * live terms, and rebuild it from copies of them.
 */
public abstract class Site extends Resumption {
  /**
   * The code that runs this site's frames. It is the site itself until compiled code replaces it.
   */
  public Resumption plain = this;

  /** As {@link #plain}, for a session that {@linkplain Bindings#checksBindings checks bindings}. */
  public Resumption checking = this;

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

  /**
   * Whether this site relies on getting all the answers of the call before it at once, as a
   * negation does. Such a call cannot wait for an incomplete table.
   */
  public boolean needsAllAnswers() {
    return false;
  }

  /** Whether a choice point of this site delivers the answers that a goal has given. */
  protected boolean collectsAnswers() {
    return false;
  }

  /**
   * Called when a frame of this site is copied into a continuation that runs later, so that the
   * frame itself will not be reached.
   */
  public void noteCaptured(Frame frame) {}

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
