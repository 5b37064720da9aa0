package dev.hornbeam.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code --iso} and {@code --edinburgh} change, in both tiers. */
class DialectTest {
  /** Reads a goal, and prints its X, or {@code no}, or the name of its error. */
  private static final String DRIVER =
      """
      outcome :- catch(answer(X), error(E, _), functor(E, X, _)), writeq(X).
      answer(X) :-
          read_term(Goal, [variable_names(Names)]),
          ( call(Goal) -> ( memberchk('X' = X, Names) -> true ; X = yes ) ; X = no ).
      fixed(1).
      """;

  private static final String TEXTBOOK =
      """
      rich(X) :- artery(X), not exception(X).
      artery(aorta).
      exception(pulmonary).
      artery(pulmonary).
      member(X, [X|_]) :- write(own).
      prompt(what).
      instance(a, b, c).
      solve(true) :- !.
      solve((A, B)) :- !, solve(A), solve(B).
      solve(not A) :- !, not solve(A).
      solve(A) :- system(A), !, call(A).
      solve(A) :- clause(A, B), solve(B).
      """;

  @TempDir Path folder;

  private void check(String option, String program, String goal, String expected)
      throws IOException {
    String file = Files.writeString(folder.resolve("p.pl"), DRIVER + program).toString();
    for (String tier : new String[] {"--compile=never", "--compile=always"}) {
      assertEquals(
          Invocation.printing(expected),
          Invocation.withInput(goal + " .\n", option, tier, "-g", "outcome", "-t", "halt", file),
          goal + " with " + option + " " + tier);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          X is 5 ** 3                        ¦ 125          ¦ 125.0
          X is 6 / 2                         ¦ 3            ¦ 3.0
          char_code('\\e', X)                ¦ 27           ¦ syntax_error
          X = "a"                            ¦ "a"          ¦ [97]
          atom_length(1, X)                  ¦ 1            ¦ type_error
          clause(fixed(X), true)             ¦ 1            ¦ permission_error
          arg(X, f(a), a)                    ¦ 1            ¦ instantiation_error
          X = f(a :- b)                      ¦ f((a:-b))    ¦ syntax_error
          msort([1, 2.0], X)                 ¦ [1,2.0]      ¦ [2.0,1]
          op(200, xfy, [])                   ¦ yes          ¦ permission_error
          assertz((a --> b))                 ¦ yes          ¦ permission_error
          phrase([a|X], [a, b])              ¦ [b]          ¦ instantiation_error
          phrase(([a], \\+ 1), [])           ¦ type_error   ¦ no
          sum_list([1, 2], X)                ¦ 3            ¦ 3
          """)
  void eachDialectKeepsItsOwnAnswer(String goal, String byDefault, String strictly)
      throws IOException {
    check("-q", "", goal, byDefault);
    check("--iso", "", goal, strictly);
  }

  /**
   * The first cases are from appendix A of Lucas and van der Gaag's Principles of Expert Systems.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '§',
      textBlock =
          """
          3 is 2+1, 3+1 = 3+1, 1+3 =:= 3+1, atomic(3)          ¦ yes
          3 = 2+1 ; 3+1 is 3+1 ; 1+3 = 3+1                     ¦ no
          atomic([a]) ; atom(3) ; integer(a)                   ¦ no
          X =:= 2+1                                            ¦ instantiation_error
          X is [a,b]                                           ¦ type_error
          arg(2, employee(john,mccarthy), X)                   ¦ mccarthy
          functor(employee(john,mccarthy), F, N), X = F:N      ¦ employee:2
          employee(john,mccarthy) =.. X                        ¦ [employee,john,mccarthy]
          X =.. [employee,john,mccarthy]                       ¦ employee(john,mccarthy)
          setof(Y, rich(Y), X)                                 ¦ [aorta]
          never_mentioned(1)                                   ¦ no
          solve((rich(X), atom(X)))                            ¦ aorta
          retract(exception(_)), setof(Y, rich(Y), X)          ¦ [aorta,pulmonary]
          rich(_), asserta(artery(new)), rich(X)               ¦ new
          member(X, [a]), prompt(what), instance(a, _, _)      ¦ owna
          X is 4/20                                            ¦ 0.2
          name(X, "hi"), "a" = [97]                            ¦ hi
          abolish(artery, 1), rich(_)                          ¦ no
          display(1+2), tab(1), put(65), X = ''                ¦ +(1,2) A''
          """)
  void textbookProgramsRunAsPrinted(String goal, String expected) throws IOException {
    check("--edinburgh", TEXTBOOK, goal, expected);
  }
}
