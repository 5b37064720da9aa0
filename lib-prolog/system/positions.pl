/** <module> Positions in translated terms
Carries the positions that `read_term/2` gives for `subterm_positions` over to what a term is
translated into. A position that is not known is unbound.
@group load
*/
:- module('$positions', [dcg_translate_rule/4]).

%!  dcg_translate_rule(+Rule, ?Position, -Clause, -ClausePosition) is semidet.
%   As `dcg_translate_rule/2`, with the positions of both. What the translation adds has an empty
%   range, at the end of what it is added to.
dcg_translate_rule(Rule, Position, Clause, ClausePosition) :-
    dcg_translate_rule(Rule, Translated),
    rule_position(Rule, Position, Translated, Found),
    Clause = Translated,
    ClausePosition = Found.

rule_position((Left --> Body), Position, (Head :- Goal), New) :-
    (   var(Position)
    ->  true
    ;   Left = (Nonterminal, _)
    ->  Goal = (First, _),
        argument_positions(Position, [OfLeft, OfBody], New, [OfHead, OfGoal]),
        argument_positions(OfLeft, [OfNonterminal, OfPushback], _, _),
        body_position(Nonterminal, OfNonterminal, Head, OfHead),
        body_position(Body, OfBody, First, OfFirst),
        range(OfPushback, OfLast),
        conjunction(Position, OfFirst, OfLast, OfGoal)
    ;   argument_positions(Position, [OfLeft, OfBody], New, [OfHead, OfGoal]),
        body_position(Left, OfLeft, Head, OfHead),
        body_position(Body, OfBody, Goal, OfGoal)
    ).

body_position(Body, Position, Goal, New) :-
    (   var(Position)
    ->  true
    ;   Position = parentheses_term_position(From, To, Inner)
    ->  New = parentheses_term_position(From, To, NewInner),
        body_position(Body, Inner, Goal, NewInner)
    ;   callable(Body),
        Body \= [_|_],
        Body \== [],
        construct_position(Body, Position, Goal, Found)
    ->  New = Found
    ;   range(Position, New)
    ).

construct_position({Inner}, Position, Goal, New) :-
    !,
    Position = brace_term_position(_, _, OfInner),
    (   Goal == Inner
    ->  New = OfInner
    ;   then_same(Position, OfInner, New)
    ).
construct_position(!, Position, Goal, New) :-
    !,
    Goal \== !,
    then_same(Position, Position, New).
construct_position(\+ Body, Position, (\+ Goal, _), New) :-
    !,
    argument_positions(Position, [OfBody], OfNegation, [OfGoal]),
    body_position(Body, OfBody, Goal, OfGoal),
    then_same(Position, OfNegation, New).
construct_position(_:Body, Position, _:Goal, New) :-
    !,
    argument_positions(Position, [OfModule, OfBody], New, [OfModule, OfGoal]),
    body_position(Body, OfBody, Goal, OfGoal).
construct_position(Body, Position, Goal, New) :-
    functor(Body, Name, 2),
    memberchk(Name, [',', ;, '|', ->, *->]),
    !,
    Body =.. [_|Parts],
    Goal =.. [_|Goals],
    Positions = [_, _],
    argument_positions(Position, Positions, New, NewPositions),
    maplist(body_position, Parts, Positions, Goals, NewPositions).
construct_position(_, From-To, _, term_position(From, To, From, To, [To-To, To-To])).
construct_position(Body, term_position(From, To, NameFrom, NameTo, Arguments), _,
                   term_position(From, To, NameFrom, NameTo, All)) :-
    Body \= '$dot'(_, _),
    is_list(Arguments),
    append(Arguments, [To-To, To-To], All).

then_same(Position, OfGoal, New) :-
    range(Position, _-To),
    conjunction(Position, OfGoal, To-To, New).

conjunction(Position, First, Second, term_position(From, To, From, From, [First, Second])) :-
    range(Position, From-To).

range(Position, Range) :-
    (   compound(Position),
        arg(1, Position, From),
        arg(2, Position, To)
    ->  Range = From-To
    ;   true
    ).

% New is Position with NewArguments in place of Arguments, which is a list of the right length. If
% Position has no such parts, the positions of the arguments stay unbound.
argument_positions(Position, Arguments, New, NewArguments) :-
    (   var(Position)
    ->  true
    ;   Position = parentheses_term_position(From, To, Inner)
    ->  New = parentheses_term_position(From, To, NewInner),
        argument_positions(Inner, Arguments, NewInner, NewArguments)
    ;   Position = term_position(From, To, NameFrom, NameTo, Arguments)
    ->  New = term_position(From, To, NameFrom, NameTo, NewArguments)
    ;   New = Position
    ).

% Plain is Term with calls in place of its functional notation.
without_dots(Term, Position, Plain, New) :-
    (   var(Position)
    ->  true
    ;   starts_with_evaluation(Plain),
        \+ starts_with_evaluation(Term)
    ->  Plain = (_, Rest),
        range(Position, OfEvaluation),
        conjunction(Position, OfEvaluation, OfRest, New),
        without_dots(Term, Position, Rest, OfRest)
    ;   compound(Term),
        compound(Plain),
        compound_name_arguments(Term, Name, Arguments),
        compound_name_arguments(Plain, Name, Values),
        same_length(Arguments, Values)
    ->  same_length(Arguments, Positions),
        argument_positions(Position, Positions, New, NewPositions),
        maplist(without_dots, Arguments, Positions, Values, NewPositions)
    ;   Term == Plain
    ->  New = Position
    ;   range(Position, New)
    ).

starts_with_evaluation(Term) :-
    nonvar(Term),
    Term = (First, _),
    subsumes_term('.'(_, _, _), First).
