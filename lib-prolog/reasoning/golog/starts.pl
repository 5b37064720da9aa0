/** <module> The ways in which a world may start
An atom is open if `unknown/1` names it or an initial formula has it. Any other is true only if it
is stated. The starts are the models of the formulas over the open atoms.

In `all(X, box(X) implies ...)` the user means the boxes that are stated. So an atom with variables
stays closed if its predicate never changes and has stated atoms.
*/
:- module('$golog_starts', [possible_starts/5]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/logic/grounding)).
:- use_module(library(reasoning/common/logic/parsing)).
:- use_module(library(reasoning/common/logic/solver)).
:- use_module(library(reasoning/common/logic/theory)).
:- use_module(library(reasoning/common/source/faults)).

most_starts(4096).

%!  possible_starts(+Entries, +Stated, +Fluents, +Objects, -Starts) is det.
%   Each of Starts lists the open atoms that are true in one. Stated are the atoms that are true in
%   all, and Fluents has the `Name/Arity` of what can change.
possible_starts(Entries, Stated, Fluents, Objects, Starts) :-
    findall(Pattern, member(unknown(Pattern), Entries), Patterns),
    findall(Sentence-Place, member(uncertain(Sentence, Place), Entries), Sentences),
    findall(atom(object(Object)), member(Object, Objects), Mentions),
    theory_domain([], Mentions, Domain),
    findall(Key, ( member(Atom, Stated), key(Atom, Key) ), Found),
    sort(Found, Keys),
    subtract(Keys, Fluents, Closed),
    findall(Atom-true, member(Atom, Stated), Repeated),
    sort(Repeated, Pairs),
    ord_list_to_assoc(Pairs, True),
    new_theory([], Theory, Solver),
    maplist(add_sentence(Domain, Closed, True-Patterns, Theory, Solver), Sentences),
    findall(+Atom,
            ( member(Atom, Patterns),
              term_variables(Atom, Variables),
              maplist(element_of(Objects), Variables),
              \+ get_assoc(Atom, True, _)
            ),
            Unknown),
    maplist(literal_number(Theory), Unknown, _),
    theory_atoms(Theory, Open),
    most_starts(Most),
    TooMany is Most + 1,
    findall(Start, limit(TooMany, foldl(decided(Solver), Open, Start, [])), Starts),
    (   length(Starts, TooMany)
    ->  explained_error(resource_error(initial_states),
                        "the start may be any of more than ~D states", [Most])
    ;   true
    ).

key(Atom, Name/Arity) :-
    functor(Atom, Name, Arity).

add_sentence(Domain, Closed, Known, Theory, Solver, Sentence-Place) :-
    guarded(Closed, Sentence, Guarded),
    ground_formula(Domain, Guarded, Ground),
    substituted(settled(Known), Ground, Formula),
    add_formula(Theory, Formula),
    (   satisfiable(Solver)
    ->  true
    ;   formula_term(Sentence, Term),
        fault(Place, domain_error(consistent_start, Term), "no start satisfies it", [])
    ).

guarded(Closed, Formula, Guarded) :-
    (   var(Formula)
    ->  Guarded = Formula
    ;   Formula = atom(Atom)
    ->  (   \+ ground(Atom),
            key(Atom, Key),
            memberchk(Key, Closed)
        ->  Guarded = atom('$closed'(Atom))
        ;   Guarded = Formula
        )
    ;   compound(Formula)
    ->  mapargs(guarded(Closed), Formula, Guarded)
    ;   Guarded = Formula
    ).

settled(True-Patterns, Atom, Formula) :-
    (   Atom = '$closed'(Guard)
    ->  (   get_assoc(Guard, True, _)
        ->  Formula = true
        ;   \+ \+ memberchk(Guard, Patterns)
        ->  Formula = atom(Guard)
        ;   Formula = false
        )
    ;   get_assoc(Atom, True, _),
        Formula = true
    ).

decided(Solver, Atom-Variable) -->
    (   { assume(Solver, -Variable) }
    ;   { assume(Solver, Variable) },
        [Atom]
    ),
    { satisfiable(Solver) }.
