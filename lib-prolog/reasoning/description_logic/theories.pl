/** <module> Knowledge bases that need the tableau
A theory has the unfolding of each name, and the concepts that are stated of each constant. Once the
tableau has found the names above a name or a constant, the set of those stands for it in the
ordinary taxonomy, since one such set contains another just if it is more specific.
*/
:- module('$description_logic_theories',
          [ stated_theory/2, follows/3, is_instance/3, is_empty/2, classified_theory/4,
            stated_concepts/3, theory_definition/3
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/store/hierarchy)).
:- use_module(library(reasoning/description_logic/catalogue)).
:- use_module(library(reasoning/description_logic/concepts)).
:- use_module(library(reasoning/description_logic/statements)).
:- use_module(library(reasoning/description_logic/tableau)).
:- use_module(library(reasoning/description_logic/taxonomy)).

% rich(Names, Definitions, Index, Facts, Stated, Ruled): Names come after those that they use, and
% Definitions gives a name its Kind-Term. Index files each name that has an equivalent under a
% primitive that it implies, or under thing. Facts has the Constant-Term that are stated or that
% rules give. Ruled is Stated with what the rules give; both are theories for the tableau.

%!  stated_theory(+Checked, -Theory) is det.
%   Raises an error if the statements have no model.
stated_theory(Checked, rich(Names, Definitions, Index, Facts, Stated, Ruled)) :-
    merged_definitions(Checked, Merged),
    findall(Name-(Kind-Term), member(Name-definition(Kind, Term), Merged), Pairs),
    list_to_assoc(Pairs, Definitions),
    dependencies(Checked, Mentioned, Dependencies),
    empty_assoc(None),
    foldl(in_order(Dependencies), Mentioned, None-Names, _-[]),
    findall(Literal-Concept, ( member(Name-Each, Pairs), unfolding(Name, Each, Literal, Concept) ),
            Unfolded),
    list_to_assoc(Unfolded, Unfoldings),
    foldl(with_constants(Definitions), Names, None, Constants),
    findall(Key-Name,
            ( member(Name-(equivalent-_), Pairs),
              ( once(told_primitive(Definitions, Name, Key)) -> true ; Key = thing )
            ),
            Keyed),
    grouped_assoc(Keyed, Index),
    findall((Constant-Term)-Place, member(instance(Constant, Term, _, Place), Checked), Placed),
    with_facts(Placed, Unfoldings, Constants, Stated),
    findall(rule(Name, Term, Place), member(rule(Name, Term, _, Place), Checked), Rules),
    with_rules(Rules, Placed, Stated, Constants, All, Ruled),
    pairs_keys(All, Facts).

in_order(Dependencies, Name, Seen0-Names0, Seen-Names) :-
    (   get_assoc(Name, Seen0, _)
    ->  Seen-Names = Seen0-Names0
    ;   put_assoc(Name, Seen0, seen, Seen1),
        parents(Dependencies, Name, Used),
        foldl(in_order(Dependencies), Used, Seen1-Names0, Seen-[Name|Names])
    ).

unfolding(Name, _-Term, is(Name), Concept) :-
    tableau_concept(Term, Concept).
unfolding(Name, equivalent-Term, is_not(Name), Negation) :-
    tableau_concept(Term, Concept),
    negation(Concept, Negation).

told_primitive(Definitions, Term, Primitive) :-
    (   conjuncts(Term, Conjuncts)
    ->  member(Conjunct, Conjuncts),
        told_primitive(Definitions, Conjunct, Primitive)
    ;   get_assoc(Term, Definitions, equivalent-Meaning)
    ->  told_primitive(Definitions, Meaning, Primitive)
    ;   atom(Term),
        \+ memberchk(Term, [thing, nothing]),
        Primitive = Term
    ).

with_constants(Definitions, Name, Constants0, Constants) :-
    ( get_assoc(Name, Definitions, _-Term) -> term_constants(Constants0, Term, Own) ; Own = [] ),
    put_assoc(Name, Constants0, Own, Constants).

term_constants(Constants, Term, Set) :-
    tableau_concept(Term, Concept),
    findall(Constant, mentioned(Concept, Constants, Constant), Found),
    sort(Found, Set).

