package dev.hornbeam.constraint;

import static dev.hornbeam.constraint.Bounds.INF;
import static dev.hornbeam.constraint.Bounds.SUP;
import static dev.hornbeam.constraint.Bounds.less;

import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A set of integers, which may be infinite. An operation that changes nothing returns the same set.
 */
public final class Domain extends Handle implements Serializable {
  private static final long serialVersionUID = 1;

  static final Domain EMPTY = new Domain();
  static final Domain ALL = new Domain(INF, SUP);
  static final Domain NATURAL = new Domain(Int.ZERO, SUP);
  static final Domain POSITIVE = new Domain(Int.ONE, SUP);
  static final Domain BOOLEAN = new Domain(Int.ZERO, Int.ONE);

  /** The first and last value of each interval, ascending, with a gap between intervals. */
  private final Num[] ends;

  /** The infinite ends are compared by identity. */
  private Object readResolve() {
    for (int i = 0; i < ends.length; i++) {
      if (ends[i] instanceof Real end) {
        ends[i] = end.value < 0 ? Bounds.INF : Bounds.SUP;
      }
    }
    return this;
  }

  private Domain(Num... ends) {
    this.ends = ends;
  }

  static Domain of(Num value) {
    return new Domain(value, value);
  }

  static Domain range(Num from, Num to) {
    return less(to, from) || from.equals(SUP) || to.equals(INF) ? EMPTY : new Domain(from, to);
  }

  static Domain union(List<Domain> parts) {
    List<Num[]> intervals = new ArrayList<>();
    for (Domain part : parts) {
      for (int i = 0; i < part.ends.length; i += 2) {
        intervals.add(new Num[] {part.ends[i], part.ends[i + 1]});
      }
    }
    intervals.sort((a, b) -> Bounds.compare(a[0], b[0]));
    Num[] ends = new Num[2 * intervals.size()];
    int size = 0;
    for (Num[] interval : intervals) {
      if (size > 0 && !less(Bounds.next(ends[size - 1]), interval[0])) {
        ends[size - 1] = Bounds.max(ends[size - 1], interval[1]);
      } else {
        ends[size++] = interval[0];
        ends[size++] = interval[1];
      }
    }
    return new Domain(Arrays.copyOf(ends, size));
  }

  Domain union(Domain other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return union(List.of(this, other));
  }

  boolean isEmpty() {
    return ends.length == 0;
  }

  boolean isSingle() {
    return ends.length == 2 && ends[0].equals(ends[1]);
  }

  /** Whether it has a least and a greatest value, or none at all. */
  public boolean isFinite() {
    return isEmpty() || (Bounds.isFinite(min()) && Bounds.isFinite(max()));
  }

  /** The least value, which may be an infinite float. The set is not empty. */
  public Num min() {
    return ends[0];
  }

  /** The greatest value, which may be an infinite float. The set is not empty. */
  public Num max() {
    return ends[ends.length - 1];
  }

  /** The number of values, which may be an infinite float. */
  public Num size() {
    Num size = Int.of(intervalCount());
    for (int i = 0; i < ends.length; i += 2) {
      size = Bounds.add(size, Bounds.subtract(ends[i + 1], ends[i]));
    }
    return size;
  }

  boolean hasAtMost(int count) {
    return !less(Int.of(count), size());
  }

  int intervalCount() {
    return ends.length / 2;
  }

  Num start(int interval) {
    return ends[2 * interval];
  }

  Num end(int interval) {
    return ends[2 * interval + 1];
  }

  /** The values of a small set. */
  List<Num> values() {
    List<Num> values = new ArrayList<>();
    for (int i = 0; i < ends.length; i += 2) {
      for (Num value = ends[i]; !less(ends[i + 1], value); value = Bounds.next(value)) {
        values.add(value);
      }
    }
    return values;
  }

  boolean contains(Num value) {
    int at = firstReaching(value);
    return at < ends.length && !less(value, ends[at]);
  }

