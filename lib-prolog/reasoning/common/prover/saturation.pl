/** <module> The given-clause loop
Takes one waiting clause at a time, simplifies it by the active clauses and them by it, and makes it
active along with all its inferences. It takes the lightest clause, but every few turns the oldest,
so that the search is fair. A search can be paused and resumed.
*/
:- module('$common_prover_saturation', [start_search/3, resume_search/4, kept_steps/2]).
:- use_module(library(reasoning/common/logic/clauses), [literal_fields/1]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/prover/state)).
:- use_module(library(reasoning/common/prover/ordering)).
:- use_module(library(reasoning/common/prover/inferences)).
:- use_module(library(reasoning/common/prover/simplification)).

waiting_fields(waiting(step, lineage, parents, taken)).
step_fields(step(frozen, derivation)).

% A clause waits as waiting(Step, Lineage, ParentIds, Taken), in both queues at once. Taken is bound
% when it leaves either. The heuristic is heuristic(Selection, SymbolWeight, Bias, Period): Bias is
% goal, units or none, and every Period turns go by age.

%!  start_search(+Settings, +Inputs, -State) is det.
%   Inputs are `input(Literals, Derivation, Lineage)`. They are taken before any other clause.
start_search(Settings, Inputs, State) :-
    new_state(Settings, State),
    maplist(waiting_input, Inputs, Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Urgent),
    set_field(urgent, State, Urgent).

waiting_input(input(Literals, Derivation, Lineage),
              Length-waiting(step(Sorted, Derivation), Lineage, [], _)) :-
    frozen(Literals, Frozen),
    sort(Frozen, Sorted),
    length(Sorted, Length).

%!  resume_search(+State, +Effort, +MaxClauses, -Result) is det.
%   Result is `found(Step)` for a clause with nothing but answer literals, `dry`, `full`, or
%   `paused` after about Effort logical inferences.
resume_search(State, Effort, MaxClauses, Result) :-
    statistics(inferences, Start),
    End is Start + Effort,
    turns(State, End, MaxClauses, Result).

%!  kept_steps(+State, -Steps) is det.
%   Steps are the Ids of the clauses that the search has taken, and then the steps that still wait.
kept_steps(State, Steps) :-
    field(clauses, State, Clauses),
    assoc_to_keys(Clauses, Ids),
    field(urgent, State, Urgent),
    field(by_age, State, Front-Back),
    reverse(Back, Newer),
    append([Urgent, Front, Newer], All),
    findall(Step, ( member(waiting(Step, _, _, Taken), All), var(Taken) ), Waiting),
    append(Ids, Waiting, Steps).

turns(State, End, MaxClauses, Result) :-
    (   statistics(inferences, Now),
        Now > End
    ->  Result = paused
    ;   field(kept, State, Kept),
        Kept > MaxClauses
    ->  Result = full
    ;   next_waiting(State, Waiting)
    ->  turn(State, Waiting, Found),
        (   Found == none
        ->  turns(State, End, MaxClauses, Result)
        ;   Result = found(Found)
        )
    ;   Result = dry
    ).

next_waiting(State, Waiting) :-
    (   field(urgent, State, [Next|Others])
    ->  set_field(urgent, State, Others)
    ;   field(taken, State, Count),
        field(heuristic, State, heuristic(_, _, _, Period)),
        Count mod Period =:= 0
    ->  field(by_age, State, Queue0),
        dequeued(Queue0, Next, Queue),
        set_field(by_age, State, Queue)
    ;   field(by_weight, State, Heap0),
        get_from_heap(Heap0, _, Next, Heap),
        set_field(by_weight, State, Heap)
    ),
    arg(taken of waiting, Next, Taken),
    (   var(Taken)
    ->  Taken = true,
        Waiting = Next
    ;   next_waiting(State, Waiting)
    ).

dequeued(Front-Back, Item, Queue) :-
    (   Front = [Item|Rest]
    ->  Queue = Rest-Back
    ;   reverse(Back, [Item|Rest]),
        Queue = Rest-[]
    ).

