% Selecting clauses: by several arguments, inside terms, and while the clauses change.

:- dynamic row/3, cell/2, boxed/1.

% A key from a small stock, so that buckets are large and have indexes of their own.
random_key(Depth, Key) :-
    random_between(0, 11, Kind),
    (   Kind =:= 0 -> true
    ;   Kind < 5 -> random_member(Key, [a, b, 1, 2, 1.0, "s", 18446744073709551616])
    ;   Depth =:= 0 -> random_between(0, 40, Key)
    ;   Below is Depth - 1,
        random_key(Below, Left),
        random_key(Below, Right),
        random_member(Key, [f(Left), f(Left, Right), [Left|Right]])
    ).

% Changes row/3 and a list alike, and checks that a random call finds the same in both.
step(Serial, Rows0, Rows) :-
    maplist(random_key(2), [A, B, C, D]),
    random_between(0, 9, Action),
    (   Action < 5 -> assertz(row(A, B, Serial)), append(Rows0, [row(A, B, Serial)], Rows)
    ;   Action < 7 -> asserta(row(A, B, Serial)), Rows = [row(A, B, Serial)|Rows0]
    ;   retract(row(A, B, Gone)) -> exclude(numbered(Gone), Rows0, Rows)
    ;   Rows = Rows0
    ),
    findall(N, row(C, D, N), Found),
    findall(N, member(row(C, D, N), Rows), Found).

numbered(N, row(_, _, N)).

:- meta_predicate is_deterministic(0).

is_deterministic(Goal) :-
    call_cleanup(Goal, Done = true),
    ( Done == true -> true ; !, fail ).

token(plus) --> "+".
token(minus) --> "-".
token(arrow) --> "->".
token(Other) --> [Other], { Other > 0'z }.

same_pair(X, X, same) :- !.
same_pair(_, _, different).

sign_of([X|_], negative(X)) :- X < 0, !.
sign_of([X|_], other(X)).

tagged(a, first) :- !.
tagged(_, second).

:- begin_tests(indexing).

test(agrees_with_a_list_while_clauses_come_and_go, Left == Count) :-
    set_random(seed(7)),
    numlist(1, 1500, Serials),
    foldl(step, Serials, [], Rows),
    length(Rows, Count),
    aggregate_all(count, retract(row(_, _, _)), Left).
test(looks_inside_a_term, cleanup(retractall(boxed(_)))) :-
    forall(between(1, 50, N), assertz(boxed(box([a, N])))),
    is_deterministic(boxed(box([a, 20]))).
test(combines_two_arguments, [cleanup(retractall(cell(_, _))), Ys == [7]]) :-
    forall(( between(1, 30, X), between(1, 30, Y) ), assertz(cell(X, at(Y)))),
    is_deterministic(cell(3, at(7))),
    findall(Y, ( Y = 7, cell(3, at(Y)) ), Ys).
test(a_running_call_keeps_its_view, [cleanup(retractall(boxed(_))), Ns == [1, 2]]) :-
    forall(( between(1, 20, K), between(1, 2, N) ), assertz(boxed(box(K, N)))),
    findall(N, ( boxed(box(5, N)), retractall(boxed(box(5, _))), assertz(boxed(box(5, 3))) ), Ns).
test(a_running_call_sees_the_last_of_its_key_after_that_is_erased,
     [cleanup(retractall(cell(_, _))), Vs == [one, two, last]]) :-
    forall(between(1, 20, N), assertz(cell(N, other))),
    forall(member(K-V, [_-one, _-two, k-gone, k-last]), assertz(cell(K, V))),
    once(retract(cell(k, gone))),
    findall(V, ( cell(k, V), ignore(retract(cell(k, last))) ), Vs).
test(looks_inside_a_term_among_atoms, cleanup(retractall(boxed(_)))) :-
    forall(between(1, 500, N), ( assertz(boxed(box(N))), assertz(boxed(N)) )),
    is_deterministic(boxed(box(20))).

test(terminals_select_every_rule_that_fits, all(T == [minus, arrow])) :-
    phrase(token(T), `->`, _).
test(an_unknown_terminal_selects_all, all(T == [plus, minus, arrow])) :-
    catch(phrase(token(T), [_|_], _), error(instantiation_error, _), fail).
test(a_bound_output_may_miss_the_cut, fail) :-
    tagged(a, third).
test(a_bound_output_reaches_a_later_clause) :-
    tagged(a, second),
    sign_of([-1], other(-1)).
test(a_sure_cut_binds_until_backtracking, all(S =@= [negative(-1), _])) :-
    ( sign_of([-1], S) ; true ).
test(an_output_that_is_an_input_too, R == different) :-
    same_pair(R, 1, R).

:- end_tests(indexing).
