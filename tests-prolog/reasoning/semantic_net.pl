:- use_module(library(semantic_net)).
:- use_module(library(pictures)).

vessels(Net) :-
    semantic_net([ member_of(aorta, large_artery), subset_of(large_artery, artery),
                   subset_of(artery, blood_vessel), arc(artery, wall, muscular),
                   arc(artery, blood, rich), subset_of(pulmonary_artery, artery),
                   arc(pulmonary_artery, blood, poor)
                 ], Net).

:- begin_tests(semantic_net).

% Lucas and van der Gaag, Principles of Expert Systems, section 4.1.
test(a_member_inherits_from_the_classes_above_it,
     all(Label-Value == [wall-muscular, blood-rich])) :-
    vessels(Net),
    net_member(Net, aorta, blood_vessel),
    net_property(Net, aorta, Label, Value).

test(an_own_value_does_not_hide_an_inherited_one, all(Blood == [poor, rich])) :-
    vessels(Net),
    net_property(Net, pulmonary_artery, blood, Blood).

test(a_leaf_class_is_no_individual, all(X == [aorta])) :-
    vessels(Net),
    net_member(Net, X, artery).

test(subset_is_reflexive_and_transitive, all(C == [large_artery, artery, blood_vessel])) :-
    vessels(Net),
    net_subset(Net, large_artery, C).

test(an_individual_is_no_subset, fail) :- vessels(Net), net_subset(Net, aorta, _).

test(a_cycle_is_named, error(domain_error(acyclic_hierarchy, [a, b, a]),
                             context(_, 'statement 2: a depends on itself'))) :-
    semantic_net([subset_of(a, b), subset_of(b, a)], _).

test(an_individual_has_no_members, error(type_error(class, b))) :-
    semantic_net([member_of(a, b), member_of(b, c)], _).

test(an_unknown_statement, error(type_error(statement, isa(a, b)))) :- semantic_net([isa(a, b)], _).

test(both_kinds_can_be_drawn,
     forall(( vessels(Net) ; extended_net([p(X) implies q(X, a)], Net) ))) :-
    net_picture(Net, Picture),
    picture_string(Picture, svg, Text),
    once(( sub_string(Text, _, _, _, "member_of") ; sub_string(Text, _, _, _, "isa (1)") )).

:- end_tests(semantic_net).

:- begin_tests(extended_nets).

test(each_clause_is_a_subnet,
     all(Arcs =@= [[conclusion(aorta, isa, artery)],
                   [condition(A, isa, artery), conclusion(A, wall, muscular)]])) :-
    extended_net([artery(aorta), artery(X) implies wall(X, muscular)], Net),
    net_subnet(Net, Arcs).

test(a_wide_atom_is_about_a_new_constant,
     all(Arc == [conclusion(sk1, isa, gives), conclusion(sk1, gives_1, a),
                 conclusion(sk1, gives_2, b), conclusion(sk1, gives_3, c)])) :-
    extended_net([gives(a, b, c)], Net),
    net_subnet(Net, [Arc]).

test(inference_is_resolution,
     [forall(member(Query-Expected, [has(b, c)-proved, has(b, f)-not_entailed])),
      Name == Expected]) :-
    extended_net([gives(a, b, c), gives(d, e, f), gives(_, Y, Z) implies has(Y, Z)], Net),
    net_prove(Net, Query, Outcome, []),
    functor(Outcome, Name, _).

:- end_tests(extended_nets).
