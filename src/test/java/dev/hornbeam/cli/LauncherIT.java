package dev.hornbeam.cli;

import static dev.hornbeam.cli.Invocation.printing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** {@code bin/hornbeam}, run from a shell in an empty folder. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LauncherIT {
  /**
   * Copies the launcher into a project of one library. Its Maven counts its runs, takes long enough
   * for another start to arrive, and then installs this project's jar.
   */
  private static final String SMALL_PROJECT =
      """
      mkdir -p 'my clone/bin' 'my clone/src/main' 'my clone/lib-prolog' tools
      cp "$ROOT"/bin/* 'my clone/bin'
      touch 'my clone/pom.xml' 'my clone/lib-prolog/a.pl' builds
      cat >tools/mvn <<'END'
      #!/bin/sh
      echo noise; echo build >>../builds; sleep 1
      [ ! -e ../broken ] && cp -R "$ROOT/target/runtime" target && touch target/runtime/built
      END
      chmod +x tools/mvn
      PATH=$PWD/tools:$PATH
      XDG_CACHE_HOME=/dev/null
      run() { 'my clone/bin/hornbeam' -t 'write(ok), nl'; }
      age() { find 'my clone' -exec touch -t 200001010000 {} +; }
      """;

  /** Shared, so that a clone in a path with a space makes its class-data archive only once. */
  private Path cache;

  @TempDir Path folder;

  @BeforeAll
  void makeCache(@TempDir Path temporary) {
    cache = temporary;
  }

  private Invocation shell(String script) throws Exception {
    Path file = Files.writeString(folder.resolve("script.sh"), script);
    ProcessBuilder builder = new ProcessBuilder("sh", file.toString()).directory(folder.toFile());
    Path root = Path.of("").toAbsolutePath();
    builder.environment().put("ROOT", root.toString());
    builder.environment().merge("PATH", root.resolve("bin") + ":", (path, bin) -> bin + path);
    builder.environment().put("XDG_CACHE_HOME", cache.toString());
    builder.environment().remove("HORNBEAM_JAVA_OPTS");
    return Invocation.of(builder);
  }

  @Test
  void runsWithoutBuildingOnceMavenHasPackaged() throws Exception {
    Invocation run = shell("hornbeam --version");
    assertEquals("", run.err());
    assertTrue(run.out().matches("Hornbeam \\d+\\.\\d+\\.\\d+\\S*\n"), run.out());
  }

  @Test
  void worksThroughAChainOfLinks() throws Exception {
    assertEquals(
        printing("ok"),
        shell(
            """
            mkdir 'a b'; ln -s "$ROOT/bin" tools; ln -s ../tools/hornbeam 'a b/one'; ln -s 'a b/one' two
            sh two -t 'write(ok)'
            """));
  }

  @Test
  void argumentsAndFileNamesAreUtf8InAnyLocale() throws Exception {
    assertEquals(
        printing("[größe,* ?,]5\nC\n"),
        shell(
            """
            echo 'main([A|B]) :- atom_length(A, N), write([A|B]), writeln(N), shell("echo $LC_ALL").' >λ.pl
            LC_ALL=C hornbeam -g main -t halt λ.pl größe '* ?' ''
            """));
  }

  @Test
  void javaOptionsMayChooseTheCollectorAndASmallHeap() throws Exception {
    Invocation run =
        shell("HORNBEAM_JAVA_OPTS='-Xmx64m -XX:+UseG1GC -Xlog:gc:stderr' hornbeam -t 'write(ok)'");
    assertEquals("ok", run.out());
    assertTrue(run.err().contains("Using G1"), run.err());
  }

  @Test
  void classesComeFromTheArchive() throws Exception {
    assertEquals(
        printing("0\n"),
        shell(
            """
            HORNBEAM_JAVA_OPTS=-Xlog:class+load:classes hornbeam -t 'append([a], [b], _)'
            grep -q dev.hornbeam.cli.Main classes && grep hornbeam.jar classes | wc -l | tr -d ' '
            """));
  }

  @Test
  void flightRecorderWritesItsFileAtTheEnd() throws Exception {
    String steps =
        """
        HORNBEAM_JAVA_OPTS=-XX:StartFlightRecording=filename=run.jfr hornbeam -t 'halt(3)' >log 2>&1
        echo $?; [ -s run.jfr ] && echo recorded
        """;
    assertEquals(printing("3\nrecorded\n"), shell(steps));
  }

  @Test
  void aCloneWithASpaceInItsPathHasAnArchiveOfItsLastBuild() throws Exception {
    String steps =
        """
        XDG_CACHE_HOME=$PWD/cache
        run; echo 1-1 >'my clone/target/runtime/checksum'
        HORNBEAM_JAVA_OPTS=-Xlog:class+load:classes 'my clone/bin/hornbeam' -t halt
        grep -c 'cli.Main source: shared objects' classes; ls cache/hornbeam/*
        """;
    assertEquals("ok\n1\n1-1\n", shell(SMALL_PROJECT + steps).out());
  }

  @Test
  void aFileOfOptionsMayChooseTheCollector() throws Exception {
    Invocation run =
        shell("echo -XX:+UseG1GC >options; JDK_JAVA_OPTIONS=@options hornbeam -t 'write(ok)'");
    assertEquals("ok", run.out());
  }

  @Test
  void aCommandGetsTheBytesOfAVariableThatIsNotText() throws Exception {
    assertEquals(
        printing("e9"),
        shell(
            """
            echo 'printf %s "$LATIN" | od -An -tx1 | tr -cd a-f0-9' >show
            LATIN=$(printf '\\351') hornbeam -g 'shell("sh show")' -t halt
            """));
  }

  @Test
  void aPlainRunNeedsNoLambda() throws Exception {
    assertEquals(
        printing("[a,b]\n"),
        shell(
            """
            echo 'main :- append([a], [b], X), print(X), nl.' >a.pl
            HORNBEAM_JAVA_OPTS=-Xlog:class+load:classes hornbeam -g main -t halt a.pl
            grep -q dev.hornbeam.cli.Main classes && ! grep -F '$$Lambda' classes
            """));
  }

  @Test
  void variablesHaveOneClassUntilOneGetsAnAttribute() throws Exception {
    assertEquals(
        printing("0\n1\n"),
        shell(
            """
            echo 'main :- findall(X-_, member(X, [a, b]), L), copy_term(L, M, _), print(M),
                ( member(Y, M), Y = _-1 -> true ), assertz(f(L)), numbervars(L, 0, _).' >a.pl
            for goal in main 'main, freeze(_, true)'; do
              HORNBEAM_JAVA_OPTS=-Xlog:class+load:classes hornbeam -g "$goal" -t halt a.pl >out
              grep -c 'term.AttributedVar ' classes
              rm classes
            done
            """));
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    assertEquals(
        printing("y\n"), shell("hornbeam -g 'repeat, catch(writeln(y), _, true), fail' | head -1"));
  }

  @Test
  void outputIsFlushedWhenTheProcessIsToldToEnd() throws Exception {
    assertEquals(
        printing("kept"),
        shell(
            """
            hornbeam -g 'write(kept), open(ready, write, _), repeat, fail' &
            while [ ! -e ready ]; do sleep 1; done
            kill $!; wait
            """));
  }

  @Test
  void startsAtTheSameTimeShareOneBuild() throws Exception {
    Invocation run = shell(SMALL_PROJECT + "run & run & run; wait; cat builds");
    assertEquals("ok\nok\nok\nbuild\n", run.out());
  }

  @Test
  void buildsAgainOnlyAfterASourceChangesOrGoes() throws Exception {
    String steps =
        """
        run; age; run; cat builds
        echo >'my clone/lib-prolog/a.pl'; run; age
        rm 'my clone/lib-prolog/a.pl'; run; cat builds
        """;
    assertEquals(
        "ok\nok\nbuild\nok\nok\nbuild\nbuild\nbuild\n", shell(SMALL_PROJECT + steps).out());
  }

  @Test
  void takesOverTheLockOfABuildThatDied() throws Exception {
    String steps =
        "mkdir 'my clone/target'; ln -s $(sh -c 'echo $$') 'my clone/target/build.lock'; run";
    assertEquals("ok\n", shell(SMALL_PROJECT + steps).out());
  }

  @Test
  void aFailedBuildShowsItsOutputOnStandardError() throws Exception {
    Invocation run = shell(SMALL_PROJECT + "touch broken; run");
    assertEquals(1, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().endsWith("noise\nhornbeam: the build failed\n"), run.err());
  }
}
