:- use_module(library(stable_models)).
:- use_module(oracles/subsets).
:- use_module(oracles/warnings).

:- begin_tests(stable_models).

models(Program, Options, Models) :-
    findall(Model, stable_model(Program, Model, Options), Found),
    msort(Found, Models).

message_of(Goal, Message) :-
    catch(Goal, error(_, context(_, Message)), true).

test(a_constraint_picks_one_side_of_an_even_loop, Models == [[a, c]]) :-
    models([(a :- \+ b), (b :- \+ a), (c :- a), (false :- b, \+ c)], [], Models).
test(choices_give_the_independent_sets,
     Models == [[], [in(1)], [in(1), in(3)], [in(2)], [in(3)]]) :-
    models([n(1..3), e(1, 2), e(2, 3), ({in(X)} :- n(X)), (false :- e(X, Y), in(X), in(Y))],
           [show([in])], Models).
test(an_odd_loop_has_no_model, Models == []) :-
    models([(a :- \+ a)], [], Models).
test(the_empty_program_has_the_empty_model, Models == [[]]) :-
    models([], [], Models).
test(atoms_that_only_support_each_other_are_false, Models == [[], [a, b, c]]) :-
    models([{c}, (a :- c), (a :- b), (b :- a)], [], Models).
test(conditions_may_come_in_any_order, Models == [[big(20)]]) :-
    models([n(1..2), (big(Y) :- Y > 10, Y is 10 * X, n(X))], [show([big/1])], Models).
test(a_predicate_may_have_the_name_of_a_builtin, Models == [[nl, atom(1)]]) :-
    models([atom(1), (nl :- atom(_))], [], Models).
test(six_queens_have_four_solutions, Count == 4) :-
    models([ n(1..6), ({q(R, C)} :- n(R), n(C)), (placed(R) :- q(R, _)),
             (false :- n(R), \+ placed(R)),
             (false :- q(R, C), q(R, D), C < D), (false :- q(R, C), q(S, C), R < S),
             (false :- q(R, C), q(S, D), R < S, S - R =:= abs(C - D))
           ], [], Models),
    length(Models, Count).
test(a_complete_graph_of_five_has_24_tours, Count == 24) :-
    models([ n(1..5), ({in(X, Y)} :- n(X), n(Y), X \= Y),
             (false :- in(X, Y), in(X, Z), Y < Z), (false :- in(X, Z), in(Y, Z), X < Y),
             (reached(Y) :- in(1, Y)), (reached(Y) :- reached(X), in(X, Y)),
             (false :- n(X), \+ reached(X))
           ], [], Models),
    length(Models, Count).
test(eight_pigeons_do_not_fit_seven_holes, Models == []) :-
    pigeons(Program),
    models(Program, [], Models).
test(a_hard_search_stops_at_its_bound, error(resource_error(search_limit))) :-
    pigeons(Program),
    stable_model(Program, _, [max_conflicts(10)]).

pigeons([ pigeon(1..8), hole(1..7), ({in(P, H)} :- pigeon(P), hole(H)), (housed(P) :- in(P, _)),
          (false :- pigeon(P), \+ housed(P)), (false :- in(P, H), in(Q, H), P < Q)
        ]).

test(weights_choose_the_cheapest, Model-Cost == [in(a, 2), in(b, 2)]-4) :-
    once(stable_model([ {in(a, 2)}, {in(b, 2)}, {in(c, 5)}, (ok :- in(a, _), in(b, _)),
                        (ok :- in(c, _)), (false :- \+ ok)
                      ], Model, [show([in]), minimise(in(_, W)), weight(W), cost(Cost)])).
test(a_weight_needs_something_to_minimise, error(existence_error(option, minimise/1))) :-
    stable_model([a], _, [weight(2)]).
