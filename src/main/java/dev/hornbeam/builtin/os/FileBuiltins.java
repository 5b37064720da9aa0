package dev.hornbeam.builtin.os;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Disk;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.List;

/** Files and directories. */
@Needs(Access.READ_FILES)
public final class FileBuiltins {
  private FileBuiltins() {}

  /** `File` is a regular file. */
  @Deterministic("exists_file(+File)")
  public static boolean existsFile(Machine machine, Term file) {
    return Disk.of(machine).isFile(Require.fileName(file));
  }

  /** `Directory` is a directory. */
  @Deterministic("exists_directory(+Directory)")
  public static boolean existsDirectory(Machine machine, Term directory) {
    return Disk.of(machine).isDirectory(Require.fileName(directory));
  }

  /** `File` is a symbolic link. */
  @Deterministic("$is_link(+File)")
  public static boolean isLink(Machine machine, Term file) {
    return Disk.of(machine).isLink(Require.fileName(file));
  }

  /** `File` allows `Mode`: `read`, `write`, `append`, `execute`, `search`, `exist` or `none`. */
  @Deterministic("access_file(+File, +Mode)")
  public static boolean accessFile(Machine machine, Term file, Term mode) {
    Disk disk = Disk.of(machine);
    String name = Require.fileName(file);
    return switch (Require.atom(mode).text()) {
      case "read" -> disk.canRead(name);
      case "write", "append", "update" -> disk.canWrite(name);
      case "execute" -> disk.canExecute(name);
      case "search" -> disk.isDirectory(name) && disk.canExecute(name);
      case "exist" -> disk.exists(name);
      case "none" -> true;
      default -> throw Errors.domain("io_mode", mode);
    };
  }

  /** Both names lead to one file. */
  @Deterministic("same_file(+File1, +File2)")
  public static boolean sameFile(Machine machine, Term first, Term second) {
    return Disk.of(machine).isSame(Require.fileName(first), Require.fileName(second));
  }

  /** `File` holds `Size` bytes. */
  @Deterministic("size_file(+File, -Size)")
  public static boolean sizeFile(Machine machine, Term file, Term size) {
    return machine.unify(size, Int.of(Disk.of(machine).size(existing(machine, file))));
  }

  /** `File` was last changed at the time stamp `Time`. */
  @Deterministic("time_file(+File, -Time)")
  public static boolean timeFile(Machine machine, Term file, Term time) {
    return machine.unify(
        time, Real.of(Disk.of(machine).lastModified(existing(machine, file)) / 1e3));
  }

  /** Deletes `File`. */
  @Needs(Access.WRITE_FILES)
  @Deterministic("delete_file(+File)")
  public static boolean deleteFile(Machine machine, Term file) {
    Disk disk = Disk.of(machine);
    String name = Require.fileName(file);
    if (disk.isDirectory(name) && !disk.isLink(name)) {
      throw Errors.permission("delete", "file", file).because("Is a directory");
    }
    disk.delete(name, "file", file);
    return true;
  }

  /** Renames the file or directory `Old`, replacing any file called `New`. */
  @Needs(Access.WRITE_FILES)
  @Deterministic("rename_file(+Old, +New)")
  public static boolean renameFile(Machine machine, Term old, Term next) {
    Disk.of(machine).rename(Require.fileName(old), Require.fileName(next), old);
    return true;
  }

  /** Makes `Directory`, inside one that exists. */
  @Needs(Access.WRITE_FILES)
  @Deterministic("make_directory(+Directory)")
  public static boolean makeDirectory(Machine machine, Term directory) {
    Disk.of(machine).makeDirectory(Require.fileName(directory), directory);
    return true;
  }

  /** Deletes the empty `Directory`. */
  @Needs(Access.WRITE_FILES)
  @Deterministic("delete_directory(+Directory)")
  public static boolean deleteDirectory(Machine machine, Term directory) {
    if (!existsDirectory(machine, directory)) {
      throw Errors.existence("directory", directory).because("No such directory");
    }
    Disk.of(machine).delete(Require.fileName(directory), "directory", directory);
    return true;
  }

  /** `Entries` are `.`, `..` and the sorted names in `Directory`. */
  @Deterministic("directory_files(+Directory, -Entries)")
  public static boolean directoryFiles(Machine machine, Term directory, Term entries) {
    List<String> names = Disk.of(machine).entries(existing(machine, directory));
    if (names == null) {
      throw existsDirectory(machine, directory)
          ? Errors.permission("read", "directory", directory)
          : Errors.existence("directory", directory).because("Not a directory");
    }
    List<Term> atoms = new ArrayList<>(List.of(Atom.of("."), Atom.of("..")));
    for (String name : names) {
      atoms.add(Atom.of(name));
    }
    return machine.unify(entries, Lists.of(atoms));
  }

  /** Changes the session's working directory from `Old`, which ends in `/`, to `New`. */
  @Deterministic("working_directory(-Old, +New)")
  public static boolean workingDirectory(Machine machine, Term old, Term next) {
    Disk disk = Disk.of(machine);
    String current = disk.workingDirectory();
    if (!machine.unify(old, Atom.of(current.endsWith("/") ? current : current + "/"))) {
      return false;
    }
    String name = Require.fileName(next.deref());
    if (!name.isEmpty()) {
      disk.setWorkingDirectory(name, next);
    }
    return true;
  }

  /** `File` is a new, empty file in the temporary directory. It is deleted at exit. */
  @Needs(Access.WRITE_FILES)
  @Deterministic("$create_temporary(+Base, +Suffix, -File)")
  public static boolean createTemporary(Machine machine, Term base, Term suffix, Term file) {
    String prefix = "hornbeam_" + Require.text(base).text() + "_";
    return machine.unify(
        file, Atom.of(Disk.of(machine).createTemporary(prefix, Require.fileName(suffix))));
  }

  private static String existing(Machine machine, Term file) {
    String name = Require.fileName(file);
    if (!Disk.of(machine).exists(name)) {
      throw Errors.existence("file", file).because("No such file or directory");
    }
    return name;
  }
}
