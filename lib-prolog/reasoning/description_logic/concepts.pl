/** <module> Concepts in normal form
A normal concept is `concept(Atoms, Roles)`. Atoms is an ordered set, and Roles has a
`role(Name, AtLeast, Fillers, Restriction)` for each role it says something of, in order of name.
Only a plain concept has this form: one made of names, `and`, `all`, `exists/2` and `fills`, on
named roles.
*/
:- module('$description_logic_concepts',
          [ concept_atoms/3, normal_concept/3, top_concept/1, conjoined/3, is_subsumed/2,
            concept_term/2, concept_features/2, implied_memberships/2, is_plain/1, conjuncts/2,
            plain_role/2, conjunction_term/2
          ]).
:- use_module(library(reasoning/common/source/faults)).
:- meta_predicate normal_concept(2, +, -).

%!  concept_atoms(+Term, +Place, -Atoms) is det.
%   Atoms are the atomic concepts in Term. Raises an error if Term is not a concept.
concept_atoms(Term, Place, Atoms) :-
    must_be(acyclic, Term),
    phrase(atoms(Place, Term), Found),
    sort(Found, Atoms).

atoms(Place, Term) -->
    (   { Term == thing ; Term == nothing }
    ->  []
    ;   { atom(Term), Term \== [] }
    ->  [Term]
    ;   { conjuncts(Term, Conjuncts) }
    ->  foldl(atoms(Place), Conjuncts)
    ;   { nonvar(Term), is_qualified(Term, Restriction) }
    ->  atoms(Place, Restriction)
    ;   { ground(Term), is_simple(Term) }
    ->  []
    ;   { fault(Place, type_error(concept, Term),
                "write a name, all(Role, Concept), exists(Count, Role), \c
                 exists(Count, Role, Concept), at_most(Count, Role), fills(Role, Constant), \c
                 one_of(Constants), same_as(Role, Role) or and(Concept, ...)", [])
        }
    ).

is_qualified(all(Role, Concept), Concept) :- plain_role(Role, _).
is_qualified(exists(Count, Role, Concept), Concept) :- is_simple(exists(Count, Role)).

is_simple(exists(Count, Role)) :- is_of_type(nonneg, Count), plain_role(Role, _).
is_simple(at_most(Count, Role)) :- is_simple(exists(Count, Role)).
is_simple(fills(Role, _)) :- plain_role(Role, _).
is_simple(one_of(Constants)) :- is_list(Constants).
is_simple(same_as(Role, Other)) :- plain_role(Role, _), plain_role(Other, _).

%!  plain_role(@Term, -Role) is semidet.
%   Role is Term with at most one `inverse`.
plain_role(Term, Role) :-
    (   atom(Term)
    ->  Role = Term
    ;   nonvar(Term),
        Term = inverse(Inner),
        plain_role(Inner, Opposite),
        ( Opposite = inverse(Name) -> Role = Name ; Role = inverse(Opposite) )
    ).

%!  is_plain(+Term) is semidet.
is_plain(Term) :-
    (   atom(Term)
    ->  Term \== nothing
    ;   conjuncts(Term, Conjuncts)
    ->  maplist(is_plain, Conjuncts)
    ;   memberchk(Term-Inner, [all(Role, C)-C, exists(_, Role)-thing, fills(Role, _)-thing]),
        atom(Role),
        is_plain(Inner)
    ).

%!  conjuncts(@Term, -Conjuncts) is semidet.
conjuncts(Term, Conjuncts) :-
    compound(Term),
    compound_name_arguments(Term, and, Arguments),
    ( Arguments = [List], is_list(List) -> Conjuncts = List ; Conjuncts = Arguments ).

%!  top_concept(?Concept) is semidet.
top_concept(concept([], [])).

%!  normal_concept(:Meaning, +Term, -Concept) is det.
%   `call(Meaning, Atom, Concept)` gives the normal form of an atom.
normal_concept(Meaning, Term, Concept) :-
    top_concept(Top),
    (   ( Term == thing ; Term = exists(0, _) )
    ->  Concept = Top
    ;   atom(Term)
    ->  call(Meaning, Term, Concept)
    ;   conjuncts(Term, Conjuncts)
    ->  maplist(normal_concept(Meaning), Conjuncts, Parts),
        all_conjoined([Top|Parts], Concept)
    ;   Term = all(Role, Inner)
    ->  normal_concept(Meaning, Inner, Restriction),
        (   Restriction == Top
        ->  Concept = Top
        ;   Concept = concept([], [role(Role, 0, [], Restriction)])
        )
    ;   Term = exists(Count, Role)
    ->  Concept = concept([], [role(Role, Count, [], Top)])
    ;   Term = fills(Role, Filler),
        Concept = concept([], [role(Role, 0, [Filler], Top)])
    ).

% In pairs, so that a long conjunction is merged like a merge sort.
all_conjoined(Concepts, Concept) :-
    (   Concepts = [Only]
    ->  Concept = Only
    ;   paired(Concepts, Fewer),
        all_conjoined(Fewer, Concept)
    ).

paired(Concepts, Fewer) :-
    (   Concepts = [A, B|Others]
    ->  conjoined(A, B, Both),
        Fewer = [Both|Rest],
        paired(Others, Rest)
    ;   Fewer = Concepts
    ).

%!  conjoined(+A, +B, -Both) is det.
conjoined(A, B, Both) :-
    (   ( same_term(A, B) ; top_concept(B) )
    ->  Both = A
    ;   top_concept(A)
    ->  Both = B
    ;   A = concept(AtomsA, RolesA),
        B = concept(AtomsB, RolesB),
        ord_union(AtomsA, AtomsB, Atoms),
        merged_roles(RolesA, RolesB, Roles),
        Both = concept(Atoms, Roles)
    ).

merged_roles([], Roles, Roles) :- !.
merged_roles(Roles, [], Roles) :- !.
merged_roles([A|As], [B|Bs], [Role|Roles]) :-
    A = role(NameA, CountA, FillersA, RestrictionA),
    B = role(NameB, CountB, FillersB, RestrictionB),
    (   NameA @< NameB
    ->  Role = A,
        merged_roles(As, [B|Bs], Roles)
    ;   NameA @> NameB
    ->  Role = B,
        merged_roles([A|As], Bs, Roles)
    ;   Count is max(CountA, CountB),
        ord_union(FillersA, FillersB, Fillers),
        conjoined(RestrictionA, RestrictionB, Restriction),
        Role = role(NameA, Count, Fillers, Restriction),
        merged_roles(As, Bs, Roles)
    ).

%!  is_subsumed(+Specific, +General) is semidet.
is_subsumed(Specific, General) :-
    (   same_term(Specific, General)
    ->  true
    ;   Specific = concept(Atoms, Roles),
        General = concept(Required, RequiredRoles),
        ord_subset(Required, Atoms),
        roles_matched(RequiredRoles, Roles)
    ).

roles_matched([], _).
roles_matched([Required|Others], [role(Name, Count, Fillers, Restriction)|Roles]) :-
    (   Required = role(Name, Least, Named, General)
    ->  ( Count >= Least -> true ; Least =:= 1, Fillers \== [] ),
        ord_subset(Named, Fillers),
        is_subsumed(Restriction, General),
        roles_matched(Others, Roles)
    ;   roles_matched([Required|Others], Roles)
    ).

%!  concept_term(+Concept, -Term) is det.
concept_term(concept(Atoms, Roles), Term) :-
    findall(fills(R, Filler), ( member(role(R, _, Fs, _), Roles), member(Filler, Fs) ), Fills),
    findall(exists(Count, R), ( member(role(R, Count, _, _), Roles), Count > 0 ), Exists),
    findall(all(R, Inner),
            ( member(role(R, _, _, Restriction), Roles),
              \+ top_concept(Restriction),
              concept_term(Restriction, Inner)
            ),
            Alls),
    append([Atoms, Fills, Exists, Alls], Components),
    conjunction_term(Components, Term).

%!  conjunction_term(+Components, -Term) is det.
conjunction_term(Components, Term) :-
    (   Components == []
    ->  Term = thing
    ;   Components = [Only]
    ->  Term = Only
    ;   Term =.. [and|Components]
    ).

%!  concept_features(+Concept, -Features) is det.
%   A concept has all the features of any that subsumes it, and only the top concept has none.
%   Features look only a few restrictions deep.
concept_features(Concept, Features) :-
    findall(Feature, feature(3, Concept, Feature), Found),
    sort(Found, Features).

feature(_, concept(Atoms, _), Atom) :-
    member(Atom, Atoms).
feature(Depth, concept(_, Roles), Feature) :-
    member(role(Role, Count, Fillers, Restriction), Roles),
    (   Count-Fillers \== 0-[],
        Feature = some(Role)
    ;   member(Filler, Fillers),
        Feature = fills(Role, Filler)
    ;   \+ top_concept(Restriction),
        (   Depth =:= 0
        ->  Feature = all(Role)
        ;   Less is Depth - 1,
            feature(Less, Restriction, Inner),
            Feature = all(Role, Inner)
        )
    ).

%!  implied_memberships(+Concept, -Pairs) is det.
%   Pairs are `Filler-Restriction`: what being an instance of Concept says of other constants.
implied_memberships(concept(_, Roles), Pairs) :-
    foldl(role_memberships, Roles, Pairs, []).

role_memberships(role(_, _, Fillers, Restriction)) -->
    foldl(membership(Restriction), Fillers).

membership(Restriction, Filler) --> [Filler-Restriction].
