package dev.hornbeam.api;

import dev.hornbeam.syntax.Syntax;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values of a query's variables in one solution. It is immutable, and outlives its query. */
public final class Answer {
  private final List<String> names;
  private final Term[] terms;
  private final List<Term> residue;
  private final Syntax syntax;

  Answer(List<String> names, Term[] terms, List<Term> residue, Syntax syntax) {
    this.residue = residue;
    this.names = names;
    this.terms = terms;
    this.syntax = syntax;
  }

  /** The names of the query's variables, in the order in which they first appear. */
  public List<String> variables() {
    return names;
  }

  /**
   * The value of a variable.
   *
   * @throws IllegalArgumentException if the query has no such variable
   */
  public Value get(String variable) {
    return Values.view(terms[Query.indexOf(variable, names)], syntax);
  }

  /**
   * The value of a variable, as a Java type.
   *
   * @throws IllegalArgumentException if the query has no such variable
   * @throws ConversionException if the value does not fit exactly
   */
  public <T> T get(String variable, Class<T> type) {
    return Values.cast(convert(Query.indexOf(variable, names), type), type);
  }

  /**
   * The goals that still constrain the variables in this answer, such as {@code dif(_1, a)}. They
   * share their variables with the values. The answer holds only where they do.
   */
  public List<Value> residualGoals() {
    return residue.stream().map(goal -> Values.view(goal, syntax)).toList();
  }

  /**
   * How this answer follows from the program.
   *
   * @throws IllegalStateException unless the query was {@linkplain Query#explained() explained}
   */
  public Proof proof() {
    if (terms.length == names.size()) {
      throw new IllegalStateException("only a query made with explained() keeps its proofs");
    }
    return new Proof(terms[names.size()], syntax);
  }

  Object convert(int index, Type type) {
    return Values.toJava(terms[index], syntax, type, names.get(index));
  }

  void addTo(Footprint footprint) {
    footprint.add(64 + 4L * terms.length);
    for (Term term : terms) {
      footprint.add(term);
    }
    residue.forEach(footprint::add);
  }

  @Override
  @SuppressWarnings("exports") // Callers do not need the module of @Nullable.
  public boolean equals(@Nullable Object other) {
    return other instanceof Answer answer
        && names.equals(answer.names)
        && values().equals(answer.values())
        && residualGoals().equals(answer.residualGoals());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  /**
   * The bindings and residual goals, as in {@code X = 1, Y = a}, or {@code true} if there are none.
   */
  @Override
  public String toString() {
    Stream<String> bindings = names.stream().map(name -> name + " = " + get(name));
    return names.isEmpty()
        ? "true"
        : Stream.concat(bindings, residualGoals().stream().map(Value::toString))
            .collect(Collectors.joining(", "));
  }

  private List<Value> values() {
    return names.stream().map(this::get).toList();
  }
}
