/** <module> Goals as data
Taking apart and putting together goals and predicate indicators.
*/
:- module(prolog_code, [comma_list/2, semicolon_list/2, mkconj/3, mkdisj/3, pi_head/2,
                        head_name_arity/3, most_general_goal/2, extend_goal/3, is_control_goal/1,
                        is_predicate_indicator/1]).

%!  comma_list(?Conjunction, ?Goals) is semidet.
%!  semicolon_list(?Disjunction, ?Goals) is semidet.
%   Goals are the members of a conjunction or disjunction, however it is nested.
comma_list(Conjunction, Goals) :-
    joined(',', Conjunction, Goals).

semicolon_list(Disjunction, Goals) :-
    joined(;, Disjunction, Goals).

joined(Operator, Term, Goals) :-
    (   var(Term),
        is_list(Goals)
    ->  Goals = [First|Rest],
        chain(Rest, First, Operator, Term)
    ;   phrase(members(Operator, Term), Goals)
    ).

chain([], Last, _, Last).
chain([Next|Rest], Goal, Operator, Term) :-
    Term =.. [Operator, Goal, Right],
    chain(Rest, Next, Operator, Right).

members(Operator, Term) -->
    (   { compound(Term), compound_name_arguments(Term, Operator, [Left, Right]) }
    ->  members(Operator, Left),
        members(Operator, Right)
    ;   [Term]
    ).

%!  mkconj(+Left, +Right, -Conjunction) is det.
%!  mkdisj(+Left, +Right, -Disjunction) is det.
%   Joins two goals, nested to the right, and leaves out a needless `true` or `false`.
mkconj(Left, Right, Conjunction) :-
    combined(',', [true], Left, Right, Conjunction).

mkdisj(Left, Right, Disjunction) :-
    combined(;, [fail, false], Left, Right, Disjunction).

combined(Operator, Units, Left, Right, Both) :-
    (   atom(Left), memberchk(Left, Units)
    ->  Both = Right
    ;   atom(Right), memberchk(Right, Units)
    ->  Both = Left
    ;   phrase(members(Operator, Left), [First|Rest], [Right]),
        chain(Rest, First, Operator, Both)
    ).

%!  pi_head(?Indicator, ?Head) is det.
%   Head is the most general goal of the predicate Indicator. Both may have a module.
pi_head(Indicator, Head) :-
    (   ( subsumes_term(_:_, Indicator) ; subsumes_term(_:_, Head) )
    ->  Indicator = Module:Local,
        Head = Module:Goal,
        pi_head(Local, Goal)
    ;   subsumes_term(_//_, Indicator)
    ->  Indicator = Name//Visible,
        Arity is Visible + 2,
        functor(Head, Name, Arity)
    ;   Indicator = Name/Arity
    ->  functor(Head, Name, Arity)
    ;   type_error(predicate_indicator, Indicator)
    ).

%!  head_name_arity(?Head, ?Name, ?Arity) is det.
%   As functor/3. If Head has a module, so has Name.
head_name_arity(Head, Name, Arity) :-
    (   ( subsumes_term(_:_, Head) ; subsumes_term(_:_, Name) )
    ->  Head = Module:Goal,
        Name = Module:Local,
        head_name_arity(Goal, Local, Arity)
    ;   functor(Head, Name, Arity)
    ).

%!  most_general_goal(+Goal, -General) is det.
%   General is Goal with new variables for its arguments.
most_general_goal(Goal, General) :-
    head_name_arity(Goal, Name, Arity),
    head_name_arity(General, Name, Arity).

%!  extend_goal(+Goal, +Arguments, -Extended) is det.
%   Extended is Goal with more Arguments.
extend_goal(Goal, Arguments, Extended) :-
    (   var(Goal)
    ->  Extended =.. [call, Goal|Arguments]
    ;   Goal = Module:Local
    ->  Extended = Module:Longer,
        extend_goal(Local, Arguments, Longer)
    ;   (   functor(Goal, Name, 0) -> Parts = [Name] ; Goal =.. Parts ),
        append(Parts, Arguments, All),
        Extended =.. All
    ).

%!  is_control_goal(@Goal) is semidet.
%   Goal is a conjunction, disjunction, if-then or negation.
is_control_goal(Goal) :-
    nonvar(Goal),
    \+ \+ memberchk(Goal, [(_, _), (_ ; _), (_ -> _), (_ *-> _), '|'(_, _), \+ _]).

%!  is_predicate_indicator(@Term) is semidet.
%   Term is `Name/Arity` or `Name//Arity`, perhaps with a module.
is_predicate_indicator(Term) :-
    ground(Term),
    (   Term = Module:Local
    ->  atom(Module),
        is_predicate_indicator(Local)
    ;   memberchk(Term, [Name/Arity, Name//Arity]),
        atom(Name),
        is_of_type(nonneg, Arity)
    ).
