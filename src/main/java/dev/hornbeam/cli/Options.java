package dev.hornbeam.cli;

import dev.hornbeam.engine.limit.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The command line, taken apart: {@code [options] [file ...] [[--] argument ...]}.
 *
 * <p>Options end at the first file, so that a script's own options reach it. After that file, names
 * that end in {@code .pl} are files too, and the first other word starts the arguments.
 */
final class Options {
  /** What the command is asked to do. */
  enum Task {
    RUN,
    TEST,
    CHECK,
    FORMAT,
    LSP,
    HELP,
    VERSION
  }

  private static final List<String> COMPILE_MODES = List.of("auto", "never", "always");
  private static final List<String> OCCURS_CHECKS = List.of("true", "false", "error");
  private static final String SIZE_UNITS = "bkmg";
  private static final int BITS_PER_SIZE_UNIT = 10;
  private static final double TEST_TIME_LIMIT = 60;

  Task task = Task.RUN;
  final List<String> files = new ArrayList<>();

  /** Those of the files that follow {@code -s} or {@code -l}. */
  final List<String> scripts = new ArrayList<>();

  final List<String> goals = new ArrayList<>();
  final List<String> arguments = new ArrayList<>();

  /** The whole command line, for the flag {@code os_argv}. */
  final List<String> commandLine;

  /** The text of each flag that {@code -D} sets, in the order given. */
  final Map<String, String> flags = new LinkedHashMap<>();

  /** The {@code ALIAS=DIRECTORIES} of each {@code -p}, the last one first. */
  final List<String> searchPaths = new ArrayList<>();

  @Nullable String toplevel;

  /** The library of the shell that takes the place of the toplevel, and its knowledge base. */
  @Nullable String shell;

  String knowledgeBase = "";
  @Nullable String compile;
  @Nullable String occursCheck;
  @Nullable Long stackLimit;
  @Nullable String junit;
  String filter = "";

  /**
   * Whether to count what runs, in which files and folders if not in all, and where to write it.
   */
  boolean coverage;

  final List<String> covered = new ArrayList<>();
  @Nullable String lcov;

  /** The seconds that the program, one query or one test may take, or 0 for any time. */
  double timeLimit = -1;

  long inferenceLimit = Limits.NONE;
  boolean sandbox;

  /** Whether {@code --format} only reports, since {@code --check} came with it. */
  boolean checksFormat;

  boolean quiet;
  boolean iso;
  boolean edinburgh;

  private final Deque<String> words = new ArrayDeque<>();

  /** An option that was given, and makes sense only with {@code --test}. */
  private @Nullable String testOption;

  /** Reads a command line, given the value of {@code HORNBEAM_COMPILE}, which it may override. */
  Options(List<String> commandLine, @Nullable String defaultCompile) throws UsageException {
    this.commandLine = commandLine;
    // This is a loop because ArrayDeque's constructor copies with a lambda, and the first lambda
    // slows the start of a JVM.
    for (String word : commandLine) {
      words.add(word);
    }
    readOptions();
    if (takesPaths()) {
      readPaths(optionOf(task));
    } else {
      readFiles();
    }
    if (compile == null && defaultCompile != null && !defaultCompile.isEmpty()) {
      compile = oneOf(COMPILE_MODES, "HORNBEAM_COMPILE", defaultCompile);
    }
    if (testOption != null && !List.of(Task.TEST, Task.HELP, Task.VERSION).contains(task)) {
      throw new UsageException(testOption + " is an option of --test");
    }
    if (coverage && !List.of(Task.RUN, Task.TEST, Task.HELP, Task.VERSION).contains(task)) {
      throw new UsageException("--coverage and --lcov need a program or tests to run");
    }
    if (timeLimit < 0) {
      timeLimit = task == Task.TEST ? TEST_TIME_LIMIT : 0;
    }
    if (iso && edinburgh) {
      throw new UsageException("--iso and --edinburgh cannot be combined");
    }
  }

