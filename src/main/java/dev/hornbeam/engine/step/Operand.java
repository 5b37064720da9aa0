package dev.hornbeam.engine.step;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Struct;
import dev.hornbeam.term.Struct1;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Struct3;
import dev.hornbeam.term.Struct4;
import dev.hornbeam.term.StructN;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.Arrays;

/**
 * One occurrence of a term in a clause, specialised for the interpreter. It builds the term, or
 * matches a live one against it. Whether a variable has a value yet is known when the clause is
 * decoded, so a slot is never tested, and never needs clearing.
 *
 * <p>Variables and constants are most operands. They are told apart by a field, since a virtual
 * call would cost more than their work.
 */
@SuppressWarnings("NullAway") // A slot is read only after the decoder has seen it written.
public class Operand {
  private static final int KNOWN = 0;
  private static final int NEW = 1;
  private static final int SINGLETON = 2;
  private static final int ATOMIC = -1;
  private static final int OTHER = -2;

  /** A variable that occurs only once. */
  static final Operand UNUSED = new Operand(SINGLETON, 0, Atom.NIL);

  /**
   * All clauses share the operands of their first places, which so stay in the processor's cache.
   */
  private static final Operand[] VARIABLES = variables();

  private final int kind;
  private final int place;
  private final Term constant;

  private Operand(int kind, int place, Term constant) {
    this.kind = kind;
    this.place = place;
    this.constant = constant;
  }

  private Operand() {
    this(OTHER, 0, Atom.NIL);
  }

  static Operand variable(int place, boolean isNew) {
    int index = 2 * place + (isNew ? NEW : KNOWN);
    return index < VARIABLES.length
        ? VARIABLES[index]
        : new Operand(isNew ? NEW : KNOWN, place, Atom.NIL);
  }

  private static Operand[] variables() {
    Operand[] all = new Operand[128];
    for (int i = 0; i < all.length; i++) {
      all[i] = new Operand(i % 2, i / 2, Atom.NIL);
    }
    return all;
  }

  static Operand constant(Term value) {
    return value instanceof Compound ground ? new Ground(ground) : new Operand(ATOMIC, 0, value);
  }

  static Operand compound(Functor functor, Operand[] parts) {
    return switch (parts.length) {
      case 1 -> new One(functor, parts[0]);
      case 2 ->
          functor == Functor.LIST
              ? new Cell(parts[0], parts[1])
              : new Two(functor, parts[0], parts[1]);
      case 3 -> new Three(functor, parts[0], parts[1], parts[2]);
      default -> new Many(functor, parts);
    };
  }

  /** A term too large to decode, given the operand for each of its numbered variables. */
  static Operand undecoded(Term stored, int[] slots, Operand[] variables) {
    return new Undecoded(stored, slots, variables);
  }

  /** The term. */
  public final Term build(Term[] environment, Machine machine) {
    return kind == KNOWN ? environment[place] : buildUnknown(environment, machine);
  }

  private Term buildUnknown(Term[] environment, Machine machine) {
    if (kind >= NEW) {
      Term variable = machine.newVar();
      if (kind == NEW) {
        environment[place] = variable;
      }
      return variable;
    }
    return kind == ATOMIC ? constant : construct(environment, machine);
  }

  /** Unifies the term with a live one. A new variable just takes the live term as its value. */
  public final boolean match(Term live, Term[] environment, Machine machine) {
    if (kind >= NEW) {
      if (kind == NEW) {
        environment[place] = live;
      }
      return true;
    }
    return matchValue(live.deref(), environment, machine);
  }

  /** As {@link #match}, for an operand that is not a new variable. */
  public final boolean matchArgument(Term live, Term[] environment, Machine machine) {
    return matchValue(live.deref(), environment, machine);
  }

  Term construct(Term[] environment, Machine machine) {
    return constant;
  }

  boolean matchValue(Term live, Term[] environment, Machine machine) {
    Term value = kind == KNOWN ? environment[place].deref() : constant;
    if (value == live) {
      return true;
    }
    if (live instanceof Var variable) {
      return value instanceof Var ? machine.unify(value, live) : machine.bind(variable, value);
    }
    return !(value instanceof Atom) && machine.unify(value, live);
  }

  final boolean bindTo(Term live, Term[] environment, Machine machine) {
    return live instanceof Var variable && machine.bind(variable, construct(environment, machine));
  }

  private static final class Ground extends Operand {
    private final Compound term;

    Ground(Compound term) {
      this.term = term;
    }

    @Override
    Term construct(Term[] environment, Machine machine) {
      return machine.instance(term);
    }

    @Override
    boolean matchValue(Term live, Term[] environment, Machine machine) {
      if (live instanceof Compound compound) {
        return compound.functor() == term.functor()
            && machine.unify(machine.instance(term), compound);
      }
      return live instanceof Var variable && machine.bind(variable, machine.instance(term));
    }
  }

  private static final class Cell extends Operand {
    private final Operand head;
    private final Operand tail;

    Cell(Operand head, Operand tail) {
      this.head = head;
      this.tail = tail;
    }

