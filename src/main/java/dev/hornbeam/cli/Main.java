package dev.hornbeam.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.util.List;

/** The {@code hornbeam} command. */
public final class Main {
  /** Room for the Java depth that {@link Sessions} sets, in each of the queries that may nest. */
  private static final long STACK_BYTES = 256L << 20;

  private Main() {}

  /** Runs a command line, and ends the process with its status. */
  public static void main(String[] arguments) {
    StandardStreams streams =
        new StandardStreams(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            System.getProperty("hornbeam.terminals", ""));
    Command command = new Command(List.of(arguments), System.getenv("HORNBEAM_COMPILE"), streams);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread() {
              @Override
              public void run() {
                command.flush();
              }
            });
    Runnable run =
        new Runnable() {
          @Override
          public void run() {
            int status = 2;
            try {
              status = command.run();
            } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
              command.flush();
              streams.complain("hornbeam: internal error, which is our fault: " + fault + "\n");
              if (Boolean.getBoolean("hornbeam.debug")) {
                throw fault;
              }
            }
            Runtime.getRuntime().halt(status);
          }
        };
    new Thread(null, run, "hornbeam", STACK_BYTES).start();
  }
}
