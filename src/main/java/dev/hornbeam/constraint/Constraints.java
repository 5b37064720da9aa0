package dev.hornbeam.constraint;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/** The constraints other than comparisons, by the terms that the library names them with. */
public final class Constraints {
  private Constraints() {}

  /** Posts the constraint that {@code kind} describes on some variables and integers. */
  public static boolean post(Solver solver, Term kind, List<Term> terms) {
    Term[] scope = terms.toArray(new Term[0]);
    String name = kind.isCallable() ? Functor.ofCallable(kind).name.text() : "";
    Term parameter = kind instanceof Compound compound ? compound.arg(0) : Atom.NIL;
    if (name.equals("tuples_in")) {
      return postTuples(solver, new Extension(rows(parameter)), terms);
    }
    for (int i = 0; i < (name.equals("zcompare") ? scope.length - 1 : scope.length); i++) {
      solver.declare(scope[i]);
    }
    if (scope.length == 0) {
      return true;
    }
    return switch (name) {
      case "all_different" -> Exclusion.post(solver, scope, true);
      case "all_distinct" -> Distinct.post(solver, scope, true);
      case "circuit" -> Distinct.post(solver, scope, false) && solver.post(new Circuit(), scope);
      case "global_cardinality" -> solver.post(new Cardinality(integers(parameter)), scope);
      case "lex" -> solver.post(new Lexicographic(), scope);
      case "cumulative" -> solver.post(new Cumulative(Attribute.integer(parameter)), scope);
      case "element" -> solver.post(new Element(), scope);
      case "separate" -> solver.post(new Separation(), scope);
      case "zcompare" -> solver.post(new Order(), scope);
      case "in" -> solver.post(new Membership(DomainSyntax.parse(parameter)), scope);
      case "connective" -> solver.post(new Connective(Functor.ofCallable(parameter).name), scope);
      default -> throw Errors.domain("clpfd_constraint", kind);
    };
  }

  private static boolean postTuples(Solver solver, Extension relation, List<Term> tuples) {
    for (Term tuple : tuples) {
      Term[] scope = Lists.items(tuple).toArray(new Term[0]);
      for (Term term : scope) {
        solver.declare(term);
      }
      if (!(scope.length == 0 ? relation.hasEmptyRow() : solver.post(relation, scope))) {
        return false;
      }
    }
    return true;
  }

  private static List<Num[]> rows(Term relation) {
    List<Num[]> rows = new ArrayList<>();
    for (Term row : Lists.items(relation)) {
      rows.add(integers(row).toArray(new Num[0]));
    }
    return rows;
  }

  private static List<Num> integers(Term list) {
    List<Num> integers = new ArrayList<>();
    for (Term item : Lists.items(list)) {
      integers.add(Attribute.integer(item.deref()));
    }
    return integers;
  }
}
