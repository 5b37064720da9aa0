package dev.hornbeam.builtin.database;

import dev.hornbeam.term.Atom;
import dev.hornbeam.term.Compound;
import dev.hornbeam.term.Functor;
import dev.hornbeam.term.Int;
import dev.hornbeam.term.Lists;
import dev.hornbeam.term.Real;
import dev.hornbeam.term.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The flags of SWI-Prolog that the engine has no setting for, with their defaults. Programs read
 * them, and set them before they start work. This class loads only when a program names a flag that
 * {@link PrologFlags} does not know.
 */
final class PassiveFlags {
  private static final int ANSWER_DEPTH = 10;
  private static final Map<Atom, Flag> FLAGS = new LinkedHashMap<>();

  static {
    add(Kind.FIXED, Atom.TRUE, "large_files", "pipe");
    add(Kind.FIXED, Atom.FALSE, "traditional", "signals", "emacs_inferior_process");
    add(Kind.FIXED, Atom.FALSE, "open_shared_object", "saved_program");
    add(Kind.FIXED, Int.of(Long.SIZE), "address_bits");
    add(Kind.FIXED, Int.of(Functor.MAX_ARITY), "max_procedure_arity");
    add(Kind.FIXED, Real.of(Double.MAX_VALUE), "float_max");
    add(Kind.FIXED, Real.of(Double.MIN_NORMAL), "float_min");
    add(Kind.FIXED, Real.of(0x1p53), "float_max_integer");
    add(Kind.FIXED, Atom.of("swi"), "emulated_dialect");
    add(Kind.FIXED, Atom.of(architecture()), "arch");

    add(Kind.FREE, Atom.TRUE, "gc", "generate_debug_info", "last_call_optimisation");
    add(Kind.FREE, Atom.TRUE, "debug_on_error", "report_error", "optimise_unify", "vmi_builtin");
    add(Kind.FREE, Atom.TRUE, "warn_override_implicit_import", "toplevel_print_anon");
    add(Kind.FREE, Atom.TRUE, "toplevel_list_wfs_residual_program");
    add(Kind.FREE, Atom.FALSE, "xref", "trace_gc", "gc_thread", "tty_control", "color_term");
    add(Kind.FREE, Atom.FALSE, "verbose_autoload", "verbose_file_search", "debug_on_interrupt");
    add(Kind.FREE, Atom.FALSE, "debugger_show_context", "table_shared", "packs");
    add(Kind.FREE, Atom.of("default"), "optimise_debug", "editor", "message_language");
    add(Kind.FREE, Atom.of("default"), "clpb_residuals");
    add(Kind.FREE, Atom.FALSE, "clpb_monotonic");
    add(Kind.FREE, Atom.of("silent"), "verbose_load");
    add(Kind.FREE, Atom.of("none"), "compile_meta_arguments");
    add(Kind.FREE, Atom.of("never"), "qcompile");
    add(Kind.FREE, Atom.USER, "access_level");
    add(Kind.FREE, Atom.of("determinism"), "prompt_alternatives_on");
    add(Kind.FREE, Atom.of("case_sensitive"), "file_name_case_handling");
    add(Kind.FREE, Atom.NIL, "message_context", "os_argv");
    add(Kind.FREE, Int.of(10_000), "agc_margin");
    add(Kind.FREE, Int.of(1L << 30), "table_space", "shared_table_space");
    add(Kind.FREE, Int.ZERO, "file_search_cache_time");
    Term brief =
        Lists.of(
            Compound.of("quoted", Atom.TRUE),
            Compound.of("portray", Atom.TRUE),
            Compound.of("max_depth", Int.of(ANSWER_DEPTH)),
            Compound.of("spacing", Atom.of("next_argument")));
    add(Kind.FREE, brief, "answer_write_options", "debugger_write_options");

    add(Kind.ARITHMETIC, Atom.FALSE, "prefer_rationals");
    add(Kind.ARITHMETIC, Atom.of("error"), "float_overflow", "float_zero_div", "float_undefined");
    add(Kind.ARITHMETIC, Atom.of("ignore"), "float_underflow");
    add(Kind.ARITHMETIC, Atom.of("to_nearest"), "float_rounding");
    add(Kind.ARITHMETIC, Atom.of("infinite"), "max_rational_size");
    add(Kind.ARITHMETIC, Atom.of("error"), "max_rational_size_action");

    add(Kind.FREE, Atom.of("error"), "determinism_error");
    add(Kind.FREE, Atom.of("ignore"), "write_attributes");
    add(Kind.UNSUPPORTED, Atom.EMPTY, "float_format");
    add(Kind.UNSUPPORTED, Atom.TRUE, "character_escapes", "colon_sets_calling_context");
    add(Kind.UNSUPPORTED, Atom.TRUE, "fileerrors", "autoload");
    add(Kind.UNSUPPORTED, Atom.FALSE, "var_prefix", "allow_dot_in_atom");
    add(Kind.UNSUPPORTED, Atom.FALSE, "allow_variable_name_as_functor");
    add(Kind.UNSUPPORTED, Atom.TRUE, "quasi_quotations");
    add(Kind.UNSUPPORTED, Atom.FALSE, "character_escapes_unicode", "protect_static_code");
    add(Kind.FREE, Atom.FALSE, "table_incremental", "table_subsumptive");
    add(Kind.UNSUPPORTED, Atom.TRUE, "threads");
    add(Kind.UNSUPPORTED, Atom.FALSE, "file_name_variables", "sandboxed_load", "shift_check");
    add(Kind.UNSUPPORTED, Atom.FALSE, "toplevel_residue_vars");
    add(Kind.FREE, Atom.of("eager"), "table_monotonic");
    for (String bound :
        List.of("max_answers_for_subgoal", "max_table_answer_size", "max_table_subgoal_size")) {
      add(Kind.RESTRAINT, Atom.of("infinite"), bound);
      add(Kind.RESTRAINT, Atom.of("error"), bound + "_action");
    }
    add(Kind.UNSUPPORTED, Atom.of("print"), "on_error", "on_warning");
    add(Kind.UNSUPPORTED, Atom.of("silent"), "user_flags");
    add(Kind.UNSUPPORTED, Atom.of("loose"), "stream_type_check");
    add(Kind.UNSUPPORTED, Atom.of("backtracking"), "toplevel_mode");
    add(Kind.UNSUPPORTED, Atom.of("~p"), "answer_format");
    add(Kind.UNSUPPORTED, Atom.of("utf8"), "encoding");
    add(Kind.UNSUPPORTED, Atom.of(System.getProperty("java.io.tmpdir")), "tmp_dir");
    add(Kind.UNSUPPORTED, Atom.of("/bin/sh"), "posix_shell");
    add(Kind.UNSUPPORTED, Int.ZERO, "heartbeat");
    add(Kind.UNSUPPORTED, options("portray", "numbervars", "quoted"), "print_write_options");
  }

  private PassiveFlags() {}

  static Set<Atom> names() {
    return FLAGS.keySet();
  }

  static @Nullable Flag find(Atom name) {
    return FLAGS.get(name);
  }

  private static void add(Kind kind, Term initial, String... names) {
    for (String name : names) {
      FLAGS.put(Atom.of(name), new Flag(kind, initial));
    }
  }

  private static Term options(String... names) {
    List<Term> options = new ArrayList<>();
    for (String name : names) {
      options.add(Compound.of(name, Atom.TRUE));
    }
    return Lists.of(options);
  }

  private static String architecture() {
    String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
    return processor + "-" + System.getProperty("os.name").toLowerCase(Locale.ROOT);
  }

  /** What setting a flag does. */
  enum Kind {
    /** It is an error. */
    FIXED,
    /** Prolog code reads it, or else no result of a program depends on it. */
    FREE,
    /** Evaluation reads it. */
    ARITHMETIC,
    /** Tabled predicates read it. */
    RESTRAINT,
    /** Another value would change results in SWI-Prolog, so it gets a warning. */
    UNSUPPORTED
  }

  record Flag(Kind kind, Term initial) {}
}
