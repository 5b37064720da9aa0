package example.service;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.hornbeam.api.HornbeamException;
import dev.hornbeam.api.LimitExceededException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;

/** The policy over HTTP. It listens on the loopback address only, and authenticates nobody. */
public final class Service {
  private static final int MAX_REQUEST_BYTES = 64 << 10;

  private record Reply(int status, Object body) {
    static Reply error(int status, String message) {
      return new Reply(status, Map.of("allowed", false, "error", message));
    }
  }

  private final Policy policy;

  private Service(Policy policy) {
    this.policy = policy;
  }

  static HttpServer start(Policy policy, int port) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext("/", new Service(policy)::handle);
    server.setExecutor(new ForkJoinPool(8));
    server.start();
    return server;
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply = replyTo(exchange);
      byte[] body = Policy.JSON.writeValueAsBytes(reply.body());
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(reply.status(), body.length);
      exchange.getResponseBody().write(body);
    }
  }

  /** Whatever goes wrong, the reply allows nothing. */
  private Reply replyTo(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(MAX_REQUEST_BYTES + 1);
    if (body.length > MAX_REQUEST_BYTES) {
      return Reply.error(413, "a request may have at most " + MAX_REQUEST_BYTES + " bytes");
    }
    try {
      JsonNode json = Policy.JSON.readTree(body);
      switch (exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath()) {
        case "POST /decide" -> {
          return new Reply(200, policy.decide(json));
        }
        case "POST /grant" ->
            policy.grant(
                new Database.Role(json.required("user").asText(), json.required("role").asText()));
        case "POST /reload" -> policy.reload();
        default -> {
          return Reply.error(404, "POST to /decide, /grant or /reload");
        }
      }
      return new Reply(200, Map.of());
    } catch (JacksonException | IllegalArgumentException unreadable) {
      return Reply.error(400, unreadable.getMessage());
    } catch (LimitExceededException | SQLException unavailable) {
      return Reply.error(503, unavailable.getMessage());
    } catch (HornbeamException faulty) {
      return Reply.error(422, faulty.getMessage());
    }
  }

  /** Serves policy.pl on port 8080. */
  public static void main(String[] arguments) throws IOException, SQLException {
    HttpServer server = start(new Policy(Path.of("policy.pl"), Database.sample("main")), 8080);
    System.out.println("Listening on port " + server.getAddress().getPort());
  }
}
