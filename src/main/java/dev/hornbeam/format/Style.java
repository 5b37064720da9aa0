package dev.hornbeam.format;

import dev.hornbeam.format.Document.Clause;
import dev.hornbeam.format.Node.Kind;
import dev.hornbeam.syntax.CharacterClass;
import dev.hornbeam.syntax.Operator;
import java.util.List;
import java.util.function.IntSupplier;

/**
 * Decides what stands in front of each token. The author's line breaks stay, except that a rule or
 * an if-then-else of several lines takes the usual shape.
 *
 * <p>Space is never added or removed where it could matter to a reader with other operators: after
 * a sign, around the dot of a dict, or between a name and a bracket.
 */
final class Style {
  static final int STEP = 4;

  private static final int COMPARISON_PRIORITY = 700;
  private static final int DECLARATION_PRIORITY = 1100;

  /** Arguments that start further than this from the margin may hang, and need not line up. */
  private static final int FAR = 20;

  /** So few items do not deserve a line of their own in the middle of a list. */
  private static final int FEW = 3;

  /** How many tokens a simple item may have. */
  private static final int SIMPLE = 6;

  /**
   * What a term is part of.
   *
   * @param home the first token of the clause, goal or argument around it
   * @param depth how deeply it is nested, which ranks the places where a line may be broken
   * @param isGoal whether it stands where a goal does
   * @param hang the indentation of arguments that do not line up
   */
  private record Context(Token home, int depth, boolean isGoal, int hang) {
    Context goal(Node node) {
      return new Context(node.first(), depth + 1, true, hang);
    }

    Context argument(Node node) {
      return new Context(node.first(), depth + 1, false, hang);
    }

    Context operand(boolean goal) {
      return new Context(home, depth + 1, goal, hang);
    }
  }

  private Style() {}

  static void apply(Document document) {
    boolean afterShortClause = false;
    for (Clause clause : document.clauses()) {
      Node tree = clause.tree();
      boolean isShort = tree.first().line == clause.end().line;
      tree.first().indent = () -> 0;
      tree.first().spaces = 1;
      tree.first().allowBreak(0, clause.end());
      if (tree.first().index > 0 && !(isShort && afterShortClause)) {
        tree.first().startLine();
      }
      afterShortClause = isShort;
      clause(tree);
      String last = tree.last().text;
      clause.end().join(CharacterClass.isGraphic(last.codePointBefore(last.length())) ? 1 : 0);
    }
    Token rest = document.tokens().get(document.tokens().size() - 1);
    rest.indent = () -> 0;
    rest.startLine();
  }

  private static void clause(Node tree) {
    boolean hasNeck = tree.priority() == Operator.MAX_PRIORITY && !tree.mark().is("@");
    if (hasNeck && tree.kind() == Kind.CHAIN && tree.parts().size() == 2) {
      rule(tree, false);
    } else {
      term(tree, new Context(tree.first(), 1, tree.priority() > Node.COMMA_PRIORITY, STEP));
    }
  }

  private static void rule(Node rule, boolean unfolded) {
    Node head = rule.part();
    Token neck = rule.mark();
    Node body = rule.parts().get(1);
    if (!unfolded) {
      // The lines of a head hang further in than the body, so that the two can be told apart.
      term(head, new Context(head.first(), 2, false, 2 * STEP));
      neck.join(1);
    }
    if (head.isConjunction()) {
      head.parts().stream().skip(1).forEach(guard -> guard.first().indent = () -> STEP);
    }
    Context context = new Context(body.first(), 2, true, STEP);
    term(body, context);
    body.first().spaces = 1;
    boolean cutsAtNeck =
        body.isConjunction() && body.part().isCut() && body.parts().get(1).first().startedLine();
    boolean isCompound = body.priority() >= Node.COMMA_PRIORITY || body.kind() == Kind.GROUP;
    if (unfolded
        || (neck.startedLine() && !neck.breaks)
        || (isCompound && rule.spansLines() && !cutsAtNeck)) {
      body.first().startLine();
    }
    if (body.isConjunction()) {
      body.parts().forEach(goal -> goal.first().indent = () -> STEP);
    }
    if (!body.first().breaks && !cutsAtNeck && !body.isCut()) {
      neck.allowUnfolding(1, () -> rule(rule, true));
    }
  }

