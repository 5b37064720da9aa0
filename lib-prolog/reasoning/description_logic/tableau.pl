/** <module> A tableau for the richer concepts
Tries to build a model of some facts, and fails if there is none. A concept is in negation normal
form, and a role is a name or `inverse(Name)`:

    top  bottom  is(Name)  is_not(Name)  and(List)  or(List)  one(Constant)  not_one(Constant)
    all(Role, C)  at_least(N, Role, C)  at_most(N, Role, C)  link(Role, Constant)
    within(Role, Other)    every filler of Role is one of Other
    beyond(Role, Other)    some filler of Role is not

Definitions are not cyclic, so concepts shrink along every edge, and no blocking is needed. A name
is unfolded when it is met, and what is stated about a constant is added when that is first met.

A node is `constant(Name)` or a number. Two nodes are distinct if they share a tag. An edge
`no(Role)-Node` says that there is no such edge. Rules that leave no choice come first, and those
that make nodes come last.
*/
:- module('$description_logic_tableau', [model_names/3, negation/2]).
:- use_module(library(reasoning/common/bounds)).
:- use_module(library(reasoning/common/collections)).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/fields)).

% The fields of both records change by backtrackable assignment. A node that has been merged into
% another has that as its alias. Its watchers are the concepts that new edges matter to.
tableau_fields(tableau(theory, nodes, count, bounds, choices, demands, budget)).
node_fields(node(alias, label, watchers, edges, tags)).

most_steps(1000000).

%!  model_names(+Theory, +Concept, -Names) is semidet.
%   Concept has an instance in some model, in which the primitive names that it has are among the
%   ordered set Names. Theory is `theory(Unfoldings, Assertions, Mentioners)`.
model_names(Theory, Concept, Names) :-
    findall(Found, once(root_names(Theory, Concept, Found)), [Names]).

root_names(Theory, Concept, Names) :-
    empty_assoc(None),
    most_steps(Most),
    budget(Most, Budget),
    Tableau = tableau(Theory, None, 0, [], [], [], Budget),
    new_node(Tableau, Root),
    has(Tableau, Root, Concept),
    complete(Tableau),
    record(Tableau, Root, _, node(_, Label, _, _, _)),
    findall(Name, gen_assoc(is(Name), Label, _), Names).

%!  negation(+Concept, -Negation) is det.
negation(top, bottom).
negation(bottom, top).
negation(is(Name), is_not(Name)).
negation(is_not(Name), is(Name)).
negation(and(Concepts), or(Negations)) :- maplist(negation, Concepts, Negations).
negation(or(Concepts), and(Negations)) :- maplist(negation, Concepts, Negations).
negation(one(Constant), not_one(Constant)).
negation(not_one(Constant), one(Constant)).
negation(all(Role, C), at_least(1, Role, D)) :- negation(C, D).
negation(at_least(N, Role, C), Negation) :-
    (   N =:= 1
    ->  negation(C, D),
        Negation = all(Role, D)
    ;   Fewer is N - 1,
        Negation = at_most(Fewer, Role, C)
    ).
negation(at_most(N, Role, C), at_least(More, Role, C)) :- More is N + 1.
negation(link(Role, Constant), all(Role, not_one(Constant))).
negation(within(Role, Other), beyond(Role, Other)).
negation(beyond(Role, Other), within(Role, Other)).

%   Nodes

new_node(Tableau, Node) :-
    fresh(Tableau, Node),
    add_node(Tableau, Node).

fresh(Tableau, Number) :-
    arg(count of tableau, Tableau, Count),
    Number is Count + 1,
    setarg(count of tableau, Tableau, Number).

add_node(Tableau, Node) :-
    empty_assoc(Label),
    duplicate_term(node(none, Label, [], [], []), Record),
    arg(nodes of tableau, Tableau, Nodes0),
    put_assoc(Node, Nodes0, Record, Nodes),
    setarg(nodes of tableau, Tableau, Nodes).

