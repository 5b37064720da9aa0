package dev.hornbeam.term.walk;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.PrivateCopy;
import java.util.ArrayDeque;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set of ground compounds that holds each once, so that equal members are the same object. The
 * arguments of a member are atomic or members, and so finding one never walks a term.
 */
public final class GroundTerms {
  private static final int MEMBER_BYTES = 56;

  /** In the order added, which keeps the collector's work on the array to its end. */
  private Compound[] members = new Compound[16];

  /**
   * Open addressing, at most half full. An entry is a member's hash in its high half, and its index
   * plus one in the low half, so that probing and growing touch no term.
   */
  private long[] table = new long[32];

  private int size;
  private long bytes;
  private boolean holdsMutableContainer;

  public GroundTerms() {}

  /** An estimate of the heap that the members take. */
  public long bytes() {
    return bytes;
  }

  /** Whether some member is a {@linkplain PrivateCopy#isMutableContainer mutable container}. */
  public boolean holdsMutableContainer() {
    return holdsMutableContainer;
  }

  /** Counts the long names that the members keep alive, which {@link #bytes} leaves out. */
  public void addNamesTo(Footprint footprint) {
    for (int index = 0; index < size; index++) {
      Compound member = members[index];
      footprint.addName(member.name());
      for (int i = 0; i < member.arity(); i++) {
        if (member.rawArg(i) instanceof Atom atom) {
          footprint.addName(atom);
        }
      }
    }
  }

  /** The member with the same functor and the very same arguments, or null. */
  @Nullable Compound find(Compound compound) {
    int number = (int) table[placeOf(compound, hashOf(compound))];
    return number == 0 ? null : members[number - 1];
  }

  /** The member equal to a new compound, whose arguments are atomic or members. */
  Compound intern(Compound compound) {
    int hash = hashOf(compound);
    int place = placeOf(compound, hash);
    if (table[place] != 0) {
      return members[(int) table[place] - 1];
    }
    compound.share();
    put(place, hash, compound);
    return compound;
  }

  /** Adds what a tuple holds, which another set made. */
  public void adopt(Tuple tuple) {
    ArrayDeque<Compound> pending = new ArrayDeque<>();
    for (Object token : tuple.tokens) {
      if (token instanceof Compound compound) {
        pending.push(compound);
      }
    }
    while (!pending.isEmpty()) {
      Compound compound = pending.pop();
      int hash = hashOf(compound);
      int place = placeOf(compound, hash);
      if (table[place] == 0) {
        put(place, hash, compound);
        for (int i = 0; i < compound.arity(); i++) {
          if (compound.rawArg(i) instanceof Compound argument) {
            pending.push(argument);
          }
        }
      }
    }
  }

  private void put(int place, int hash, Compound compound) {
    members[size++] = compound;
    table[place] = (long) hash << Integer.SIZE | size;
    bytes += MEMBER_BYTES;
    holdsMutableContainer |= PrivateCopy.isMutableContainer(compound.functor());
    for (int i = 0; i < compound.arity(); i++) {
      bytes += Tuple.bytesOf(compound.rawArg(i));
    }
    if (size == members.length) {
      grow();
    }
  }

  private void grow() {
    members = Arrays.copyOf(members, size * 2);
    long[] larger = new long[table.length * 2];
    int mask = larger.length - 1;
    for (long entry : table) {
      if (entry != 0) {
        int place = (int) (entry >>> Integer.SIZE) & mask;
        while (larger[place] != 0) {
          place = (place + 1) & mask;
        }
        larger[place] = entry;
      }
    }
    table = larger;
  }

  private static int hashOf(Compound compound) {
    if (compound instanceof Cons cell) {
      return Tuple.mix(Tuple.mix(0, cell.head), cell.tail);
    }
    int hash = compound.functor().hashCode();
    for (int i = 0; i < compound.arity(); i++) {
      hash = Tuple.mix(hash, compound.rawArg(i));
    }
    return hash;
  }

  private int placeOf(Compound compound, int hash) {
    int mask = table.length - 1;
    for (int place = hash & mask; ; place = (place + 1) & mask) {
      long entry = table[place];
      if (entry == 0
          || ((int) (entry >>> Integer.SIZE) == hash
              && alike(members[(int) entry - 1], compound))) {
        return place;
      }
    }
  }

  private static boolean alike(Compound left, Compound right) {
    if (left.functor() != right.functor()) {
      return false;
    }
    for (int i = 0; i < left.arity(); i++) {
      if (!Tuple.same(left.rawArg(i), right.rawArg(i))) {
        return false;
      }
    }
    return true;
  }
}
