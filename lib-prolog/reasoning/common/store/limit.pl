/** <module> The firing limit
A meter counts the firings of each rule, so that rules that never stop can be ended and named.
*/
:- module('$common_store_limit',
          [new_meter/2, count_firing/3, total_firings/2, size_limit/2, check_growth/3]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/store/table)).

meter_fields(meter(total, limit, counts)).
fired_fields(fired(count, place)).

new_meter(Options, Meter) :-
    option(limit(Limit), Options, 1_000_000),
    (   Limit == inf
    ->  true
    ;   must_be(nonneg, Limit)
    ),
    new_table(Counts),
    Meter = meter(0, Limit, Counts).

total_firings(meter(Total, _, _), Total).

% To be called before a rule fires. Key is ground and tells the rule from the others.
count_firing(Meter, Key, Place) :-
    Meter = meter(Total, Limit, Counts),
    (   Total == Limit
    ->  limit_reached(Limit, Counts, Place)
    ;   More is Total + 1,
        nb_linkarg(total of meter, Meter, More),
        (   table_get(Counts, Key, Entry)
        ->  arg(count of fired, Entry, Count),
            Next is Count + 1,
            nb_linkarg(count of fired, Entry, Next)
        ;   duplicate_term(Key-fired(1, Place), Lasting-Entry),
            table_add(Counts, Lasting, Entry)
        )
    ).

limit_reached(Limit, Counts, Current) :-
    table_values(Counts, Entries),
    sort(1, @>=, Entries, Sorted),
    append(Sorted, [fired(0, Current)], [fired(Count, Place)|_]),
    fault(Place, resource_error(firing_limit),
          "it fired most, ~D times of the ~D that the option limit(N) allows", [Count, Limit]).

size_limit(Options, Size) :-
    option(fact_size(Size), Options, 5000),
    must_be(nonneg, Size).

% Rules that build ever larger facts would fill the memory long before the firing limit.
check_growth(Fact, Largest, Place) :-
    (   fits(Fact, Largest, _)
    ->  true
    ;   fault(Place, resource_error(fact_size),
              "a fact has grown past the ~D cells that the option fact_size(N) allows",
              [Largest])
    ).

% A shared part counts each time that it occurs, since matching and printing walk it each time.
fits(Term, Room, Left) :-
    (   compound(Term)
    ->  functor(Term, _, Arity),
        Inside is Room - Arity - 1,
        Inside >= 0,
        arguments_fit(Arity, Term, Inside, Left)
    ;   atom(Term)
    ->  Left = Room
    ;   term_size(Term, Size),
        Left is Room - Size,
        Left >= 0
    ).

arguments_fit(0, _, Left, Left) :- !.
arguments_fit(Place, Term, Room, Left) :-
    arg(Place, Term, Argument),
    fits(Argument, Room, Rest),
    Before is Place - 1,
    arguments_fit(Before, Term, Rest, Left).
