% The build runs this program to learn which classes and lambdas a typical run needs, and puts
% them in the class-data archive. It should touch what most programs touch.

:- initialization(main, main).
:- set_prolog_flag(double_quotes, string).
:- dynamic seen/2.

main :-
    numlist(1, 30, Numbers),
    maplist([N, N-Square]>>(Square is N * N), Numbers, Pairs),
    forall(member(N-Square, Pairs), assertz(seen(N, Square))),
    retract(seen(1, _)),
    setof(Square, N^seen(N, Square), Squares),
    atomic_list_concat(Squares, ', ', Text),
    Large is 7 ** 77,
    Root is sqrt(2),
    format("~a~t~20|~d ~4f ~q~n", [Text, Large, Root, f('A', "b", [Root|_])]),
    atom_codes(hornbeam, Codes),
    phrase(letters, Codes),
    term_to_atom(_, 'f(X, 1.5)'),
    catch(atom_length(_, _), Error, print(Error)),
    read(_),
    % Its Java lambda captures nothing, which needs more of the JDK than one that does.
    once(source_file(_)),
    count_down(200000).

letters --> [Code], { code_type(Code, alpha) }, !, letters.
letters --> [].

% Hot enough to be compiled.
count_down(0) :- !.
count_down(N) :-
    append(_, [_], [a, b]),
    M is N - 1,
    count_down(M).
