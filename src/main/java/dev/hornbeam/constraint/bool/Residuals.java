package dev.hornbeam.constraint.bool;

import static dev.hornbeam.constraint.bool.Nodes.FALSE;
import static dev.hornbeam.constraint.bool.Nodes.TRUE;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a function as goals. It is split into conjuncts where that is easy, and each is written in
 * algebraic normal form: as an exclusive or of products. That form can be exponentially long, so a
 * conjunct that is too long in it is written as its diagram.
 */
final class Residuals {
  private static final int MAX_PRODUCTS = 256;

  private final Machine machine;
  private final Nodes nodes;
  private final List<Term> leaves;

  /** There is a variable or an atom for each level. */
  Residuals(Machine machine, Nodes nodes, List<Term> leaves) {
    this.machine = machine;
    this.nodes = nodes;
    this.leaves = leaves;
  }

  List<Term> algebraic(int function) {
    List<Term> goals = new ArrayList<>();
    ArrayDeque<Integer> pending = new ArrayDeque<>(List.of(function));
    while (!pending.isEmpty()) {
      int conjunct = pending.pop();
      if (conjunct != TRUE && !split(conjunct, pending)) {
        Term formula = formula(conjunct);
        goals.add(formula == null ? diagram(conjunct) : Compound.of("sat", formula));
      }
    }
    return goals;
  }

  /**
   * Tries to split a function into two conjuncts: one over the levels above some level, and one
   * over those below it. Both may use that level itself.
   */
  private boolean split(int function, ArrayDeque<Integer> parts) {
    Diagram diagram = new Diagram(nodes, function);
    BitSet support = diagram.support();
    int first = support.nextSetBit(0);
    for (int next = support.nextSetBit(first + 1); next >= 0; next = support.nextSetBit(next + 1)) {
      machine.poll();
      int cut = next;
      int below = diagram.quantified(nodes, level -> level < cut, false);
      for (int shared = 0; shared < 2; shared++) {
        int end = cut + shared;
        int above = diagram.quantified(nodes, level -> level >= end, false);
        if (above != function && nodes.and(above, below) == function) {
          parts.push(below);
          parts.push(above);
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable Term formula(int function) {
    List<Term> products = products(function);
    if (products == null) {
      return null;
    }
    boolean isNegated = products.get(0) == Int.ONE;
    int subject = isNegated ? 1 : 0;
    if (products.size() > subject + 1
        && products.get(subject) == leaves.get(nodes.level(function))) {
      Term rest = exclusiveOr(products.subList(subject + 1, products.size()));
      return Compound.of(isNegated ? "=:=" : "=\\=", products.get(subject), rest);
    }
    return exclusiveOr(products);
  }

  /** The products in lexical order, by Davio's expansion, or null if there are too many. */
  private @Nullable List<Term> products(int function) {
    List<Term> products = new ArrayList<>();
    ArrayDeque<Multiple> pending = new ArrayDeque<>(List.of(new Multiple(Int.ONE, function)));
    while (!pending.isEmpty()) {
      if (products.size() + pending.size() > MAX_PRODUCTS) {
        return null;
      }
      Multiple next = pending.pop();
      List<Multiple> parts = new ArrayList<>();
      int node = next.function;
      for (; node > TRUE; node = nodes.low(node)) {
        Term leaf = leaves.get(nodes.level(node));
        parts.add(
            new Multiple(
                next.factor == Int.ONE ? leaf : Compound.of("*", next.factor, leaf),
                nodes.xor(nodes.low(node), nodes.high(node))));
      }
      if (node == TRUE) {
        products.add(next.factor);
      }
      for (int i = parts.size() - 1; i >= 0; i--) {
        pending.push(parts.get(i));
      }
    }
    return products;
  }

  private static Term exclusiveOr(List<Term> products) {
    Term sum = products.get(0);
    for (Term product : products.subList(1, products.size())) {
      sum = Compound.of("#", sum, product);
    }
    return sum;
  }

  /** The goal {@code '$clpb_bdd'(Nodes)}, which lists the root first. */
  Term diagram(int function) {
    Diagram diagram = new Diagram(nodes, function);
    List<Term> items = new ArrayList<>();
    for (int node = diagram.root; node > TRUE; node--) {
      int level = diagram.levels[node];
      Term test = Compound.of("v", leaves.get(level), Int.of(level));
      Term branch = Compound.of("->", test, name(diagram.highs[node]));
      items.add(Compound.of("-", name(node), Compound.of(";", branch, name(diagram.lows[node]))));
    }
    return Compound.of("$clpb_bdd", Lists.of(items));
  }

  private static Term name(int node) {
    return node > TRUE ? Compound.of("node", Int.of(node - 1L)) : Atom.of(node != FALSE);
  }

  private record Multiple(Term factor, int function) {}
}
