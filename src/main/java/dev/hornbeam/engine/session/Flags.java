package dev.hornbeam.engine.session;

import dev.hornbeam.arithmetic.ArithmeticFlags;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Bindings;
import dev.hornbeam.engine.machine.CompileMode;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.OccursCheck;
import dev.hornbeam.engine.machine.Tracer;
import dev.hornbeam.engine.store.Mutation;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a session. Those that the engine acts on are typed fields, and the others are
 * plain terms. A typed one may decide which code runs, so a builtin changes it only inside {@link
 * Machine#unwound}.
 */
public final class Flags {
  private static final int ENTRY_BYTES = 128;
  private static final long DEFAULT_MEMORY_LIMIT = 1L << 30;

  /** Safe on a thread with a stack of 512 KB. */
  private static final int DEFAULT_JAVA_DEPTH = 200;

  private static final Set<Access> EVERYTHING = Set.of(Access.values());

  /** A program with these kinds of access is in no sandbox, whatever else it lacks. */
  private static final List<Access> UNCONFINED =
      List.of(Access.READ_FILES, Access.WRITE_FILES, Access.PROCESSES, Access.JAVA);

  private final @Nullable Session session;
  private final Map<Atom, Term> values = new LinkedHashMap<>();
  private Dialect dialect = Dialect.DEFAULT;
  private Strictness strictness = Strictness.NONE;
  private OccursCheck occursCheck = OccursCheck.FALSE;
  private CompileMode compileMode = CompileMode.AUTO;
  private long memoryLimit = DEFAULT_MEMORY_LIMIT;
  private long memoryCeiling = Long.MAX_VALUE;
  private int javaDepth = DEFAULT_JAVA_DEPTH;
  private Set<Access> allowed = EVERYTHING;

  /** See {@link Bindings#checksBindings}. */
  boolean checksBindings;

  /** See {@link Session#tracer}. It is not copied with the other flags. */
  @Nullable Tracer tracer;

  /** What those of the plain flags that concern arithmetic amount to. */
  ArithmeticFlags arithmetic = ArithmeticFlags.DEFAULT;

  /** See {@link Mutation}. */
  boolean termsAreMutable;

  private boolean namesMutator;
  private boolean buildsGoals;

  Flags() {
    this.session = null;
  }

  /** A copy for a session, or for a program if {@code session} is null. */
  public Flags(Flags original, @Nullable Session session) {
    this.session = session;
    values.putAll(original.values);
    dialect = original.dialect;
    strictness = original.strictness;
    arithmetic = original.arithmetic;
    occursCheck = original.occursCheck;
    compileMode = original.compileMode;
    memoryLimit = original.memoryLimit;
    memoryCeiling = original.memoryCeiling;
    javaDepth = original.javaDepth;
    allowed = original.allowed;
    checksBindings = original.checksBindings;
    termsAreMutable = original.termsAreMutable;
    namesMutator = original.namesMutator;
    buildsGoals = original.buildsGoals;
  }

  /** The dialect of the user's code. */
  public Dialect dialect() {
    return dialect;
  }

  /** Notes some more code, and says whether all the code so far may change any term in place. */
  boolean mayChangeAnyTerm(Mutation.Reach reach) {
    namesMutator |= reach == Mutation.Reach.NAMES_MUTATOR;
    buildsGoals |= reach == Mutation.Reach.BUILDS_GOALS;
    return reach == Mutation.Reach.ANY_TERM || (namesMutator && buildsGoals);
  }

  public void setDialect(Dialect value) {
    dialect = value;
    changed();
  }

  public Strictness strictness() {
    return strictness;
  }

  /** Sets the strictness on behalf of the host. No builtin calls this. */
  public void setStrictness(Strictness value) {
    strictness = value;
    changed();
  }

  /** What {@code =/2} and clause heads do about cyclic terms. */
  public OccursCheck occursCheck() {
    return occursCheck;
  }

  /** Sets the occurs check, also for code that is compiled already. */
  public void setOccursCheck(OccursCheck value) {
    occursCheck = value;
    checksBindings |= value != OccursCheck.FALSE;
    changed();
  }

  /** When code is compiled. While the session has a tracer, that is never. */
  public CompileMode compileMode() {
    return tracer == null ? compileMode : CompileMode.NEVER;
  }

  public void setCompileMode(CompileMode value) {
    compileMode = value;
    changed();
  }

  /** The bytes that a query's terms, frames, choice points and trail may take. */
  public long memoryLimit() {
    return memoryLimit;
  }

  /** Sets the memory limit, in bytes. */
  public void setMemoryLimit(long bytes) {
    memoryLimit = bytes;
  }

  /** Sets the memory limit on behalf of the host. A program in a sandbox cannot raise it. */
  public void imposeMemoryLimit(long bytes) {
    memoryLimit = bytes;
    memoryCeiling = bytes;
  }

  /** The highest memory limit that the program may set for itself. */
  public long memoryCeiling() {
    return allowed.containsAll(UNCONFINED) ? Long.MAX_VALUE : memoryCeiling;
  }

  /** How many calls may nest on the Java stack before it is unwound. */
  public int javaDepth() {
    return javaDepth;
  }

  /** Sets the Java depth. Allow 2 KB of thread stack for each call, and for each nested query. */
  public void setJavaDepth(int calls) {
    javaDepth = calls;
  }

  /** Whether the program may reach outside in this way. */
  public boolean allows(Access access) {
    return allowed.contains(access);
  }

  /** Puts the program in a sandbox, with only these kinds of access. No builtin calls this. */
  public void allowOnly(Set<Access> kinds) {
    allowed = Set.copyOf(kinds);
  }

  /**
   * Makes the session {@linkplain Bindings#checksBindings check bindings} from now on, as
   * attributed variables require.
   */
  public void startCheckingBindings() {
    checksBindings = true;
    changed();
  }

  /** The value of a flag that the engine does not act on, or null. */
  public @Nullable Term get(Atom name) {
    return values.get(name);
  }

  /** Sets a flag that the engine does not act on, to a ground term with no variable cells. */
  public void set(Atom name, Term value) {
    values.put(name, value);
  }

  /** Sets one of the flags that {@link ArithmeticFlags} reads, to a valid value. */
  public void setArithmetic(Atom name, Term value) {
    values.put(name, value);
    arithmetic = new ArithmeticFlags(values);
    if (session != null) {
      session.scheduler().refreshMachine();
    }
  }

  /** Sets a flag that is read when a predicate is linked. */
  public void setLinked(Atom name, Term value) {
    values.put(name, value);
    changed();
  }

  /** The flags that {@link #set} has set. */
  public Map<Atom, Term> values() {
    return Collections.unmodifiableMap(values);
  }

  /** All the settings, for {@link #setFrom}. */
  public Term toTerm() {
    List<Term> pairs = new ArrayList<>();
    for (Map.Entry<Atom, Term> flag : values.entrySet()) {
      pairs.add(Compound.of(Functor.PAIR, flag.getKey(), flag.getValue()));
    }
    List<Term> kinds = new ArrayList<>();
    for (Access kind : allowed) {
      kinds.add(Atom.of(kind.name()));
    }
    return Compound.of(
        "flags",
        Atom.of(dialect.name()),
        Atom.of(occursCheck.name()),
        Atom.of(compileMode.name()),
        Compound.of(Functor.PAIR, Int.of(memoryLimit), Int.of(memoryCeiling)),
        Atom.of(checksBindings),
        Atom.of(termsAreMutable),
        Lists.of(kinds),
        Lists.of(pairs),
        Atom.of(strictness.name()));
  }

  public void setFrom(Compound settings) {
    dialect = Dialect.valueOf(settings.arg(0).toString());
    strictness = Strictness.valueOf(settings.arg(8).toString());
    occursCheck = OccursCheck.valueOf(settings.arg(1).toString());
    compileMode = CompileMode.valueOf(settings.arg(2).toString());
    Compound memory = (Compound) settings.arg(3);
    memoryLimit = ((Int) memory.arg(0)).value;
    memoryCeiling = ((Int) memory.arg(1)).value;
    checksBindings = settings.arg(4) == Atom.TRUE;
    termsAreMutable = settings.arg(5) == Atom.TRUE;
    Set<Access> kinds = new HashSet<>();
    for (Term kind : Lists.items(settings.arg(6))) {
      kinds.add(Access.valueOf(kind.toString()));
    }
    allowOnly(kinds);
    for (Term pair : Lists.items(settings.arg(7))) {
      values.put((Atom) ((Compound) pair).arg(0), ((Compound) pair).arg(1));
    }
    arithmetic = new ArithmeticFlags(values);
    changed();
  }

  void addTo(Footprint footprint) {
    for (Map.Entry<Atom, Term> flag : values.entrySet()) {
      footprint.add(ENTRY_BYTES);
      footprint.add(flag.getKey());
      footprint.add(flag.getValue());
    }
  }

  private void changed() {
    if (session != null) {
      session.linker().relink();
      session.scheduler().refreshMachine();
    }
  }
}
