package dev.hornbeam.engine.store;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Struct1;
import dev.hornbeam.term.Struct2;
import dev.hornbeam.term.Struct3;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Footprint;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a stored clause that has variables. The ground parts are ordinary, shared terms. An
 * activation of the clause is the skeleton plus an environment, which has a slot for each variable;
 * a term is built only when it must outlive the match.
 */
public abstract sealed class Skeleton extends Term {
  private static final int TEMPLATE_BYTES = 48;

  Skeleton() {}

  /** The functor of a stored compound, or null for any other part of a clause. */
  public static @Nullable Functor functorOf(Term stored) {
    if (stored instanceof Template template) {
      return template.functor;
    }
    return stored instanceof Compound compound ? compound.functor() : null;
  }

  /** An argument, from 0, of a stored term that has a {@linkplain #functorOf functor}. */
  public static Term argumentOf(Term stored, int index) {
    return stored instanceof Template template
        ? template.arguments[index]
        : ((Compound) stored).rawArg(index);
  }

  /** Adds the numbers of the variables in a stored term. */
  public static void addSlots(Term stored, BitSet slots) {
    Term part = stored;
    while (part instanceof Template template) {
      int last = template.arguments.length - 1;
      for (int i = 0; i < last; i++) {
        addSlots(template.arguments[i], slots);
      }
      part = template.arguments[last];
    }
    if (part instanceof Slot slot) {
      slots.set(slot.index);
    } else if (part instanceof Bulk bulk) {
      for (Slot slot : bulk.slots) {
        slots.set(slot.index);
      }
    }
  }

  /** Sets {@code marks[n]} for the number of each repeated variable in a stored term. */
  public static void markRepeated(Term stored, int[] marks, int mark) {
    Term part = stored;
    while (part instanceof Template template) {
      int last = template.arguments.length - 1;
      for (int i = 0; i < last; i++) {
        markRepeated(template.arguments[i], marks, mark);
      }
      part = template.arguments[last];
    }
    if (part instanceof Slot slot && slot.isRepeated) {
      marks[slot.index] = mark;
    } else if (part instanceof Bulk bulk) {
      for (Slot slot : bulk.slots) {
        markRepeated(slot, marks, mark);
      }
    }
  }

  static long size(Term stored) {
    long cells = 1;
    Term part = stored;
    while (part instanceof Template template) {
      int last = template.arguments.length - 1;
      for (int i = 0; i < last; i++) {
        cells += size(template.arguments[i]);
      }
      cells++;
      part = template.arguments[last];
    }
    return cells;
  }

  /** Counts the memory of a stored term. */
  static void addTo(Footprint footprint, Term stored) {
    Term part = stored;
    while (part instanceof Template template) {
      int last = template.arguments.length - 1;
      footprint.add(TEMPLATE_BYTES + 4L * last);
      footprint.addName(template.functor.name);
      for (int i = 0; i < last; i++) {
        addTo(footprint, template.arguments[i]);
      }
      part = template.arguments[last];
    }
    footprint.addStored(part instanceof Bulk bulk ? bulk.model : part);
  }

  /** The term that a stored one stands for. Empty slots that it mentions get new variables. */
  public static Term build(Term stored, @Nullable Term[] environment, Machine machine) {
    if (stored instanceof Slot slot) {
      Term value = environment[slot.index];
      if (value == null) {
        value = machine.newVar();
        environment[slot.index] = value;
      }
      return value;
    }
    if (stored instanceof Template template) {
      return template.instantiate(environment, machine);
    }
    if (stored instanceof Compound constant) {
      return machine.instance(constant);
    }
    return stored instanceof Bulk bulk ? bulk.instantiate(environment, machine) : stored;
  }

