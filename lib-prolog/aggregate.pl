/** <module> Aggregating the answers of a goal
A template is one of count, sum(Expr), max(Expr), min(Expr), max(Expr, Witness), min(Expr, Witness),
bag(Term) and set(Term), or a compound term whose arguments are these.

    ?- aggregate_all(r(count, max(X)), member(X, [3,9,4]), Result).
    Result = r(3, 9).

There is no maximum or minimum of no answers, so those templates then fail.
*/
:- module(aggregate,
          [aggregate_all/3, aggregate_all/4, aggregate/3, aggregate/4, foreach/2,
           free_variables/4]).
:- meta_predicate
    aggregate_all(?, 0, -), aggregate_all(?, ?, 0, -), aggregate(?, ^, -), aggregate(?, ?, ^, -),
    foreach(0, 0).

%!  aggregate_all(+Template, :Goal, -Result) is semidet.
%   Result aggregates all answers of Goal. A lone count, sum, max or min takes constant space.
aggregate_all(Template, Goal, Result) :-
    (   var(Template) -> instantiation_error(Template)
    ;   running(Template) -> accumulate(Template, Goal, Result)
    ;   pattern(Template, Pattern),
        existential(Goal, Plain),
        findall(Pattern, Plain, Rows),
        summary(Template, Rows, Result)
    ).

running(count).
running(sum(_)).
running(max(_)).
running(min(_)).
running(max(_, _)).
running(min(_, _)).

% The loops are negations, which lets tabling refuse one that runs over an incomplete table.
accumulate(count, Goal, Count) :- accumulate(sum(1), Goal, Count).
accumulate(sum(Expr), Goal, Sum) :-
    Total = total(0),
    \+ ( call(Goal),
         arg(1, Total, Before),
         After is Before + Expr,
         \+ nb_setarg(1, Total, After)
       ),
    arg(1, Total, Sum).
accumulate(max(Expr), Goal, Max) :- extreme(max, Expr, Goal, Max).
accumulate(min(Expr), Goal, Min) :- extreme(min, Expr, Goal, Min).
accumulate(max(Expr, Witness), Goal, max(Max, Best)) :- winner(max, Expr, Witness, Goal, Max-Best).
accumulate(min(Expr, Witness), Goal, min(Min, Best)) :- winner(min, Expr, Witness, Goal, Min-Best).

extreme(Side, Expr, Goal, Extreme) :-
    Record = record(none),
    \+ ( call(Goal),
         arg(1, Record, Before),
         (   Before == none -> After is Expr
         ;   Side == max -> After is max(Before, Expr)
         ;   After is min(Before, Expr)
         ),
         \+ nb_setarg(1, Record, After)
       ),
    arg(1, Record, Final),
    Final \== none,
    Extreme = Final.

% The first of equally good answers wins.
winner(Side, Expr, Witness, Goal, Winner) :-
    Record = record(none),
    \+ ( call(Goal),
         Value is Expr,
         arg(1, Record, Best),
         beats(Best, Side, Value),
         \+ nb_setarg(1, Record, Value-Witness)
       ),
    arg(1, Record, Winner).

beats(none, _, _).
beats(Best-_, Side, Value) :- ( Side == max -> Value > Best ; Value < Best ).

%!  aggregate_all(+Template, +Discriminator, :Goal, -Result) is semidet.
%   As aggregate_all/3, over the answers that differ in Discriminator or Template, in sorted order.
aggregate_all(Template, Discriminator, Goal, Result) :-
    pattern(Template, Pattern),
    existential(Goal, Plain),
    findall(Discriminator-Pattern, Plain, Pairs),
    sort(Pairs, Distinct),
    pairs_values(Distinct, Rows),
    summary(Template, Rows, Result).

%!  aggregate(+Template, :Goal, -Result) is nondet.
%   As aggregate_all/3 for each binding of the free variables of Goal, as bagof/3 groups them.
aggregate(Template, Goal, Result) :-
    pattern(Template, Pattern),
    bagof(Pattern, Goal, Rows),
    summary(Template, Rows, Result).

%!  aggregate(+Template, +Discriminator, :Goal, -Result) is nondet.
%   As aggregate_all/4 for each binding of the free variables of Goal, as setof/3 groups them.
aggregate(Template, Discriminator, Goal, Result) :-
    pattern(Template, Pattern),
    setof(Discriminator-Pattern, Goal, Distinct),
    pairs_values(Distinct, Rows),
    summary(Template, Rows, Result).

existential(Module:Goal, Plain) :-
    (   nonvar(Goal), Goal = _^Inner
    ->  strip_module(Module:Inner, InnerModule, Stripped),
        existential(InnerModule:Stripped, Plain)
    ;   Plain = Module:Goal
    ).

% Pattern is what Template needs of each answer.
pattern(Template, Pattern) :-
    (   compound(Template), \+ operand(Template, _)
    ->  Template =.. [_|Parts],
        maplist(part_pattern, Parts, Patterns),
        Pattern =.. [row|Patterns]
    ;   part_pattern(Template, Pattern)
    ).

part_pattern(Template, Pattern) :-
    (   var(Template) -> instantiation_error(Template)
    ;   operand(Template, Operand) -> Pattern = Operand
    ;   domain_error(aggregate_template, Template)
    ).

