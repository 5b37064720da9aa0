package dev.hornbeam.api;

import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.script.ScriptContext;
import org.jspecify.annotations.Nullable;

/** Gives the variables of one script's goals the values of attributes, and finds its value. */
final class ScriptAttributes {
  /** With this in front, any name is that of a variable. */
  static final String PREFIX = "Attribute_";

  /** The global variable in which a query among clauses leaves its answer. */
  private static final Atom ANSWER = Atom.of("$script_answer");

  /** The loader obeys these only if they are the whole directive. */
  private static final Set<String> WHOLE_DIRECTIVES = Set.of("module", "include", "encoding");

  private final Session session;
  private final ScriptContext context;

  /** The variables without attributes in the latest query, or null if there has been no query. */
  private @Nullable List<String> unknowns;

  ScriptAttributes(Session session, ScriptContext context) {
    this.session = session;
    this.context = context;
  }

  /** The attribute for a variable, whose value may be null; or null if there is none. */
  private @Nullable String attributeOf(String variable) {
    String name = variable.startsWith(PREFIX) ? variable.substring(PREFIX.length()) : variable;
    if (context.getAttributesScope(variable) >= 0) {
      return variable;
    }
    return !name.isEmpty() && context.getAttributesScope(name) >= 0 ? name : null;
  }

  /** The value of a script that is one query. */
  Object answer(Query goal) {
    Query query = goal;
    List<String> open = new ArrayList<>();
    for (String name : goal.variables()) {
      String attribute = attributeOf(name);
      if (attribute != null) {
        query = query.bind(name, context.getAttribute(attribute));
      } else if (!name.startsWith("_")) {
        open.add(name);
      }
    }
    Optional<Answer> answer = query.first();
    return answer.isPresent() ? value(open, name -> answer.get().get(name, Object.class)) : false;
  }

  /** A directive among clauses, with its attributes in place. A query also keeps its answer. */
  Term directive(ReadTerm read) {
    Copier copier = new Copier(session.engine);
    Map<String, Term> open = new LinkedHashMap<>();
    for (Map.Entry<String, Var> variable : read.variableNames().entrySet()) {
      String attribute = attributeOf(variable.getKey());
      if (attribute != null) {
        Term value = Values.toTerm(context.getAttribute(attribute), session.options.conversions);
        copier.replacing(variable.getValue(), session.engine.copy(value));
      } else if (!variable.getKey().startsWith("_")) {
        open.put(variable.getKey(), variable.getValue());
      }
    }
    Term goal = ((Compound) read.term()).arg(0);
    if (!read.term().is(Query.PROMPT)
        || (goal instanceof Compound call && WHOLE_DIRECTIVES.contains(call.name().text()))) {
      return copier.copy(read.term());
    }
    unknowns = List.copyOf(open.keySet());
    session.engine.globals().set(ANSWER, Atom.FALSE);
    Term keep = Compound.of("nb_setval", ANSWER, Lists.of(List.copyOf(open.values())));
    return copier.copy(Compound.of(Query.PROMPT, Compound.of(Functor.COMMA, goal, keep)));
  }

  /** The value of a script that has been loaded: that of its last query, or else null. */
  @Nullable Object valueAfterLoading() {
    List<String> names = unknowns;
    Term kept = session.engine.globals().get(ANSWER);
    if (names == null || kept == null) {
      return null;
    }
    session.engine.globals().remove(ANSWER);
    if (kept == Atom.FALSE) {
      return false;
    }
    List<Term> terms = Lists.items(Values.detach(kept, session.engine));
    return value(
        names,
        name ->
            Values.toJava(
                terms.get(names.indexOf(name)), session.presentation(), Object.class, name));
  }

  private static Object value(List<String> names, Function<String, @Nullable Object> values) {
    Map<String, @Nullable Object> map = new LinkedHashMap<>();
    names.forEach(name -> map.put(name, values.apply(name)));
    return names.isEmpty() ? true : Collections.unmodifiableMap(map);
  }
}