  private void readOptions() throws UsageException {
    while (hasWordBeforeDashes() && words.element().startsWith("-")) {
      String word = words.remove();
      int equals = word.indexOf('=');
      if (word.startsWith("--") && equals >= 0) {
        readAssignment(word.substring(0, equals), word.substring(equals + 1));
      } else if (word.startsWith("-D")) {
        readFlag(word.length() > 2 ? word.substring(2) : next(word, "FLAG=VALUE"));
      } else {
        readOption(word);
      }
    }
  }

  private void readFlag(String setting) throws UsageException {
    int equals = setting.indexOf('=');
    if (equals == 0 || setting.isEmpty()) {
      throw new UsageException("-D needs the name of a flag: -DFLAG=VALUE");
    } else if (equals > 0) {
      flags.put(setting.substring(0, equals), setting.substring(equals + 1));
    } else if (setting.startsWith("no-")) {
      flags.put(setting.substring("no-".length()), "false");
    } else {
      flags.put(setting, "true");
    }
  }

  private void addSearchPath(String setting) throws UsageException {
    int equals = setting.indexOf('=');
    if (equals <= 0 || equals == setting.length() - 1) {
      throw invalid("-p", "ALIAS=DIRECTORY", setting);
    }
    searchPaths.add(0, setting);
  }

  private void readOption(String option) throws UsageException {
    switch (option.replace('_', '-')) {
      case "-g" -> goals.add(next(option, "a goal"));
      case "-t" -> toplevel = next(option, "a goal");
      case "-s", "-l" -> addScript(next(option, "a file"));
      case "-f" -> addInitialisationFile(next(option, "a file, or none"));
      case "-p" -> addSearchPath(next(option, "ALIAS=DIRECTORY"));
      case "-q", "--quiet" -> quiet = true;
      case "-O" -> {
        // Scripts written for swipl ask with this for compiled arithmetic, which they always get.
      }
      case "--sandbox" -> sandbox = true;
      case "--iso" -> iso = true;
      case "--edinburgh" -> edinburgh = true;
      case "--occurs-check" -> occursCheck = "true";
      case "--test" -> choose(Task.TEST);
      case "--expert-shell", "--production-shell" -> {
        shell = option.substring(2).replace('-', '_');
        knowledgeBase = next(option, "a knowledge base");
      }
      case "--check" -> choose(Task.CHECK);
      case "--lsp" -> choose(Task.LSP);
      case "--format" -> choose(Task.FORMAT);
      case "--coverage" -> coverage = true;
      case "--filter", "--junit", "--lcov", "--time-limit", "--inference-limit" ->
          readAssignment(option, next(option, "a value"));
      case "-h", "--help" -> task = Task.HELP;
      case "--version" -> task = Task.VERSION;
      case "--compile" -> throw new UsageException("--compile needs a value: --compile=always");
      case "--stack-limit" ->
          throw new UsageException("--stack-limit needs a value: --stack-limit=2g");
      default -> throw unknown(option);
    }
  }

  private void readAssignment(String option, String value) throws UsageException {
    switch (option.replace('_', '-')) {
      case "--compile" -> compile = oneOf(COMPILE_MODES, option, value);
      case "--occurs-check" -> occursCheck = oneOf(OCCURS_CHECKS, option, value);
      case "--stack-limit" -> stackLimit = size(option, value);
      case "--filter" -> filter = forTests(option, value);
      case "--junit" -> junit = forTests(option, value);
      case "--coverage" -> covered.add(forCoverage(option, value));
      case "--lcov" -> lcov = forCoverage(option, value);
      case "--time-limit" -> timeLimit = seconds(option, value);
      case "--inference-limit" -> inferenceLimit = count(option, value);
      default -> throw unknown(option + "=" + value);
    }
  }

  private void choose(Task chosen) throws UsageException {
    if (EnumSet.of(task, chosen).equals(EnumSet.of(Task.FORMAT, Task.CHECK))) {
      checksFormat = true;
      chosen = Task.FORMAT;
    } else if (task != chosen && (takesPaths() || task == Task.LSP)) {
      throw new UsageException(
          optionOf(task.compareTo(chosen) < 0 ? task : chosen)
              + " and "
              + optionOf(task.compareTo(chosen) < 0 ? chosen : task)
              + " cannot be combined");
    }
    task = chosen;
  }

