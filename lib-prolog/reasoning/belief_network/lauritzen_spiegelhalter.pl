/** <module> Lauritzen and Spiegelhalter's method
A junction tree is `junction(Links, HomeOf, Marginals)`. Argument N of Links lists the cliques next
to clique N, HomeOf maps a variable to a clique that holds it, and Marginals maps a clique to its
distribution. All predicates fail on evidence of probability zero.
*/
:- module('$belief_network_lauritzen_spiegelhalter',
          [junction_tree/3, junction_observed/4, junction_marginal/3, relevant_factors/4]).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/belief_network/cliques)).
:- use_module(library(reasoning/belief_network/factors)).
:- use_module(library(reasoning/belief_network/model)).

%!  relevant_factors(+Network, +Observed, +Variable, -Factors) is det.
%   Factors are the tables that bear on Variable given the AVL tree Observed, cut down to the
%   observed values. All but the ancestors of these would sum to 1.
relevant_factors(Network, Observed, Variable, Factors) :-
    assoc_to_keys(Observed, Seen),
    empty_assoc(Empty),
    foldl(with_ancestors(Network), [Variable|Seen], Empty, Relevant),
    assoc_to_values(Relevant, Tables),
    maplist(restricted(Observed), Tables, Factors).

with_ancestors(Network, Variable, Found0, Found) :-
    (   get_assoc(Variable, Found0, _)
    ->  Found = Found0
    ;   node(Network, Variable, node(_, _, Parents, _, Factor)),
        put_assoc(Variable, Found0, Factor, Found1),
        foldl(with_ancestors(Network), Parents, Found1, Found)
    ).

%!  junction_tree(+Network, +Factors, -Junction) is semidet.
%   Junction holds the product of Factors, normalised.
junction_tree(Network, Factors0, junction(Links, HomeOf, Marginals)) :-
    partition(is_constant, Factors0, Constants, Factors),
    forall(member(factor(_, Constant), Constants), Constant > 0),
    maplist(arg(variables of factor), Factors, Families),
    ordered_cliques(Network, Families, Cliques, Homes),
    findall(N-Clique, nth1(N, Cliques, Clique), Numbered),
    maplist(blank(Network), Numbered, Blanks),
    list_to_assoc(Blanks, Potentials0),
    foldl(multiplied_in, Homes, Factors, Potentials0, Potentials1),
    reverse(Numbered, Inward),
    foldl(collected, Inward, Potentials1, Potentials),
    foldl(distributed, Numbered, Potentials, Marginals),
    links(Numbered, Links),
    findall(Variable-N, ( member(N-clique(Members, _, _), Numbered), member(Variable, Members) ),
            Holders),
    sort(1, @<, Holders, Firsts),
    list_to_assoc(Firsts, HomeOf).

is_constant(factor([], _)).

blank(Network, N-clique(Members, _, _), N-Factor) :-
    maplist(node_size(Network), Members, Sizes),
    uniform_factor(Members, Sizes, Factor).

% Normalising each time keeps a long product from underflowing.
multiplied_in(N, Factor, Potentials0, Potentials) :-
    get_assoc(N, Potentials0, Old),
    factor_product(Old, Factor, Product),
    normalised(Product, New),
    put_assoc(N, Potentials0, New, Potentials).

collected(N-clique(_, Separator, Parent), Potentials0, Potentials) :-
    (   Parent =:= 0
    ->  Potentials = Potentials0
    ;   get_assoc(N, Potentials0, Own),
        marginal(Own, Separator, Message),
        multiplied_in(Parent, Message, Potentials0, Potentials)
    ).

distributed(N-clique(_, _, Parent), Marginals0, Marginals) :-
    (   Parent =:= 0
    ->  multiplied_in(N, factor([], 1.0), Marginals0, Marginals)
    ;   updated(Parent, N, Marginals0, Marginals)
    ).

% P*(C) = P(C) P*(S) / P(S)
updated(From, To, Marginals0, Marginals) :-
    get_assoc(From, Marginals0, Source),
    get_assoc(To, Marginals0, Old),
    Source = factor(Theirs, _),
    Old = factor(Ours, _),
    marginal(Source, Ours, NewShared),
    marginal(Old, Theirs, OldShared),
    factor_quotient(NewShared, OldShared, Ratio),
    factor_product(Old, Ratio, New),
    put_assoc(To, Marginals0, New, Marginals).

links(Numbered, Links) :-
    findall(Link,
            ( member(N-clique(_, _, Parent), Numbered),
              Parent > 0,
              ( Link = N-Parent ; Link = Parent-N )
            ),
            Pairs),
    length(Numbered, Count),
    neighbour_array(Count, Pairs, Links).

%!  junction_observed(+Network, +Observation, +Junction0, -Junction) is semidet.
%   Conditions a clique on `Variable-Index`, and updates the others outwards from it.
junction_observed(Network, Variable-Index, junction(Links, HomeOf, Marginals0),
                  junction(Links, HomeOf, Marginals)) :-
    get_assoc(Variable, HomeOf, Home),
    node_size(Network, Variable, Size),
    indicator_factor(Variable, Size, Index, Indicator),
    multiplied_in(Home, Indicator, Marginals0, Marginals1),
    spread(Links, 0, Home, Marginals1, Marginals).

spread(Links, From, N, Marginals0, Marginals) :-
    arg(N, Links, Neighbours),
    exclude(==(From), Neighbours, Onward),
    foldl(passed_on(Links, N), Onward, Marginals0, Marginals).

passed_on(Links, From, To, Marginals0, Marginals) :-
    updated(From, To, Marginals0, Marginals1),
    spread(Links, From, To, Marginals1, Marginals).

%!  junction_marginal(+Junction, +Variable, -Probabilities) is det.
junction_marginal(junction(_, HomeOf, Marginals), Variable, Probabilities) :-
    get_assoc(Variable, HomeOf, Home),
    get_assoc(Home, Marginals, Factor),
    marginal(Factor, [Variable], factor(_, Probabilities)).
