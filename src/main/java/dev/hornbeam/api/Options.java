package dev.hornbeam.api;

import dev.hornbeam.api.Values.Conversions;
import dev.hornbeam.embedding.Log;
import dev.hornbeam.embedding.Settings;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a program has beside its Prolog code. Its sessions, and the programs that are derived from
 * it, share this object, so it must not change once the program is built.
 */
@SuppressWarnings("serial") // A program is serialisable only if what the user has put here is.
final class Options implements Serializable {
  private static final long serialVersionUID = 1;

  /** The objects with {@link Builtin} methods, and a {@link LambdaCall.Definition} for a lambda. */
  List<Object> builtins = List.of();

  Conversions conversions = Conversions.PLAIN;
  Settings limits = Settings.NONE;
  Settings loadLimits = Settings.NONE;
  @Nullable Consumer<? super Query.Report> listener;
  @Nullable Log log;

  /** The predicates that explanations leave out. */
  Set<Indicator> hidden = Set.of();

  /** The labels of rules, by the text of their places. */
  Map<String, String> labels = Map.of();

  /** The name and arity of a predicate. */
  record Indicator(String name, int arity) implements Serializable {}

  Options copy() {
    Options copy = new Options();
    copy.builtins = builtins;
    copy.conversions = conversions;
    copy.limits = limits;
    copy.loadLimits = loadLimits;
    copy.listener = listener;
    copy.log = log;
    copy.hidden = hidden;
    copy.labels = labels;
    return copy;
  }
}
