package dev.hornbeam.cli;

import static dev.hornbeam.cli.Invocation.printing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code help/1} and {@code apropos/1}. */
class HelpTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          help(atom_length/2)   ==> atom_length(+Atom, ?Length)
          help(atom_length/7)   ==> atom_length(+Atom, ?Length)
          help(append)          ==> In library(lists).
          help(blanks//0)       ==> In library(dcg/basics).
          help(=..)             ==> =..
          help(library(pairs))  ==> pairs_keys/2
          help(pairs_ke)        ==> pairs_keys/2
          apropos("PERMUT")     ==> random_permutation/2
          apropos(qqqq)         ==> Nothing in the reference mentions qqqq.
          help                  ==> apropos(Word)
          """)
  void theReferenceIsAtHand(String goal, String text) {
    Invocation run = Invocation.of("-g", goal, "-t", "halt");
    assertTrue(run.out().contains(text), run::toString);
  }

  @Test
  void everyBuiltinEntryIsFiledUnderAPredicateThatExists() {
    String strays =
        "'$manual'(Entries), forall((member(entry(N/A, '', T, _), Entries), functor(H, N, A),"
            + " \\+ predicate_property(H, defined)), writeln(T))";
    assertEquals(printing(""), Invocation.of("-g", strays, "-t", "halt"));
  }
}
