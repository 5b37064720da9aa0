package dev.hornbeam.builtin.http;

import com.sun.net.httpserver.HttpExchange;
import java.util.concurrent.CompletableFuture;

/** A request that has arrived in full, and the place for its reply. */
final class Exchange {
  final HttpExchange request;
  final byte[] body;
  final CompletableFuture<Reply> reply = new CompletableFuture<>();

  Exchange(HttpExchange request, byte[] body) {
    this.request = request;
    this.body = body;
  }
}