    @Override
    Term construct(Term[] environment, Machine machine) {
      Term first = head.build(environment, machine);
      Term rest = tail.build(environment, machine);
      return new Cons(first, rest);
    }

    @Override
    boolean matchValue(Term live, Term[] environment, Machine machine) {
      return live instanceof Cons cell
          ? head.match(cell.head, environment, machine)
              && tail.match(cell.tail, environment, machine)
          : bindTo(live, environment, machine);
    }
  }

  private static final class One extends Operand {
    private final Functor functor;
    private final Operand first;

    One(Functor functor, Operand first) {
      this.functor = functor;
      this.first = first;
    }

    @Override
    Term construct(Term[] environment, Machine machine) {
      Term a = first.build(environment, machine);
      return new Struct1(functor, a);
    }

    @Override
    boolean matchValue(Term live, Term[] environment, Machine machine) {
      return live instanceof Struct1 struct
          ? struct.functor == functor && first.match(struct.arg0, environment, machine)
          : bindTo(live, environment, machine);
    }
  }

  private static final class Two extends Operand {
    private final Functor functor;
    private final Operand first;
    private final Operand second;

    Two(Functor functor, Operand first, Operand second) {
      this.functor = functor;
      this.first = first;
      this.second = second;
    }

    @Override
    Term construct(Term[] environment, Machine machine) {
      Term a = first.build(environment, machine);
      Term b = second.build(environment, machine);
      return new Struct2(functor, a, b);
    }

    @Override
    boolean matchValue(Term live, Term[] environment, Machine machine) {
      return live instanceof Struct2 struct
          ? struct.functor == functor
              && first.match(struct.arg0, environment, machine)
              && second.match(struct.arg1, environment, machine)
          : bindTo(live, environment, machine);
    }
  }

  private static final class Three extends Operand {
    private final Functor functor;
    private final Operand first;
    private final Operand second;
    private final Operand third;

    Three(Functor functor, Operand first, Operand second, Operand third) {
      this.functor = functor;
      this.first = first;
      this.second = second;
      this.third = third;
    }

    @Override
    Term construct(Term[] environment, Machine machine) {
      Term a = first.build(environment, machine);
      Term b = second.build(environment, machine);
      Term c = third.build(environment, machine);
      return new Struct3(functor, a, b, c);
    }

    @Override
    boolean matchValue(Term live, Term[] environment, Machine machine) {
      return live instanceof Struct3 struct
          ? struct.functor == functor
              && first.match(struct.arg0, environment, machine)
              && second.match(struct.arg1, environment, machine)
              && third.match(struct.arg2, environment, machine)
          : bindTo(live, environment, machine);
    }
  }

  private static final class Many extends Operand {
    private final Functor functor;
    private final Operand[] parts;

    /** The positions of the parts that matter to a match. In a wide record, most do not. */
    private final int[] matched;

    Many(Functor functor, Operand[] parts) {
      this.functor = functor;
      this.parts = parts;
      int[] positions = new int[parts.length];
      int count = 0;
      for (int i = 0; i < parts.length; i++) {
        if (parts[i] != UNUSED) {
          positions[count++] = i;
        }
      }
      this.matched = Arrays.copyOf(positions, count);
    }

    @Override
    Term construct(Term[] environment, Machine machine) {
      if (parts.length == Struct.MAX_FIELDS) {
        Term a = parts[0].build(environment, machine);
        Term b = parts[1].build(environment, machine);
        Term c = parts[2].build(environment, machine);
        Term d = parts[3].build(environment, machine);
        return new Struct4(functor, a, b, c, d);
      }
      Term[] values = new Term[parts.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = parts[i].build(environment, machine);
      }
      return new StructN(functor, values);
    }

    @Override
    boolean matchValue(Term live, Term[] environment, Machine machine) {
      if (!(live instanceof Struct struct)) {
        return bindTo(live, environment, machine);
      }
      if (struct.functor != functor) {
        return false;
      }
      if (struct instanceof StructN wide) {
        for (int i : matched) {
          if (!parts[i].match(wide.args[i], environment, machine)) {
            return false;
          }
        }
        return true;
      }
      Struct4 four = (Struct4) struct;
      return parts[0].match(four.arg0, environment, machine)
          && parts[1].match(four.arg1, environment, machine)
          && parts[2].match(four.arg2, environment, machine)
          && parts[3].match(four.arg3, environment, machine);
    }
  }

  private static final class Undecoded extends Operand {
    private final Term stored;
    private final int[] slots;
    private final Operand[] variables;

    Undecoded(Term stored, int[] slots, Operand[] variables) {
      this.stored = stored;
      this.slots = slots;
      this.variables = variables;
    }

    @Override
    Term construct(Term[] environment, Machine machine) {
      Term[] values = new Term[slots.length == 0 ? 0 : slots[slots.length - 1] + 1];
      for (int i = 0; i < slots.length; i++) {
        values[slots[i]] = variables[i].build(environment, machine);
      }
      return Skeleton.build(stored, values, machine);
    }

    @Override
    boolean matchValue(Term live, Term[] environment, Machine machine) {
      return machine.unify(construct(environment, machine), live);
    }
  }
}
