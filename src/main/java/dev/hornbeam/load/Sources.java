package dev.hornbeam.load;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.session.SessionState;
import dev.hornbeam.syntax.ReadTerm;
import dev.hornbeam.syntax.TermReader;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Footprint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a session has loaded, and what one of its threads is loading now. */
public final class Sources implements SessionState {
  /** The module that gets the directives when a program is only checked. */
  public static final Atom CHECKER = Atom.of("$check");

  /** How often a thread looks whether the file that it waits for has been loaded. */
  private static final long CLAIM_NANOS = 1_000_000;

  private final Set<Atom> standIns = new HashSet<>();
  private final Set<Atom> scripts = new HashSet<>();
  private boolean checking;

  /** The index for hints, once a hint has needed it. */
  @Nullable NearNames nearNames;

  /** The sources on the class path, while a host is loading some. */
  public @Nullable Resources resources;

  /**
   * What a host makes of each directive of the source that it is loading, before it is expanded.
   */
  public @Nullable Function<ReadTerm, Term> directiveRewriter;

  /** What a host makes of each clause and directive of any source, after it is expanded. */
  public @Nullable Function<Term, Term> expandedRewriter;

  /** What reads each term in the loader's place, for a tool that wants to see them all. */
  public @Nullable BiFunction<Loader, TermReader, ReadTerm> termReading;

  private Map<Atom, Source> loaded = Collections.synchronizedMap(new LinkedHashMap<>());

  /** How often each source had been loaded when it was last unloaded. */
  private Map<Atom, Integer> unloaded = new ConcurrentHashMap<>();

  private final Deque<Loader> loading = new ArrayDeque<>();
  private Set<Atom> expanders = new CopyOnWriteArraySet<>();
  private final Set<String> disabledChecks = new HashSet<>();
  private Deque<Term> haltHooks = new ConcurrentLinkedDeque<>();
  private @Nullable Term mainGoal;

  /** The files that some thread is loading, each with that thread's sources. */
  private Map<Atom, Sources> claims = new ConcurrentHashMap<>();

  /** The files that were being loaded by the thread that started this one, and may be waiting. */
  private Set<Atom> inheritedClaims = Set.of();

  /** The file that this thread is waiting for. */
  private volatile @Nullable Atom awaited;

  public Sources() {}

  /** The innermost load that is under way, or null. */
  public @Nullable Loader current() {
    return loading.peek();
  }

  /** The sources that have been loaded, in order. */
  public List<Source> all() {
    return new ArrayList<>(loaded.values());
  }

  /** The source with this absolute name, or null if it has not been loaded. */
  public @Nullable Source find(Atom path) {
    return loaded.get(path);
  }

  /** The absolute names of the sources that the command line gives as scripts. */
  public Set<Atom> scripts() {
    return scripts;
  }

  /** The bundled libraries in use whose expansion hooks apply to the user's code. */
  Set<Atom> expanders() {
    return expanders;
  }

  /** The style checks that are off. A file's changes to them end with the file. */
  public Set<String> disabledChecks() {
    return disabledChecks;
  }

  /** The goals that are yet to run when the program ends, first to last. */
  public Deque<Term> haltHooks() {
    return haltHooks;
  }

  /** The goal that a script named with {@code initialization(Goal, main)}, or null. */
  public @Nullable Term mainGoal() {
    return mainGoal;
  }

  /** Names the goal that runs in place of the toplevel. */
  public void setMainGoal(Term goal) {
    mainGoal = goal;
  }

  /** Removes the clauses and declarations of a source, and forgets that it was loaded. */
  public void unload(Atom path, Session session) {
    Source source = loaded.remove(path);
    if (source != null) {
      unloaded.put(path, source.loadCount);
      source.unload(session.database(), all());
      session.state(PredicateMarks.class).withdraw(path);
    }
  }

  @Override
  public void addTo(Footprint footprint) {
    for (Term hook : haltHooks) {
      footprint.add(hook);
    }
  }

  @Override
  public void startFrom(SessionState creator) {
    Sources shared = (Sources) creator;
    loaded = shared.loaded;
    unloaded = shared.unloaded;
    expanders = shared.expanders;
    haltHooks = shared.haltHooks;
    claims = shared.claims;
    inheritedClaims = new HashSet<>(shared.inheritedClaims);
    for (Loader loader : shared.loading) {
      inheritedClaims.add(loader.source().path());
    }
  }

  @Override
  public Term snapshot() {
    List<Term> sources = new ArrayList<>();
    for (Source source : loaded.values()) {
      sources.add(source.toTerm());
    }
    return Compound.of(Functor.PAIR, Lists.of(sources), Lists.of(new ArrayList<>(expanders)));
  }

  @Override
  public void inherit(Term snapshot) {
    for (Term term : Lists.items(((Compound) snapshot).arg(0))) {
      Source source = Source.of((Compound) term);
      loaded.put(source.path(), source);
    }
    for (Term module : Lists.items(((Compound) snapshot).arg(1))) {
      expanders.add((Atom) module);
    }
  }

  /** Notes a name that a module of the program now defines or imports. */
  void noteName(Functor functor) {
    if (nearNames != null) {
      nearNames.add(functor);
    }
  }

  int earlierLoads(Atom path) {
    return unloaded.getOrDefault(path, 0);
  }

  /**
   * Waits until no other thread is loading a file, and keeps them from it until {@link #release}.
   * Returns false at once if the one that is loading it is this thread, or may be waiting for this.
   */
  boolean claim(Atom path, Session session) {
    awaited = path;
    try {
      while (claims.putIfAbsent(path, this) != null) {
        if (inheritedClaims.contains(path) || waitsForItself()) {
          return false;
        }
        session.meter().await(CLAIM_NANOS);
      }
      return true;
    } finally {
      awaited = null;
    }
  }

  private boolean waitsForItself() {
    Set<Sources> met = new HashSet<>();
    Sources holder = this;
    while (holder != null && met.add(holder)) {
      Atom path = holder.awaited;
      holder = path == null ? null : claims.get(path);
    }
    return holder == this;
  }

  void release(Atom path) {
    claims.remove(path);
  }

  /** The load that started all those under way, or null. */
  public @Nullable Loader outermost() {
    return loading.peekLast();
  }

  /** Notes that the source being read, if any, is about to declare or define a predicate. */
  public void noteDeclaration(Predicate predicate) {
    Loader loader = current();
    if (loader != null && loader.input() != null) {
      loader.source().declarations.note(predicate);
    }
  }

  void begin(Loader loader) {
    loaded.put(loader.source().path(), loader.source());
    loading.push(loader);
    loader.source().isLoading = true;
  }

  void end() {
    loading.pop().source().isLoading = false;
  }

  /** From now on, loading runs no goal of the program. */
  public void checkOnly() {
    checking = true;
  }

  boolean isChecking() {
    return checking;
  }

  /**
   * The module that a file declares. The source of a bundled library is checked under another name,
   * since the checker may be using that library. So is a program's own {@code plunit}, since the
   * checker calls that module by its name.
   */
  Atom moduleFor(Atom declared, Atom file) {
    if (!checking
        || !(declared == Atom.of("plunit") || BundledLibrary.isSourceOf(declared, file.text()))) {
      return declared;
    }
    Atom standIn = Atom.of(declared + "'s source");
    standIns.add(standIn);
    return standIn;
  }

  /** Whether a module stands in for a bundled one, and may define builtins as that does. */
  boolean isStandIn(Atom module) {
    return standIns.contains(module);
  }
}