test(an_unsafe_variable_is_named_with_its_place,
     Message == 'statement 2: in p(A,B):-q(A),\\+q(B) the variable B is unsafe: no positive \c
                 condition gives it a value') :-
    message_of(stable_model([q(1), (p(X, Y) :- q(X), \+ q(Y))], _), Message).
test(an_undefined_condition_gets_a_warning,
     Texts == ["statement 2: nothing defines rian/0, so it is always false"]) :-
    warnings_of(stable_model([rain, (wet :- rian)], _), Texts).
test(a_misspelt_predicate_to_show_gets_a_warning,
     Texts == ["the option: nothing defines rian, which show/1 names"]) :-
    warnings_of(stable_model([rain], _, [show([rian])]), Texts).
test(a_constraint_needs_no_head, Models == [[]]) :-
    models([{a}, (:- a)], [], Models).
test(a_file_keeps_its_constraints, Models == [[a]]) :-
    tmp_file_stream(text, File, Out),
    format(Out, ":- use_module(library(lists)).~n{a}.~n:- not a.~n", []),
    close(Out),
    call_cleanup(models(File, [], Models), delete_file(File)).
test(an_atom_excludes_its_opposite, Models == [[], [-p(1)], [p(1)]]) :-
    models([{p(1)}, {-p(1)}], [], Models).
test(arithmetic_that_is_not_evaluated_gets_a_warning,
     forall(member(Rule,
                   [(m(X + 1) :- n(X)), (m :- n(X), \+ n(X - 1)), (m :- n(X), X \= 2 * X)]))) :-
    warns(stable_model([n(1), Rule], _), "is not evaluated").
test(a_pair_is_no_arithmetic, Texts == []) :-
    warnings_of(stable_model([e(1-2), (f(Y-X) :- e(X-Y), X + 1 =:= Y)], _), Texts).
test(a_range_belongs_in_a_head,
     [ forall(member(Rule, [(n(X) :- X = 1..2), (a :- n(1..2)), p(f(1..2))])),
       error(domain_error(argument_of_head, 1..2))
     ]) :-
    stable_model([Rule], _).
test(a_predicate_may_be_minimised, [forall(member(Name, [p, p/1])), Models == [[p(1)]]]) :-
    models([{p(1..2)}, (:- \+ p(1))], [minimise(Name)], Models).
test(only_one_thing_is_minimised, error(permission_error(repeat, option, minimise(b)))) :-
    stable_model([{a}, {b}], _, [minimise(a), minimise(b)]).
test(a_disjunction_is_refused, error(type_error(atom_of_rule, (a ; b)))) :-
    stable_model([(c :- a ; b)], _).
test(an_arithmetic_error_names_its_rule, Message == 'statement 2: in the condition a>1') :-
    message_of(stable_model([n(a), (big :- n(X), X > 1)], _), Message).
test(endless_counting_names_its_rule,
     Message == 'statement 2: grounding this passed the bound max_atoms(50)') :-
    message_of(stable_model([n(0), (n(Y) :- n(X), Y is X + 1)], _, [max_atoms(50)]), Message).
test(endless_terms_are_refused, error(resource_error(ground_size))) :-
    stable_model([n(z), (n(s(X, X, X, X, X, X, X, X, X, 0)) :- n(z), X = z),
                  (n([a, b, c, d, e, f, g, h|Y]) :- n(Y))], _).
test(a_file_has_the_operator_of_ranges, Model == [n(1), n(2)]) :-
    tmp_file_stream(text, File, Out),
    format(Out, "n(1..2).~n", []),
    close(Out),
    call_cleanup(once(stable_model(File, Model)), delete_file(File)).

% Random programs, against the definition.

atoms([a, b, c, d, e]).

random_rule(rule(Kind, Head, Holding, Lacking)) :-
    atoms(Atoms),
    random_member(Kind, [strict, strict, strict, strict, choice, choice, constraint]),
    random_member(Head, Atoms),
    include([_]>>maybe(0.25), Atoms, Holding),
    include([_]>>maybe(0.15), Atoms, Lacking).

statement(rule(Kind, Atom, Holding, Lacking), (Head :- Body)) :-
    memberchk(Kind-Head, [strict-Atom, choice-{Atom}, constraint-false]),
    findall(\+ Lacked, member(Lacked, Lacking), Denials),
    append([true|Holding], Denials, Goals),
    comma_list(Body, Goals).

is_stable(Rules, Set) :-
    findall(Head-Holding,
            ( member(rule(Kind, Atom, Holding, Lacking), Rules),
              ord_disjoint(Lacking, Set),
              ( Kind == choice -> memberchk(Atom, Set) ; true ),
              ( Kind == constraint -> Head = false ; Head = Atom )
            ),
            Reduct),
    least(Reduct, [], Set).

least(Reduct, Known, Least) :-
    (   member(Head-Holding, Reduct), \+ memberchk(Head, Known), ord_subset(Holding, Known)
    ->  ord_add_element(Known, Head, More),
        least(Reduct, More, Least)
    ;   Least = Known
    ).

random_case(Seed, Program, Models) :-
    set_random(seed(Seed)),
    random_between(1, 9, Count),
    length(Rules, Count),
    maplist(random_rule, Rules),
    maplist(statement, Rules, Program),
    atoms(Atoms),
    findall(Set, ( subset_of(Atoms, Set), is_stable(Rules, Set) ), Found),
    msort(Found, Models).

test(random_programs_have_the_models_of_the_definition,
     [forall(between(1, 300, Seed)), Models == Expected]) :-
    random_case(Seed, Program, Expected),
    warnings_of(models(Program, [], Models), _).
test(random_programs_have_the_smallest_models_of_the_definition,
     [forall(between(301, 400, Seed)), Models == Expected]) :-
    random_case(Seed, Program, All),
    exclude({All}/[Set]>>( member(Other, All), length(Other, M), length(Set, N), M < N ), All,
            Expected),
    warnings_of(models(Program, [minimise(_)], Models), _).

:- end_tests(stable_models).
