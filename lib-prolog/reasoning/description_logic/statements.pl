/** <module> Checked statements
Each is `equivalent`, `subsumed`, `instance` or `rule`, with its subject, its concept, the names
that it uses, and its place.
*/
:- module('$description_logic_statements',
          [ checked_statement/2, check_definitions/1, defined_name/2, merged_definitions/2,
            dependencies/3
          ]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/store/hierarchy)).
:- use_module(library(reasoning/description_logic/concepts)).

statement_fields(statement(subject, concept, used, place)).

%!  checked_statement(+Placed, -Checked) is det.
checked_statement(Statement-Place, Checked) :-
    (   Statement =.. [Kind, Subject, Term],
        memberchk(Kind, [equivalent, subsumed, instance, rule])
    ->  check_subject(Kind, Subject, Place),
        concept_atoms(Term, Place, Atoms),
        ( Kind == rule, Subject \== thing -> Used = [Subject|Atoms] ; Used = Atoms ),
        Checked =.. [Kind, Subject, Term, Used, Place]
    ;   unknown_statement(Statement, Place, 'equivalent/2, subsumed/2, instance/2 or rule/2')
    ).

check_subject(Kind, Subject, Place) :-
    (   Kind == instance
    ->  check_ground(Subject, Place)
    ;   atom(Subject),
        Subject \== nothing,
        ( Subject \== thing ; Kind == rule )
    ->  true
    ;   fault(Place, type_error(atomic_concept, Subject),
              "the left side must be a name, and thing and nothing cannot be defined", [])
    ).

definition(equivalent(Name, Term, Used, Place), equivalent, Name, Term, Used, Place).
definition(subsumed(Name, Term, Used, Place), subsumed, Name, Term, Used, Place).

%!  defined_name(+Checked, -Name) is semidet.
defined_name(Checked, Name) :-
    definition(Checked, _, Name, _, _, _).

%!  check_definitions(+Checked) is det.
%   A name that has an `equivalent` has no other definition.
check_definitions(Checked) :-
    findall(Name-(Kind-Place), ( member(Each, Checked), definition(Each, Kind, Name, _, _, Place) ),
            Pairs),
    grouped_pairs(Pairs, Groups),
    findall(Name-Place,
            ( member(Name-Own, Groups), memberchk(equivalent-_, Own), member(_-Place, Own) ),
            Definitions),
    defined_once(concept, Definitions).

%!  merged_definitions(+Checked, -Pairs) is det.
%   Pairs has one `Name-definition(Kind, Term)` for each name that is defined.
merged_definitions(Checked, Pairs) :-
    findall(Name-Kind-Term, ( member(Each, Checked), definition(Each, Kind, Name, Term, _, _) ),
            Found),
    grouped_pairs(Found, Groups),
    findall(Name-definition(Kind, and(Terms)), member(Name-Kind-Terms, Groups), Pairs).

%!  dependencies(+Checked, -Mentioned, -Hierarchy) is det.
%   Mentioned has the defined names and then the used ones. The parents of a name in Hierarchy are
%   those that its definition uses.
dependencies(Checked, Mentioned, Hierarchy) :-
    findall(link(Name, Other, Place),
            ( member(Each, Checked),
              definition(Each, _, Name, _, Used, Place),
              member(Other, Used)
            ),
            Links),
    findall(Name,
            (   member(Each, Checked), defined_name(Each, Name)
            ;   member(Each, Checked), arg(used of statement, Each, Used), member(Name, Used)
            ),
            Mentioned),
    hierarchy(Mentioned, Links, Hierarchy).
