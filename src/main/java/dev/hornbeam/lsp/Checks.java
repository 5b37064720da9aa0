package dev.hornbeam.lsp;

import dev.hornbeam.load.diagnostic.Diagnostic.Severity;
import dev.hornbeam.outline.Fault;
import dev.hornbeam.outline.Outline;
import dev.hornbeam.outline.Workspace;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the editor's diagnostics up to date. The files that were edited come first, then the survey
 * of the project, and then the open files that either of these has affected.
 */
final class Checks {
  private final Workspace workspace;
  private final Places places;
  private final Consumer<PublishDiagnosticsParams> editor;
  private final Map<String, Integer> versions = new HashMap<>();
  private final Map<String, Outline> published = new HashMap<>();
  private final Set<String> edited = new LinkedHashSet<>();
  private final Set<String> affected = new LinkedHashSet<>();
  private boolean needsSurvey;

  Checks(Workspace workspace, Places places, Consumer<PublishDiagnosticsParams> editor) {
    this.workspace = workspace;
    this.places = places;
    this.editor = editor;
  }

  void edit(String path, String text, @Nullable Integer version) {
    needsSurvey |= !workspace.documents().open().contains(path);
    workspace.documents().edit(path, text);
    versions.compute(path, (same, old) -> version);
    edited.add(path);
  }

  void close(String path) {
    workspace.documents().close(path);
    versions.remove(path);
    published.remove(path);
    edited.remove(path);
    affected.remove(path);
    editor.accept(new PublishDiagnosticsParams(places.uri(path), List.of()));
    needsSurvey = true;
  }

  /** Notes that files may have been saved, made or deleted. */
  void noteDiskChange() {
    needsSurvey = true;
  }

  /** Does the most urgent piece of work, and tells whether there was any. */
  boolean step(BooleanSupplier hasMessages) {
    if (!edited.isEmpty() || !affected.isEmpty()) {
      publish((edited.isEmpty() ? affected : edited).iterator().next());
      return true;
    } else if (needsSurvey) {
      needsSurvey = false;
      workspace.startSurvey();
      return true;
    } else if (workspace.isSurveying()) {
      workspace.surveyNext(hasMessages);
      return true;
    }
    published.forEach(
        (path, outline) -> {
          if (workspace.isOutdated(outline)) {
            affected.add(path);
          }
        });
    return !affected.isEmpty();
  }

  /** The checked outline of an open file as it is now. */
  @Nullable Outline current(String path) {
    if (edited.contains(path)) {
      publish(path);
    }
    return published.get(path);
  }

  private void publish(String path) {
    edited.remove(path);
    affected.remove(path);
    published.remove(path);
    Outline outline = workspace.check(path);
    if (outline != null) {
      published.put(path, outline);
      List<Diagnostic> diagnostics = outline.faults().stream().map(Checks::diagnostic).toList();
      editor.accept(
          new PublishDiagnosticsParams(places.uri(path), diagnostics, versions.get(path)));
    }
  }

  static Diagnostic diagnostic(Fault fault) {
    StringBuilder message = new StringBuilder(fault.diagnostic().text());
    fault.diagnostic().hints().forEach(hint -> message.append("\nhint: ").append(hint));
    DiagnosticSeverity severity =
        fault.diagnostic().severity() == Severity.ERROR
            ? DiagnosticSeverity.Error
            : DiagnosticSeverity.Warning;
    return new Diagnostic(Places.range(fault.region()), message.toString(), severity, "hornbeam");
  }
}
