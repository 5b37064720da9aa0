package dev.hornbeam.engine.code;

import dev.hornbeam.engine.store.Skeleton;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.PrologError.Goals;
import dev.hornbeam.term.PrologError.Spot;
import dev.hornbeam.term.Term;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where each goal of a rule stood when the rule was loaded. The goals are what is left of the body
 * when its {@linkplain #isConstruct constructs} are taken apart, in the order of the text. For each
 * there are also the places of the names in its arguments, since a meta-predicate may call those.
 *
 * <p>Most rules are never asked, so the numbers are packed into bytes of seven bits each: the line
 * and column of the rule, and then for each goal its start, its end and its names. Lines count from
 * that of the rule. A name is its arity plus one and its place, and a zero ends a goal's names.
 */
public final class GoalSpans {
  private static final int DIGIT_BITS = 7;
  private static final int MORE_DIGITS = 1 << DIGIT_BITS;
  private static final int OVERHEAD_BYTES = 64;

  /** The text of a goal, up to the place after it. Lines count from 1, and columns from 0. */
  public record Extent(int line, int column, int endLine, int endColumn) {}

  /** A name in the goal with this index. It is the goal's own, or stands in an argument. */
  private record Mention(int goal, boolean isOwn, Atom name, int arity, Spot spot) {
    boolean mayCall(Functor callee) {
      return name == callee.name && (isOwn ? arity == callee.arity : arity <= callee.arity);
    }
  }

  private final Atom file;
  private final long modified;
  private final byte[] numbers;
  private final Atom[] names;

  private GoalSpans(Atom file, long modified, byte[] numbers, Atom[] names) {
    this.file = file;
    this.modified = modified;
    this.numbers = numbers;
    this.names = names;
  }

  /** Whether a stored or live goal is made of other goals. */
  public static boolean isConstruct(Term goal) {
    Functor functor = Skeleton.functorOf(goal);
    return Functor.isConnective(functor)
        || functor == Functor.NOT
        || (functor == Functor.COLON && Skeleton.argumentOf(goal, 0).deref() instanceof Atom);
  }

  /** Adds the goals of a body that has been stored, and so is known not to nest deeply. */
  public static void addGoals(Term body, List<Term> goals) {
    Term rest = body.deref();
    while (isConstruct(rest)) {
      Functor functor = Skeleton.functorOf(rest);
      if (Functor.isConnective(functor)) {
        addLeft(Skeleton.argumentOf(rest, 0).deref(), goals);
      }
      rest = Skeleton.argumentOf(rest, functor == Functor.NOT ? 0 : 1).deref();
    }
    goals.add(rest);
  }

  /** A conjunction may lean to the left as far as it likes. */
  private static void addLeft(Term left, List<Term> goals) {
    if (!left.is(Functor.COMMA)) {
      addGoals(left, goals);
      return;
    }
    List<Term> pending = new ArrayList<>(List.of(left));
    while (!pending.isEmpty()) {
      Term part = pending.remove(pending.size() - 1);
      if (part instanceof Compound both && both.is(Functor.COMMA)) {
        pending.add(both.arg(1));
        pending.add(both.arg(0));
      } else {
        addGoals(part, goals);
      }
    }
  }

  /** The source that the rule was read from. */
  public Atom file() {
    return file;
  }

  long bytes() {
    return OVERHEAD_BYTES + numbers.length + (long) Integer.BYTES * names.length;
  }

  /** The extent of each goal. The goals that one was expanded into all have its extent. */
  public List<Extent> extents() {
    return new Unpacked().extents;
  }

  /** The first call of a predicate, or else the start of the rule. */
  public Spot firstCall(@Nullable Functor callee) {
    Unpacked all = new Unpacked();
    Mention first = null;
    for (Mention mention : all.mentions) {
      if (callee != null && mention.mayCall(callee)) {
        if (mention.isOwn()) {
          return mention.spot();
        }
        // The names inside a goal are listed backwards.
        first = first == null || first.goal() == mention.goal() ? mention : first;
      }
    }
    return first == null ? all.start : first.spot();
  }

  /** These goals while a call runs, or with null while any of them may be running. */
  Goals during(Goal.@Nullable Call call) {
    return new Running(this, call);
  }

  private record Running(GoalSpans spans, Goal.@Nullable Call call) implements Goals {
    @Override
    public @Nullable Spot cause(@Nullable Functor raiser) {
      Unpacked all = spans.new Unpacked();
      int count = all.extents.size();
      int first = call == null ? 0 : call.firstWritten(count);
      int end = call == null ? count : first + call.writtenCount;
      Set<Spot> calls = new HashSet<>();
      Set<Spot> raisers = new HashSet<>();
      Spot own = null;
      for (Mention mention : all.mentions) {
        if (mention.goal() >= first && mention.goal() < end) {
          own = own == null ? mention.spot() : own;
          if (raiser != null && mention.mayCall(raiser)) {
            raisers.add(mention.spot());
          }
          if (call != null && mention.mayCall(call.link.functor)) {
            calls.add(mention.spot());
          }
        }
      }
      Set<Spot> likely = raisers.size() == 1 ? raisers : calls;
      boolean isOneGoal = call != null && call.writtenCount == 1;
      return likely.size() == 1 ? likely.iterator().next() : isOneGoal ? own : null;
    }
  }

  /** These spans as a term, for {@link #of}. */
  public Term toTerm() {
    Atom packed = Atom.of(new String(numbers, StandardCharsets.ISO_8859_1));
    return Compound.of("spans", file, Int.of(modified), packed, Lists.of(Arrays.asList(names)));
  }

  /** The spans that {@link #toTerm} gave a term for. */
  public static GoalSpans of(Compound term) {
    return new GoalSpans(
        (Atom) term.arg(0),
        ((Int) term.arg(1)).value,
        ((Atom) term.arg(2)).text().getBytes(StandardCharsets.ISO_8859_1),
        Lists.items(term.arg(3)).toArray(new Atom[0]));
  }

  private final class Unpacked {
    final List<Extent> extents = new ArrayList<>();
    final List<Mention> mentions = new ArrayList<>();
    final Spot start;
    private int next;

    Unpacked() {
      start = new Spot(number(), number(), modified);
      int base = start.line();
      while (next < numbers.length) {
        int goal = extents.size();
        extents.add(new Extent(base + number(), number(), base + number(), number()));
        int own = mentions.size();
        for (int arity = number(); arity > 0; arity = number()) {
          Spot spot = new Spot(base + number(), number(), modified);
          int index = mentions.size();
          mentions.add(new Mention(goal, index == own, names[index], arity - 1, spot));
        }
      }
    }

    private int number() {
      int value = 0;
      for (int shift = 0; ; shift += DIGIT_BITS) {
        byte digit = numbers[next++];
        value |= (digit & (MORE_DIGITS - 1)) << shift;
        if (digit >= 0) {
          return value;
        }
      }
    }
  }

  /** Packs the goals of one rule. */
  public static final class Builder {
    private static final int FIRST_BYTES = 96;
    private static final int FIRST_NAMES = 16;

    private final int base;
    private byte[] numbers = new byte[FIRST_BYTES];
    private Atom[] names = new Atom[FIRST_NAMES];
    private int length;
    private int nameCount;

    /** A builder for the rule that starts here. */
    public Builder(int line, int column) {
      base = line;
      add(line);
      add(column);
    }

    /** Starts the next goal. Its own name must come next. */
    public void startGoal(int line, int column, int endLine, int endColumn) {
      add(line - base);
      add(column);
      add(endLine - base);
      add(endColumn);
    }

    /** Adds a name that stands in the goal. */
    public void name(Atom name, int arity, int line, int column) {
      if (nameCount == names.length) {
        names = Arrays.copyOf(names, 2 * nameCount);
      }
      names[nameCount++] = name;
      add(arity + 1);
      add(line - base);
      add(column);
    }

    public void endGoal() {
      add(0);
    }

    /** The spans in a file, with the time of its last change, or 0 if the source is no file. */
    public GoalSpans build(Atom file, long modified) {
      return new GoalSpans(
          file, modified, Arrays.copyOf(numbers, length), Arrays.copyOf(names, nameCount));
    }

    private void add(int number) {
      if (length + Long.BYTES > numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * numbers.length);
      }
      int rest = number;
      for (; rest >>> DIGIT_BITS != 0; rest >>>= DIGIT_BITS) {
        numbers[length++] = (byte) (rest | MORE_DIGITS);
      }
      numbers[length++] = (byte) rest;
    }
  }
}
