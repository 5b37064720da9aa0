/** <module> Linear constraints in answers
Projects the constraints on some variables. The attribute of this module comes from `ordering/1`,
and lists the variables that are to come after its own.
*/
:- module('$common_linear_answers',
          [field_of/2, projection/3, order_variables/1, residual_goals//1, hide_others/2]).

:- use_module(library(common/linear/waiting)).

field_of(Variable, Field) :-
    get_attr(Variable, '$common_linear_solver', linear(Field, _)).

is_constrained(Variable) :-
    field_of(Variable, _).

% Constraints are those on the variables Targets, written with Names in their place.
projection(Targets, Names, Constraints) :-
    must_be(list(var), Targets),
    must_be(list_or_partial_list, Names),
    term_attvars(Targets, Reached),
    waiting_goals(Reached, Waiting),
    convlist(constraint_of, Waiting, Nonlinear),
    term_variables(Targets-Nonlinear, Variables),
    linear_constraints(clpq, Variables, Exact),
    linear_constraints(clpr, Variables, Approximate),
    append([Exact, Approximate, Nonlinear], All),
    copy_term_nat(Targets-All, Names-Constraints).

constraint_of({Constraint}, Constraint).

linear_constraints(Field, Variables, Constraints) :-
    include(is_in_field(Field), Variables, Own),
    partition(is_ordered, Own, Ordered, Others),
    map_list_to_pairs(followers, Ordered, Counted),
    sort(1, @>=, Counted, Sorted),
    pairs_values(Sorted, Leading),
    length(Leading, Count),
    append(Leading, Others, Targets),
    '$linear_project'(Field, Targets, Count, Constraints).

is_in_field(Field, Variable) :-
    field_of(Variable, Field).

% The first variable of a connected group gives the goals of all, and takes their attributes away.
residual_goals(Variable) -->
    (   { field_of(Variable, Field) }
    ->  { term_attvars(Variable, Reached),
          include(is_in_field(Field), Reached, Members),
          sort(Members, Group),
          linear_constraints(Field, Group, Constraints),
          waiting_goals(Group, Waiting),
          maplist(hide, Group)
        },
        (   { Constraints == [] }
        ->  []
        ;   { comma_list(Conjunction, Constraints) }, [{Conjunction}]
        ),
        foldl(goal, Waiting)
    ;   []
    ).

goal(Goal) --> [Goal].

hide(Variable) :-
    del_attr(Variable, '$common_linear_solver').

% A variable must stay if some other goal of the answer may show it.
hide_others(Shown, Constrained) :-
    include(has_other_attributes, Constrained, Others),
    append(Shown, Others, Staying),
    sort(Staying, Kept),
    include(is_constrained, Constrained, Linear),
    sort(Linear, Sorted),
    ord_subtract(Sorted, Kept, Hidden),
    maplist(hide, Hidden).

has_other_attributes(Variable) :-
    \+ get_attrs(Variable, att(_, _, [])).

order_variables(Specification) :-
    must_be(nonvar, Specification),
    (   Specification = (X < Y)
    ->  put_in_order([X, Y])
    ;   Specification = (X > Y)
    ->  put_in_order([Y, X])
    ;   must_be(list, Specification),
        put_in_order(Specification)
    ).

put_in_order(Terms) :-
    include(var, Terms, Variables),
    reverse(Variables, LastFirst),
    foldl(put_before, LastFirst, [], _).

put_before(Variable, Next, [Variable]) :-
    later_variables(Variable, Old),
    append(Next, Old, Later),
    put_attr(Variable, '$common_linear_answers', Later).

later_variables(Variable, Later) :-
    (   get_attr(Variable, '$common_linear_answers', Later) -> true ; Later = [] ).

is_ordered(Variable) :-
    get_attr(Variable, '$common_linear_answers', _).

% Count is the size of the closure of Variable under ordering/1. It is greater than that of any
% variable that comes later, so it serves as a key to sort by.
followers(Variable, Count) :-
    closure([Variable], All),
    length(All, Count).

closure(Variables, All) :-
    maplist(later_variables, Variables, Later),
    term_variables(Variables-Later, More),
    (   More == Variables -> All = Variables ; closure(More, All) ).

attr_unify_hook(Later, Value) :-
    (   var(Value) -> put_before(Value, Later, _) ; true ).

attribute_goals(_) --> [].
