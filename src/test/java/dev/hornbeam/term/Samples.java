package dev.hornbeam.term;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Terms for tests: random small ones, and ones that are deep, cyclic or heavily shared. */
public final class Samples {
  public static final int DEEP = 300_000;
  public static final Atom A = Atom.of("a");
  public static final Atom B = Atom.of("b");

  /** Shared by all samples, since variables are ordered by serials that one source gives out. */
  private static final List<Var> VARIABLES = List.of(new Var(1), new Var(2), new Var(3));

  private Samples() {}

  /** Small terms of every kind, over three variables. */
  public static Arbitrary<Term> terms() {
    Arbitrary<Term> leaves =
        Arbitraries.of(
            VARIABLES.get(0),
            VARIABLES.get(1),
            VARIABLES.get(2),
            A,
            B,
            Atom.NIL,
            Str.of("a"),
            Int.ONE,
            Int.of(5000),
            Real.of(1.0),
            Real.of(-0.5),
            Num.of(BigInteger.TEN.pow(30)));
    return Arbitraries.recursive(
        () -> leaves, parts -> Arbitraries.oneOf(leaves, compounds(parts)), 0, 3);
  }

  private static Arbitrary<Term> compounds(Arbitrary<Term> parts) {
    return Combinators.combine(Arbitraries.of("f", "."), parts.list().ofMinSize(1).ofMaxSize(5))
        .as((name, arguments) -> Compound.of(name, arguments.toArray(new Term[0])));
  }

  public static Compound f(Term... arguments) {
    return Compound.of("f", arguments);
  }

  /** The leaf under {@link #DEEP} compounds, each in argument {@code index} of the next. */
  public static Term nested(Term leaf, int index) {
    Term term = leaf;
    for (int i = 0; i < DEEP; i++) {
      term = index == 0 ? f(term, A) : f(A, term);
    }
    return term;
  }

  /** A term of 100 compounds that is a tree of 2^100 leaves. */
  public static Term doubled(Term leaf) {
    Term term = leaf;
    for (int i = 0; i < 100; i++) {
      term = f(term, term);
    }
    return term;
  }

  /** The endless list that repeats these items. */
  public static Term cycle(Term... items) {
    Var tail = new Var(0);
    Term list = Lists.of(List.of(items), tail);
    tail.value = list;
    return list;
  }
}
