package dev.hornbeam.api;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** What the tests of the API share. */
final class Embedded {
  static final Program EMPTY = Program.builder().build();

  private Embedded() {}

  static Program program(String text) {
    return Program.builder().consultText(text).build();
  }

  /** The text of {@code X} in each answer. */
  static String solutions(Session session, String goal) {
    return session.query(goal).list().stream().map(answer -> answer.get("X")).toList().toString();
  }

  static Value x(Query query) {
    return query.first().orElseThrow().get("X");
  }

  static void assertContains(String part, Object whole) {
    assertTrue(String.valueOf(whole).contains(part), () -> "no '" + part + "' in: " + whole);
  }

  static byte[] serialised(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  static Object deserialised(byte[] bytes) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }
}
