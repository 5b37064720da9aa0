package dev.hornbeam.embedding;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.syntax.TermWriter;
import dev.hornbeam.syntax.WriteOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.walk.Traversal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answers that Java predicates gave while a session filled its tables for an explanation. To
 * explain an answer from a table, the prover runs the tabled clauses a second time. It then gets
 * these answers, so the Java code is not called again and cannot have changed its mind.
 */
public final class CallHistory {
  /** The global variable that the prover sets while it runs tabled clauses a second time. */
  private static final Atom REDERIVING = Atom.of("$rederiving");

  /** The ball that makes the prover give up a derivation which needs a call that was never made. */
  private static final Atom NOT_RECORDED = Atom.of("$not_recorded");

  private final Session session;

  /** The calls of each predicate, by which arguments were bound, and then by their text. */
  private @Nullable Map<Functor, Map<BitSet, Map<String, Answers>>> calls;

  /** Whether a query that was not explained may have filled a table from Java. */
  private boolean hasGaps;

  public CallHistory(Session session) {
    this.session = session;
  }

  /** Notes that a call is made outside an explanation, so that its answers are not kept. */
  public void noteGap() {
    hasGaps = true;
  }

  /**
   * Where to note the answers of a call that is about to be made, or null if they are not kept. The
   * Java code sees only the leading arguments, its inputs.
   */
  public @Nullable Answers begin(Functor predicate, Term[] arguments, int inputs) {
    if (session.tables().height() == 0) {
      return null;
    }
    BitSet bound = new BitSet();
    for (int i = 0; i < inputs; i++) {
      bound.set(i, !(arguments[i].deref() instanceof Var));
    }
    Answers answers = new Answers();
    callsOf(predicate)
        .computeIfAbsent(bound, key -> new HashMap<>())
        .put(text(arguments, bound), answers);
    return answers;
  }

  /** The answers of an earlier call that covers this one, or null if the call is to be made. */
  public @Nullable Stream<Term> replay(Functor predicate, Term[] arguments) {
    if (session.globals().get(REDERIVING) != Atom.TRUE) {
      return null;
    }
    Answers partial = null;
    for (Map.Entry<BitSet, Map<String, Answers>> mode : callsOf(predicate).entrySet()) {
      Answers answers = mode.getValue().get(text(arguments, mode.getKey()));
      if (answers != null && answers.complete) {
        return List.copyOf(answers.terms).stream();
      }
      partial = answers != null ? answers : partial;
    }
    if (partial == null && hasGaps) {
      return null;
    }
    Stream<Term> unknown =
        Stream.generate(
            () -> {
              throw PrologError.ofBall(NOT_RECORDED);
            });
    return partial == null ? unknown : Stream.concat(List.copyOf(partial.terms).stream(), unknown);
  }

  private Map<BitSet, Map<String, Answers>> callsOf(Functor predicate) {
    calls = calls != null ? calls : new HashMap<>();
    return calls.computeIfAbsent(predicate, key -> new LinkedHashMap<>());
  }

  /** Some of the arguments, written so that variants have the same text. */
  private String text(Term[] arguments, BitSet chosen) {
    Term list = Lists.of(chosen.stream().mapToObj(i -> arguments[i]).toList());
    Map<Term, String> names = new IdentityHashMap<>();
    for (Var variable : Traversal.variables(list)) {
      names.put(variable, "_" + names.size());
    }
    return TermWriter.text(
        list, WriteOptions.writeq(session.syntax(Atom.USER)).withVariableNames(names));
  }

  /** The answers of one call, as far as they were asked for. */
  public static final class Answers {
    private final List<Term> terms = new ArrayList<>();
    private boolean complete;

    /** Notes an answer, or with null that there are no more. */
    public void add(@Nullable Term answer) {
      if (answer == null) {
        complete = true;
      } else {
        terms.add(answer);
      }
    }
  }
}
