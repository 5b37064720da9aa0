package dev.hornbeam.term.walk;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.BigInt;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Ratio;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.VarSource;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A row of terms, frozen so that rows are equal if they are variants. It is a postfix code: a
 * ground term is one token, a variable is its number, and a functor follows its arguments.
 */
public final class Tuple {
  private static final int OVERHEAD_BYTES = 80;
  private static final int BOX_BYTES = 24;

  final Object[] tokens;
  private final int width;
  private final int variableCount;
  private final int hash;

  Tuple(Object[] tokens, int width, int variableCount) {
    this.tokens = tokens;
    this.width = width;
    this.variableCount = variableCount;
    int mixed = 0;
    for (Object token : tokens) {
      mixed = mix(mixed, token);
    }
    this.hash = mixed;
  }

  /** Whether the terms hold no variable. */
  public boolean isGround() {
    return variableCount == 0;
  }

  /** A term of a {@linkplain #isGround ground} row, by its index from 0. */
  public Term groundTerm(int index) {
    return (Term) tokens[index];
  }

  /**
   * The terms, with new variables. Their ground parts are {@linkplain Compound#isShared shared}.
   */
  public Term[] terms(VarSource source) {
    return terms(newVariables(source));
  }

  /** The terms, made with {@link #newVariables}. */
  public Term[] terms(Term[] variables) {
    Term[] stack = new Term[tokens.length];
    int top = 0;
    for (Object token : tokens) {
      if (token instanceof Functor functor) {
        top -= functor.arity;
        stack[top] = compound(functor, stack, top);
      } else {
        stack[top] = token instanceof Integer number ? variables[number] : (Term) token;
      }
      top++;
    }
    if (stack.length == width) {
      return stack;
    }
    Term[] terms = new Term[width];
    System.arraycopy(stack, 0, terms, 0, width);
    return terms;
  }

  /** The compound whose arguments are in an array, from {@code start} on. */
  static Compound compound(Functor functor, Object[] items, int start) {
    if (functor.arity == 2) {
      return Compound.of(functor, (Term) items[start], (Term) items[start + 1]);
    }
    Term[] arguments = new Term[functor.arity];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = (Term) items[start + i];
    }
    return Compound.of(functor, arguments);
  }

  /** A new variable for each of the row's, from left to right. */
  public Term[] newVariables(VarSource source) {
    Term[] variables = new Term[variableCount];
    for (int i = 0; i < variableCount; i++) {
      variables[i] = source.newVar();
    }
    return variables;
  }

  /** An estimate of the heap that this takes as the key of a map, without its ground compounds. */
  public long bytes() {
    long bytes = OVERHEAD_BYTES;
    for (Object token : tokens) {
      bytes += bytesOf(token);
    }
    return bytes;
  }

  /** Counts the long names that this keeps alive, other than in its ground compounds. */
  public void addNamesTo(Footprint footprint) {
    for (Object token : tokens) {
      if (token instanceof Atom atom) {
        footprint.addName(atom);
      } else if (token instanceof Functor functor) {
        footprint.addName(functor.name);
      }
    }
  }

  /** The {@linkplain Term#key key} of each term of the row, or null for a variable. */
  public @Nullable Object[] keys() {
    @Nullable Object[] keys = new Object[tokens.length];
    int top = 0;
    for (Object token : tokens) {
      if (token instanceof Functor functor) {
        top -= functor.arity;
      }
      keys[top++] =
          token instanceof Term term ? term.key() : token instanceof Functor ? token : null;
    }
    return Arrays.copyOf(keys, width);
  }

  static long bytesOf(Object token) {
    if (token instanceof Str string) {
      return 3L * BOX_BYTES + string.text().length();
    }
    if (token instanceof BigInt integer) {
      return 3L * BOX_BYTES + integer.value.bitLength() / Byte.SIZE;
    }
    if (token instanceof Ratio ratio) {
      return 3L * BOX_BYTES + ratio.bitLength() / Byte.SIZE;
    }
    return (long) Integer.BYTES + (token instanceof Num ? BOX_BYTES : 0);
  }

  static int mix(int hash, Object token) {
    int own =
        token instanceof Int integer
            ? integer.hashCode()
            : token instanceof Atom atom ? atom.hashCode() : token.hashCode();
    int product = (hash + own + 1) * 0x9E3779B1;
    return product ^ (product >>> 15);
  }

  static boolean same(Object left, Object right) {
    if (left == right) {
      return true;
    }
    if (left instanceof Int a) {
      return right instanceof Int b && a.value == b.value;
    }
    return !(left instanceof Atom || left instanceof Compound) && left.equals(right);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Tuple tuple) || tokens.length != tuple.tokens.length) {
      return false;
    }
    for (int i = 0; i < tokens.length; i++) {
      if (!same(tokens[i], tuple.tokens[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
