package dev.hornbeam.builtin.http;

import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_NOT_MODIFIED;
import static java.net.HttpURLConnection.HTTP_NO_CONTENT;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.hornbeam.term.Handle;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.InetSocketAddress;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * A listening server. Java threads talk to the clients: each reads a whole request, queues it, and
 * later writes the whole reply. {@linkplain Worker Workers}, which are Prolog threads, only compute
 * replies. So a slow client never holds a worker.
 */
final class Server extends Handle {
  private static final int MAX_REQUESTS = 512;
  private static final long MAX_HELD_BYTES = 256 << 20;
  private static final int BLOCK = 64 << 10;
  private static final long WATCH_MILLIS = 100;
  private static final long KEEP_THREAD_SECONDS = 30;
  private static final long CLOSING_NANOS = 1_000_000_000;
  private static final long PAUSE_NANOS = 2_000_000;

  /** Without this the JDK's server holds each body back for 40 ms, behind its headers. */
  private static final String NO_DELAY = "sun.net.httpserver.nodelay";

  final AtomicInteger workers = new AtomicInteger();
  private final AtomicInteger idleWorkers = new AtomicInteger();
  private final BlockingQueue<Exchange> queue = new LinkedBlockingQueue<>();
  private final AtomicLong heldBytes = new AtomicLong();
  private final HttpServer listener;
  private final long maxBody;
  private final Watchdog watchdog;
  private final ScheduledThreadPoolExecutor timer =
      new ScheduledThreadPoolExecutor(1, Server::daemon);
  private final ThreadPoolExecutor talkers =
      new ThreadPoolExecutor(
          0,
          MAX_REQUESTS,
          KEEP_THREAD_SECONDS,
          TimeUnit.SECONDS,
          new SynchronousQueue<>(),
          Server::daemon);
  private volatile boolean stopping;

  @SuppressWarnings("FutureReturnValueIgnored") // The watchdog runs until the timer is shut down.
  Server(InetSocketAddress address, long patienceNanos, long maxBody) throws IOException {
    System.setProperty(NO_DELAY, System.getProperty(NO_DELAY, "true"));
    this.maxBody = maxBody;
    watchdog = new Watchdog(patienceNanos);
    listener = HttpServer.create(address, MAX_REQUESTS);
    listener.createContext("/", this::talk);
    listener.setExecutor(task -> talkers.execute(() -> watched(task)));
    listener.start();
    timer.scheduleWithFixedDelay(watchdog::check, 0, WATCH_MILLIS, TimeUnit.MILLISECONDS);
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "hornbeam-http");
    thread.setDaemon(true);
    return thread;
  }

  /** The JDK reads the head of a request in the same task that calls {@link #talk}. */
  private void watched(Runnable task) {
    watchdog.arm();
    try {
      task.run();
    } finally {
      watchdog.disarm();
    }
  }

  private void talk(HttpExchange exchange) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream(0);
    Reply reply;
    try {
      Reply refusal = receive(exchange, body);
      reply = refusal != null ? refusal : await(new Exchange(exchange, body.toByteArray()));
    } finally {
      heldBytes.addAndGet(-body.size());
    }
    send(exchange, reply);
    exchange.close();
  }

  /** Reads the body of a request. Returns the reply that refuses it, or null if it is accepted. */
  private @Nullable Reply receive(HttpExchange exchange, ByteArrayOutputStream body)
      throws IOException {
    InputStream source = exchange.getRequestBody();
    for (byte[] block = source.readNBytes(1); block.length > 0; block = source.readNBytes(BLOCK)) {
      watchdog.arm();
      body.writeBytes(block);
      long held = heldBytes.addAndGet(block.length);
      if (body.size() > maxBody) {
        return Reply.refusal(HTTP_ENTITY_TOO_LARGE, "A body may have " + maxBody + " bytes");
      }
      if (held > Math.max(MAX_HELD_BYTES, maxBody)) {
        return Reply.refusal(HTTP_UNAVAILABLE, "Too many large requests are being received");
      }
    }
    return null;
  }

  private Reply await(Exchange exchange) throws IOException {
    watchdog.disarm();
    queue.add(exchange);
    try {
      return exchange.reply.get();
    } catch (InterruptedException | ExecutionException closed) {
      throw new InterruptedIOException();
    }
  }

  private void send(HttpExchange exchange, Reply reply) throws IOException {
    watchdog.arm();
    reply.headers.forEach(
        header -> exchange.getResponseHeaders().add(header.name(), header.value()));
    int length = reply.body.length;
    if (exchange.getRequestMethod().equals("HEAD")) {
      exchange.getResponseHeaders().set("Content-Length", String.valueOf(length));
      length = 0;
    } else if (reply.status == HTTP_NO_CONTENT || reply.status == HTTP_NOT_MODIFIED) {
      length = 0;
    }
    exchange.sendResponseHeaders(reply.status, length == 0 ? -1 : length);
    for (int at = 0; at < length; at += BLOCK) {
      watchdog.arm();
      exchange.getResponseBody().write(reply.body, at, Math.min(BLOCK, length - at));
    }
    if (length > 0) {
      exchange.getResponseBody().flush();
    }
  }

  /** The next request, or null if none comes soon. */
  @Nullable Exchange next() throws InterruptedException {
    idleWorkers.incrementAndGet();
    try {
      return queue.poll(WATCH_MILLIS, TimeUnit.MILLISECONDS);
    } finally {
      idleWorkers.decrementAndGet();
    }
  }

  boolean hasIdleWorker() {
    return idleWorkers.get() > 0;
  }

  int port() {
    return listener.getAddress().getPort();
  }

  boolean isStopping() {
    return stopping;
  }

  boolean isClosed() {
    return timer.isShutdown();
  }

  /** Has the workers leave when they have finished their requests. */
  void dismissWorkers() {
    stopping = true;
  }

  /** Frees the port, after a short time for the replies that are under way. */
  synchronized void close() {
    stopping = true;
    if (isClosed()) {
      return;
    }
    for (Exchange waiting = queue.poll(); waiting != null; waiting = queue.poll()) {
      waiting.reply.complete(Reply.refusal(HTTP_UNAVAILABLE, "The server is stopping"));
    }
    long start = System.nanoTime();
    while (talkers.getActiveCount() > 0 && System.nanoTime() - start < CLOSING_NANOS) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    // On a thread that is interrupted, stop() returns before the port is free.
    CompletableFuture.runAsync(() -> listener.stop(0), timer).join();
    talkers.shutdownNow();
    timer.shutdownNow();
  }

  @Override
  public String kind() {
    return "http_server";
  }
}
