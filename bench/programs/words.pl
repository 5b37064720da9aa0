% Text, closures, sorting and trees: the most frequent word of a generated text.
:- use_module(library(apply)).
:- use_module(library(assoc)).

job(Count-Word) :-
    numlist(1, 5000, Numbers),
    maplist(word, Numbers, Spoken),
    atomic_list_concat(Spoken, ' ', Text),
    split_string(Text, " ", "", Words),
    empty_assoc(Empty),
    foldl(tally, Words, Empty, Counts),
    findall(N-W, gen_assoc(W, Counts, N), Pairs),
    sort(0, @>=, Pairs, [Count-Word|_]).

word(N, Word) :- Kind is N * N mod 701, format(atom(Word), "w~36r", [Kind]).

tally(Word, Counts0, Counts) :-
    ( get_assoc(Word, Counts0, N0) -> N is N0 + 1 ; N = 1 ),
    put_assoc(Word, Counts0, N, Counts).
