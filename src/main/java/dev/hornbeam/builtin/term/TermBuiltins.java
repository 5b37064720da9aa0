package dev.hornbeam.builtin.term;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Dict;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Struct1;
import dev.hornbeam.term.Struct3;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.SharedSubterms;

/** Building terms, taking them apart and copying them. */
@Needs({})
public final class TermBuiltins {
  /** The memory for an argument that is a new variable. */
  private static final long ARGUMENT_BYTES = 28;

  private TermBuiltins() {}

  /** `Term` has this `Name` and `Arity`. An atomic term is its own name, with arity 0. */
  @Deterministic("functor(?Term, ?Name, ?Arity)")
  public static boolean functor(Machine machine, Term term, Term name, Term arity) {
    if (term instanceof Compound compound) {
      return machine.unify(name, compound.name()) && machine.unify(arity, Int.of(compound.arity()));
    }
    if (term.isAtomic()) {
      return machine.unify(name, term) && machine.unify(arity, Int.ZERO);
    }
    Require.bound(arity);
    requireAtomic(name);
    int count = Require.arity(arity);
    return machine.unify(term, count == 0 ? name : mostGeneral(machine, name, count));
  }

  /** `Argument` is argument number `N` of `Compound`, from 1. In ISO mode `N` must be known. */
  @Backtracking("arg(?N, +Compound, ?Argument)")
  public static Solutions arg(Machine machine, Term n, Term compound, Term argument) {
    if (n instanceof Var && machine.dialect() != Dialect.ISO) {
      return new Arguments(n, Require.compound(compound), argument);
    }
    Require.integer(n);
    Compound parent = Require.compound(compound);
    long index = Require.natural(n) - 1;
    return Solutions.of(
        index >= 0 && index < parent.arity() && machine.unify(argument, parent.arg((int) index)));
  }

  /** `List` is the name of `Term` followed by its arguments. */
  @Deterministic("=..(?Term, ?List)")
  public static boolean univ(Machine machine, Term term, Term list) {
    if (!(term instanceof Var)) {
      if (!(list instanceof Var)) {
        Lists.requirePartial(list);
      }
      if (term instanceof Compound empty && empty.arity() == 0) {
        throw Errors.domain("compound_non_zero_arity", term);
      }
      Term wanted = list instanceof Cons given ? given.head.deref() : list;
      return machine.unify(
          list,
          term instanceof Compound compound
              ? new Cons(nameOf(compound, wanted), argumentList(compound))
              : new Cons(term, Atom.NIL));
    }
    int arity = Lists.requireLength(list) - 1;
    if (!(list instanceof Cons cell)) {
      throw Errors.domain("non_empty_list", list);
    }
    Term name = cell.head.deref();
    return machine.unify(term, arity == 0 ? requireAtomic(name) : build(name, arity, cell.tail));
  }

  /** As `functor/3`, for compounds only. */
  @Deterministic("compound_name_arity(?Compound, ?Name, ?Arity)")
  public static boolean compoundNameArity(Machine machine, Term compound, Term name, Term arity) {
    if (compound instanceof Var) {
      return machine.unify(compound, mostGeneral(machine, name, Require.arity(arity)));
    }
    return functor(machine, Require.compound(compound), name, arity);
  }

  /** `Compound` has this `Name` and this list of `Arguments`. */
  @Deterministic("compound_name_arguments(?Compound, ?Name, ?Arguments)")
  public static boolean compoundNameArguments(
      Machine machine, Term compound, Term name, Term arguments) {
    if (compound instanceof Var) {
      return machine.unify(compound, build(name, Lists.requireLength(arguments), arguments));
    }
    Compound whole = Require.compound(compound);
    return machine.unify(name, nameOf(whole, name))
        && machine.unify(arguments, argumentList(whole));
  }

  /** `Copy` is `Term` with new variables, which have copies of the old ones' attributes. */
  @Deterministic("copy_term(@Term, ?Copy)")
  public static boolean copyTerm(Machine machine, Term term, Term copy) {
    return machine.unify(copy, new Copier(machine).copy(term));
  }

  /** As `copy_term/2`, but the new variables have no attributes. */
  @Deterministic("copy_term_nat(@Term, ?Copy)")
  public static boolean copyTermNat(Machine machine, Term term, Term copy) {
    return machine.unify(copy, new Copier(machine).droppingAttributes().copy(term));
  }

  /** As `copy_term/2`, but ground parts are copied too, so that `setarg/3` may change them. */
  @Deterministic("duplicate_term(@Term, ?Copy)")
  public static boolean duplicateTerm(Machine machine, Term term, Term copy) {
    return machine.unify(copy, new Copier(machine).duplicating().unfolding().copy(term));
  }

  /** `Size` measures `Term` in words: one for each compound and one for each argument. */
  @Deterministic("term_size(@Term, ?Size)")
  public static boolean termSize(Machine machine, Term term, Term size) {
    return machine.unify(size, Int.of(term instanceof Int ? 0 : new SharedSubterms(term).words()));
  }

  /**
   * Programs for SWI-Prolog recognise {@code Dict.key} by asking whether its name is {@code '.'},
   * since a pattern with a dot would be evaluated. So it answers to that name too.
   */
  private static Atom nameOf(Compound compound, Term wanted) {
    return wanted == Functor.LIST.name && compound.is(Dict.DOT)
        ? Functor.LIST.name
        : compound.name();
  }

  private static Term requireAtomic(Term name) {
    if (!name.isAtomic()) {
      throw Errors.expected("atomic", name);
    }
    return name;
  }

  private static Term mostGeneral(Machine machine, Term name, int arity) {
    Functor functor = Require.atom(name).functor(arity);
    machine.reserve(arity * ARGUMENT_BYTES);
    return arity == 0 ? Compound.of(functor) : functor.mostGeneral(machine);
  }

  /** The compound with the arguments in a list of this length. */
  private static Term build(Term name, int arity, Term arguments) {
    Functor functor = Require.atom(name).functor(arity);
    if (arity > 3 || arity == 0) {
      return Compound.of(functor, Lists.take(arguments, arity));
    }
    Cons first = (Cons) arguments.deref();
    if (!(first.tail.deref() instanceof Cons second)) {
      return new Struct1(functor, first.head.deref());
    }
    return second.tail.deref() instanceof Cons third
        ? new Struct3(functor, first.head.deref(), second.head.deref(), third.head.deref())
        : Compound.of(functor, first.head.deref(), second.head.deref());
  }

  private static Term argumentList(Compound compound) {
    Term list = Atom.NIL;
    for (int i = compound.arity() - 1; i >= 0; i--) {
      list = new Cons(compound.arg(i), list);
    }
    return list;
  }

  /** Each argument of a compound, with its number. */
  private static final class Arguments implements Solutions {
    private final Term number;
    private final Compound compound;
    private final Term argument;
    private int index;

    Arguments(Term number, Compound compound, Term argument) {
      this.number = number;
      this.compound = compound;
      this.argument = argument;
    }

    @Override
    public boolean hasNext() {
      return index < compound.arity();
    }

    @Override
    public boolean tryNext(Machine machine) {
      return machine.unify(argument, compound.arg(index++)) && machine.unify(number, Int.of(index));
    }
  }
}
