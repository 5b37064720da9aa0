package dev.hornbeam.load;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * What a caller may ask of one load.
 *
 * @param module the name that replaces the one in the source's module header, or null
 * @param encoding the encoding of the text, or null for the usual one
 * @param original the file from which the source was generated, or null
 * @param mustBeModule whether a source without a module header is an error
 * @param redefinition what happens if another source has declared the same module
 */
public record LoadOptions(
    @Nullable Atom module,
    @Nullable Term encoding,
    @Nullable Atom original,
    boolean mustBeModule,
    Redefinition redefinition) {
  /** The options of {@code consult/1}. */
  public static final LoadOptions USUAL =
      new LoadOptions(null, null, null, false, Redefinition.EXTEND);

  /** The ways to treat a module that another source has declared. */
  public enum Redefinition {
    EXTEND,
    REPLACE,
    REFUSE
  }
}
