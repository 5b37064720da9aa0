package example.service;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hornbeam.api.Answer;
import dev.hornbeam.api.Explanation;
import dev.hornbeam.api.Program;
import dev.hornbeam.api.Query;
import dev.hornbeam.api.Session;
import java.lang.System.Logger;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;

/** Decides requests by the rules in a file. Any number of threads may share one instance. */
final class Policy {
  static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS);

  private static final Logger LOG = System.getLogger("policy");

  record Decision(boolean allowed, Map<String, Object> why) {}

  private final Path file;
  private final Database database;

  /** A request finishes with the program that it began with. */
  private volatile Program program;

  Policy(Path file, Database database) throws SQLException {
    this.file = file;
    this.database = database;
    reload();
  }

  Program.Builder builder() throws SQLException {
    return Program.builder()
        .strict()
        .standardConversions()
        .converter(
            JsonNode.class,
            node -> JSON.convertValue(node, Object.class),
            value -> JSON.valueToTree(value.as(Object.class)))
        .consult(file)
        .facts(database.roles())
        .relation("owner", 2, database::owners)
        .hide("suspended", 1)
        .loadTimeLimit(Duration.ofSeconds(30))
        .timeLimit(Duration.ofSeconds(10))
        .inferenceLimit(200_000)
        .memoryLimit(32 << 20)
        .logger(LOG)
        .listener(report -> LOG.log(Logger.Level.DEBUG, report));
  }

  /** If the build throws, the old program goes on serving. */
  synchronized void reload() throws SQLException {
    program = builder().build();
  }

  /** Stores a role, and derives the next program without loading the others again. */
  synchronized void grant(Database.Role role) throws SQLException {
    database.add(role);
    program = program.change().add(role).build();
  }

  Decision decide(JsonNode request) {
    try (Session session = program.newSession()) {
      Query allow = session.query("allow(Request)").bind("Request", request);
      Optional<Answer> answer = allow.explained().first();
      Optional<Explanation> why = answer.<Explanation>map(Answer::proof).or(allow::whyNot);
      return new Decision(answer.isPresent(), why.map(Explanation::toMap).orElse(Map.of()));
    }
  }
}
