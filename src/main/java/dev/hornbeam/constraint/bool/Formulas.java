package dev.hornbeam.constraint.bool;

import static dev.hornbeam.constraint.bool.Nodes.FALSE;
import static dev.hornbeam.constraint.bool.Nodes.TRUE;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checks Boolean expressions, and makes diagrams of them. A shared part is visited once. */
final class Formulas {
  private static final Set<String> CONNECTIVES =
      Set.of("+", "*", "#", "=:=", "=\\=", "=<", ">=", "<", ">", "^");
  private static final Functor NOT = Functor.of("~", 1);
  private static final Functor WRAPPED = Functor.of("v", 1);
  private static final Functor ANY = Functor.of("+", 1);
  private static final Functor ALL = Functor.of("*", 1);
  private static final Functor CARD = Functor.of("card", 2);

  private final Machine machine;
  private final Nodes nodes;

  /** The functions of the variables, the atoms, and the compounds that have been built. */
  private final Map<Term, Integer> functions = new IdentityHashMap<>();

  Formulas(Machine machine, Nodes nodes) {
    this.machine = machine;
    this.nodes = nodes;
  }

  /** The variables and atoms of an expression, from left to right. */
  static List<Term> leaves(Term expression) {
    if (expression instanceof Var) {
      return List.of(expression);
    } else if (!Traversal.isAcyclic(expression)) {
      throw Errors.domain("clpb_expr", expression).because("cyclic term");
    }
    List<Term> leaves = new ArrayList<>();
    Map<Term, Term> seen = new IdentityHashMap<>();
    ArrayDeque<Term> pending = new ArrayDeque<>(List.of(expression));
    while (!pending.isEmpty()) {
      Term next = pending.pop().deref();
      if (seen.put(next, next) != null || next.equals(Int.ZERO) || next.equals(Int.ONE)) {
        continue;
      }
      if (next instanceof Var || next instanceof Atom) {
        leaves.add(next);
      } else {
        List<Term> operands = operands(next);
        for (int i = operands.size() - 1; i >= 0; i--) {
          pending.push(operands.get(i));
        }
      }
    }
    return leaves;
  }

  private static List<Term> operands(Term expression) {
    if (expression instanceof Compound operation) {
      if (operation.is(ANY) || operation.is(ALL) || operation.is(CARD)) {
        return Lists.items(operation.arg(operation.arity() - 1));
      } else if (operation.is(NOT) || operation.is(WRAPPED)) {
        return List.of(operation.arg(0));
      } else if (operation.arity() == 2 && CONNECTIVES.contains(operation.name().text())) {
        return List.of(operation.arg(0), operation.arg(1));
      }
    }
    throw Errors.domain("clpb_expr", expression);
  }

  void place(Term leaf, int level) {
    functions.put(leaf, nodes.variable(level));
  }

  /** The function of an expression whose leaves all have their places. */
  int function(Term expression) {
    if (!isBuilt(expression)) {
      ArrayDeque<Term> pending = new ArrayDeque<>(List.of(expression));
      while (!pending.isEmpty()) {
        machine.poll();
        Term next = pending.element().deref();
        List<Term> operands = isBuilt(next) ? List.of() : operands(next);
        int before = pending.size();
        operands.stream().filter(operand -> !isBuilt(operand)).forEach(pending::push);
        if (pending.size() == before && !isBuilt(pending.pop())) {
          int[] values = operands.stream().mapToInt(this::built).toArray();
          functions.put(next, applied((Compound) next, values));
        }
      }
    }
    return built(expression);
  }

  private boolean isBuilt(Term expression) {
    return !(expression.deref() instanceof Compound compound) || functions.containsKey(compound);
  }

  private int built(Term expression) {
    return expression.deref() instanceof Int truth
        ? (int) truth.value
        : Objects.requireNonNull(functions.get(expression.deref()));
  }

  private int applied(Compound operation, int[] values) {
    return switch (operation.name().text()) {
      case "v" -> values[0];
      case "~" -> nodes.not(values[0]);
      case "+" -> folded(values, FALSE);
      case "*" -> folded(values, TRUE);
      case "#", "=\\=" -> nodes.xor(values[0], values[1]);
      case "=:=" -> nodes.choose(values[0], values[1], nodes.not(values[1]));
      case "=<" -> nodes.choose(values[0], values[1], TRUE);
      case ">=" -> nodes.choose(values[1], values[0], TRUE);
      case "<" -> nodes.choose(values[0], FALSE, values[1]);
      case ">" -> nodes.choose(values[1], FALSE, values[0]);
      case "^" -> exists(operation, values[0], values[1]);
      default -> counted(allowedCounts(operation.arg(0), values.length), values);
    };
  }

  /** From the last operand to the first, since a diagram grows cheaply at its top. */
  private int folded(int[] values, int neutral) {
    int result = neutral;
    for (int i = values.length - 1; i >= 0; i--) {
      result = neutral == TRUE ? nodes.and(values[i], result) : nodes.or(values[i], result);
    }
    return result;
  }

  private int exists(Compound quantifier, int variable, int body) {
    if (variable <= TRUE) {
      return body;
    } else if (variable != nodes.variable(nodes.level(variable))) {
      throw Errors.domain("clpb_expr", quantifier);
    }
    return new Diagram(nodes, body)
        .quantified(nodes, level -> level == nodes.level(variable), false);
  }

  private static BitSet allowedCounts(Term list, int most) {
    BitSet allowed = new BitSet();
    for (Term item : Lists.items(list)) {
      Term range = item.deref();
      long from = count(range.is(Functor.PAIR) ? ((Compound) range).arg(0) : range);
      long to = range.is(Functor.PAIR) ? count(((Compound) range).arg(1)) : from;
      for (long each = Math.max(from, 0); each <= Math.min(to, most); each++) {
        allowed.set((int) each);
      }
    }
    return allowed;
  }

  private static long count(Term term) {
    if (term instanceof Int count) {
      return count.value;
    }
    throw Errors.expected("integer", term);
  }

  /** Each entry of {@code rest} is what the later operands must meet, given so many true so far. */
  private int counted(BitSet allowed, int[] values) {
    boolean allowsAll = allowed.get(values.length);
    int settled = allowsAll ? allowed.previousClearBit(values.length) + 1 : allowed.length();
    int[] rest = new int[settled + 1];
    for (int count = 0; count <= settled; count++) {
      rest[count] = allowed.get(count) ? TRUE : FALSE;
    }
    for (int i = values.length - 1; i >= 0; i--) {
      for (int count = 0; count < settled && count <= i; count++) {
        rest[count] = nodes.choose(values[i], rest[count + 1], rest[count]);
      }
    }
    return rest[0];
  }
}
