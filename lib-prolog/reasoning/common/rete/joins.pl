/** <module> Beta nodes
A beta node is `join(Children, Kind, Left, Right, Check, Id, Inbox)`, where Kind is `present` or
`absent` and Check is `check(TokenKey, ElementKey, Tests)`: the operands that must be equal, and the
other tests. Tokens travel in batches, so that a node does its bookkeeping once for each change.

A large batch for a positive condition waits in the node's inbox until somebody needs its results.
The inbox is a production node, in which a token counts as fired once it has been let in.
*/
:- module('$common_rete_joins',
          [ new_join/4, tokens_arrive/2, element_arrives/2, element_leaves/2, join_output/2,
            join_inbox/2, let_in/2, let_all_in/1, newest_tags/3
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/rete/tokens)).
:- use_module(library(reasoning/common/rete/memories)).
:- use_module(library(reasoning/common/rete/productions)).

new_join(Kind, Check, Id, Join) :-
    new_left(Left),
    new_right(Right),
    new_production(inbox, Inbox),
    Join = join([], Kind, Left, Right, Check, Id, Inbox).

tokens_arrive(Node, Tokens) :-
    (   Node = join(Children, Kind, Left, Right, check(Operands, _, Tests), _, Inbox)
    ->  (   Kind == absent
        ->  negated(Tokens, Right, Operands, Tests, [], Own, [], Output),
            left_store(Left, Kind, Own),
            pass_on(Children, Output)
        ;   length(Tokens, Size),
            Size > 8
        ->  production_store(Inbox, Tokens)
        ;   tokens_enter(Node, Tokens)
        )
    ;   production_store(Node, Tokens)
    ).

tokens_enter(join(Children, Kind, Left, Right, Check, _, _), Tokens) :-
    left_store(Left, Kind, Tokens),
    joined(Tokens, Right, Check, Output),
    pass_on(Children, Output).

% Fails if the inbox is empty.
join_inbox(join(_, _, _, _, _, _, Inbox), Inbox) :-
    \+ production_is_empty(Inbox).

let_in(Join, Entries) :-
    entry_tokens(Entries, [], Tokens),
    tokens_enter(Join, Tokens).

entry_tokens([], Tokens, Tokens).
entry_tokens([Entry|Entries], Later, Tokens) :-
    (   Entry = instantiation(Token, new)
    ->  nb_linkarg(state of instantiation, Entry, fired),
        entry_tokens(Entries, [Token|Later], Tokens)
    ;   entry_tokens(Entries, Later, Tokens)
    ).

let_all_in(Join) :-
    (   join_inbox(Join, Inbox)
    ->  production_instantiations(Inbox, Entries),
        production_clear(Inbox),
        let_in(Join, Entries)
    ;   true
    ).

% Adds the highest tag that the node can add to a token. Fails if no token can pass.
newest_tags(join(_, Kind, _, Right, _, _, _), Later, Tags) :-
    (   Kind == present
    ->  \+ right_is_empty(Right),
        right_newest(Right, Newest),
        Tags = [Newest|Later]
    ;   Tags = Later
    ).

pass_on(Children, Tokens) :-
    (   Tokens == []
    ->  true
    ;   pass_to_each(Children, Tokens)
    ).

pass_to_each([], _).
pass_to_each([Child|Children], Tokens) :-
    tokens_arrive(Child, Tokens),
    pass_to_each(Children, Tokens).

joined(Tokens, Right, check(Operands, _, Tests), Output) :-
    (   right_is_empty(Right)
    ->  Output = []
    ;   Operands == []
    ->  right_bucket(Right, [], Elements),
        join_all(Tokens, Elements, Tests, [], Output)
    ;   join_by_key(Tokens, Right, Operands, Tests, [], Output)
    ).

join_all([], _, _, Output, Output).
join_all([Token|Tokens], Elements, Tests, Later, Output) :-
    (   Tests == [],
        Elements = [Element],
        Element = element(in, _, _, _, _)
    ->  join_all(Tokens, Elements, Tests, [token(Token, Element)|Later], Output)
    ;   join_token(Tests, Elements, Token, Later, More),
        join_all(Tokens, Elements, Tests, More, Output)
    ).

join_by_key([], _, _, _, Output, Output).
join_by_key([Token|Tokens], Right, Operands, Tests, Later, Output) :-
    (   operand_key(Operands, Token, none, Key),
        right_bucket(Right, Key, Elements)
    ->  join_token(Tests, Elements, Token, Later, More)
    ;   More = Later
    ),
    join_by_key(Tokens, Right, Operands, Tests, More, Output).

