package dev.hornbeam.arithmetic;

import dev.hornbeam.term.Dialect;
import java.util.Random;

/**
 * Forwards everything to the context of a query. A subclass overrides what it evaluates
 * differently.
 */
abstract class ForwardingContext implements Context {
  final Context query;

  ForwardingContext(Context query) {
    this.query = query;
  }

  @Override
  public ArithmeticFlags arithmeticFlags() {
    return query.arithmeticFlags();
  }

  @Override
  public boolean evaluatesText() {
    return query.evaluatesText();
  }

  @Override
  public Dialect dialect() {
    return query.dialect();
  }

  @Override
  public Random random() {
    return query.random();
  }

  @Override
  public double cpuTime() {
    return query.cpuTime();
  }

  @Override
  public void reserve(long bytes) {
    query.reserve(bytes);
  }

  @Override
  public void poll() {
    query.poll();
  }
}
