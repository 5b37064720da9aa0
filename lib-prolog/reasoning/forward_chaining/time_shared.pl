/** <module> The time-shared hybrid
Each fact in turn is matched with the rules that mention it, and their other conditions are proved
backward. A subgoal's rules are run only the first time that it comes up, so recursion ends; what
that misses is found when the missing facts have their own turn.
*/
:- module('$forward_chaining_time_shared', [chain_time_shared/2]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/store/store)).
:- use_module(library(reasoning/forward_chaining/records)).
:- use_module(library(reasoning/forward_chaining/strata)).
:- use_module(library(reasoning/forward_chaining/run)).
:- use_module(library(reasoning/forward_chaining/literals)).
:- use_module(library(reasoning/forward_chaining/triggers)).
:- use_module(library(reasoning/forward_chaining/resolvents)).
:- use_module(library(reasoning/forward_chaining/backward)).

chain_time_shared(Rules, Run) :-
    clear_resolvents(Run),
    rule_phases(Rules, Phases),
    foldl(phase(Run), Phases, 0-0, _).

% The facts up to Taken have had their turn, so the new rules must look for those themselves.
phase(Run, _-Rules, Number0-Taken, Number-Last) :-
    foldl(enable(Run), Rules, Number0, Number),
    forall(( member(Rule, Rules),
             arg(literals of rule, Rule, Literals),
             \+ ( Taken =:= 0, memberchk(pos(_, _), Literals) )
           ),
           run_rule(Rule, Literals, Run)),
    take_turns(Taken, Run, Last).

enable(Run, Rule, Previous, Number) :-
    Number is Previous + 1,
    add_backward_rule(Run, Rule),
    run_part(Run, partial(numbered), Numbered),
    store_add(Numbered, back, number(Number), Rule),
    run_part(Run, partial(pos), Index),
    arg(literals of rule, Rule, Literals),
    forall(member(pos(Atom, _), Literals), add_trigger(Index, Atom, Number)).

take_turns(Taken, Run, Last) :-
    Id is Taken + 1,
    (   numbered_fact(Run, Id, Fact)
    ->  run_part(Run, partial(pos), Index),
        run_part(Run, partial(numbered), Numbered),
        triggered(Index, Fact, Numbers),
        forall(( member(Number, Numbers),
                 stored(Numbered, number(Number), Rule),
                 arg(literals of rule, Rule, Literals),
                 select(Literal, Literals, Others),
                 matches_fact(Literal, Id, Fact)
               ),
               run_rule(Rule, Others, Run)),
        take_turns(Id, Run, Last)
    ;   Last = Taken
    ).

run_rule(rule(Place, Head, Literals, _, _), Unproved, Run) :-
    place_rule(Place, Name),
    note_event(Run, tried(Name)),
    forall(maplist(proved(Run, Place), Unproved), conclude(Run, back, Place, Head, Literals, _)).

proved(Run, Place, Literal) :-
    run_part(Run, partial(expanded), Expanded),
    (   Literal = pos(Atom, _),
        \+ stored_variant(Expanded, Atom, _)
    ->  store_add(Expanded, back, Atom, expanded),
        take_step(Run, Place),
        check_size(Run, Atom, Place),
        run_part(Run, partial(rules), Rules),
        forall(( stored(Rules, Atom, Rule), arg(literals of rule, Rule, Literals) ),
               run_rule(Rule, Literals, Run))
    ;   true
    ),
    literal_holds(Literal, Run, Place).
