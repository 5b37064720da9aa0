package dev.hornbeam.builtin.http;

import com.sun.net.httpserver.HttpExchange;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.http.Messages.Header;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** What `library(http/thread_httpd)` is made of. */
@Needs(Access.NETWORK)
public final class HttpServerBuiltins {
  private static final long MAX_BODY = 1 << 30;

  private HttpServerBuiltins() {}

  /** Starts to listen. `Port` is 0 for any free one, and `Bound` is the one that is used. */
  @Deterministic("$http_listen(+Host, +Port, +Timeout, +MaxBody, -Server, -Bound)")
  public static boolean listen(
      Machine machine, Term host, Term port, Term timeout, Term maxBody, Term server, Term bound) {
    String name = Require.text(host).text();
    int number = Network.port(port);
    long bytes = Require.natural(maxBody);
    if (bytes > MAX_BODY) {
      throw Errors.domain("max_body", maxBody).because("the most is 1 GB");
    }
    Require.variable(server);
    Require.variable(bound);
    try {
      InetSocketAddress address = new InetSocketAddress(InetAddress.getByName(name), number);
      Server started = new Server(address, Network.nanos(timeout), bytes);
      Session.of(machine).state(Servers.class).add(started);
      return machine.unify(server, started) && machine.unify(bound, Int.of(started.port()));
    } catch (IOException failure) {
      throw Network.error(failure, name + ":" + number);
    }
  }

  /** Stops a server. If one of its own handlers asks, that may finish its reply first. */
  @Deterministic("$http_stop(+Server)")
  public static boolean stop(Machine machine, Term server) {
    if (Worker.of(machine).serves(server(server))) {
      server(server).dismissWorkers();
    } else {
      server(server).close();
    }
    return true;
  }

  /** Counts this thread among the workers of `Server`. */
  @Deterministic("$http_join(+Server)")
  public static boolean join(Machine machine, Term server) {
    Worker.of(machine).join(server(server));
    return true;
  }

  /** `Server` has `Count` workers, and `Idle` tells whether one of them waits for a request. */
  @Deterministic("$http_workers(+Server, -Count, -Idle)")
  public static boolean workers(Machine machine, Term server, Term count, Term idle) {
    return machine.unify(count, Int.of(server(server).workers.get()))
        && machine.unify(idle, Atom.of(server(server).hasIdleWorker()));
  }

  /**
   * Waits for `request(Method, Uri, Path, Query, Protocol, Peer, Headers, Input)`, and fails when
   * the server stops. The current output then takes the reply.
   */
  @Deterministic("$http_accept(+Server, -Request)")
  public static boolean accept(Machine machine, Term server, Term request) {
    Worker.Job job = Worker.of(machine).accept(machine, server(server));
    if (job == null) {
      return false;
    }
    HttpExchange exchange = job.exchange.request;
    URI uri = exchange.getRequestURI();
    return machine.unify(
        request,
        Compound.of(
            "request",
            Atom.of(exchange.getRequestMethod().toLowerCase(Locale.ROOT)),
            Atom.of(uri.toString()),
            Atom.of(uri.getPath()),
            Atom.of(Objects.requireNonNullElse(uri.getRawQuery(), "")),
            Atom.of(exchange.getProtocol()),
            peer(exchange.getRemoteAddress().getAddress().getAddress()),
            Messages.pairs(exchange.getRequestHeaders()),
            job.input));
  }

  /** As {@code ip(127, 0, 0, 1)}, or with the eight groups of an IPv6 address. */
  private static Term peer(byte[] address) {
    int width = address.length == Integer.BYTES ? 1 : 2;
    Term[] groups = new Term[address.length / width];
    for (int i = 0; i < groups.length; i++) {
      int high = width == 1 ? 0 : Byte.toUnsignedInt(address[i * width]);
      groups[i] = Int.of(high << Byte.SIZE | Byte.toUnsignedInt(address[i * width + width - 1]));
    }
    return Compound.of("ip", groups);
  }

  /** Adds a list of `Name-Value` to whatever reply the current request gets. */
  @Deterministic("$http_add_headers(+Headers)")
  public static boolean addHeaders(Machine machine, Term headers) {
    Worker.of(machine).job().headers.addAll(Messages.headers(headers));
    return true;
  }

  /** Sends what the handler has written. */
  @Deterministic("$http_send_output")
  public static boolean sendOutput(Machine machine) {
    Worker worker = Worker.of(machine);
    Worker.Job job = worker.job();
    job.output.stream.flush();
    worker.finish(job.output.reply(job.headers));
    return true;
  }

  /** Sends a reply in place of what the handler has written. */
  @Deterministic("$http_send_reply(+Status, +Headers, +Parts)")
  public static boolean sendReply(Machine machine, Term status, Term headers, Term parts) {
    Worker worker = Worker.of(machine);
    List<Header> all = new ArrayList<>(worker.job().headers);
    all.addAll(Messages.headers(headers));
    int code = HandlerOutput.status(String.valueOf(Require.integer(status)));
    worker.finish(new Reply(code, all, Messages.body(parts)));
    return true;
  }

  private static Server server(Term term) {
    if (term instanceof Server server) {
      return server;
    }
    throw Errors.expected("http_server", term);
  }
}
