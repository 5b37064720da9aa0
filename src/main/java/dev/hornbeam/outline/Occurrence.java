package dev.hornbeam.outline;

import dev.hornbeam.term.Atom;

/**
 * A place that names a predicate.
 *
 * @param region the name alone
 * @param written that name, which is not the symbol's if it was imported under another
 * @param isOperator whether it stands before, between or after arguments that have no parentheses
 * @param clause the clause or directive that it is in
 */
public record Occurrence(
    Symbol symbol, Role role, Region region, Atom written, boolean isOperator, Region clause) {
  /** What a place does with the predicate. The earlier ones come nearer to defining it. */
  public enum Role {
    /** The head of a clause. */
    HEAD,
    /** A declaration that makes it exist, such as {@code dynamic}. */
    DECLARATION,
    /** The head of a clause that is asserted. */
    ASSERTION,
    /** An export, an import or any other declaration. */
    MENTION,
    CALL
  }
}
