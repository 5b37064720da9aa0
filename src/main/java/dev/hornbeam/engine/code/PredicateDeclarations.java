package dev.hornbeam.engine.code;

import dev.hornbeam.term.Term;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What has been declared of a predicate. It never changes, so the versions of a predicate share it,
 * and so do all predicates without declarations.
 *
 * @param properties those that it has
 * @param metaSpecification the head given to {@code meta_predicate/1}, or null
 * @param qualified which arguments arrive qualified with the caller's module, or null if none does
 * @param answerModes how answers are kept, or null if the predicate is not tabled
 */
@SuppressWarnings("ArrayRecordComponent")
record PredicateDeclarations(
    Set<Predicate.Property> properties,
    @Nullable Term metaSpecification,
    boolean @Nullable [] qualified,
    @Nullable AnswerModes answerModes) {
  static final PredicateDeclarations NONE = new PredicateDeclarations(Set.of(), null, null, null);

  PredicateDeclarations with(Predicate.Property property, boolean value) {
    Set<Predicate.Property> changed = new HashSet<>(properties);
    if (value) {
      changed.add(property);
    } else {
      changed.remove(property);
    }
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
