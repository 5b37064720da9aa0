/**
 * The machine, the clause store, modules, and the interpreter (tier 0).
 *
 * <p>A Prolog call is a Java call that returns a {@link dev.hornbeam.engine.Status}. Continuations
 * and choice points start out as Java locals, and move to the heap only when they must outlive the
 * Java stack; {@link dev.hornbeam.engine.ControlStack} explains how. Much here is public only so
 * that generated code can reach it.
 */
package dev.hornbeam.engine;
