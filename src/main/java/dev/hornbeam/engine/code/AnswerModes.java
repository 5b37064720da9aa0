package dev.hornbeam.engine.code;

import dev.hornbeam.arithmetic.Evaluator;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import dev.hornbeam.term.walk.StandardOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a tabled predicate keeps its answers. Arguments without a mode are the index. For each value
 * of the index there is one answer, in which each other argument sums up those that were found.
 */
public final class AnswerModes {
  private static final Functor LATTICE = Functor.of("lattice", 1);
  private static final Functor PARTIAL_ORDER = Functor.of("po", 1);
  private static final Functor AS = Functor.of("as", 2);
  private static final Functor PLUS = Functor.of("+", 2);

  /** The positions of the index, and then those of the arguments that have modes. */
  private final int[] order;

  private final List<Mode> modes;

  private final Term declaration;

  /** What follows {@code as} in the declaration. These terms are ground. */
  private final List<Term> options;

  private AnswerModes(int[] order, List<Mode> modes, Term declaration, List<Term> options) {
    this.options = options;
    this.declaration = declaration;
    this.order = order;
    this.modes = modes;
  }

  /** Every distinct answer is kept. */
  public static AnswerModes none() {
    return new AnswerModes(new int[0], List.of(), Atom.NIL, List.of());
  }

