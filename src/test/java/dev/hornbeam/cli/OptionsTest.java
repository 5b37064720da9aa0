package dev.hornbeam.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the words of a command line are told apart. */
class OptionsTest {
  private static Options parse(String commandLine) throws UsageException {
    return new Options(List.of(commandLine.split(" ")), null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.pl b.pl x c.pl        | [a.pl, b.pl]   | [x, c.pl]
          script b.pl x           | [script, b.pl] | [x]
          a.pl -- b.pl            | [a.pl]         | [b.pl]
          a.pl x -- y             | [a.pl]         | [x, --, y]
          a.pl -- -- y            | [a.pl]         | [--, y]
          a.pl -q --help          | [a.pl]         | [-q, --help]
          a.pl --input=b.pl       | [a.pl]         | [--input=b.pl]
          -q -- a.pl              | []             | [a.pl]
          -O -f none -s a -l b c  | [a, b, c]      | []
          --test a --iso b -- -c  | [a, b, -c]     | []
          """)
  void filesEndWhereArgumentsStart(String commandLine, String files, String arguments)
      throws UsageException {
    Options options = parse(commandLine);
    assertEquals(files, options.files.toString());
    assertEquals(arguments, options.arguments.toString());
  }

  @Test
  void goalsKeepTheirOrderAndMayLookLikeOptions() throws UsageException {
    Options options = parse("-g a -t halt -g -1=X");
    assertEquals(List.of("a", "-1=X"), options.goals);
    assertEquals("halt", options.toplevel);
  }

  @ParameterizedTest
  @CsvSource({"4096,4096", "10b,10", "2K,2048", "64m,67108864", "8G,8589934592"})
  void aSizeMayHaveAUnit(String size, long bytes) throws UsageException {
    assertEquals(bytes, parse("--stack_limit=" + size).stackLimit);
  }

  @Test
  void theEnvironmentGivesOnlyTheDefaultCompileMode() throws UsageException {
    assertEquals("always", new Options(List.of(), "always").compile);
    assertEquals("never", new Options(List.of("--compile=never"), "always").compile);
    assertNull(new Options(List.of(), "").compile);
    assertThrows(UsageException.class, () -> new Options(List.of(), "often"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --frobnicate        | unknown option --frobnicate (--help lists the options)
          --iso=yes           | unknown option --iso=yes (--help lists the options)
          -g                  | -g needs a goal
          --compile           | --compile needs a value: --compile=always
          --compile=often     | --compile must be one of auto, never, always, not 'often'
          --occurs-check=1    | --occurs-check must be one of true, false, error, not '1'
          --stack-limit=      | --stack-limit must be a size such as 64m or 2g, not ''
          --stack-limit=-1m   | --stack-limit must be a size such as 64m or 2g, not '-1m'
          --stack-limit=9999999999g | --stack-limit must be a size such as 64m or 2g, not '9999999999g'
          --iso --edinburgh   | --iso and --edinburgh cannot be combined
          --test              | --test needs a file or a folder
          --test a -g main    | --test cannot be combined with -g or -t
          """)
  void aWrongOptionGetsItsCause(String commandLine, String cause) {
    assertEquals(cause, assertThrows(UsageException.class, () -> parse(commandLine)).getMessage());
  }
}
