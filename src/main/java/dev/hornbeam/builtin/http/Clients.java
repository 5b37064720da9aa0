package dev.hornbeam.builtin.http;

import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.http.HttpClient;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A session's HTTP clients, which keep its connections open: one for each proxy that it names. */
public final class Clients {
  private final Map<@Nullable InetSocketAddress, HttpClient> clients = new HashMap<>();

  /** Public so that {@code Session.state} can make the instance. */
  public Clients() {}

  /** The client for a proxy. With null, the JVM's own proxy settings apply. */
  HttpClient through(@Nullable InetSocketAddress proxy) {
    return clients.computeIfAbsent(proxy, Clients::newClient);
  }

  private static HttpClient newClient(@Nullable InetSocketAddress proxy) {
    HttpClient.Builder builder = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1);
    return (proxy == null ? builder : builder.proxy(ProxySelector.of(proxy))).build();
  }
}
