package dev.hornbeam.cli;

import static dev.hornbeam.cli.Invocation.printing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          help(area)       ==> area(+Shape, -Area:float) is det|    The size of Shape.|    Defined at
          help(own:side/1) ==> side(?Side)|    An old comment.|    Defined at
          help(word//1)    ==> word(-Word)// is semidet|    A block.|    Defined at
          help(last/2)     ==> own:last/2|    It has no %! comment.|    Defined at
          help(=~)         ==> =~(+Text, +Pattern)|    Defined at
          apropos(length)  ==> length/2
          """)
  void theExactMatchComesFirst(String goal, String start, @TempDir Path folder) throws IOException {
    String source =
        """
        \uFEFF:- module(own, [area/2]).
        %!  area(+Shape,
        %!       -Area:float) is det.
        %   The size of `Shape`.
        area(_, 1.0).
        %%\tside(?Side)
        %
        %\tAn old comment.
        side(left).
        /** word(-Word)// is semidet.
         *
         * A block.
         */
        word(a) --> [a].
        %%  =~(+Text, +Pattern)
        =~(_, _).
        %% last of all
        last(_, _).""";
    Path file = Files.writeString(folder.resolve("own.pl"), source.replace("\n", "\r\n"));
    Invocation run = Invocation.of("-g", goal, "-t", "halt", file.toString());
    assertTrue(run.out().startsWith(start.replace('|', '\n')), run::toString);
  }

  @Test
  void everyBuiltinEntryIsFiledUnderAPredicateThatExists() {
    String strays =
        "'$manual'(Entries), forall((member(entry(N/A, '', T, _), Entries), functor(H, N, A),"
            + " \\+ predicate_property(H, defined)), writeln(T))";
    assertEquals(printing(""), Invocation.of("-g", strays, "-t", "halt"));
  }
}