  /** Unifies a stored term with a live one, filling empty slots rather than binding variables. */
  static boolean match(Term skeleton, Term live, @Nullable Term[] environment, Machine machine) {
    if (skeleton instanceof Slot slot && !slot.isRepeated) {
      return true;
    }
    Term stored = skeleton;
    Term term = live.deref();
    while (stored instanceof Template template && term instanceof Compound compound) {
      if (compound.functor() != template.functor) {
        return false;
      }
      Term[] parts = template.arguments;
      int last = parts.length - 1;
      for (int i = 0; i < last; i++) {
        if (!match(parts[i], compound.rawArg(i), environment, machine)) {
          return false;
        }
      }
      stored = parts[last];
      term = compound.arg(last);
    }
    if (stored instanceof Slot slot && environment[slot.index] == null) {
      environment[slot.index] = term;
      return true;
    }
    if (stored == term) {
      return true;
    }
    if (stored instanceof Template && !(term instanceof Var)) {
      return false;
    }
    return machine.unify(build(stored, environment, machine), term);
  }

  /** A variable of the clause. */
  public static final class Slot extends Skeleton {
    /** Its place in the environment. Variables are numbered in order of first occurrence. */
    public final int index;

    /** Set while the clause is converted, once the variable is met again. */
    boolean isRepeated;

    Slot(int index) {
      this.index = index;
    }

    /** Whether the variable occurs more than once in its clause, so that its value must be kept. */
    public boolean isRepeated() {
      return isRepeated;
    }
  }

  /** A compound with a variable in it. Only its last argument can nest without a bound. */
  public static final class Template extends Skeleton {
    final Functor functor;
    final Term[] arguments;

    public Template(Functor functor, Term[] arguments) {
      this.functor = functor;
      this.arguments = arguments;
    }

    private Term instantiate(@Nullable Term[] environment, Machine machine) {
      if (arguments.length == 2 && !(arguments[1] instanceof Template)) {
        Term first = build(arguments[0], environment, machine);
        return Compound.of(functor, first, build(arguments[1], environment, machine));
      }
      Compound root = withoutLast(environment, machine);
      Compound parent = root;
      int last = arguments.length - 1;
      Term stored = arguments[last];
      while (stored instanceof Template template) {
        Compound child = template.withoutLast(environment, machine);
        parent.setArg(last, child);
        parent = child;
        last = template.arguments.length - 1;
        stored = template.arguments[last];
      }
      parent.setArg(last, build(stored, environment, machine));
      return root;
    }

    /** This compound, with a placeholder for its last argument. */
    private Compound withoutLast(@Nullable Term[] environment, Machine machine) {
      if (functor == Functor.LIST) {
        return new Cons(build(arguments[0], environment, machine), this);
      }
      if (arguments.length == 1) {
        return new Struct1(functor, this);
      }
      if (arguments.length == 2) {
        return new Struct2(functor, build(arguments[0], environment, machine), this);
      }
      if (arguments.length == 3) {
        Term first = build(arguments[0], environment, machine);
        return new Struct3(functor, first, build(arguments[1], environment, machine), this);
      }
      Term[] values = new Term[arguments.length];
      for (int i = 0; i < values.length - 1; i++) {
        values[i] = build(arguments[i], environment, machine);
      }
      return Compound.of(functor, values);
    }
  }

  /** A part too large to walk by recursion: a private copy, instantiated by the general copier. */
  public static final class Bulk extends Skeleton {
    private final Compound model;
    private final List<Var> variables;
    private final List<Slot> slots;

    Bulk(Compound model, List<Var> variables, List<Slot> slots) {
      this.model = model;
      this.variables = variables;
      this.slots = slots;
    }

    Functor functor() {
      return model.functor();
    }

    private Term instantiate(@Nullable Term[] environment, Machine machine) {
      Copier copier = new Copier(machine).duplicating();
      if (machine.termsAreMutable) {
        copier.unfolding();
      }
      for (int i = 0; i < variables.size(); i++) {
        copier.replacing(variables.get(i), build(slots.get(i), environment, machine));
      }
      return copier.copy(model);
    }
  }
}
