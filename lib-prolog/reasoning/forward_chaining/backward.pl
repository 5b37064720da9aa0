/** <module> Backward chaining
Goals are proved in Prolog's order: stored facts first, then the rules. A ground goal is proved at
most once, and never with itself as a subgoal. The mode says what becomes of a conclusion:

- `cache`: it is stored, ahead of its rules;
- `record(Mark)`: it is stored, but facts after number Mark are not used;
- `query`: it is not stored, and stands in its parent's literal as `by(Place, Literals)`.
*/
:- module('$forward_chaining_backward', [chain_backward/4, add_backward_rule/2, prove_body/4]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/store/store)).
:- use_module(library(reasoning/forward_chaining/records)).
:- use_module(library(reasoning/forward_chaining/run)).
:- use_module(library(reasoning/forward_chaining/literals)).
:- use_module(library(reasoning/forward_chaining/resolvents)).

% Goals are lists of literals.
chain_backward(Goals, Cache, Rules, Run) :-
    clear_resolvents(Run),
    maplist(add_backward_rule(Run), Rules),
    (   Cache == true
    ->  Mode = cache
    ;   fact_count(Run, Mark),
        Mode = record(Mark)
    ),
    forall(( member(Goal, Goals), prove_body(Goal, Run, unknown, Mode) ), true).

add_backward_rule(Run, Rule) :-
    run_part(Run, partial(rules), Rules),
    arg(head of rule, Rule, Head),
    store_add(Rules, back, Head, Rule).

prove_body(Literals, Run, Place, Mode) :-
    empty_assoc(Ancestors),
    prove_literals(Literals, Place, Run-Mode, Ancestors).

prove_literals([], _, _, _).
prove_literals([Literal|Literals], Place, Prover, Ancestors) :-
    (   Literal = pos(Atom, Id)
    ->  prove(Atom, Id, Prover, Ancestors)
    ;   Literal = neg(Atom, _)
    ->  \+ prove(Atom, _, Prover, Ancestors)
    ;   Prover = Run-_,
        literal_holds(Literal, Run, Place)
    ),
    prove_literals(Literals, Place, Prover, Ancestors).

prove(Atom, Id, Prover, Ancestors) :-
    (   ground(Atom)
    ->  \+ get_assoc(Atom, Ancestors, _),
        put_assoc(Atom, Ancestors, open, Deeper),
        once(solution(Atom, Id, Prover, Deeper))
    ;   solution(Atom, Id, Prover, Ancestors)
    ).

solution(Atom, Id, Run-Mode, Ancestors) :-
    (   Mode = record(Visible)
    ->  true
    ;   fact_count(Run, Visible)
    ),
    (   known_fact(Run, Atom, Id),
        Id =< Visible
    ;   run_part(Run, partial(rules), Rules),
        stored(Rules, Atom, rule(Place, _, Literals, _, _)),
        take_step(Run, Place),
        check_size(Run, Atom, Place),
        place_rule(Place, Name),
        note_event(Run, tried(Name)),
        prove_literals(Literals, Place, Run-Mode, Ancestors),
        (   Mode == query
        ->  Id = by(Place, Literals)
        ;   add_fact(Run, back, Atom, rule(Place), Literals, Id),
            Id > Visible
        )
    ).
