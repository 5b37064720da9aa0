package dev.hornbeam.builtin.os;

import dev.hornbeam.bridge.JavaSolutions;
import dev.hornbeam.bridge.Reflection;
import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;

/**
 * Calling Java. Atoms, numbers, `true`, `false` and lists convert both ways, a record is a
 * compound, and `@(null)` is null. Any other object is a handle. An exception becomes
 * `error(java_exception(Class, Message, Handle), _)`.
 */
@Needs(Access.JAVA)
public final class JavaBuiltins {
  private JavaBuiltins() {}

  /** `Object` is a handle to a new instance of `Class`, made from the list `Arguments`. */
  @Deterministic("java_new(+Class, +Arguments, -Object)")
  public static boolean javaNew(Machine machine, Term type, Term arguments, Term object) {
    return machine.unify(object, new Reflection(machine).construct(type, Lists.items(arguments)));
  }

  /**
   * `Result` comes from a public method of an object, or a static one of the class that an atom
   * names. It is `void` if the method has none.
   */
  @Deterministic("java_call(+ClassOrObject, +Method, +Arguments, -Result)")
  public static boolean javaCall(
      Machine machine, Term target, Term method, Term arguments, Term result) {
    return machine.unify(
        result, new Reflection(machine).call(target, Require.atom(method), Lists.items(arguments)));
  }

  /** `Value` is in a public field of an object, or a static one of the class that an atom names. */
  @Deterministic("java_get(+ClassOrObject, +Field, -Value)")
  public static boolean javaGet(Machine machine, Term target, Term field, Term value) {
    return machine.unify(value, new Reflection(machine).get(target, Require.atom(field)));
  }

  /** `Element` is in `Iterable`: the handle of an `Iterable` or an array, or a list. */
  @Backtracking("java_member(?Element, +Iterable)")
  public static Solutions javaMember(Machine machine, Term element, Term iterable) {
    return new Reflection(machine).members(element, iterable);
  }

  @Needs({})
  @Control(value = "$draw(+Solutions)", transparent = true)
  public static int draw(Machine machine, Term solutions, int depth) {
    return machine.enumerate(solutionsOf(solutions));
  }

  @Needs({})
  @Deterministic("$release(+Solutions)")
  public static boolean release(Machine machine, Term solutions) {
    solutionsOf(solutions).close(machine);
    return true;
  }

  private static JavaSolutions solutionsOf(Term term) {
    if (term instanceof JavaSolutions solutions) {
      return solutions;
    }
    throw Errors.expected("supply", term);
  }
}
