package dev.hornbeam.io;

import java.io.IOException;
import java.io.OutputStream;

/** A Java stream behind an {@link Output}, which hands it blocks that end with whole characters. */
public abstract class BlockSink extends OutputStream {
  /** For each kind of sink. */
  protected BlockSink() {}

  @Override
  public final void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public abstract void write(byte[] bytes, int offset, int length) throws IOException;
}
