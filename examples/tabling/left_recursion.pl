% A grammar of arithmetic, written as a textbook gives it. Its rules are left recursive, which makes
% the operators associate to the left, and would loop without tables.

:- table expression//1, term//1.

expression(A + B) --> expression(A), "+", term(B).
expression(A - B) --> expression(A), "-", term(B).
expression(A) --> term(A).

term(A * B) --> term(A), "*", factor(B).
term(A / B) --> term(A), "/", factor(B).
term(A) --> factor(A).

factor(A) --> "(", expression(A), ")".
factor(N) --> [Code], { code_type(Code, digit(N)) }.

:- initialization(main, main).

main :-
    forall(member(Text, ["9-4-3", "8/4/2+1", "2*(3+4)-5", "1+*2"]), show(Text)).

show(Text) :-
    string_codes(Text, Codes),
    (   phrase(expression(Tree), Codes)
    ->  Value is Tree,
        format("~w is ~k = ~w~n", [Text, Tree, Value])
    ;   format("~w is not an expression~n", [Text])
    ).
