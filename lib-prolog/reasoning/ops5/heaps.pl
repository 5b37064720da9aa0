/** <module> The best instantiation of one rule
A production node keeps a pairing heap of its instantiations: `none`, or
`heap(Key, Instantiation, Subheaps)`. Unlike that of `library(heaps)`, it breaks a tie only when it
meets one, and takes in a batch without computing its keys.

A large batch of instantiations is often withdrawn after one of them has fired. So only its best
enters the heap at first, with `unsorted(Count, Instantiations, Best)` among its subheaps.
*/
:- module('$ops5_heaps', [current_heap/4, take_best/4]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/rete/tokens)).
:- use_module(library(reasoning/common/rete/productions)).
:- use_module(library(reasoning/ops5/ranking)).

% Up to Count of the best that have not fired. They leave the heap.
take_best(Count, Production, Ranking, Best) :-
    (   Count > 0,
        current_heap(Production, true, Ranking, heap(_, Top, Below))
    ->  without_top(Below, Ranking, Rest),
        set_production_note(Production, Rest),
        Best = [Top|Others],
        Fewer is Count - 1,
        take_best(Fewer, Production, Ranking, Others)
    ;   Best = []
    ).

% The top of Heap is eligible to fire.
current_heap(Production, Refraction, Ranking, Heap) :-
    production_news(Production, Old, Instantiations, Unseen),
    (   Unseen =:= 0
    ->  Full = Old
    ;   Instantiations = [First|Others],
        arg(criteria of ranking, Ranking, Keyed),
        recency_kind(Keyed, Shortcut),
        best_of(Unseen, Others, Shortcut, Ranking, First, Best),
        instantiation_key(Best, Ranking, Key),
        merged(Old, heap(Key, Best, [unsorted(Unseen, Instantiations, Best)]), Full)
    ),
    eligible_heap(Full, Refraction, Ranking, Eligible),
    set_production_note(Production, Eligible),
    Heap = Eligible.

% Count includes the best so far.
best_of(Count, Instantiations, Shortcut, Ranking, Best0, Best) :-
    (   Count =:= 1
    ->  Best = Best0
    ;   Instantiations = [Next|Rest],
        Fewer is Count - 1,
        (   is_better(Shortcut, Ranking, Next, Best0)
        ->  best_of(Fewer, Rest, Shortcut, Ranking, Next, Best)
        ;   best_of(Fewer, Rest, Shortcut, Ranking, Best0, Best)
        )
    ).

merged(First, Second, Heap) :-
    (   First = heap(Key, Top, Subheaps)
    ->  Second = heap(OtherKey, OtherTop, OtherSubheaps),
        compare(Order, Key, OtherKey),
        (   wins(Order, Top, OtherTop)
        ->  Heap = heap(Key, Top, [Second|Subheaps])
        ;   Heap = heap(OtherKey, OtherTop, [First|OtherSubheaps])
        )
    ;   Heap = Second
    ).

eligible_heap(Heap, Refraction, Ranking, Eligible) :-
    (   Heap = heap(_, Instantiation, Below),
        \+ is_eligible(Instantiation, Refraction)
    ->  without_top(Below, Ranking, Rest),
        eligible_heap(Rest, Refraction, Ranking, Eligible)
    ;   Eligible = Heap
    ).

without_top(Below, Ranking, Heap) :-
    subheaps(Below, Ranking, [], Subheaps),
    paired(Subheaps, [], Pairs),
    merged_all(Pairs, none, Heap).

subheaps([], _, Heaps, Heaps).
subheaps([Below|Others], Ranking, Later, Heaps) :-
    (   Below = unsorted(Count, Instantiations, Best)
    ->  leaves(Count, Instantiations, Best, Ranking, Later, More)
    ;   More = [Below|Later]
    ),
    subheaps(Others, Ranking, More, Heaps).

leaves(Count, Instantiations, Best, Ranking, Later, Heaps) :-
    (   Count =:= 0
    ->  Heaps = Later
    ;   Instantiations = [Next|Rest],
        Fewer is Count - 1,
        (   \+ same_term(Next, Best),
            is_eligible(Next, false)
        ->  instantiation_key(Next, Ranking, Key),
            leaves(Fewer, Rest, Best, Ranking, [heap(Key, Next, [])|Later], Heaps)
        ;   leaves(Fewer, Rest, Best, Ranking, Later, Heaps)
        )
    ).

is_eligible(instantiation(Token, State), Refraction) :-
    (   Refraction == true
    ->  State == new
    ;   true
    ),
    is_valid(Token).

paired(Heaps, Done, Pairs) :-
    (   Heaps = [First, Second|Rest]
    ->  merged(First, Second, Pair),
        paired(Rest, [Pair|Done], Pairs)
    ;   append(Heaps, Done, Pairs)
    ).

merged_all([], Heap, Heap).
merged_all([Next|Heaps], Heap0, Heap) :-
    merged(Heap0, Next, Heap1),
    merged_all(Heaps, Heap1, Heap).
