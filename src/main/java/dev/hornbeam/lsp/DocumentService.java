package dev.hornbeam.lsp;

import dev.hornbeam.outline.Completions;
import dev.hornbeam.outline.Descriptions;
import dev.hornbeam.outline.Descriptions.Description;
import dev.hornbeam.outline.Document;
import dev.hornbeam.outline.Fault;
import dev.hornbeam.outline.Formatting;
import dev.hornbeam.outline.Navigation;
import dev.hornbeam.outline.Occurrence;
import dev.hornbeam.outline.Outline;
import dev.hornbeam.outline.QuickFixes;
import dev.hornbeam.outline.Refusal;
import dev.hornbeam.outline.Region;
import dev.hornbeam.outline.Renaming;
import dev.hornbeam.outline.Workspace;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The messages that are about one document. */
final class DocumentService implements TextDocumentService {
  private final Workspace workspace;
  private final Worker worker;
  private final Places places;
  private final Checks checks;
  private final Connection connection;
  private final Navigation navigation;
  private @Nullable Descriptions descriptions;
  private Markup markup = Markup.MARKDOWN;

  DocumentService(
      Workspace workspace, Worker worker, Places places, Checks checks, Connection connection) {
    this.workspace = workspace;
    this.worker = worker;
    this.places = places;
    this.checks = checks;
    this.connection = connection;
    navigation = new Navigation(workspace);
  }

