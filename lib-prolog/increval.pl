/** <module> Incremental tables
Shows what incremental tables depend on, and outdates them by hand. A table is *invalid* from a
change that it depends on until its goal is next called. The latest 10,000 are remembered as such,
without what they depended on.

A call of a dynamic predicate is known only by its first bound argument, and of that only by its
name and arity.
*/
:- module(increval, [is_incremental_subgoal/1, incr_directly_depends/2, incr_trans_depends/2,
                     incr_invalid_subgoals/1, incr_is_invalid/1, incr_invalidate_call/1,
                     incr_invalidate_calls/1, incr_propagate_calls/1, incr_table_update/0,
                     incr_assert/1, incr_asserta/1, incr_assertz/1, incr_retract/1,
                     incr_retractall/1]).

:- meta_predicate
    is_incremental_subgoal(:), incr_directly_depends(:, :), incr_trans_depends(:, :),
    incr_is_invalid(:), incr_invalidate_call(:), incr_invalidate_calls(:), incr_propagate_calls(:),
    incr_assert(:), incr_asserta(:), incr_assertz(:), incr_retract(:), incr_retractall(:).

%!  is_incremental_subgoal(:Goal) is nondet.
%   Goal has an incremental table, valid or not, or is a call of a dynamic predicate that one made.
is_incremental_subgoal(Goal) :-
    '$table_dependencies'(Edges),
    findall(Read, ( member(_-Read, Edges), \+ predicate_property(Read, tabled) ), Reads),
    '$tabled_goals'(Tabled),
    include(is_incremental, Tabled, Valid),
    incr_invalid_subgoals(Invalid),
    append([Reads, Valid, Invalid], Goals),
    distinct(Known, member(Known, Goals)),
    same_goal(Goal, Known).

is_incremental(Goal) :-
    predicate_property(Goal, incremental).

% A goal that is unbound stands for the predicates of its own module.
same_goal(Given, Home:Head) :-
    strip_module(Given, Module, Plain),
    (   nonvar(Plain), Plain = Home:Head
    ->  true
    ;   var(Plain)
    ->  Module:Plain = Home:Head
    ;   Plain = Head,
        predicate_property(Module:Plain, implementation_module(Home))
    ).

%!  incr_directly_depends(:Dependant, :Source) is nondet.
%   The valid table of Dependant has called Source. Tables that were completed together also
%   depend on the first of them.
incr_directly_depends(Dependant, Source) :-
    '$table_dependencies'(Edges),
    member(From-To, Edges),
    same_goal(Dependant, From),
    same_goal(Source, To).

%!  incr_trans_depends(:Dependant, :Source) is nondet.
%   Dependant depends on Source in one step or more.
incr_trans_depends(Dependant, Source) :-
    '$table_dependencies'(Edges),
    maplist(frozen_edge, Edges, Frozen),
    vertices_edges_to_ugraph([], Frozen, Graph),
    member(From-Neighbours, Graph),
    varnumbers(From, Start),
    same_goal(Dependant, Start),
    setof(To, reaches(Graph, Neighbours, To), Sources),
    member(Reached, Sources),
    varnumbers(Reached, End),
    same_goal(Source, End).

% Variants become equal, so that they are one vertex.
frozen_edge(From-To, From-To) :-
    numbervars(From, 0, _),
    numbervars(To, 0, _).

reaches(Graph, Neighbours, To) :-
    member(Next, Neighbours),
    reachable(Next, Graph, Reached),
    member(To, Reached).

%!  incr_invalid_subgoals(-Goals) is det.
%   Goals have invalid tables. They are sorted, and each names its module.
incr_invalid_subgoals(Goals) :-
    '$invalid_goals'(Outdated),
    findall(Goal, distinct(Goal, ( member(Goal, Outdated), \+ current_table(Goal, _) )), Invalid),
    msort(Invalid, Goals).

%!  incr_is_invalid(:Goal) is semidet.
%   The table of Goal is invalid.
incr_is_invalid(Module:Goal) :-
    must_be(callable, Goal),
    predicate_property(Module:Goal, implementation_module(Home)),
    \+ current_table(Home:Goal, _),
    '$invalid_goals'(Outdated),
    member(Invalid, Outdated),
    Invalid =@= Home:Goal,
    !.

%!  incr_invalidate_call(:Goal) is det.
%   Makes the table of Goal invalid, with all that depend on it. Use this when something has changed
%   that is not a clause, such as a file.
incr_invalidate_call(Goal) :-
    '$invalidate_tables'(Goal, variant).

%!  incr_invalidate_calls(:Goal) is det.
%!  incr_propagate_calls(:Goal) is det.
%   As incr_invalidate_call/1, for all the calls that unify with Goal.
incr_invalidate_calls(Goal) :-
    '$invalidate_tables'(Goal, unifying).

incr_propagate_calls(Goal) :-
    incr_invalidate_calls(Goal).

%!  incr_table_update is det.
%   Evaluates all invalid tables now, and not when they are next called.
incr_table_update :-
    incr_invalid_subgoals(Goals),
    forall(member(Goal, Goals), ignore(Goal)).

%!  incr_assert(:Clause) is det.
%!  incr_asserta(:Clause) is det.
%!  incr_assertz(:Clause) is det.
%!  incr_retract(:Clause) is nondet.
%!  incr_retractall(:Head) is det.
%   The same as the builtins without `incr_`, for programs that were written for XSB.
incr_assert(Clause) :-
    assertz(Clause).

incr_asserta(Clause) :-
    asserta(Clause).

incr_assertz(Clause) :-
    assertz(Clause).

incr_retract(Clause) :-
    retract(Clause).

incr_retractall(Head) :-
    retractall(Head).