% The usual test compares a field with a variable, whose value is then fetched only once.
join_token(Tests, Elements, Token, Later, Output) :-
    (   Tests = [test(Relation, own(Field), Operand)],
        Operand = up(_, _)
    ->  operand_value(Operand, Token, none, Value),
        join_related(Elements, Token, Relation, Field, Value, Later, Output)
    ;   join_passing(Elements, Token, Tests, Later, Output)
    ).

join_related([], _, _, _, _, Output, Output).
join_related([Element|Elements], Token, Relation, Field, Value, Later, Output) :-
    (   Element = element(in, _, Fields, _, _),
        (   arg(Field, Fields, Own)
        ->  related(Relation, Own, Value)
        ;   related(Relation, nil, Value)
        )
    ->  join_related(Elements, Token, Relation, Field, Value, [token(Token, Element)|Later], Output)
    ;   join_related(Elements, Token, Relation, Field, Value, Later, Output)
    ).

join_passing([], _, _, Output, Output).
join_passing([Element|Elements], Token, Tests, Later, Output) :-
    (   matches(Element, Token, Tests)
    ->  join_passing(Elements, Token, Tests, [token(Token, Element)|Later], Output)
    ;   join_passing(Elements, Token, Tests, Later, Output)
    ).

matches(element(in, _, Fields, _, _), Token, Tests) :-
    passes(Tests, Token, Fields).

% Each token gets a link that is open, or names one element that blocks it.
negated([], _, _, _, Own, Own, Open, Open).
negated([Token|Tokens], Right, Operands, Tests, Own0, Own, Open0, Open) :-
    (   operand_key(Operands, Token, none, Key),
        right_bucket(Right, Key, Elements),
        blocker(Elements, Token, Tests, Blocker)
    ->  negated(Tokens, Right, Operands, Tests, [token(Token, blocked(Blocker))|Own0], Own, Open0,
                Open)
    ;   Link = token(Token, open),
        negated(Tokens, Right, Operands, Tests, [Link|Own0], Own, [Link|Open0], Open)
    ).

blocker([Element|Elements], Token, Tests, Blocker) :-
    (   matches(Element, Token, Tests)
    ->  Blocker = Element
    ;   blocker(Elements, Token, Tests, Blocker)
    ).

element_arrives(Join, Element) :-
    Join = join(Children, Kind, _, Right, check(_, _, Tests), _, _),
    element_key(Join, Element, Key),
    right_store(Right, Key, Element),
    partners(Join, Key, Tokens),
    (   Kind == present
    ->  join_all(Tokens, [Element], Tests, [], Output),
        pass_on(Children, Output)
    ;   block(Tokens, Element, Tests)
    ).

element_key(join(_, _, _, _, check(_, Operands, _), _, _), element(_, _, Fields, _, _), Key) :-
    operand_key(Operands, root, Fields, Key).

partners(join(_, Kind, Left, _, check(Operands, _, _), _, _), Key, Tokens) :-
    (   left_is_empty(Left)
    ->  Tokens = []
    ;   left_bucket(Left, Kind, Operands, Key, Tokens)
    ).

block([], _, _).
block([Link|Links], Element, Tests) :-
    (   Link = token(Token, open),
        matches(Element, Token, Tests)
    ->  nb_linkarg(last of token, Link, blocked(Element))
    ;   true
    ),
    block(Links, Element, Tests).

% The element is already out, which has withdrawn every token that holds it.
element_leaves(Join, Element) :-
    Join = join(Children, Kind, _, Right, _, _, _),
    element_key(Join, Element, Key),
    right_remove(Right, Key),
    (   Kind == absent
    ->  partners(Join, Key, Links),
        unblock(Links, [], Tokens),
        pass_on([Join], Tokens)
    ;   right_is_empty(Right)
    ->  maplist(clear, Children)
    ;   true
    ).

unblock([], Tokens, Tokens).
unblock([Link|Links], Later, Tokens) :-
    (   Link = token(Token, blocked(element(out, _, _, _, _)))
    ->  nb_linkarg(last of token, Link, gone),
        unblock(Links, [Token|Later], Tokens)
    ;   unblock(Links, Later, Tokens)
    ).

% Below a condition that nothing matches, all tokens are withdrawn and can be dropped at once.
clear(Node) :-
    (   Node = join(Children, _, Left, _, _, _, Inbox)
    ->  production_clear(Inbox),
        (   left_is_empty(Left)
        ->  true
        ;   left_clear(Left),
            maplist(clear, Children)
        )
    ;   production_clear(Node)
    ).

% The tokens that a node has passed on so far, which a newly added child must be given.
join_output(join(_, Kind, Left, Right, Check, _, _), Output) :-
    left_tokens(Left, Kind, Tokens),
    (   Kind == present
    ->  joined(Tokens, Right, Check, Output)
    ;   include(is_valid, Tokens, Output)
    ).
