package dev.hornbeam.builtin.control;

import dev.hornbeam.builtin.Control;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.GoalSite;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.machine.ChoicePoints;
import dev.hornbeam.engine.machine.Frame;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Qualified;
import dev.hornbeam.engine.machine.Site;
import dev.hornbeam.engine.machine.Status;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.load.UnsupportedOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The clauses that wait for the current call. One that has made its last call waits no more, and
 * the outermost frame is that of the query.
 */
@Needs({})
public final class FrameBuiltins {
  private static final Functor QUERY = Functor.of("<meta-call>", 1);
  private static final Functor ARGUMENT = Functor.of("argument", 1);
  private static final Functor PARENT_GOAL = Functor.of("parent_goal", 1);

  private static final Site CURRENT =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          return Status.of(machine.unify(frame.value(0), numberOf(machine, visible(frame.next()))));
        }
      };

  private static final Site DETERMINISTIC =
      new Site() {
        @Override
        public int resume(Machine machine, Frame frame, int depth) {
          boolean absent = ChoicePoints.areAbsentIn(machine, visible(frame.next()));
          return Status.of(machine.unify(frame.value(0), Atom.of(absent)));
        }
      };

  private FrameBuiltins() {}

  /**
   * `Flag` is `true` if the earlier goals of this clause have left no choice point, else `false`.
   */
  @Control("deterministic(-Flag)")
  public static int deterministic(Machine machine, Term flag, int depth) {
    return machine.suspend(Frame.of(DETERMINISTIC, 0, flag));
  }

  /** `Frame` is an integer that stands for the clause that makes this call. */
  @Control("prolog_current_frame(-Frame)")
  public static int currentFrame(Machine machine, Term frame, int depth) {
    return machine.suspend(Frame.of(CURRENT, 0, frame));
  }

  /**
   * `Frame` has a `Value` for `Key`, which is `parent`, `level`, `top`, `predicate_indicator`,
   * `goal`, `argument(N)`, `clause`, `context_module`, `has_alternatives`, `hidden` or `skipped`.
   * With `parent_goal`, `Value` is unified with the nearest call that fits it, from `Frame`
   * outwards; `parent_goal(Parent)` also gives the frame that made that call. A frame keeps only
   * the variables that the rest of its clause needs, so the others are unbound in its `goal`. It
   * keeps all its arguments if a loaded clause names its predicate as a `parent_goal`, or if its
   * predicate asks for its own `goal` or `argument(N)`.
   */
  @Control("prolog_frame_attribute(+Frame, +Key, :Value)")
  public static int frameAttribute(
      Machine machine, Term reference, Term key, Term value, int depth) {
    return machine.unwound(unwound -> hasAttribute(unwound, reference, key, value));
  }

  private static boolean hasAttribute(Machine machine, Term reference, Term key, Term value) {
    FrameNumbers.Entry entry =
        reference instanceof Int number
            ? Session.of(machine).state(FrameNumbers.class).entry(number.value)
            : null;
    if (entry == null) {
      throw Errors.expected("frame_reference", reference);
    }
    Qualified wanted = Qualified.of(value);
    if (key == PARENT_GOAL.name || key.is(PARENT_GOAL)) {
      Frame caller = AncestorGoals.find(machine, entry, wanted);
      return caller != null
          && (!(key instanceof Compound parent)
              || machine.unify(parent.arg(0), numberOf(machine, visible(caller))));
    }
    Term found =
        key.is(ARGUMENT)
            ? AncestorGoals.argument(machine, entry, ((Compound) key).arg(0))
            : attribute(machine, entry, Require.callable(key), wanted.module());
    return found != null && machine.unify(wanted.term(), found);
  }

  private static @Nullable Term attribute(
      Machine machine, FrameNumbers.Entry entry, Term key, Atom reader) {
    Frame frame = entry.frame();
    Clause clause = clauseOf(frame);
    Predicate owner = clause == null ? null : clause.owner();
    Atom module = owner == null ? Atom.SYSTEM : owner.module();
    Functor functor = owner == null ? QUERY : owner.functor();
    return switch (Functor.ofCallable(key).name.text()) {
      case "parent" -> clause == null ? null : numberOf(machine, visible(frame.next()));
      case "level" -> Int.of(level(frame));
      case "top" -> Atom.of(clause == null);
      case "predicate_indicator" -> seenFrom(reader, module, functor.indicator());
      case "goal" -> seenFrom(reader, module, entry.head());
      case "clause" -> clause;
      case "context_module" -> owner == null ? Atom.USER : owner.context();
      case "hidden" -> Atom.of(owner == null || Session.of(machine).database().isBundled(module));
      case "skipped" -> Atom.FALSE;
      case "has_alternatives" ->
          Atom.of(clause != null && ChoicePoints.hasOtherClauses(machine, frame));
      case "alternative", "pc" -> {
        UnsupportedOptions.warn(Session.of(machine), key, "prolog_frame_attribute", 3);
        yield null;
      }
      default -> throw Errors.domain("frame_attribute", key);
    };
  }

  private static Term seenFrom(Atom reader, Atom module, Term term) {
    return module == reader ? term : Qualified.term(module, term);
  }

  private static int level(Frame frame) {
    int level = 0;
    for (Frame outer = frame; outer != null; outer = outer.next) {
      level += clauseOf(outer) != null ? 1 : 0;
    }
    return level;
  }

  /** The first frame of a continuation that is in a named predicate, or else its last. */
  private static Frame visible(Frame continuation) {
    Frame frame = continuation;
    while (frame.next != null && clauseOf(frame) == null) {
      frame = frame.next;
    }
    return frame;
  }

  private static @Nullable Clause clauseOf(Frame frame) {
    return frame.site instanceof GoalSite site && !site.body.clause.owner().isAnonymous()
        ? site.body.clause
        : null;
  }

  private static Term numberOf(Machine machine, Frame frame) {
    Term head =
        frame.site instanceof GoalSite site
            ? AncestorGoals.goalOf(machine, frame, site)
            : QUERY.mostGeneral(machine);
    return Int.of(
        Session.of(machine)
            .state(FrameNumbers.class)
            .numberOf(new FrameNumbers.Entry(frame, head)));
  }
}
