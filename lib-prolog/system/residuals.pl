/** <module> The goals that attributes stand for
A module says what its attribute means with the grammar rule `attribute_goals//1`.
*/
:- module('$residuals', [copy_term/3, frozen/2]).

%!  copy_term(+Term, -Copy, -Goals) is det.
%   Copy is a copy of Term without attributes, and calling Goals would put them back.
copy_term(Term, Copy, Goals) :-
    term_attvars(Term, Variables),
    (   Variables == []
    ->  copy_term(Term, Copy),
        Goals = []
    ;   findall(Plain,
                ( once(phrase(residuals(Variables), Residuals)),
                  copy_term_nat(Term-Residuals, Plain)
                ),
                [Copy-Goals])
    ).

residuals([]) --> [].
residuals([Variable|Variables]) -->
    (   { get_attrs(Variable, Attributes) }
    ->  attributes(Attributes, Variable)
    ;   []
    ),
    residuals(Variables).

attributes([], _) --> [].
attributes(att(Module, Value, More), Variable) -->
    (   { predicate_property(Module:attribute_goals(_, _, _), implementation_module(Module)) },
        Module:attribute_goals(Variable)
    ->  []
    ;   [put_attr(Variable, Module, Value)]
    ),
    attributes(More, Variable).

%!  frozen(+Term, -Goal) is det.
%   Goal is the conjunction of what waits on the variables of Term, or `true`.
frozen(Term, Goal) :-
    term_attvars(Term, Attributed),
    term_variables(Term, Own),
    copy_term(Own-Attributed, Own0-Attributed0, Goals),
    Own0-Attributed0 = Own-Attributed,
    conjunction(Goals, Goal).

conjunction([], true).
conjunction([Goal|Goals], Conjunction) :-
    (   Goals == []
    ->  Conjunction = Goal
    ;   Conjunction = (Goal, Rest),
        conjunction(Goals, Rest)
    ).
