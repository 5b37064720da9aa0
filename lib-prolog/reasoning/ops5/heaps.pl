/** <module> The best instantiation of one rule
A production node keeps a pairing heap of its instantiations: `none`, or
`heap(Key, Instantiation, Subheaps)`. The order is given by `ranking(Criteria, Draw)`, where Draw
varies the random criterion.

A large batch of instantiations is often withdrawn after one of them has fired. So only its best
enters the heap at first, with `unsorted(Count, Instantiations, Best)` among its subheaps.
*/
:- module('$ops5_heaps', [current_heap/4, take_best/4, recency_kind/2, tags_key/4, key/5]).
:- use_module(library(reasoning/rete/tokens)).
:- use_module(library(reasoning/rete/productions)).

recency_kind(Criteria, Kind) :-
    (   Criteria == [recency]
    ->  Kind = lex
    ;   Criteria == [first_recency, recency]
    ->  Kind = mea
    ;   Kind = none
    ).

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
        arg(1, Ranking, Keyed),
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

is_better(Shortcut, Ranking, One, Other) :-
    One = instantiation(Token, _),
    Other = instantiation(OtherToken, _),
    (   Shortcut \== none,
        tag_lead(Token, OtherToken, Shortcut, 0, 0, 0, Lead)
    ->  Lead > 0
    ;   instantiation_key(One, Ranking, Key),
        instantiation_key(Other, Ranking, OtherKey),
        compare(Order, Key, OtherKey),
        wins(Order, One, Other)
    ).

% Compares two matches of one rule by recency without sorting: tags in the same position cancel, and
% the greatest of the others decides. Fails if that is a draw or if, under MEA, the earliest
% difference points the other way.
tag_lead(Token, Other, Shortcut, Highest, OtherHighest, Earliest, Lead) :-
    (   Token = token(Parent, Last)
    ->  Other = token(OtherParent, OtherLast),
        (   Last = element(_, Tag, _, _, _),
            OtherLast = element(_, OtherTag, _, _, _),
            Tag =\= OtherTag
        ->  Higher is max(Highest, Tag),
            OtherHigher is max(OtherHighest, OtherTag),
            Difference is Tag - OtherTag,
            tag_lead(Parent, OtherParent, Shortcut, Higher, OtherHigher, Difference, Lead)
        ;   tag_lead(Parent, OtherParent, Shortcut, Highest, OtherHighest, Earliest, Lead)
        )
    ;   Highest =\= OtherHighest,
        Lead is Highest - OtherHighest,
        (   Shortcut == mea
        ->  sign(Lead) =:= sign(Earliest)
        ;   true
        )
    ).

instantiation_key(instantiation(Token, _), Ranking, Key) :-
    token_tags(Token, Tags),
    tags_key(Ranking, Token, Tags, Key).

tags_key(ranking(Keyed, Draw), Token, Tags, Key) :-
    (   Keyed = [Only]
    ->  key(Only, Token, Tags, Draw, Key)
    ;   keys(Keyed, Token, Tags, Draw, Key)
    ).

keys([], _, _, _, []).
keys([Criterion|Criteria], Token, Tags, Draw, [Key|Keys]) :-
    key(Criterion, Token, Tags, Draw, Key),
    keys(Criteria, Token, Tags, Draw, Keys).

% The greatest key wins. A list is above its own prefix, as if that were padded with zeros.
key(recency, _, Tags, _, Key) :-
    sort(0, @>=, Tags, Key).
key(first_recency, _, Tags, _, Key) :-
    (   Tags = [First|_]
    ->  Key = First
    ;   Key = 0
    ).
key(random(Seed), Token, _, Draw, Key) :-
    token_ids(Token, Ids),
    variant_sha1(draw(Seed, Draw, Ids), Key).

% Views of one list share its tag, and the first of them wins.
token_ids(Token, Ids) :-
    token_elements(Token, Elements),
    maplist(element_rank, Elements, Ids).

element_rank(element(_, Tag, _, _, Id), Tag-Rank) :-
    (   Id = view(_, N)
    ->  Rank is -N
    ;   Rank = 0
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

% What the criteria leave open goes to the newer elements, in the order of the conditions.
wins(>, _, _).
wins(=, instantiation(Token, _), instantiation(Other, _)) :-
    token_ids(Token, Ids),
    token_ids(Other, OtherIds),
    Ids @> OtherIds.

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
