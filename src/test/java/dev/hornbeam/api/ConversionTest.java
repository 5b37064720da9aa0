package dev.hornbeam.api;

import static dev.hornbeam.api.Embedded.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** The standard conversions, converters, and handles of values. */
class ConversionTest {
  private static final Program STANDARD = Program.builder().strict().standardConversions().build();

  record Box<T>(T value) {}

  record Row(Box<Integer> b, Box<List<Box<Short>>> c) {}

  record Order(String id, List<Object> lines) {}

  record Money(BigDecimal amount) {}

  public static class Customer {
    private String firstName = "";
    private boolean active;

    public String getFirstName() {
      return firstName;
    }

    public void setFirstName(String name) {
      firstName = name;
    }

    public boolean isActive() {
      return active;
    }

    public void setActive(boolean value) {
      active = value;
    }
  }

  private static Answer bound(Program program, Object value) {
    return program.newSession().query("X = Y").bind("Y", value).first().orElseThrow();
  }

  private static void assertConverts(String term, Object value, Class<?> type) {
    Answer answer = bound(STANDARD, value);
    assertEquals(term, answer.get("X").toString());
    assertEquals(value, answer.get("X", type));
  }

  @Test
  void eachStandardTypeGoesThereAndBack() {
    assertConverts("1999r100", new BigDecimal("19.99"), BigDecimal.class);
    assertConverts("date(2030,1,2)", LocalDate.of(2030, 1, 2), LocalDate.class);
    assertConverts("time(9,30,3r2)", LocalTime.parse("09:30:01.5"), LocalTime.class);
    assertConverts(
        "date_time(date(2030,1,2),time(3,4,0))",
        LocalDateTime.of(2030, 1, 2, 3, 4),
        LocalDateTime.class);
    assertConverts("-1r4", Instant.ofEpochMilli(-250), Instant.class);
    assertConverts("60", OffsetDateTime.parse("1970-01-01T00:01Z"), OffsetDateTime.class);
    assertConverts("90", Duration.ofSeconds(90), Duration.class);
    assertConverts("period(1,2,3)", Period.of(1, 2, 3), Period.class);
    assertConverts("year_month(2030,1)", YearMonth.of(2030, 1), YearMonth.class);
    assertConverts("month_day(2,29)", MonthDay.of(2, 29), MonthDay.class);
    assertConverts("2030", Year.of(2030), Year.class);
    assertConverts("'Europe/Oslo'", ZoneId.of("Europe/Oslo"), ZoneId.class);
    assertConverts("'00000000-0000-0001-0000-000000000002'", new UUID(1, 2), UUID.class);
    assertConverts("[a,b,c]", Set.of("c", "a", "b"), Set.class);
    assertConverts("a", Optional.of("a"), Optional.class);
    assertConverts("@(null)", Optional.empty(), Optional.class);
    assertConverts("[@(null),null]", Arrays.asList(null, "null"), List.class);
    assertConverts("map{a:[1],b:map{}}", Map.of("b", Map.of(), "a", List.of(1L)), Map.class);
    assertEquals("[1,2]", bound(STANDARD, new int[] {1, 2}).get("X").toString());
    assertNull(bound(STANDARD, null).get("X", String.class));
  }

  @Test
  void aBeanIsADict() {
    Customer ann = new Customer();
    ann.setFirstName("ann");
    Answer answer = bound(STANDARD, ann);
    assertEquals("customer{active:false,first_name:ann}", answer.get("X").toString());
    assertEquals("ann", answer.get("X", Customer.class).getFirstName());
  }

  @Test
  void momentsCompareWhateverTheirZones() {
    Query before = STANDARD.newSession().query("A < B");
    assertTrue(
        before
            .bind("A", OffsetDateTime.parse("2030-01-01T10:00+09:00"))
            .bind("B", Instant.parse("2030-01-01T02:00:00Z"))
            .holds());
  }

