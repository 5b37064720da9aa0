package bench;

import dev.hornbeam.api.Program;
import dev.hornbeam.api.RuleSession;
import org.kie.api.event.rule.DefaultRuleRuntimeEventListener;
import org.kie.api.event.rule.ObjectDeletedEvent;
import org.kie.api.event.rule.ObjectInsertedEvent;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.FactHandle;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * An incremental workload with a join, a negation and truth maintenance. One step has three firings:
 * a large payment raises an alert, trusting its account withdraws that, and both facts go again. The
 * memory holds accounts and small payments in equal numbers.
 */
public class Alerts {
  public record Account(int id, int limit) {}

  public record Payment(int account, int sum) {}

  public record Trusted(int account) {}

  public record Alert(int account) {}

  /** The size of the memory, and the number of alerts that are open. */
  @State(Scope.Thread)
  public abstract static class Memory {
    @Param({"1000", "100000"})
    public int facts;

    int open;
    private int account;

    int nextAccount() {
      account = (account + 7919) % (facts / 2);
      return account;
    }
  }

  public static class Ours extends Memory {
    private RuleSession session;

    @Setup
    public void load() {
      String rules =
          """
          :- use_module(library(forward_rules)).
          :- dynamic account/2, payment/2, trusted/1.
          :- forward(alert/1).
          alert(A) :- account(A, Limit), payment(A, Sum), Sum > Limit, \\+ trusted(A).
          """;
      session = Program.builder().strict().consultText(rules).build().newRuleSession();
      session.on(Alert.class, alert -> open++, alert -> open--);
      for (int i = 0; i < facts / 2; i++) {
        session.insert(new Account(i, 1000)).insert(new Payment(i, 10));
      }
      session.fire();
    }
  }

  public static class Peer extends Memory {
    private KieSession session;

    @Setup
    public void load() {
      session =
          Drools.session(
              """
              import bench.Alerts.Account;
              import bench.Alerts.Alert;
              import bench.Alerts.Payment;
              import bench.Alerts.Trusted;
              rule alert when
                Account($id : id, $limit : limit)
                Payment(account == $id, sum > $limit)
                not Trusted(account == $id)
              then insertLogical(new Alert($id)); end
              """);
      session.addEventListener(
          new DefaultRuleRuntimeEventListener() {
            @Override
            public void objectInserted(ObjectInsertedEvent event) {
              open += event.getObject() instanceof Alert ? 1 : 0;
            }

            @Override
            public void objectDeleted(ObjectDeletedEvent event) {
              open -= event.getOldObject() instanceof Alert ? 1 : 0;
            }
          });
      for (int i = 0; i < facts / 2; i++) {
        session.insert(new Account(i, 1000));
        session.insert(new Payment(i, 10));
      }
      session.fireAllRules();
    }
  }

  @Benchmark
  public void hornbeam(Ours ours) {
    int account = ours.nextAccount();
    Payment payment = new Payment(account, 5000);
    Trusted trusted = new Trusted(account);
    ours.session.insert(payment).fire();
    Results.require(ours.open == 1);
    ours.session.insert(trusted).fire();
    Results.require(ours.open == 0);
    ours.session.retract(payment).retract(trusted).fire();
  }

  @Benchmark
  public void drools(Peer peer) {
    int account = peer.nextAccount();
    FactHandle payment = peer.session.insert(new Payment(account, 5000));
    peer.session.fireAllRules();
    Results.require(peer.open == 1);
    FactHandle trusted = peer.session.insert(new Trusted(account));
    peer.session.fireAllRules();
    Results.require(peer.open == 0);
    peer.session.delete(payment);
    peer.session.delete(trusted);
    peer.session.fireAllRules();
  }
}
