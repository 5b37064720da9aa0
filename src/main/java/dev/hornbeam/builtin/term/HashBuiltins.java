package dev.hornbeam.builtin.term;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.walk.Preorder;
import dev.hornbeam.term.walk.Traversal;
import dev.hornbeam.term.walk.VariantHash;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Hashes of terms. They depend only on the term, so they are the same in every run. */
@Needs({})
public final class HashBuiltins {

  private static final int HASH_BITS = 24;

  private HashBuiltins() {}

  /** `Hash` is an integer below 2^24 that equal terms share. It stays unbound unless ground. */
  @Deterministic("term_hash(@Term, -Hash)")
  public static boolean termHash(Machine machine, Term term, Term hash) {
    VariantHash whole = new VariantHash(term);
    return !whole.isGround() || machine.unify(hash, shortened(whole));
  }

  /** `Hash` is an integer below 2^24 that all variants of `Term` share. */
  @Deterministic("variant_hash(@Term, -Hash)")
  public static boolean variantHash(Machine machine, Term term, Term hash) {
    return machine.unify(hash, shortened(new VariantHash(term)));
  }

  private static Int shortened(VariantHash hash) {
    return Int.of(hash.value() >>> (Integer.SIZE - HASH_BITS));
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
