/** <module> Models of least cost
The cost of a model is the sum of the weights of some variables that are true in it. "The cost is at
least N" becomes a literal of the solver, defined by one literal for each pair of a variable and the
amount that is still to be reached from it on. Those literals are shared among all the bounds tried.
*/
:- module('$stable_models_costs', [require_least_cost/4]).
:- use_module(library(reasoning/common/logic/solver)).
:- meta_predicate require_least_cost(+, +, 0, -).

%!  require_least_cost(+Solver, +Costs, :FindModel, -Least) is semidet.
%   Costs are `Weight-Variable`. Adds a clause that leaves only the models that cost Least, which is
%   the least cost of those that FindModel accepts. Fails if there is none.
require_least_cost(Solver, Costs, FindModel, Least) :-
    call(FindModel),
    cost(Solver, Costs, First),
    sort(0, @>=, Costs, Heaviest),
    items(Heaviest, 1, Items, _),
    new_variable(Solver, True),
    add_clause(Solver, [True]),
    Counter = counter(Solver, Known, True),
    setup_call_cleanup(trie_new(Known),
                       ( least(0, First, Counter, Items, Costs, FindModel, Least),
                         Over is Least + 1,
                         reaches(Items, Over, Counter, TooDear)
                       ),
                       trie_destroy(Known)),
    forbid(Solver, [TooDear]).

cost(Solver, Costs, Total) :-
    aggregate_all(sum(Weight), ( member(Weight-Variable, Costs), is_true(Solver, Variable) ),
                  Total).

% An item has its position, and the most that it and the later ones can cost.
items([], _, [], 0).
items([Weight-Variable|Costs], Position, [item(Position, Weight, Variable, Most)|Items], Most) :-
    Next is Position + 1,
    items(Costs, Next, Items, Later),
    Most is Weight + Later.

% No model costs less than Low, and one costs High. Trying small bounds first keeps the counter small.
least(Low, High, Counter, Items, Costs, FindModel, Least) :-
    (   Low >= High
    ->  Least = High
    ;   Bound is min(2 * Low + 1, (Low + High) // 2 + 1),
        reaches(Items, Bound, Counter, Literal),
        Counter = counter(Solver, _, _),
        (   \+ \+ ( assume(Solver, -Literal), call(FindModel) )
        ->  cost(Solver, Costs, Lower),
            least(Low, Lower, Counter, Items, Costs, FindModel, Least)
        ;   least(Bound, High, Counter, Items, Costs, FindModel, Least)
        )
    ).

% Literal is true exactly when Items cost at least Amount.
reaches(Items, Amount, Counter, Literal) :-
    Counter = counter(Solver, Known, True),
    (   Amount =< 0
    ->  Literal = True
    ;   Items = [item(Position, Weight, Variable, Most)|Later],
        Most >= Amount
    ->  (   trie_lookup(Known, Position-Amount, Literal)
        ->  true
        ;   Left is Amount - Weight,
            reaches(Later, Amount, Counter, Without),
            reaches(Later, Left, Counter, With),
            new_variable(Solver, Literal),
            trie_insert(Known, Position-Amount, Literal),
            maplist(forbid(Solver),
                    [ [Without, -Literal], [Variable, With, -Literal], [Literal, -With],
                      [Literal, -Variable, -Without]
                    ])
        )
    ;   Literal is -True
    ).
