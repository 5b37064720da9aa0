package dev.hornbeam.builtin.load;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.GoalSpans;
import dev.hornbeam.engine.code.GoalSpans.Extent;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.ErrorHints;
import dev.hornbeam.load.ErrorText;
import dev.hornbeam.load.Loader;
import dev.hornbeam.load.Messages;
import dev.hornbeam.load.NearNames;
import dev.hornbeam.load.Sources;
import dev.hornbeam.load.diagnostic.Diagnostic;
import dev.hornbeam.load.diagnostic.FilePassages;
import dev.hornbeam.load.position.WrittenGoals;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the checker of programs needs from Java. */
@Needs({})
public final class CheckBuiltins {
  private CheckBuiltins() {}

  /** `Modules` lists the modules that are not bundled. */
  @Deterministic("$program_modules(-Modules)")
  public static boolean programModules(Machine machine, Term modules) {
    Database database = Session.of(machine).database();
    return machine.unify(
        modules,
        Lists.of(
            database.moduleNames().stream().filter(name -> !database.isBundled(name)).toList()));
  }

  /** The program has a predicate of the same arity in `Module`, whose name is near this one's. */
  @Deterministic("$resembles_defined(+Module, +Indicator)")
  public static boolean resemblesDefined(Machine machine, Term module, Term indicator) {
    Functor unknown = Require.indicator(indicator, machine.dialect());
    return NearNames.own(Session.of(machine), Require.atom(module), unknown).stream()
        .anyMatch(near -> near.arity == unknown.arity);
  }

  /**
   * Reports an error term or a string in the clause that starts at `File:Line`. `Callee` is
   * `Module:Name/Arity` to point at the first call of that, or `Module:[]` for the clause's start.
   * That needs the place `at(File, Rule, Line)`, with a clause's reference or a directive's spans.
   */
  @Deterministic("$report_at(+Kind, +Message, +Place, :Callee, +Hints)")
  public static boolean reportAt(
      Machine machine, Term kind, Term message, Term place, Term callee, Term hints) {
    Session session = Session.of(machine);
    Compound start = Require.compound(place);
    String file = Require.atom(start.arg(0)).text();
    int line = (int) Require.natural(start.arg(start.arity() - 1));
    List<String> advice = new ArrayList<>(new ErrorHints(session).of(message));
    Lists.items(hints).forEach(hint -> advice.add(Require.text(hint).text()));
    String text = message instanceof Str words ? words.text() : new ErrorText(session).of(message);
    Diagnostic diagnostic =
        Diagnostic.of(MessageBuiltins.severity(kind), text).at(file, line, 0).hinting(advice);
    Qualified called = Qualified.of(callee);
    Functor functor =
        called.term() == Atom.NIL ? null : Require.indicator(called.term(), machine.dialect());
    GoalSpans spans = spansOf(start.arg(1));
    Messages.deliver(
        session,
        spans == null
            ? FilePassages.read(session, file, line, line).pointAtText(diagnostic)
            : FilePassages.pointAt(session, diagnostic, file, spans.firstCall(functor)));
    return true;
  }

  private static @Nullable GoalSpans spansOf(Term rule) {
    return rule instanceof Clause clause
        ? clause.spans()
        : rule instanceof Directive directive ? directive.spans : null;
  }

  /** `Spans` stands for those of the goals in the term that is being loaded, or is `[]`. */
  @Deterministic("$current_spans(-Spans)")
  public static boolean currentSpans(Machine machine, Term spans) {
    Loader loader = Session.of(machine).state(Sources.class).current();
    WrittenGoals goals = loader == null ? null : loader.writtenGoals();
    return machine.unify(spans, goals == null ? Atom.NIL : new Directive(goals.spans()));
  }

  /** `Spans` has `(Line:Column)-(EndLine:EndColumn)` for each goal of a rule that was loaded. */
  @Deterministic("$goal_spans(+Reference, -Spans)")
  public static boolean goalSpans(Machine machine, Term reference, Term spans) {
    GoalSpans found = spansOf(reference);
    List<Term> items = new ArrayList<>();
    for (Extent goal : found == null ? List.<Extent>of() : found.extents()) {
      items.add(
          Compound.of(
              Functor.PAIR,
              Compound.of(Functor.COLON, Int.of(goal.line()), Int.of(goal.column())),
              Compound.of(Functor.COLON, Int.of(goal.endLine()), Int.of(goal.endColumn()))));
    }
    return machine.unify(spans, Lists.of(items));
  }

  /** The spans of a term that has not become a clause. */
  private static final class Directive extends Handle {
    final GoalSpans spans;

    Directive(GoalSpans spans) {
      this.spans = spans;
    }

    @Override
    public String kind() {
      return "directive";
    }
  }
}
