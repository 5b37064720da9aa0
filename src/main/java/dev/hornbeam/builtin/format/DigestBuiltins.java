package dev.hornbeam.builtin.format;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Term;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Locale;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The digests of `library(sha)` and `library(uuid)`. */
@Needs({})
public final class DigestBuiltins {
  private DigestBuiltins() {}

  /** `Digest` has been given no data yet. `Algorithm` is an atom such as `sha256`. */
  @Deterministic("$digest_new(+Algorithm, -Digest)")
  public static boolean create(Machine machine, Term algorithm, Term digest) {
    try {
      String name = Require.atom(algorithm).text().replace("sha", "SHA-");
      return machine.unify(digest, new Digest(MessageDigest.getInstance(name)));
    } catch (NoSuchAlgorithmException unknown) {
      throw Errors.domain("algorithm", algorithm);
    }
  }

  /** `After` has also been given `Data`, and `Hash` is the bytes of its result so far. */
  @Deterministic("$digest_add(+Before, +Data, +Encoding, -After, -Hash)")
  public static boolean add(
      Machine machine, Term before, Term data, Term encoding, Term after, Term hash) {
    if (!(before instanceof Digest earlier)) {
      throw Errors.expected("sha_context", before);
    }
    MessageDigest state = copy(earlier.state);
    state.update(Octets.of(data, encoding));
    return machine.unify(after, new Digest(state))
        && machine.unify(hash, Octets.list(copy(state).digest()));
  }

  /** `Code` is the bytes of the HMAC of `Data`. */
  @Deterministic("$hmac(+Algorithm, +Key, +Data, +Encoding, -Code)")
  public static boolean hmac(
      Machine machine, Term algorithm, Term key, Term data, Term encoding, Term code) {
    String name = "Hmac" + Require.atom(algorithm).text().toUpperCase(Locale.ROOT);
    byte[] secret = Octets.of(key, encoding);
    try {
      Mac mac = Mac.getInstance(name);
      // Java refuses an empty key. A key is padded with zeros, so one zero is the same key.
      mac.init(new SecretKeySpec(secret.length == 0 ? new byte[1] : secret, name));
      return machine.unify(code, Octets.list(mac.doFinal(Octets.of(data, encoding))));
    } catch (GeneralSecurityException unknown) {
      throw Errors.domain("algorithm", algorithm);
    }
  }

  private static MessageDigest copy(MessageDigest state) {
    try {
      return (MessageDigest) state.clone();
    } catch (CloneNotSupportedException cause) {
      throw Errors.system("this Java cannot copy a digest");
    }
  }

  /** Its state is never changed, so backtracking and threads can share it. */
  private static final class Digest extends Handle {
    private final MessageDigest state;

    Digest(MessageDigest state) {
      this.state = state;
    }

    @Override
    public String kind() {
      return "sha_context";
    }
  }
}
