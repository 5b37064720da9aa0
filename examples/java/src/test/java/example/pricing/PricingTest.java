package example.pricing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.hornbeam.api.PrologException;
import example.pricing.Pricing.Customer;
import example.pricing.Pricing.Line;
import example.pricing.Pricing.Order;
import example.pricing.Pricing.Quote;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PricingTest {
  private final Pricing pricing = new Pricing(Map.of("tea", 100));

  @Test
  void theBestDiscountApplies() {
    assertEquals(
        List.of(new Quote("tea", 190, "membership"), new Quote("tea", 900, "bulk")),
        pricing.quote(
            new Order(Customer.MEMBER, List.of(new Line("tea", 2), new Line("tea", 10)))));
  }

  @Test
  void anUnknownItemIsAnError() {
    Order order = new Order(Customer.GUEST, List.of(new Line("gold", 1)));
    PrologException error = assertThrows(PrologException.class, () -> pricing.quote(order));
    assertEquals("quote/4", error.backtrace().get(0).predicate());
  }
}
