/** <module> The layout of a clause
A goal to a line, control constructs in columns, and an argument to a line where a goal is too
long. A Style is a list of options for write_term/2.
*/
:- module('$listing_layout', [whole_clause/4]).

%!  whole_clause(+Clause, +Column, +Indent, +Style) is det.
%   Writes Clause to the current output, without its full stop. It starts in Column, and its body is
%   laid out from Indent.
whole_clause(Clause, Column, Indent, Style) :-
    (   ( var(Clause) ; cyclic_term(Clause) )
    ->  term(Clause, 1200, Style)
    ;   Clause = (Head :- Body),
        Body == true
    ->  head(Head, Column, Style)
    ;   compound(Clause),
        compound_name_arguments(Clause, Neck, [Head, Body]),
        memberchk(Neck, [:-, -->, =>])
    ->  head(Head, Column, Style),
        format(" ~w", [Neck]),
        Inner is Indent + 4,
        new_line(Inner),
        body(Body, Inner, Style)
    ;   compound(Clause),
        compound_name_arguments(Clause, Neck, [Body]),
        memberchk(Neck, [:-, ?-])
    ->  format("~w ", [Neck]),
        Inner is Indent + 3,
        body(Body, Inner, Style)
    ;   head(Clause, Column, Style)
    ).

% A head at the left margin keeps to one line, however long, so that a table has a line to a fact.
head(Head, Column, Style) :-
    (   Column > 0,
        must_break(Head, Column, Style)
    ->  data(Head, Column, Style)
    ;   term(Head, 1199, Style)
    ).

body(Goal, Indent, Style) :-
    (   var(Goal)
    ->  term(Goal, 999, Style)
    ;   Goal = (First, Rest)
    ->  body(First, Indent, Style),
        write(','),
        new_line(Indent),
        body(Rest, Indent, Style)
    ;   branching(Goal, _, _, _)
    ->  write('(   '),
        branches(Goal, 1100, Indent, Style),
        new_line(Indent),
        write(')')
    ;   Goal = (\+ Negated)
    ->  write('\\+ '),
        Inner is Indent + 3,
        operand(Negated, Inner, Style)
    ;   Goal = {Inside}
    ->  enclosed('{', Inside, '}', Indent, Style)
    ;   has_control_argument(Goal, Marks)
    ->  arguments(Goal, Marks, Indent, Style)
    ;   data(Goal, Indent, Style)
    ).

operand(Goal, Indent, Style) :-
    (   subsumes_term((_, _), Goal)
    ->  enclosed('(', Goal, ')', Indent, Style)
    ;   body(Goal, Indent, Style)
    ).

enclosed(Open, Goal, Close, Indent, Style) :-
    format("~w ", [Open]),
    Inner is Indent + 2,
    body(Goal, Inner, Style),
    new_line(Indent),
    write(Close).

has_control_argument(Goal, Marks) :-
    compound(Goal),
    once(( arg(_, Goal, Some), is_control(Some) )),
    predicate_property(user:Goal, meta_predicate(Head)),
    arg(Index, Head, 0),
    arg(Index, Goal, Argument),
    is_control(Argument),
    !,
    Head =.. [_|Marks].

is_control(Goal) :-
    nonvar(Goal),
    (   Goal = (_, _) -> true ; branching(Goal, _, _, _) ).

arguments(Term, Marks, Indent, Style) :-
    Term =.. [Name|Arguments],
    format(string(Start), "~q(", [Name]),
    opened(Start, Indent, Inner),
    items(Arguments, Marks, Inner, Style),
    write(')').

items([Item|Items], [Mark|Marks], Indent, Style) :-
    (   Mark == 0 -> operand(Item, Indent, Style) ; data(Item, Indent, Style) ),
    (   subsumes_term([_|_], Items)
    ->  write(','),
        new_line(Indent),
        items(Items, Marks, Indent, Style)
    ;   true
    ).

data(Term, Indent, Style) :-
    (   \+ must_break(Term, Indent, Style)
    ->  term(Term, 999, Style)
    ;   Term = [_|_]
    ->  write('[ '),
        Inner is Indent + 2,
        items(Term, _, Inner, Style),
        list_end(Term, Indent, Style)
    ;   is_dict(Term, Tag)
    ->  format(string(Start), "~W{ ", [Tag, Style]),
        opened(Start, Indent, Inner),
        dict_pairs(Term, _, Pairs),
        entries(Pairs, Inner, Style),
        Outer is Inner - 2,
        new_line(Outer),
        write('}')
    ;   arguments(Term, _, Indent, Style)
    ).

% Only a list or a dict is broken further. The writer knows what else needs a space after a colon.
entries([], _, _).
entries([Key-Value|Pairs], Indent, Style) :-
    with_output_to(string(Start), ( write_term(Key, Style), write_term(:, [partial(true)]) )),
    opened(Start, Indent, Inner),
    (   ( is_list(Value) ; is_dict(Value) )
    ->  data(Value, Inner, Style)
    ;   term(Value, 999, [partial(true)|Style])
    ),
    (   Pairs == []
    ->  true
    ;   write(','),
        new_line(Indent)
    ),
    entries(Pairs, Indent, Style).

opened(Start, Indent, Inner) :-
    write(Start),
    string_length(Start, Length),
    Inner is Indent + Length.

must_break(Term, Indent, Style) :-
    compound(Term),
    Room is 78 - Indent,
    Room > 0,
    functor(Term, Name, Arity),
    Arity > 0,
    \+ ( is_dict(Term, Tag), atom(Tag), current_op(_, _, user:Tag) ),
    \+ ( Arity =< 2, ( current_op(_, _, user:Name) ; memberchk(Name, [{}, '$VAR', '$dot']) ) ),
    selectchk(spacing(_), Style, Tight),
    \+ write_length(Term, _, [max_length(Room)|Tight]).

list_end(List, Indent, Style) :-
    (   subsumes_term([_|_], List)
    ->  List = [_|Rest],
        list_end(Rest, Indent, Style)
    ;   new_line(Indent),
        (   List == []
        ->  true
        ;   write('| '),
            term(List, 999, Style),
            new_line(Indent)
        ),
        write(']')
    ).

branching((Left ; Right), Left, ';   '-1100, Right).
branching((Left -> Right), Left, '->  '-1050, Right).
branching((Left *-> Right), Left, '*-> '-1050, Right).

branches(Goal, Limit, Indent, Style) :-
    (   nonvar(Goal),
        branching(Goal, Left, Mark-Priority, Right),
        Priority =< Limit
    ->  Below is Priority - 1,
        branches(Left, Below, Indent, Style),
        new_line(Indent),
        write(Mark),
        branches(Right, Priority, Indent, Style)
    ;   Inner is Indent + 4,
        body(Goal, Inner, Style)
    ).

new_line(Indent) :-
    nl,
    tab(Indent).

term(Term, Priority, Style) :-
    write_term(Term, [priority(Priority)|Style]).
