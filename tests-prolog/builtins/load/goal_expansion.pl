% Goal expansion. Each test loads a text into a module of its own.

loaded(Module, Lines) :-
    atomic_list_concat(Lines, '\n', Text),
    setup_call_cleanup(open_string(Text, In), load_files(Module:Module, [stream(In)]), close(In)).

:- begin_tests(goal_expansion).

test(a_variable_module_stays_variable, Body =@= _:forall(a, b)) :-
    loaded(g1, ["goal_expansion(old, new).", "p(M) :- M:forall(a, b)."]),
    clause(g1:p(_), Body).
test(a_hook_that_binds_leaves_a_defined_goal_alone, all(X == [red, blue])) :-
    loaded(g2, ["goal_expansion(hue(red), true).", "hue(red). hue(blue).", "p(X) :- hue(X)."]),
    g2:p(X).
test(a_hooks_bindings_stay_in_their_branch, all(X == [3, other])) :-
    loaded(g3, ["goal_expansion(three(3), true).", "p(X) :- three(X) ; X = other."]),
    g3:p(X).
test(a_hook_may_alias_variables, X == 1) :-
    loaded(g4, ["goal_expansion(same(X, X), true).", "p(X, Y) :- same(X, Y)."]),
    g4:p(1, X).
test(a_soft_cut_gains_no_else, all(X == [1, 2])) :-
    loaded(g5, ["goal_expansion(if(C, G), (C *-> G)).", "p(X) :- if(true, X = 1) ; X = 2."]),
    g5:p(X).
test(a_closure_that_needs_a_predicate, X == [4, 6]) :-
    loaded(g6, [ "goal_expansion(scaled(K, X, Y), (Z is X + 1, Y is K * Z)).",
                 "p(L) :- maplist(scaled(2), [1, 2], L)."
               ]),
    g6:p(X).
test(a_hooks_variables_do_not_split_a_bag, all(X == [[1, 2]])) :-
    loaded(g7, [ "goal_expansion(key(K), member(K-_, [1-a, 2-b])).",
                 "p(L) :- bagof(K, key(K), L)."
               ]),
    g7:p(X).
test(a_goal_that_is_called_twice_starts_afresh, X == 2) :-
    loaded(g8, [ "goal_expansion(bump, (b_getval(n, A), B is A + 1, b_setval(n, B))).",
                 ":- meta_predicate twice(0).",
                 "p(N) :- b_setval(n, 0), twice(bump), b_getval(n, N).",
                 "twice(G) :- G, G."
               ]),
    g8:p(X).
test(the_body_of_a_lambda, X == [2, 3]) :-
    loaded(g9, [ "goal_expansion(next(X, Y), succ(X, Y)).",
                 "p(L) :- maplist([X, Y]>>next(X, Y), [1, 2], L)."
               ]),
    g9:p(X).
test(another_modules_goal_has_its_hooks, X-Y == theirs-ours) :-
    loaded(g10b, ["goal_expansion(whose(X), X = theirs)."]),
    loaded(g10, ["goal_expansion(whose(X), X = ours).", "p(X, Y) :- g10b:whose(X), whose(Y)."]),
    g10:p(X, Y).
test(a_hook_with_positions, X == 1) :-
    loaded(g11, ["goal_expansion(one(X), _, X = 1, _).", "p(X) :- one(X)."]),
    g11:p(X).
test(the_condition_of_an_if, X == taken) :-
    loaded(g12, ["goal_expansion(wanted, true).", ":- if(wanted).", "p(taken).", ":- endif."]),
    g12:p(X).
test(a_grammar_rule_and_a_guard, X-Y == [a]-big) :-
    loaded(g13, [ "goal_expansion(letter(S0, S), S0 = [a|S]).",
                  "goal_expansion(big(X), X > 9).",
                  "word --> letter.",
                  "size(X, S), big(X) => S = big."
                ]),
    phrase(g13:word, X),
    g13:size(10, Y).
test(the_properties_of_a_variable, X == [fresh(false), singleton(false), name('Out')]) :-
    loaded(g14, [ "goal_expansion(about(V), V = Ps) :- findall(P, var_property(V, P), Ps).",
                  "p(Out) :- about(Out)."
                ]),
    g14:p(X).
