package dev.hornbeam.term;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Prolog exception on its way through Java code. It records no Java stack trace. */
public final class PrologError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Term term;
  private final boolean formalOnly;
  private transient @Nullable Functor culprit;
  private @Nullable String detail;
  private transient List<Caller> backtrace = List.of();

  private PrologError(Term term, boolean formalOnly) {
    super(null, null, false, false);
    this.term = term;
    this.formalOnly = formalOnly;
  }

  /** The error {@code error(Formal, Context)}. The engine supplies the context. */
  public static PrologError of(Term formal) {
    return new PrologError(formal, true);
  }

  /** An exception with exactly this ball, as {@code throw/1} raises. */
  public static PrologError ofBall(Term ball) {
    return new PrologError(ball, false);
  }

  /**
   * Names the builtin that raised the error, unless one is named already. A private one, whose name
   * starts with {@code $}, stays unnamed, since it is not what the program called.
   */
  public PrologError in(Functor builtin) {
    if (culprit == null && !builtin.name.text().startsWith("$")) {
      culprit = builtin;
    }
    return this;
  }

  /** Adds a few words on the cause, for the second argument of {@code context/2}. */
  public PrologError because(String cause) {
    detail = cause;
    return this;
  }

  /** Records the clauses that were running, innermost first. */
  public PrologError calledFrom(List<Caller> callers) {
    backtrace = callers;
    return this;
  }

  /** The clauses that were running, innermost first, if no {@code catch/3} took the error. */
  public List<Caller> backtrace() {
    return backtrace;
  }

  /** The term that {@code catch/3} sees. */
  public Term ball(VarSource variables) {
    if (!formalOnly) {
      return term;
    }
    Term context =
        culprit == null && detail == null
            ? variables.newVar()
            : Compound.of(
                "context",
                culprit == null
                    ? variables.newVar()
                    : Compound.of(Functor.COLON, Atom.SYSTEM, culprit.indicator()),
                detail == null ? variables.newVar() : Atom.of(detail));
    return Compound.of(Functor.ERROR, term, context);
  }

  @Override
  public String getMessage() {
    Term ball = term.deref();
    return String.valueOf(ball.is(Functor.ERROR) ? ((Compound) ball).arg(0) : ball);
  }

  /**
   * One line of a backtrace.
   *
   * @param module the module of the predicate
   * @param predicate the predicate that was running
   * @param file the source of its clause, or null if the clause was asserted
   * @param line the line on which that clause starts
   * @param goals the goals of that clause that may have been running, if it has their spans
   */
  public record Caller(
      Atom module, Functor predicate, @Nullable Atom file, int line, @Nullable Goals goals) {
    /** Whether two callers differ at most in their goals. */
    public boolean isSameClause(Caller other) {
      return module == other.module
          && predicate == other.predicate
          && file == other.file
          && line == other.line;
    }
  }

  /** Some goals of a clause that was loaded from a source. */
  public interface Goals {
    /**
     * Where the call stands that led to an error, or null if that could be several.
     *
     * @param raiser the predicate that raised the error, if the error says
     */
    @Nullable Spot cause(@Nullable Functor raiser);
  }

  /**
   * A place in a source as it was loaded.
   *
   * @param line its line, from 1
   * @param column how many columns lie before it
   * @param modified when the file had last been changed, or 0 if the source is no file
   */
  public record Spot(int line, int column, long modified) {}
}