  private static void term(Node node, Context context) {
    switch (node.kind()) {
      case CHAIN -> {
        if (node.isConjunction()) {
          conjunction(node, context, lineUp(node.first(), continuation(node), context));
        } else if (node.branches()) {
          branchesInLine(node, context);
        } else {
          operation(node, context);
        }
      }
      case PREFIX -> prefix(node, context);
      case POSTFIX -> {
        term(node.part(), context.operand(false));
        node.mark().join(node.mark().wasSpaced() ? 1 : 0);
      }
      case ARGUMENTS, ITEMS -> items(node, context);
      case GROUP -> group(node, context);
      case LEAF -> {
        // The term around a leaf decides what stands in front of it.
      }
    }
  }

  /** The first token after the first part that the author put at the start of a line. */
  private static Token continuation(Node node) {
    for (Node part : node.parts().subList(1, node.parts().size())) {
      if (part.first().startedLine()) {
        return part.first();
      }
    }
    return node.part().first();
  }

  /** Below the first item, unless that is far to the right and the author let the others hang. */
  private static IntSupplier lineUp(Token first, Token next, Context context) {
    int least = next.column > first.column && first.column == 0 ? STEP : 0;
    return () -> hangs(first, next) ? first.margin + context.hang : Math.max(first.at, least);
  }

  private static boolean hangs(Token first, Token next) {
    return next.column < first.column - 2 && first.at - first.margin > FAR;
  }

  private static void conjunction(Node node, Context context, IntSupplier indent) {
    List<Node> parts = node.parts();
    for (int i = 0; i < parts.size(); i++) {
      Node part = parts.get(i);
      term(part, context.isGoal ? context.goal(part) : context.argument(part));
      if (i == 0) {
        continue;
      }
      Token comma = node.marks().get(i - 1);
      Token first = part.first();
      comma.join(0);
      comma.indent = () -> first.indent.getAsInt() - 2;
      first.spaces = 1;
      first.indent = indent;
      boolean isCrowded = part.spansLines() || (parts.get(i - 1).spansLines() && !part.isCut());
      if (!comma.breaks && (comma.startedLine() || (context.isGoal && isCrowded))) {
        first.startLine();
      }
      int index = i;
      if (!context.isGoal) {
        first.allowBreak(context.depth, part.last());
        first.refill = () -> refill(node, index);
      } else if (!first.breaks) {
        first.allowUnfolding(context.depth, () -> spread(parts, index));
      }
    }
  }

  /** Gives a line of its own to a goal, and to those that share its line. */
  private static void spread(List<Node> goals, int index) {
    for (int direction : new int[] {-1, 1}) {
      int i = direction < 0 ? index : index + 1;
      for (; i > 0 && i < goals.size() && !goals.get(i).first().breaks; i += direction) {
        goals.get(i).first().breaks = true;
        goals.get(i).first().unfoldRank = Token.NO_RANK;
      }
    }
  }

  /** Branches on one line, or with no brackets around them to make a block of. */
  private static void branchesInLine(Node node, Context context) {
    IntSupplier indent = lineUp(node.first(), continuation(node), context);
    term(node.part(), context.goal(node.part()));
    for (int i = 1; i < node.parts().size(); i++) {
      Token mark = node.marks().get(i - 1);
      Node part = node.parts().get(i);
      term(part, context.goal(part));
      mark.spaces = mark.is("|") && !mark.wasSpaced() && !part.first().wasSpaced() ? 0 : 1;
      mark.indent = () -> indent.getAsInt() - mark.text.length() - 1;
      part.first().spaces = mark.spaces;
      part.first().indent = () -> indent.getAsInt() + (node.isCondition() ? STEP : 0);
      part.first().allowBreak(context.depth, part.last());
    }
  }

