package dev.hornbeam.engine.image;

import dev.hornbeam.engine.code.AnswerModes;
import dev.hornbeam.engine.code.Clause;
import dev.hornbeam.engine.code.Predicate;
import dev.hornbeam.engine.code.PredicateName;
import dev.hornbeam.engine.code.SingleSidedRule;
import dev.hornbeam.engine.session.Database;
import dev.hornbeam.engine.session.DeferredPredicates;
import dev.hornbeam.engine.session.Module;
import dev.hornbeam.engine.store.SkeletonBuilder;
import dev.hornbeam.syntax.Operator;
import dev.hornbeam.syntax.Specifier;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Integral;
import dev.hornbeam.term.Num;
import dev.hornbeam.term.Rational;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;
import dev.hornbeam.term.VarSource;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A bundled module as the build left it after loading its source. Opening it reads only the
 * module's interface, and a predicate is decoded when it is first asked for.
 *
 * <p>The image is a string, since a class can hold that as a constant. {@link LibraryImageWriter}
 * writes it: a table of texts, the interface, and then each predicate after its name and length. A
 * number takes 15 bits of each character. A term is in postfix order, so reading it needs no
 * recursion, and each of its nodes is a number with a tag in its low bits.
 */
public final class LibraryImage implements DeferredPredicates {
  static final int DIGIT_BITS = 15;
  static final int MORE_DIGITS = 1 << DIGIT_BITS;

  static final int TAG_BITS = 3;
  static final int END = 0;
  static final int VARIABLE = 1;
  static final int ATOM = 2;
  static final int COMPOUND = 3;
  static final int NATURAL = 4;
  static final int RATIONAL = 5;
  static final int FLOAT = 6;
  static final int STRING = 7;

  /** The bits that say what a predicate has. Above them is one for each property. */
  static final int HAS_META = 1;

  static final int HAS_MODES = 2;
  static final int FIRST_PROPERTY = 4;

  /** The bits that say how a clause is stored. */
  static final int SHARES = 1;

  static final int HAS_GUARD = 2;

  private static final Predicate.Property[] PROPERTIES = Predicate.Property.values();

  private final char[] image;
  private final int[] textStarts;
  private final int[] textLengths;
  private final @Nullable Atom[] atoms;
  private final Atom name;
  private final Atom file;
  private final Term[] stack;
  private final Map<Functor, Entry> entries = new LinkedHashMap<>();

  /** The place of the next character. Once the module is open, this object's lock guards it. */
  private int next;

  private LibraryImage(String text) {
    image = text.toCharArray();
    int count = number();
    textStarts = new int[count];
    textLengths = new int[count];
    atoms = new Atom[count];
    for (int i = 0; i < count; i++) {
      textLengths[i] = number();
      textStarts[i] = next;
      next += textLengths[i];
    }
    stack = new Term[number()];
    name = atom(number());
    file = atom(number());
  }

  /** Declares the module of an image in a database. */
  public static void open(String image, Database database) {
    LibraryImage opened = new LibraryImage(image);
    Module module = database.declareModule(opened.name, true);
    module.setFile(opened.file);
    opened.readInterface(module);
    opened.readSyntax(module);
    opened.listPredicates();
    module.setDeferred(opened);
  }

  private void readInterface(Module module) {
    for (int count = number(); count > 0; count--) {
      module.export(functor());
    }
    for (int count = number(); count > 0; count--) {
      module.exportOperator(term(new Term[0]));
    }
    for (int count = number(); count > 0; count--) {
      module.imports.put(functor(), new PredicateName(atom(number()), functor()));
    }
    List<Atom> bases = new ArrayList<>();
    for (int count = number(); count > 0; count--) {
      bases.add(atom(number()));
    }
    module.setBases(bases);
  }

  private void readSyntax(Module module) {
    List<Operator> operators = new ArrayList<>();
    for (int count = number(); count > 0; count--) {
      operators.add(new Operator(number(), Specifier.values()[number()], atom(number())));
    }
    module.setOperators(module.operators().with(operators));
    for (int count = number(); count > 0; count--) {
      module.setFlag(atom(number()), atom(number()));
    }
  }

  private void listPredicates() {
    while (next < image.length) {
      Functor functor = functor();
      int length = number();
      entries.put(functor, new Entry(next));
      next += length;
    }
  }

