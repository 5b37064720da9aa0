package dev.hornbeam.io;

import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.engine.session.SharedState;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Dialect;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.PrologError;
import dev.hornbeam.term.Term;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A session's only door to the file system. Relative names start from the session's own working
 * directory. Where a method takes a term beside a name, that is the culprit of its errors.
 */
public final class Disk implements SharedState {
  /** Supplies the text of sources in place of the files, as an editor's unsaved text must. */
  public interface Overlay {
    /** Whether there is a source with this name, even if there is no such file. */
    boolean has(String name);

    /** Opens any source. */
    Input open(String name);
  }

  private @Nullable Session owner;
  private @Nullable Overlay overlay;
  private final List<String> temporaries = new ArrayList<>();
  private volatile String workingDirectory = System.getProperty("user.dir");

  /** A disk whose working directory is that of the process. */
  public Disk() {}

  /** That of the session in which a machine runs. */
  public static Disk of(Machine machine) {
    return Session.of(machine).state(Disk.class);
  }

  /** This disk without its sandbox, for the files that the host itself names. */
  public Disk unguarded() {
    Disk free = new Disk();
    free.workingDirectory = workingDirectory;
    return free;
  }

  @Override
  public void close() {
    deleteTemporaries();
  }

  @Override
  public void attachTo(Session session) {
    owner = session;
  }

  public void setOverlay(Overlay sources) {
    overlay = sources;
  }

  private boolean isInOverlay(String name) {
    return overlay != null && overlay.has(name);
  }

  /** The absolute name of the working directory. */
  public String workingDirectory() {
    return workingDirectory;
  }

  /** Changes the working directory of this session alone. */
  public void setWorkingDirectory(String name, Term culprit) {
    if (!isDirectory(name)) {
      throw Errors.existence("directory", culprit).because("No such directory");
    }
    workingDirectory = canonical(name);
  }

  /** The absolute form of a name, without {@code .} and {@code ..}. Links are not followed. */
  public String absolute(String name) {
    return FileNames.absolute(name, workingDirectory);
  }

  /** The absolute form of a name, with symbolic links followed. */
  public String canonical(String name) {
    try {
      return file(name).getCanonicalPath();
    } catch (IOException cause) {
      return absolute(name);
    }
  }

  /** Opens a source file: a byte order mark is obeyed, and every kind of line end reads as LF. */
  public Input openSource(String name) {
    if (overlay != null) {
      return overlay.open(file(name).getPath());
    }
    return openInput(name, Atom.of(name)).asSource();
  }

  /** Opens a file for reading, as UTF-8 text. */
  public Input openInput(String name, Term culprit) {
    File file = file(name);
    try {
      return named(Input.of(new FileInputStream(file)), name, file.isFile());
    } catch (IOException cause) {
      throw refusalToOpen(file, culprit, cause);
    }
  }

  /** Opens a file for writing, as UTF-8 text. */
  public Output openOutput(String name, Mode mode, Term culprit) {
    File file = file(name, Access.WRITE_FILES);
    boolean append = mode == Mode.APPEND;
    try {
      FileOutputStream sink =
          mode == Mode.UPDATE
              ? new FileOutputStream(new RandomAccessFile(file, "rw").getFD())
              : new FileOutputStream(file, append);
      Output output = new Output(sink, mode, append ? file.length() : 0);
      return named(output, name, !append && file.isFile());
    } catch (IOException cause) {
      throw refusalToOpen(file, culprit, cause);
    }
  }

  private static <S extends PrologStream> S named(S stream, String name, boolean repositionable) {
    stream.setFileName(Atom.of(name));
    if (repositionable) {
      stream.allowRepositioning();
    }
    return stream;
  }

  /** Whether there is anything with this name. */
  public boolean exists(String name) {
    return file(name).exists() || isInOverlay(name);
  }

  /** Whether this names a regular file. */
  public boolean isFile(String name) {
    return file(name).isFile() || isInOverlay(name);
  }

  /** Whether this names a directory. */
  public boolean isDirectory(String name) {
    return file(name, accessToKind()).isDirectory();
  }

  /** Whether this names a symbolic link. */
  public boolean isLink(String name) {
    return Files.isSymbolicLink(path(name, accessToKind()));
  }

  /** Whether the file exists and may be read. */
  public boolean canRead(String name) {
    return file(name).canRead() || isInOverlay(name);
  }

  /** Whether the file may be written, or else created. */
  public boolean canWrite(String name) {
    if (exists(name)) {
      return file(name).canWrite();
    }
    File directory = file(FileNames.directory(name));
    return !name.isEmpty() && directory.isDirectory() && directory.canWrite();
  }

  /** Whether the file may be run, or the directory searched. */
  public boolean canExecute(String name) {
    return file(name).canExecute();
  }

  /** Whether two names lead to one file. */
  public boolean isSame(String name, String other) {
    try {
      return Files.isSameFile(path(name), path(other));
    } catch (IOException cause) {
      return absolute(name).equals(absolute(other));
    }
  }

