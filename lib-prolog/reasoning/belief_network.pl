/** <module> Belief networks
Exact posteriors in a Bayesian network over finite domains. A network is a BIF file, or a file or
list of terms `variable(Name, Values, Parents, Table)`. Without parents, Table lists a probability
for each value. Otherwise it has a row `ParentValues-Probabilities` for each case, or
`default(Probabilities)` for the rest. A row must sum to 1 within 0.001. A table, and the cliques
together, may have up to 5,000,000 entries.

Evidence is a list of `Variable = Value`. If its probability is zero, that is a domain error.

@autoload false
*/
:- module(belief_network,
          [ network_load/2, network_posterior/4, network_posterior/5, network_compile/2,
            network_observe/3, network_variable/4, network_cliques/2, network_picture/2,
            network_picture/3
          ]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/belief_network/bif)).
:- use_module(library(reasoning/belief_network/cliques)).
:- use_module(library(reasoning/belief_network/factors), [factor_fields/1]).
:- use_module(library(reasoning/belief_network/kim_pearl)).
:- use_module(library(reasoning/belief_network/lauritzen_spiegelhalter)).
:- use_module(library(reasoning/belief_network/model)).

%!  network_load(+Source, -Network) is det.
%   Reads and checks a list of terms, a file of them whose name ends in `.pl` or `.kb`, or a BIF
%   file.
network_load(Source, Network) :-
    (   is_list(Source)
    ->  Origin = term(1),
        term_declarations(Source, Declarations)
    ;   absolute_file_name(Source, File, [access(read)]),
        Origin = File:1,
        file_name_extension(_, Extension, File),
        (   memberchk(Extension, [pl, kb])
        ->  term_declarations(File, Declarations)
        ;   bif_declarations(File, Declarations)
        )
    ),
    declared_network(Declarations, Origin, Checked),
    Network = Checked.

%!  network_posterior(+Network, +Evidence, +Variable, -Distribution) is det.
%!  network_posterior(+Network, +Evidence, +Variable, -Distribution, +Options) is det.
%   Distribution has `Value-Probability` for each value of Variable, in order. The option
%   `method(kim_pearl)` applies only to polytrees. The default, `method(lauritzen_spiegelhalter)`,
%   compiles just the part of the network that matters, unless Network is compiled already.
%
%   With `kim_pearl`, the option `messages(List)` gives what was sent towards Variable, in order.
%   Each is `causal(Parent, Child, Pairs)` or `diagnostic(Child, Parent, Pairs)`, where Pairs give
%   the values of the parent weights that sum to 1.
network_posterior(Network, Evidence, Variable, Distribution) :-
    network_posterior(Network, Evidence, Variable, Distribution, []).

network_posterior(Given, Evidence, Name, Distribution, Options) :-
    warn_of_unknown_options(Options, [method, messages], network_posterior/5),
    parts(Given, Network, Earlier, Junction),
    option(method(Method), Options, lauritzen_spiegelhalter),
    must_be(oneof([lauritzen_spiegelhalter, kim_pearl]), Method),
    variable_number(Network, Name, Variable),
    observations(Network, Evidence, New),
    (   ord_union(Earlier, New, All),
        posterior(Method, Network, Junction, New, All, Variable, Probabilities, Sent)
    ->  distribution(Network, Variable, Probabilities, Distribution)
    ;   impossible(Evidence)
    ),
    (   \+ memberchk(messages(_), Options)
    ->  true
    ;   Method == kim_pearl
    ->  memberchk(messages(Messages), Options),
        maplist(named_message(Network), Sent, Messages)
    ;   explained_error(domain_error(method_with_messages, Method),
                        "the option messages needs method(kim_pearl)", [])
    ).

distribution(Network, Variable, Probabilities, Distribution) :-
    node(Network, Variable, node(_, Values, _, _, _)),
    pairs_keys_values(Distribution, Values, Probabilities).

named_message(Network, sent(From, To, About, Weights), Message) :-
    ( About == From -> Kind = causal ; Kind = diagnostic ),
    maplist(variable_name(Network), [From, To], [Sender, Receiver]),
    distribution(Network, About, Weights, Pairs),
    Message =.. [Kind, Sender, Receiver, Pairs].

posterior(kim_pearl, Network, _, _, All, Variable, Probabilities, Sent) :-
    consistent(All, Observed),
    polytree_marginal(Network, Observed, Variable, Probabilities, Sent).
posterior(lauritzen_spiegelhalter, Network, Compiled, New, All, Variable, Probabilities, []) :-
    (   Compiled == none
    ->  consistent(All, _),
        partition(is_about(Variable), All, Pending, Others),
        list_to_assoc(Others, Observed),
        relevant_factors(Network, Observed, Variable, Factors),
        junction_tree(Network, Factors, Junction0)
    ;   Junction0 = Compiled,
        Pending = New
    ),
    foldl(junction_observed(Network), Pending, Junction0, Junction),
    junction_marginal(Junction, Variable, Probabilities).

is_about(Variable, Variable-_).

consistent(Observations, Observed) :-
    \+ nextto(Variable-_, Variable-_, Observations),
    list_to_assoc(Observations, Observed).

impossible(Evidence) :-
    explained_error(domain_error(possible_evidence, Evidence), "its probability is zero", []).

parts(Given, Network, Observations, Junction) :-
    must_be(nonvar, Given),
    (   Given = network(_, _)
    ->  Network = Given,
        Observations = [],
        Junction = none
    ;   check_handle(belief_network, compiled(Network, Observations, Junction), Given)
    ).

