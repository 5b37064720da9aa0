package dev.hornbeam.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.util.List;

/** The {@code hornbeam} command. */
public final class Main {
  private Main() {}

  /** Runs a command line, and ends the process with its status. */
  public static void main(String[] arguments) {
    StandardStreams streams =
        new StandardStreams(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            terminals());
    Command command = new Command(List.of(arguments), System.getenv("HORNBEAM_COMPILE"), streams);
    Stopper stopper = new Stopper(command);
    Runtime.getRuntime().addShutdownHook(stopper);
    int status = 2;
    try {
      status = command.run();
    } catch (RuntimeException | LinkageError | VirtualMachineError fault) {
      command.stop();
      streams.complain("hornbeam: internal error, which is our fault: " + fault + "\n");
      if (Boolean.getBoolean("hornbeam.debug")) {
        throw fault;
      }
    }
    // Agents and Flight Recorder write their files in shutdown hooks. The launcher says when there
    // can be none, since halting is quicker.
    if (Boolean.getBoolean("hornbeam.halt")) {
      Runtime.getRuntime().halt(status);
    }
    stopper.needed = false;
    System.exit(status);
  }

  /**
   * The numbers of the standard streams that are terminals. The launcher tests each stream. Without
   * it, Java can only tell whether input and output both are.
   */
  @SuppressWarnings("SystemConsoleNull")
  private static String terminals() {
    String told = System.getProperty("hornbeam.terminals");
    return told != null ? told : System.console() == null ? "" : "012";
  }

  /** Stops the command if a signal ends the process while it runs. */
  private static final class Stopper extends Thread {
    volatile boolean needed = true;
    private final Command command;

    Stopper(Command command) {
      this.command = command;
    }

    @Override
    public void run() {
      if (needed) {
        command.stop();
      }
    }
  }
}
