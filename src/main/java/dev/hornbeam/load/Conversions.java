package dev.hornbeam.load;

import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.session.SessionState;
import dev.hornbeam.syntax.CharacterConversions;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/** The table of {@code char_conversion/2}, which sessions inherit as they do operators. */
public final class Conversions implements SessionState {
  private final CharacterConversions table = new CharacterConversions();

  public Conversions() {}

  /** The table of a session. */
  public static CharacterConversions of(Session session) {
    return session.state(Conversions.class).table;
  }

  @Override
  public Term snapshot() {
    List<Term> pairs = new ArrayList<>();
    for (int code : table.converted()) {
      pairs.add(Compound.of(Functor.PAIR, Int.of(code), Int.of(table.convert(code))));
    }
    return Lists.of(pairs);
  }

  @Override
  public void inherit(Term snapshot) {
    for (Term item : Lists.items(snapshot)) {
      Compound pair = (Compound) item;
      table.put((int) ((Int) pair.arg(0)).value, (int) ((Int) pair.arg(1)).value);
    }
  }
}
