package dev.hornbeam.embedding;

import dev.hornbeam.arithmetic.NumbersOnly;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.SingleSidedRule;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.step.Inline;
import dev.hornbeam.load.Definitions;
import dev.hornbeam.load.Messages;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Struct;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Preorder;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the text that is written in a strict program apart from the text that Java gives it, which
 * arrives as atoms. A constant that is written in arithmetic gets brackets, since the bare atom is
 * not evaluated. A string, which no atom equals, may go only to a predicate that reads it as text.
 */
public final class StrictText {
  /** A builtin or library predicate whose name has one of these in it reads strings as text. */
  private static final List<String> TEXT_STEMS =
      List.of(
          "atom",
          "string",
          "text",
          "char",
          "code",
          "number",
          "format",
          "write",
          "print",
          "debug",
          "phrase",
          "length",
          "throw",
          "output_to",
          "must_be",
          "wildcard",
          "normalize_space",
          "_time",
          "uri_",
          "json",
          "hash",
          "base64",
          "file");

  private static final Functor SPLIT_STRING = Functor.of("split_string", 4);
  private static final Atom MAPLIST = Atom.of("maplist");
  private static final Functor STRING_SINK = Functor.of("string", 1);
  private static final Functor ROUNDTOWARD = Functor.of("roundtoward", 2);
  private static final Set<String> CONVERTERS =
      Set.of("string_lower", "string_upper", "text_to_string");
  private static final Set<String> CONTROL =
      Set.of(",", ";", "|", "->", "*->", "\\+", "^", ">>", "?-");

  private final Session session;
  private final boolean isQuery;
  private final Consumer<String> complaints;
  private final Deque<Place> pending = new ArrayDeque<>();

  /** The variables of the head, each of which may be an input or an output. */
  private final Set<Var> given = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The variables of the goals so far. */
  private final Set<Var> seen = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The variables that get strings, each with the builtin that makes its own. */
  private final Map<Var, Functor> made = new IdentityHashMap<>();

  /** An argument of a compound that has been copied, which is a goal in a module. */
  private record Place(Compound parent, int index, Atom module) {}

  private StrictText(Session session, boolean isQuery, Consumer<String> complaints) {
    this.session = session;
    this.isQuery = isQuery;
    this.complaints = complaints;
  }

  /** A clause or a directive as it is to be loaded. */
  public static Term clause(Session session, Term clause, Consumer<String> complaints) {
    if (!hasStringsOrConstants(session, clause)) {
      return clause;
    }
    Qualified whole = Qualified.of(session.sourceModule(), clause);
    boolean isDirective = whole.term().is(Functor.DIRECTIVE);
    StrictText text = new StrictText(session, isDirective, complaints);
    if (!isDirective && !whole.term().is(Functor.RULE) && !whole.term().is(SingleSidedRule.ARROW)) {
      text.refuseStringsIn(clause);
      return clause;
    }
    Compound copy = ((Compound) whole.term()).shallowCopy();
    text.pending.push(new Place(copy, copy.arity() - 1, whole.module()));
    Term head = isDirective ? Atom.NIL : copy.arg(0);
    if (head.is(Functor.COMMA)) {
      Compound guarded = ((Compound) head).shallowCopy();
      copy.setArg(0, guarded);
      text.pending.push(new Place(guarded, 1, whole.module()));
      head = guarded.arg(0);
    }
    text.given.addAll(Traversal.variables(head));
    text.visitGoals();
    text.refuseStringsIn(head);
    return clause.is(Functor.COLON) ? Qualified.term(whole.module(), copy) : copy;
  }

  /** A query as it is to be run. It may give strings to any builtin, as a directive may. */
  public static Term query(Session session, Term goal, Consumer<String> complaints) {
    if (!hasStringsOrConstants(session, goal)) {
      return goal;
    }
    Compound holder = Compound.of(Functor.CALL, goal);
    StrictText text = new StrictText(session, true, complaints);
    text.pending.push(new Place(holder, 0, Atom.USER));
    text.visitGoals();
    return holder.arg(0);
  }

