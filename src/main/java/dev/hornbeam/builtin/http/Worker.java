package dev.hornbeam.builtin.http;

import dev.hornbeam.builtin.http.Messages.Header;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.session.SessionState;
import dev.hornbeam.io.Encoding;
import dev.hornbeam.io.Input;
import dev.hornbeam.io.Streams;
import dev.hornbeam.io.Waiting;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import java.io.ByteArrayInputStream;
import java.net.HttpURLConnection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part that a Prolog thread plays in a {@link Server}. However the thread ends, its client gets
 * a reply, and the last worker to end closes the server.
 */
public final class Worker implements SessionState {
  private @Nullable Server server;
  private @Nullable Job job;

  /** Public so that {@code Session.state} can make the instance. */
  public Worker() {}

  static Worker of(Machine machine) {
    return Session.of(machine).state(Worker.class);
  }

  boolean serves(Server other) {
    return server == other;
  }

  /** From now on the server stays open for as long as this thread runs. */
  void join(Server source) {
    if (server == null) {
      server = source;
      source.workers.incrementAndGet();
    }
  }

  /**
   * Waits for a request, and makes its reply the current output. Returns null if the server is
   * stopping.
   */
  @Nullable Job accept(Machine machine, Server source) {
    join(source);
    try {
      while (!source.isStopping()) {
        Exchange exchange = source.next();
        if (exchange != null) {
          job = new Job(exchange, Session.of(machine).state(Streams.class));
          return job;
        }
        machine.poll();
      }
      return null;
    } catch (InterruptedException cause) {
      throw Waiting.interrupted(machine);
    }
  }

  /** The request that is being handled. */
  Job job() {
    if (job == null) {
      throw Errors.existence("http_request", Atom.of("current"));
    }
    return job;
  }

  void finish(Reply reply) {
    Job done = job();
    job = null;
    done.exchange.reply.complete(reply);
    done.streams.close(done.input);
    done.output.discard();
    done.streams.close(done.output.stream);
  }

  @Override
  public void close() {
    if (job != null) {
      finish(Reply.refusal(HttpURLConnection.HTTP_INTERNAL_ERROR, "The handler was stopped"));
    }
    if (server != null && server.workers.decrementAndGet() == 0) {
      server.close();
    }
    server = null;
  }

  /** A request with its streams. */
  static final class Job {
    final Exchange exchange;
    final Input input;
    final HandlerOutput output = new HandlerOutput();

    /** Headers that the reply has, whether the handler or an error makes it. */
    final List<Header> headers = new ArrayList<>();

    private final Streams streams;

    private Job(Exchange exchange, Streams streams) {
      this.exchange = exchange;
      this.streams = streams;
      input = streams.add(Input.of(new ByteArrayInputStream(exchange.body)));
      input.setEncoding(Encoding.OCTET);
      streams.setCurrentOutput(streams.add(output.stream));
    }
  }
}