  void setMarkup(Markup form) {
    markup = form;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    worker.perform(
        () -> checks.edit(places.path(item.getUri()), item.getText(), item.getVersion()));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    worker.perform(
        () -> {
          String path = places.path(params.getTextDocument().getUri());
          for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
            checks.edit(path, changed(path, change), params.getTextDocument().getVersion());
          }
        });
  }

  private String changed(String path, TextDocumentContentChangeEvent change) {
    Document old = change.getRange() == null ? null : workspace.documents().find(path);
    if (old == null) {
      return change.getText();
    }
    int start = Places.index(old, change.getRange().getStart());
    int end = Math.max(Places.index(old, change.getRange().getEnd()), start);
    return old.withOwnLineEnds(old.text().substring(0, start))
        + change.getText()
        + old.withOwnLineEnds(old.text().substring(end));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    worker.perform(() -> checks.close(places.path(params.getTextDocument().getUri())));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    worker.perform(checks::noteDiskChange);
  }

  private Outline outline(TextDocumentIdentifier document) {
    Outline outline = workspace.outline(places.path(document.getUri()));
    if (outline == null) {
      throw new Refusal(document.getUri() + " is not open, and cannot be read");
    }
    return outline;
  }

  /** Answers a request about the place of the cursor. */
  private <T> CompletableFuture<T> at(
      TextDocumentPositionParams params, BiFunction<Outline, Integer, ? extends @Nullable T> work) {
    TextDocumentIdentifier document = params.getTextDocument();
    return worker.answer(
        () -> {
          Outline outline = outline(document);
          return work.apply(outline, Places.index(outline.root().document(), params.getPosition()));
        });
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return at(
        params,
        (outline, index) ->
            Either.forLeft(
                navigation.definitions(outline, index).stream().map(places::location).toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    boolean withHeads = params.getContext().isIncludeDeclaration();
    return at(
        params,
        (outline, index) ->
            uses(
                    outline,
                    index,
                    here ->
                        navigation.references(outline, here).stream()
                            .filter(each -> withHeads || each.role() != Occurrence.Role.HEAD))
                .map(places::location)
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return at(
        params,
        (outline, index) ->
            uses(outline, index, here -> outline.root().occurrencesOf(here.symbol()).stream())
                .map(region -> new DocumentHighlight(Places.range(region)))
                .toList());
  }

  /** The places of the variable at an index, or those that a search finds for the predicate. */
  private static Stream<Region> uses(
      Outline outline, int index, Function<Occurrence, Stream<Occurrence>> search) {
    List<Region> variable = outline.root().variableAt(index);
    Occurrence occurrence = outline.root().occurrenceAt(index);
    return variable.isEmpty() && occurrence != null
        ? search.apply(occurrence).map(Occurrence::region)
        : variable.stream();
  }

  private Descriptions descriptions() {
    if (descriptions == null) {
      descriptions = new Descriptions(workspace);
    }
    return descriptions;
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return at(params, this::hoverAt);
  }

  private @Nullable Hover hoverAt(Outline outline, int index) {
    List<Description> found = descriptions().at(outline, index);
    return found.isEmpty() ? null : new Hover(markup.content(found));
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return at(
        params,
        (outline, index) -> {
          List<CompletionItem> items = new ArrayList<>();
          for (Completions.Choice choice : Completions.at(descriptions(), outline, index)) {
            items.add(item(choice, items.size()));
          }
          return Either.forRight(
              new CompletionList(items.size() >= Completions.MAX_CHOICES, items));
        });
  }

  private CompletionItem item(Completions.Choice choice, int rank) {
    CompletionItem item = new CompletionItem(choice.label());
    item.setKind(
        switch (choice.kind()) {
          case VARIABLE -> CompletionItemKind.Variable;
          case PREDICATE -> CompletionItemKind.Function;
          case LIBRARY -> CompletionItemKind.Module;
        });
    item.setSortText(String.valueOf(100_000 + rank));
    item.setInsertText(choice.edit().text());
    item.setTextEdit(Either.forLeft(Places.edit(choice.edit())));
    Description description = choice.description();
    if (description != null) {
      item.setDetail(description.templates().lines().findFirst().orElse(""));
      item.setDocumentation(markup.content(List.of(description)));
    }
    return item;
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    TextDocumentIdentifier document = params.getTextDocument();
    return worker.answer(
        () ->
            outline(document).root().definitions().stream()
                .map(
                    first ->
                        Either.<SymbolInformation, DocumentSymbol>forLeft(
                            symbol(first, first.clause())))
                .toList());
  }

  @SuppressWarnings("deprecation") // Every editor understands this form, and only some the newer.
  SymbolInformation symbol(Occurrence definition, Region extent) {
    return new SymbolInformation(
        definition.symbol().indicator(),
        SymbolKind.Function,
        places.location(extent),
        definition.symbol().module());
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return at(
        params,
        (outline, index) -> Either3.forFirst(Places.range(Renaming.subject(outline, index))));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return at(
        params,
        (outline, index) -> {
          Renaming renaming = Renaming.of(workspace, outline, index, params.getNewName().strip());
          for (String remark : renaming.remarks()) {
            connection.editor().showMessage(new MessageParams(MessageType.Warning, remark));
          }
          return places.edits(renaming.edits());
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    Range range = params.getRange();
    return worker.answer(
        () -> {
          List<Either<Command, CodeAction>> actions = new ArrayList<>();
          Outline outline = checks.current(places.path(params.getTextDocument().getUri()));
          List<String> only = params.getContext().getOnly();
          if (outline == null || (only != null && !only.contains(CodeActionKind.QuickFix))) {
            return actions;
          }
          for (Fault fault : outline.faults()) {
            int line = Places.range(fault.region()).getStart().getLine();
            if (range.getStart().getLine() <= line && line <= range.getEnd().getLine()) {
              for (QuickFixes.Fix fix : QuickFixes.of(outline.root(), fault)) {
                actions.add(Either.forRight(action(fault, fix)));
              }
            }
          }
          return actions;
        });
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    TextDocumentIdentifier document = params.getTextDocument();
    return worker.answer(
        () -> Formatting.of(outline(document).root()).stream().map(Places::edit).toList());
  }

  private CodeAction action(Fault fault, QuickFixes.Fix fix) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(Checks.diagnostic(fault)));
    action.setEdit(places.edits(List.of(fix.edit())));
    return action;
  }
}
