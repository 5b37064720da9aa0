package dev.hornbeam.builtin.term;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Cons;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Preorder;
import dev.hornbeam.term.walk.Traversal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Hashes of terms. They depend only on the term, so they are the same in every run. */
@Needs({})
public final class HashBuiltins {

  /** Hashing only this many nodes makes cyclic and heavily shared terms finite. */
  private static final int MAX_NODES = 1 << 16;

  private static final int SHORT_LIST = 8;
  private static final int HASH_BITS = 24;
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private HashBuiltins() {}

  /** `Hash` is an integer below 2^24 that equal terms share. It stays unbound unless ground. */
  @Deterministic("term_hash(@Term, -Hash)")
  public static boolean termHash(Machine machine, Term term, Term hash) {
    return !Traversal.isGround(term) || variantHash(machine, term, hash);
  }

  /** `Hash` is an integer below 2^24 that all variants of `Term` share. */
  @Deterministic("variant_hash(@Term, -Hash)")
  public static boolean variantHash(Machine machine, Term term, Term hash) {
    return machine.unify(hash, Int.of(mix(term) >>> (Long.SIZE - HASH_BITS)));
  }

  /** Most keys are atomic or short lists of atomic terms, which need no stack and no renaming. */
  private static long mix(Term term) {
    long mixed = 0;
    Term rest = term;
    for (int count = 0; count < SHORT_LIST && rest instanceof Cons cell; count++) {
      Term item = cell.arg(0);
      if (!item.isAtomic()) {
        break;
      }
      mixed = mix(mix(mixed, cell.functor().hashCode()), item.hashCode());
      rest = cell.arg(1);
    }
    if (rest.isAtomic()) {
      return mix(mixed, rest.hashCode());
    }
    Preorder nodes = new Preorder(rest);
    for (int count = 0; count < MAX_NODES && nodes.hasNext(); count++) {
      Term node = nodes.next();
      int own = node instanceof Compound compound ? compound.functor().hashCode() : node.hashCode();
      mixed = mix(mixed, own);
    }
    return mixed;
  }

  private static long mix(long mixed, int next) {
    return (Long.rotateLeft(mixed, HASH_BITS) + next + 1) * GOLDEN_RATIO;
  }

  /** `Hash` is an atom of 40 hexadecimal digits, a digest that all variants of `Term` share. */
  @Deterministic("variant_sha1(@Term, -Hash)")
  public static boolean variantSha1(Machine machine, Term term, Term hash) {
    if (!Traversal.isAcyclic(term)) {
      throw Errors.type("acyclic_term", term);
    }
    MessageDigest digest = digest("SHA-1");
    for (Preorder nodes = new Preorder(term); nodes.hasNext(); machine.poll()) {
      Term node = nodes.next();
      String text = node.toString();
      String record = node.getClass().getSimpleName() + text.length() + ":" + text;
      digest.update(record.getBytes(StandardCharsets.UTF_8));
    }
    return machine.unify(hash, Atom.of(HexFormat.of().formatHex(digest.digest())));
  }

  /** `Hash` is the MD5 digest of `Text`, which is encoded as `utf8` or `octet`. */
  @Deterministic("$md5(+Text, +Encoding, -Hash)")
  public static boolean md5(Machine machine, Term text, Term encoding, Term hash) {
    String characters = Require.text(text).text();
    boolean octets = encoding == Atom.of("octet");
    if (octets && !StandardCharsets.ISO_8859_1.newEncoder().canEncode(characters)) {
      throw Errors.representation("encoding");
    }
    byte[] bytes =
        characters.getBytes(octets ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
    return machine.unify(hash, Atom.of(HexFormat.of().formatHex(digest("MD5").digest(bytes))));
  }

  private static MessageDigest digest(String algorithm) {
    try {
      return MessageDigest.getInstance(algorithm);
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("every Java platform has " + algorithm, missing);
    }
  }
}
