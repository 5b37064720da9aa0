package dev.hornbeam.engine.image;

import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.AttributedVar;
import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Rational;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.io.Serializable;
import java.io.StreamCorruptedException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes terms to an object stream, or reads them back, in prefix order and without recursion. A
 * variable or compound that a term holds twice is written once, so cycles and sharing survive.
 */
final class TermCodec {
  private static final int ATOM = 0;
  private static final int STRING = 1;
  private static final int INTEGER = 2;
  private static final int BIG_INTEGER = 3;
  private static final int FLOAT = 4;
  private static final int VARIABLE = 5;
  private static final int ATTRIBUTED = 6;
  private static final int COMPOUND = 7;
  private static final int HANDLE = 8;
  private static final int EARLIER = 9;
  private static final int CLAUSE = 10;
  private static final int RATIO = 20;

  private TermCodec() {}

  /** The writing half. */
  static final class Writer {
    private final ObjectOutput out;
    private final Map<Atom, Integer> atoms = new HashMap<>();
    private final Map<Clause, Integer> clauses = new HashMap<>();

    Writer(ObjectOutput out) {
      this.out = out;
    }

    /** Lets later terms refer to a clause, which the reader will have stored by then. */
    void noteWritten(Clause clause) {
      clauses.put(clause, clauses.size());
    }

    void write(Term root) throws IOException {
      Map<Term, Integer> earlier = new IdentityHashMap<>(4);
      ArrayDeque<Term> pending = new ArrayDeque<>();
      pending.push(root);
      while (!pending.isEmpty()) {
        Term term = pending.pop().deref();
        Integer number = term.isAtomic() ? null : earlier.putIfAbsent(term, earlier.size());
        if (number != null) {
          out.writeByte(EARLIER);
          out.writeInt(number);
        } else if (term instanceof Compound compound) {
          out.writeByte(COMPOUND);
          name(compound.name());
          out.writeInt(compound.arity());
          for (int i = compound.arity() - 1; i >= 0; i--) {
            pending.push(compound.rawArg(i));
          }
        } else if (term.isAttributed()) {
          AttributedVar variable = (AttributedVar) term;
          out.writeByte(ATTRIBUTED);
          pending.push(variable.attributes);
        } else {
          leaf(term);
        }
      }
    }

    private void leaf(Term term) throws IOException {
      if (term instanceof Atom atom) {
        out.writeByte(ATOM);
        name(atom);
      } else if (term instanceof Int integer) {
        out.writeByte(INTEGER);
        out.writeLong(integer.value);
      } else if (term instanceof Real real) {
        out.writeByte(FLOAT);
        out.writeDouble(real.value);
      } else if (term instanceof Str string) {
        out.writeByte(STRING);
        out.writeObject(string.text());
      } else if (term instanceof BigInt integer) {
        out.writeByte(BIG_INTEGER);
        out.writeObject(integer.value);
      } else if (term instanceof Ratio ratio) {
        out.writeByte(RATIO);
        out.writeObject(ratio.numerator().bigValue());
        out.writeObject(ratio.denominator().bigValue());
      } else if (term instanceof Var) {
        out.writeByte(VARIABLE);
      } else if (term instanceof Clause clause && clauses.containsKey(clause)) {
        out.writeByte(CLAUSE);
        out.writeInt(clauses.get(clause));
      } else if (term instanceof Serializable) {
        out.writeByte(HANDLE);
        out.writeObject(term);
      } else {
        throw new NotSerializableException(
            "the program holds " + term + ", which means nothing in another JVM");
      }
    }

    private void name(Atom atom) throws IOException {
      Integer number = atoms.putIfAbsent(atom, atoms.size());
      out.writeInt(number == null ? -1 : number);
      if (number == null) {
        out.writeObject(atom.text());
      }
    }
  }

  /** The reading half. */
  static final class Reader {
    private final ObjectInput in;
    private final VarSource variables;
    private final List<Atom> atoms = new ArrayList<>();
    private final List<Clause> clauses = new ArrayList<>();

    Reader(ObjectInput in, VarSource variables) {
      this.in = in;
      this.variables = variables;
    }

    /** The counterpart of {@link Writer#noteWritten}. */
    void noteRead(Clause clause) {
      clauses.add(clause);
    }

    Term read() throws IOException, ClassNotFoundException {
      List<Term> earlier = new ArrayList<>();
      Compound root = Compound.of(Functor.CALL, Atom.NIL);
      ArrayDeque<Hole> holes = new ArrayDeque<>();
      holes.push(new Hole(root, 0));
      while (!holes.isEmpty()) {
        Hole hole = holes.pop();
        int tag = in.readByte();
        Term term = tag == EARLIER ? earlier.get(in.readInt()) : node(tag);
        hole.fill(term);
        if (tag != EARLIER && !term.isAtomic()) {
          earlier.add(term);
          int parts =
              term instanceof Compound compound ? compound.arity() : tag == ATTRIBUTED ? 1 : 0;
          for (int i = parts - 1; i >= 0; i--) {
            holes.push(new Hole(term, i));
          }
        }
      }
      return root.arg(0);
    }

    private Term node(int tag) throws IOException, ClassNotFoundException {
      return switch (tag) {
        case ATOM -> name();
        case STRING -> Str.of((String) in.readObject());
        case INTEGER -> Int.of(in.readLong());
        case BIG_INTEGER -> Num.of((BigInteger) in.readObject());
        case RATIO -> Rational.of((BigInteger) in.readObject(), (BigInteger) in.readObject());
        case FLOAT -> Real.of(in.readDouble());
        case VARIABLE -> variables.newVar();
        case ATTRIBUTED -> AttributedVar.of(variables.newVar(), Atom.NIL);
        case CLAUSE -> clauses.get(in.readInt());
        case HANDLE -> (Handle) in.readObject();
        case COMPOUND -> unfilled(name().functor(in.readInt()));
        default -> throw new StreamCorruptedException("the serialised program is damaged");
      };
    }

    private static Term unfilled(Functor functor) {
      Term[] arguments = new Term[functor.arity];
      Arrays.fill(arguments, Atom.NIL);
      return Compound.of(functor, arguments);
    }

    private Atom name() throws IOException, ClassNotFoundException {
      int number = in.readInt();
      if (number < 0) {
        atoms.add(Atom.of((String) in.readObject()));
      }
      return atoms.get(number < 0 ? atoms.size() - 1 : number);
    }
  }

  /** An argument of a compound, or the attributes of a variable, that is still to be read. */
  private record Hole(Term owner, int index) {
    void fill(Term value) {
      if (owner instanceof Compound compound) {
        compound.setArg(index, value);
      } else {
        ((AttributedVar) owner).attributes = value;
      }
    }
  }
}
