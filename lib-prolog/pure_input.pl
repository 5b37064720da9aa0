/** <module> Grammars over files
Parses a file or stream with a grammar, through a lazy list of its codes. The
list is read a block at a time when its open end is unified, and the part that
no choice point can return to is garbage.
*/
:- module(pure_input,
          [ phrase_from_file/2, phrase_from_file/3, phrase_from_stream/2,
            stream_to_lazy_list/2, syntax_error//1, lazy_list_location//1,
            lazy_list_character_count//1
          ]).

:- meta_predicate
    phrase_from_file(//, +),
    phrase_from_file(//, +, +),
    phrase_from_stream(//, +).

%!  phrase_from_file(:Grammar, +File) is nondet.
%   Grammar describes the codes of File.
phrase_from_file(Grammar, File) :-
    phrase_from_file(Grammar, File, []).

%!  phrase_from_file(:Grammar, +File, +Options) is nondet.
%   As phrase_from_file/2, with the options of open/4.
phrase_from_file(Grammar, File, Options) :-
    setup_call_cleanup(open(File, read, Stream, Options),
                       phrase_from_stream(Grammar, Stream),
                       close(Stream)).

%!  phrase_from_stream(:Grammar, +Stream) is nondet.
%   Grammar describes the codes that are left in Stream.
phrase_from_stream(Grammar, Stream) :-
    stream_to_lazy_list(Stream, Codes),
    phrase(Grammar, Codes).

%!  stream_to_lazy_list(+Stream, -Codes) is det.
%   Codes are the codes that are left in Stream, which must stay open while
%   they are used. Backtracking is safe even if Stream is a pipe.
stream_to_lazy_list(Stream, Codes) :-
    stream_property(Stream, position(Start)),
    duplicate_term(block(unread), Block),
    put_attr(Codes, pure_input, lazy(Stream, passed("", Start), Block)).

%   The attribute is lazy(Stream, Passed, Block). Passed holds the text and the
%   start of the block before, for locations. Block is filled in once, for good,
%   and then leads to the next. It holds text, of which each unification makes a
%   new list: a variable inside Block would count as older than every choice
%   point, and its entry on the trail would keep the rest of the file alive.
attr_unify_hook(lazy(Stream, _, Block), Value) :-
    (   arg(1, Block, unread)
    ->  read_block(Stream, Contents),
        nb_setarg(1, Block, Contents)
    ;   true
    ),
    arg(1, Block, Filled),
    unfold(Filled, Stream, Codes),
    Value = Codes.

read_block(Stream, Contents) :-
    stream_property(Stream, position(Start)),
    '$read_block'(Stream, 4096, Text),
    (   Text == ""
    ->  Contents = end
    ;   duplicate_term(block(unread), Next),
        Contents = text(passed(Text, Start), Next)
    ).

unfold(end, _, []).
unfold(text(Passed, Next), Stream, Codes) :-
    Passed = passed(Text, _),
    format(codes(Codes, Tail), '~s', [Text]),
    put_attr(Tail, pure_input, lazy(Stream, Passed, Next)).

attribute_goals(Codes) -->
    { get_attr(Codes, pure_input, lazy(Stream, _, _)) },
    [pure_input:stream_to_lazy_list(Stream, Codes)].

%!  syntax_error(+Cause)// is det.
%   Raises a syntax error at this point of the input.
syntax_error(Cause) -->
    lazy_list_location(Location),
    { throw(error(syntax_error(Cause), Location)) }.

%!  lazy_list_location(-Location)// is det.
%   Location is file(Name, Line, Column, Characters) or stream(Stream, Line,
%   Column, Characters) for this point of the input. If the list has been seen
%   to its end, it is end_of_file-Left, for the number of codes that are left.
lazy_list_location(Location, Here, Here) :-
    '$skip_list'(Left, Here, Tail),
    (   get_attr(Tail, pure_input, lazy(Stream, Passed, _))
    ->  place(Passed, Here, Left, Line, Column, Characters),
        (   stream_property(Stream, file_name(File))
        ->  Location = file(File, Line, Column, Characters)
        ;   Location = stream(Stream, Line, Column, Characters)
        )
    ;   Location = end_of_file-Left
    ).

%   A point before the last block has no known column, and is given 0.
place(passed(Text, Start), Here, Left, Line, Column, Characters) :-
    Start = '$stream_position'(Characters0, Line0, Column0, _),
    string_length(Text, Length),
    Offset is Length - Left,
    Characters is Characters0 + Offset,
    (   Offset >= 0
    ->  counted(Text, Offset, Column0, Lines, Column),
        Line is Line0 + Lines
    ;   Before is -Offset,
        length(Codes, Before),
        append(Codes, _, Here),
        counted(Codes, Before, 0, Lines, _),
        Line is Line0 - Lines,
        Column = 0
    ).

%   The first Length characters of Text end Lines lines, and stop at Column.
counted(Text, Length, Column0, Lines, Column) :-
    open_string(Text, Stream),
    set_stream(Stream, line_position(Column0)),
    read_string(Stream, Length, _),
    line_count(Stream, Line),
    line_position(Stream, Column),
    close(Stream),
    Lines is Line - 1.

%!  lazy_list_character_count(-Count)// is det.
%   Count characters come before this point of the input. If the list has been
%   seen to its end, Count is end_of_file-Left.
lazy_list_character_count(Count) -->
    lazy_list_location(Location),
    {   Location = end_of_file-_
    ->  Count = Location
    ;   arg(4, Location, Count)
    }.
