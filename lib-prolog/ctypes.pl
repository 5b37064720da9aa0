/** <module> Character classes, by their names in C and Quintus Prolog
Each takes a character code, and enumerates the codes if it is unbound.
*/
:- module(ctypes, [is_alnum/1, is_alpha/1, is_ascii/1, is_cntrl/1, is_csym/1, is_csymf/1,
                   is_digit/1, is_digit/3, is_endfile/1, is_endline/1, is_graph/1, is_lower/1,
                   is_newline/1, is_newpage/1, is_paren/2, is_period/1, is_print/1, is_punct/1,
                   is_quote/1, is_space/1, is_upper/1, is_white/1, to_lower/2, to_upper/2,
                   upper_lower/2]).

%!  is_alnum(?Code) is nondet.
%!  is_alpha(?Code) is nondet.
%!  is_ascii(?Code) is nondet.
%!  is_cntrl(?Code) is nondet.
%!  is_csym(?Code) is nondet.
%!  is_csymf(?Code) is nondet.
%!  is_digit(?Code) is nondet.
%!  is_graph(?Code) is nondet.
%!  is_lower(?Code) is nondet.
%!  is_period(?Code) is nondet.
%!  is_print(?Code) is nondet.
%!  is_punct(?Code) is nondet.
%!  is_quote(?Code) is nondet.
%!  is_space(?Code) is nondet.
%!  is_upper(?Code) is nondet.
%!  is_white(?Code) is nondet.
%   Code has the type of the same name in code_type/2.
is_alnum(Code) :- code_type(Code, alnum).
is_alpha(Code) :- code_type(Code, alpha).
is_ascii(Code) :- code_type(Code, ascii).
is_cntrl(Code) :- code_type(Code, cntrl).
is_csym(Code) :- code_type(Code, csym).
is_csymf(Code) :- code_type(Code, csymf).
is_digit(Code) :- code_type(Code, digit).
is_graph(Code) :- code_type(Code, graph).
is_lower(Code) :- code_type(Code, lower).
is_period(Code) :- code_type(Code, period).
is_print(Code) :- code_type(Code, print).
is_punct(Code) :- code_type(Code, punct).
is_quote(Code) :- code_type(Code, quote).
is_space(Code) :- code_type(Code, space).
is_upper(Code) :- code_type(Code, upper).
is_white(Code) :- code_type(Code, white).

%!  is_endfile(?Code) is semidet.
%!  is_endline(?Code) is nondet.
%!  is_newline(?Code) is semidet.
%!  is_newpage(?Code) is semidet.
%   Code ends a file, ends a line, is the line feed, or is the form feed.
is_endfile(-1).
is_endline(Code) :- code_type(Code, end_of_line).
is_newline(0'\n).
is_newpage(0'\f).

%!  is_paren(?Open, ?Close) is nondet.
%   Open and Close are a pair of brackets.
is_paren(0'(, 0')).
is_paren(0'[, 0']).
is_paren(0'{, 0'}).

%!  is_digit(?Code, +Base, ?Weight) is nondet.
%   Code is a digit of Base, up to 36, that has the value Weight.
is_digit(Code, Base, Weight) :-
    must_be(between(2, 36), Base),
    (   nonvar(Code)
    ->  once(digit_weight(Code, Weight))
    ;   digit_weight(Code, Weight)
    ),
    Weight < Base.

digit_weight(Code, Weight) :-
    member(run(First, Last, Least), [run(0'0, 0'9, 0), run(0'a, 0'z, 10), run(0'A, 0'Z, 10)]),
    between(First, Last, Code),
    Weight is Least + Code - First.

%!  to_lower(+Code, -Lower) is det.
%!  to_upper(+Code, -Upper) is det.
%   Code in the other case, or Code itself if it has no such form.
to_lower(Code, Lower) :-
    (   code_type(Code, upper(Other)) -> Lower = Other ; Lower = Code ).

to_upper(Code, Upper) :-
    (   code_type(Code, lower(Other)) -> Upper = Other ; Upper = Code ).

%!  upper_lower(?Upper, ?Lower) is nondet.
%   Upper and Lower are the two cases of a letter.
upper_lower(Upper, Lower) :-
    code_type(Upper, upper(Lower)).
