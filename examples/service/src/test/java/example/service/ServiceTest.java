package example.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class ServiceTest {
  private static final HttpClient CLIENT = HttpClient.newHttpClient();

  private Path file;
  private Policy policy;
  private HttpServer server;

  @BeforeEach
  void start(@TempDir Path folder) throws Exception {
    file = Files.copy(Path.of("policy.pl"), folder.resolve("policy.pl"));
    policy = new Policy(file, Database.sample(UUID.randomUUID().toString()));
    server = Service.start(policy, 0);
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private JsonNode post(String path, String json, int status) throws Exception {
    InetSocketAddress at = server.getAddress();
    URI uri = new URI("http", null, at.getAddress().getHostAddress(), at.getPort(), path, null, null);
    HttpResponse<String> reply =
        CLIENT.send(
            HttpRequest.newBuilder(uri).POST(HttpRequest.BodyPublishers.ofString(json)).build(),
            HttpResponse.BodyHandlers.ofString());
    assertEquals(status, reply.statusCode(), reply.body());
    return Policy.JSON.readTree(reply.body());
  }

  private static String request(String user, String action, String document) {
    return "{\"user\": \"%s\", \"action\": \"%s\", \"document\": \"%s\"}"
        .formatted(user, action, document);
  }

  private boolean allows(String request) throws Exception {
    return post("/decide", request, 200).get("allowed").asBoolean();
  }

  @TestFactory
  Stream<DynamicTest> thePolicysOwnTests() throws Exception {
    return policy.builder().consult(Path.of("policy.plt")).build().tests().stream()
        .map(test -> dynamicTest(test.name(), () -> assumeTrue(test.run())));
  }

  @Test
  void aDecisionNamesItsRule() throws Exception {
    JsonNode reply = post("/decide", request("ann", "edit", "memo"), 200);
    assertTrue(reply.get("allowed").asBoolean());
    assertEquals(List.of("Owners may read and edit their documents"), reply.findValuesAsText("label"));
  }

  @Test
  void aRefusalNamesEachRuleAndWhatItLacked() throws Exception {
    JsonNode reply = post("/decide", request("bob", "read", "memo"), 200);
    assertFalse(reply.get("allowed").asBoolean());
    assertEquals(2, reply.findValuesAsText("label").size());
    assertTrue(
        reply.findValuesAsText("goal").containsAll(List.of("owner(memo,bob)", "role(bob,auditor)")));
  }

  @Test
  void aRefusalDoesNotTellOfAnInvestigation() throws Exception {
    JsonNode reply = post("/decide", request("eve", "read", "diary"), 200);
    assertTrue(reply.findValuesAsText("reason").contains("hidden"));
    assertFalse(reply.toString().matches(".*(suspended|investigation).*"));
  }

  @Test
  void amountsAreExact() throws Exception {
    String approval = request("bob", "approve", "memo").replace("}", ", \"amount\": %s}");
    assertTrue(allows(approval.formatted("999.99")));
    assertFalse(allows(approval.formatted("999.990000000000000001")));
    assertFalse(allows(approval.formatted("\"e\"")));
  }

  @Test
  void textStaysDataInPrologAndInSql() throws Exception {
    assertFalse(allows(request("x' or ''='", "read", "memo")));
    assertFalse(allows(request("User", "read", "memo")));
  }

  @Test
  void aGrantCountsAtOnceAndSurvivesAReload() throws Exception {
    assertFalse(allows(request("di", "read", "memo")));
    post("/grant", "{\"user\": \"di\", \"role\": \"auditor\"}", 200);
    assertTrue(allows(request("di", "read", "memo")));
    post("/reload", "", 200);
    assertTrue(allows(request("di", "read", "memo")));
  }

  @Test
  void aFailedReloadLeavesTheOldPolicyServing() throws Exception {
    String text = Files.readString(file);
    Files.writeString(file, text.replace("\\+ suspended", "\\+ suspnded"));
    assertTrue(post("/reload", "", 422).get("error").asText().matches(".*policy.pl:\\d+.*suspnded/1.*"));
    assertTrue(allows(request("cy", "read", "memo")));
    Files.writeString(file, text.replace("auditor", "inspector"));
    post("/reload", "", 200);
    assertFalse(allows(request("cy", "read", "memo")));
  }

  @Test
  void anEndlessRuleMeetsALimit() throws Exception {
    Files.writeString(file, ":- dynamic role/2, suspended/1. allow(_) :- repeat, fail.");
    post("/reload", "", 200);
    assertTrue(post("/decide", "{}", 503).get("error").asText().contains("limit exceeded"));
  }

  @Test
  void aFaultyRequestAllowsNothing() throws Exception {
    post("/decide", "{", 400);
    post("/grant", "{}", 400);
    post("/decide", request("bob", "approve", "memo"), 422);
    assertFalse(allows("{\"user\": null, \"action\": \"approve\", \"document\": \"memo\"}"));
  }
}
