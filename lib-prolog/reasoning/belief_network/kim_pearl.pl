/** <module> Kim and Pearl's method
Messages are computed on demand, towards the variable that is asked for. None depends on the
opposite message of its own arc, so each arc is crossed once. A message is a factor over the arc's
parent.
*/
:- module('$belief_network_kim_pearl', [polytree_marginal/5]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/belief_network/factors)).
:- use_module(library(reasoning/belief_network/model)).

%!  polytree_marginal(+Network, +Observed, +Variable, -Probabilities, -Sent) is semidet.
%   Sent has a `sent(From, To, About, Weights)` for each message on its way to Variable.
%   Fails if the evidence has probability zero, in any part of the network.
polytree_marginal(Network, Observed, Variable, Probabilities, Sent) :-
    Network = network(Numbers, Nodes),
    functor(Nodes, _, Count),
    functor(Roots, roots, Count),
    assoc_to_values(Numbers, All),
    maplist(component(Network, Roots), [Variable|All]),
    assoc_to_keys(Observed, Seen),
    findall(Root, ( member(N, Seen), arg(N, Roots, Root), Root =\= Variable ), Elsewhere),
    sort(Elsewhere, Others),
    forall(member(Root, Others), message(Network-Observed, none, Root, Root, _, _, _)),
    message(Network-Observed, none, Variable, Variable, factor(_, Probabilities), Sent, []).

component(Network, Roots, Variable) :-
    arg(Variable, Roots, Root),
    (   var(Root)
    ->  mark(Network, Roots, Variable, none, Variable)
    ;   true
    ).

mark(Network, Roots, Root, From, Variable) :-
    node(Network, Variable, node(Name, _, Parents, Children, _)),
    arg(Variable, Roots, Mark),
    (   var(Mark)
    ->  Mark = Root,
        append(Parents, Children, Neighbours),
        exclude(==(From), Neighbours, Onward),
        maplist(mark(Network, Roots, Root, Variable), Onward)
    ;   explained_error(domain_error(polytree, network), "two paths lead to ~q", [Name])
    ).

% What Variable tells its neighbour To about About: causal if To is a child, diagnostic if it is a
% parent, and the posterior if it is none.
message(Case, To, Variable, About, Message) -->
    { Case = Network-Observed,
      node(Network, Variable, node(_, _, Parents, Children, Table)),
      node_size(Network, Variable, Size),
      (   get_assoc(Variable, Observed, Index)
      ->  indicator_factor(Variable, Size, Index, Own)
      ;   uniform_factor([Variable], [Size], Own)
      ),
      exclude(==(To), Children, OtherChildren),
      exclude(==(To), Parents, OtherParents)
    },
    foldl(diagnostic(Case, Variable), OtherChildren, Diagnostic),
    foldl(causal(Case, Variable), OtherParents, Causal),
    { foldl(normalised_product, Diagnostic, Own, Lambda),
      foldl(product, Causal, Table, Pi),
      factor_product(Pi, Lambda, Joint),
      marginal(Joint, [About], Sums),
      normalised(Sums, Message),
      Message = factor(_, Weights)
    },
    ( { To == none } -> [] ; [sent(Variable, To, About, Weights)] ).

diagnostic(Case, Variable, Child, Message) --> message(Case, Variable, Child, Variable, Message).

causal(Case, Variable, Parent, Message) --> message(Case, Variable, Parent, Parent, Message).

product(Message, Factor, Product) :-
    factor_product(Factor, Message, Product).

normalised_product(Message, Factor, Normal) :-
    factor_product(Factor, Message, Product),
    normalised(Product, Normal).
