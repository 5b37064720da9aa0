% library(quintus).

:- use_module(library(quintus)).
:- use_module('../fixtures').

:- begin_tests(quintus).

test(the_fringes_of_a_part, all(Fringes == [ad])) :-
    midstring(abcd, bc, Fringes).
test(quintus, [X, Y, Z] == [e, 2.0, 8]) :-
    on_exception(X, raise_exception(e), otherwise), sqrt(4, Y), pow(2, 3, Z).
test(other_names_for_builtins, [X, Y, Z] == [97, b, false]) :-
    atom_char(a, X),
    genarg(2, f(a, b), Y),
    prolog_flag(bounded, Z).
test(simple_terms) :-
    simple(a),
    simple(_),
    \+ simple(f(a)).
test(lines_are_skipped, X == c) :-
    with_input("a\nb\nc", (skip_line, current_input(In), skip_line(In), get_char(X))).
test(rounding_functions, all(X == [2.4, -3, -2, -1.0])) :-
    member(Function, [abs, floor, round, sign]),
    call(Function, -2.4, X).
test(real_functions, all(X == [48, 88, 55, -69, 52, 46, 111])) :-
    member(Function, [sin, cos, tan, log, asin, atan, atan2(1)]),
    call(Function, 0.5, Value),
    X is round(100 * Value).
test(requests_to_the_system) :-
    unix(system(true)),
    \+ unix(shell(false)),
    unix(access('.', 0)),
    unix(cd('.')),
    unix(argv(Words)),
    current_prolog_flag(argv, Words),
    unix(args([_|_])).
test(a_stream_goes_back, X == a) :-
    with_file("ab",
              File, (open(File, read, In),
                     stream_position(In, Start, Start),
                     get_char(In, _),
                     stream_position(In, _, Start),
                     get_char(In, X),
                     close(In))).
test(the_middle_of_an_atom, [X, Y, Z] == [ad, 1, c]) :-
    once(midstring(abcd, bc, X, Y)),
    once(midstring(abcd, Z, _, 2, 1)).

:- end_tests(quintus).
