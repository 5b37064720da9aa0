package dev.hornbeam.term;

/** Which answer to give where the standard and SWI-Prolog disagree. */
public enum Dialect {
  /** SWI-Prolog 9's syntax, arithmetic and lenient argument checks. */
  DEFAULT,
  /** ISO/IEC 13211-1 with its corrigenda, strictly. */
  ISO
}
