package dev.hornbeam.tools;

import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.session.SessionState;
import dev.hornbeam.io.Input;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which ports are shown, and obeys the keys that are pressed at them. It is its session's
 * tracer only while it traces or waits for a spy point, so other code runs at full speed.
 */
public final class Debugger extends PortTracer implements SessionState {
  private static final Set<String> HIDDEN = Set.of("trace", "notrace", "debug", "nodebug");
  private static final int END_OF_TEXT = 4;
  private static final String KEYS =
      """
      c, space, Enter  creep: go on to the next port
      s                skip: go on until this call is done
      u                up: go on until the call around this one is done
      l                leap: go on to the next spy point
      r                retry: start this call again
      f                fail: make this call fail
      g                goals: show the calls around this one
      w, p             write this goal in full, or abbreviated
      +, -             set or remove a spy point on this predicate
      n                no debug: go on without the debugger
      a                abort the query
      e                exit Hornbeam
      """;

  private final Set<Port> leashed = EnumSet.allOf(Port.class);
  private final Set<Port> visible = EnumSet.allOf(Port.class);
  private final Set<Functor> spyPoints = new LinkedHashSet<>();
  private @Nullable TraceLines lines;
  private @Nullable Session session;
  private boolean debugging;
  private boolean tracing;
  private boolean paused;

  /** The call whose end is waited for, with nothing shown meanwhile. */
  private @Nullable Box skipped;

  public Debugger() {}

  @Override
  public void attachTo(Session owner) {
    session = owner;
    lines = new TraceLines(owner);
  }

  /** The ports at which a person is asked what to do. The set may be changed. */
  public Set<Port> leashed() {
    return leashed;
  }

  /** The ports that are shown. The set may be changed. */
  public Set<Port> visible() {
    return visible;
  }

  /** The predicates at which tracing starts. */
  public Set<Functor> spyPoints() {
    return new LinkedHashSet<>(spyPoints);
  }

  /** Whether spy points count. */
  public boolean isDebugging() {
    return debugging;
  }

  /** Whether each port is shown. */
  public boolean isTracing() {
    return tracing;
  }

  /** Switches the debugger on, or off together with tracing. */
  public void setDebugging(boolean on) {
    debugging = on;
    tracing &= on;
    update();
  }

  /** Starts or stops tracing. Starting switches the debugger on. */
  public void setTracing(boolean on) {
    tracing = on;
    debugging = on || (debugging && !spyPoints.isEmpty());
    skipped = null;
    update();
  }

  /** Sets or removes a spy point. Setting one switches the debugger on. */
  public void setSpy(Functor predicate, boolean on) {
    if (on) {
      spyPoints.add(predicate);
      debugging = true;
    } else {
      spyPoints.remove(predicate);
    }
    update();
  }

  /** Suspends or resumes the showing of ports, as while an answer is printed. */
  public void setPaused(boolean on) {
    paused = on;
  }

  /** Gets ready for a query with these named variables. */
  public void beginQuery(Map<String, Var> names) {
    skipped = null;
    lines().nameVariables(names);
  }

  private TraceLines lines() {
    return Objects.requireNonNull(lines);
  }

  private void update() {
    Objects.requireNonNull(session)
        .setTracer(tracing || (debugging && !spyPoints.isEmpty()) ? this : null);
  }

  @Override
  protected boolean isVisible(Link link) {
    String name = link.functor.name.text();
    return link.module != Atom.SYSTEM
        && !Objects.requireNonNull(session).database().isBundled(link.module)
        && !name.startsWith("$")
        && !(link.functor.arity == 0 && HIDDEN.contains(name));
  }

  @Override
  protected boolean isFollowing() {
    return debugging && !paused && skipped == null;
  }

  @Override
  protected Action pass(Port port, Box box, @Nullable Term ball) {
    if (box == skipped && port != Port.REDO) {
      skipped = null;
    }
    if (!isFollowing()) {
      return Action.PROCEED;
    }
    tracing |= spyPoints.contains(box.link().functor);
    if (!tracing || !visible.contains(port)) {
      return Action.PROCEED;
    }
    Action action = null;
    while (action == null) {
      String line = lines().of(port, box, ball, spyPoints.contains(box.link().functor));
      if (!leashed.contains(port) || !lines().canAsk()) {
        lines().say(line);
        return Action.PROCEED;
      }
      action = obey(lines().ask(line), port, box);
    }
    return action;
  }

  /** Returns null if the port is to be shown again. */
  private @Nullable Action obey(int key, Port port, Box box) {
    switch (key) {
      case 'c', ' ', '\r', '\n' -> lines().say("creep");
      case 's' -> {
        lines().say("skip");
        skipped = port == Port.CALL || port == Port.REDO ? box : null;
      }
      case 'u' -> {
        lines().say("up");
        skipped = box.parent();
      }
      case 'l' -> {
        lines().say("leap");
        setTracing(false);
      }
      case 'n' -> {
        lines().say("no debug");
        setDebugging(false);
      }
      case 'r' -> {
        lines().say("retry");
        return Action.RETRY;
      }
      case 'f' -> {
        lines().say("fail");
        return Action.FAIL;
      }
      case 'a', END_OF_TEXT, Input.END -> {
        lines().say("abort");
        throw new Abort(Abort.Reason.INTERRUPT);
      }
      case 'e' -> {
        lines().say("exit");
        throw new Halt(1);
      }
      default -> {
        inform(key, box);
        return null;
      }
    }
    return Action.PROCEED;
  }

  private void inform(int key, Box box) {
    switch (key) {
      case 'g' -> lines().say("goals\n" + lines().goalStack(box));
      case 'w', 'p' -> {
        lines().say(key == 'w' ? "write" : "print");
        lines().setInFull(key == 'w');
      }
      case '+', '-' -> {
        lines().say(key == '+' ? "spy" : "no spy");
        setSpy(box.link().functor, key == '+');
      }
      case 'h', '?' -> lines().say("help\n" + KEYS.indent(4).stripTrailing());
      default -> lines().say("unknown key (h lists them)");
    }
  }
}
