:- use_module(library(expert_shell)).
:- use_module(oracles/outlines).
:- op(950, xfx, ::).

:- prolog_load_context(directory, Folder),
   absolute_file_name('../../examples/reasoning/travel.kb', File, [relative_to(Folder)]),
   assertz(travel(File)).

family(Base) :-
    expert_load([ askable(sex(_, _)), unique(sex(A, _), [A]), askable(son(_, _)),
                  askable(age(_, _)),
                  unique(age(B, _), [B]), argument_types(age(atom, integer)),
                  (grown_son(P, S) :- son(P, S), age(S, N), N > 21) ], Base).

graded_rules(Base) :-
    expert_load([ lattice(unit_interval), 0.8 :: q, 0.5 :: r, (0.9 :: p :- q, r), (0.6 :: p :- q) ],
                Base).

holds(Base, Goal, Replies) :- expert_prove(Base, Goal, _, [answers(list(Replies))]).

blame(Terms, Goal, Replies, Blame) :-
    expert_load([ askable(colour(_)), unique(colour(_), []), askable(size(_)), unique(size(_), []),
                  askable(wet) | Terms ], Base),
    \+ holds(Base, Goal, Replies),
    expert_why_not(Base, Blame).

transcript(Source, Replies, Text) :-
    with_output_to(string(Text), expert_shell(Source, [answers(script(Replies))])).

follows(Part, Before, After) :-
    once(( sub_string(Before, _, _, N, Part), sub_string(Before, _, N, 0, After) )).

step(1, [go, tim, tim, mse], ["distance"]).
step(2, [why], ["1. the region is holland", "2. tim had permission", "mse suffices for holland",
                "3. tim is entitled to A", "distance, in km?"]).
step(3, [100, no],
     ["100\nDoes tim have third-party insurance? no\nNo result: tim is not entitled"]).
step(4, [why], ["no third-party insurance", "not insured", "not entitled"]).
step(5, [change, "4, 5"], ["4. the distance", "5. tim has no third-party insurance\nErase"]).
step(6, [go, rty], ["rty\nPlease answer an integer", "distance"]).
step(7, [100, yes, tim, 10000, no], ["entitled to 53", "1. the trip was a domestic", "2. no boat",
                                     "3. flying", "4. the trip was a domestic"]).
step(8, [1, abroad], ["region? abroad\nNo result"]).
step(9, [why], ["not holland", "no permission", "not entitled"]).
step(10, [change, 3], ["3. permission", "9. the region is abroad\nErase"]).
step(11, [go, da, 200, no], ["entitled to 200, assuming that\n   1. no boat was taken\nAre"]).
step(12, [why], ["100 km is 52", "allowance is 0", "factor is 1", "8. 52 is", "costs 200", "10. "]).
step(13, [2], ["given by da", "da suffices for abroad", "the region is abroad"]).
step(14, [2], ["a fact in the knowledge base"]).
step(15, [stop, repeat, 1], ["10. ", "tim owns the car: you said so"]).
step(16, [stop, quit], ["shell> quit\n"]).

fault((ok :- missing), "missing/0 has no clauses, and is neither askable nor dynamic").
fault(age(tom, old), "age(tom,old) does not fit its declared types").
fault(argument_types(age(person, integer)), "the type person is not defined").
fault(unique(height(_), []), "height(A) is unique, but not askable").
fault(askable(age/2), "expected askable(Goal), as in askable(age(_, _)), but found askable(age/2)").
fault(1.5 :: sure, "the label 1.5 is not in the lattice").
fault((:- fail), "the directive failed").
fault((3 :- true), "3:-true is not a clause").

:- begin_tests(expert_shell).

% After the YAPES shell.
test(an_answer_is_remembered_when_its_goal_fails, all(S == [male])) :-
    family(Base),
    \+ holds(Base, sex(tim, female), [male]),
    holds(Base, sex(tim, S), []).
test(questions_go_on_until_an_answer_fits, all(S == [bob])) :-
    family(Base),
    holds(Base, grown_son(tom, S), [al, enough, 10, bob, no, 30]).
