/** <module> The normal form of a richer concept
Names are unfolded, restrictions on one role are merged, and what can have no instance is `nothing`.
Unlike that of a plain concept, this form does not show every subsumption.
*/
:- module('$description_logic_rich_forms', [rich_normal_form/3]).
:- use_module(library(reasoning/description_logic/concepts)).
:- use_module(library(reasoning/description_logic/theories)).

%!  rich_normal_form(+Theory, +Term, -Normal) is det.
rich_normal_form(Theory, Term, Normal) :-
    (   is_empty(Theory, Term)
    ->  Normal = nothing
    ;   empty_assoc(None),
        parts(Theory, Term, None-Found, _-[]),
        findall(Part, merged_part(Theory, Found, Part), Merged),
        sort(Merged, Parts),
        exclude(is_implied(Parts), Parts, Needed),
        map_list_to_pairs(rank, Needed, Ranked),
        keysort(Ranked, Sorted),
        pairs_values(Sorted, Components),
        conjunction_term(Components, Normal)
    ).

% The state is Seen-Parts: the names that have been unfolded, and the open list of the parts.
parts(Theory, Term, Seen0-Parts0, State) :-
    (   conjuncts(Term, Conjuncts)
    ->  foldl(parts(Theory), Conjuncts, Seen0-Parts0, State)
    ;   ( Term == thing ; get_assoc(Term, Seen0, _) )
    ->  State = Seen0-Parts0
    ;   theory_definition(Theory, Term, Kind-Meaning)
    ->  put_assoc(Term, Seen0, seen, Seen),
        ( Kind == subsumed -> Parts0 = [Term|Parts] ; Parts = Parts0 ),
        parts(Theory, Meaning, Seen-Parts, State)
    ;   with_plain_roles(Term, Part),
        Parts0 = [Part|Parts],
        State = Seen0-Parts
    ).

with_plain_roles(Term, Plain) :-
    (   Term = same_as(R, S)
    ->  maplist(plain_role, [R, S], Roles),
        msort(Roles, [First, Second]),
        Plain = same_as(First, Second)
    ;   memberchk(Term-Plain,
                  [ all(R, C)-all(Role, C), exists(N, R)-exists(N, Role, thing),
                    exists(N, R, C)-exists(N, Role, C), at_most(N, R)-at_most(N, Role),
                    fills(R, C)-fills(Role, C)
                  ])
    ->  plain_role(R, Role)
    ;   Plain = Term
    ).

merged_part(Theory, Parts, Part) :-
    (   bagof(C, member(all(Role, C), Parts), Concepts),
        rich_normal_form(Theory, and(Concepts), Inner),
        Inner \== thing,
        ( Inner == nothing -> Part = at_most(0, Role) ; Part = all(Role, Inner) )
    ;   member(Stated, Parts),
        stated_part(Stated, Theory, Part)
    ).

stated_part(Stated, Theory, Part) :-
    (   Stated = exists(N, Role, C)
    ->  N > 0,
        rich_normal_form(Theory, C, Inner),
        ( Inner == thing -> Part = exists(N, Role) ; Part = exists(N, Role, Inner) )
    ;   Stated = one_of(Constants)
    ->  sort(Constants, Set),
        Part = one_of(Set)
    ;   Stated \= all(_, _),
        Stated \= same_as(Same, Same),
        Part = Stated
    ).

is_implied(Parts, Part) :-
    member(Other, Parts),
    Other \== Part,
    implies(Other, Part),
    !.

implies(at_most(Less, Role), at_most(More, Role)) :- Less < More.
implies(at_most(0, Role), all(Role, _)).
implies(exists(More, Role), exists(Less, Role)) :- More > Less.
implies(exists(More, Role, _), exists(Less, Role)) :- More >= Less.
implies(exists(More, Role, C), exists(Less, Role, C)) :- More > Less.
implies(one_of(Fewer), one_of(More)) :- ord_subset(Fewer, More).

rank(Part, Rank) :-
    (   atom(Part)
    ->  Rank = 0
    ;   functor(Part, Name, _),
        once(nth1(Rank, [one_of, fills, exists, at_most, same_as, all], Name))
    ).