  private boolean takesPaths() {
    return task == Task.TEST || task == Task.CHECK || task == Task.FORMAT;
  }

  private static String optionOf(Task task) {
    return "--" + task.name().toLowerCase(Locale.ROOT);
  }

  private String forTests(String option, String value) throws UsageException {
    testOption = option;
    return nonEmpty(option, value);
  }

  private String forCoverage(String option, String value) throws UsageException {
    coverage = true;
    return nonEmpty(option, value);
  }

  private static String nonEmpty(String option, String value) throws UsageException {
    if (value.isEmpty()) {
      throw new UsageException(option + " needs a value");
    }
    return value;
  }

  private static long count(String option, String value) throws UsageException {
    if (!value.matches("\\d{1,18}")) {
      throw invalid(option, "a whole number, or 0 for none", value);
    }
    long count = Long.parseLong(value);
    return count == 0 ? Limits.NONE : count;
  }

  private static double seconds(String option, String value) throws UsageException {
    if (!value.matches("\\d{1,9}(\\.\\d+)?")) {
      throw invalid(option, "a number of seconds, or 0 for none", value);
    }
    return Double.parseDouble(value);
  }

  private void addScript(String file) {
    files.add(file);
    scripts.add(file);
  }

  private void addInitialisationFile(String file) {
    if (!file.equals("none")) {
      files.add(file);
    }
  }

  private void readFiles() {
    if (hasWordBeforeDashes()) {
      files.add(words.remove());
    }
    while (!words.isEmpty() && isSourceName(words.element())) {
      files.add(words.remove());
    }
    readRest(arguments);
  }

  private static boolean isSourceName(String word) {
    return word.endsWith(".pl") && !word.startsWith("-");
  }

  /** Tests and checks take no arguments, so options may also follow their paths. */
  private void readPaths(String option) throws UsageException {
    while (hasWordBeforeDashes()) {
      files.add(words.remove());
      readOptions();
    }
    readRest(files);
    if (files.isEmpty() && task != Task.HELP && task != Task.VERSION) {
      throw new UsageException(option + " needs a file or a folder");
    }
    if (!goals.isEmpty() || toplevel != null) {
      throw new UsageException(option + " cannot be combined with -g or -t");
    }
  }

  private void readRest(List<String> destination) {
    if (!hasWordBeforeDashes()) {
      words.poll();
    }
    destination.addAll(words);
  }

  private boolean hasWordBeforeDashes() {
    return !words.isEmpty() && !words.element().equals("--");
  }

  private String next(String option, String needed) throws UsageException {
    if (words.isEmpty()) {
      throw new UsageException(option + " needs " + needed);
    }
    return words.remove();
  }

  private static String oneOf(List<String> choices, String option, String value)
      throws UsageException {
    if (!choices.contains(value)) {
      throw invalid(option, "one of " + String.join(", ", choices), value);
    }
    return value;
  }

  private static long size(String option, String value) throws UsageException {
    int last = value.length() - 1;
    int unit = last < 0 ? -1 : SIZE_UNITS.indexOf(Character.toLowerCase(value.charAt(last)));
    UsageException invalid = invalid(option, "a size such as 64m or 2g", value);
    try {
      long count = Long.parseLong(unit < 0 ? value : value.substring(0, last));
      if (count <= 0) {
        throw invalid;
      }
      return Math.multiplyExact(count, 1L << (BITS_PER_SIZE_UNIT * Math.max(unit, 0)));
    } catch (NumberFormatException | ArithmeticException notASize) {
      throw invalid;
    }
  }

  private static UsageException invalid(String option, String expected, String value) {
    return new UsageException(option + " must be " + expected + ", not '" + value + "'");
  }

  private static UsageException unknown(String option) {
    return new UsageException("unknown option " + option + " (--help lists the options)");
  }
}