% A statement about one constant can bear on each other one that it mentions.
meet(Tableau, Constant) :-
    Tableau = tableau(theory(_, Assertions, Mentioners), Nodes, _, _, _, _, _),
    (   get_assoc(constant(Constant), Nodes, _)
    ->  true
    ;   add_node(Tableau, constant(Constant)),
        assoc_values(Constant, Assertions, Concepts),
        maplist(has(Tableau, constant(Constant)), Concepts),
        assoc_values(Constant, Mentioners, Others),
        maplist(meet(Tableau), Others)
    ).

% Current is the node that stands for Node now.
record(Tableau, Node, Current, Record) :-
    arg(nodes of tableau, Tableau, Nodes),
    get_assoc(Node, Nodes, Own),
    (   arg(alias of node, Own, none)
    ->  Current-Record = Node-Own
    ;   arg(alias of node, Own, Alias),
        record(Tableau, Alias, Current, Record)
    ).

current(Tableau, Node, Current) :-
    record(Tableau, Node, Current, _).

push(Field, Record, Item) :-
    arg(Field, Record, Items),
    setarg(Field, Record, [Item|Items]).

is_labelled(Tableau, Concept, Node) :-
    (   Concept == top
    ->  true
    ;   record(Tableau, Node, _, node(_, Label, _, _, _)),
        get_assoc(Concept, Label, _)
    ).

fillers(Tableau, Node, Role, Fillers) :-
    record(Tableau, Node, _, node(_, _, _, Edges, _)),
    findall(Filler, ( member(Role-Other, Edges), current(Tableau, Other, Filler) ), Found),
    sort(Found, Fillers).

tags(Tableau, Node, Tags) :-
    record(Tableau, Node, _, node(_, _, _, _, Tags)).

step(Tableau) :-
    arg(budget of tableau, Tableau, Budget),
    (   spent(Budget)
    ->  true
    ;   most_steps(Most),
        explained_error(resource_error(search_limit), "the tableau has taken ~D steps", [Most])
    ).

%   Rules that leave no choice

has(Tableau, Given, Concept) :-
    (   is_labelled(Tableau, Concept, Given)
    ->  true
    ;   step(Tableau),
        record(Tableau, Given, Node, Record),
        arg(label of node, Record, Label0),
        put_assoc(Concept, Label0, true, Label),
        setarg(label of node, Record, Label),
        expand(Concept, Tableau, Node, Record)
    ).

expand(is(Name), Tableau, Node, _) :-
    \+ is_labelled(Tableau, is_not(Name), Node),
    unfold(Tableau, Node, is(Name)).
expand(is_not(Name), Tableau, Node, _) :-
    \+ is_labelled(Tableau, is(Name), Node),
    unfold(Tableau, Node, is_not(Name)).
expand(and(Concepts), Tableau, Node, _) :-
    maplist(has(Tableau, Node), Concepts).
expand(or(Concepts), Tableau, Node, _) :-
    Concepts \== [],
    push(choices of tableau, Tableau, Node-Concepts).
expand(one(Constant), Tableau, Node, _) :-
    meet(Tableau, Constant),
    merge(Tableau, Node, constant(Constant)).
expand(not_one(Constant), Tableau, Node, _) :-
    meet(Tableau, Constant),
    distinguish(Tableau, [Node, constant(Constant)]).
expand(link(Role, Constant), Tableau, Node, _) :-
    meet(Tableau, Constant),
    connect(Tableau, Node, Role-constant(Constant)).
expand(all(Role, C), Tableau, Node, Record) :-
    watch(all(Role, C), Role, Tableau, Node, Record).
expand(within(Role, Other), Tableau, Node, Record) :-
    watch(within(Role, Other), Role, Tableau, Node, Record).
