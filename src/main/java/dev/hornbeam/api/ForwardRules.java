package dev.hornbeam.api;

import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.HashSet;
import java.util.Set;

/**
 * What the rule sessions of a program start from, and share.
 *
 * @param engine the program with its forward predicates made into stores of their conclusions
 * @param concluded those predicates
 */
record ForwardRules(dev.hornbeam.engine.session.Program engine, Set<Functor> concluded) {
  static final Atom LIBRARY = Atom.of("forward_rules");
  static final Atom MAINTENANCE = Atom.of("$forward_rules_maintenance");

  /** Compiles the rules, and draws the conclusions from the program's own facts. */
  static ForwardRules of(Program program) {
    try (Session session = Session.preparing(program.engine().newSession(), program.options())) {
      Database database = session.engine.database();
      Set<Functor> concluded = new HashSet<>();
      for (Term head : Lists.items(session.ask(LIBRARY, "installed"))) {
        Functor functor = Functor.ofCallable(head);
        concluded.add(functor);
        database.abolish(Atom.USER, functor);
        database.declare(database.edit(Atom.USER, functor), Predicate.Property.DYNAMIC, true);
      }
      if (concluded.isEmpty()) {
        throw new IllegalStateException("the program declares no predicate with forward/1");
      }
      session.ask(MAINTENANCE, "started");
      return new ForwardRules(session.engine.toProgram(), Set.copyOf(concluded));
    }
  }
}
