package example.pricing;

import dev.hornbeam.api.Builtin;
import dev.hornbeam.api.Program;
import dev.hornbeam.api.Session;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Prices orders by the rules in pricing.pl. Any number of threads may share one instance. */
public final class Pricing {
  enum Customer {
    GUEST,
    MEMBER
  }

  record Line(String item, int count) {}

  record Order(Customer customer, List<Line> lines) {}

  record Quote(String item, long cents, String reason) {}

  record Catalogue(Map<String, Integer> cents) {
    @Builtin("list_price")
    Optional<Integer> listPrice(String item) {
      return Optional.ofNullable(cents.get(item));
    }
  }

  private final Program rules;

  Pricing(Map<String, Integer> listPrices) {
    rules =
        Program.builder().consultResource("pricing.pl").builtins(new Catalogue(listPrices)).build();
  }

  List<Quote> quote(Order order) {
    try (Session session = rules.newSession()) {
      return session
          .query("quote(Order, Item, Cents, Reason)")
          .bind("Order", order)
          .timeLimit(Duration.ofSeconds(10))
          .memoryLimit(16 << 20)
          .list(Quote.class);
    }
  }

  public static void main(String[] arguments) {
    Order order = new Order(Customer.MEMBER, List.of(new Line("tea", 2), new Line("cup", 12)));
    new Pricing(Map.of("tea", 350, "cup", 800)).quote(order).forEach(System.out::println);
  }
}
