:- use_module(library(description_logic)).
:- use_module(library(pictures)).

companies(More, Base) :-
    dl_knowledge_base(
        [ equivalent(wellrounded, and(company, all(manager, and(grad, exists(1, degree))))),
          equivalent(hightech, and(company, fills(exchange, nasdaq), all(manager, techie))),
          equivalent(techie, exists(2, degree))
        | More ], Base).

doctors(Base) :-
    dl_knowledge_base([ equivalent(specialist, and(doctor, exists(1, specialty))),
                        equivalent(us_spec, and(specialist, american)),
                        equivalent(us_derm, and(us_spec, fills(specialty, dermatology))),
                        equivalent(us_surg, and(us_spec, fills(specialty, surgery)))
                      ], Base).

random_concept(Names, Depth, Concept) :-
    random_member(Name, Names),
    random_member(Role, [r, s]),
    random_between(1, 2, Count),
    (   Depth =:= 0
    ->  random_member(Concept, [Name, Name, exists(Count, Role), fills(Role, k)])
    ;   Less is Depth - 1,
        random_concept(Names, Less, A),
        random_concept(Names, Less, B),
        random_member(Concept, [A, and(A, B), all(Role, A)])
    ).

random_definition(N, Statement, Names, [Name|Names]) :-
    atom_concat(c, N, Name),
    random_concept(Names, 2, Concept),
    random_member(Statement,
                  [equivalent(Name, Concept), equivalent(Name, Concept), subsumed(Name, Concept)]).

strictly_below(Base, A, B) :- dl_subsumed(Base, A, B), \+ dl_subsumed(Base, B, A).

% The inferences that it takes to classify a chain of Depth concepts, each below the one before.
chain_inferences(Depth, Inferences) :-
    findall(subsumed(Lower, Upper),
            ( between(1, Depth, N), M is N - 1, maplist(atom_concat(c), [N, M], [Lower, Upper]) ),
            Chain),
    statistics(inferences, Before),
    dl_knowledge_base(Chain, Base),
    statistics(inferences, After),
    dl_parents(Base, c9, [c8]),
    Inferences is After - Before.

:- begin_tests(description_logic).

% Brachman and Levesque, Knowledge Representation and Reasoning, chapter 9.
test(normal_form_merges_restrictions_on_a_role,
     Normal == and(company, fills(exchange, nasdaq), all(manager, and(grad, exists(2, degree))))) :-
    companies([], Base),
    dl_normal_form(Base, and(wellrounded, hightech), Normal).

test(overlapping_concepts_do_not_subsume_each_other, fail) :-
    companies([], Base),
    ( dl_subsumed(Base, wellrounded, hightech) ; dl_subsumed(Base, hightech, wellrounded) ).

test(subsumption_follows_a_told_inclusion_one_way) :-
    companies([subsumed(company, legal)], Base),
    strictly_below(Base, and(wellrounded, hightech), and(legal, all(manager, grad))).

test(placement_finds_the_nearest_concepts_above_and_below, Above-Below == [specialist]-[us_surg]) :-
    doctors(Base),
    dl_placement(Base, and(doctor, fills(specialty, surgery)), Above, Below).

test(a_new_concept_is_linked_into_the_taxonomy,
     Parents-Children == [surgeon, us_spec]-[surgeon, us_spec]) :-
    doctors(Base0),
    dl_tell([equivalent(surgeon, and(doctor, fills(specialty, surgery)))], Base0, Base),
    dl_parents(Base, us_surg, Parents),
    dl_children(Base, specialist, Children).

test(a_value_restriction_reclassifies_the_filler, Before-After == [woman]-[female_doc]) :-
    dl_knowledge_base([ instance(lauren, fills(child, rebecca)), instance(rebecca, woman),
                        equivalent(female_doc, and(woman, doctor)) ], Base0),
    dl_tell([instance(lauren, all(child, doctor))], Base0, Base),
    dl_concepts(Base0, rebecca, Before),
    dl_concepts(Base, rebecca, After).

