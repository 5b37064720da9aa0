/** <module> Constraints that are not linear yet
Such a constraint is tried again whenever one of its variables is bound. The attribute is a list of
`waiting(Woken, Goal, Shown)`, where Woken is bound once Goal has been called.
*/
:- module('$common_linear_waiting', [wait_for_variables/3, waiting_goals/2]).

% Shown stands for Goal in an answer.
wait_for_variables(Term, Goal, Shown) :-
    term_variables(Term, Variables),
    maplist(add_entry(waiting(_Woken, Goal, Shown)), Variables).

add_entry(Entry, Variable) :-
    entries(Variable, Entries),
    put_attr(Variable, '$common_linear_waiting', [Entry|Entries]).

entries(Variable, Entries) :-
    (   get_attr(Variable, '$common_linear_waiting', All)
    ->  include(is_asleep, All, Entries)
    ;   Entries = []
    ).

is_asleep(waiting(Woken, _, _)) :-
    var(Woken).

% Goals wait on any of Variables, and each is given once.
waiting_goals(Variables, Goals) :-
    maplist(entries, Variables, Lists),
    append(Lists, Entries),
    sort(1, @<, Entries, Distinct),
    maplist(shown_goal, Distinct, Goals).

shown_goal(waiting(_, _, Shown), Shown).

attr_unify_hook(Entries, _) :-
    reverse(Entries, OldestFirst),
    maplist(wake, OldestFirst).

wake(waiting(Woken, Goal, _)) :-
    (   var(Woken) -> Woken = true, call(Goal) ; true ).

% The goals are given with the linear constraints of the same variables.
attribute_goals(_) --> [].
