package dev.hornbeam.constraint;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Integral;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;

/** Domains as programs write them, such as {@code 1..3 \/ 7..sup}. */
public final class DomainSyntax {
  private static final Functor RANGE = Functor.of("..", 2);
  private static final Functor UNION = Functor.of("\\/", 2);
  private static final Functor COMPLEMENT = Functor.of("\\", 1);
  private static final Atom INF = Atom.of("inf");
  private static final Atom SUP = Atom.of("sup");
  private static final int MAX_COMPLEMENTS = 100;

  private DomainSyntax() {}

  /** The set that a term stands for. */
  public static Domain parse(Term term) {
    if (!Traversal.isAcyclic(term)) {
      throw Errors.domain("clpfd_domain", term);
    }
    if (!Traversal.isGround(term)) {
      throw Errors.instantiation();
    }
    return parse(term, term, MAX_COMPLEMENTS);
  }

  private static Domain parse(Term root, Term whole, int depth) {
    List<Domain> parts = new ArrayList<>();
    ArrayDeque<Term> pending = new ArrayDeque<>();
    pending.push(root);
    while (!pending.isEmpty()) {
      Term term = pending.pop().deref();
      if (term instanceof Compound union && union.is(UNION)) {
        pending.push(union.arg(1));
        pending.push(union.arg(0));
      } else if (term instanceof Compound range && range.is(RANGE)) {
        parts.add(
            Domain.range(
                bound(range.arg(0), INF, Bounds.INF, whole),
                bound(range.arg(1), SUP, Bounds.SUP, whole)));
      } else if (term instanceof Compound complement && complement.is(COMPLEMENT) && depth > 0) {
        parts.add(parse(complement.arg(0), whole, depth - 1).complement());
      } else {
        parts.add(Domain.of(integer(term, whole)));
      }
    }
    return parts.size() == 1 ? parts.get(0) : Domain.union(parts);
  }

  private static Num bound(Term term, Atom name, Num infinity, Term whole) {
    return term == name ? infinity : integer(term, whole);
  }

  private static Num integer(Term term, Term whole) {
    if (term instanceof Integral number) {
      return number;
    }
    throw Errors.domain("clpfd_domain", whole);
  }

  /** The term for a set. The empty one is {@code 1..0}, and one of one value is a range too. */
  public static Term term(Domain domain) {
    if (domain.isEmpty()) {
      return Compound.of(RANGE, Int.ONE, Int.ZERO);
    }
    Term union = interval(domain, 0);
    for (int i = 1; i < domain.intervalCount(); i++) {
      union = Compound.of(UNION, union, interval(domain, i));
    }
    return union;
  }

  /** An integer as it is, and an infinity as {@code inf} or {@code sup}. */
  public static Term term(Num bound) {
    if (Bounds.isFinite(bound)) {
      return bound;
    }
    return Bounds.sign(bound) < 0 ? INF : SUP;
  }

  private static Term interval(Domain domain, int index) {
    Num start = domain.start(index);
    return start.equals(domain.end(index)) && !domain.isSingle()
        ? start
        : Compound.of(RANGE, term(start), term(domain.end(index)));
  }
}
