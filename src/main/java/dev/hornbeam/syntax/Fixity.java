package dev.hornbeam.syntax;

/** Where an operator stands. An atom can be one operator of each fixity. */
public enum Fixity {
  PREFIX,
  INFIX,
  POSTFIX
}