  /** The modes in a head such as {@code path(_, _, min)}, whose closures are in a module. */
  public static AnswerModes of(Atom module, Compound head) {
    int[] order = new int[head.arity()];
    List<Mode> modes = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < order.length; i++) {
      if (isIndex(head.arg(i))) {
        order[next++] = i;
      }
    }
    for (int i = 0; i < order.length; i++) {
      if (!isIndex(head.arg(i))) {
        order[next++] = i;
        modes.add(modeOf(module, head.arg(i)));
      }
    }
    return new AnswerModes(
        order,
        modes,
        new Copier(VarSource.detached()).copy(Qualified.term(module, head)),
        List.of());
  }

  /** These modes with some options, each an atom or a compound of one atomic argument. */
  public AnswerModes with(List<Term> given) {
    return new AnswerModes(order, modes, declaration, List.copyOf(given));
  }

  public List<Term> options() {
    return options;
  }

  /** The argument of the option with a name, the name if that stands alone, or else null. */
  public @Nullable Term option(String name) {
    for (Term option : options) {
      if (Functor.ofCallable(option).name.text().equals(name)) {
        return option instanceof Compound compound ? compound.arg(0) : option;
      }
    }
    return null;
  }

  /** A term from which {@link #declaredBy} makes these modes again. */
  public Term declaration() {
    return options.isEmpty() ? declaration : Compound.of(AS, declaration, Lists.of(options));
  }

  public static AnswerModes declaredBy(Term declaration) {
    if (declaration instanceof Compound as && as.is(AS)) {
      return declaredBy(as.arg(0)).with(Lists.items(as.arg(1)));
    }
    return declaration instanceof Compound qualified
        ? of((Atom) qualified.arg(0), (Compound) qualified.arg(1))
        : none();
  }

  private static boolean isIndex(Term mode) {
    return mode instanceof Var || mode == Atom.of("index") || mode == PLUS.name;
  }

  private static Mode modeOf(Atom module, Term mode) {
    if (mode.is(LATTICE)) {
      return new Mode(Kind.LATTICE, closure(module, ((Compound) mode).arg(0), 3));
    }
    if (mode.is(PARTIAL_ORDER)) {
      return new Mode(Kind.PARTIAL_ORDER, closure(module, ((Compound) mode).arg(0), 2));
    }
    Kind kind =
        switch (mode instanceof Atom name ? name.text() : "") {
          case "first", "-" -> Kind.FIRST;
          case "last" -> Kind.LAST;
          case "min" -> Kind.MIN;
          case "max" -> Kind.MAX;
          case "sum" -> Kind.SUM;
          default -> throw Errors.domain("tabled_mode", mode);
        };
    return new Mode(kind, Atom.NIL);
  }

  /** The predicate that is given by its name, its indicator or its head. */
  private static Term closure(Atom module, Term given, int arity) {
    Qualified predicate = Qualified.of(module, given);
    Term name = predicate.term();
    if (name instanceof Compound slash && slash.is(Functor.SLASH)) {
      if (!slash.arg(1).equals(Int.of(arity))) {
        throw Errors.domain("tabled_mode", given).because("the arity must be " + arity);
      }
      predicate = Qualified.of(predicate.module(), slash.arg(0));
      name = predicate.term();
    } else if (name instanceof Compound head && head.arity() == arity) {
      name = head.name();
    }
    if (!(name instanceof Atom)) {
      throw Errors.expected("predicate_indicator", name);
    }
    return Qualified.term(predicate.module(), name);
  }

  /** How many arguments have a mode. */
  public int count() {
    return modes.size();
  }

  /** The arguments of a call, with those that have modes moved to the end. */
  public Term[] indexFirst(Term[] arguments) {
    if (modes.isEmpty()) {
      return arguments;
    }
    Term[] moved = new Term[order.length];
    for (int i = 0; i < order.length; i++) {
      moved[i] = arguments[order[i]];
    }
    return moved;
  }

  /** The arguments of a call with this index. Those with modes are the last of the outputs. */
  public Term[] arguments(Term[] index, Term[] outputs) {
    if (modes.isEmpty()) {
      return index;
    }
    Term[] arguments = new Term[order.length];
    for (int i = 0; i < order.length; i++) {
      arguments[order[i]] =
          i < index.length ? index[i] : outputs[outputs.length - order.length + i];
    }
    return arguments;
  }

  /**
   * Puts in {@code kept} what it becomes when {@code found} is found.
   *
   * @return the goal that must succeed to finish that
   */
  public Term combine(Machine machine, Term[] kept, Term[] found) {
    Term goal = Atom.TRUE;
    for (int i = kept.length - 1, m = modes.size() - 1; m >= 0; i--, m--) {
      Mode mode = modes.get(m);
      Term old = kept[i];
      kept[i] = mode.combine(machine, old, found[i]);
      if (mode.closure != Atom.NIL) {
        Term step = mode.goal(old, found[i], kept[i]);
        goal = Compound.of(Functor.IF, step, goal);
      }
    }
    return goal;
  }

  /** The goals that {@code lattice} and {@code po} modes call, with fresh arguments. */
  public List<Term> goals(Machine machine) {
    return modes.stream()
        .filter(mode -> mode.closure != Atom.NIL)
        .map(mode -> mode.goal(machine.newVar(), machine.newVar(), machine.newVar()))
        .toList();
  }

  private enum Kind {
    FIRST,
    LAST,
    MIN,
    MAX,
    SUM,
    LATTICE,
    PARTIAL_ORDER
  }

  private record Mode(Kind kind, Term closure) {
    Term combine(Machine machine, Term old, Term found) {
      return switch (kind) {
        case FIRST -> old;
        case LAST -> found;
        case MIN -> new StandardOrder(machine.dialect()).compare(found, old) < 0 ? found : old;
        case MAX -> new StandardOrder(machine.dialect()).compare(found, old) > 0 ? found : old;
        case SUM -> Evaluator.evaluate(Compound.of(PLUS, old, found), machine);
        case LATTICE, PARTIAL_ORDER -> machine.newVar();
      };
    }

    Term goal(Term old, Term found, Term result) {
      if (kind == Kind.LATTICE) {
        return Compound.of("call", closure, old, found, result);
      }
      Term keep =
          Compound.of(
              Functor.IF,
              Compound.of("call", closure, old, found),
              Compound.of(Functor.EQUALS, result, old));
      return Compound.of(Functor.OR, keep, Compound.of(Functor.EQUALS, result, found));
    }
  }
}
