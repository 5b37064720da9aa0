package dev.hornbeam.api;

import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * How the terms of an answer or an explanation are shown.
 *
 * @param syntax the operators of the session
 * @param options the program's conversions, labels and hidden predicates
 */
record Presentation(Syntax syntax, Options options) {
  Value view(Term term) {
    return Values.view(term, syntax);
  }

  /** The place that a term {@code File:Line} names. */
  static Optional<Proof.Place> place(Term term) {
    return term instanceof Compound place
            && place.is(Functor.COLON)
            && place.arg(0) instanceof Text file
            && place.arg(1) instanceof Int line
        ? Optional.of(new Proof.Place(file.text(), (int) line.value))
        : Optional.empty();
  }

  Optional<String> label(Optional<Proof.Place> place) {
    return place.map(known -> options.labels.get(known.toString()));
  }

  boolean hidesAnything() {
    return !options.hidden.isEmpty();
  }

  /** Whether a goal is of a hidden predicate. */
  boolean isHidden(Term goal) {
    Term plain = Qualified.of(goal).term();
    if (!plain.isCallable()) {
      return false;
    }
    Functor functor = Functor.ofCallable(plain);
    return options.hidden.contains(new Options.Indicator(functor.name.text(), functor.arity));
  }

  /** Whether a goal is of a hidden predicate or has such a goal inside, as a negation may. */
  boolean mentionsHidden(Term goal) {
    if (!hidesAnything()) {
      return false;
    }
    Set<Term> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Term> pending = new ArrayDeque<>(List.of(goal));
    while (!pending.isEmpty()) {
      Term next = pending.pop().deref();
      if (isHidden(next)) {
        return true;
      } else if (next instanceof Compound compound && seen.add(compound)) {
        pending.addAll(List.of(compound.arguments()));
      }
    }
    return false;
  }

  /** A tree of explanations as maps. The tree may be too deep for recursion. */
  static Map<String, Object> toMap(Explanation root) {
    Map<String, Object> top = new LinkedHashMap<>();
    Deque<Map.Entry<Explanation, Map<String, Object>>> pending = new ArrayDeque<>();
    pending.push(Map.entry(root, top));
    while (!pending.isEmpty()) {
      Explanation node = pending.peek().getKey();
      Map<String, Object> map = pending.pop().getValue();
      map.put("goal", node.goal().toString());
      map.put("holds", node instanceof Proof);
      map.put("reason", node.reason().name().toLowerCase(Locale.ROOT));
      node.label().ifPresent(label -> map.put("label", label));
      node.place().ifPresent(place -> map.put("file", place.file()));
      node.place().ifPresent(place -> map.put("line", place.line()));
      List<Explanation> below = new ArrayList<>();
      if (node instanceof Refusal refusal) {
        refusal.error().ifPresent(error -> map.put("error", error.toString()));
        below.addAll(refusal.causes());
        below.addAll(refusal.proofs());
      } else {
        below.addAll(((Proof) node).subproofs());
      }
      List<Map<String, Object>> because = new ArrayList<>();
      for (Explanation child : below) {
        because.add(new LinkedHashMap<>());
        pending.push(Map.entry(child, because.get(because.size() - 1)));
      }
      map.put("because", because);
    }
    return top;
  }

  /** The goal and its reason, without what lies below. */
  static String summary(Explanation node) {
    String why = node.reason().name().toLowerCase(Locale.ROOT);
    return node.goal() + " (" + why + node.place().map(place -> ", " + place).orElse("") + ")";
  }
}
