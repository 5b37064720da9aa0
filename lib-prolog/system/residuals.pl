/** <module> The goals that attributes stand for
A module says what its attribute means with the grammar rule `attribute_goals//1`.
@group term
*/
:- module('$residuals',
          [call_residue_vars/2, copy_term/3, frozen/2, put_attrs/2, '$answer_goals'/3]).

:- meta_predicate call_residue_vars(0, -).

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

% As copy_term/3, but each solver may first eliminate the variables that the answer does not show.
'$answer_goals'(Answer, Copy, Goals) :-
    term_attvars(Answer, Constrained),
    findall(Module, attribute_module(Constrained, Module), Found),
    sort(Found, Owners),
    include(projects, Owners, Modules),
    (   Modules \== []
    ->  term_variables(Answer, Shown),
        findall(Plain-Residuals,
                ( maplist(project(Shown, Constrained), Modules),
                  copy_term(Answer, Plain, Residuals)
                ),
                [Copy-Goals])
    ;   copy_term(Answer, Copy, Goals)
    ).

attribute_module(Variables, Module) :-
    member(Variable, Variables),
    get_attrs(Variable, Attributes),
    chain_module(Attributes, Module).

chain_module(att(First, _, More), Module) :-
    ( Module = First ; chain_module(More, Module) ).

projects(Module) :-
    predicate_property(Module:project_attributes(_, _), implementation_module(Module)),
    predicate_property(Module:project_attributes(_, _), defined).

project(Shown, Constrained, Module) :-
    ignore(Module:project_attributes(Shown, Constrained)).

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

%!  put_attrs(-Var, +Attributes) is det.
%   Replaces all the attributes of Var by Attributes, which are as `get_attrs/2` gives them.
put_attrs(Var, Attributes) :-
    must_be(var, Var),
    del_attrs(Var),
    put_each(Attributes, Var).

put_each([], _).
put_each(att(Module, Value, More), Var) :-
    put_attr(Var, Module, Value),
    put_each(More, Var).

%!  frozen(+Term, -Goal) is det.
%   Goal is the conjunction of what waits on the variables of Term, or `true`.
frozen(Term, Goal) :-
    term_attvars(Term, Attributed),
    maplist(get_attrs, Attributed, Attributes),
    term_variables(Attributed-Attributes, Variables),
    copy_term(Variables, Copies, Goals),
    maplist(restored, Copies, Variables),
    (   Goals == [] -> Goal = true ; comma_list(Goal, Goals) ).

% A module may bind a variable inside its attribute to mark a goal as shown.
restored(Copy, Variable) :-
    (   var(Copy) -> Copy = Variable ; true ).

%!  call_residue_vars(:Goal, -Variables) is nondet.
%   Proves Goal. Variables are those whose attributes it set and that still have some, even if
%   Goal does not show them. A copy of an attributed variable counts only if Goal shows it.
%
%       ?- call_residue_vars(dif(_, a), _Variables), length(_Variables, Count).
%       Count = 1.
call_residue_vars(Goal, Variables) :-
    term_attvars(Goal, Before),
    '$swap_attribute_log'(Outer, []),
    call(Goal),
    '$swap_attribute_log'(Log, Outer),
    include(attvar, Log, Set),
    (   Outer == false
    ->  true
    ;   append(Set, Outer, Longer),
        '$swap_attribute_log'(_, Longer)
    ),
    include(attvar, Before, Remaining),
    term_variables(Remaining, Old),
    term_attvars(Goal, After),
    term_variables(Old-After, All),
    append(Old, New, All),
    append(Set, New, Residue),
    sort(Residue, Variables).
