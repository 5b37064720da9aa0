package dev.hornbeam.builtin.trie;

import dev.hornbeam.builtin.Backtracking;
import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.machine.Solutions;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Copier;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Variant;
import dev.hornbeam.term.walk.VariantHash;
import org.jspecify.annotations.Nullable;

/**
 * Tries: maps from terms, up to the names of their variables, to values. They survive backtracking,
 * until they are destroyed.
 */
@Needs({})
public final class TrieBuiltins {
  private static final Atom NO_VALUE = Atom.of("trienode");

  private TrieBuiltins() {}

  /** `Trie` is empty. */
  @Deterministic("trie_new(-Trie)")
  public static boolean create(Machine machine, Term trie) {
    Session.of(machine).lock();
    try {
      return machine.unify(trie, tries(machine).create());
    } finally {
      Session.of(machine).unlock();
    }
  }

  /** `Term` is a trie that has not been destroyed. */
  @Deterministic("is_trie(@Term)")
  public static boolean isTrie(Machine machine, Term term) {
    Session.of(machine).lock();
    try {
      return tries(machine).find(term) != null;
    } finally {
      Session.of(machine).unlock();
    }
  }

  /** Frees `Trie`. */
  @Deterministic("trie_destroy(+Trie)")
  public static boolean destroy(Machine machine, Term trie) {
    Session.of(machine).lock();
    try {
      require(machine, trie);
      tries(machine).destroy(trie);
      return true;
    } finally {
      Session.of(machine).unlock();
    }
  }

  /** Adds `Key`. It fails if `Key` is there. */
  @Deterministic("trie_insert(+Trie, +Key)")
  public static boolean insert(Machine machine, Term trie, Term key) {
    return insert(machine, trie, key, NO_VALUE);
  }

  /**
   * Adds `Key`. It fails if `Key` is there with this `Value`, and raises an error if with another.
   */
  @Deterministic("trie_insert(+Trie, +Key, +Value)")
  public static boolean insert(Machine machine, Term trie, Term key, Term value) {
    Session.of(machine).lock();
    try {
      Trie contents = require(machine, trie);
      VariantHash hash = new VariantHash(key);
      Entry entry = find(machine, contents, key, hash);
      if (entry == null) {
        add(machine, tries(machine).edit(trie, contents), key, hash, value);
      } else if (!Variant.holds(entry.value, value)) {
        throw Errors.permission("modify", "trie_key", key);
      }
      return entry == null;
    } finally {
      Session.of(machine).unlock();
    }
  }

  /** Gives `Key` the `Value`, whether it is there or not. */
  @Deterministic("trie_update(+Trie, +Key, +Value)")
  public static boolean update(Machine machine, Term trie, Term key, Term value) {
    Session.of(machine).lock();
    try {
      Trie contents = tries(machine).edit(trie, require(machine, trie));
      VariantHash hash = new VariantHash(key);
      Entry entry = find(machine, contents, key, hash);
      if (entry == null) {
        add(machine, contents, key, hash, value);
      } else if (entry.isGround) {
        entry.value = value.isAtomic() ? value : storingCopier(machine).copy(value);
      } else {
        // The key may share variables with the value, so it is stored anew too.
        contents.remove(entry);
        add(machine, contents, key, hash, value);
      }
      return true;
    } finally {
      Session.of(machine).unlock();
    }
  }

  /** A variant of `Key` has `Value`. */
  @Deterministic("trie_lookup(+Trie, +Key, -Value)")
  public static boolean lookUp(Machine machine, Term trie, Term key, Term value) {
    Session.of(machine).lock();
    try {
      return hasValue(
          machine, find(machine, require(machine, trie), key, new VariantHash(key)), value);
    } finally {
      Session.of(machine).unlock();
    }
  }

  /** A variant of `Key` has `Value`, and is removed. */
  @Deterministic("trie_delete(+Trie, +Key, ?Value)")
  public static boolean delete(Machine machine, Term trie, Term key, Term value) {
    Session.of(machine).lock();
    try {
      Trie contents = tries(machine).edit(trie, require(machine, trie));
      Entry entry = find(machine, contents, key, new VariantHash(key));
      if (entry == null || !hasValue(machine, entry, value)) {
        return false;
      }
      contents.remove(entry);
      return true;
    } finally {
      Session.of(machine).unlock();
    }
  }

  /** Each key that unifies with `Key`. */
  @Backtracking("trie_gen(+Trie, ?Key)")
  public static Solutions generate(Machine machine, Term trie, Term key) {
    return generate(machine, trie, key, machine.newVar());
  }

  /** Each entry that unifies with `Key` and `Value`. A bound or partly bound key is looked up. */
  @Backtracking("trie_gen(+Trie, ?Key, ?Value)")
  public static Solutions generate(Machine machine, Term trie, Term key, Term value) {
    Session.of(machine).lock();
    try {
      Trie contents = require(machine, trie);
      VariantHash hash = new VariantHash(key);
      return hash.isGround() && contents.hasOnlyGroundKeys()
          ? Solutions.of(hasValue(machine, contents.find(key, hash.value()), value))
          : contents.matches(key, value);
    } finally {
      Session.of(machine).unlock();
    }
  }

  /** The same as `trie_gen/2`. */
  @Backtracking("trie_gen_compiled(+Trie, ?Key)")
  public static Solutions generateCompiled(Machine machine, Term trie, Term key) {
    return generate(machine, trie, key);
  }

  /** The same as `trie_gen/3`. */
  @Backtracking("trie_gen_compiled(+Trie, ?Key, ?Value)")
  public static Solutions generateCompiled(Machine machine, Term trie, Term key, Term value) {
    return generate(machine, trie, key, value);
  }

  private static Tries tries(Machine machine) {
    return Session.of(machine).state(Tries.class);
  }

  private static Trie require(Machine machine, Term trie) {
    Trie contents = tries(machine).find(trie);
    if (contents == null) {
      throw Errors.expected("trie", trie);
    }
    return contents;
  }

  private static @Nullable Entry find(Machine machine, Trie contents, Term key, VariantHash hash) {
    if (!hash.isAcyclic()) {
      throw Errors.type("acyclic_term", key);
    }
    boolean isPlain = !machine.checksBindings() || hash.isGround();
    return contents.find(isPlain ? key : storingCopier(machine).copy(key), hash.value());
  }

  private static boolean hasValue(Machine machine, @Nullable Entry entry, Term value) {
    return entry != null && machine.unify(value, machine.copy(entry.value));
  }

  private static void add(Machine machine, Trie contents, Term key, VariantHash hash, Term value) {
    Copier copier = storingCopier(machine);
    contents.add(new Entry(hash.value(), copier.copy(key), hash.isGround(), copier.copy(value)));
  }

  private static Copier storingCopier(Machine machine) {
    return new Copier(machine).droppingAttributes().duplicating();
  }
}
