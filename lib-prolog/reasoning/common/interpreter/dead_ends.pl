/** <module> What a failing run leaves behind
The program runs only once, so its side effects happen once and cannot change the explanation. Each
goal has a watch, whose dead ends outlast backtracking. When a goal ends without any answer, it
becomes a dead end in the watch of its caller, with its own dead ends inside. These are linked,
never copied, so a deep failure takes linear time.

A dead end is dropped as soon as the same body fails further on: a goal that was passed at other
times is not why the clause fails. Both branches of a disjunction are kept.
*/
:- module('$common_interpreter_dead_ends',
          [ new_watch/1, inner_watch/2, note_dead_end/5, note_exception/5, note_cut/2,
            note_clause/4, note_counterexample/2, forget_dead_ends/1, first_visit/2,
            watch_failures/2
          ]).
:- use_module(library(nb_set)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/interpreter/program)).
:- use_module(library(reasoning/common/labels)).
:- use_module(library(reasoning/common/interpreter/frames)).

watch_fields(watch(dead_ends, remark, visited, frame)).
% More counts the later failures at the same position that were not kept.
dead_end_fields(dead_end(position, goal, cause, inner, source, more)).
cell_fields('[|]'(head, tail)).

% How many dead ends are kept for one goal of a body, and how many other clauses are named.
samples(3).

%!  new_watch(-Watch) is det.
%!  inner_watch(+Watch, -Inner) is det.
new_watch(Watch) :-
    empty_nb_set(Visited),
    inner_watch(watch(_, _, Visited, _), Watch).

inner_watch(none, none).
inner_watch(watch(_, _, Visited, _), watch([], none, Visited, none)).

%!  first_visit(+Watch, +Goal) is semidet.
first_visit(watch(_, _, Visited, _), Goal) :-
    copy_term_nat(Goal, Plain),
    add_nb_set(Plain, Visited, true).

%!  note_clause(+Watch, +Reference, +Instance, ?Proofs) is det.
%   The clause is being tried, and Proofs will be those of its body.
note_clause(Watch, Reference, Instance, Proofs) :-
    (   Watch \== none,
        Instance \= (_ :- true),
        clause_frame(Reference, Instance, Proofs, Frame)
    ->  setarg(frame of watch, Watch, Frame)
    ;   true
    ).

%!  note_cut(+Watch, +Reference) is det.
note_cut(Watch, Reference) :-
    (   Watch == none
    ->  true
    ;   nb_setarg(remark of watch, Watch, cut(Reference))
    ).

%!  note_counterexample(+Watch, +Proofs) is det.
%   Proofs are those of the goal that a negation denies.
note_counterexample(Watch, Proofs) :-
    (   Watch == none
    ->  true
    ;   abridged_proofs(Proofs, Short, 30, _),
        copy_term_nat(Short, Plain),
        nb_setarg(remark of watch, Watch, proved(Plain))
    ).

abridged_proofs([], [], Room, Room).
abridged_proofs([proof(Goal, Reason, Below)|Proofs], Short, Room0, Room) :-
    (   Room0 =< 0
    ->  Short = [proof('...', cut_off, [])],
        Room = Room0
    ;   abridged(Goal, Brief),
        Short = [proof(Brief, Reason, ShortBelow)|Others],
        Room1 is Room0 - 1,
        abridged_proofs(Below, ShortBelow, Room1, Room2),
        abridged_proofs(Proofs, Others, Room2, Room)
    ).

%!  forget_dead_ends(+Watch) is det.
forget_dead_ends(Watch) :-
    (   Watch == none
    ->  true
    ;   nb_setarg(dead_ends of watch, Watch, [])
    ).

%!  note_dead_end(+Watch, +Position, +Goal, +Meaning, +Inner) is det.
%   Goal, whose own watch is Inner, has had no answer.
note_dead_end(Watch, Position, Goal, Meaning, watch(Below, Remark, _, _)) :-
    reverse(Position, Path),
    arg(dead_ends of watch, Watch, DeadEnds),
    same_clause(DeadEnds, Path, Rivals, Older),
    (   is_news(Path, Goal, Rivals)
    ->  exclude(is_before(Path), Rivals, Kept),
        cause(Meaning, Remark, Goal, Cause),
        keep(Watch, Path, Goal, Cause, Below, Kept, Older)
    ;   \+ ( member(dead_end(Path, Earlier, _, _, _, _), Rivals), Earlier =@= Goal ),
        member(Latest, Rivals),
        Latest = dead_end(Path, _, _, _, _, Count)
    ->  More is Count + 1,
        nb_setarg(more of dead_end, Latest, More)
    ;   true
    ).

%!  note_exception(+Watch, +Position, +Goal, +Ball, +Inner) is det.
%   Goal has raised Ball, which outweighs all that failed before in the same body.
note_exception(Watch, Position, Goal, Ball, watch(Below, _, _, _)) :-
    reverse(Position, Path),
    arg(dead_ends of watch, Watch, DeadEnds),
    same_clause(DeadEnds, Path, _, Older),
    (   Below = [dead_end(_, _, Cause, _, _, _)|_],
        memberchk(Cause, [raised(_), passed_on])
    ->  keep(Watch, Path, Goal, passed_on, Below, [], Older)
    ;   keep(Watch, Path, Goal, raised(Ball), [], [], Older)
    ).