turn(State, waiting(Step0, Lineage, Parents, _), Found) :-
    (   \+ is_orphan(State, Parents),
        simplified(State, keys, Lineage, Step0, Step, _),
        Step = step(Frozen, _),
        is_new(State, Frozen)
    ->  ( maplist(is_answer_literal, Frozen) -> Found = Step ; Found = none ),
        ( Frozen == [] -> true ; activate(State, Step, Lineage) )
    ;   Found = none
    ).

% Whatever made a parent redundant will lead to what this clause would have.
is_orphan(State, Parents) :-
    field(strategy, State, ordered),
    field(clauses, State, Clauses),
    member(Id, Parents),
    get_assoc(Id, Clauses, Parent),
    \+ is_live(Parent).

% Without subsumption, a ground search ends only if repeated clauses are noticed.
is_new(State, Frozen) :-
    (   (   field(strategy, State, linear)
        ;   field(deletion, State, Kinds), memberchk(subsumed, Kinds)
        )
    ->  true
    ;   field(seen, State, Seen0),
        \+ get_assoc(Frozen, Seen0, _),
        put_assoc(Frozen, Seen0, seen, Seen),
        set_field(seen, State, Seen)
    ).

activate(State, step(Frozen, Derivation), Lineage) :-
    field(taken, State, Count),
    Id is Count + 1,
    set_field(taken, State, Id),
    thawed(Frozen, Literals),
    Given = clause(Id, Frozen, Literals, Derivation, Lineage, live),
    field(clauses, State, Clauses0),
    put_assoc(Id, Clauses0, Given, Clauses),
    set_field(clauses, State, Clauses),
    index_for_simplification(State, Given),
    affected_clauses(State, Given, Affected),
    maplist(reconsider(State), Affected),
    index_for_inference(State, Given, Sites),
    findall(Offspring, new_clause(State, Given, Sites, Offspring), New),
    maplist(enqueue(State), New).

% The clause is dead while it is tried, or it would subsume itself.
reconsider(State, Clause) :-
    Clause = clause(Id, Frozen, _, _, Lineage, _),
    setarg(status of clause, Clause, dead),
    (   simplified(State, keys, Lineage, step(Frozen, active(Id)), Step, Changed)
    ->  (   Changed == true
        ->  field(urgent, State, Urgent),
            set_field(urgent, State, [waiting(Step, Lineage, [], _)|Urgent])
        ;   setarg(status of clause, Clause, live)
        )
    ;   true
    ).

% Freezing binds the variables of the active clauses, which the checks need free.
new_clause(State, Given, Sites, Weight-waiting(Step, Lineage, Parents, _)) :-
    findall(Offspring,
            ( inference(State, Given, Sites, Offspring), numbervars(Offspring, 0, _) ),
            All),
    member(offspring(Literals, Derivation, Lineage), All),
    sort(Literals, Frozen),
    simplified(State, units, Lineage, step(Frozen, Derivation), Step, _),
    Derivation =.. [_|Parents],
    arg(frozen of step, Step, Simplest),
    priority(State, Simplest, Lineage, Weight).

priority(State, Frozen, lineage(Supported, _), Weight) :-
    field(heuristic, State, heuristic(_, SymbolWeight, Bias, _)),
    (   contradicts_a_unit(State, Frozen)
    ->  Weight = 0
    ;   foldl(literal_weight(SymbolWeight), Frozen, 0, Size),
        biased(Bias, Frozen, Supported, Size, Weight)
    ).

literal_weight(SymbolWeight, Literal, Weight0, Weight) :-
    (   is_answer_literal(Literal)
    ->  Weight is Weight0 + 1
    ;   arg(atom of literal, Literal, Atom),
        term_weight(Atom, SymbolWeight, Weight0, Weight)
    ).

biased(none, _, _, Size, Size).
biased(goal, _, Supported, Size, Weight) :-
    ( Supported == true -> Weight = Size ; Weight is 2 * Size ).
biased(units, Frozen, _, Size, Weight) :-
    length(Frozen, Length),
    Weight is 1000 * Length + Size.

enqueue(State, Weight-Waiting) :-
    field(kept, State, Count),
    Age is Count + 1,
    set_field(kept, State, Age),
    field(by_weight, State, Heap0),
    add_to_heap(Heap0, Weight-Age, Waiting, Heap),
    set_field(by_weight, State, Heap),
    field(by_age, State, Front-Back),
    set_field(by_age, State, Front-[Waiting|Back]).
