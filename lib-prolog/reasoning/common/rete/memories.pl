/** <module> The two hashed memories of a beta node
Both are keyed by the values that the node tests for equality. Withdrawn entries are not hunted
down: they are skipped when met, and swept out once they may outnumber the others, which keeps the
cost of a change constant on average.

The left memory, `left(Count, Limit, Batches, Table)`, keeps tokens in the batches they came in and
hashes them only when an element asks. Tokens that are withdrawn before that are never hashed.
*/
:- module('$common_rete_memories',
          [ new_left/1, left_store/3, left_bucket/5, left_tokens/3, left_clear/1, left_is_empty/1,
            new_right/1, right_store/3, right_remove/2, right_bucket/3, right_is_empty/1,
            right_newest/2, sweep_limit/2
          ]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/store/table)).
:- use_module(library(reasoning/common/rete/tokens)).

left_memory_fields(left(count, limit, batches, table)).
right_memory_fields(right(count, table, newest)).

% A bucket of a left memory has only the first field.
bucket_fields(bucket(entries, in, out)).

% The size at which to sweep again, after a sweep that kept so many.
sweep_limit(Kept, Limit) :-
    Limit is 2 * Kept + 32.

new_left(Left) :-
    sweep_limit(0, Limit),
    Left = left(0, Limit, [], none).

left_is_empty(left(0, _, _, _)).

left_clear(Left) :-
    nb_linkarg(count of left_memory, Left, 0),
    nb_linkarg(batches of left_memory, Left, []),
    nb_linkarg(table of left_memory, Left, none).

left_store(Left, Kind, Tokens) :-
    Left = left(Count, Limit, Batches, _),
    length(Tokens, Added),
    More is Count + Added,
    nb_linkarg(count of left_memory, Left, More),
    nb_linkarg(batches of left_memory, Left, [Tokens|Batches]),
    (   More > Limit
    ->  sweep(Left, Kind)
    ;   true
    ).

sweep(Left, Kind) :-
    left_tokens(Left, Kind, Tokens),
    length(Tokens, Count),
    sweep_limit(Count, Limit),
    nb_linkarg(count of left_memory, Left, Count),
    nb_linkarg(limit of left_memory, Left, Limit),
    nb_linkarg(batches of left_memory, Left, [Tokens]),
    nb_linkarg(table of left_memory, Left, none).

left_tokens(left(_, _, Batches, Table), Kind, Tokens) :-
    foldl(retained(Kind), Batches, [], Unhashed),
    (   Table == none
    ->  Tokens = Unhashed
    ;   table_pairs(Table, Pairs),
        foldl(bucket_retained(Kind), Pairs, Unhashed, Tokens)
    ).

bucket_retained(Kind, _-bucket(Tokens), Later, Kept) :-
    retained(Kind, Tokens, Later, Kept).

retained(Kind, Tokens, Later, Kept) :-
    retained_tokens(Tokens, Kind, Later, Kept).

retained_tokens([], _, Kept, Kept).
retained_tokens([Token|Tokens], Kind, Later, Kept) :-
    (   is_retained(Kind, Token)
    ->  retained_tokens(Tokens, Kind, [Token|Later], Kept)
    ;   retained_tokens(Tokens, Kind, Later, Kept)
    ).

% A negated condition remembers its own tokens, blocked or not.
is_retained(present, Token) :-
    is_valid(Token).
is_retained(absent, token(Parent, Last)) :-
    Last \== gone,
    is_valid(Parent).

left_bucket(Left, Kind, Operands, Key, Tokens) :-
    hashed(Left, Kind, Operands, Table),
    (   table_get(Table, Key, Bucket)
    ->  arg(entries of bucket, Bucket, Stored),
        retained_tokens(Stored, Kind, [], Tokens),
        nb_linkarg(entries of bucket, Bucket, Tokens)
    ;   Tokens = []
    ).

hashed(Left, Kind, Operands, Table) :-
    Left = left(_, _, Batches, Old),
    (   Old == none
    ->  new_table(Table),
        nb_linkarg(table of left_memory, Left, Table)
    ;   Table = Old
    ),
    nb_linkarg(batches of left_memory, Left, []),
    hash_batches(Batches, Kind, Operands, Table).

hash_batches([], _, _, _).
hash_batches([Tokens|Batches], Kind, Operands, Table) :-
    hash_tokens(Tokens, Kind, Operands, Table),
    hash_batches(Batches, Kind, Operands, Table).

hash_tokens([], _, _, _).
hash_tokens([Token|Tokens], Kind, Operands, Table) :-
    (   is_retained(Kind, Token),
        incoming(Kind, Token, Incoming),
        operand_key(Operands, Incoming, none, Key)
    ->  (   table_get(Table, Key, Bucket)
        ->  arg(entries of bucket, Bucket, Others),
            nb_linkarg(entries of bucket, Bucket, [Token|Others])
        ;   table_add(Table, Key, bucket([Token]))
        )
    ;   true
    ),
    hash_tokens(Tokens, Kind, Operands, Table).

incoming(present, Token, Token).
incoming(absent, token(Parent, _), Parent).

% right(Count, Table, Newest), where no element has a tag above Newest. A bucket is
% bucket(Elements, In, Out), with the number in each state.
new_right(Right) :-
    new_table(Table),
    Right = right(0, Table, 0).

right_is_empty(right(0, _, _)).

right_newest(right(_, _, Newest), Newest).

% Elements may include some that are out.
right_bucket(right(_, Table, _), Key, Elements) :-
    table_get(Table, Key, bucket(Elements, _, _)).

right_store(Right, Key, Element) :-
    Right = right(_, Table, Newest),
    arg(tag of element, Element, Tag),
    Highest is max(Newest, Tag),
    nb_linkarg(newest of right_memory, Right, Highest),
    add_to(count of right_memory, Right, 1, _),
    (   table_get(Table, Key, Bucket)
    ->  arg(entries of bucket, Bucket, Others),
        nb_linkarg(entries of bucket, Bucket, [Element|Others]),
        add_to(in of bucket, Bucket, 1, _)
    ;   table_add(Table, Key, bucket([Element], 1, 0))
    ).

% Notes that one element with this key is now out.
right_remove(Right, Key) :-
    arg(table of right_memory, Right, Table),
    add_to(count of right_memory, Right, -1, _),
    table_get(Table, Key, Bucket),
    add_to(in of bucket, Bucket, -1, In),
    add_to(out of bucket, Bucket, 1, Out),
    (   In =:= 0
    ->  table_remove(Table, Key)
    ;   Out > In
    ->  arg(entries of bucket, Bucket, Stored),
        include(is_in, Stored, Elements),
        nb_linkarg(entries of bucket, Bucket, Elements),
        nb_linkarg(out of bucket, Bucket, 0)
    ;   true
    ).

is_in(element(in, _, _, _, _)).

add_to(Position, Record, Amount, Sum) :-
    arg(Position, Record, Old),
    Sum is Old + Amount,
    nb_linkarg(Position, Record, Sum).
