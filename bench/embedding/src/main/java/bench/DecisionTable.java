package bench;

import dev.hornbeam.api.Program;
import dev.hornbeam.api.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The discount of an order, from a table of 300 rows by country, tier and band of amounts. Each
 * engine has a rule for each row, and keeps one session open.
 */
public class DecisionTable {
  private static final int KINDS = 10;
  private static final int BANDS = 3;
  private static final int BAND = 1000;

  public record Order(String country, int tier, int amount) {}

  /** Formats each row with its country, tier, least amount, bound on the amount and discount. */
  private static String rows(String format) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < KINDS * KINDS * BANDS; row++) {
      int low = row % BANDS * BAND;
      text.append(format.formatted("c" + row / BANDS / KINDS, row / BANDS % KINDS, low, low + BAND, row));
    }
    return text.toString();
  }

  /** The same random orders for both engines. */
  @State(Scope.Thread)
  public static class Orders {
    private final List<Order> all = new ArrayList<>();
    private final List<Integer> discounts = new ArrayList<>();
    private int at;

    @Setup
    public void make() {
      Random random = new Random(1);
      for (int i = 0; i < 4096; i++) {
        int row = random.nextInt(KINDS * KINDS * BANDS);
        int amount = row % BANDS * BAND + random.nextInt(BAND);
        all.add(new Order("c" + row / BANDS / KINDS, row / BANDS % KINDS, amount));
        discounts.add(row);
      }
    }

    Order next() {
      at = (at + 1) % all.size();
      return all.get(at);
    }

    void check(int discount) {
      Results.require(discount == discounts.get(at));
    }
  }

  @State(Scope.Thread)
  public static class Ours {
    private Query discount;

    @Setup
    public void load() {
      String rules = rows("discount(order(%s, %d, A), D) :- A >= %d, A < %d, D = %d.%n");
      discount = Program.builder().strict().consultText(rules).build().newSession().query("discount(O, D)");
    }
  }

  @State(Scope.Thread)
  public static class Peer {
    private final List<Integer> found = new ArrayList<>();
    private KieSession session;

    @Setup
    public void load() {
      session =
          Drools.session(
              "import bench.DecisionTable.Order;\nglobal java.util.List found;\n"
                  + rows(
                      """
                      rule r%5$d when Order(country == "%s", tier == %d, amount >= %d, amount < %d)
                      then found.add(%5$d); end
                      """));
      session.setGlobal("found", found);
    }
  }

  @Benchmark
  public void hornbeam(Ours ours, Orders orders) {
    orders.check(ours.discount.bind("O", orders.next()).first().get().get("D", Integer.class));
  }

  @Benchmark
  public void drools(Peer peer, Orders orders) {
    FactHandle order = peer.session.insert(orders.next());
    peer.session.fireAllRules();
    peer.session.delete(order);
    orders.check(peer.found.remove(0));
  }
}
