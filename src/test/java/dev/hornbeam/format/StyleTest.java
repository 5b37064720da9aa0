package dev.hornbeam.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layout that the formatter gives, and the choices that it leaves to the author. */
class StyleTest {
  private static void assertLayout(String text, String expected) throws Refusal {
    assertEquals(expected, new Formatter().format(text, null));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '~',
      textBlock =
          """
          p( a,b ,c ) .                ==> p(a, b, c).
          p(X):-X=1,Y is X+1,\\+q(Y).  ==> p(X) :- X = 1, Y is X+1, \\+ q(Y).
          p:-(a->b;c).                 ==> p :- ( a -> b ; c ).
          a-->[x,y|T],{b(T)}.          ==> a --> [x, y|T], {b(T)}.
          :-dynamic a/1,b/2.           ==> :- dynamic a/1, b/2.
          p([ a,b],[H |T],k= v).       ==> p([ a, b ], [H | T], k = v).
          p(X):-X=_{a:1,b: 2}.put(c,3).   ==> p(X) :- X = _{a:1, b: 2}.put(c, 3).
          p(  {|html(X)||<b>  X,y</b>|}). ==> p({|html(X)||<b>  X,y</b>|}).
          """)
  void spacingIsNormalised(String text, String expected) throws Refusal {
    assertLayout(text, expected + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "p(0'a, 0' , 0''', 0xFF, 0b11, 16'ff, 1_000_000, 1.0e10, 1r3).\n",
        "p('a', 'it''s', '\\x41\\', \"a\\\n   b\", `c`, [ ], { }, '😀').\n",
        "p(- 1, -1, -(1), - (1), a- -1, a - 1, \\+ (a, b), \\+(a, b), f()).\n",
        "p(X) :- X = + .\n",
        "p(a, /* b */ c /* d */).\n",
        "a(1). a(2).\n\n\nb.\n",
        "p :- !,\n    a, b,\n\n    c, !.\n",
        "p :-\n    (   a -> b ; c ).\n",
        "p :-\n    (   a  -> b\n    ;   cc -> d\n    ;   e\n    ).\n",
        "size(mouse,   1).\nsize(horse, 400).\nsize(whale,9000).\n",
        "p :-\n    a,          % first\n                % and more\n    bcd.        % second\n",
        "p :-\n    a,\n%   off,\n    b.\n",
        ":- module(m,\n          [ a/1,\n            b/2\n          ]).\n",
        ":- module(m, [\n    a/1\n]).\n",
        "p([ a\n  , b\n  | T\n  ], T).\n",
        "p(X),\n    X > 0 =>\n    q.\n",
        "#!/usr/bin/env hornbeam\np.\n\f\nq.\n",
        "p.\nend_of_file.\n  not ( Prolog",
        ""
      })
  void reasonableChoicesAreKept(String text) throws Refusal {
    assertLayout(text, text);
  }

  @Test
  void aRuleOfSeveralLinesTakesTheUsualShape() throws Refusal {
    assertLayout(
        """


          p(X) :- q(X)
        \t, ( X > 0 ->
                % positive
                r, s;
              t(X,
          Y) ), u.
        v
          :- w.""",
        """
        p(X) :-
            q(X),
            (   X > 0
            ->
                % positive
                r, s
            ;   t(X,
                  Y)
            ),
            u.
        v :-
            w.
        """);
  }

  @Test
  void trailingCommentsStayInOneColumn() throws Refusal {
    assertLayout("p(a,b,c). % one\np(abc).   % two\n", "p(a, b, c). % one\np(abc).     % two\n");
  }

  @Test
  void aLongLineIsBrokenAtItsOutermostLevel() throws Refusal {
    String a = "a".repeat(45);
    assertLayout(
        "p :- ( A -> q(A, A, A) ; r ), s.".replace("A", a),
        """
        p :-
            (   A
            ->  q(A,
                  A,
                  A)
            ;   r
            ),
            s.
        """
            .replace("A", a));
  }

  @Test
  void aWrappedListLeavesNoItemAloneOnALine() throws Refusal {
    String row = "abcdefgh, ".repeat(9);
    assertLayout(
        "p([" + row + "overflowing,\n   x, y]).",
        "p([" + row.strip() + "\n   overflowing, x, y]).\n");
  }
}