  private static boolean hasStringsOrConstants(Session session, Term term) {
    if (!Traversal.isAcyclic(term)) {
      return false;
    }
    boolean found = false;
    // The walk never ends early, so the limits stop a term that sharing makes exponentially large.
    for (Preorder nodes = new Preorder(term); nodes.hasNext(); ) {
      session.meter().poll(0);
      Term node = nodes.next();
      found |=
          node instanceof Str
              || NumbersOnly.namesConstant(node)
              || makesStrings(node)
              || (node instanceof Compound part && part.name().text().contains("string"));
    }
    return found;
  }

  private void visitGoals() {
    while (!pending.isEmpty()) {
      Place place = pending.pop();
      if (place.parent.arg(place.index) instanceof Struct original) {
        Compound goal = original.shallowCopy();
        place.parent.setArg(place.index, goal);
        visit(goal, place.module);
      }
    }
  }

  private void visit(Compound goal, Atom module) {
    String name = goal.name().text();
    if (goal.is(Functor.COLON)) {
      pending.push(new Place(goal, 1, goal.arg(0) instanceof Atom inner ? inner : module));
      return;
    }
    Inline inline = Inline.of(goal.functor());
    if (inline != null && (inline == Inline.IS || inline.kind == Inline.Kind.COMPARISON)) {
      bracketConstants(goal, inline == Inline.IS ? 1 : 0);
      seen.addAll(Traversal.variables(goal));
      return;
    }
    Predicate callee = session.database().resolve(module, goal.functor(), true);
    boolean isOurs = callee != null && Definitions.isOurs(session.database(), callee);
    boolean takesStrings = isOurs && (isQuery || readsText(goal));
    if (isOurs) {
      if (passesElementOn(goal)) {
        return;
      }
      noteStringsMade(goal);
      refuseAtomsAsFields(goal);
    }
    for (int i = goal.arity() - 1; i >= 0; i--) {
      boolean isGoal =
          CONTROL.contains(name)
              || (i == 0 && name.equals("call"))
              || (callee != null && callee.isQualified(i));
      if (isGoal && (isQuery || !takesStrings || runsGoal(name))) {
        pending.push(new Place(goal, i, module));
      } else {
        refuseStringsIn(takesStrings ? Atom.NIL : goal.arg(i));
        seen.addAll(Traversal.variables(goal.arg(i)));
      }
    }
  }

  /**
   * Whether a goal of a builtin or library predicate treats a string and an atom alike. That is
   * judged by its name, or for {@code maplist} by the name of its closure.
   */
  private static boolean readsText(Compound goal) {
    Term reader = goal.name() == MAPLIST && goal.arg(0).isCallable() ? goal.arg(0) : goal;
    String name = Functor.ofCallable(reader).name.text();
    return name.startsWith("re_")
        || name.startsWith("open")
        || name.endsWith("_error")
        || TEXT_STEMS.stream().anyMatch(name::contains);
  }

  /** Whether a predicate that reads text also runs a goal, which is then checked as any other. */
  private static boolean runsGoal(String name) {
    return name.startsWith("call_") || name.startsWith("with_output_to");
  }

  private static void bracketConstants(Compound goal, int firstOperand) {
    Deque<Compound> operations = new ArrayDeque<>(List.of(goal));
    for (int first = firstOperand; !operations.isEmpty(); first = 0) {
      Compound operation = operations.pop();
      for (int i = first; i < (operation.is(ROUNDTOWARD) ? 1 : operation.arity()); i++) {
        Term operand = operation.arg(i);
        if (operand instanceof Struct inner) {
          operations.push(inner.shallowCopy());
          operation.setArg(i, operations.element());
        } else if (NumbersOnly.namesConstant(operand)) {
          operation.setArg(i, Compound.of(((Atom) operand).functor(0)));
        }
      }
    }
  }