test(a_hook_may_add_clauses, X == 7) :-
    loaded(g15, [ "goal_expansion(seven(X), made(X)) :- compile_aux_clauses([made(7)]).",
                  "p(X) :- seven(X)."
                ]),
    g15:p(X).
test(the_start_of_a_source_is_offered, X == yes) :-
    loaded(g16, ["term_expansion(begin_of_file, began(yes))."]),
    setup_call_cleanup(open_string("", In), load_files(g16:second, [stream(In)]), close(In)),
    g16:began(X).
test(a_generated_clause_is_listed_with_its_unifications_in_the_head,
     X == "p([_|A]) :-\n    q(A),\n    r.\n\n") :-
    loaded(g17, ["term_expansion(made, (p(L) :- (L = [_|T], q(T)), r)).", "made."]),
    with_output_to(string(X), listing(g17:p/1)).

:- end_tests(goal_expansion).

% Each macro is defined as a predicate in one module, and as a hook with the same meaning in another.
macro(pick(X), member(X, [1, 2, 3])).
macro(key(X), member(X-_, [1-a, 2-b, 1-c])).
macro(step(X, Y), (pick(Z), key(X), Y is X + Z)).
macro(flipped(X, Y), step(Y, X)).
macro(first(X), (pick(X) -> true)).
macro(each(X), (key(X) *-> true)).
macro(either(X), (X = 1 ; first(X))).

common((:- meta_predicate(twice(0)))).
common((twice(G) :- G, G)).

random_goal(0, Variables, Goal) :-
    !,
    random_member(X, Variables),
    random_member(Y, Variables),
    random_member(Goal,
                  [ pick(X), key(X), step(X, Y), flipped(X, Y), first(X), each(X), either(X), X = Y,
                    X = 2, !, call(key, X), call(flipped(X), Y), maplist(key, [X, Y]),
                    maplist(step, [X], [Y]), (M = lists, M:member(X, [2, 3]))
                  ]).
random_goal(Depth, Variables, Goal) :-
    Below is Depth - 1,
    maplist(shallower_goal(Below, Variables), [A, B, C]),
    random_member(X, Variables),
    random_member(Goal,
                  [ (A, B), (A ; B), (A ; B), (A -> B ; C), (A *-> B ; C), \+ A, once(A), twice(A),
                    call(A), forall(A, B), catch(A, never, B), (findall(X, A, L), member(X, L)),
                    (bagof(X, A, L), length(L, X)), (aggregate_all(count, A, N), X = N)
                  ]).

shallower_goal(Limit, Variables, Goal) :-
    random_between(0, Limit, Depth),
    random_goal(Depth, Variables, Goal).

loaded_terms(Module, Terms) :-
    findall(Line, ( member(Term, Terms), format(string(Line), "~k.", [Term]) ), Lines),
    loaded(Module, [":- style_check(-singleton)."|Lines]).

% The order of a bag's groups may depend on the addresses of variables, so answers are sorted.
answers(Module, Answers) :-
    findall(X-Y, ( Module:p(X, Y), numbervars(X-Y, 0, _) ), Found),
    msort(Found, Answers).

:- begin_tests(expansion_keeps_meaning).

test(the_answers_are_those_of_the_plain_program,
     [forall(between(1, 150, Seed)), true(Expanded == Plain)]) :-
    set_random(seed(Seed)),
    random_goal(3, [X, Y], Body),
    findall(Clause, common(Clause), Common),
    findall((Head :- Meaning), macro(Head, Meaning), Rules),
    findall(goal_expansion(Head, Meaning), macro(Head, Meaning), Hooks),
    append([Common, Rules, [(p(X, Y) :- Body)]], Program),
    append([Common, Hooks, [(p(X, Y) :- Body)]], Macros),
    loaded_terms(with_rules, Program),
    loaded_terms(with_hooks, Macros),
    answers(with_rules, Plain),
    answers(with_hooks, Expanded).

:- end_tests(expansion_keeps_meaning).
