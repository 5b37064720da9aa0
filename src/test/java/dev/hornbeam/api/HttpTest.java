package dev.hornbeam.api;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** HTTP with peers that misbehave, which takes plain sockets. All is on the loopback address. */
class HttpTest {
  private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();

  private static final Program PROGRAM =
      Program.builder()
          .allow(Permission.NETWORK, Permission.THREADS)
          .consultText(
              """
              hello(_) :- format("Content-type: text/plain~n~nhello").
              start(Port, Timeout) :-
                  http_server(hello, [port(Port), workers(1), max_workers(1), timeout(Timeout), silent(true)]).
              fetch(Port, Reply, Options) :- http_get([host('127.0.0.1'), port(Port)], Reply, Options).
              """)
          .build();

  private static int start(Session session, double timeout) {
    Query query = session.query("start(Port, Timeout)").bind("Timeout", timeout);
    return query.first().orElseThrow().get("Port", Integer.class);
  }

  private static Socket sending(int port, String text) throws IOException {
    Socket socket = new Socket(LOOPBACK, port);
    socket.setSoTimeout(20_000);
    socket.getOutputStream().write(text.getBytes(US_ASCII));
    return socket;
  }

  @ParameterizedTest
  @ValueSource(strings = {"GET / HT", "POST / HTTP/1.1\r\nContent-Length: 9\r\n\r\nhalf"})
  void aSlowClientHoldsNoWorkerAndIsDropped(String part) throws IOException {
    try (Session session = PROGRAM.newSession()) {
      int patient = start(session, 60);
      try (Socket slow = sending(patient, part)) {
        assertTrue(
            session.query("fetch(Port, hello, [timeout(20)])").bind("Port", patient).holds());
        assertEquals(0, slow.getInputStream().available());
      }
      try (Socket slow = sending(start(session, 0.05), part)) {
        assertEquals(-1, slow.getInputStream().read());
      }
    }
  }

  @RepeatedTest(10)
  void closingTheSessionFreesThePort() throws IOException {
    int port;
    try (Session session = PROGRAM.newSession()) {
      port = start(session, 60);
    }
    try (ServerSocket again = new ServerSocket(port, 1, LOOPBACK)) {
      assertTrue(again.isBound());
    }
  }

  /** Sends the start of a reply to the first client, and keeps the connection open. */
  private static CompletableFuture<Socket> stalling(ServerSocket listener) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            Socket client = listener.accept();
            String part = "HTTP/1.1 200 OK\r\nContent-Length: 9\r\n\r\nhalf";
            assertEquals('G', client.getInputStream().read());
            client.getOutputStream().write(part.getBytes(US_ASCII));
            return client;
          } catch (IOException failure) {
            throw new AssertionError(failure);
          }
        });
  }

  @Test
  void aBodyThatStallsTimesOut() throws IOException {
    try (ServerSocket listener = new ServerSocket(0, 1, LOOPBACK);
        Session session = PROGRAM.newSession()) {
      CompletableFuture<Socket> peer = stalling(listener);
      Query query =
          session.query("fetch(Port, _, [timeout(1)])").bind("Port", listener.getLocalPort());
      String error = assertThrows(PrologException.class, query::holds).term().toString();
      assertTrue(error.startsWith("error(timeout_error(read,"), error);
      peer.join().close();
    }
  }

  @Test
  void theTimeLimitEndsAWaitForAReply() throws IOException {
    try (ServerSocket silent = new ServerSocket(0, 1, LOOPBACK);
        Session session = PROGRAM.newSession()) {
      Query query =
          session
              .query("fetch(Port, _, [timeout(infinite)])")
              .bind("Port", silent.getLocalPort())
              .timeLimit(Duration.ofMillis(300));
      assertThrows(LimitExceededException.class, query::holds);
    }
  }
}