test(no_is_stored, [forall(member(Goal, [son(tom, al), son(tom, _), age(tom, _)])), fail]) :-
    family(Base),
    (   holds(Base, Goal, ["No."])
    ;   holds(Base, Goal, [])
    ;   Goal = son(_, al),
        holds(Base, Goal, [])
    ).
test(an_ill_typed_reply_is_not_stored, Answers == [yes(age(al, 3))]) :-
    family(Base),
    once(holds(Base, age(al, _), [three, 3])),
    expert_answers(Base, Answers).
test(several_variables, all(P-S == [tom-al, 'Ann'-bob])) :-
    family(Base),
    holds(Base, son(P, S), ["tom, al", "Ann, bob", no]).
test(polymorphic_types, all(T == [node(leaf, 2, leaf)])) :-
    expert_load([ type_definition(tree(E), [leaf, node(tree(E), E, tree(E))]), askable(has(_, _)),
                  unique(has(K, _), [K]), argument_types(has(X, tree(X))) ], Base),
    holds(Base, has(1, T), ["node(leaf, a, leaf)", "node(leaf, 2, leaf)"]).
test(knowledge_bases_are_apart, Answers == []) :-
    family(First),
    family(Second),
    once(holds(First, son(tom, al), [y])),
    expert_answers(Second, Answers).
test(a_forgotten_value_is_asked_again, all(S == [bob])) :-
    family(Base),
    once(holds(Base, son(tom, _), [al, no])),
    expert_forget(Base, yes(son(tom, al))),
    holds(Base, son(tom, S), [bob, no]).
test(a_callback_gives_all_values, all(S == [al, bob])) :-
    family(Base),
    expert_prove(Base, son(tom, S), _, [answers(callback([son(tom, _), [al, bob]]>>true))]).
test(prolog_calls_back_into_the_shell, all(Sons == [[al, bob]])) :-
    family(Base),
    holds(Base, findall(S, son(tom, S), Sons), [al, bob, no]).
test(sentences, Texts == ["A is 3.", "it is not true that A is 3.",
                          "For which A is it true that b(A)?"]) :-
    expert_load([askable(age(_, _)), template(age(P, N), [positive([P, is, N, "."])])], Base),
    maplist(expert_sentence(Base), [positive, negative, question], [age(_, 3), age(_, 3), b(_)],
            Texts).
test(a_failure_is_blamed_on_the_answer_that_caused_it,
     Blame == blame(yes(colour(blue)), nice(blue), [ok])) :-
    blame([(ok :- colour(C), nice(C)), nice(red)], ok, [blue], Blame).
test(blame_follows_bindings_not_values, Answer == yes(size(3))) :-
    blame([(ok :- size(S), colour(_), T is S + 1, fits(T)), fits(1)], ok, [3, 4],
          blame(Answer, _, _)).
test(the_latest_answer_is_blamed, Answer == no(wet)) :-
    blame([(ok :- colour(red)), (ok :- wet), (ok :- colour(green))], ok, [blue, no],
          blame(Answer, _, _)).
test(a_negation_that_held_is_no_candidate, Blame == none) :-
    blame([(ok :- not(wet), nice(blue)), nice(red)], ok, [no], Blame).
test(a_binding_that_made_no_difference, Blame == none) :-
    blame([(ok :- colour(C), nice(C, hat)), nice(red, coat)], ok, [blue], Blame).
test(a_negation_that_failed, Answer == yes(wet)) :-
    blame([(ok :- not(wet))], ok, [y], blame(Answer, _, _)).
test(the_least_model_has_the_best_value_of_all_proofs,
     true(is_near(Values-Model, [0.45, 0.48]-[p-0.48, q-0.8, r-0.5]))) :-
    graded_rules(Base),
    findall(V, expert_prove(Base, p, V, []), Values),
    expert_least_model(Base, Model, []).
