package dev.hornbeam.builtin.os;

import dev.hornbeam.builtin.Deterministic;
import dev.hornbeam.builtin.Needs;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.engine.limit.Access;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.FileNames;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Str;
import dev.hornbeam.term.Term;
import dev.hornbeam.term.Var;

/** Taking file names apart, putting them together, and expanding them. */
@Needs({})
public final class FileNameBuiltins {
  private FileNameBuiltins() {}

  /** `Base` is the last part of `Path`. */
  @Deterministic("file_base_name(+Path, -Base)")
  public static boolean fileBaseName(Machine machine, Term path, Term base) {
    return unifyName(machine, base, FileNames.base(Require.fileName(path)));
  }

  /** `Directory` is all but the last part of `Path`. */
  @Deterministic("file_directory_name(+Path, -Directory)")
  public static boolean fileDirectoryName(Machine machine, Term path, Term directory) {
    return unifyName(machine, directory, FileNames.directory(Require.fileName(path)));
  }

  /** `Name` is `Base` with `Extension`, which is added only if `Base` lacks it. */
  @Deterministic("file_name_extension(?Base, ?Extension, ?Name)")
  public static boolean fileNameExtension(Machine machine, Term base, Term extension, Term name) {
    if (name instanceof Var) {
      String stem = Require.text(base).text();
      String suffix = suffix(extension);
      return unifyName(machine, name, stem.endsWith(suffix) ? stem : stem + suffix);
    }
    String whole = Require.fileName(name);
    int dot = FileNames.extensionDot(whole);
    String suffix = dot < 0 ? "" : whole.substring(dot);
    boolean agrees =
        extension instanceof Var
            ? unifyName(machine, extension, suffix.isEmpty() ? "" : suffix.substring(1))
            : suffix(extension).equals(suffix);
    return agrees && unifyName(machine, base.deref(), dot < 0 ? whole : whole.substring(0, dot));
  }

  private static String suffix(Term extension) {
    String text = Require.text(extension).text();
    return text.isEmpty() || text.startsWith(".") ? text : "." + text;
  }

  /** `Path` starts at the root. */
  @Deterministic("is_absolute_file_name(+Path)")
  public static boolean isAbsoluteFileName(Machine machine, Term path) {
    return FileNames.isAbsolute(Require.fileName(path));
  }

  /** `Absolute` is `Path`, taken from `Directory`, without `.` and `..`. */
  @Needs(Access.READ_FILES)
  @Deterministic("$absolute_name(+Path, +Directory, -Absolute)")
  public static boolean absoluteName(Machine machine, Term path, Term directory, Term absolute) {
    String start = Disk.of(machine).absolute(Require.fileName(directory));
    return unifyName(machine, absolute, FileNames.absolute(Require.fileName(path), start));
  }

  /** `Path` is the same name as `OsPath`, since both use `/`. */
  @Deterministic("prolog_to_os_filename(?Path, ?OsPath)")
  public static boolean prologToOsFilename(Machine machine, Term path, Term osPath) {
    return path instanceof Var
        ? unifyName(machine, path, Require.fileName(osPath))
        : unifyName(machine, osPath, Require.fileName(path));
  }

  /** A result is an atom, but any text with the same characters is accepted for it. */
  private static boolean unifyName(Machine machine, Term term, String name) {
    return term instanceof Str given
        ? given.text().equals(name)
        : machine.unify(term, Atom.of(name));
  }
}
