package dev.hornbeam.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes and reads dicts, such as {@code point{x: 1, y: 2}}.
 *
 * <p>A dict is an ordinary compound with a reserved name. Its arguments are the tag and then each
 * value followed by its key, with the keys in the standard order. Unification, copying and indexing
 * therefore need to know nothing of dicts. A key is an atom or an integer of up to 64 bits.
 *
 * <p>The methods that take a {@link Compound} expect one for which {@link #is} holds.
 */
public final class Dict {
  /** The name of the compound. */
  public static final Atom NAME = Atom.of("C'dict'");

  /** What {@code Dict.key} is read as, since {@code '.'/2} is the list cell. */
  public static final Functor DOT = Functor.of("$dot", 2);

  /** Up to this size, comparing references one by one beats a search that compares names. */
  private static final int SCANNED_SIZE = 32;

  /** The functors by size, since an atom finds one of its functors only by a scan. */
  private static final @Nullable Functor[] FUNCTORS = new Functor[1024];

  /**
   * By the hash of a key, the index at which a search last found it. Dicts with the same keys have
   * it there too. It is only a guess that is checked, so threads may share it with no lock.
   */
  private static final int[] LAST_FOUND = new int[1024];

  private Dict() {}

  /** Whether a dereferenced term is a dict. */
  public static boolean is(Term term) {
    return term instanceof Struct struct
        && struct.functor.name == NAME
        && (struct.functor.arity & 1) == 1;
  }

  /** Whether a dereferenced term can be a key. */
  public static boolean isKey(Term term) {
    return term instanceof Atom || term instanceof Int;
  }

  /** A dereferenced term that must be a key. */
  public static Term requireKey(Term term) {
    if (!isKey(term)) {
      throw Errors.expected("dict-key", term);
    }
    return term;
  }

  /** The dict with this tag, which is usually an atom or a new variable, and these entries. */
  public static Compound of(Term tag, Map<? extends Term, ? extends Term> entries) {
    return ofEntries(tag, new ArrayList<>(entries.entrySet()));
  }

  /**
   * The same, from entries in any order. The list is sorted in place.
   *
   * @throws PrologError {@code duplicate_key(Key)} if two entries have one key, or a type error
   */
  public static Compound ofEntries(
      Term tag, List<? extends Map.Entry<? extends Term, ? extends Term>> entries) {
    for (Map.Entry<? extends Term, ? extends Term> entry : entries) {
      requireKey(entry.getKey());
    }
    entries.sort((left, right) -> compareKeys(left.getKey(), right.getKey()));
    Term[] parts = new Term[2 * entries.size() + 1];
    parts[0] = tag;
    for (int i = 0; i < entries.size(); i++) {
      Term key = entries.get(i).getKey();
      if (i > 0 && key.equals(parts[2 * i])) {
        throw PrologError.of(Compound.of("duplicate_key", key));
      }
      parts[2 * i + 1] = entries.get(i).getValue();
      parts[2 * i + 2] = key;
    }
    return ofParts(parts);
  }

  /** The dereferenced tag. */
  public static Term tag(Compound dict) {
    return dict.arg(0);
  }

  /** The number of keys. */
  public static int size(Compound dict) {
    return dict.arity() / 2;
  }

  /** The key at an index from 0. */
  public static Term key(Compound dict, int index) {
    return dict.arg(2 * index + 2);
  }

  /** The dereferenced value at an index from 0. */
  public static Term value(Compound dict, int index) {
    return dict.arg(argumentOf(index));
  }

  /** Which argument of the compound, from 0, holds the value at an index. */
  public static int argumentOf(int index) {
    return 2 * index + 1;
  }

  /** The dereferenced value of a key, or null if the dict has no such key. */
  public static @Nullable Term get(Compound dict, Term key) {
    Term[] parts = partsOf(dict);
    int index = isScanned(parts, key) ? scan(parts, key) : search(parts, key);
    return index < 0 ? null : parts[argumentOf(index)].deref();
  }

  /** The entries in the order of their keys, in a new map. */
  public static Map<Term, Term> toMap(Compound dict) {
    Map<Term, Term> entries = new LinkedHashMap<>();
    for (int i = 0; i < size(dict); i++) {
      entries.put(key(dict, i), value(dict, i));
    }
    return entries;
  }

  /** The index of a key or, if it is missing, the complement of the index that it would get. */
  public static int indexOf(Compound dict, Term key) {
    Term[] parts = partsOf(dict);
    int index = isScanned(parts, key) ? scan(parts, key) : -1;
    return index >= 0 ? index : search(parts, key);
  }

  private static boolean isScanned(Term[] parts, Term key) {
    return parts.length <= 2 * SCANNED_SIZE + 1 && key instanceof Atom;
  }

  private static int scan(Term[] parts, Term key) {
    for (int i = 2; i < parts.length; i += 2) {
      if (parts[i].deref() == key) {
        return i / 2 - 1;
      }
    }
    return -1;
  }

  private static int search(Term[] parts, Term key) {
    int hint = key.hashCode() & (LAST_FOUND.length - 1);
    int guess = LAST_FOUND[hint];
    if (guess < parts.length / 2 && parts[2 * guess + 2] == key) {
      return guess;
    }
    int low = 0;
    int high = parts.length / 2 - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = compareKeys(parts[2 * middle + 2].deref(), key);
      if (order == 0) {
        LAST_FOUND[hint] = middle;
        return middle;
      }
      if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return ~low;
  }

  /** A new dict in which a key has a value, whether or not it had one before. */
  public static Compound put(Compound dict, Term key, Term value) {
    int index = indexOf(dict, key);
    if (index >= 0) {
      Compound copy = dict.shallowCopy();
      copy.setArg(argumentOf(index), value);
      return copy;
    }
    Term[] old = partsOf(dict);
    int place = argumentOf(~index);
    Term[] parts = Arrays.copyOf(old, old.length + 2);
    System.arraycopy(old, place, parts, place + 2, old.length - place);
    parts[place] = value;
    parts[place + 1] = key;
    return ofParts(parts);
  }

  /** A new dict with the tag of the first, and the entries of both. Those of the second win. */
  public static Compound putAll(Compound dict, Compound changes) {
    Term[] old = partsOf(dict);
    Term[] added = partsOf(changes);
    Term[] parts = new Term[old.length + added.length - 1];
    parts[0] = old[0];
    int length = 1;
    for (int i = 1, j = 1; i < old.length || j < added.length; length += 2) {
      int order =
          i == old.length || j == added.length
              ? (i == old.length ? 1 : -1)
              : compareKeys(old[i + 1].deref(), added[j + 1].deref());
      parts[length] = order < 0 ? old[i] : added[j];
      parts[length + 1] = order < 0 ? old[i + 1] : added[j + 1];
      i += order <= 0 ? 2 : 0;
      j += order >= 0 ? 2 : 0;
    }
    return ofParts(length == parts.length ? parts : Arrays.copyOf(parts, length));
  }

  /** A new dict without the entry at an index. */
  public static Compound without(Compound dict, int index) {
    Term[] old = partsOf(dict);
    int place = argumentOf(index);
    Term[] parts = Arrays.copyOf(old, old.length - 2);
    System.arraycopy(old, place + 2, parts, place, parts.length - place);
    return ofParts(parts);
  }

  /** Whether each key of a dict can be one. A dict that {@code =../2} made may have any terms. */
  public static boolean isWellFormed(Compound dict) {
    for (int i = 0; i < size(dict); i++) {
      if (!isKey(key(dict, i))) {
        return false;
      }
    }
    return true;
  }

  private static int compareKeys(Term left, Term right) {
    if (left instanceof Atom a && right instanceof Atom b) {
      return a == b ? 0 : a.compareText(b);
    }
    if (left instanceof Int a && right instanceof Int b) {
      return Long.compare(a.value, b.value);
    }
    return left instanceof Int ? -1 : 1;
  }

  /** The arguments, in an array that must not be changed. */
  private static Term[] partsOf(Compound dict) {
    return dict instanceof StructN wide ? wide.args : dict.arguments();
  }

  private static Compound ofParts(Term[] parts) {
    int size = parts.length / 2;
    Functor functor = size < FUNCTORS.length ? FUNCTORS[size] : NAME.functor(parts.length);
    if (functor == null) {
      // Threads may race here, but they all store the same immutable object.
      functor = NAME.functor(parts.length);
      FUNCTORS[size] = functor;
    }
    return Compound.of(functor, parts);
  }
}