  /** The size of a file in bytes, or 0 if there is none. */
  public long size(String name) {
    return file(name).length();
  }

  /** When a file was last changed, in milliseconds since 1970, or 0 if there is none. */
  public long lastModified(String name) {
    return file(name).lastModified();
  }

  /** The sorted names in a directory, or null if it cannot be read. */
  public @Nullable List<String> entries(String name) {
    String[] names = file(name).list();
    if (names == null) {
      return null;
    }
    Arrays.sort(names);
    return Arrays.asList(names);
  }

  /** Deletes a file or an empty directory; errors call it by the given kind. */
  public void delete(String name, String kind, Term culprit) {
    try {
      Files.delete(path(name, Access.WRITE_FILES));
    } catch (IOException cause) {
      throw refusal("delete", kind, culprit, cause);
    }
  }

  /** Renames a file or directory, replacing any file with the new name. */
  public void rename(String name, String newName, Term culprit) {
    try {
      Files.move(
          path(name, Access.WRITE_FILES),
          path(newName, Access.WRITE_FILES),
          StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException cause) {
      throw refusal("rename", "file", culprit, cause);
    }
  }

  /** Makes a directory inside one that exists. */
  public void makeDirectory(String name, Term culprit) {
    try {
      Files.createDirectory(path(name, Access.WRITE_FILES));
    } catch (IOException cause) {
      throw refusal("create", "directory", culprit, cause);
    }
  }

  /** Makes an empty file that only this user can read, to last until {@link #deleteTemporaries}. */
  public synchronized String createTemporary(String prefix, String suffix) {
    require(Access.WRITE_FILES);
    try {
      String name = Files.createTempFile(prefix, suffix).toString();
      temporaries.add(name);
      return name;
    } catch (IOException cause) {
      throw refusal("create", "file", Atom.of(prefix), cause);
    } catch (IllegalArgumentException cause) {
      throw Errors.domain("file_name", Atom.of(prefix + suffix));
    }
  }

  /** Deletes what is left of the temporary files, as at exit. */
  public synchronized void deleteTemporaries() {
    for (String name : temporaries) {
      new File(name).delete();
    }
    temporaries.clear();
  }

  /** A program that may delete things needs to tell what kind they are. */
  private Access accessToKind() {
    return owner != null && owner.flags().allows(Access.WRITE_FILES)
        ? Access.WRITE_FILES
        : Access.READ_FILES;
  }

  private void require(Access access) {
    if (owner != null) {
      owner.require(access);
    }
  }

  private File file(String name) {
    return file(name, Access.READ_FILES);
  }

  /** Every name passes through here. The empty name is that of no file. */
  private File file(String name, Access access) {
    require(access);
    if (name.indexOf(0) >= 0) {
      throw Errors.domain("file_name", Atom.of(name)).because("it contains the character 0");
    }
    File file = new File(name);
    return file.isAbsolute() || name.isEmpty() ? file : new File(workingDirectory, name);
  }

  private Path path(String name) {
    return path(name, Access.READ_FILES);
  }

  private Path path(String name, Access access) {
    try {
      return file(name, access).toPath();
    } catch (InvalidPathException cause) {
      throw Errors.representation("encoding").because("the locale cannot spell " + name);
    }
  }

  /**
   * The standard keeps the existence error for what is absent; SWI-Prolog gives it for a folder.
   */
  private PrologError refusalToOpen(File file, Term culprit, IOException cause) {
    return owner != null && owner.dialect() == Dialect.ISO && file.isDirectory()
        ? Errors.permission("open", "source_sink", culprit).because(reason(cause))
        : refusal("open", "source_sink", culprit, cause);
  }

  private static PrologError refusal(String action, String kind, Term culprit, IOException cause) {
    String reason = reason(cause);
    PrologError error =
        switch (reason) {
          case "No such file or directory", "Not a directory", "Is a directory" ->
              Errors.existence(kind, culprit);
          case "Too many open files" -> Errors.resource("max_files");
          default -> Errors.permission(action, kind, culprit);
        };
    return error.because(reason);
  }

  /** The operating system's words, which Java puts in brackets or replaces by a class. */
  private static String reason(IOException cause) {
    String message = String.valueOf(cause.getMessage());
    if (!(cause instanceof FileSystemException failure)) {
      int bracket = message.lastIndexOf('(');
      return bracket < 0 ? message : message.substring(bracket + 1, message.length() - 1);
    }
    return switch (failure.getClass().getSimpleName()) {
      case "NoSuchFileException" -> "No such file or directory";
      case "FileAlreadyExistsException" -> "File exists";
      case "DirectoryNotEmptyException" -> "Directory not empty";
      case "AccessDeniedException" -> "Permission denied";
      default -> String.valueOf(failure.getReason());
    };
  }
}
