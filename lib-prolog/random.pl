/** <module> Random numbers and random choices

Everything here draws on the session's one generator, through the evaluables random/1 and
random_float, so `set_random(seed(N))` makes a run repeatable. It is not fit for cryptography.
*/
:- module(random,
          [ random/1,
            random/3,
            random_between/3,
            maybe/0,
            maybe/1,
            maybe/2,
            random_member/2,
            random_select/3,
            random_subseq/3,
            random_permutation/2,
            random_perm2/4,
            random_numlist/4,
            randseq/3,
            randset/3,
            getrand/1,
            setrand/1
          ]).

%!  random(-Float) is det.
%   Float is above 0.0 and below 1.0.
random(Float) :-
    Float is random_float.

%!  random(+Low, +High, -Number) is det.
%   Number is at least Low and below High. It is an integer if both of them are.
random(Low, High, Number) :-
    (   integer(Low),
        integer(High)
    ->  Number is Low + random(High - Low)
    ;   must_be(number, Low),
        must_be(number, High),
        Number is Low + (High - Low) * random_float
    ).

%!  random_between(+Low, +High, -Integer) is semidet.
%   Integer is from Low to High, both included. Fails if High is below Low.
random_between(Low, High, Integer) :-
    (   integer(Low),
        integer(High)
    ->  Low =< High,
        Integer is Low + random(High - Low + 1)
    ;   must_be(integer, Low),
        must_be(integer, High)
    ).

%!  maybe is semidet.
%   Succeeds half of the time.
maybe :-
    random(2) =:= 0.

%!  maybe(+Probability) is semidet.
%   Succeeds with this Probability, from 0 to 1.
maybe(Probability) :-
    must_be(between(0.0, 1.0), Probability),
    random_float < Probability.

%!  maybe(+K, +N) is semidet.
%   Succeeds K times out of N.
maybe(K, N) :-
    must_be(nonneg, N),
    must_be(between(0, N), K),
    random(N) < K.

%!  random_member(-Item, +List) is semidet.
%   Item is a random member of List. Fails if List is empty.
random_member(Item, List) :-
    random_index(List, Index),
    nth0(Index, List, Item).

%!  random_select(?Item, ?List, ?Rest) is semidet.
%   Takes a random Item out of List to leave Rest, or puts Item at a random place in Rest.
random_select(Item, List, Rest) :-
    (   is_list(Rest),
        \+ is_list(List)
    ->  random_index([Item|Rest], Index)
    ;   random_index(List, Index)
    ),
    nth0(Index, List, Item, Rest).

random_index(List, Index) :-
    must_be(list, List),
    length(List, Length),
    Length > 0,
    Index is random(Length).

%!  random_subseq(+List, -Chosen, -Rest) is det.
%   Each item of List goes, in order, to Chosen or to Rest with equal chances.
random_subseq(List, Chosen, Rest) :-
    must_be(list, List),
    partition(heads, List, Chosen, Rest).

heads(_) :-
    maybe.

%!  random_permutation(?List, ?Permutation) is det.
%   Permutation has the items of List in a random order. One of the two must be a list.
random_permutation(List, Permutation) :-
    (   is_list(Permutation),
        \+ is_list(List)
    ->  shuffled(Permutation, List)
    ;   must_be(list, List),
        shuffled(List, Permutation)
    ).

shuffled(List, Shuffled) :-
    map_list_to_pairs(random_key, List, Pairs),
    keysort(Pairs, Sorted),
    pairs_values(Sorted, Shuffled).

random_key(_, Key) :-
    Key is random_float.

%!  random_perm2(?A, ?B, ?X, ?Y) is semidet.
%   X and Y are A and B, swapped half of the time.
random_perm2(A, B, X, Y) :-
    (   maybe
    ->  X-Y = A-B
    ;   X-Y = B-A
    ).

%!  random_numlist(+Probability, +Low, +High, -List) is det.
%   List has each integer from Low to High with this Probability, in order.
random_numlist(Probability, Low, High, List) :-
    findall(Integer, ( between(Low, High, Integer), maybe(Probability) ), List).

%!  randseq(+K, +N, -List) is semidet.
%   List has K different integers from 1 to N, in a random order. Fails if K is above N.
randseq(K, N, List) :-
    randset(K, N, Set),
    shuffled(Set, List).

%!  randset(+K, +N, -Set) is semidet.
%   Set has K different integers from 1 to N, in order. Fails if K is above N.
randset(K, N, Set) :-
    must_be(nonneg, K),
    must_be(integer, N),
    K =< N,
    First is N - K + 1,
    empty_assoc(None),
    sample(First, N, None, Chosen),
    assoc_to_keys(Chosen, Set).

% Floyd's algorithm, which takes K steps however large N is.
sample(Top, N, Chosen0, Chosen) :-
    (   Top > N
    ->  Chosen = Chosen0
    ;   Drawn is 1 + random(Top),
        (   get_assoc(Drawn, Chosen0, _)
        ->  put_assoc(Top, Chosen0, chosen, Chosen1)
        ;   put_assoc(Drawn, Chosen0, chosen, Chosen1)
        ),
        Next is Top + 1,
        sample(Next, N, Chosen1, Chosen)
    ).

%!  getrand(-State) is det.
%   State is that of the generator now.
getrand(State) :-
    random_property(state(State)).

%!  setrand(+State) is det.
%   Takes the generator back to a State from getrand/1.
setrand(State) :-
    set_random(state(State)).
