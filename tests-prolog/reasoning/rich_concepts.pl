% The concepts of description logic that need the tableau.

:- use_module(library(description_logic)).
:- use_module(library(resolution)).
:- use_module(oracles/warnings).
:- mute_warnings.

subsumed(Statements, Specific, General) :-
    dl_knowledge_base(Statements, Base),
    dl_subsumed(Base, Specific, General).

random_concept(Depth, Concept) :-
    maplist([Role]>>random_member(Role, [r, r, s, inverse(r)]), [R, S]),
    random_between(1, 2, N),
    random_between(0, 1, M),
    (   Depth =:= 0
    ->  random_member(Concept, [ a, a, b, thing, exists(N, R), at_most(M, R), at_most(1, R),
                                 fills(R, k), one_of([k]), one_of([k, l]), same_as(R, S)
                               ])
    ;   Less is Depth - 1,
        random_concept(Less, A),
        random_between(0, Less, Lower),
        random_concept(Lower, B),
        random_member(Concept, [and(A, B), and(A, B), and(A, B), all(R, A), exists(N, R, A)])
    ).

% The meaning of a concept, as a formula about X.
meaning(thing, _, true) :- !.
meaning(Name, X, Atom) :- atom(Name), !, Atom =.. [Name, X].
meaning(and(A, B), X, F and G) :- meaning(A, X, F), meaning(B, X, G).
meaning(all(R, C), X, all(Y, E implies F)) :- edge(R, X, Y, E), meaning(C, Y, F).
meaning(exists(N, R), X, F) :- meaning(exists(N, R, thing), X, F).
meaning(exists(1, R, C), X, exists(Y, E and F)) :- edge(R, X, Y, E), meaning(C, Y, F).
meaning(exists(2, R, C), X, exists([Y, Z], Y \= Z and D and E and F and G)) :-
    edge(R, X, Y, D), edge(R, X, Z, E), meaning(C, Y, F), meaning(C, Z, G).
meaning(at_most(M, R), X, not F) :- N is M + 1, meaning(exists(N, R), X, F).
meaning(fills(R, K), X, E) :- edge(R, X, K, E).
meaning(one_of([K]), X, X = K).
meaning(one_of([K, L]), X, X = K or X = L).
meaning(same_as(R, S), X, all(Y, D iff E)) :- edge(R, X, Y, D), edge(S, X, Y, E).

edge(inverse(R), X, Y, Atom) :- !, edge(R, Y, X, Atom).
edge(R, X, Y, Atom) :- Atom =.. [R, X, Y].

% A small countermodel settles most cases, and the prover the rest.
by_logic(Specific, General, Verdict) :-
    once(meaning(Specific, x, Fact)),
    once(meaning(General, x, Query)),
    (   countermodel([Fact], Query, _, [max_size(3)])
    ->  Verdict = false
    ;   prove([Fact], Query, Outcome, [max_clauses(3000)]),
        functor(Outcome, Name, _),
        ( memberchk(Name-Known, [proved-true, not_entailed-false]) -> Verdict = Known ; true )
    ).

:- begin_tests(rich_concepts).

test(a_qualified_count_follows_the_taxonomy) :-
    subsumed([subsumed(nurse, staff)], exists(2, knows, nurse), exists(1, knows, staff)).
test(the_only_filler_is_the_known_one, all(Who == [jo])) :-
    dl_knowledge_base([ instance(acme, firm),
                        instance(jo, and(fills(employer, acme), at_most(1, employer)))
                      ], Base),
    dl_instance(Base, Who, all(employer, firm)).
test(what_follows,
     forall(member(Specific-General,
                   [ and(exists(3, r), at_most(2, r))-nothing, nothing-a,
                     all(r, nothing)-at_most(0, r), at_most(0, r)-all(r, a),
                     exists(1, r, all(inverse(r), a))-a, all(r, one_of([k, l]))-at_most(2, r),
                     and(same_as(r, s), fills(r, k))-fills(s, k),
                     and(exists(1, r, a), exists(1, r, b), at_most(1, r))-exists(1, r, and(a, b)),
                     and(exists(40, r, a), exists(30, r, b))-exists(40, r)
                   ]))) :-
    subsumed([], Specific, General).
test(what_does_not,
     [ forall(member(Specific-General,
                     [ and(exists(1, r, a), exists(1, r, b))-exists(2, r),
                       exists(1, r, a)-all(r, a),
                       and(fills(r, k), fills(r, l), at_most(1, r))-nothing,
                       and(all(r, a), all(s, a))-same_as(r, s)
                     ])),
       fail
     ]) :-
    subsumed([], Specific, General).
test(a_name_may_be_below_several, [forall(member(More, [[], [subsumed(d, nothing)]])),
                                   Up == [b, c]]) :-
    dl_knowledge_base([subsumed(a, b)|More], Base0),
    dl_tell([subsumed(a, c)], Base0, Base),
    dl_parents(Base, a, Up).
test(the_normal_form_keeps_the_least_bound, Normal == and(a, at_most(0, s), at_most(2, r))) :-
    dl_knowledge_base([], Base),
    dl_normal_form(Base, and(at_most(3, r), all(s, nothing), a, at_most(2, r), all(s, b)), Normal).
test(the_taxonomy_uses_the_richer_concepts, Parents-Empty-Below == [parent]-[nothing]-[parent]) :-
    dl_knowledge_base([ equivalent(parent, exists(1, child)),
                        equivalent(proud, exists(2, child, doctor)),
                        equivalent(odd, and(proud, at_most(1, child)))
                      ], Base),
    dl_parents(Base, proud, Parents),
    dl_synonyms(Base, odd, Empty),
    dl_placement(Base, exists(1, child, thing), _, Below).
test(rules_and_inverse_roles_reach_other_constants, Concepts == [proud]) :-
    dl_knowledge_base([ instance(bob, and(doctor, fills(inverse(child), ann))), rule(parent, proud),
                        equivalent(parent, exists(1, child, doctor)), subsumed(proud, parent)
                      ], Base),
    dl_concepts(Base, ann, Concepts).
test(a_contradiction_is_named, true(sub_atom(Message, 0, _, _, 'statement 3'))) :-
    catch(dl_knowledge_base([ instance(k, at_most(0, r)), instance(m, a),
                              instance(l, fills(inverse(r), k))
                            ], _),
          error(domain_error(consistent_knowledge_base, _), context(_, Message)), true).
test(a_huge_count_is_refused, error(resource_error(search_limit))) :-
    subsumed([], exists(1_000_000_000, r, a), b).
test(subsumption_agrees_with_logic, [forall(between(1, 40, Seed)), Found = Expected]) :-
    set_random(seed(Seed)),
    random_concept(2, Specific),
    random_between(0, 1, Depth),
    random_concept(Depth, General),
    by_logic(Specific, General, Expected),
    ( subsumed([], and(Specific, exists(0, r, a)), General) -> Found = true ; Found = false ).
test(what_is_known_of_an_individual, X == (b and exists(1, r, a))) :-
    dl_knowledge_base([instance(k, exists(1, r, a)), instance(k, b)], Base),
    dl_description(Base, k, X).
test(a_weaker_part_is_dropped, all(X == [exists(2, r, a), exists(2, r, a)])) :-
    dl_knowledge_base([], Base),
    member(Concept, [and(exists(2, r, a), exists(1, r, a)), and(exists(2, r, a), exists(1, r))]),
    dl_normal_form(Base, Concept, X).

:- end_tests(rich_concepts).
