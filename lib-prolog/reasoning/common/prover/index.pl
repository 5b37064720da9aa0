/** <module> Discrimination trees
Files an item under the symbols of a term, read from left to right, with all variables alike. A
look-up gives every item whose term could be related to the query, and a few that are not. A frozen
variable `'$VAR'(N)` counts as a variable.
*/
:- module('$common_prover_index', [new_index/1, index_add/3, index_item/4, is_variable/1]).
:- use_module(library(reasoning/common/fields)).

node_fields(node(items, after_variable, after_symbol)).

% node(Items, AfterVariable, AfterSymbol): only leaves have items. A path ends with its term, or
% after this many symbols.
path_limit(24).

%!  is_variable(@Term) is semidet.
is_variable(Term) :-
    (   var(Term)
    ->  true
    ;   Term = '$VAR'(_)
    ).

%!  new_index(-Index) is det.
new_index(Index) :-
    empty_assoc(Children),
    duplicate_term(node([], none, Children), Index).

%!  index_add(+Index, +Term, +Item) is det.
%   Item is not copied, and backtracking takes it out again.
index_add(Index, Term, Item) :-
    path_limit(Limit),
    add([Term], Limit, Index, Item).

add(Terms, Left, Node, Item) :-
    (   Left > 0,
        Terms = [Term|Later]
    ->  (   is_variable(Term)
        ->  variable_child(Node, Child),
            Next = Later
        ;   symbol(Term, Symbol, Later, Next),
            symbol_child(Node, Symbol, Child)
        ),
        Fewer is Left - 1,
        add(Next, Fewer, Child, Item)
    ;   arg(items of node, Node, Items),
        setarg(items of node, Node, [Item|Items])
    ).

variable_child(Node, Child) :-
    (   arg(after_variable of node, Node, none)
    ->  new_index(Child),
        setarg(after_variable of node, Node, Child)
    ;   arg(after_variable of node, Node, Child)
    ).

symbol_child(Node, Symbol, Child) :-
    arg(after_symbol of node, Node, Children),
    (   get_assoc(Symbol, Children, Found)
    ->  Child = Found
    ;   new_index(Child),
        put_assoc(Symbol, Children, Child, More),
        setarg(after_symbol of node, Node, More)
    ).

% Next is the arguments of Term followed by Later.
symbol(Term, Symbol, Later, Next) :-
    (   compound(Term)
    ->  compound_name_arity(Term, Name, Arity),
        Symbol = Name/Arity,
        arguments(Arity, Term, Later, Next)
    ;   Symbol = Term,
        Next = Later
    ).

arguments(Position, Term, Later, Next) :-
    (   Position =:= 0
    ->  Next = Later
    ;   arg(Position, Term, Argument),
        Before is Position - 1,
        arguments(Before, Term, [Argument|Later], Next)
    ).

%!  index_item(+Index, +Relation, +Term, -Item) is nondet.
%   Relation is what the term of Item may be to Term: `general`, `specific` or `unifiable`.
index_item(Index, Relation, Term, Item) :-
    leaf([Term], Index, Relation, Items),
    member(Item, Items).

leaf(Terms, Node, Relation, Items) :-
    Node = node(Own, AfterVariable, Children),
    (   Own \== []
    ->  Items = Own
    ;   Terms = [Term|Later],
        (   \+ is_variable(Term)
        ->  (   Relation \== specific,
                AfterVariable \== none,
                leaf(Later, AfterVariable, Relation, Items)
            ;   symbol(Term, Symbol, Later, Next),
                get_assoc(Symbol, Children, Child),
                leaf(Next, Child, Relation, Items)
            )
        ;   Relation == general
        ->  AfterVariable \== none,
            leaf(Later, AfterVariable, Relation, Items)
        ;   skip(1, Node, After),
            leaf(Later, After, Relation, Items)
        )
    ).

% After is reached from Node over Count whole terms, or is a leaf on the way.
skip(Count, Node, After) :-
    Node = node(Own, AfterVariable, Children),
    (   ( Count =:= 0 ; Own \== [] )
    ->  After = Node
    ;   (   AfterVariable \== none,
            Child = AfterVariable,
            Arity = 0
        ;   gen_assoc(Symbol, Children, Child),
            ( Symbol = _/Arity -> true ; Arity = 0 )
        ),
        Left is Count - 1 + Arity,
        skip(Left, Child, After)
    ).