  @Test
  void whatIsInexactDoesNotFit() {
    Answer answer = STANDARD.newSession().query("X = 1r3, D = date(2030, 2, 30)").first().get();
    assertThrows(ConversionException.class, () -> answer.get("X", BigDecimal.class));
    assertThrows(ConversionException.class, () -> answer.get("D", LocalDate.class));
    assertThrows(ConversionException.class, () -> bound(STANDARD, new BigDecimal("1e999999999")));
  }

  @Test
  void aValueWithoutAConversionNamesItsTypeAndPlace() {
    Order order = new Order("a", List.of(1, Map.of("lock", new Object())));
    String message =
        assertThrows(ConversionException.class, () -> bound(STANDARD, order)).getMessage();
    assertContains("cannot bind Y: a java.lang.Object has no conversion", message);
    assertContains(" at .lines[1].lock", message);
  }

  @Test
  void aValueThatContainsItselfIsRefused() {
    List<Object> loop = new ArrayList<>();
    loop.add(Optional.of(loop));
    assertContains("nest", assertThrows(ConversionException.class, () -> bound(STANDARD, loop)));
  }

  @Test
  void aStrictProgramTakesAHandleOnlyIfAsked() {
    Object lock = new Object();
    assertEquals(lock, bound(STANDARD, Value.handle(lock)).get("X", Object.class));
    assertThrows(ConversionException.class, () -> bound(STANDARD, Value.compound("f", lock)));
    assertEquals("f([a])", bound(STANDARD, Value.compound("f", Set.of("a"))).get("X").toString());
  }

  @Test
  void aConverterAppliesWhereverItsTypeOccurs() {
    Program cents =
        Program.builder()
            .standardConversions()
            .converter(
                Money.class,
                money -> money.amount().movePointRight(2),
                value -> new Money(value.as(BigDecimal.class).movePointLeft(2)))
            .build();
    Money price = new Money(new BigDecimal("2.50"));
    assertEquals("box([250])", bound(cents, new Box<>(List.of(price))).get("X").toString());
    assertEquals(price, bound(cents, 250).get("X", Money.class));
    assertThrows(ConversionException.class, () -> bound(cents, "a").get("X", Money.class));
  }

  @Test
  void theComponentsOfAGenericRecordHaveTheTypesAskedFor() {
    Row row = STANDARD.newSession().query("B = box(1), C = box([box(2)])").list(Row.class).get(0);
    assertEquals(new Row(new Box<>(1), new Box<>(List.of(new Box<>((short) 2)))), row);
  }

  @Test
  void handlesOfValueTypesUnifyAndCompareByValue() {
    Session session = Embedded.EMPTY.newSession();
    for (int i = 0; i < 20; i++) {
      session.query("assertz(blocked(U))").bind("U", new UUID(1, i)).holds();
    }
    assertTrue(session.query("blocked(U)").bind("U", new UUID(1, 7)).holds());
    Query same = session.query("A = B");
    assertTrue(same.bind("A", new BigDecimal("1.0")).bind("B", new BigDecimal("1.00")).holds());
    assertFalse(same.bind("A", new StringBuilder()).bind("B", new StringBuilder()).holds());
    List<LocalDate> days = LocalDate.of(2030, 1, 1).datesUntil(LocalDate.of(2030, 2, 1)).toList();
    assertTrue(session.query("reverse(L, R), msort(R, L)").bind("L", days).holds());
  }

  static final class Counter {
    private final String termsAndConditions = "none";
    private int count;

    public int getCount() {
      return count;
    }

    public int getAndIncrement() {
      return count++;
    }

    public int getNextTicket() {
      return ++count;
    }

    public String getTermsAndConditions() {
      return termsAndConditions;
    }
  }

  @Test
  void convertingABeanDoesNotChangeIt() {
    Counter counter = new Counter();
    Query query = STANDARD.newSession().query("dict_pairs(C, _, X)").bind("C", counter);
    assertEquals("[count-0,terms_and_conditions-none]", Embedded.x(query).toString());
    assertEquals(0, counter.getCount());
  }
}
