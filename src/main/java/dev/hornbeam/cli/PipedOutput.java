package dev.hornbeam.cli;

import dev.hornbeam.engine.limit.Halt;
import dev.hornbeam.io.BlockSink;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Standard output, which halts the program when its reader has gone. The JVM ignores the signal
 * that ends other programs then, and an error could be caught by a loop that never ends.
 */
final class PipedOutput extends BlockSink {
  private final OutputStream pipe;
  private boolean broken;

  PipedOutput(OutputStream pipe) {
    this.pipe = pipe;
  }

  /** What is written while the program shuts down is dropped. */
  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (!broken) {
        pipe.write(bytes, offset, length);
        pipe.flush();
      }
    } catch (IOException refused) {
      broken = String.valueOf(refused.getMessage()).contains("Broken pipe");
      if (broken) {
        throw new Halt(1);
      }
      throw refused;
    }
  }
}
