package dev.hornbeam.api;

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
  private final List<Term> delays;
  private final Presentation shown;

  Answer(
      List<String> names, Term[] terms, List<Term> residue, List<Term> delays, Presentation shown) {
    this.delays = delays;
    this.residue = residue;
    this.names = names;
    this.terms = terms;
    this.shown = shown;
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
    return shown.view(terms[Query.indexOf(variable, names)]);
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
    return residue.stream().map(shown::view).toList();
  }

  /**
   * Whether this answer is true, or undefined under the well-founded semantics. Only a program that
   * uses {@code tnot/1} or {@code undefined/0} has undefined answers.
   */
  public Truth truth() {
    return delays.isEmpty() ? Truth.TRUE : Truth.UNDEFINED;
  }

  /**
   * The undefined goals that this answer rests on, such as {@code wins(8)} or {@code
   * tnot(wins(9))}. A true answer has none.
   */
  public List<Value> delays() {
    return delays.stream().map(shown::view).toList();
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
    return new Proof(terms[names.size()], shown);
  }

  @Nullable Object convert(int index, Type type) {
    return Values.toJava(terms[index], shown, type, names.get(index));
  }

  void addTo(Footprint footprint) {
    footprint.add(64 + 4L * terms.length);
    for (Term term : terms) {
      footprint.add(term);
    }
    residue.forEach(footprint::add);
    delays.forEach(footprint::add);
  }

  @Override
  @SuppressWarnings("exports") // Callers do not need the module of @Nullable.
  public boolean equals(@Nullable Object other) {
    return other instanceof Answer answer
        && names.equals(answer.names)
        && values().equals(answer.values())
        && truth() == answer.truth()
        && residualGoals().equals(answer.residualGoals());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  /**
   * The bindings and residual goals, as in {@code X = 1, Y = a}, or {@code true} if there are none.
   * An undefined answer ends in {@code undefined}.
   */
  @Override
  public String toString() {
    Stream<String> bindings = names.stream().map(name -> name + " = " + get(name));
    Stream<String> goals = residualGoals().stream().map(Value::toString);
    String text = Stream.concat(bindings, goals).collect(Collectors.joining(", "));
    if (truth() == Truth.UNDEFINED) {
      return names.isEmpty() ? "undefined" : text + ", undefined";
    }
    return names.isEmpty() ? "true" : text;
  }

  private List<Value> values() {
    return names.stream().map(this::get).toList();
  }
}