  @Override
  public Collection<Functor> functors() {
    return entries.keySet();
  }

  @Override
  public @Nullable Predicate find(Functor functor) {
    Entry entry = entries.get(functor);
    if (entry == null) {
      return null;
    }
    Predicate known = entry.predicate;
    return known != null ? known : decode(functor, entry);
  }

  private synchronized Predicate decode(Functor functor, Entry entry) {
    Predicate predicate = entry.predicate;
    if (predicate == null) {
      predicate = new Predicate(name, functor);
      next = entry.start;
      readDeclarations(predicate);
      for (int count = number(); count > 0; count--) {
        predicate.add(clause(predicate), false);
      }
      predicate.freeze();
      entry.predicate = predicate;
    }
    return predicate;
  }

  private void readDeclarations(Predicate predicate) {
    int bits = number();
    for (int i = 0; FIRST_PROPERTY << i <= bits; i++) {
      if ((bits & (FIRST_PROPERTY << i)) != 0) {
        predicate.set(PROPERTIES[i], true);
      }
    }
    if ((bits & HAS_META) != 0) {
      boolean[] qualified = new boolean[predicate.functor().arity];
      for (int i = 0; i < qualified.length; i++) {
        qualified[i] = number() != 0;
      }
      predicate.declareMeta((Compound) term(variables()), qualified);
    }
    if ((bits & HAS_MODES) != 0) {
      predicate.declareTabled(AnswerModes.declaredBy(term(variables())));
    }
  }

  private Clause clause(Predicate owner) {
    int bits = number();
    Atom source = atom(number());
    int line = number();
    Term[] variables = variables();
    Term head = term(variables);
    Term body = term(variables);
    SkeletonBuilder builder = new SkeletonBuilder((bits & SHARES) != 0, VarSource.detached());
    return (bits & HAS_GUARD) == 0
        ? new Clause(owner, builder, head, body, source, line)
        : SingleSidedRule.of(owner, builder, head, term(variables), body, source, line);
  }

  private Term[] variables() {
    Term[] variables = new Term[number()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = new Var(i);
    }
    return variables;
  }

  private Term term(Term[] variables) {
    int height = 0;
    for (int node = number(); node != END; node = number()) {
      int tag = node & ((1 << TAG_BITS) - 1);
      int index = node >> TAG_BITS;
      if (tag == COMPOUND) {
        Term[] arguments = new Term[number()];
        for (int i = arguments.length - 1; i >= 0; i--) {
          arguments[i] = stack[--height];
        }
        stack[height++] = Compound.of(atom(index).functor(arguments.length), arguments);
      } else {
        stack[height++] = tag == VARIABLE ? variables[index] : constant(tag, index);
      }
    }
    return stack[0];
  }

  private Term constant(int tag, int index) {
    return switch (tag) {
      case ATOM -> atom(index);
      case NATURAL -> Int.of(index);
      case RATIONAL -> rational(text(index));
      case FLOAT -> Real.of(Double.longBitsToDouble(Long.parseLong(text(index))));
      default -> Str.of(text(index));
    };
  }

  private static Num rational(String text) {
    int mark = text.indexOf('r');
    return mark < 0
        ? integer(text)
        : Rational.inLowestTerms(
            integer(text.substring(0, mark)), integer(text.substring(mark + 1)));
  }

  private static Integral integer(String digits) {
    return digits.length() < Long.toString(Long.MAX_VALUE).length()
        ? Int.of(Long.parseLong(digits))
        : Num.of(new BigInteger(digits));
  }

  private Functor functor() {
    return atom(number()).functor(number());
  }

  private Atom atom(int index) {
    Atom atom = atoms[index];
    if (atom == null) {
      atom = Atom.of(text(index));
      atoms[index] = atom;
    }
    return atom;
  }

  private String text(int index) {
    return new String(image, textStarts[index], textLengths[index]);
  }

  private int number() {
    int value = 0;
    while (image[next] >= MORE_DIGITS) {
      value = (value + image[next++] - MORE_DIGITS) << DIGIT_BITS;
    }
    return value + image[next++];
  }

  /** Where a predicate is in the image, and the predicate once it has been decoded. */
  private static final class Entry {
    final int start;
    volatile @Nullable Predicate predicate;

    Entry(int start) {
      this.start = start;
    }
  }
}
