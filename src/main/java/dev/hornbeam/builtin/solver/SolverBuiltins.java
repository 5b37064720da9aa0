package dev.hornbeam.builtin.solver;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/** The primitives of the reasoning libraries' solver, in `reasoning/common/logic/solver.pl`. */
@Needs({})
public final class SolverBuiltins {
  /** Roughly what a variable, or a clause, takes. */
  private static final int ITEM_BYTES = 128;

  private static final Atom SATISFIABLE = Atom.of("satisfiable");
  private static final Atom UNSATISFIABLE = Atom.of("unsatisfiable");
  private static final Atom OPEN = Atom.of("open");

  private SolverBuiltins() {}

  /** `Solver` is empty. Unless it `Repairs`, every question is a full search. */
  @Deterministic("$solver_new(+Repairs, -Solver)")
  public static boolean create(Machine machine, Term repairs, Term solver) {
    return machine.unify(solver, new Solver(Require.bool(repairs)));
  }

  /** `Variable` is the next number, from 1. */
  @Deterministic("$solver_variable(+Solver, -Variable)")
  public static boolean variable(Machine machine, Term solver, Term variable) {
    solver(solver).grow(ITEM_BYTES, machine);
    return machine.unify(variable, Int.of(solver(solver).newVariable()));
  }

  /** Adds the clause `Literals`. */
  @Deterministic("$solver_add(+Solver, +Literals)")
  public static boolean add(Machine machine, Term solver, Term literals) {
    Solver target = solver(solver);
    target.grow(ITEM_BYTES, machine);
    target.add(literals(target, literals));
    return true;
  }

  /** Takes back all but the first `Count` assumptions. */
  @Deterministic("$solver_withdraw(+Solver, +Count)")
  public static boolean withdraw(Machine machine, Term solver, Term count) {
    solver(solver).cancel((int) Math.min(Require.natural(count), Integer.MAX_VALUE));
    return true;
  }

  /**
   * `Assumptions` are `Number-Literal`, the latest first. `Verdict` is `satisfiable`,
   * `unsatisfiable`, or `open` after `MaxConflicts`.
   */
  @Deterministic("$solver_solve(+Solver, +Assumptions, +MaxConflicts, -Verdict)")
  public static boolean solve(
      Machine machine, Term solver, Term assumptions, Term maxConflicts, Term verdict) {
    Solver target = solver(solver);
    Solver.Verdict found =
        target.solve(new Listed(target, assumptions), Require.natural(maxConflicts), machine);
    return machine.unify(
        verdict,
        switch (found) {
          case SATISFIABLE -> SATISFIABLE;
          case UNSATISFIABLE -> UNSATISFIABLE;
          case OPEN -> OPEN;
        });
  }

  /** `Literals` are the assumptions that allowed no model, or the decisions that led to one. */
  @Deterministic("$solver_outcome(+Solver, -Literals)")
  public static boolean outcome(Machine machine, Term solver, Term literals) {
    return machine.unify(literals, list(solver(solver).outcome()));
  }

  /** `Literal` holds in the last model. */
  @Deterministic("$solver_holds(+Solver, +Literal)")
  public static boolean holds(Machine machine, Term solver, Term literal) {
    return solver(solver).phases.holds(literal(solver(solver), literal));
  }

  /**
   * `Open` has a term for each variable: `fixed` if the clauses alone have forced it, and else
   * `open`. `Clauses` are those that this does not satisfy.
   */
  @Deterministic("$solver_residue(+Solver, -Open, -Clauses)")
  public static boolean residue(Machine machine, Term solver, Term open, Term clauses) {
    Solver target = solver(solver);
    target.cancel(0);
    List<Term> states = new ArrayList<>();
    for (int i = 1; i <= target.assignment.variables(); i++) {
      states.add(target.assignment.isOpen(Assignment.positive(i)) ? OPEN : Atom.of("fixed"));
    }
    List<Term> left = new ArrayList<>();
    for (Disjunction clause : target.given) {
      boolean satisfied = false;
      for (int literal : clause.literals) {
        satisfied |= target.assignment.isTrue(literal);
      }
      if (!satisfied) {
        left.add(list(clause.literals));
      }
    }
    return machine.unify(open, Lists.of(states)) && machine.unify(clauses, Lists.of(left));
  }

