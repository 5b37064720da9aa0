/** <module> Builtins that call goals
An interpreter that ran these directly would not see the user's goals inside them.
*/
:- module('$common_interpreter_meta_goals', [meta_goal/3, existential_goal/3]).
:- use_module(library(reasoning/common/interpreter/program)).

%!  meta_goal(+Home, +Goal, -Meaning) is semidet.
%   Goal, which the provided module Home defines, has a Meaning:
%
%   - `same_as(Other)`: it does what `call(Other)` does.
%   - `not(Inner)`, `forall(Condition, Action)`
%   - `collect(Template, Inner, List, Rest)`: Rest finishes it, after findall/3.
%   - `group(Template, Inner, Bag, Rest)`: Rest finishes it, after bagof/3.
%   - `around`: it calls its goal arguments, and neither copies, inspects nor keeps them.
meta_goal(system, Goal, Meaning) :-
    system_goal(Goal, Meaning),
    !.
meta_goal(aggregate, aggregate_all(Aggregate, Goal, Result),
          collect(Aggregate, Goal, All, aggregate_all(Aggregate, member(Aggregate, All), Result))).
meta_goal(apply, _, around).
meta_goal(solution_sequences, Goal, around) :-
    functor(Goal, Name, _),
    memberchk(Name, [limit, offset, call_nth]).
meta_goal(yall, Goal, same_as(Body)) :-
    compound_name_arguments(Goal, >>, [Parameters, Lambda|Arguments]),
    is_list(Parameters),
    copy_term_nat(Parameters-Lambda, Own-Closure),
    append(Own, Extra, Arguments),
    extended_goal(Closure, Extra, Body).

system_goal(\+ Goal, not(Goal)).
system_goal(not(Goal), not(Goal)).
system_goal(once(Goal), same_as((call(Goal) -> true))).
system_goal(ignore(Goal), same_as((call(Goal) -> true ; true))).
system_goal(forall(Condition, Action), forall(Condition, Action)).
system_goal(findall(Template, Goal, List), collect(Template, Goal, All, List = All)) :-
    is_of_type(list_or_partial_list, List).
system_goal(findall(Template, Goal, List, Tail),
            collect(Template, Goal, All, lists:append(All, Tail, List))).
system_goal(bagof(Template, Goal, List), group(Template, Goal, Bag, List = Bag)) :-
    is_of_type(list_or_partial_list, List).
system_goal(setof(Template, Goal, List), group(Template, Goal, Bag, sort(Bag, List))) :-
    is_of_type(list_or_partial_list, List).
system_goal(phrase(Body, List), Meaning) :-
    system_goal(phrase(Body, List, []), Meaning).
system_goal(phrase(Body, List, Rest), same_as(Goal)) :-
    callable(Body),
    is_of_type(list_or_partial_list, List),
    is_of_type(list_or_partial_list, Rest),
    dcg_translate_rule((parse --> Body), (parse(List, Rest) :- Goal)).
system_goal(Goal, Meaning) :-
    compound(Goal),
    compound_name_arguments(Goal, Name, [Closure|Arguments]),
    (   Name == call
    ->  extended_goal(Closure, Arguments, Called),
        Meaning = same_as(Called)
    ;   memberchk(Name, [catch, catch_with_backtrace, call_cleanup, setup_call_cleanup,
                         call_with_time_limit, with_output_to]),
        Meaning = around
    ).

%!  existential_goal(+Goal, -Variables, -Inner) is det.
%   Goal is Inner under `^`, which binds the terms in the list Variables.
existential_goal(Goal, Variables, Inner) :-
    (   var(Goal)
    ->  Variables = [],
        Inner = Goal
    ;   Goal = Variable^Rest
    ->  Variables = [Variable|More],
        existential_goal(Rest, More, Inner)
    ;   Goal = Module:Rest
    ->  Inner = Module:Plain,
        existential_goal(Rest, Variables, Plain)
    ;   Variables = [],
        Inner = Goal
    ).
