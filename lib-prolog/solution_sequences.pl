/** <module> Changing the sequence of a goal's answers
Limiting, skipping, ordering, grouping and batching answers, in the manner of SQL. All but
order_by/2 and group_by/4 pass each answer on as it comes, so they work on endless goals.
*/
:- module(solution_sequences,
          [ limit/2, offset/2, call_nth/2, distinct/1, distinct/2, reduced/1, reduced/3,
            order_by/2, group_by/4, findnsols/4, findnsols/5
          ]).
:- meta_predicate
    limit(+, 0), offset(+, 0), call_nth(0, ?), distinct(0), distinct(?, 0), reduced(0),
    reduced(?, 0, +), order_by(+, 0), group_by(?, ?, 0, -), findnsols(+, ?, 0, -),
    findnsols(+, ?, 0, -, ?).

%!  limit(+Count, :Goal) is nondet.
%   Gives at most the first Count answers of Goal. Count may be `infinite`.
limit(Count, Goal) :-
    (   Count == infinite -> call(Goal)
    ;   Count > 0,
        numbered_answer(Goal, Nth),
        ( Nth >= Count -> ! ; true )
    ).

%!  offset(+Count, :Goal) is nondet.
%   Gives the answers of Goal after the first Count.
offset(Count, Goal) :-
    (   Count < 0 -> domain_error(not_less_than_zero, Count)
    ;   numbered_answer(Goal, Nth),
        Nth > Count
    ).

%!  call_nth(:Goal, ?Nth) is nondet.
%   Goal has just succeeded for the Nth time. If Nth is given, no later answer is sought.
call_nth(Goal, Nth) :-
    (   var(Nth) -> numbered_answer(Goal, Nth)
    ;   must_be(integer, Nth),
        Nth < 1
    ->  domain_error(not_less_than_one, Nth)
    ;   once(numbered_answer(Goal, Nth))
    ).

numbered_answer(Goal, Nth) :-
    Counter = answers(0),
    call(Goal),
    arg(1, Counter, Before),
    After is Before + 1,
    nb_setarg(1, Counter, After),
    Nth = After.

%!  distinct(:Goal) is nondet.
%   Gives the answers of Goal that are not variants of an earlier one.
distinct(Goal) :- term_variables(Goal, Witness), distinct(Witness, Goal).

%!  distinct(?Witness, :Goal) is nondet.
%   Gives the answers of Goal whose Witness is not a variant of an earlier one.
distinct(Witness, Goal) :-
    empty_nb_set(Seen),
    call(Goal),
    add_nb_set(Witness, Seen, true).

%!  reduced(:Goal) is nondet.
%   As distinct/1 in bounded memory, so some repeats may pass.
reduced(Goal) :- term_variables(Goal, Witness), reduced(Witness, Goal, []).

%!  reduced(?Witness, :Goal, +Options) is nondet.
%   As distinct/2, but starts afresh when it knows more than size_limit(N) answers (10,000).
reduced(Witness, Goal, Options) :-
    option(size_limit(Limit), Options, 10000),
    empty_nb_set(Empty),
    Memory = memory(Empty),
    call(Goal),
    arg(1, Memory, Seen),
    add_nb_set(Witness, Seen, true),
    size_nb_set(Seen, Size),
    (   Size > Limit -> empty_nb_set(Fresh), nb_setarg(1, Memory, Fresh)
    ;   true
    ).

%!  order_by(+Orders, :Goal) is nondet.
%   Gives the answers of Goal sorted by Orders, a list of asc(Term) and desc(Term), the most
%   significant first. Answers that tie keep their order.
order_by(Orders, Goal) :-
    must_be(list, Orders),
    ( Orders == [] -> domain_error(non_empty_list, Orders) ; true ),
    maplist(order_key, Orders, Keys, Directions),
    term_variables(Goal, Variables),
    Row =.. [row, Variables|Keys],
    findall(Row, Goal, Rows),
    sorted_rows(Directions, 2, Rows, Sorted),
    member(Row, Sorted).

order_key(Order, Key, Direction) :-
    (   var(Order) -> instantiation_error(Order)
    ;   Order = asc(Key) -> Direction = (@=<)
    ;   Order = desc(Key) -> Direction = (@>=)
    ;   domain_error(order_specifier, Order)
    ).

% Sorting is stable, so the least significant column goes first.
sorted_rows([], _, Rows, Rows).
sorted_rows([Direction|Directions], Column, Rows, Sorted) :-
    Next is Column + 1,
    sorted_rows(Directions, Next, Rows, ByLater),
    sort(Column, Direction, ByLater, Sorted).

%!  group_by(?By, ?Template, :Goal, -Bag) is nondet.
%   Bag has the instances of Template for each binding of By, whatever other variables Goal has.
group_by(By, Template, Goal, Bag) :-
    term_variables(By, Keys),
    term_variables(Keys-Goal, All),
    append(Keys, Others, All),
    bagof(Template, Others^call(Goal), Bag).

%!  findnsols(+Count, @Template, :Goal, -List) is nondet.
%   As findall/3, in batches of Count answers. The last batch may be shorter, or empty. If Count is
%   count(N), changing N with nb_setarg/3 sets the size of later batches.
findnsols(Count, Template, Goal, List) :- findnsols(Count, Template, Goal, List, []).

%!  findnsols(+Count, @Template, :Goal, -List, ?Tail) is nondet.
%   As findnsols/4, for lists that end in Tail.
findnsols(Count, Template, Goal, List, Tail) :-
    batch_size(Count, Size),
    (   Size =:= 0 -> List = Tail
    ;   copy_term(Template-Goal, Item-Copy),
        batches(Count, Item, Copy, List, Tail)
    ).

batch_size(Count, Size) :-
    ( nonvar(Count), Count = count(Size) -> true ; Size = Count ),
    (   integer(Size), Size >= 0 -> true
    ;   must_be(integer, Size),
        domain_error(not_less_than_zero, Size)
    ).

batches(Count, Item, Goal, List, Tail) :-
    functor(Slots, slots, 8),
    Batch = batch(0, Slots),
    (   call_cleanup(Goal, Finished = true),
        store(Item, Batch, Stored),
        ( Finished == true -> ! ; batch_size(Count, Size), Stored >= Size )
    ;   true
    ),
    Batch = batch(Length, Items),
    nb_setarg(1, Batch, 0),
    stored_items(Length, Items, Tail, List).

% The slots double when they run out, so that storing a copy takes amortized constant time.
store(Item, Batch, Stored) :-
    Batch = batch(Length, Slots),
    Stored is Length + 1,
    (   functor(Slots, _, Length)
    ->  Slots =.. [Name|Items],
        length(Spare, Length),
        append(Items, Spare, More),
        Doubled =.. [Name|More],
        nb_setarg(2, Batch, Doubled)
    ;   true
    ),
    arg(2, Batch, Roomy),
    nb_setarg(Stored, Roomy, item(Item)),
    nb_setarg(1, Batch, Stored).

stored_items(Index, Slots, Later, List) :-
    (   Index =:= 0 -> List = Later
    ;   arg(Index, Slots, item(Item)),
        Previous is Index - 1,
        stored_items(Previous, Slots, [Item|Later], List)
    ).