operand(count, 1).
operand(sum(Expr), Expr).
operand(max(Expr), Expr).
operand(min(Expr), Expr).
operand(max(Expr, Witness), Expr-Witness).
operand(min(Expr, Witness), Expr-Witness).
operand(bag(Term), Term).
operand(set(Term), Term).

summary(Template, Rows, Result) :-
    (   operand(Template, _)
    ->  reduce(Template, Rows, Result)
    ;   Template =.. [Name|Parts],
        foldl(column_summary(Rows), Parts, Results, 1, _),
        Result =.. [Name|Results]
    ).

column_summary(Rows, Template, Result, Column, Next) :-
    maplist(arg(Column), Rows, Values),
    reduce(Template, Values, Result),
    Next is Column + 1.

reduce(count, Values, Count) :- length(Values, Count).
reduce(sum(_), Values, Sum) :- sum_list(Values, Sum).
reduce(max(_), [First|Others], Max) :- Value is First, max_list([Value|Others], Max).
reduce(min(_), [First|Others], Min) :- Value is First, min_list([Value|Others], Min).
reduce(max(_, _), Pairs, Max) :- accumulate(max(X, W), member(X-W, Pairs), Max).
reduce(min(_, _), Pairs, Min) :- accumulate(min(X, W), member(X-W, Pairs), Min).
reduce(bag(_), Values, Values).
reduce(set(_), Values, Set) :- sort(Values, Set).

%!  foreach(:Generator, :Goal) is nondet.
%   Runs the conjunction of the instances of Goal for all answers of Generator. Unlike forall/2 it
%   keeps bindings: the variables that occur only in Goal are common to all instances. So are
%   the terms in Goal, and a change in place, as by setarg/3 or ht_put/3, is seen by the caller.
foreach(Generator, Goal) :-
    variables_outside(Generator, Goal, Shared),
    variables_outside(Shared, Goal, Varying),
    findall(Varying, Generator, Answers),
    (   cyclic_term(Goal) -> Ancestors = [] ; Ancestors = acyclic ),
    phrase(hollowed(Varying, Ancestors, Goal, Hollow), Filling),
    pairs_keys_values(Filling, Holes, Parts),
    copy_term_nat(instance(Varying, Holes-Shared, Hollow), Skeleton),
    call_instances(Answers, Skeleton, Parts-Shared).

% Hollow has a hole for each largest compound in Term that has none of the Varying variables. The
% list pairs each hole with that compound, which the instances then share and do not copy.
hollowed(Varying, Ancestors, Term, Hollow) -->
    (   { \+ compound(Term) ; member(Ancestor, Ancestors), same_term(Ancestor, Term) }
    ->  { Hollow = Term }
    ;   { variables_outside(Term, Varying, Absent), Absent == Varying }
    ->  [Hollow-Term]
    ;   { compound_name_arguments(Term, Name, Arguments),
          (   Ancestors == acyclic -> Path = acyclic ; Path = [Term|Ancestors] )
        },
        all_hollowed(Arguments, Varying, Path, Hollows),
        { compound_name_arguments(Hollow, Name, Hollows) }
    ).

all_hollowed([], _, _, []) --> [].
all_hollowed([Term|Terms], Varying, Ancestors, [Hollow|Hollows]) -->
    hollowed(Varying, Ancestors, Term, Hollow),
    all_hollowed(Terms, Varying, Ancestors, Hollows).

% Variables are those of Term that do not occur in Other.
variables_outside(Other, Term, Variables) :-
    term_variables(Other, Excluded),
    term_variables(Excluded-Term, All),
    append(Excluded, Variables, All).

% The skeleton is private, so each copy of it stays small whatever the earlier instances bound.
call_instances([], _, _).
call_instances([Answer|Answers], Skeleton, Shared) :-
    copy_term(Skeleton, instance(Answer, Shared, Goal)),
    call(Goal),
    call_instances(Answers, Skeleton, Shared).

%!  free_variables(+Goal, +Template, +Known, -Variables) is det.
%   Variables is Known followed by the variables of Goal that bagof/3 would group by: those that
%   are not in Template, bound by ^, negated, or local to an inner bagof/3 or setof/3.
free_variables(Goal, Template, Known, Variables) :-
    exposed(Template, Goal, Lists, []),
    term_variables(Known-Lists, Variables).

exposed(Bound, Goal, Lists, Tail) :-
    (   nonvar(Goal), scope(Goal, Local, Parts)
    ->  foldl(exposed(Bound-Local), Parts, Lists, Tail)
    ;   variables_outside(Bound, Goal, Free),
        Lists = [Free|Tail]
    ).

scope((A, B), [], [A, B]).
scope((A ; B), [], [A, B]).
scope((A -> B), [], [A, B]).
scope((A *-> B), [], [A, B]).
scope(_:Goal, [], [Goal]).
scope(\+ _, [], []).
scope(not(_), [], []).
scope(Local^Goal, Local, [Goal]).
scope(bagof(Local, Goal, Bag), Local, [Goal, Bag]).
scope(setof(Local, Goal, Set), Local, [Goal, Set]).
