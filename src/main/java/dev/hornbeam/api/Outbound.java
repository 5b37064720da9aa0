package dev.hornbeam.api;

import dev.hornbeam.bridge.JavaObject;
import dev.hornbeam.bridge.Mismatch;
import dev.hornbeam.bridge.ToProlog;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Term;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Java to Prolog by the conversions of a program, where a {@link Value} is its own term. */
final class Outbound extends ToProlog {
  private final Conversions conversions;

  Outbound(Conversions conversions) {
    super(conversions.standard());
    this.conversions = conversions;
  }

  @Override
  protected @Nullable Term custom(Object object, int depth) {
    // Testing for a class is much quicker than for an interface that the object does not have.
    if ((object instanceof View || object instanceof Record) && object instanceof Value value) {
      Term term = Values.termOf(value);
      return conversions.isPlain() ? term : settled(term, depth);
    }
    for (int i = 0; i < conversions.converters().size(); i++) {
      Conversions.Converter<?> converter = conversions.converters().get(i);
      if (converter.type().isInstance(object)) {
        return convert(converter.replacementOf(object), depth + 1);
      }
    }
    return null;
  }

  @Override
  protected Term other(Object object) {
    if (conversions.strict()) {
      throw new Mismatch(
          "a "
              + object.getClass().getName()
              + " has no conversion (see standardConversions, converter and Value.handle)",
          null);
    }
    return new JavaObject(object, true);
  }

  /**
   * A term with its provisional handles converted. {@link Value#compound} makes those, since it
   * cannot know which program will get the value.
   */
  private Term settled(Term term, int depth) {
    if (!(term instanceof Compound root)) {
      return isProvisional(term) ? convert(((JavaObject) term).object(), depth + 1) : term;
    }
    Map<Compound, Compound> copies = new IdentityHashMap<>(Map.of(root, root.shallowCopy()));
    Term whole = copies.values().iterator().next();
    Deque<Compound> unfinished = new ArrayDeque<>(copies.values());
    while (!unfinished.isEmpty()) {
      Compound copy = unfinished.pop();
      for (int i = 0; i < copy.arity(); i++) {
        if (copy.arg(i) instanceof Compound part) {
          copy.setArg(
              i,
              copies.computeIfAbsent(
                  part,
                  original -> {
                    unfinished.push(original.shallowCopy());
                    return unfinished.element();
                  }));
        } else {
          copy.setArg(i, settled(copy.arg(i), depth));
        }
      }
    }
    return whole;
  }

  private static boolean isProvisional(Term term) {
    return term instanceof JavaObject handle && handle.isProvisional();
  }
}