  private static void group(Node node, Context context) {
    Node inner = node.part();
    Token open = node.mark();
    Token first = inner.first();
    boolean isControl =
        (inner.branches() || inner.isConjunction()) && (context.isGoal || open.is("("));
    boolean isLoose = first.startedLine() && first.comments.isEmpty();
    boolean isWide = first.gap > 1 || first.startedLine();
    if (isControl && node.spansLines() && inner.branches()) {
      block(node, context);
    } else if (isControl && node.spansLines() && isWide && context.isGoal && open.is("(")) {
      block(node, context);
    } else {
      boolean isPadded = first.wasSpaced() || (context.isGoal && inner.branches());
      term(inner, isControl || context.isGoal ? context.goal(inner) : context.argument(inner));
      first.spaces = isPadded ? 1 : 0;
      first.indent = () -> open.margin + STEP;
      node.last().spaces = first.spaces;
      node.last().indent = () -> first.breaks ? open.margin : open.at;
      if (isControl && node.spansLines() && isWide && !isLoose) {
        first.isIndented = true;
        first.spaces = STEP - 1;
        first.indent = () -> open.at + STEP;
        node.last().indent = () -> open.at;
      }
      if (isControl && inner.branches()) {
        first.spaces = first.gap == STEP - 1 ? first.gap : first.spaces;
        first.isIndented = first.spaces > 1;
        open.allowUnfolding(context.depth, () -> block(node, context));
      }
    }
  }

  /** The usual shape of an if-then-else, in which brackets and operators stand in one column. */
  private static void block(Node node, Context context) {
    Token open = node.mark();
    if (node.part().branches()) {
      stack(node.part(), open, open, context);
    } else {
      alternatives(node.part(), open, open, context);
    }
    node.last().startLine();
    node.last().indent = () -> open.at;
  }

  private static void alternatives(Node node, Token lead, Token open, Context context) {
    if (node.isDisjunction() || (node.isCondition() && node.spansLines())) {
      stack(node, lead, open, context);
      return;
    }
    Context inside = context.goal(node).goal(node);
    if (node.isConjunction()) {
      conjunction(node, inside, () -> open.at + STEP);
    } else {
      term(node, inside);
    }
    indentAfter(lead, node.first(), open);
    if (node.isCondition()) {
      lead.allowUnfolding(context.depth + 1, () -> stack(node, lead, open, context));
    }
  }

  private static void stack(Node node, Token lead, Token open, Context context) {
    for (int i = 0; i < node.parts().size(); i++) {
      Token mark = i == 0 ? lead : node.marks().get(i - 1);
      if (i > 0) {
        mark.startLine();
        mark.indent = () -> open.at;
      }
      Node part = node.parts().get(i);
      if (part.isCondition() && !node.spansLines() && open.line == node.last().line) {
        stack(part, mark, open, context);
      } else {
        alternatives(part, mark, open, context);
      }
    }
  }

  private static void indentAfter(Token lead, Token first, Token open) {
    first.join(Math.max(STEP - lead.text.length(), 1));
    first.isIndented = true;
    first.rank = Token.NO_RANK;
    first.indent = () -> open.at + STEP;
  }

  private static void prefix(Node node, Context context) {
    Token mark = node.mark();
    Node operand = node.part();
    Token first = operand.first();
    boolean takesGoal = context.isGoal && (mark.is(":-") || mark.is("?-") || mark.is("\\+"));
    term(operand, takesGoal ? context.goal(operand) : context.operand(false));
    first.spaces = takesGoal || first.wasSpaced() ? 1 : 0;
    first.indent =
        takesGoal || node.priority() >= DECLARATION_PRIORITY
            ? () -> mark.margin + STEP
            : asWritten(first, mark, context);
    if (takesGoal && operand.isBlock()) {
      first.join(1);
    }
  }

