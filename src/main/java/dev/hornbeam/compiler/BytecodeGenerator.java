package dev.hornbeam.compiler;

import dev.hornbeam.engine.Body;
import dev.hornbeam.engine.ClauseCode;
import dev.hornbeam.engine.CodeGenerator;
import dev.hornbeam.engine.GoalSite;
import dev.hornbeam.engine.Predicate;
import dev.hornbeam.engine.Procedure;
import dev.hornbeam.engine.Resumption;
import dev.hornbeam.term.Functor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tier 1. It declines all code, which therefore stays interpreted. */
public final class BytecodeGenerator implements CodeGenerator {
  @Override
  public @Nullable Procedure predicate(Predicate predicate, List<Body> clauses, boolean careful) {
    return null;
  }

  @Override
  public @Nullable ClauseCode clause(Body clause, boolean careful) {
    return null;
  }

  @Override
  public @Nullable Resumption continuation(GoalSite site, boolean careful) {
    return null;
  }

  @Override
  public boolean inlines(Functor builtin) {
    return false;
  }
}
