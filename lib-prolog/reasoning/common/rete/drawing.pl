/** <module> A Rete network as a graph for library(pictures)
Alpha nodes are ellipses, beta nodes are boxes and production nodes are highlighted. The node that
only carries a rule's first condition to the left input of the next is left out.
*/
:- module('$common_rete_drawing', [network_picture/3]).
:- use_module(library(reasoning/common/rete/network)).
:- use_module(library(reasoning/common/rete/productions)).
:- meta_predicate network_picture(+, 3, -).

% call(Naming, Class, Field, Name) names a field. A rule's name is its first argument.
network_picture(Network, Naming, graph([node(root, 'working memory')|Nodes], Edges)) :-
    network_roots(Network, [alpha(Classless, _, _)|Classes], Joins),
    exclude(is_unused, Classes, Used),
    append(Used, Classless, Alphas),
    reverse(Joins, Firsts),
    phrase(( alphas(Alphas, [], Naming), betas(Firsts, none, [], Naming) ), Parts),
    partition(is_node, Parts, Found, Links),
    list_to_set(Found, Nodes),
    list_to_set(Links, Edges).

is_unused(alpha([], [], _)).

is_node(node(_, _, _)).

alphas([], _, _) --> [].
alphas([alpha(Children, _, Test)|Alphas], Path, Naming) -->
    { append(Path, [Test], Own),
      alpha_id(Path, Parent),
      tested_class(Own, Class),
      (   Test = test(==, own(1), const(_))
      ->  format(string(Label), "~w", [Class])
      ;   test_text([Class], Naming, Test, Label)
      ),
      reverse(Children, Oldest)
    },
    [node(alpha(Own), Label, [shape(ellipse)]), Parent-alpha(Own)],
    alphas(Oldest, Own, Naming),
    alphas(Alphas, Path, Naming).

alpha_id([], root).
alpha_id([Test|Tests], alpha([Test|Tests])).

tested_class(Tests, Class) :-
    (   Tests = [test(==, own(1), const(Named))|_]
    ->  Class = Named
    ;   Class = any
    ).

% Classes are those of the conditions so far, with the latest first.
betas([], _, _, _) --> [].
betas([Node|Nodes], Source, Classes, Naming) -->
    beta(Node, Source, Classes, Naming),
    betas(Nodes, Source, Classes, Naming).

beta(join(Children, Kind, _, _, Check, id(Number, Tests), _), Source, Earlier, Naming) -->
    !,
    { alpha_id(Tests, Alpha),
      tested_class(Tests, Class),
      Classes = [Class|Earlier],
      reverse(Children, Oldest)
    },
    (   { Source == none, Kind == present }
    ->  betas(Oldest, Alpha, Classes, Naming)
    ;   { join_label(Kind, Check, Classes, Naming, Label, Style) },
        [node(beta(Number), Label, [shape(box)])],
        edge(Source, beta(Number)),
        [edge(Alpha, beta(Number), Style)],
        betas(Oldest, beta(Number), Classes, Naming)
    ).
beta(Production, Source, _, _) -->
    { production_rule(Production, Rule), arg(1, Rule, Name) },
    [node(production(Name), Name, [mark(highlight)])],
    edge(Source, production(Name)).

edge(none, _) --> !.
edge(From, To) --> [From-To].

join_label(Kind, check(TokenKey, ElementKey, Others), Classes, Naming, Label, Style) :-
    kind_look(Kind, Word, Style),
    maplist(equality, ElementKey, TokenKey, Equalities),
    append(Equalities, Others, Tests),
    maplist(test_text(Classes, Naming), Tests, Lines),
    atomic_list_concat([Word|Lines], '\n', Label).

kind_look(present, and, []).
kind_look(absent, 'and not', [style(dashed)]).

equality(Left, Right, test(==, Left, Right)).

test_text(Classes, Naming, test(Relation, Left, Right), Text) :-
    maplist(operand_term(Classes, Naming), [Left, Right], [X, Y]),
    (   memberchk(Relation-Symbol, [(==)-(=), (\==)-(\=), one_of-in, same_type-(<=>)])
    ->  true
    ;   Symbol = Relation
    ),
    format(string(Text), "~w ~w ~w", [X, Symbol, Y]).

operand_term(Classes, Naming, Operand, Term) :-
    shown(Operand, Classes, Naming, Term).

shown(const(Value), _, _, Value).
shown(own(Field), [Class|_], Naming, Name) :-
    call(Naming, Class, Field, Name).
shown(up(Links, Field), [_|Classes], Naming, Text) :-
    nth0(Links, Classes, Class),
    call(Naming, Class, Field, Name),
    format(atom(Text), "~w of ~w", [Name, Class]).
shown(part(N, Operand), Classes, Naming, arg(N, Term)) :-
    shown(Operand, Classes, Naming, Term).
shown(shape(Operand), Classes, Naming, functor(Term)) :-
    shown(Operand, Classes, Naming, Term).
shown(canonical(Operand), Classes, Naming, Term) :-
    shown(Operand, Classes, Naming, Term).
shown(apply(Function, Operands), Classes, Naming, Term) :-
    maplist(operand_term(Classes, Naming), Operands, Arguments),
    Term =.. [Function|Arguments].
