package dev.hornbeam.builtin;

import static dev.hornbeam.builtin.FileNameBuiltins.name;

import dev.hornbeam.engine.Access;
import dev.hornbeam.engine.Machine;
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
@Reaches(Access.READ_FILES)
public final class FileBuiltins {
  private FileBuiltins() {}

  static Disk disk(Machine machine) {
    return machine.session().state(Disk.class);
  }

  /** `File` is a regular file. */
  @Deterministic("exists_file(+File)")
  public static boolean existsFile(Machine machine, Term file) {
    return disk(machine).isFile(name(file));
  }

  /** `Directory` is a directory. */
  @Deterministic("exists_directory(+Directory)")
  public static boolean existsDirectory(Machine machine, Term directory) {
    return disk(machine).isDirectory(name(directory));
  }

  /** `File` is a symbolic link. */
  @Deterministic("$is_link(+File)")
  public static boolean isLink(Machine machine, Term file) {
    return disk(machine).isLink(name(file));
  }

  /** `File` allows `Mode`: `read`, `write`, `append`, `execute`, `search`, `exist` or `none`. */
  @Deterministic("access_file(+File, +Mode)")
  public static boolean accessFile(Machine machine, Term file, Term mode) {
    Disk disk = disk(machine);
    String name = name(file);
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
    return disk(machine).isSame(name(first), name(second));
  }

  /** `File` holds `Size` bytes. */
  @Deterministic("size_file(+File, -Size)")
  public static boolean sizeFile(Machine machine, Term file, Term size) {
    return machine.unify(size, Int.of(disk(machine).size(existing(machine, file))));
  }

  /** `File` was last changed at the time stamp `Time`. */
  @Deterministic("time_file(+File, -Time)")
  public static boolean timeFile(Machine machine, Term file, Term time) {
    return machine.unify(time, Real.of(disk(machine).lastModified(existing(machine, file)) / 1e3));
  }

  /** Deletes `File`. */
  @Reaches(Access.WRITE_FILES)
  @Deterministic("delete_file(+File)")
  public static boolean deleteFile(Machine machine, Term file) {
    Disk disk = disk(machine);
    String name = name(file);
    if (disk.isDirectory(name) && !disk.isLink(name)) {
      throw Errors.permission("delete", "file", file).because("Is a directory");
    }
    disk.delete(name, "file", file);
    return true;
  }

  /** Renames the file or directory `Old`, replacing any file called `New`. */
  @Reaches(Access.WRITE_FILES)
  @Deterministic("rename_file(+Old, +New)")
  public static boolean renameFile(Machine machine, Term old, Term next) {
    disk(machine).rename(name(old), name(next), old);
    return true;
  }

  /** Makes `Directory`, inside one that exists. */
  @Reaches(Access.WRITE_FILES)
  @Deterministic("make_directory(+Directory)")
  public static boolean makeDirectory(Machine machine, Term directory) {
    disk(machine).makeDirectory(name(directory), directory);
    return true;
  }

  /** Deletes the empty `Directory`. */
  @Reaches(Access.WRITE_FILES)
  @Deterministic("delete_directory(+Directory)")
  public static boolean deleteDirectory(Machine machine, Term directory) {
    if (!existsDirectory(machine, directory)) {
      throw Errors.existence("directory", directory).because("No such directory");
    }
    disk(machine).delete(name(directory), "directory", directory);
    return true;
  }

  /** `Entries` are `.`, `..` and the sorted names in `Directory`. */
  @Deterministic("directory_files(+Directory, -Entries)")
  public static boolean directoryFiles(Machine machine, Term directory, Term entries) {
    List<String> names = disk(machine).entries(existing(machine, directory));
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
    Disk disk = disk(machine);
    String current = disk.workingDirectory();
    if (!machine.unify(old, Atom.of(current.endsWith("/") ? current : current + "/"))) {
      return false;
    }
    String name = name(next.deref());
    if (!name.isEmpty()) {
      disk.setWorkingDirectory(name, next);
    }
    return true;
  }

  /** `File` is a new, empty file in the temporary directory. It is deleted at exit. */
  @Reaches(Access.WRITE_FILES)
  @Deterministic("$create_temporary(+Base, +Suffix, -File)")
  public static boolean createTemporary(Machine machine, Term base, Term suffix, Term file) {
    String prefix = "hornbeam_" + Require.text(base).text() + "_";
    return machine.unify(file, Atom.of(disk(machine).createTemporary(prefix, name(suffix))));
  }

  private static String existing(Machine machine, Term file) {
    String name = name(file);
    if (!disk(machine).exists(name)) {
      throw Errors.existence("file", file).because("No such file or directory");
    }
    return name;
  }
}