expand(at_most(N, Role, C), Tableau, Node, Record) :-
    push(watchers of node, Record, Role-at_most(N, Role, C)),
    push(bounds of tableau, Tableau, Node-at_most(N, Role, C)).
expand(at_least(N, Role, C), Tableau, Node, _) :-
    push(demands of tableau, Tableau, Node-at_least(N, Role, C)).
expand(beyond(Role, Other), Tableau, Node, _) :-
    push(demands of tableau, Tableau, Node-beyond(Role, Other)).

unfold(Tableau, Node, Literal) :-
    arg(theory of tableau, Tableau, theory(Unfoldings, _, _)),
    ( get_assoc(Literal, Unfoldings, Concept) -> has(Tableau, Node, Concept) ; true ).

watch(Concept, Role, Tableau, Node, Record) :-
    push(watchers of node, Record, Role-Concept),
    fillers(Tableau, Node, Role, Fillers),
    maplist(apply_to(Concept, Tableau, Node), Fillers).

apply_to(all(_, C), Tableau, _, Filler) :-
    has(Tableau, Filler, C).
apply_to(within(_, Other), Tableau, Node, Filler) :-
    connect(Tableau, Node, Other-Filler).
apply_to(at_most(N, Role, C), Tableau, Node, _) :-
    (   arg(bounds of tableau, Tableau, [Node-at_most(N, Role, C)|_])
    ->  true
    ;   push(bounds of tableau, Tableau, Node-at_most(N, Role, C))
    ).

% The edge is looked for at its far end, which most often has few.
connect(Tableau, From, Role-To) :-
    inverse(Role, Inverse),
    record(Tableau, From, Source, SourceRecord),
    record(Tableau, To, Target, TargetRecord),
    (   has_edge(Tableau, TargetRecord, Inverse, Source)
    ->  true
    ;   step(Tableau),
        push(edges of node, SourceRecord, Role-Target),
        push(edges of node, TargetRecord, Inverse-Source),
        \+ has_contrary_edge(Tableau, TargetRecord, Inverse, Source),
        notify(Tableau, Source, SourceRecord, Role, Target),
        notify(Tableau, Target, TargetRecord, Inverse, Source)
    ).

has_edge(Tableau, node(_, _, _, Edges, _), Role, Node) :-
    member(Role-Other, Edges),
    current(Tableau, Other, Node),
    !.

has_contrary_edge(Tableau, Record, Role, Node) :-
    ( Role = no(Plain) -> Contrary = Plain ; Contrary = no(Role) ),
    has_edge(Tableau, Record, Contrary, Node).

notify(Tableau, Node, node(_, _, Watchers, _, _), Role, Filler) :-
    findall(Concept, member(Role-Concept, Watchers), Concepts),
    maplist(notified(Tableau, Node, Filler), Concepts).

notified(Tableau, Node, Filler, Concept) :-
    apply_to(Concept, Tableau, Node, Filler).

inverse(Role, Inverse) :-
    (   Role = no(Plain)
    ->  inverse(Plain, Opposite),
        Inverse = no(Opposite)
    ;   Role = inverse(Name)
    ->  Inverse = Name
    ;   Inverse = inverse(Role)
    ).

distinguish(Tableau, Nodes) :-
    fresh(Tableau, Tag),
    maplist(add_tag(Tableau, Tag), Nodes).

add_tag(Tableau, Tag, Node) :-
    record(Tableau, Node, _, Record),
    arg(tags of node, Record, Tags),
    \+ memberchk(Tag, Tags),
    push(tags of node, Record, Tag).

% Merges two nodes. A constant is kept rather than a numbered node, and of two numbered nodes the
% older.
merge(Tableau, A, B) :-
    maplist(current(Tableau), [A, B], Nodes),
    sort(Nodes, Sorted),
    (   Sorted = [Low, High]
    ->  ( integer(High) -> Kept-Lost = Low-High ; Kept-Lost = High-Low ),
        record(Tableau, Lost, _, Record),
        Record = node(_, Label, _, Edges, Tags),
        setarg(alias of node, Record, Kept),
        maplist(tag_with(Tableau, Kept), Tags),
        maplist(moved_edge(Tableau, Kept), Edges),
        assoc_to_keys(Label, Concepts),
        maplist(has(Tableau, Kept), Concepts)
    ;   true
    ).