mentioned(one(Constant), _, Constant).
mentioned(link(_, Constant), _, Constant).
mentioned(is(Name), Constants, Constant) :-
    get_assoc(Name, Constants, Own),
    member(Constant, Own).
mentioned(Concept, Constants, Constant) :-
    memberchk(Concept-Parts, [and(List)-List, or(List)-List, all(_, C)-[C], at_least(_, _, C)-[C]]),
    member(Part, Parts),
    mentioned(Part, Constants, Constant).

with_facts(Placed, Unfoldings, Constants, Theory) :-
    unchecked_theory(Placed, Unfoldings, Constants, Theory),
    (   has_model(Placed, Theory)
    ->  true
    ;   append(Earlier, [Fact-Place|_], Placed),
        Prefix = [Fact-Place|Earlier],
        unchecked_theory(Prefix, Unfoldings, Constants, Smaller),
        \+ has_model([Fact-Place], Smaller)
    ->  Fact = Constant-Term,
        fault(Place, domain_error(consistent_knowledge_base, instance(Constant, Term)),
              "it contradicts the definitions or the statements before it", [])
    ).

unchecked_theory(Placed, Unfoldings, Constants, theory(Unfoldings, Assertions, Mentioners)) :-
    findall(Constant-Concept,
            ( member((Constant-Term)-_, Placed), tableau_concept(Term, Concept) ),
            Pairs),
    grouped_assoc(Pairs, Assertions),
    findall(Other-Constant,
            ( member((Constant-Term)-_, Placed),
              term_constants(Constants, Term, Others),
              member(Other, Others)
            ),
            Mentions),
    grouped_assoc(Mentions, Mentioners).

has_model(Placed, Theory) :-
    forall(distinct(Constant, member((Constant-_)-_, Placed)),
           model_names(Theory, one(Constant), _)).

with_rules(Rules, Placed, Theory0, Constants, All, Theory) :-
    findall((Constant-Term)-Place,
            ( Rules \== [],
              theory_constant(Theory0, Constant),
              member(rule(Name, Term, Place), Rules),
              \+ memberchk((Constant-Term)-_, Placed),
              subsumed(Theory0, one_of([Constant]), Name)
            ),
            New),
    (   New == []
    ->  All-Theory = Placed-Theory0
    ;   append(Placed, New, More),
        Theory0 = theory(Unfoldings, _, _),
        with_facts(More, Unfoldings, Constants, Theory1),
        with_rules(Rules, More, Theory1, Constants, All, Theory)
    ).

theory_constant(theory(_, Assertions, Mentioners), Constant) :-
    maplist(assoc_to_keys, [Assertions, Mentioners], [Described, Mentioned]),
    ord_union(Described, Mentioned, Constants),
    member(Constant, Constants).

tableau_concept(Term, Concept) :-
    (   memberchk(Term-Known, [thing-top, nothing-bottom, exists(0, _)-top, exists(0, _, _)-top])
    ->  Concept = Known
    ;   atom(Term)
    ->  Concept = is(Term)
    ;   conjuncts(Term, Conjuncts)
    ->  maplist(tableau_concept, Conjuncts, Concepts),
        Concept = and(Concepts)
    ;   restriction(Term, Concept)
    ).

restriction(all(R, Term), all(Role, C)) :- plain_role(R, Role), tableau_concept(Term, C).
restriction(exists(N, R), at_least(N, Role, top)) :- plain_role(R, Role).
restriction(exists(N, R, Term), at_least(N, Role, C)) :-
    plain_role(R, Role),
    tableau_concept(Term, C).
restriction(at_most(N, R), at_most(N, Role, top)) :- plain_role(R, Role).
restriction(fills(R, Constant), link(Role, Constant)) :- plain_role(R, Role).
restriction(one_of(Constants), Concept) :-
    findall(one(Constant), member(Constant, Constants), Ones),
    ( Ones = [Only] -> Concept = Only ; Concept = or(Ones) ).
restriction(same_as(R, S), and([within(Role, Other), within(Other, Role)])) :-
    plain_role(R, Role),
    plain_role(S, Other).

