package dev.hornbeam.builtin.load;

import dev.hornbeam.builtin.Declared;
import dev.hornbeam.builtin.Require;
import dev.hornbeam.builtin.stream.CharacterInputBuiltins;
import dev.hornbeam.engine.machine.Machine;
import dev.hornbeam.engine.session.Session;
import dev.hornbeam.io.Disk;
import dev.hornbeam.io.Input;
import dev.hornbeam.load.Imports;
import dev.hornbeam.load.LoadOptions;
import dev.hornbeam.load.LoadOptions.Redefinition;
import dev.hornbeam.load.Loader;
import dev.hornbeam.load.Source;
import dev.hornbeam.load.SourceFiles;
import dev.hornbeam.load.UnsupportedOptions;
import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Errors;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One call of {@code load_files/2}: reads its options, and loads each file by them. */
final class LoadRequest {
  private static final Set<String> OBEYED =
      Set.of(
          "if",
          "imports",
          "reexport",
          "stream",
          "module",
          "redefine_module",
          "must_be_module",
          "encoding",
          "expand",
          "derived_from",
          "sandboxed");

  /** These are about messages, speed or development tools, and change no result. */
  private static final Set<String> HARMLESS =
      Set.of("silent", "qcompile", "optimise", "register", "autoload", "modified");

  /** The options of which only one value is supported. */
  private static final Map<String, String> FIXED =
      Map.of(
          "format", "source", "dialect", "swi", "scope_settings", "true", "check_script", "true");

  private final Session session;
  private final Map<String, Term> given = new LinkedHashMap<>();
  private final @Nullable Input stream;
  private final Term list;
  private final String condition;
  private final LoadOptions options;

  LoadRequest(Machine machine, Term list) {
    session = Session.of(machine);
    this.list = list;
    for (Term option : Lists.items(list)) {
      if (Require.bound(option) instanceof Compound pair && pair.is(Functor.EQUALS)) {
        given.putIfAbsent(Require.atom(pair.arg(0)).text(), Require.bound(pair.arg(1)));
      } else if (option instanceof Compound named && named.arity() == 1) {
        given.putIfAbsent(named.name().text(), Require.bound(named.arg(0)));
      } else if (option instanceof Atom name) {
        given.putIfAbsent(name.text(), Atom.TRUE);
      } else {
        throw Errors.domain("load_option", option);
      }
    }
    if (isOn("sandboxed")) {
      throw Errors.domain("load_option", Compound.of("sandboxed", Atom.TRUE))
          .because("it is not supported; run the whole program with --sandbox");
    }
    Term text = given.get("stream");
    stream = text == null ? null : CharacterInputBuiltins.input(machine, text);
    condition = choice("if", "true", "changed", "not_loaded", "exists");
    Term module = given.get("module");
    options =
        new LoadOptions(
            module == null ? null : Require.atom(module),
            given.get("encoding"),
            given.get("derived_from") instanceof Atom original ? original : null,
            isOn("must_be_module"),
            redefinition());
  }

  private Redefinition redefinition() {
    if (!given.containsKey("redefine_module")) {
      return Redefinition.EXTEND;
    }
    return choice("redefine_module", "false", "true", "ask").equals("true")
        ? Redefinition.REPLACE
        : Redefinition.REFUSE;
  }

  private boolean isOn(String name) {
    return choice(name, "false", "true").equals("true");
  }

  /** The value of an option, which is one of these, and the first if it is not given. */
  private String choice(String name, String... values) {
    Term value = given.getOrDefault(name, Atom.of(values[0]));
    if (!List.of(values).contains(Require.atom(value).text())) {
      throw Errors.domain("load_option", Compound.of(name, value));
    }
    return value.toString();
  }

  void load(List<Declared> files) {
    warnOfUnsupported();
    for (Declared file : files) {
      if (stream != null) {
        Loader loader = new Loader(session, Require.atom(file.term()), file.module(), options);
        importFrom(loader.load(stream), file.module());
        continue;
      } else if (SourceFiles.isLoadedByHook(session, file.module(), file.term(), list)) {
        continue;
      }
      for (Term name :
          isOn("expand") ? SourceFiles.expanded(session, file.term()) : List.of(file.term())) {
        if (!condition.equals("exists") || SourceFiles.exists(session, name)) {
          importFrom(
              SourceFiles.load(session, file.module(), name, isWantedAgain(name), options),
              file.module());
        }
      }
    }
  }

  private void warnOfUnsupported() {
    for (Map.Entry<String, Term> option : given.entrySet()) {
      String name = option.getKey();
      if (!OBEYED.contains(name)
          && !HARMLESS.contains(name)
          && !option.getValue().toString().equals(FIXED.get(name))) {
        UnsupportedOptions.warn(session, Compound.of(name, option.getValue()), "load_files", 2);
      }
    }
  }

  private boolean isWantedAgain(Term name) {
    if (condition.equals("true") || condition.equals("not_loaded")) {
      return condition.equals("true");
    }
    Source known = SourceFiles.loaded(session, name);
    return known != null && known.isStale(session.state(Disk.class));
  }

  private void importFrom(@Nullable Atom exporter, Atom importer) {
    if (exporter != null) {
      new Imports(session, exporter, importer, isOn("reexport"))
          .some(given.getOrDefault("imports", Atom.of("all")));
    }
  }
}
