/** <module> Boolean constraints
Constraints over the truth values 0 and 1, with the interface of SWI-Prolog's library of this name.
The solver is complete: a constraint fails unless it has a solution, and a variable that has one
value in all solutions is bound to it.

| Expression | Is true if |
|---|---|
| `0`, `1`, a variable | It is 1 |
| An atom | Either way: the constraint must have a solution for both of its values |
| `~ A`, `A * B`, `A + B`, `A # B` | Not, and, or, exclusive or |
| `A =:= B`, `A =\= B`, `A =< B`, `A >= B`, `A < B`, `A > B` | The truth values compare so |
| `Var ^ A` | `A` is true for some value of `Var` |
| `*(List)`, `+(List)` | All of them are, or any |
| `card(Counts, List)` | The number of true ones is among `Counts`, which are integers and `Low-High` |

If the flag `clpb_residuals` is `bdd`, answers show decision diagrams in place of formulas. If
`clpb_monotonic` is `true`, each variable in an expression must be written as `v(Var)`.

@autoload false
*/
:- module(clpb,
          [ op(300, fy, ~), op(500, yfx, #),
            sat/1, taut/2, labeling/1, sat_count/2, weighted_maximum/3, random_labeling/2
          ]).

%!  sat(+Expression) is semidet.
%   Expression is true.
sat(Expression) :-
    must_be_expression(Expression),
    post(Expression).

% Conjuncts are posted one by one, so that those with no variable in common keep small diagrams.
post(Expression) :-
    (   nonvar(Expression), Expression = A * B
    ->  post(A),
        post(B)
    ;   nonvar(Expression), Expression = *(List)
    ->  must_be(list, List),
        maplist(post, List)
    ;   '$boolean_post'(Expression)
    ).

must_be_expression(Expression) :-
    must_be(acyclic, Expression),
    (   current_prolog_flag(clpb_monotonic, true)
    ->  must_be_wrapped(Expression)
    ;   true
    ).

must_be_wrapped(Term) :-
    (   var(Term)
    ->  instantiation_error(Term)
    ;   Term = _ ^ Body
    ->  must_be_wrapped(Body)
    ;   compound(Term), Term \= v(_)
    ->  forall(arg(_, Term, Argument), must_be_wrapped(Argument))
    ;   true
    ).

%!  taut(+Expression, ?Truth) is semidet.
%   Truth is 1 if the constraints so far make Expression true, and 0 if `sat/1` would fail on it.
%   Otherwise this fails.
taut(Expression, Truth) :-
    must_be_expression(Expression),
    '$boolean_truth'(Expression, Truth).

%!  sat_count(+Expression, -Count) is det.
%   The variables of Expression can be given values in Count ways that make it true and agree with
%   the constraints so far. `+[1|Vars]` counts the solutions for Vars.
sat_count(Expression, Count) :-
    must_be_expression(Expression),
    '$boolean_count'(Expression, Count).

%!  labeling(+Vars) is multi.
%   Gives Vars each of their solutions in turn. It tries 0 first, and takes the variables in the
%   order in which they were first constrained.
labeling(Vars) :-
    in_solver_order(Vars, Ordered),
    maplist(truth_value, Ordered).

truth_value(Var) :-
    (   var(Var) -> ( Var = 0 ; Var = 1 ) ; true ).

in_solver_order(Vars, Ordered) :-
    must_be(list, Vars),
    maplist(must_be_truth_value, Vars),
    include(var, Vars, Open),
    map_list_to_pairs(rank, Open, Ranked),
    keysort(Ranked, Sorted),
    pairs_values(Sorted, Ordered).

must_be_truth_value(Term) :-
    (   ( var(Term) ; Term == 0 ; Term == 1 ) -> true ; domain_error(clpb_variable, Term) ).

rank(Var, Rank) :-
    (   get_attr(Var, clpb, boolean(Rank, _)) -> true ; Rank = last ).

%!  weighted_maximum(+Weights, +Vars, -Maximum) is multi.
%   Gives Vars each solution in which the sum of the integer Weights of those that are 1 is at its
%   Maximum.
weighted_maximum(Weights, Vars, Maximum) :-
    in_solver_order(Vars, Ordered),
    '$boolean_maximum'(Weights, Vars, Maximum),
    maplist(best_value(Weights, Vars, Maximum), Ordered).

best_value(Weights, Vars, Maximum, Var) :-
    (   var(Var)
    ->  findall(Var, ( truth_value(Var), '$boolean_maximum'(Weights, Vars, Maximum) ), Values),
        member(Var, Values)
    ;   true
    ).

%!  random_labeling(+Seed, +Vars) is det.
%   Gives Vars one of their solutions, each of which is as likely as the others. It starts the
%   session's random numbers again from Seed.
random_labeling(Seed, Vars) :-
    in_solver_order(Vars, Ordered),
    set_random(seed(Seed)),
    maplist(random_value(Ordered), Ordered).

random_value(Vars, Var) :-
    (   var(Var)
    ->  '$boolean_count'(+[1|Vars], All),
        '$boolean_count'(Var * +[1|Vars], True),
        All > 0,
        (   random(All) < True -> Var = 1 ; Var = 0 )
    ;   true
    ).

% Posts a diagram, as an answer shows it. The root comes first, and children after their parents.
'$clpb_bdd'(Nodes) :-
    reverse(Nodes, ChildrenFirst),
    list_to_assoc([false-0, true-1], Constants),
    foldl(add_node, ChildrenFirst, Constants-1, _-Root),
    '$boolean_post'(Root).

add_node(Name-(v(Var, _) -> High ; Low), Known0-_, Known-Formula) :-
    get_assoc(High, Known0, Then),
    get_assoc(Low, Known0, Else),
    Formula = Var * Then + ~Var * Else,
    put_assoc(Name, Known0, Formula, Known).

attr_unify_hook(Attribute, Value) :-
    '$boolean_unified'(Attribute, Value).

attribute_goals(Var) -->
    (   { get_attr(Var, clpb, _) }
    ->  { (   current_prolog_flag(clpb_residuals, bdd) -> AsDiagram = true ; AsDiagram = false ),
          '$boolean_goals'(Var, AsDiagram, Goals)
        },
        foldl(residual, Goals)
    ;   []
    ).

residual(Goal) -->
    (   { current_prolog_flag(clpb_monotonic, true), Goal = sat(Formula) }
    ->  { wrapped(Formula, Wrapped) },
        [clpb:sat(Wrapped)]
    ;   [clpb:Goal]
    ).

wrapped(Term, Wrapped) :-
    (   var(Term)
    ->  Wrapped = v(Term)
    ;   compound(Term)
    ->  mapargs(wrapped, Term, Wrapped)
    ;   Wrapped = Term
    ).
