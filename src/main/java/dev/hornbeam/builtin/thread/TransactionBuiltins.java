package dev.hornbeam.builtin.thread;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Keyword;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.session.Transaction;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/** What `transaction/1` and `snapshot/1` are made of. */
@Needs({})
public final class TransactionBuiltins {
  private TransactionBuiltins() {}

  /** Begins a transaction, whose changes are dropped when `Scope` is left or backtracked over. */
  @Deterministic("$begin_transaction(-Scope)")
  public static boolean begin(Machine machine, Term scope) {
    return machine.unify(scope, new Open(machine, new Transaction(Session.of(machine))));
  }

  @Deterministic("$catch_up_transaction(+Scope)")
  public static boolean catchUp(Machine machine, Term scope) {
    require(machine, scope).transaction.catchUp();
    return true;
  }

  @Deterministic("$commit_transaction(+Scope)")
  public static boolean commit(Machine machine, Term scope) {
    Open open = require(machine, scope);
    open.transaction.commit();
    open.end();
    return true;
  }

  /**
   * `Updates` are the changes of the innermost transaction, in order: `asserta(Reference)`,
   * `assertz(Reference)` or `erased(Reference)`. It fails outside a transaction.
   */
  @Deterministic("transaction_updates(-Updates)")
  public static boolean updates(Machine machine, Term updates) {
    Transaction transaction = Transaction.of(Session.of(machine));
    if (transaction == null) {
      return false;
    }
    List<Term> terms = new ArrayList<>();
    transaction
        .updates()
        .forEach((clause, update) -> terms.add(Compound.of(Keyword.of(update).text(), clause)));
    return machine.unify(updates, Lists.of(terms));
  }

  private static Open require(Machine machine, Term scope) {
    if (Scope.require(machine, scope) instanceof Open open) {
      return open;
    }
    throw Errors.type("transaction", scope);
  }

  private static final class Open extends Scope {
    final Transaction transaction;

    Open(Machine machine, Transaction transaction) {
      super(machine, transaction::discard);
      this.transaction = transaction;
    }
  }
}
