package dev.hornbeam.api;

import dev.hornbeam.api.Values.Conversions;
import dev.hornbeam.bridge.ToJava;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The predicate for a {@link Builtin.Condition} or a {@link Builtin.Relation}. */
final class LambdaCall extends JavaPredicate {
  /** A lambda, as the builder is given it. */
  record Definition(String name, int arity, Serializable code) implements Serializable {
    Definition {
      Objects.requireNonNull(name);
      Objects.requireNonNull(code);
      if (arity < 0) {
        throw new IllegalArgumentException("the arity of " + name + " cannot be " + arity);
      }
    }
  }

  private final Serializable code;

  LambdaCall(Definition definition, Conversions conversions) {
    super(Functor.of(definition.name(), definition.arity()), conversions);
    code = definition.code();
  }

  @Override
  String origin() {
    return "a lambda";
  }

  @Override
  int inputs() {
    return functor.arity;
  }

  @Override
  Term output(Term[] arguments) {
    return code instanceof Builtin.Condition ? Atom.TRUE : Lists.of(arguments);
  }

  @Override
  @Nullable Object invoke(Session session, Machine machine, Term[] arguments) throws Exception {
    Copier copier = new Copier(machine).droppingAttributes();
    Term[] copies = new Term[arguments.length];
    for (int i = 0; i < copies.length; i++) {
      copies[i] = copier.copy(arguments[i]);
    }
    Given given = new Given(session, inbound(session, machine), copies);
    if (code instanceof Builtin.Condition condition) {
      return condition.holds(given) ? PASSED : null;
    }
    return Objects.requireNonNull(((Builtin.Relation) code).rows(given), "the stream of rows");
  }

  /**
   * Refuses a row of the wrong length. It would match nothing, so a rule that denies access would
   * silently never apply.
   */
  @Override
  Term termOf(@Nullable Object answer) {
    if (code instanceof Builtin.Relation
        && !(answer instanceof List<?> row && row.size() == functor.arity)) {
      throw new ConversionException(
          "each row of " + functor + " must be a list of " + functor.arity + " values");
    }
    return super.termOf(answer);
  }

  private static final class Given implements Builtin.Arguments {
    private final Session session;
    private final ToJava conversion;
    private final Term[] terms;

    Given(Session session, ToJava conversion, Term[] terms) {
      this.session = session;
      this.conversion = conversion;
      this.terms = terms;
    }

    @Override
    public boolean isBound(int index) {
      return !(terms[index] instanceof Var);
    }

    @Override
    public <T> T get(int index, Class<T> type) {
      return Values.cast(conversion.convert(terms[index], type), type);
    }

    @Override
    public Session session() {
      return session;
    }
  }
}
