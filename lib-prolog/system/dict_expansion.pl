/** <module> Functional notation
Replaces each `Dict.Function` in a clause by a variable, and puts a call of `./3` that binds it in
front of the innermost goal that has it. This happens after term expansion and the translation of
grammar rules, and before goal expansion.
@group load
*/
:- module('$dict_expansion', ['$clause_without_dots'/2, '$goal_without_dots'/2]).

'$clause_without_dots'(Clause, Expanded) :-
    must_be(acyclic, Clause),
    prolog_load_context(module, Module),
    clause_in(Module, Clause, Expanded).

'$goal_without_dots'(Goal, Expanded) :-
    must_be(acyclic, Goal),
    prolog_load_context(module, Module),
    goal(Module, Goal, Expanded).

clause_in(_, Module:Clause, Module:Expanded) :-
    atom(Module),
    nonvar(Clause),
    !,
    clause_in(Module, Clause, Expanded).
clause_in(Module, (:- Goal), (:- Expanded)) :-
    !,
    goal(Module, Goal, Expanded).
clause_in(Module, (?- Goal), (?- Expanded)) :-
    !,
    goal(Module, Goal, Expanded).
clause_in(Module, (Left => Body), (NewLeft => NewBody)) :-
    !,
    (   nonvar(Left),
        Left = (Head, Guard)
    ->  NewLeft = (NewHead, NewGuard),
        goal(Module, Guard, NewGuard)
    ;   Head = Left,
        NewLeft = NewHead
    ),
    rule(Module, Head, Body, NewHead, NewBody).
clause_in(Module, Clause, Expanded) :-
    (   Clause = (Head :- Body)
    ->  true
    ;   Head = Clause,
        Body = true
    ),
    rule(Module, Head, Body, NewHead, NewBody),
    (   NewBody == true
    ->  Expanded = NewHead
    ;   Expanded = (NewHead :- NewBody)
    ).

% The result of a function is evaluated after its body, and the rest of a head before the body.
rule(Module, Head, Body, NewHead, NewBody) :-
    goal(Module, Body, Goal),
    (   function_head(Head, Result, Plain, Value)
    ->  value(Module, Result, Value, After, [])
    ;   Plain = Head,
        After = []
    ),
    require_no_dot(Plain),
    value(Module, Plain, NewHead, Goals, Rest),
    (   Goal == true
    ->  Rest = After
    ;   Rest = [Goal|After]
    ),
    conjunction(Goals, NewBody).

function_head(Head, Result, Plain, Value) :-
    (   subsumes_term(_:_ := _, Head)
    ->  Head = (Module:Call := Result),
        Plain = Module:Inner,
        function_head(Call := Result, Result, Inner, Value)
    ;   subsumes_term('$dot'(_, _) := _, Head),
        Head = ('$dot'(Dict, Function) := Result),
        must_be(compound, Function),
        compound_name_arguments(Function, Name, Arguments),
        append(Arguments, [Dict, Value], All),
        compound_name_arguments(Plain, Name, All)
    ).

require_no_dot(Head) :-
    strip_module(Head, _, Plain),
    (   is_dot(Plain)
    ->  throw(error(permission_error(define, dict_access, Plain),
                    context(_, 'a full stop needs a space after it')))
    ;   true
    ).

is_dot(Term) :-
    nonvar(Term),
    Term = '$dot'(_, _).

conjunction([], true).
conjunction([Goal|Goals], Conjunction) :-
    (   Goals == []
    ->  Conjunction = Goal
    ;   Conjunction = (Goal, Rest),
        conjunction(Goals, Rest)
    ).

% A conjunction is not searched first, since that would take quadratic time in a long body.
goal(Module, Goal, Expanded) :-
    (   var(Goal)
    ->  Expanded = Goal
    ;   Goal = (First, Second)
    ->  goal(Module, First, NewFirst),
        joined(First, NewFirst, NewSecond, Expanded),
        goal(Module, Second, NewSecond)
    ;   \+ '$has_dot'(Goal)
    ->  Expanded = Goal
    ;   Goal = Other:Inner,
        atom(Other)
    ->  Expanded = Other:Result,
        goal(Other, Inner, Result)
    ;   call_with_values(Module, Goal, Call, Goals, [Call]),
        conjunction(Goals, Expanded)
    ).