tag_with(Tableau, Node, Tag) :-
    add_tag(Tableau, Tag, Node).

% The far end still has its half of the edge, which now leads to Node.
moved_edge(Tableau, Given, Role-To) :-
    record(Tableau, Given, Node, Record),
    current(Tableau, To, Target),
    (   has_edge(Tableau, Record, Role, Target)
    ->  true
    ;   push(edges of node, Record, Role-Target),
        notify(Tableau, Node, Record, Role, Target)
    ),
    record(Tableau, Node, _, Now),
    arg(edges of node, Now, Edges),
    \+ ( member(no(Denied)-Other, Edges),
         current(Tableau, Other, Same),
         has_edge(Tableau, Now, Denied, Same)
       ).

%   Choices, and new nodes

complete(Tableau) :-
    (   ( Field = bounds of tableau ; Field = choices of tableau ; Field = demands of tableau ),
        arg(Field, Tableau, [Node-Task|Others])
    ->  setarg(Field, Tableau, Others),
        step(Tableau),
        current(Tableau, Node, Current),
        task(Task, Tableau, Current),
        complete(Tableau)
    ;   true
    ).

task([First|Others], Tableau, Node) :-
    (   member(Concept, [First|Others]),
        is_labelled(Tableau, Concept, Node)
    ->  true
    ;   member(Concept, [First|Others]),
        has(Tableau, Node, Concept)
    ).
task(at_least(N, Role, C), Tableau, Node) :-
    (   N =:= 1,
        fillers(Tableau, Node, Role, Fillers),
        include(is_labelled(Tableau, C), Fillers, [_|_])
    ->  true
    ;   forall(between(1, N, _), step(Tableau)),
        length(New, N),
        maplist(new_node(Tableau), New),
        distinguish(Tableau, New),
        maplist(new_filler(Tableau, Node, Role, C), New)
    ).
task(beyond(Role, Other), Tableau, Node) :-
    new_node(Tableau, Filler),
    connect(Tableau, Node, no(Other)-Filler),
    connect(Tableau, Node, Role-Filler).
task(at_most(N, Role, C), Tableau, Node) :-
    fillers(Tableau, Node, Role, Fillers),
    partition(is_labelled(Tableau, C), Fillers, Counted, Others),
    negation(C, D),
    exclude(is_labelled(Tableau, D), Others, Open),
    length(Counted, Count),
    length(Open, Undecided),
    (   Count + Undecided =< N
    ->  true
    ;   push(bounds of tableau, Tableau, Node-at_most(N, Role, C)),
        (   Count > N
        ->  fewer(Tableau, N, Counted)
        ;   Open = [Filler|_],
            ( has(Tableau, Filler, D) ; has(Tableau, Filler, C) )
        )
    ).

new_filler(Tableau, Node, Role, C, Filler) :-
    connect(Tableau, Node, Role-Filler),
    has(Tableau, Filler, C).

% Works towards at most N nodes: picks two, and either merges them or makes them distinct. It fails
% at once if more than N share a tag, since those are all distinct.
fewer(Tableau, N, Nodes) :-
    maplist(tags(Tableau), Nodes, Lists),
    append(Lists, All),
    msort(All, Sorted),
    clumped(Sorted, Counts),
    \+ ( member(_-Count, Counts), Count > N ),
    pairs_keys_values(Pairs, Nodes, Lists),
    once(( append(_, [A-Own|Later], Pairs), member(B-Other, Later), intersection(Own, Other, []) )),
    ( merge(Tableau, A, B) ; distinguish(Tableau, [A, B]) ).
