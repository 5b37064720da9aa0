package dev.hornbeam.builtin.http;

import dev.hornbeam.engine.session.SharedState;
import java.util.ArrayList;
import java.util.List;

/** The servers that a session and its threads have started, which close with it. */
public final class Servers implements SharedState {
  private final List<Server> started = new ArrayList<>();

  /** Public so that {@code Session.state} can make the instance. */
  public Servers() {}

  synchronized void add(Server server) {
    started.removeIf(Server::isClosed);
    started.add(server);
  }

  @Override
  public synchronized void close() {
    started.forEach(Server::close);
  }
}
