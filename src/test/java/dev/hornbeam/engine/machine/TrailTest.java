package dev.hornbeam.engine.machine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Var;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Choice points are opened here as compiled code opens them, with their state in locals. */
class TrailTest {
  private final Trail trail = new Trail() {};

  @Test
  void backtrackingUnbindsOnlyWhatCameAfterTheChoicePoint() {
    Var early = trail.newVar();
    Var late = trail.newVar();
    open();
    bind(early);
    Saved inner = open();
    bind(late);
    trail.backtrack(inner.barrier(), inner.mark());
    assertSame(Atom.TRUE, early.deref());
    assertSame(late, late.deref());
    assertEquals(inner, new Saved(trail.newest, trail.trailTop));
  }

  @Test
  void longTrailIsUndoneWhole() {
    List<Var> variables = Stream.generate(trail::newVar).limit(1000).toList();
    Saved choice = open();
    variables.forEach(this::bind);
    trail.backtrack(choice.barrier(), choice.mark());
    assertEquals(variables, variables.stream().map(Var::deref).toList());
  }

  @Test
  void changesAreUndoneNewestFirst() {
    Compound cell = Compound.of("cell", Int.of(0));
    Saved choice = open();
    for (int value = 1; value <= 3; value++) {
      trail.trail(new Undo.Argument(cell, 0));
      cell.setArg(0, Int.of(value));
    }
    trail.backtrack(choice.barrier(), choice.mark());
    assertEquals(Int.of(0), cell.arg(0));
  }

  @Test
  void committedBindingLastsUntilAnOlderChoicePointIsResumed() {
    Var variable = trail.newVar();
    Saved outer = open();
    Saved inner = open();
    bind(variable);
    trail.commit(inner.barrier(), inner.mark());
    assertSame(Atom.TRUE, variable.deref());
    trail.backtrack(outer.barrier(), outer.mark());
    assertSame(variable, variable.deref());
  }

  @Test
  void commitDropsTheEntryOfAVariableYoungerThanEveryChoicePoint() {
    open();
    Var variable = trail.newVar();
    Saved inner = open();
    bind(variable);
    trail.commit(inner.barrier(), inner.mark());
    assertEquals(0, trail.trailTop);
    assertSame(Atom.TRUE, variable.deref());
  }

  private Saved open() {
    Saved saved = new Saved(trail.newest, trail.trailTop);
    trail.openChoice();
    return saved;
  }

  private void bind(Var variable) {
    variable.value = Atom.TRUE;
    trail.push(variable);
  }

  private record Saved(long barrier, int mark) {}
}