test(a_stated_subsumption_is_provable) :-
    dl_knowledge_base([subsumed(a, exists(1, r))], Base),
    strictly_below(Base, a, exists(1, r)).

test(vacuous_parts_are_dropped, Normal == a) :-
    dl_knowledge_base([], Base),
    dl_normal_form(Base, and(thing, all(r, and([thing])), and([]), a, a, exists(0, r)), Normal).

test(two_fillers_may_be_one, fail) :-
    dl_knowledge_base([], Base),
    dl_subsumed(Base, and(fills(r, a), fills(r, b)), exists(2, r)).

test(synonyms_share_a_node, Synonyms-Parents == [a]-[x, y]) :-
    dl_knowledge_base([equivalent(a, and(x, y)), equivalent(b, and(y, x))], Base),
    dl_synonyms(Base, b, Synonyms),
    dl_parents(Base, b, Parents).

test(rules_apply_in_any_order, [forall(permutation([1, 2, 3, 4], Order)), Rich == [bob]]) :-
    Statements = s(rule(parent, all(child, rich)), equivalent(parent, exists(1, child)),
                   instance(ann, fills(child, bob)), instance(cy, person)),
    dl_knowledge_base([], Empty),
    foldl([N, B0, B]>>( arg(N, Statements, S), dl_tell([S], B0, B) ), Order, Empty, Base),
    findall(X, dl_instance(Base, X, rich), Rich).

test(a_rule_is_not_a_subsumption, fail) :-
    dl_knowledge_base([rule(a, b)], Base),
    dl_subsumed(Base, a, b).

test(a_constant_has_the_atoms_above_it, all(Concept == [a, b, thing])) :-
    dl_knowledge_base([subsumed(a, b), instance(k, a)], Base),
    dl_instance(Base, k, Concept).

test(faults_are_named_with_their_place,
     [ forall(member(Second-Formal,
                     [ subsumed(a, c)-permission_error(redefine, concept, a),
                       equivalent(b, all(r, a))-domain_error(acyclic_hierarchy, [a, b, a]),
                       equivalent(thing, a)-type_error(atomic_concept, thing),
                       subsumed(and(a, b), c)-type_error(atomic_concept, and(a, b)),
                       instance(k, at_least(1, r))-type_error(concept, at_least(1, r)),
                       instance(k, nothing)-domain_error(consistent_knowledge_base, _)
                     ])),
       true(sub_atom(Message, 0, _, _, 'statement 2: '))
     ]) :-
    catch(dl_knowledge_base([equivalent(a, b), Second], _), error(Formal, context(_, Message)),
          true).

test(the_taxonomy_has_exactly_the_direct_links, forall(between(1, 8, Seed))) :-
    set_random(seed(Seed)),
    numlist(1, 14, Numbers),
    foldl(random_definition, Numbers, Statements, [p, q], _),
    random_permutation(Statements, Shuffled),
    dl_knowledge_base([], Empty),
    foldl([S, B0, B]>>dl_tell([S], B0, B), Shuffled, Empty, Base),
    findall(Name, dl_parents(Base, Name, _), Names),
    forall(member(Name, Names),
           ( include(strictly_below(Base, Name), Names, Above),
             exclude([A]>>( member(Between, Above), strictly_below(Base, Between, A) ), Above,
                     Direct),
             dl_parents(Base, Name, Parents),
             findall(P,
                     ( member(Parent, Parents),
                       ( P = Parent ; dl_synonyms(Base, Parent, Ps), member(P, Ps) )
                     ),
                     Found),
             msort(Found, Direct)
           )).

test(work_grows_with_the_square_of_the_depth, true(Deep < 5 * Shallow)) :-
    maplist(chain_inferences, [150, 300], [Shallow, Deep]).

test(the_taxonomy_can_be_drawn) :-
    doctors(Base0),
    dl_tell([instance(kim, us_derm)], Base0, Base),
    dl_picture(Base, Picture),
    picture_string(Picture, dot, Text),
    once(sub_string(Text, _, _, _, "kim")).

:- end_tests(description_logic).
