package dev.hornbeam.lsp;

import dev.hornbeam.builtin.database.PrologFlags;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.outline.Navigation;
import dev.hornbeam.outline.Workspace;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.WorkspaceSymbolParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life of the server, and the messages that are about the whole project. */
public final class Server implements LanguageServer, WorkspaceService {
  private final Workspace workspace;
  private final Worker worker;
  private final Places places = new Places();
  private final Checks checks;
  private final DocumentService documents;
  private volatile boolean isShutDown;

  private Server(Workspace workspace, Worker worker, Connection connection) {
    this.workspace = workspace;
    this.worker = worker;
    checks = new Checks(workspace, places, found -> connection.editor().publishDiagnostics(found));
    documents = new DocumentService(workspace, worker, places, checks, connection);
  }

  /**
   * Serves an editor on this thread until it leaves, and returns the exit status.
   *
   * @param sessions gives a new session for each load, which must not use these streams
   * @param log takes one line for each message that could not be handled
   */
  public static int serve(
      InputStream in, OutputStream out, Supplier<Session> sessions, Consumer<String> log) {
    try (Workspace workspace = new Workspace(sessions);
        Connection connection = new Connection(log)) {
      Worker worker = new Worker(log);
      Server server = new Server(workspace, worker, connection);
      connection.listen(server, in, out, worker::stop);
      worker.run(() -> server.checks.step(worker::hasMessages));
      return server.isShutDown ? 0 : 1;
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
      return 1;
    }
  }

  @Override
  @SuppressWarnings("deprecation") // Editors that know no workspace folders send a root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    worker.setClosed(null);
    return worker.answer(
        () -> {
          documents.setMarkup(Markup.of(params.getCapabilities()));
          if (params.getWorkspaceFolders() != null) {
            addFolders(params.getWorkspaceFolders());
          } else if (params.getRootUri() != null) {
            workspace.folders().add(places.path(params.getRootUri()));
          }
          return new InitializeResult(
              capabilities(), new ServerInfo("Hornbeam", PrologFlags.VERSION));
        });
  }

  private void addFolders(List<WorkspaceFolder> folders) {
    folders.forEach(folder -> workspace.folders().add(places.path(folder.getUri())));
  }

  private static ServerCapabilities capabilities() {
    TextDocumentSyncOptions synchronisation = new TextDocumentSyncOptions();
    synchronisation.setOpenClose(true);
    synchronisation.setChange(TextDocumentSyncKind.Full);
    synchronisation.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities offered = new ServerCapabilities();
    offered.setTextDocumentSync(synchronisation);
    offered.setWorkspace(new WorkspaceServerCapabilities(folders));
    offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    offered.setCompletionProvider(new CompletionOptions());
    offered.setDefinitionProvider(true);
    offered.setReferencesProvider(true);
    offered.setDocumentHighlightProvider(true);
    offered.setDocumentFormattingProvider(true);
    offered.setHoverProvider(true);
    offered.setDocumentSymbolProvider(true);
    offered.setWorkspaceSymbolProvider(true);
    offered.setRenameProvider(new RenameOptions(true));
    return offered;
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    CompletableFuture<Object> answer = worker.answer(() -> null);
    isShutDown = true;
    worker.setClosed(
        new ResponseError(ResponseErrorCode.InvalidRequest, "the server is shut down", null));
    return answer;
  }

  @Override
  public void exit() {
    worker.stop();
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public CompletableFuture<
          Either<List<? extends SymbolInformation>, List<? extends WorkspaceSymbol>>>
      symbol(WorkspaceSymbolParams params) {
    return worker.answer(
        () ->
            Either.forLeft(
                new Navigation(workspace)
                    .search(params.getQuery()).stream()
                        .map(found -> documents.symbol(found, found.region()))
                        .toList()));
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    worker.perform(checks::noteDiskChange);
  }

  @Override
  public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
    worker.perform(
        () -> {
          for (WorkspaceFolder folder : params.getEvent().getRemoved()) {
            workspace.folders().remove(places.path(folder.getUri()));
          }
          addFolders(params.getEvent().getAdded());
          checks.noteDiskChange();
        });
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // The server has no settings but those of its command line.
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // The server has nothing to trace.
  }
}
