package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static dev.hornbeam.api.Embedded.x;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValueTest {
  enum Colour {
    RED,
    DARK_BLUE
  }

  sealed interface Shape {}

  record Circle(double radius) implements Shape {}

  record NoShape() implements Shape {}

  record HTTPOrder(String id, List<Integer> counts, Colour colour, Shape shape, boolean paid) {}

  record Row(Optional<String> firstName, Value rest) {}

  private final Session session = Embedded.EMPTY.newSession();

  private Value value(String term) {
    return x(session.query("X = (" + term + ")"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x), halt, foo(y", "X", "1", "'", "", "a.\nb", "\0", "日本😀"})
  void aBoundStringStaysAnAtom(String text) {
    assertEquals(new Value.Atom(text), x(session.query("atom(X)").bind("X", text)));
  }

  @Test
  void recordsListsAndEnumsGoBothWays() {
    HTTPOrder order = new HTTPOrder("A 1", List.of(1, 2), Colour.DARK_BLUE, new Circle(0.5), true);
    Value value = x(session.query("X = Y").bind("Y", order));
    assertEquals("http_order('A 1',[1,2],dark_blue,circle(0.5),true)", value.toString());
    assertEquals(order, value.as(HTTPOrder.class));
    assertEquals(
        List.of(new NoShape(), new Circle(2)), value("[no_shape, circle(2)]").asList(Shape.class));
    assertEquals(Colour.RED, value("'RED'").as(Colour.class));
  }

  @Test
  void anyOtherObjectIsAHandleToItself() {
    Object object = new HashSet<String>();
    assertSame(
        object,
        x(session.query("X = Y, X == Z, atomic(X)").bind("Y", object).bind("Z", object))
            .as(Set.class));
    assertFalse(session.query("Y = Z").bind("Y", object).bind("Z", new HashSet<String>()).holds());
  }

  @ParameterizedTest
  @CsvSource({
    "2147483648, int",
    "9223372036854775808, long",
    "1.0, long",
    "9007199254740993, double",
    "0.1, float",
    "300, byte",
    "1, java.lang.String",
    "yes, boolean",
    "_, java.lang.String",
    "[a|_], java.util.List",
    "ab, char"
  })
  void nothingIsTruncated(String term, Class<?> type) {
    Answer answer = session.query("X = " + term).first().orElseThrow();
    String message =
        assertThrows(ConversionException.class, () -> answer.get("X", type)).getMessage();
    assertTrue(
        message.startsWith("X is ") && message.endsWith("does not fit " + type.getName()), message);
  }

  @Test
  void numbersWidenWhereThatIsExact() {
    assertEquals(3.0, value("3").as(Double.class));
    assertEquals(3, value("3").as(int.class));
    assertEquals(
        BigInteger.TEN.pow(30),
        x(session.query("X is Y * 10").bind("Y", BigInteger.TEN.pow(29))).as(BigInteger.class));
    assertEquals(
        List.of(1L, 2.5, "a", "b", true, List.of()),
        value("[1, 2.5, a, \"b\", true, []]").as(Object.class));
  }

  @Test
  void aMisfitNamesThePartAtFault() {
    assertContains(
        "expected integer, found two",
        assertThrows(
            ConversionException.class,
            () -> value("http_order(a, [1, two], red, no_shape, true)").as(HTTPOrder.class)));
  }

  @Test
  void aWrongNameListsTheRightOnes() {
    Query query = session.query("X = Y");
    assertContains(
        "no variable Z; it has X, Y",
        assertThrows(IllegalArgumentException.class, () -> query.bind("Z", 1)));
    assertContains(
        "no variable x",
        assertThrows(IllegalArgumentException.class, () -> query.first().orElseThrow().get("x")));
    assertContains(
        "radius of Circle",
        assertThrows(IllegalArgumentException.class, () -> query.list(Circle.class)));
  }

  @Test
  void nullAndEndlessListsAreRefused() {
    List<Object> endless = new ArrayList<>();
    endless.add(endless);
    assertContains(
        "cannot bind X: null",
        assertThrows(ConversionException.class, () -> session.query("X").bind("X", null)));
    assertContains(
        "1000 deep",
        assertThrows(ConversionException.class, () -> session.query("X").bind("X", endless)));
  }

  @Test
  void componentsFindTheirVariables() {
    assertEquals(
        List.of(
            new Row(Optional.of("ann"), Value.compound("f", 1)),
            new Row(Optional.empty(), Value.of(List.of()))),
        session.query("member(First_Name-Rest, [ann-f(1), _-[]])").list(Row.class));
  }

  @Test
  void aValuePrintsWithTheOperatorsOfItsSession() {
    session.query("op(700, xfx, likes)").holds();
    Value.Compound term = (Value.Compound) value("'Ann' likes [\"tea\", 1.0e10]");
    assertEquals("'Ann'likes[\"tea\",10000000000.0]", term.toString());
    assertEquals("likes", term.name());
    assertEquals(
        List.of(new Value.Text("tea"), new Value.Real(1e10)),
        ((Value.Sequence) term.arguments().get(1)).items());
  }

  @Test
  void aValueOutlivesBacktrackingAndChanges() {
    List<Answer> answers = session.query("X = f(Y), member(Y, [1, 2])").list();
    assertEquals("[X = f(1), Y = 1, X = f(2), Y = 2]", answers.toString());
    Value open = value("f(A, A, _)");
    assertEquals(
        "f(1,z,2)",
        x(session.query("X = f(1, B, 2), B == 1, setarg(2, X, z)").bind("X", open)).toString());
    List<Value> arguments = ((Value.Compound) open).arguments();
    assertInstanceOf(Value.Variable.class, arguments.get(0));
    assertEquals(arguments.get(0), arguments.get(1));
    assertNotEquals(arguments.get(0), arguments.get(2));
  }

  @Test
  void deepAndCyclicValuesAreSafe() {
    Query deep = session.query("numlist(1, 100000, L), foldl([_, A, s(A)]>>true, L, z, X)");
    assertEquals(x(deep), x(deep));
    assertEquals(300_001, x(deep).toString().length());
    assertEquals(
        x(session.query("X = f(X)")).hashCode(), x(session.query("X = f(f(X))")).hashCode());
    assertThrows(ConversionException.class, () -> x(session.query("X = [X]")).as(List.class));
  }
}
