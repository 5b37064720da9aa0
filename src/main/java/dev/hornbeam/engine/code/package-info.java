/**
 * Predicates and how their clauses run: graphs of goals, the interpreter, and the decision to
 * compile.
 */
package dev.hornbeam.engine.code;
