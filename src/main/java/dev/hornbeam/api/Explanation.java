package dev.hornbeam.api;

import java.util.Map;
import java.util.Optional;

/**
 * Why a goal holds, or why it does not.
 *
 * <pre>{@code
 * Explanation why = query.explained().first().<Explanation>map(Answer::proof)
 *     .or(query::whyNot).orElseThrow();
 * String json = mapper.writeValueAsString(why.toMap());
 * }</pre>
 */
public sealed interface Explanation permits Proof, Refusal {
  /** The goal. */
  Value goal();

  /** A {@link Proof.Reason} or a {@link Refusal.Reason}. */
  Enum<?> reason();

  /** The place of the clause, if this is about one and it was not asserted. */
  Optional<Proof.Place> place();

  /** The text of the directive {@code rule_label/1} in front of that clause. */
  Optional<String> label();

  /**
   * The whole tree as new maps, lists, strings, numbers and booleans, for a JSON library. Each map
   * has {@code goal}, {@code holds}, {@code reason} in lower case, and the list {@code because}. It
   * may also have {@code label}, {@code file}, {@code line} and {@code error}.
   */
  default Map<String, Object> toMap() {
    return Presentation.toMap(this);
  }
}
