package dev.hornbeam.builtin.load;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.load.Grammar;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** Grammar rules. */
@Needs({})
public final class GrammarBuiltins {
  private GrammarBuiltins() {}

  /** The grammar `Body` describes all of `List`. */
  @Control(value = "phrase(:Body, ?List)", transparent = true)
  public static int phrase(Machine machine, Term body, Term list, int depth) {
    return phrase(machine, body, list, Atom.NIL, depth);
  }

  /** The grammar `Body` describes `List` up to `Rest`. */
  @Control(value = "phrase(:Body, ?List, ?Rest)", transparent = true)
  public static int phrase(Machine machine, Term body, Term list, Term rest, int depth) {
    requireListStart(list);
    requireListStart(rest);
    return callDcg(machine, body, list, rest, depth);
  }

  /** As `phrase/3`, for states that need not be lists. */
  @Control(value = "call_dcg(:Body, ?Start, ?End)", transparent = true)
  public static int callDcg(Machine machine, Term body, Term start, Term end, int depth) {
    Qualified grammar = Qualified.of(body);
    Term goal =
        new Grammar(machine, machine.dialect()).body(Require.bound(grammar.term()), start, end);
    return machine.call(Qualified.term(grammar.module(), goal), depth);
  }

  private static void requireListStart(Term list) {
    if (!(list instanceof Var || list instanceof Cons || list == Atom.NIL)) {
      throw Errors.type("list", list);
    }
  }

  /** `Clause` is what the grammar rule `Rule` stands for. */
  @Deterministic("dcg_translate_rule(+Rule, -Clause)")
  public static boolean translateRule(Machine machine, Term rule, Term clause) {
    return Require.bound(rule).is(Grammar.RULE)
        && machine.unify(clause, new Grammar(machine, machine.dialect()).clause((Compound) rule));
  }
}
