/** <module> Lazy lists
Lists whose items are made when their open end is unified. Each item is made once, even if the
program backtracks, so the items may come from a stream.
*/
:- module(lazy_lists,
          [ lazy_list/2, lazy_list/3, lazy_list_iterator/4,
            lazy_list_materialize/1, lazy_list_length/2, lazy_findall/3, lazy_findall/4,
            lazy_get_codes/4, lazy_read_lines/4, lazy_read_terms/4,
            lazy_engine_next/4, lazy_message_queue/4
          ]).

:- meta_predicate
    lazy_list(2, -),
    lazy_list(3, +, -),
    lazy_findall(?, 0, -),
    lazy_findall(+, ?, 0, -).

%!  lazy_list(:Next, -List) is det.
%   `call(Next, Items, Tail)` gives the next items of List as a difference list. At the end it binds
%   Tail to `[]`.
lazy_list(Next, List) :-
    duplicate_term(block(unread(slices(Next))), Block),
    put_attr(List, lazy_lists, Block).

%!  lazy_list(:Next, +State, -List) is det.
%   `call(Next, State, NextState, Item)` gives each item of List, and fails at the end.
lazy_list(Next, State, List) :-
    duplicate_term(block(unread(states(Next, State))), Block),
    put_attr(List, lazy_lists, Block).

%   A block is filled in once, for good, with its items and the next block or `end`.
attr_unify_hook(Block, Value) :-
    (   arg(1, Block, unread(Source))
    ->  next_block(Source, Read),
        nb_setarg(1, Block, Read)
    ;   true
    ),
    arg(1, Block, read(Items, Following)),
    (   Following == end
    ->  Tail = []
    ;   put_attr(Tail, lazy_lists, Following)
    ),
    append(Items, Tail, List),
    Value = List.

attribute_goals(_) -->
    [].

next_block(slices(Next), read(Items, Following)) :-
    once(call(Next, Items, Tail)),
    (   Tail == []
    ->  Following = end
    ;   Tail = [],
        Following = block(unread(slices(Next)))
    ).
next_block(states(Next, State), Read) :-
    (   call(Next, State, NextState, Item)
    ->  Read = read([Item], block(unread(states(Next, NextState))))
    ;   Read = read([], end)
    ).

%!  lazy_list_iterator(+Head, -Item, +Next, +AtEnd) is det.
%   As a directive, defines a predicate for lazy_list/2, which has the arguments of Head and then
%   `Count, Items, Tail`. Each of up to Count calls of Next gives an Item, until AtEnd holds.
lazy_list_iterator(Head, Item, Next, AtEnd) :-
    throw(error(context_error(nodirective, lazy_list_iterator(Head, Item, Next, AtEnd)), _)).

term_expansion((:- lazy_list_iterator(Head, Item, Next, AtEnd)), (Iterator :- Body)) :-
    extend_goal(Head, [Count, Items, Tail], Iterator),
    extend_goal(Head, [Left, Rest, Tail], Again),
    Body = (   Count =< 0
           ->  Items = Tail
           ;   Next,
               \+ AtEnd
           ->  Items = [Item|Rest],
               Left is Count - 1,
               Again
           ;   Items = [],
               Tail = []
           ).

%!  lazy_list_materialize(?List) is det.
%   Makes all the items of List.
lazy_list_materialize(List) :-
    lazy_list_length(List, _).

%!  lazy_list_length(?List, -Length) is det.
%   List has Length items, all of which are made.
lazy_list_length(List, Length) :-
    counted(List, 0, Length).

counted(List, Before, Length) :-
    (   var(List),
        \+ attvar(List)
    ->  instantiation_error(List)
    ;   List = [_|Rest]
    ->  Count is Before + 1,
        counted(Rest, Count, Length)
    ;   List = []
    ->  Length = Before
    ;   type_error(list, List)
    ).

%!  lazy_findall(?Template, :Goal, -List) is det.
%!  lazy_findall(+Count, ?Template, :Goal, -List) is det.
%   As findall/3, but the solutions are found as they are needed, Count at a time.
lazy_findall(Template, Goal, List) :-
    lazy_findall(1, Template, Goal, List).

lazy_findall(Count, Template, Goal, List) :-
    engine_create(Template, Goal, Engine),
    lazy_list(lazy_engine_next(Engine, Count), List).

%!  lazy_get_codes(+Stream, +Count, -Codes, -Tail) is det.
%!  lazy_engine_next(+Engine, +Count, -Answers, -Tail) is det.
%   For lazy_list/2: the next Count codes of a stream, or answers of an engine.
lazy_get_codes(Stream, Count, Codes, Tail) :-
    slice(Count, before(-1, get_code(Stream)), Codes, Tail).

lazy_engine_next(Engine, Count, Answers, Tail) :-
    slice(Count, engine_next(Engine), Answers, Tail).

%!  lazy_read_lines(+Stream, +Options, -Lines, -Tail) is det.
%   For lazy_list/2: the next `chunk(10)` lines, `as(string)`, `atom`, `codes` or `chars`.
lazy_read_lines(Stream, Options, Lines, Tail) :-
    option(chunk(Count), Options, 10),
    option(as(Type), Options, string),
    must_be(oneof([string, atom, codes, chars]), Type),
    slice(Count, line(Stream, Type), Lines, Tail).

line(Stream, Type, Line) :-
    before(end_of_file, read_line_to_string(Stream), String),
    Sink =.. [Type, Line],
    format(Sink, "~s", [String]).

%!  lazy_read_terms(+Stream, +Options, -Terms, -Tail) is det.
%   For lazy_list/2: the next `chunk(10)` terms. The other options are those of read_term/3.
lazy_read_terms(Stream, Options, Terms, Tail) :-
    select_option(chunk(Count), Options, Reading, 10),
    slice(Count, before(end_of_file, next_term(Stream, Reading)), Terms, Tail).

next_term(Stream, Options, Term) :-
    read_term(Stream, Term, Options).

%!  lazy_message_queue(+Queue, +Options, -Messages, -Tail) is det.
%   For lazy_list/2: the next `chunk(1)` messages. The other options are those of
%   thread_get_message/3, and the list ends when that fails.
lazy_message_queue(Queue, Options, Messages, Tail) :-
    select_option(chunk(Count), Options, Waiting, 1),
    slice(Count, next_message(Queue, Waiting), Messages, Tail).

next_message(Queue, Options, Message) :-
    thread_get_message(Queue, Message, Options).

before(End, Read, Item) :-
    call(Read, Item),
    Item \== End.

slice(Count, Next, Items, Tail) :-
    (   Count =< 0
    ->  Items = Tail
    ;   call(Next, Item)
    ->  Items = [Item|Rest],
        Left is Count - 1,
        slice(Left, Next, Rest, Tail)
    ;   Items = [],
        Tail = []
    ).
