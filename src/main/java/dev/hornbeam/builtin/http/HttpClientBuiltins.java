package dev.hornbeam.builtin.http;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.http.Messages.Header;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Encoding;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Streams;
import dev.hornbeam.io.Waiting;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What `library(http/http_open)` is made of. */
@Needs(Access.NETWORK)
public final class HttpClientBuiltins {
  private static final Functor MESSAGE = Functor.of("message", 3);

  /** What people and servers leave unescaped in a URL, and the JDK refuses. */
  private static final Pattern UNESCAPED = Pattern.compile("[ \"<>^`{|}]|%(?!\\p{XDigit}{2})");

  private HttpClientBuiltins() {}

  /**
   * Sends `message(Method, Headers, Parts)`, by way of `Proxy` if that is `Host:Port`. `Reply` is
   * `reply(Status, Headers, Stream)`. No redirection is followed.
   */
  @Deterministic("$http_request(+Url, +Message, +Proxy, +Timeout, -Reply)")
  public static boolean request(
      Machine machine, Term url, Term message, Term proxy, Term timeout, Term reply) {
    if (!message.is(MESSAGE)) {
      throw Errors.expected("http_message", message);
    }
    HttpRequest request = requestFor(url, (Compound) message);
    long timeoutNanos = Network.nanos(timeout);
    Session session = Session.of(machine);
    var pending =
        session
            .state(Clients.class)
            .through(address(proxy))
            .sendAsync(request, HttpResponse.BodyHandlers.ofPublisher());
    var response = await(machine, pending, url, timeoutNanos);
    Download body = new Download(session, url, timeoutNanos);
    response.body().subscribe(body);
    Input input = session.state(Streams.class).add(Input.of(body));
    input.setEncoding(Encoding.OCTET);
    Term headers = Messages.pairs(response.headers().map());
    return machine.unify(
        reply, Compound.of("reply", Int.of(response.statusCode()), headers, input));
  }

  private static HttpRequest requestFor(Term url, Compound message) {
    byte[] body = Messages.body(message.arg(2));
    try {
      HttpRequest.Builder builder = HttpRequest.newBuilder(uri(Require.text(url).text()));
      for (Header header : Messages.headers(message.arg(1))) {
        builder.header(header.name(), header.value());
      }
      String method = Require.text(message.arg(0)).text();
      return builder.method(method, HttpRequest.BodyPublishers.ofByteArray(body)).build();
    } catch (IllegalArgumentException fault) {
      throw Errors.domain("http_request", url).because(String.valueOf(fault.getMessage()));
    }
  }

  private static URI uri(String url) {
    return URI.create(
        UNESCAPED.matcher(url).replaceAll(mark -> "%%%02X".formatted(mark.group().codePointAt(0))));
  }

  private static @Nullable InetSocketAddress address(Term proxy) {
    if (proxy instanceof Compound pair && pair.is(Functor.COLON)) {
      return new InetSocketAddress(Require.text(pair.arg(0)).text(), Network.port(pair.arg(1)));
    }
    return null;
  }

  /** However the wait ends early, the request is cancelled. */
  private static <T> T await(Machine machine, Future<T> pending, Term url, long timeoutNanos) {
    long start = System.nanoTime();
    try {
      while (true) {
        try {
          return pending.get(Waiting.SLICE_NANOS, TimeUnit.NANOSECONDS);
        } catch (TimeoutException notYet) {
          machine.poll();
        }
        if (System.nanoTime() - start > timeoutNanos) {
          throw Network.timeout(url);
        }
      }
    } catch (ExecutionException failure) {
      throw Network.error(
          Objects.requireNonNullElse(failure.getCause(), failure), Require.text(url).text());
    } catch (InterruptedException cause) {
      throw Waiting.interrupted(machine);
    } finally {
      if (!pending.isDone()) {
        pending.cancel(true);
      }
    }
  }
}
