import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

/** Loads the example's server in Hornbeam and in SWI-Prolog, from a few connections that stay open. */
final class Load {
  private static final int CLIENTS = 4;
  private static final double MEGABYTE = 1 << 20;
  private static final double MOST_GROWTH = 1.25;
  private static final String[] APPLICATIONS = {
    "{\"income\": 52000, \"overdue_days\": 0, \"guarantor\": false}",
    "{\"income\": 18000, \"overdue_days\": 95, \"guarantor\": true}"
  };

  private Load() {}

  /** Takes the top folder, and the number of requests for Hornbeam. SWI-Prolog gets a fifth. */
  public static void main(String[] arguments) throws IOException {
    String top = arguments[0];
    String program = top + "/bench/http/serve.pl";
    int count = Integer.parseInt(arguments[1]);

    Process server = start(top + "/bin/hornbeam", "-q", "-g", "run", "-t", "halt", program);
    int port = portOf(server);
    rate(port, count / 2);
    double before = heap(port);
    double ours = rate(port, count);
    double after = heap(port);
    server.getOutputStream().close();

    String peer = "library=" + top + "/bench/http/peer";
    server = start("swipl", "-O", "-q", "-p", peer, "-g", "run", "-t", "halt", program);
    port = portOf(server);
    rate(port, count / 50);
    double theirs = rate(port, count / 5);
    server.getOutputStream().close();

    System.out.printf(
        "Requests a second: hornbeam %.0f, swipl %.0f, ratio %.2f%n", ours, theirs, ours / theirs);
    System.out.printf("Heap: %.1f MB, and %.1f MB after %d requests%n", before, after, count);
    System.exit(ours >= theirs && after <= MOST_GROWTH * before ? 0 : 1);
  }

  private static Process start(String... command) throws IOException {
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
  }

  private static int portOf(Process server) throws IOException {
    return Integer.parseInt(server.inputReader().readLine());
  }

  private static double heap(int port) {
    return Double.parseDouble(ask(port, 1, "GET /heap", "")) / MEGABYTE;
  }

  private static double rate(int port, int count) {
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    long start = System.nanoTime();
    List<CompletableFuture<String>> clients =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> ask(port, count / CLIENTS, "POST /decisions", APPLICATIONS), threads))
            .limit(CLIENTS)
            .toList();
    threads.shutdown();
    clients.forEach(CompletableFuture::join);
    return count * 1e9 / (System.nanoTime() - start);
  }

  /** Makes some requests on one connection, and returns the last reply, which must be ASCII. */
  private static String ask(int port, int count, String target, String... bodies) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      socket.setTcpNoDelay(true);
      BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
      String reply = "";
      for (int i = 0; i < count; i++) {
        String body = bodies[i % bodies.length];
        String request =
            target
                + " HTTP/1.1\r\nHost: localhost\r\nConnection: keep-alive\r\n"
                + "Content-Type: application/json\r\nContent-Length: "
                + body.length()
                + "\r\n\r\n"
                + body;
        socket.getOutputStream().write(request.getBytes(UTF_8));
        reply = readReply(in);
      }
      return reply;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static String readReply(BufferedReader in) throws IOException {
    String status = in.readLine();
    if (status == null || !status.startsWith("HTTP/1.1 200")) {
      throw new IOException("The server replied " + status);
    }
    char[] body = {};
    for (String line = in.readLine(); !line.isEmpty(); line = in.readLine()) {
      String[] field = line.split(":", 2);
      if (field[0].equalsIgnoreCase("Content-Length")) {
        body = new char[Integer.parseInt(field[1].strip())];
      }
    }
    for (int at = 0, more; at < body.length; at += more) {
      more = in.read(body, at, body.length - at);
      if (more < 0) {
        throw new IOException("The reply is cut short");
      }
    }
    return new String(body);
  }
}
