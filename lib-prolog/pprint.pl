/** <module> Large terms, over several lines
Lays a term out within a margin, so that it can still be read back.
*/
:- module(prolog_pretty_print, [print_term/2]).

%!  print_term(+Term, +Options) is det.
%   Writes Term, quoted, and gives each argument a line where it does not fit on one. The options
%   are `output(Stream)`, `left_margin(Column)`, `right_margin(Column)`, which is 72 by default,
%   `write_options(List)`, `fullstop(Bool)` and `nl(Bool)`. Arguments are aligned with the first,
%   unless `indent_arguments(Columns)` gives their indentation, or `indent_arguments(false)` keeps
%   them on one line.
print_term(Term, Options) :-
    must_be(list, Options),
    current_output(Current),
    option(output(Stream), Options, Current),
    option(left_margin(Left), Options, 0),
    option(right_margin(Right), Options, 72),
    option(indent_arguments(Indent), Options, auto),
    (   integer(Indent) -> true ; must_be(oneof([auto, true, false]), Indent) ),
    forall(( member(Option, [tab_width(Size), auto_indent_arguments(Size)]),
             option(Option, Options),
             Size \== 0
           ),
           '$unsupported_option'(Option, print_term/2)),
    option(write_options(Given), Options, []),
    merge_options(Given, [quoted(true), portray(true), numbervars(true)], Write),
    \+ \+ ( copy_term_nat(Term, Copy),
            numbervars(Copy, 0, _, [singletons(true)]),
            laid_out(page(Stream, Right, Write, Indent), Left, 1200, Copy)
          ),
    (   option(fullstop(true), Options) -> write(Stream, '.') ; true ),
    (   option(nl(true), Options) -> nl(Stream) ; true ).

laid_out(Page, Column, Priority, Term) :-
    Page = page(Stream, Right, Write, _),
    Room is Right - Column,
    (   (   Room =< 0
        ;   \+ ( compound(Term), arg(1, Term, _) )
        ;   cyclic_term(Term)
        ;   fits(Term, Write, Room)
        )
    ->  write_term(Stream, Term, [priority(Priority)|Write])
    ;   broken(Page, Column, Priority, Term)
    ).

% A term takes at least a column for each of its nodes, so a large one is refused unwritten.
fits(Term, Write, Room) :-
    \+ call_nth(sub_term(_, Term), Room),
    write_length(Term, _, [max_length(Room)|Write]).

broken(Page, Column, Priority, Term) :-
    Page = page(Stream, _, Write, Indent),
    (   is_list(Term)
    ->  write(Stream, '[ '),
        Inner is Column + 2,
        items(Page, Inner, Term),
        format(Stream, "~n~*c]", [Column, 0'\s])
    ;   is_dict(Term)
    ->  dict_pairs(Term, Tag, Pairs),
        format(string(Start), "~W{ ", [Tag, Write]),
        opened(Stream, Start, Column, Inner),
        foldl(entry(Page, Inner), Pairs, "", _),
        Outer is Inner - 2,
        format(Stream, "~n~*c}", [Outer, 0'\s])
    ;   Term =.. [Name, Left, Right],
        infix(Name, Own, LeftPriority, RightPriority),
        Own =< Priority,
        Name \== ','
    ->  format(string(Start), "~W ~q ", [Left, [priority(LeftPriority)|Write], Name]),
        opened(Stream, Start, Column, Inner),
        laid_out(Page, Inner, RightPriority, Right)
    ;   Indent == false
    ->  write_term(Stream, Term, [priority(Priority)|Write])
    ;   Term =.. [Name|Arguments],
        format(string(Start), "~q(", [Name]),
        opened(Stream, Start, Column, Aligned),
        (   integer(Indent) -> Inner is Column + Indent ; Inner = Aligned ),
        items(Page, Inner, Arguments),
        write(Stream, ')')
    ).

entry(Page, Column, Key-Value, Before, Separator) :-
    Page = page(Stream, _, Write, _),
    write(Stream, Before),
    format(string(Separator), ",~n~*c", [Column, 0'\s]),
    format(string(Start), "~W: ", [Key, Write]),
    opened(Stream, Start, Column, Inner),
    laid_out(Page, Inner, 999, Value).

infix(Name, Priority, Left, Right) :-
    member(Type-Before-After, [xfx-1-1, xfy-1-0, yfx-0-1]),
    current_op(Priority, Type, Name),
    Left is Priority - Before,
    Right is Priority - After.

opened(Stream, Start, Column, Inner) :-
    write(Stream, Start),
    string_length(Start, Length),
    Inner is Column + Length.

items(Page, Column, [Item|Items]) :-
    laid_out(Page, Column, 999, Item),
    (   Items == []
    ->  true
    ;   arg(1, Page, Stream),
        format(Stream, ",~n~*c", [Column, 0'\s]),
        items(Page, Column, Items)
    ).