  /**
   * Whether a goal only gives a new variable one of a list of strings, which it then stands for.
   */
  private boolean passesElementOn(Compound goal) {
    return switch (goal.name().text() + "/" + goal.arity()) {
      case "member/2" -> passesElementOn(goal.arg(1), goal.arg(0));
      case "last/2" -> passesElementOn(goal.arg(0), goal.arg(1));
      case "nth0/3", "nth1/3" -> passesElementOn(goal.arg(1), goal.arg(2));
      default -> false;
    };
  }

  private boolean passesElementOn(Term list, Term element) {
    Functor maker = list instanceof Var strings ? made.get(strings) : null;
    if (maker == null || !isNew(element)) {
      return false;
    }
    made.put((Var) element, maker);
    seen.add((Var) element);
    return true;
  }

  private void refuseAtomsAsFields(Compound goal) {
    Term fields = goal.is(SPLIT_STRING) ? goal.arg(3) : Atom.NIL;
    for (; fields instanceof Cons cell; fields = cell.arg(1)) {
      if (cell.arg(0) instanceof Atom field) {
        complaints.accept(
            "The atom "
                + Messages.quoted(session, field)
                + " never equals a field from split_string/4, which is a string. Split into atoms"
                + " with atomic_list_concat/3");
      }
    }
  }

  private void noteStringsMade(Compound goal) {
    Term result = stringsOf(goal);
    for (Var variable : result == null ? List.<Var>of() : Traversal.variables(result)) {
      if (!seen.contains(variable)) {
        made.put(variable, goal.functor());
      }
    }
  }

  /** The part of a goal whose variables get strings, unless they are bound already. */
  private @Nullable Term stringsOf(Compound goal) {
    return switch (goal.name().text() + "/" + goal.arity()) {
      case "split_string/4",
          "sub_string/5",
          "string_lower/2",
          "string_upper/2",
          "text_to_string/2",
          "atomics_to_string/2",
          "atomics_to_string/3" ->
          goal.arg(goal.arity() - 1);
      case "string_concat/3" -> concatenated(goal);
      case "atom_string/2", "number_string/2", "term_string/2" ->
          isNew(goal.arg(0)) ? null : goal.arg(1);
      case "string_chars/2", "string_codes/2" -> isNew(goal.arg(1)) ? null : goal.arg(0);
      case "text_concat/3" ->
          Arrays.stream(goal.arguments()).anyMatch(Str.class::isInstance)
              ? concatenated(goal)
              : null;
      case "maplist/3" -> makesStrings(goal.arg(0)) ? goal.arg(2) : null;
      case "format/3", "with_output_to/2", "normalize_space/2", "format_time/3", "format_time/4" ->
          goal.arg(0).is(STRING_SINK) ? goal.arg(0) : null;
      default -> null;
    };
  }

  /** A concatenation makes the parts that are new, and otherwise the whole. */
  private Term concatenated(Compound goal) {
    Term front = isNew(goal.arg(0)) ? goal.arg(0) : Atom.NIL;
    Term back = isNew(goal.arg(1)) ? goal.arg(1) : Atom.NIL;
    return front == Atom.NIL && back == Atom.NIL
        ? goal.arg(2)
        : Compound.of(Functor.COMMA, front, back);
  }

  private static boolean makesStrings(Term closure) {
    return closure instanceof Atom name && CONVERTERS.contains(name.text());
  }

  private boolean isNew(Term argument) {
    return argument instanceof Var variable
        && !seen.contains(variable)
        && !given.contains(variable);
  }

  private void refuseStringsIn(Term data) {
    for (Preorder nodes = new Preorder(data); nodes.hasNext(); ) {
      if (nodes.next() instanceof Str string) {
        complaints.accept(
            "The string "
                + Messages.quoted(session, string)
                + " never equals text from Java, which is an atom. Write it in single quotes");
        return;
      }
    }
    for (Var variable : Traversal.variables(data)) {
      Functor maker = made.remove(variable);
      if (maker != null) {
        complaints.accept(
            "A string from "
                + maker
                + " is passed on, but never equals text from Java, which is an atom. Make an atom"
                + " of it with atom_string/2, or use a predicate that makes atoms");
      }
    }
  }
}