variable_number(network(Numbers, _), Name, Number) :-
    must_be(ground, Name),
    (   get_assoc(Name, Numbers, Number)
    ->  true
    ;   existence_error(network_variable, Name)
    ).

observations(Network, Evidence, Observations) :-
    must_be(list, Evidence),
    maplist(observation(Network), Evidence, Unsorted),
    sort(Unsorted, Observations).

observation(Network, Finding, Variable-Index) :-
    must_be(ground, Finding),
    (   Finding = (Name = Value)
    ->  variable_number(Network, Name, Variable)
    ;   type_error('Variable = Value', Finding)
    ),
    node(Network, Variable, node(_, Values, _, _, _)),
    (   nth1(Index, Values, Value)
    ->  true
    ;   explained_error(domain_error(legal_value, Value), "~q has the values ~q", [Name, Values])
    ).

%!  network_compile(+Network, -Compiled) is det.
%   Compiled has the distribution of every clique, from which any posterior is quickly read. It may
%   stand wherever a network does.
network_compile(Given, compiled(Network, Observations, Junction)) :-
    parts(Given, Network, Observations, Known),
    (   Known == none
    ->  tables(Network, Factors),
        junction_tree(Network, Factors, Junction)
    ;   Junction = Known
    ).

tables(network(_, Nodes), Factors) :-
    Nodes =.. [_|List],
    maplist(arg(factor of node), List, Factors).

%!  network_observe(+Network, +Evidence, -Compiled) is det.
%   Compiled is Network with Evidence entered for good.
network_observe(Given, Evidence, compiled(Network, Observations, Junction)) :-
    network_compile(Given, compiled(Network, Earlier, Junction0)),
    observations(Network, Evidence, New),
    ord_union(Earlier, New, Observations),
    (   foldl(junction_observed(Network), New, Junction0, Observed)
    ->  Junction = Observed
    ;   impossible(Evidence)
    ).

%!  network_variable(+Network, ?Name, ?Values, ?Parents) is nondet.
%   Network has this variable.
network_variable(Given, Name, Values, Parents) :-
    parts(Given, Network, _, _),
    Network = network(Numbers, Nodes),
    (   ground(Name)
    ->  get_assoc(Name, Numbers, N)
    ;   true
    ),
    arg(N, Nodes, node(Name, Values, Numbered, _, _)),
    maplist(variable_name(Network), Numbered, Parents).

variable_name(Network, Number, Name) :-
    node(Network, Number, node(Name, _, _, _, _)).

%!  network_cliques(+Network, -Cliques) is det.
%   Cliques lists `clique(Variables, Separator)`, in an order with the running intersection
%   property.
network_cliques(Given, Cliques) :-
    parts(Given, Network, _, _),
    tables(Network, Factors),
    maplist(arg(variables of factor), Factors, Families),
    ordered_cliques(Network, Families, Numbered, _),
    maplist(named_clique(Network), Numbered, Cliques).

named_clique(Network, clique(Members, Separator, _), clique(Names, Shared)) :-
    maplist(variable_name(Network), Members, Names),
    maplist(variable_name(Network), Separator, Shared).

%!  network_picture(+Network, -Picture) is det.
%!  network_picture(+Network, +Stage, -Picture) is det.
%   Picture is for `library(pictures)` to print or save. It shows the `directed` graph, which is the
%   default, or a Stage of its compilation: the `moral` graph, the `triangulated` graph, or the tree
%   of `cliques` with their separators. The edges that a stage adds are dashed.
network_picture(Network, Picture) :-
    network_picture(Network, directed, Picture).

network_picture(Network, Stage, graph(Nodes, Edges)) :-
    must_be(oneof([directed, moral, triangulated, cliques]), Stage),
    (   Stage == cliques
    ->  network_cliques(Network, Cliques),
        findall(node(N, Members, [shape(box)]), nth1(N, Cliques, clique(Members, _)), Nodes),
        findall(Edge, clique_edge(Cliques, Edge), Edges)
    ;   findall(node(Name, Name, [shape(ellipse)]), network_variable(Network, Name, _, _), Nodes),
        stage_edges(Stage, Network, Edges)
    ).

clique_edge(Cliques, edge(Parent, N, [label(Separator), arrow(false)])) :-
    nth1(N, Cliques, clique(_, Separator)),
    Separator \== [],
    once(( nth1(Parent, Cliques, clique(Members, _)), subset(Separator, Members) )).

stage_edges(directed, Network, Edges) :-
    findall(Parent-Name, ( network_variable(Network, Name, _, Parents), member(Parent, Parents) ),
            Edges).
stage_edges(moral, Network, Edges) :-
    stage_edges(directed, Network, Arcs),
    findall(Parents, network_variable(Network, _, _, Parents), Sets),
    completed(Arcs, Sets, Edges).
stage_edges(triangulated, Network, Edges) :-
    stage_edges(moral, Network, Moral),
    findall(A-B, member(edge(A, B, _), Moral), Links),
    network_cliques(Network, Cliques),
    findall(Members, member(clique(Members, _), Cliques), Sets),
    completed(Links, Sets, Edges).

% Edges are Links, and dashed ones for the other pairs in each of Sets.
completed(Links, Sets, Edges) :-
    findall(edge(A, B, [arrow(false)|Style]),
            distinct(Pair,
                     ( (   member(A-B, Links),
                           Style = []
                       ;   member(Set, Sets),
                           append(_, [A|Later], Set),
                           member(B, Later),
                           Style = [style(dashed)]
                       ),
                       msort([A, B], Pair)
                     )),
            Edges).