  private static void operation(Node node, Context context) {
    boolean isLoose = node.priority() >= COMPARISON_PRIORITY;
    boolean holdsGoals = context.isGoal && node.priority() > Node.COMMA_PRIORITY;
    term(node.part(), context.operand(holdsGoals));
    for (int i = 1; i < node.parts().size(); i++) {
      Token mark = node.marks().get(i - 1);
      Node part = node.parts().get(i);
      Token first = part.first();
      term(part, context.operand(holdsGoals));
      boolean hasSpace = mark.wasSpaced() || first.wasSpaced();
      boolean isSpaced = isLoose && !mark.is(".") && (context.isGoal || hasSpace || mark.is(":-"));
      mark.spaces = isSpaced || mark.wasSpaced() ? 1 : 0;
      first.spaces = isSpaced || first.wasSpaced() ? 1 : 0;
      mark.indent = asWritten(mark, node.first(), context);
      first.indent = asWritten(first, node.first(), context);
      if (isLoose && (!first.startedLine() || (context.isGoal && !holdsGoals && !mark.breaks))) {
        first.indent = () -> node.first().margin + STEP;
      }
      if (!mark.is(".") && !mark.is(":")) {
        boolean isNatural = holdsGoals || node.parts().size() > 2 || (!isLoose && mark.wasSpaced());
        first.allowBreak(context.depth + (isNatural ? 0 : Placement.LAST_RESORT), part.last());
      }
    }
  }

  /**
   * Formulas and the rules of a program's own language have no one usual shape. So a line that goes
   * on with an operation keeps its distance from the start of that, or of the goal or argument.
   */
  private static IntSupplier asWritten(Token token, Token start, Context context) {
    Token home = context.home;
    if (!token.startedLine()) {
      return () -> start.at;
    } else if (start != home && token.column >= start.column - token.text.length() - 1) {
      return () -> start.at + token.column - start.column;
    } else if (token.column > home.column
        || (!context.isGoal && token.column >= home.column - token.text.length() - 1)) {
      return () -> home.at + token.column - home.column;
    }
    return () -> home.margin + STEP;
  }

  private static void items(Node node, Context context) {
    Token open = node.mark();
    Token close = node.last();
    if (node.parts().isEmpty()) {
      close.join(0);
      return;
    }
    Token first = node.part().first();
    Token next = continuation(node);
    boolean leadsWithCommas = node.marks().stream().skip(1).anyMatch(Token::startedLine);
    boolean mayPad = node.kind() == Kind.ITEMS || leadsWithCommas;
    int pad = mayPad && first.wasSpaced() ? 1 : 0;
    boolean staysInside =
        first.startedLine() && !first.comments.isEmpty() && first.column > open.column;
    IntSupplier indent = lineUp(first, next, context);
    for (int i = 0; i < node.parts().size(); i++) {
      Node part = node.parts().get(i);
      term(part, context.argument(part));
      if (i > 0) {
        separate(node.marks().get(i), part, pad, context);
        int index = i;
        part.first().refill = node.kind() == Kind.ITEMS ? () -> refill(node, index) : null;
        int shift = Tables.endsWith(first, part.first()) ? part.first().column - first.column : 0;
        part.first().indent = () -> indent.getAsInt() + shift;
        node.marks().get(i).indent = () -> first.at - 1 - pad;
      }
    }
    first.spaces = pad;
    first.indent = () -> staysInside ? open.at + 1 + pad : open.margin + STEP;
    first.allowBreak(Placement.LAST_RESORT + context.depth, node.part().last());
    close.spaces = node.spansLines() && !close.wasSpaced() ? 0 : pad;
    close.indent =
        () -> (first.breaks && !staysInside) || hangs(first, next) ? open.margin : open.at;
  }

  /** Items that are moved down join the next line, if that too is filled with simple items. */
  private static void refill(Node list, int index) {
    List<Node> items = list.parts();
    int next = index + 1;
    while (next < items.size() && next < index + FEW && !items.get(next).first().breaks) {
      next++;
    }
    if (next < items.size()) {
      Node item = items.get(next);
      Token first = item.first();
      boolean isSimple = item.kind() != Kind.ITEMS && item.last().index - first.index < SIMPLE;
      first.breaks &= !(isSimple && first.newlines == 1 && first.comments.isEmpty());
    }
  }

  private static void separate(Token mark, Node item, int pad, Context context) {
    Token first = item.first();
    boolean isBar = mark.is("|");
    mark.spaces = isBar && mark.wasSpaced() ? 1 : 0;
    first.spaces = mark.startedLine() ? pad : isBar ? mark.spaces : 1;
    if (item.isBlock() && item.part().branches() && item.part().first().startedLine()) {
      first.startLine();
    }
    if (!isBar) {
      first.allowBreak(context.depth, item.last());
    }
  }
}
