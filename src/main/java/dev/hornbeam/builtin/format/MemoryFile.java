package dev.hornbeam.builtin.format;

import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Encoding;
import dev.hornbeam.io.PrologStream;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Handle;
import dev.hornbeam.term.Term;
import java.io.OutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytes in memory, on which one stream at a time can be open. */
final class MemoryFile extends Handle {
  private static final int MAX_BYTES = 1 << 29;

  private final Session owner;
  private final boolean isWritable;
  private Encoding encoding;
  private byte[] buffer = new byte[0];
  private int size;
  private @Nullable PrologStream stream;
  private boolean freed;

  MemoryFile(Session owner, Encoding encoding, boolean isWritable) {
    this.owner = owner;
    this.encoding = encoding;
    this.isWritable = isWritable;
  }

  /** The file that a term is. Only the threads of the session that made it may use it. */
  static MemoryFile of(Machine machine, Term term) {
    if (!(term instanceof MemoryFile file)) {
      throw Errors.expected("memory_file", term);
    } else if (file.freed || file.owner.main() != Session.of(machine).main()) {
      throw Errors.permission("access", file.freed ? "freed_memory_file" : "memory_file", term);
    }
    return file;
  }

  @Override
  public String kind() {
    return "memory_file";
  }

  @Override
  public long bytes() {
    return buffer.length;
  }

  MemoryFile idle(String action) {
    if (stream != null) {
      throw Errors.permission(action, "memory_file", this).because("it is open");
    }
    return this;
  }

  MemoryFile writable() {
    if (!isWritable) {
      throw Errors.permission("modify", "memory_file", this).because("it is read only");
    }
    return this;
  }

  Encoding encoding() {
    return encoding;
  }

  synchronized byte[] copy() {
    return Arrays.copyOf(buffer, size);
  }

  @Nullable PrologStream stream() {
    return stream;
  }

  void opened(PrologStream user) {
    stream = user;
  }

  void closed(boolean frees) {
    stream = null;
    if (frees) {
      free();
    }
  }

  synchronized void free() {
    freed = true;
    buffer = new byte[0];
    size = 0;
  }

  /** Puts bytes in the place of others. */
  synchronized void splice(int offset, int removed, byte[] added) {
    long needed = (long) size - removed + added.length;
    if (needed > MAX_BYTES) {
      throw Errors.resource("memory").because("a memory file cannot hold more than 512 MB");
    } else if (needed > buffer.length) {
      owner.reserve(2 * needed);
      buffer = Arrays.copyOf(buffer, (int) Math.min(2 * needed, MAX_BYTES));
    }
    int kept = offset + removed;
    System.arraycopy(buffer, kept, buffer, offset + added.length, size - kept);
    System.arraycopy(added, 0, buffer, offset, added.length);
    size = (int) needed;
  }

  /** What a stream in the mode write, append, update or insert writes to. */
  OutputStream sink(String mode, Encoding chosen, boolean frees) {
    writable().encoding = chosen;
    size = mode.equals("write") ? 0 : size;
    return new OutputStream() {
      private int position = mode.equals("append") ? size : 0;

      @Override
      public void write(int octet) {
        write(new byte[] {(byte) octet}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        int replaced = mode.equals("insert") ? 0 : Math.min(length, size - position);
        splice(position, replaced, Arrays.copyOfRange(bytes, offset, offset + length));
        position += length;
      }

      @Override
      public void close() {
        closed(frees);
      }
    };
  }
}