same_clause(DeadEnds, [Clause|Path], Rivals, Older) :-
    (   DeadEnds = [DeadEnd|Rest],
        arg(position of dead_end, DeadEnd, [Clause|_])
    ->  Rivals = [DeadEnd|More],
        same_clause(Rest, [Clause|Path], More, Older)
    ;   Rivals = [],
        Older = DeadEnds
    ).

is_news(Path, Goal, Rivals) :-
    \+ ( member(dead_end(Other, _, _, _, _, _), Rivals), precedes(Path, Other) ),
    findall(Earlier, member(dead_end(Path, Earlier, _, _, _, _), Rivals), Same),
    length(Same, Count),
    samples(Most),
    Count < Most,
    \+ ( member(Earlier, Same), Earlier =@= Goal ).

is_before(Path, dead_end(Other, _, _, _, _, _)) :-
    precedes(Other, Path).

precedes([Step|Path], [Other|Others]) :-
    (   Step == Other
    ->  precedes(Path, Others)
    ;   integer(Step),
        Step < Other
    ).

cause(Meaning, Remark, Goal, Cause) :-
    (   Remark = proved(_)
    ->  Cause = Remark
    ;   Meaning = program(Home)
    ->  pruned_clauses(Remark, Home, Goal, Pruned),
        Cause = clauses(Home, Pruned)
    ;   Cause = Meaning
    ).

pruned_clauses(none, _, _, []).
pruned_clauses(cut(Cutter), Home, Goal, Pruned) :-
    samples(Most),
    copy_term_nat(Goal, Plain),
    findall(Reference, program_clause(Home, Plain, _, Reference), References),
    (   append(_, [Cutter|Later], References)
    ->  findall(pruned(Place), ( limit(Most, member(R, Later)), clause_place(R, Place) ), Pruned)
    ;   Pruned = []
    ).

keep(Watch, Path, Goal, Cause, Below, Kept, Older) :-
    abridged(Goal, Short),
    brief_cause(Cause, Brief),
    brief_source(Watch, Path, Brief, Source),
    copy_term_nat(dead_end(Path, Short, Brief, [], Source, 0), Plain),
    duplicate_term(Plain, DeadEnd),
    nb_linkarg(inner of dead_end, DeadEnd, Below),
    linked([DeadEnd|Kept], Older, DeadEnds),
    nb_linkarg(dead_ends of watch, Watch, DeadEnds).

% Under a goal of the program the reader goes on downwards, so its origins need no subproofs.
brief_source(Watch, Path, Cause, Brief) :-
    arg(frame of watch, Watch, Frame),
    reverse(Path, Position),
    (   goal_source(Frame, Position, source(Reference, _, Bindings, Origins))
    ->  maplist(brief_binding, Bindings, Values),
        maplist(brief_origin(Cause), Origins, Proofs),
        Brief = source(Reference, Position, Values, Proofs)
    ;   Brief = none
    ).

brief_binding(N-Value, N-Short) :-
    abridged(Value, Short).

brief_origin(Cause, Numbers-proof(Goal, Reason, Below), Numbers-Short) :-
    ( Cause == builtin -> Shown = Below ; Shown = [] ),
    abridged_proofs([proof(Goal, Reason, Shown)], [Short], 30, _).

brief_cause(Cause, Brief) :-
    (   memberchk(Cause, [clauses(_, _), tabled(_), proved(_), raised(_), passed_on, undefined])
    ->  Brief = Cause
    ;   Brief = builtin
    ).

% Cells made by unification could be undone on backtracking.
linked([], Tail, Tail).
linked([Item|Items], Tail, Cell) :-
    linked(Items, Tail, Rest),
    duplicate_term([0|0], Cell),
    nb_linkarg(head of cell, Cell, Item),
    nb_linkarg(tail of cell, Cell, Rest).

%!  watch_failures(+Watch, -Failures) is det.
%   Failures are the dead ends of Watch as failure_tree/2 describes them, but with raw proofs, and
%   with `no_match(Home)` for a goal that no clause matches. Each is in a `traced(Failure, Source,
%   More)`, where Source is `none` or as goal_source/3 gives it.
watch_failures(Watch, Failures) :-
    arg(dead_ends of watch, Watch, DeadEnds),
    reverse(DeadEnds, InOrder),
    maplist(failure, InOrder, Failures).

failure(dead_end(_, Goal, Cause, Below, Source, More),
        traced(failure(Goal, Reason), Source, More)) :-
    reverse(Below, InOrder),
    map_list_to_pairs(clause_of, InOrder, Pairs),
    group_pairs_by_key(Pairs, Groups),
    (   Groups = [query-DeadEnds]
    ->  maplist(failure, DeadEnds, Failures),
        Reason = within(Failures)
    ;   maplist(attempt, Groups, Attempts),
        reason(Cause, Attempts, Reason)
    ).

clause_of(DeadEnd, Clause) :-
    arg(position of dead_end, DeadEnd, [Clause|_]).

attempt(Reference-DeadEnds, tried(Place, Failures)) :-
    clause_place(Reference, Place),
    maplist(failure, DeadEnds, Failures).

reason(clauses(Home, Pruned), Tried, Reason) :-
    !,
    (   Tried == []
    ->  Reason = no_match(Home)
    ;   append(Tried, Pruned, Attempts),
        Reason = clauses(Attempts)
    ).
reason(_, [Attempt|Attempts], clauses([Attempt|Attempts])) :- !.
reason(tabled(_), [], not_in_table) :- !.
reason(Cause, [], Cause).
