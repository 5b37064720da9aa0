package dev.hornbeam.fuzz;

import com.code_intelligence.jazzer.api.Jazzer;
import dev.hornbeam.api.Session;
import dev.hornbeam.engine.machine.Link;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Procedure;
import dev.hornbeam.engine.machine.Tracer;
import dev.hornbeam.term.Term;
import java.lang.reflect.Field;
import java.util.BitSet;

/**
 * Tells Jazzer which three predicates were called in a row. Java's coverage of a reader written in
 * Prolog is that of the interpreter, which is much the same for every input.
 */
final class CallCoverage extends Tracer {
  private static final int HASH_BITS = 15;
  private static final int CALLS_IN_A_ROW = 3;

  private final BitSet reported = new BitSet();
  private int recent;

  private CallCoverage() {}

  static void follow(Session session) throws ReflectiveOperationException {
    Field engine = Session.class.getDeclaredField("engine");
    engine.setAccessible(true);
    ((dev.hornbeam.engine.session.Session) engine.get(session)).setTracer(new CallCoverage());
  }

  @Override
  public Procedure wrap(Link link, Procedure target) {
    int callee = link.functor.toString().hashCode();
    return new Procedure() {
      @Override
      public int call(Machine machine, Term[] arguments, int depth) {
        report(callee);
        return target.call(machine, arguments, depth);
      }
    };
  }

  private void report(int callee) {
    recent = ((recent << (HASH_BITS / CALLS_IN_A_ROW)) ^ callee) & ((1 << HASH_BITS) - 1);
    if (!reported.get(recent)) {
      reported.set(recent);
      // Jazzer tells only 128 states apart under one identifier.
      Jazzer.exploreState((byte) (recent % 128), recent / 128);
    }
  }
}