subsumed(Theory, Specific, General) :-
    maplist(tableau_concept, [Specific, General], [Lower, Upper]),
    negation(Upper, Negation),
    \+ model_names(Theory, and([Lower, Negation]), _).

%!  follows(+Theory, +Specific, +General) is semidet.
%!  is_empty(+Theory, +Concept) is semidet.
%!  is_instance(+Theory, +Constant, +Concept) is semidet.
%   Only the last of these heeds the rules.
follows(rich(_, _, _, _, Stated, _), Specific, General) :-
    subsumed(Stated, Specific, General).

is_empty(Theory, Term) :-
    follows(Theory, Term, nothing).

is_instance(rich(_, _, _, _, _, Ruled), Constant, Term) :-
    subsumed(Ruled, one_of([Constant]), Term).

%!  stated_concepts(+Theory, +Constant, -Terms) is det.
stated_concepts(rich(_, _, _, Facts, _, _), Constant, Terms) :-
    findall(Term, member(Constant-Term, Facts), Terms).

%!  theory_definition(+Theory, +Name, -Definition) is semidet.
%   Definition is `equivalent-Term` or `subsumed-Term`.
theory_definition(rich(_, Definitions, _, _, _, _), Name, Definition) :-
    get_assoc(Name, Definitions, Definition).

% A primitive is above Term only if the model has it. A defined name needs the primitive under which
% it is filed. Names that everything has are left out, so that they come to mean thing.
names_above(rich(Names, Definitions, Index, _, _, _), Theory, Universal, Term, concept(Set, [])) :-
    tableau_concept(Term, Concept),
    (   model_names(Theory, Concept, Label)
    ->  findall(Name,
                ( member(Key, [thing|Label]), get_assoc(Key, Index, Filed), member(Name, Filed) ),
                Defined, Label),
        sort(Defined, Candidates),
        told_names(Definitions, Term, Told),
        ord_subtract(Candidates, Told, Open),
        include(subsumed(Theory, Term), Open, Proved),
        ord_union(Told, Proved, Above)
    ;   sort([nothing|Names], Above)
    ),
    ord_subtract(Above, Universal, Set).

universal_names(Theory, Universal) :-
    Theory = rich(_, _, _, _, Stated, _),
    names_above(Theory, Stated, [], thing, concept(Universal, [])).

told_names(Definitions, Term, Names) :-
    empty_assoc(None),
    told_names(Definitions, Term, None, Seen),
    assoc_to_keys(Seen, Names).

told_names(Definitions, Term, Seen0, Seen) :-
    (   conjuncts(Term, Conjuncts)
    ->  foldl(told_names(Definitions), Conjuncts, Seen0, Seen)
    ;   atom(Term),
        Term \== thing,
        \+ get_assoc(Term, Seen0, _)
    ->  put_assoc(Term, Seen0, seen, Seen1),
        (   get_assoc(Term, Definitions, _-Meaning)
        ->  told_names(Definitions, Meaning, Seen1, Seen)
        ;   Seen = Seen1
        )
    ;   Seen = Seen0
    ).

%!  classified_theory(+Theory, +Taxonomy0, -Taxonomy, -Constants) is det.
%   The taxonomy has `nothing` only if some name means that.
classified_theory(Theory, Taxonomy0, Taxonomy, Constants) :-
    Theory = rich(Names, _, _, _, Stated, Ruled),
    universal_names(Theory, Universal),
    maplist(names_above(Theory, Stated, Universal), Names, Concepts),
    (   member(concept(Above, _), Concepts),
        ord_memberchk(nothing, Above)
    ->  classified(nothing, concept(Above, []), Taxonomy0, Taxonomy1)
    ;   Taxonomy1 = Taxonomy0
    ),
    foldl(classified, Names, Concepts, Taxonomy1, Taxonomy),
    findall(Constant, theory_constant(Ruled, Constant), All),
    empty_catalogue(Empty),
    foldl(with_constant(Theory, Ruled, Universal), All, Empty, Constants).

with_constant(Theory, Ruled, Universal, Constant, Constants0, Constants) :-
    names_above(Theory, Ruled, Universal, one_of([Constant]), Concept),
    catalogue_put(Constant, Concept, Constants0, Constants).