  /** The index of the start of the first interval that does not end before a value. */
  private int firstReaching(Num value) {
    int low = 0;
    int high = intervalCount();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (less(end(middle), value)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return 2 * low;
  }

  Domain within(Num from, Num to) {
    if (isEmpty() || (!less(min(), from) && !less(to, max()))) {
      return this;
    }
    int first = firstReaching(from);
    int last = firstReaching(to);
    last = last < ends.length && !less(to, ends[last]) ? last + 2 : last;
    if (first >= last || less(to, from) || from.equals(SUP) || to.equals(INF)) {
      return EMPTY;
    }
    Num[] kept = Arrays.copyOfRange(ends, first, last);
    kept[0] = Bounds.max(kept[0], from);
    kept[kept.length - 1] = Bounds.min(kept[kept.length - 1], to);
    return new Domain(kept);
  }

  Domain without(Num value) {
    int at = firstReaching(value);
    if (at == ends.length || less(value, ends[at])) {
      return this;
    }
    boolean below = !ends[at].equals(value);
    boolean above = !ends[at + 1].equals(value);
    Num[] kept = new Num[ends.length - 2 + (below ? 2 : 0) + (above ? 2 : 0)];
    System.arraycopy(ends, 0, kept, 0, at);
    int size = at;
    if (below) {
      kept[size++] = ends[at];
      kept[size++] = Bounds.previous(value);
    }
    if (above) {
      kept[size++] = Bounds.next(value);
      kept[size++] = ends[at + 1];
    }
    System.arraycopy(ends, at + 2, kept, size, kept.length - size);
    return new Domain(kept);
  }

  Domain without(Domain other) {
    return other.isEmpty() ? this : intersect(other.complement());
  }

  Domain intersect(Domain other) {
    if (other.ends.length == 2) {
      return within(other.min(), other.max());
    }
    Num[] common = new Num[ends.length + other.ends.length];
    int size = 0;
    int i = 0;
    int j = 0;
    while (i < ends.length && j < other.ends.length) {
      boolean endsFirst = less(ends[i + 1], other.ends[j + 1]);
      Num from = Bounds.max(ends[i], other.ends[j]);
      Num to = endsFirst ? ends[i + 1] : other.ends[j + 1];
      if (!less(to, from)) {
        common[size++] = from;
        common[size++] = to;
      }
      i += endsFirst ? 2 : 0;
      j += endsFirst ? 0 : 2;
    }
    return Arrays.equals(ends, 0, ends.length, common, 0, size)
        ? this
        : new Domain(Arrays.copyOf(common, size));
  }

  Domain complement() {
    Num[] gaps = new Num[ends.length + 2];
    gaps[0] = INF;
    for (int i = 0; i < ends.length; i += 2) {
      gaps[i + 1] = Bounds.previous(ends[i]);
      gaps[i + 2] = Bounds.next(ends[i + 1]);
    }
    gaps[gaps.length - 1] = SUP;
    int from = gaps[1].equals(INF) ? 2 : 0;
    int to = gaps[gaps.length - 2].equals(SUP) ? gaps.length - 2 : gaps.length;
    return new Domain(Arrays.copyOfRange(gaps, from, to));
  }

  /** Each value times a sign, which is 1 or -1. */
  Domain signed(int sign) {
    if (sign > 0) {
      return this;
    }
    Num[] negated = new Num[ends.length];
    for (int i = 0; i < ends.length; i++) {
      negated[i] = Bounds.negate(ends[ends.length - 1 - i]);
    }
    return new Domain(negated);
  }

  Domain shifted(Num offset) {
    Num[] moved = new Num[ends.length];
    for (int i = 0; i < ends.length; i++) {
      moved[i] = Bounds.add(ends[i], offset);
    }
    return new Domain(moved);
  }

  /** The absolute values. */
  Domain magnitudes() {
    return intersect(NATURAL).union(signed(-1).intersect(NATURAL));
  }

  /** The values and their negations. */
  Domain mirrored() {
    return union(signed(-1));
  }

  @Override
  public String kind() {
    return "domain";
  }

  @Override
  public Iterable<Term> contents() {
    return List.of(ends);
  }
}
