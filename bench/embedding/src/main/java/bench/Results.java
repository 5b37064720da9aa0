package bench;

/** Keeps a benchmark from timing a wrong result. */
final class Results {
  private Results() {}

  static void require(boolean right) {
    if (!right) {
      throw new IllegalStateException("the benchmark got a wrong result");
    }
  }
}
