% Clauses with terms on both sides of the sizes at which they are stored in another way.

:- dynamic stored/2.

% Term is a tree of Depth levels, with Leaf at every other leaf.
tree(0, Leaf, Leaf-"text") :- !.
tree(Depth, Leaf, node(Left, Right)) :-
    Less is Depth - 1,
    tree(Less, Leaf, Left),
    tree(Less, Leaf, Right).

:- begin_tests(large_terms).

test(a_large_term_is_built_and_matched, [forall(between(6, 12, Depth)), Built == Expected]) :-
    retractall(stored(_, _)),
    tree(Depth, Leaf, Tree),
    assertz(stored(Leaf, Tree)),
    tree(Depth, a, Expected),
    stored(a, Built),
    stored(Found, Expected),
    Found == a.

test(a_large_term_may_be_too_much_for_the_compiler, Built == Expected) :-
    tree(12, Leaf, Tree),
    format(string(Text), "~k.~n~k.~n",
           [in_head(Leaf, Tree), (in_body(Leaf, Out) :- Out = Tree, nonvar(Out))]),
    setup_call_cleanup(open_string(Text, In), load_files(large_clauses, [stream(In)]), close(In)),
    tree(12, a, Expected),
    Goal = ( in_head(a, Built), in_body(a, Built) ),
    call(Goal).

:- end_tests(large_terms).
