package dev.hornbeam.builtin.http;

import dev.hornbeam.builtin.http.Messages.Header;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A whole reply of the server. */
final class Reply {
  final int status;
  final List<Header> headers;
  final byte[] body;

  Reply(int status, List<Header> headers, byte[] body) {
    this.status = status;
    this.headers = headers;
    this.body = body;
  }

  /** A reply that no handler has a part in. The connection is not used again. */
  static Reply refusal(int status, String reason) {
    return new Reply(
        status,
        List.of(Header.of("Content-Type", "text/plain"), Header.of("Connection", "close")),
        (reason + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