% The calls that a goal has become join the conjunction around it.
joined(Goal, Expanded, Rest, Joined) :-
    (   nonvar(Goal),
        Goal \= (_, _),
        Expanded = (First, More)
    ->  Joined = (First, Tail),
        joined(Goal, More, Rest, Tail)
    ;   Joined = (Expanded, Rest)
    ).

call_with_values(Module, Goal, Call) -->
    (   { meta_marks(Module, Goal, Marks) }
    ->  { compound_name_arguments(Goal, Name, Arguments) },
        foldl(argument(Module), Marks, Arguments, Results),
        { compound_name_arguments(Call, Name, Results) }
    ;   value(Module, Goal, Call)
    ).

meta_marks(Module, Goal, Marks) :-
    (   functor(Goal, Name, 2),
        memberchk(Name, [;, '|', ->, *->])
    ->  Marks = [0, 0]
    ;   \+ is_dot(Goal),
        Goal \= _:_,
        Goal \= _>>_,
        (   '$declared_meta'(Module, Goal, Head)
        ->  true
        ;   predicate_property(Module:Goal, meta_predicate(Head))
        ),
        Head =.. [_|Marks]
    ).

argument(Module, Mark, Argument, Result) -->
    (   { Mark == 0 }
    ->  { goal(Module, Argument, Result) }
    ;   { Mark == (^) }
    ->  { quantified(Module, Argument, Result) }
    ;   { integer(Mark), is_lambda(Argument) }
    ->  { with_parameters(Mark, Argument, Lambda) },
        value(Module, Lambda, Result)
    ;   value(Module, Argument, Result)
    ).

% The new variables must not count as free ones for bagof/3.
quantified(Module, Goal, Result) :-
    (   nonvar(Goal),
        Goal = Free^Inner
    ->  Result = Free^Expanded,
        quantified(Module, Inner, Expanded)
    ;   nonvar(Goal),
        Goal = Other:Inner,
        atom(Other)
    ->  Result = Other:Expanded,
        quantified(Other, Inner, Expanded)
    ;   goal(Module, Goal, Expanded),
        term_variables(Goal, Known),
        term_variables(Known-Expanded, All),
        append(Known, New, All),
        (   New == []
        ->  Result = Expanded
        ;   Result = New^Expanded
        )
    ).

% The list has the calls that evaluate the dots of Term, innermost first.
value(Module, Term, Value) -->
    (   { \+ compound(Term) }
    ->  { Value = Term }
    ;   { Term = '$dot'(Dict, Function) }
    ->  value(Module, Dict, NewDict),
        value(Module, Function, NewFunction),
        ['.'(NewDict, NewFunction, Value)]
    ;   { evaluates_inside(Term) }
    ->  { Term = (Parameters>>Body),
          Value = (Parameters>>Expanded),
          goal(Module, Body, Expanded)
        }
    ;   { compound_name_arguments(Term, Name, Arguments),
          same_length(Arguments, Values),
          compound_name_arguments(Value, Name, Values)
        },
        values(Arguments, Module, Values)
    ).

values([], _, []) --> [].
values([Term|Terms], Module, [Value|Values]) -->
    value(Module, Term, Value),
    values(Terms, Module, Values).

is_lambda(Term) :-
    parameters(Term, _).

parameters(Lambda, Parameters) :-
    nonvar(Lambda),
    Lambda = (Left>>_),
    nonvar(Left),
    (   Left = _/Parameters
    ->  true
    ;   Parameters = Left
    ),
    is_list(Parameters).

% A lambda evaluates its own dots, unless they need nothing that only a call of it can bind.
evaluates_inside(Lambda) :-
    parameters(Lambda, Parameters),
    Lambda = (_>>Body),
    nonvar(Body),
    (   meta_marks(user, Body, Marks),
        memberchk(0, Marks)
    ->  true
    ;   term_variables(Parameters, Variables),
        sub_term(Dot, Body),
        is_dot(Dot),
        member(Variable, Variables),
        contains_var(Variable, Dot)
    ->  true
    ).

% A body that has become a conjunction could take no further arguments, so it gets them now.
with_parameters(Count, Left>>Body, Lambda) :-
    parameters(Left>>Body, Parameters),
    length(Parameters, Given),
    (   Given < Count,
        evaluates_inside(Left>>Body)
    ->  length(All, Count),
        append(Parameters, Extra, All),
        Call =.. [call, Body|Extra],
        (   Left = Free/_
        ->  Lambda = (Free/All>>Call)
        ;   Lambda = (All>>Call)
        )
    ;   Lambda = (Left>>Body)
    ).