test(a_threshold_drops_weaker_proofs, true(is_near(Values-Denial, [0.48]-[1]))) :-
    graded_rules(Base),
    findall(V, expert_prove(Base, p, V, [threshold(0.46)]), Values),
    \+ expert_prove(Base, p, _, [threshold(0.5)]),
    findall(V, expert_prove(Base, not(p), V, [threshold(0.5)]), Denial).
test(the_least_model_of_a_cycle, true(is_near(Model, [a-0.8, b-0.4]))) :-
    expert_load([lattice(unit_interval), (a :- b), (0.5 :: b :- a), 0.8 :: a], Base),
    expert_least_model(Base, Model, []).
test(a_justification_is_a_forest,
     all(V-L == [[assumed(x, [assumed(y, [])]), assumed(y, [])]-[x, y, y]])) :-
    expert_load([(x :: a :- b), y :: b], Base),
    expert_prove(Base, (a, b), V, []),
    expert_assumptions(V, L).
test(incompatible_assumptions, all(Goal == [a, b])) :-
    expert_load([ x :: a, y :: b, combine_and([assumed(x, _)], [assumed(y, _)], any) ], Base),
    member(Goal, [a, b, (a, b)]),
    expert_prove(Base, Goal, _, []).
test(endless_rules_are_bounded, error(resource_error(proof_size))) :-
    expert_load([(a :- a)], Base),
    expert_prove(Base, a, _, [max_depth(50)]).
test(travel_allowance, Rest == "") :-
    travel(File),
    findall(Reply, ( step(_, Replies, _), member(Reply, Replies) ), Script),
    findall(Part, ( step(_, _, Parts), member(Part, Parts) ), Expected),
    transcript(File, Script, Text),
    foldl(follows, Expected, Text, Rest).
test(more_and_clear) :-
    family(Base),
    transcript(Base, ["go son(tom, X)", al, no, m, c, cl, change], Text),
    foldl(follows, ["Result: son(tom, al)", "no more results", "Please answer", "no answers"], Text,
          _).
test(faults_are_named_with_their_place, [forall(fault(Term, Text)), Faults == [4-Text]]) :-
    faults(expert_load([ lattice(unit_interval), askable(age(_, _)),
                         argument_types(age(atom, integer)),
                         Term ], _), Faults).
test(a_boolean_lattice) :-
    expert_load([lattice(boolean), q, r, (p :- q, r), (p :- q)], Base),
    once(holds(Base, p, [])).
test(meta_calls_and_soft_cuts, all(X == [1, 2])) :-
    expert_load([q(1), q(2), (p(A) :- (call(q(A)) *-> true ; A = 0))], Base),
    holds(Base, p(X), []).
test(commands_without_a_result) :-
    transcript([p], [go, more, help, quit], Text),
    foldl(follows, ["no top_goal", "no result to go on from", "may be abbreviated"], Text, _).
test(each_declaration_shows_its_usage,
     all(X == [unique, argument_types, type_definition, template, top_goal, lattice])) :-
    member(Term, [unique(1, 2), argument_types(1), type_definition(1, 2), template(1, 2),
                  top_goal(1), lattice(1)]),
    catch(expert_load([Term], _), Error, true),
    message_to_string(Error, Text),
    functor(Term, X, _),
    format(string(Usage), "expected ~w(", [X]),
    follows(Usage, Text, _).
test(a_compound_goal_is_put_in_words,
     X == ["and (r and r, or q)", "and (if r then r, otherwise q)", "and (if r then r)"]) :-
    transcript([top_goal(p), askable(q), r, (p :- \+ q, (r, r ; q), (r -> r ; q), (r -> r))],
               [go, why, no, quit], Text),
    split_string(Text, "\n", " ", Lines),
    include([Line]>>sub_string(Line, _, _, _, " r"), Lines, X).
test(the_arguments_of_an_answer_have_types) :-
    expert_load([askable(f(_, _, _)), argument_types(f(any, between(1, 3), list(atom)))], Base),
    once(holds(Base, f(a, 2, [b]), [yes])).

:- end_tests(expert_shell).
