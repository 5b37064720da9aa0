package dev.hornbeam.api;

import dev.hornbeam.builtin.BuiltinTable;
import dev.hornbeam.compiler.BytecodeGenerator;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.load.BundledLibrary;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Loaded Prolog code. A program is immutable and thread-safe, and its sessions share its clauses,
 * indexes and compiled code.
 *
 * <p>It is serialisable if the objects of its builtins are. That form is for shipping between JVMs
 * with the same version of Hornbeam, not for storage.
 */
public final class Program implements Serializable {
  private static final long serialVersionUID = 1;

  final transient dev.hornbeam.engine.session.Program engine;
  final transient List<Object> builtins;
  private final transient List<Problem> warnings;

  Program(
      dev.hornbeam.engine.session.Program engine, List<Object> builtins, List<Problem> warnings) {
    this.engine = engine;
    this.builtins = List.copyOf(builtins);
    this.warnings = List.copyOf(warnings);
  }

  /** A builder of a program with no clauses and no permissions yet. */
  public static Builder builder() {
    return new Builder();
  }

  /**
   * Opens a session, which starts with this program's clauses, operators, flags and global
   * variables.
   */
  public Session newSession() {
    return Session.of(engine.newSession());
  }

  /** The warnings from loading, such as singleton variables and directives that failed. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** A session of a new program that has only these builtins. */
  static dev.hornbeam.engine.session.Session blank(List<Object> builtins) {
    dev.hornbeam.engine.session.Session session =
        new dev.hornbeam.engine.session.Program(
                new BuiltinTable(), new BundledLibrary(), new BytecodeGenerator())
            .newSession();
    MethodCall.defineAll(builtins, session);
    return session;
  }

  private Object writeReplace() {
    return new SerializedProgram(this);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("this is not the serialised form of a program");
  }

  /**
   * Collects what a program is made of. Sources load in the order given, after everything else is
   * set.
   */
  public static final class Builder {
    private final List<Consumer<Loading>> sources = new ArrayList<>();
    private final List<Object> builtins = new ArrayList<>();
    private final Map<String, String> flags = new LinkedHashMap<>();
    private final Set<Access> allowed = EnumSet.noneOf(Access.class);
    private Settings settings = Settings.NONE;

    private Builder() {}

    /** Adds a file. It needs no permission, but any that it loads in turn do. */
    public Builder consult(Path file) {
      Objects.requireNonNull(file);
      sources.add(loading -> loading.file(file));
      return this;
    }

    /** Adds program text. */
    public Builder consultText(String text) {
      Objects.requireNonNull(text);
      sources.add(loading -> loading.text(text));
      return this;
    }

    /** Adds a resource of this thread's context class loader, such as {@code rules/pricing.pl}. */
    public Builder consultResource(String name) {
      Objects.requireNonNull(name);
      sources.add(loading -> loading.resource(name));
      return this;
    }

    /** Adds a predicate for each method of an object that has {@link Builtin}. */
    public Builder builtins(Object receiver) {
      builtins.add(Objects.requireNonNull(receiver));
      return this;
    }

    /**
     * Sets a Prolog flag. The value is a number if it is written as an integer, and otherwise an
     * atom.
     */
    public Builder flag(String name, String value) {
      flags.put(Objects.requireNonNull(name), Objects.requireNonNull(value));
      return this;
    }

    /** Lets the program, with its directives, reach outside in these ways. */
    public Builder allow(Permission... permissions) {
      for (Permission permission : permissions) {
        allowed.add(Access.valueOf(permission.name()));
      }
      return this;
    }

    /** Limits the time that loading takes, with all directives. */
    public Builder loadTimeLimit(Duration limit) {
      settings = settings.with(changed -> changed.nanos = Settings.amount(limit));
      return this;
    }

    /** Limits the memory of each directive, as {@link Query#memoryLimit} does that of a query. */
    public Builder loadMemoryLimit(long bytes) {
      settings = settings.with(changed -> changed.bytes = Settings.amount(bytes));
      return this;
    }

    /** Gives a place for what directives write, which is otherwise discarded. */
    public Builder loadOutput(Appendable target) {
      settings = settings.with(changed -> changed.output = Objects.requireNonNull(target));
      return this;
    }

    /**
     * Loads the program, and runs its directives.
     *
     * @throws LoadException if a source is missing or has errors
     * @throws LimitExceededException if loading passes a limit
     * @throws HaltException if a directive halts
     * @throws IllegalArgumentException if a flag or a builtin cannot be as given
     */
    public Program build() {
      dev.hornbeam.engine.session.Session engine = blank(builtins);
      engine.flags().allowOnly(allowed);
      try (Session session = Session.of(engine)) {
        Loading loading = new Loading(session);
        flags.forEach(loading::flag);
        List<Problem> warnings = new Task(session, settings).run(() -> loading.all(sources));
        return new Program(engine.toProgram(), builtins, warnings);
      }
    }
  }
}
