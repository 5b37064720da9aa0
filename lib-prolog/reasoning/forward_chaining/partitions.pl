/** <module> Groups of rules that take turns
The active group runs until it has nothing more to conclude. Each new fact `activate(Group)` then
gives that group a turn, in the order of derivation. A group that concluded nothing hands over as
its `otherwise` declarations say. Rules that are in no group are always visible.
*/
:- module('$forward_chaining_partitions', [chain_partitions/5]).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/forward_chaining/run)).
:- use_module(library(reasoning/forward_chaining/parallel)).
:- meta_predicate chain_partitions(+, +, 2, +, +).

% call(Strategy, Rules, Run) runs one group.
chain_partitions(Start, Declarations, Strategy, Rules, Run) :-
    activated(Run, 0, Given),
    turns([Start|Given], [], turn(Declarations, Strategy, Rules, Run)).

% Idle are the groups that have run since the last new fact, and so would find nothing.
turns([], _, _).
turns([Group|Groups], Idle, Turn) :-
    Turn = turn(Declarations, Strategy, Rules, Run),
    (   memberchk(Group, Idle)
    ->  turns(Groups, Idle, Turn)
    ;   must_be_group(Group, Rules),
        note_event(Run, partition(Group)),
        include(is_visible(Group), Rules, Visible),
        fact_count(Run, Before),
        call(Strategy, Visible, Run),
        (   fact_count(Run, Before)
        ->  findall(Next, member(otherwise(Group, Next), Declarations), Chosen),
            StillIdle = [Group|Idle]
        ;   activated(Run, Before, Chosen),
            StillIdle = [Group]
        ),
        append(Groups, Chosen, Waiting),
        turns(Waiting, StillIdle, Turn)
    ).

activated(Run, Mark, Groups) :-
    facts_after(Run, Mark, Facts),
    findall(Group, member(_-activate(Group), Facts), Groups).

must_be_group(Group, Rules) :-
    must_be(ground, Group),
    (   member(Rule, Rules),
        rule_partition(Rule, Group)
    ->  true
    ;   fault(unknown, existence_error(partition, Group), "no rule is in it", [])
    ).

is_visible(Group, Rule) :-
    rule_partition(Rule, Own),
    memberchk(Own, [Group, []]).
