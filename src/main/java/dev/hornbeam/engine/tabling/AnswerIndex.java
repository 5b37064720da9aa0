package dev.hornbeam.engine.tabling;

import dev.hornbeam.term.walk.Tuple;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The answers of a table by the key of one output, for the calls that the table subsumes. */
final class AnswerIndex {
  private static final int BUCKET_BYTES = 120;

  final int output;
  private final Table table;
  private final Map<Object, Bucket> buckets = new HashMap<>();

  /** The answers that leave the output unbound. These are in every other bucket too. */
  private final Bucket unbound = new Bucket();

  AnswerIndex(Table table, int output) {
    this.table = table;
    this.output = output;
    for (int i = 0; i < table.answers.size(); i++) {
      add(Objects.requireNonNull(table.answers.get(i)), i);
    }
  }

  /** The answers, now and later, whose output may have this key. */
  Bucket bucket(Object key) {
    Bucket bucket = buckets.get(key);
    if (bucket == null) {
      bucket = new Bucket();
      bucket.positions = Arrays.copyOf(unbound.positions, unbound.size + 1);
      bucket.size = unbound.size;
      buckets.put(key, bucket);
      table.tables.charge(table, BUCKET_BYTES + (long) Integer.BYTES * bucket.size);
    }
    return bucket;
  }

  void add(Tuple answer, int position) {
    Object key = answer.keys()[output];
    if (key != null) {
      bucket(key).add(position);
      return;
    }
    unbound.add(position);
    for (Bucket bucket : buckets.values()) {
      bucket.add(position);
    }
  }

  /** The positions of some answers in their table. */
  final class Bucket {
    int[] positions = new int[1];
    int size;

    /** The consumers that have seen all of these answers. */
    final List<Consumer> waiting = new ArrayList<>();

    private void add(int position) {
      if (size == positions.length) {
        positions = Arrays.copyOf(positions, 2 * size);
      }
      positions[size++] = position;
      table.tables.charge(table, Integer.BYTES);
      if (!waiting.isEmpty()) {
        table.evaluation().wake(waiting);
      }
    }
  }
}
