package dev.hornbeam.engine.tabling;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.tabling.Literal.Truth;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the well-founded model of the conditional answers of tables that are about to be completed
 * together. Each support of an answer is a ground rule. Two steps alternate until neither decides
 * anything, and what is left is undefined.
 *
 * <p>Propagation makes an answer true when one of its rules holds, and false when all have failed.
 * The other step makes an <i>unfounded</i> set of answers false: those that could only be proved
 * from each other. To find these without searching all the rules again, each answer keeps a
 * <i>source</i>, a rule that leads to it without a positive loop, and is looked at again only when
 * it loses that.
 */
final class Simplification {
  private static final int POLL_MASK = 0xfff;

  private final Machine machine;
  private final List<Node> nodes = new ArrayList<>();

  /** The literals that have been decided, but whose rules do not know it yet. */
  private final ArrayDeque<Node> decided = new ArrayDeque<>();

  /** The answers that have no source. */
  private List<Node> suspects = new ArrayList<>();

  private int steps;

  private Simplification(Machine machine) {
    this.machine = machine;
  }

  /** Decides what can be decided, and removes the false answers from their tables. */
  static void apply(Machine machine, List<Table> group) {
    for (Table table : group) {
      if (table.hasConditions()) {
        new Simplification(machine).simplify(group);
        return;
      }
    }
  }

  private void simplify(List<Table> group) {
    for (Table table : group) {
      addNodes(table);
    }
    for (Node node : nodes) {
      for (Term support : node.literal.supports) {
        addRule(node, support);
      }
      if (node.chances == 0) {
        decide(node, node.literal.answer == null ? Truth.TRUE : Truth.FALSE);
      }
    }
    do {
      propagate();
      removeUnfounded();
    } while (!decided.isEmpty());
    for (Node node : nodes) {
      keepLiveSupports(node);
    }
    for (Table table : group) {
      table.settle();
    }
  }

  private void addNodes(Table table) {
    List<Literal> answers = table.undefinedAnswers();
    for (Literal answer : answers) {
      suspects.add(addNode(answer));
    }
    Literal negation = table.negation;
    if (negation != null && negation.truth == Truth.UNDEFINED) {
      addNode(negation).chances = answers.size();
    }
  }

  private Node addNode(Literal literal) {
    Node node = new Node(literal);
    literal.node = node;
    nodes.add(node);
    return node;
  }

  /** A literal that has been decided since this began still tells its rules, by propagation. */
  private void addRule(Node head, Term support) {
    Rule rule = new Rule(head, support);
    for (Term rest = support; rest instanceof Cons cell; rest = cell.tail) {
      step();
      Literal literal = Delays.literalOf(cell.head);
      if (literal.node != null) {
        literal.node.uses.add(rule);
      }
      rule.open += literal.node != null || literal.truth == Truth.UNDEFINED ? 1 : 0;
      rule.failed |= literal.node == null && literal.truth == Truth.FALSE;
    }
    if (!rule.failed) {
      head.rules.add(rule);
      head.chances++;
      if (rule.open == 0) {
        decide(head, Truth.TRUE);
      }
    }
  }

  private void decide(Node node, Truth truth) {
    if (node.isOpen()) {
      node.literal.truth = truth;
      decided.add(node);
    }
  }

  private void propagate() {
    while (!decided.isEmpty()) {
      Node node = decided.remove();
      boolean holds = node.literal.truth == Truth.TRUE;
      for (Rule rule : node.uses) {
        step();
        if (!rule.failed && !holds) {
          fail(rule);
        } else if (!rule.failed && --rule.open == 0) {
          decide(rule.head, Truth.TRUE);
        }
      }
      Literal negation = node.literal.table.negation;
      Node opposite = negation == null || negation == node.literal ? null : negation.node;
      if (opposite != null && (holds || --opposite.chances == 0)) {
        decide(opposite, holds ? Truth.FALSE : Truth.TRUE);
      }
    }
  }

  private void fail(Rule rule) {
    rule.failed = true;
    if (--rule.head.chances == 0) {
      decide(rule.head, Truth.FALSE);
    } else {
      suspectHead(rule);
    }
  }

  private void suspectHead(Rule rule) {
    if (rule.head.source == rule && rule.head.isOpen()) {
      rule.head.source = null;
      suspects.add(rule.head);
    }
  }

  private void removeUnfounded() {
    for (int i = 0; i < suspects.size(); i++) {
      if (suspects.get(i).isOpen()) {
        for (Rule rule : suspects.get(i).uses) {
          step();
          suspectHead(rule);
        }
      }
    }
    List<Node> round = suspects;
    suspects = new ArrayList<>();
    findSources(round);
    for (Node node : round) {
      if (node.source == null) {
        decide(node, Truth.FALSE);
      }
    }
  }

  private void findSources(List<Node> round) {
    ArrayDeque<Rule> founded = new ArrayDeque<>();
    for (Node node : round) {
      for (Rule rule : node.rules) {
        rule.unfounded = countUnfounded(rule);
        if (rule.unfounded == 0) {
          founded.add(rule);
        }
      }
    }
    while (!founded.isEmpty()) {
      Rule rule = founded.remove();
      if (!rule.failed && rule.head.lacksSource()) {
        rule.head.source = rule;
        for (Rule user : rule.head.uses) {
          step();
          if (user.head.lacksSource() && --user.unfounded == 0) {
            founded.add(user);
          }
        }
      }
    }
  }

  private int countUnfounded(Rule rule) {
    int count = 0;
    for (Term rest = rule.body; rest instanceof Cons cell; rest = cell.tail) {
      step();
      Node node = Delays.literalOf(cell.head).node;
      count += node != null && node.lacksSource() ? 1 : 0;
    }
    return count;
  }

  private static void keepLiveSupports(Node node) {
    Literal literal = node.literal;
    literal.node = null;
    if (literal.answer != null) {
      literal.supports.clear();
      for (Rule rule : node.rules) {
        if (!rule.failed && node.isOpen()) {
          literal.supports.add(rule.body);
        }
      }
    }
  }

  private void step() {
    if ((++steps & POLL_MASK) == 0) {
      machine.poll();
    }
  }

  /** A literal of one of the tables, which was undefined at the start. */
  static final class Node {
    private final Literal literal;
    private final List<Rule> rules = new ArrayList<>(1);

    /** The rules that have this literal in their body, once for each time. */
    private final List<Rule> uses = new ArrayList<>(1);

    /** The rules of an answer that have not failed, or the answers that may refute a negation. */
    private int chances;

    private @Nullable Rule source;

    private Node(Literal literal) {
      this.literal = literal;
    }

    private boolean isOpen() {
      return literal.truth == Truth.UNDEFINED;
    }

    private boolean lacksSource() {
      return source == null && literal.answer != null && isOpen();
    }
  }

  private static final class Rule {
    final Node head;
    final Term body;

    /** How many literals of the body are not known to be true. */
    int open;

    /** How many answers in the body have no source. */
    int unfounded;

    boolean failed;

    Rule(Node head, Term body) {
      this.head = head;
      this.body = body;
    }
  }
}
