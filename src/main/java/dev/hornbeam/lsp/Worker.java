package dev.hornbeam.lsp;

import dev.hornbeam.outline.Refusal;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/**
 * Does all the work of the server on one thread, in the order of the messages. Checking waits until
 * no message does, so a burst of edits is checked once, and nothing needs a lock or a timer.
 */
final class Worker {
  private final BlockingQueue<Runnable> messages = new LinkedBlockingQueue<>();
  private final Consumer<String> log;
  private boolean isStopped;

  /** Why requests are not served now, or null if they are. */
  private @Nullable ResponseError closed =
      new ResponseError(ResponseErrorCode.ServerNotInitialized, "initialize must come first", null);

  Worker(Consumer<String> log) {
    this.log = log;
  }

  /** Serves until it is stopped. The chore does some other work, and tells if there was any. */
  void run(BooleanSupplier chore) throws InterruptedException {
    while (!isStopped) {
      try {
        if (hasMessages() || closed != null || !chore.getAsBoolean()) {
          messages.take().run();
        }
      } catch (RuntimeException | VirtualMachineError fault) {
        log.accept(describe(fault));
      }
    }
  }

  boolean hasMessages() {
    return !messages.isEmpty();
  }

  private static String describe(Throwable fault) {
    return fault instanceof Refusal
        ? String.valueOf(fault.getMessage())
        : "internal error, which is our fault: " + fault;
  }

  /** Serves the messages that follow, or with a cause refuses them. */
  void setClosed(@Nullable ResponseError cause) {
    messages.add(() -> closed = cause);
  }

  /** Ends {@link #run} after the messages so far. */
  void stop() {
    messages.add(() -> isStopped = true);
  }

  /** Queues the work for a notification. */
  void perform(Runnable work) {
    messages.add(
        () -> {
          if (closed == null) {
            work.run();
          }
        });
  }

  /** Queues the work for a request, which is left undone if the editor cancels it meanwhile. */
  <T> CompletableFuture<T> answer(Supplier<? extends @Nullable T> work) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    messages.add(
        () -> {
          try {
            if (closed != null) {
              answer.completeExceptionally(new ResponseErrorException(closed));
            } else if (!answer.isCancelled()) {
              answer.complete(work.get());
            }
          } catch (RuntimeException | VirtualMachineError fault) {
            ResponseErrorCode code =
                fault instanceof Refusal
                    ? ResponseErrorCode.RequestFailed
                    : ResponseErrorCode.InternalError;
            answer.completeExceptionally(
                new ResponseErrorException(new ResponseError(code, describe(fault), null)));
          }
        });
    return answer;
  }
}
