package dev.hornbeam.outline;

import dev.hornbeam.engine.limit.Abort;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.syntax.Operator;
import dev.hornbeam.term.Functor;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The outlines of a project. A <i>survey</i> brings them up to date, one file at a time, so that
 * its caller can do more urgent work in between. It passes over a file that an earlier one has
 * loaded, unless that is open in the editor. One thread at a time may use a workspace.
 */
public final class Workspace implements AutoCloseable {
  final LibrarySources libraries = new LibrarySources();

  private final Supplier<Session> sessions;
  private final Documents documents = new Documents();
  private final Set<String> folders = new LinkedHashSet<>();
  private final Map<String, Outline> outlines = new LinkedHashMap<>();
  private final Deque<String> unsurveyed = new ArrayDeque<>();
  private final Set<String> covered = new HashSet<>();
  private boolean isComplete = true;

  /** A workspace that loads each program into a new session from this source. */
  public Workspace(Supplier<Session> sessions) {
    this.sessions = sessions;
  }

  public Documents documents() {
    return documents;
  }

  /** The absolute names of the project's folders, which the caller may change. */
  public Set<String> folders() {
    return folders;
  }

  Session newSession() {
    return sessions.get();
  }

  /** The outline of a file as it is now, or null if it cannot be read. */
  public @Nullable Outline outline(String path) {
    return outline(path, () -> false);
  }

  private @Nullable Outline outline(String path, BooleanSupplier hasOtherWork) {
    Outline known = outlines.get(path);
    return known != null && known.isCurrent(documents) ? known : load(path, false, hasOtherWork);
  }

  /** A new outline of a file with all its faults, or null if it cannot be read. */
  public @Nullable Outline check(String path) {
    return load(path, true, () -> false);
  }

  private @Nullable Outline load(String path, boolean checked, BooleanSupplier hasOtherWork) {
    Document document = documents.find(path);
    if (document == null) {
      outlines.remove(path);
      return null;
    }
    Outline outline =
        new Analysis(sessions.get(), documents, document, contextOf(path, checked))
            .yieldingTo(hasOtherWork)
            .run(checked);
    outlines.put(path, outline);
    return outline;
  }

  /**
   * Outlines that are out of date serve here too, so that an edit loads only its own program. Only
   * a check gets the predicates of the other files, since a copy of those for each file of a survey
   * would take quadratic time and memory.
   */
  private Outline.Context contextOf(String path, boolean checked) {
    Set<Functor> defined = new HashSet<>();
    Set<Operator> operators = new LinkedHashSet<>();
    Set<String> disabledChecks = new HashSet<>();
    for (Outline other : outlines.values()) {
      FileOutline part = other.files.get(path);
      if (part == other.root || (other.root.isModule && (part == null || part.isModule))) {
        continue;
      }
      if (checked) {
        defined.addAll(other.definedOutside(part));
      }
      if (part != null) {
        operators.addAll(part.operators);
        disabledChecks.addAll(part.disabledChecks);
      }
    }
    return new Outline.Context(defined, operators, disabledChecks);
  }

  /**
   * Whether the faults of a checked outline may have changed with its files, or with the project.
   */
  public boolean isOutdated(Outline outline) {
    return !outline.isCurrent(documents)
        || !outline.context.equals(contextOf(outline.root.document.path(), true));
  }

  /** Starts to look for files that are new, changed or gone. */
  public void startSurvey() {
    ProjectFiles found = ProjectFiles.below(folders);
    isComplete = found.isComplete();
    Set<String> paths = new LinkedHashSet<>(documents.open());
    paths.addAll(found.paths());
    outlines.keySet().retainAll(paths);
    unsurveyed.clear();
    unsurveyed.addAll(paths);
    covered.clear();
  }

  /** Whether a survey has files left. */
  public boolean isSurveying() {
    return !unsurveyed.isEmpty();
  }

  /** Takes the survey one file further, unless other work turns up meanwhile. */
  public void surveyNext(BooleanSupplier hasOtherWork) {
    String path = unsurveyed.remove();
    if (covered.contains(path) && !documents.open().contains(path)) {
      outlines.computeIfPresent(path, (same, known) -> known.isCurrent(documents) ? known : null);
      return;
    }
    try {
      Outline outline = outline(path, hasOtherWork);
      isComplete &= outline != null && !outline.isCutShort;
      if (outline != null) {
        covered.addAll(outline.files.keySet());
      }
    } catch (Abort yielded) {
      unsurveyed.addFirst(path);
    }
  }

  /** The outlines of the whole project as it is now. */
  Collection<Outline> all() {
    startSurvey();
    while (isSurveying()) {
      surveyNext(() -> false);
    }
    return outlines.values();
  }

  /** The outlines that have been made so far, some of which may be out of date. */
  Collection<Outline> known() {
    return outlines.values();
  }

  /** Whether the last survey could find and read all of the project's files. */
  boolean isComplete() {
    return isComplete;
  }

  @Override
  public void close() {
    libraries.delete();
  }
}
