package dev.hornbeam.term.walk;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.PrivateCopy;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * A set of ground compounds that holds each once, so that equal members are the same object. The
 * arguments of a member are atomic or members, and so finding one never walks a term.
 */
public final class GroundTerms {
  private static final int MEMBER_BYTES = 56;

  /** Open addressing, at most half full. */
  private @Nullable Compound[] members = new Compound[16];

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
    for (Compound member : members) {
      if (member != null) {
        footprint.addName(member.name());
        for (int i = 0; i < member.arity(); i++) {
          if (member.rawArg(i) instanceof Atom atom) {
            footprint.addName(atom);
          }
        }
      }
    }
  }

  /** The member with the same functor and the very same arguments, or null. */
  @Nullable Compound find(Compound compound) {
    return members[placeOf(compound)];
  }

  /** The member equal to a new compound, whose arguments are atomic or members. */
  Compound intern(Compound compound) {
    int place = placeOf(compound);
    Compound member = members[place];
    if (member != null) {
      return member;
    }
    compound.share();
    put(place, compound);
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
      int place = placeOf(compound);
      if (members[place] == null) {
        put(place, compound);
        for (int i = 0; i < compound.arity(); i++) {
          if (compound.rawArg(i) instanceof Compound argument) {
            pending.push(argument);
          }
        }
      }
    }
  }

  private void put(int place, Compound compound) {
    members[place] = compound;
    bytes += MEMBER_BYTES;
    holdsMutableContainer |= PrivateCopy.isMutableContainer(compound.functor());
    for (int i = 0; i < compound.arity(); i++) {
      bytes += Tuple.bytesOf(compound.rawArg(i));
    }
    if (++size * 2 > members.length) {
      @Nullable Compound[] old = members;
      members = new Compound[old.length * 2];
      for (Compound member : old) {
        if (member != null) {
          members[placeOf(member)] = member;
        }
      }
    }
  }

  private int placeOf(Compound compound) {
    int hash = Tuple.mix(0, compound.functor());
    for (int i = 0; i < compound.arity(); i++) {
      hash = Tuple.mix(hash, compound.rawArg(i));
    }
    int mask = members.length - 1;
    int place = hash & mask;
    while (members[place] != null && !alike(members[place], compound)) {
      place = (place + 1) & mask;
    }
    return place;
  }

  private static boolean alike(Compound left, Compound right) {
    if (left.functor() != right.functor()) {
      return false;
    }
    for (int i = 0; i < left.arity(); i++) {
      if (!left.rawArg(i).equals(right.rawArg(i))) {
        return false;
      }
    }
    return true;
  }
}