  /** `Support` has no rules. Its atoms are the variables that `Solver` has now. */
  @Deterministic("$support_new(+Solver, -Support)")
  public static boolean createSupport(Machine machine, Term solver, Term support) {
    return machine.unify(support, new Support(solver(solver)));
  }

  /** Adds a rule, or a choice, whose `Conditions` are literals. */
  @Deterministic("$support_add(+Support, +Head, +Conditions, +IsChoice)")
  public static boolean addRule(
      Machine machine, Term support, Term head, Term conditions, Term isChoice) {
    Support rules = support(support);
    Solver solver = rules.solver();
    int[] body = literals(solver, conditions);
    int atom = literal(solver, head);
    boolean areAtoms = rules.isAtom(atom);
    for (int literal : body) {
      areAtoms &= rules.isAtom(literal);
    }
    if (!areAtoms) {
      throw Errors.domain("ground_rule", conditions);
    }
    solver.grow(ITEM_BYTES * (body.length + 1L), machine);
    rules.add(Assignment.variableOf(atom), body, Require.bool(isChoice));
    return true;
  }

  /** Says that there are no more rules. */
  @Deterministic("$support_complete(+Support)")
  public static boolean complete(Machine machine, Term support) {
    support(support).complete();
    return true;
  }

  /** Fails if the solver's last model is stable, and otherwise rules it out. */
  @Deterministic("$support_refute(+Support)")
  public static boolean refute(Machine machine, Term support) {
    return support(support).refuteUnfounded();
  }

  private static Solver solver(Term term) {
    if (term instanceof Solver solver) {
      return solver;
    }
    throw Errors.expected("solver", term);
  }

  private static Support support(Term term) {
    if (term instanceof Support support) {
      return support;
    }
    throw Errors.expected("support", term);
  }

  private static int literal(Solver solver, Term term) {
    long number = Require.integer(term.deref());
    int variables = solver.assignment.variables();
    if (number == 0 || number > variables || number < -variables) {
      throw Errors.domain("literal", term);
    }
    int positive = Assignment.positive((int) Math.abs(number));
    return number > 0 ? positive : Assignment.not(positive);
  }

  private static int[] literals(Solver solver, Term list) {
    Term[] items = Lists.toArray(list);
    int[] literals = new int[items.length];
    for (int i = 0; i < items.length; i++) {
      literals[i] = literal(solver, items[i]);
    }
    return literals;
  }

  private static Term list(int[] literals) {
    Term list = Atom.NIL;
    for (int i = literals.length - 1; i >= 0; i--) {
      int variable = Assignment.variableOf(literals[i]);
      list =
          new Cons(
              Int.of(literals[i] == Assignment.positive(variable) ? variable : -variable), list);
    }
    return list;
  }

  /** Reads a list of assumptions only as far back as the solver has to make them again. */
  private static final class Listed implements Solver.Assumptions {
    private final Solver solver;
    private final IntList read = new IntList();
    private final int count;
    private Term rest;

    Listed(Solver solver, Term list) {
      this.solver = solver;
      this.rest = list;
      this.count =
          list == Atom.NIL ? 0 : (int) Math.min(Require.natural(next().arg(0)), Integer.MAX_VALUE);
    }

    @Override
    public int count() {
      return count;
    }

    @Override
    public int at(int level) {
      while (read.size() <= count - level) {
        read.add(literal(solver, next().arg(1)));
        rest = ((Cons) rest).tail.deref();
      }
      return read.get(count - level);
    }

    private Compound next() {
      if (rest instanceof Cons cell && cell.head.deref() instanceof Struct2 pair) {
        return pair;
      }
      throw Errors.expected("assumptions", rest);
    }
  }
}
