% library(chr).

:- module(chr_tests, []).
:- use_module(library(chr)).

:- chr_type colour ---> red ; blue.
:- chr_type list(T) ---> [] ; [T|list(T)].
:- chr_type palette == list(colour).

:- chr_constraint leq/2, low/1, first/1, pair/1, said/1, go/0, waits/1, left/1, right/1, one/1,
                  shape/1, paints(?palette), count(+int), sleeper/1, alarm/1, choose/1, edge(+, +),
                  path(+, +), cell(+, +), get(+, ?), drop(+), at/1, probe/2, sweep/0, dust/1,
                  seen/1.

leq(X, X) <=> true.
leq(X, Y), leq(Y, X) <=> X = Y.
leq(X, Y) \ leq(X, Y) <=> true.
leq(X, Y), leq(Y, Z) ==> leq(X, Z).

low(A) \ low(B) <=> A =< B | true.
first(_) \ first(_) <=> true.
go, pair(X), pair(Y) ==> said(X-Y).
waits(X) <=> nonvar(X) | said(X).
seen(X) ==> said(X).
seen(X) <=> X == gone | true.

left(X), right(X) <=> said(met).
left(X) <=> nonvar(X) | said(alone).
right(X) <=> nonvar(X) | said(alone).

one(X) <=> is_one(X) | said(one).
shape(box(X, X)) <=> said(square).

count(0) <=> true.
count(N) <=> M is N - 1, count(M).

sleeper(X) # Id, alarm(X) <=> said(X) pragma passive(Id).
choose(X) <=> ( X = 1, said(one) ; X = 2, said(two) ).

path(X, Y) \ path(X, Y) <=> true.
edge(X, Y) ==> path(X, Y).
edge(X, Y), path(Y, Z) ==> path(X, Z).

cell(K, V) \ get(K, Found) <=> Found = V.
get(_, _) <=> fail.
cell(K, _), drop(K) <=> true.

at(point(X, Y)) \ probe(X, Found) <=> Found = Y.

sweep \ dust(X) <=> said(X).
said(stop), sweep <=> true.

is_one(1).

stored(Goal, Sorted) :-
    call(Goal),
    findall(Constraint, find_chr_constraint(Constraint), All),
    msort(All, Sorted).

sayings(Goal, Sayings) :-
    call(Goal),
    findall(X, find_chr_constraint(said(X)), Newest),
    reverse(Newest, Sayings).

cells(From, To) :-
    numlist(From, To, Keys),
    maplist(cell, Keys, Keys).

% Errors are the texts of the errors that loading Source prints.
load_errors(Source, Errors) :-
    nb_setval(chr_errors, []),
    setup_call_cleanup(
        asserta((user:message_hook(Message, error, _) :- chr_tests:noted(Message)), Hook),
        setup_call_cleanup(open_string(Source, In), load_files(chr_sample:sample, [stream(In)]),
                           close(In)),
        erase(Hook)),
    nb_getval(chr_errors, Errors).

noted(Message) :-
    nb_getval(chr_errors, Errors),
    nb_setval(chr_errors, [Message|Errors]).

:- begin_tests(chr).

test(simpagation_keeps_the_least, S == [low(1)]) :-
    stored((low(3), low(1), low(2)), S).
test(removed_heads_are_tried_first, S == [first(a)]) :-
    stored((first(a), first(b)), S).
test(a_ring_of_leq_collapses, S-Count == []-1) :-
    length(Ring, 12), Ring = [First|Others], append(Others, [First], Next),
    stored(maplist(leq, Ring, Next), S),
    sort(Ring, Distinct), length(Distinct, Count).
test(propagation_fires_once_for_each_combination, S == [2-1, 1-2]) :-
    sayings((pair(1), pair(2), go), S).
test(waking_does_not_repeat_a_propagation, S == [a]) :-
    sayings((seen(X), X = a), S).
test(a_binding_wakes_a_constraint, S == [a]) :-
    sayings((waits(X), X = a), S).
test(aliasing_passes_the_watch_on, S == [a, a]) :-
    sayings((waits(X), waits(Y), X = Y, Y = a), S).
test(a_new_variable_in_a_binding_is_watched, S == [square]) :-
    sayings((shape(X), X = box(A, B), A = B), S).
test(all_bindings_of_one_unification_are_seen_at_once, S == [met]) :-
    sayings((left(X), right(Y), X-Y = 1-1), S).
test(matching_binds_nothing, S =@= [shape(_)]) :-
    stored(shape(_), Found), copy_term(Found, S, _).
test(a_guard_may_not_bind, S == []) :-
    sayings(one(X), S), var(X).
test(a_guard_is_tried_again, S == [one]) :-
    sayings((one(X), X = 1), S).
test(a_copy_of_a_variable_is_in_no_constraint, S == []) :-
    sayings((waits(X), copy_term(X, Y), Y = a), S).
test(a_passive_head_starts_no_match, S == []) :-
    sayings((alarm(a), sleeper(a)), S).
test(a_passive_head_is_a_partner, S == [a]) :-
    sayings((sleeper(a), alarm(a)), S).
test(backtracking_into_a_body_restores_the_store, all(S == [[one], [two]])) :-
    sayings(choose(_), S).
test(a_removed_constraint_stops_its_search, S == [dust(a), said(b)]) :-
    stored((dust(a), dust(stop), dust(b), sweep), S).
test(closure_of_a_cycle, Count == 9) :-
    edge(a, b), edge(b, c), edge(c, a),
    aggregate_all(count, find_chr_constraint(path(_, _)), Count).
test(an_index_reaches_inside_an_argument, Y == 2) :-
    at(P), at(point(3, 4)), P = point(1, 2), probe(1, Y).
test(backtracking_undoes_growth_and_removal, Found == Keys) :-
    cells(1, 10),
    numlist(1, 10, Keys),
    \+ \+ ( cells(11, 500), maplist(drop, Keys), \+ get(5, _), get(500, 500) ),
    findall(V, ( between(1, 500, K), get(K, V) ), Found).
test(an_error_restores_the_store, S == [low(2)]) :-
    stored((low(2), catch((low(1), throw(oops)), oops, true)), S).
test(a_long_chain_of_rules_ends, S == []) :-
    stored(count(200000), S).
test(a_wrong_type_is_an_error, error(type_error(colour, green))) :-
    paints([red, green]).
test(a_type_is_checked_on_binding, error(type_error(colour, green))) :-
    paints([red|More]), More = [green].
test(the_store_tells_modules, all(M == [chr_tests])) :-
    low(1), current_chr_constraint(M:low(_)).
test(showing_the_store, Text == "low(1)\n") :-
    low(1), with_output_to(string(Text), chr_show_store(chr_tests)).
test(an_undeclared_head_is_reported_with_its_line) :-
    load_errors(":- use_module(library(chr)).\n:- chr_constraint a/0.\na, b <=> true.\n",
                [format(F, A)]),
    format(string(Text), F, A),
    once(sub_string(Text, _, _, _, ":3: b/0 is in the head")).
test(a_guard_that_is_no_goal_is_reported, Formal == type_error(callable, 3)) :-
    load_errors(":- use_module(library(chr)).\n:- chr_constraint c/0.\nc <=> 3 | true.\n",
                [error(Formal, _)]).
test(a_bad_mode_is_reported, Formal == domain_error(chr_mode, int)) :-
    load_errors(":- use_module(library(chr)).\n:- chr_constraint a(int).\n", [error(Formal, _)]).

:- end_tests(chr).
