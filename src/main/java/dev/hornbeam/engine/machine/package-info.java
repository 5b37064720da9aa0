/**
 * One running query: unification, the trail, frames, choice points and exceptions.
 *
 * <p>A Prolog call is a Java call that returns a {@link dev.hornbeam.engine.machine.Status}.
 * Continuations and choice points start out as Java locals, and move to the heap only when they
 * must outlive the Java stack; {@link dev.hornbeam.engine.machine.ControlStack} explains how.
 */
package dev.hornbeam.engine.machine;
