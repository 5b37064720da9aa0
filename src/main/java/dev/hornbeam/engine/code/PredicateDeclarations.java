package dev.hornbeam.engine.code;

import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * What has been declared of a predicate. It never changes, so the versions of a predicate share it,
 * and so do all predicates without declarations.
 *
 * @param properties a bit for each that it has, by its ordinal
 * @param metaSpecification the head given to {@code meta_predicate/1}, or null
 * @param qualified which arguments arrive qualified with the caller's module, or null if none does
 * @param answerModes how answers are kept, or null if the predicate is not tabled
 */
@SuppressWarnings("ArrayRecordComponent")
record PredicateDeclarations(
    int properties,
    @Nullable Term metaSpecification,
    boolean @Nullable [] qualified,
    @Nullable AnswerModes answerModes) {
  static final PredicateDeclarations NONE = new PredicateDeclarations(0, null, null, null);

  /** The properties that do not make a predicate exist. */
  private static final int PASSIVE =
      bitOf(Predicate.Property.DET)
          | bitOf(Predicate.Property.TRANSPARENT)
          | bitOf(Predicate.Property.WRAPPED)
          | bitOf(Predicate.Property.KEEPS_ARGUMENTS)
          | bitOf(Predicate.Property.LISTENED);

  /** The properties for which a procedure stands between the callers and the clauses. */
  private static final int INTERCEPTING =
      bitOf(Predicate.Property.TABLED)
          | bitOf(Predicate.Property.INCREMENTAL)
          | bitOf(Predicate.Property.DET)
          | bitOf(Predicate.Property.TRANSPARENT)
          | bitOf(Predicate.Property.KEEPS_ARGUMENTS)
          | bitOf(Predicate.Property.WRAPPED);

  boolean allowsNoClauses() {
    return (properties & ~PASSIVE) != 0;
  }

  boolean interceptsCalls() {
    return (properties & INTERCEPTING) != 0;
  }

  boolean has(Predicate.Property property) {
    return (properties & bitOf(property)) != 0;
  }

  private static int bitOf(Predicate.Property property) {
    return 1 << property.ordinal();
  }

  PredicateDeclarations with(Predicate.Property property, boolean value) {
    int changed = value ? properties | bitOf(property) : properties & ~bitOf(property);
    return new PredicateDeclarations(changed, metaSpecification, qualified, answerModes);
  }

  PredicateDeclarations withMeta(@Nullable Term specification, boolean[] marks) {
    boolean any = false;
    for (boolean mark : marks) {
      any |= mark;
    }
    return new PredicateDeclarations(properties, specification, any ? marks : null, answerModes);
  }

  PredicateDeclarations withAnswerModes(@Nullable AnswerModes modes) {
    return new PredicateDeclarations(properties, metaSpecification, qualified, modes)
        .with(Predicate.Property.TABLED, modes != null);
  }
}
