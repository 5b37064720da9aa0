package dev.hornbeam.builtin.http;

import dev.hornbeam.builtin.Require;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.net.BindException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.nio.channels.UnresolvedAddressException;
import javax.net.ssl.SSLException;

/** The arguments and the errors that the client and the server have in common. */
final class Network {
  private static final int MAX_PORT = 65_535;
  private static final double NANOS_PER_SECOND = 1e9;

  private Network() {}

  static int port(Term term) {
    long port = Require.natural(term);
    if (port > MAX_PORT) {
      throw Errors.domain("port", term);
    }
    return (int) port;
  }

  /** A number of seconds in nanoseconds. Infinity gives the greatest. */
  static long nanos(Term seconds) {
    return (long) (Require.number(seconds).doubleValue() * NANOS_PER_SECOND);
  }

  /** The error {@code socket_error(Code, Message)} for a failure at some address. */
  static PrologError error(Throwable failure, String address) {
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    String message = String.valueOf(failure.getMessage());
    if (root instanceof UnresolvedAddressException || root instanceof UnknownHostException) {
      return error("EAI_NONAME", "Unknown host", address);
    }
    if (failure instanceof ConnectException) {
      return error("econnrefused", "Connection refused", address);
    }
    if (failure instanceof BindException && message.contains("in use")) {
      return error("eaddrinuse", message, address);
    }
    return error(failure instanceof SSLException ? "ssl" : "eio", message, address);
  }

  private static PrologError error(String code, String message, String address) {
    return PrologError.of(Compound.of("socket_error", Atom.of(code), Atom.of(message)))
        .because(address);
  }

  /** The error for a wait that has lasted too long. */
  static PrologError timeout(Term source) {
    return PrologError.of(Compound.of("timeout_error", Atom.of("read"), source));
  }
}
