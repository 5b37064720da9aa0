package dev.hornbeam.builtin.format;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;

/** The matcher of `library(pcre)`. */
@Needs({})
public final class RegexBuiltins {
  private static final int CACHED_PATTERNS = 500;

  private RegexBuiltins() {}

  /** `Regex` is `Pattern`, compiled with a list of flags. It keeps `Settings` for the library. */
  @Deterministic("$re_compile(+Pattern, +Flags, +Settings, -Regex)")
  public static boolean compile(
      Machine machine, Term pattern, Term flags, Term settings, Term regex) {
    List<String> key = new ArrayList<>();
    for (Term flag : Lists.items(flags)) {
      key.add(Require.atom(flag).text());
    }
    List<String> names = List.copyOf(key);
    String text = Require.text(pattern).text();
    key.add(text);
    key.add(Require.atom(settings).text());
    Map<List<String>, Regex> cache = Session.of(machine).state(Cache.class).patterns;
    if (cache.size() > CACHED_PATTERNS) {
      cache.clear();
    }
    return machine.unify(
        regex, cache.computeIfAbsent(key, absent -> new Regex(text, names, settings)));
  }

  /** `Regex` is a compiled pattern, with these `Settings` and the list of its groups' `Names`. */
  @Deterministic("$re_pattern(+Regex, -Settings, -Names)")
  public static boolean pattern(Machine machine, Term regex, Term settings, Term names) {
    return regex instanceof Regex compiled
        && machine.unify(settings, compiled.settings)
        && machine.unify(names, Lists.of(compiled.groups));
  }

  /**
   * `Matches` has the first match from `Start` on, or with the flag `all` every match. A match is
   * the list of `Start-Length` for each group, up to the last that took part.
   */
  @Deterministic("$re_matches(+Regex, +Text, +Start, +Flags, -Matches)")
  public static boolean matches(
      Machine machine, Term regex, Term text, Term start, Term flags, Term matches) {
    if (!(regex instanceof Regex compiled)) {
      throw Errors.expected("regex", regex);
    }
    Text subject = Require.text(text);
    if (Require.natural(start) > subject.length()) {
      throw Errors.domain("offset", start);
    }
    List<Term> wishes = Lists.items(flags);
    boolean all = wishes.contains(Atom.of("all"));
    boolean anchored = wishes.contains(Atom.of("anchored"));
    boolean skipsEmpty = wishes.contains(Atom.of("notempty"));
    int from = subject.offsetOf((int) Require.natural(start));
    Matcher matcher = compiled.pattern.matcher(new Polled(machine, subject.text()));
    matcher.region(from, subject.text().length());
    matcher.useTransparentBounds(true).useAnchoringBounds(false);
    List<Term> found = new ArrayList<>();
    while ((all || found.isEmpty()) && find(matcher, anchored && found.isEmpty() && !skipsEmpty)) {
      if (splitsCharacter(subject.text(), matcher.start())) {
        matcher.region(matcher.start() + 1, subject.text().length());
        continue;
      }
      if (anchored && matcher.start() != from) {
        break;
      }
      if (!skipsEmpty || matcher.end() > matcher.start()) {
        found.add(ranges(matcher, subject));
      }
      from = matcher.end();
    }
    return machine.unify(matches, Lists.of(found));
  }

  /** Java's matcher also tries the place between the halves of a surrogate pair. */
  private static boolean splitsCharacter(String text, int index) {
    return index > 0 && Character.isSupplementaryCodePoint(text.codePointAt(index - 1));
  }

  private static boolean find(Matcher matcher, boolean atStart) {
    try {
      return atStart ? matcher.lookingAt() : matcher.find();
    } catch (StackOverflowError tooDeep) {
      throw Errors.resource("match_limit")
          .because("a group repeats too often; try a possessive quantifier, such as *+");
    }
  }

  private static Term ranges(Matcher matcher, Text subject) {
    Term ranges = Atom.NIL;
    for (int group = matcher.groupCount(); group >= 0; group--) {
      if (matcher.start(group) >= 0 || ranges != Atom.NIL) {
        int start = position(subject, Math.max(0, matcher.start(group)));
        int end = position(subject, Math.max(0, matcher.end(group)));
        ranges = new Cons(Compound.of(Functor.PAIR, Int.of(start), Int.of(end - start)), ranges);
      }
    }
    return ranges;
  }

  /** The number of code points before an index of the Java string. */
  private static int position(Text subject, int index) {
    int low = Math.max(0, index - (subject.text().length() - subject.length()));
    int high = Math.min(index, subject.length());
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (subject.offsetOf(middle) < index) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The patterns that a session has compiled lately. */
  public static final class Cache {
    private final Map<List<String>, Regex> patterns = new HashMap<>();

    public Cache() {}
  }

  /** Text that looks at the limits while it is read, since a match can take exponential time. */
  private static final class Polled implements CharSequence {
    private static final int READS_PER_POLL = 256;

    private final Machine machine;
    private final String text;
    private int reads;

    Polled(Machine machine, String text) {
      this.machine = machine;
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++reads % READS_PER_POLL == 0) {
        machine.poll();
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
