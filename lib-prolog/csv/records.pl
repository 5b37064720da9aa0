/** <module> The syntax of CSV
Splits a stream into records of fields, for library(csv). A record ends at LF,
CRLF or CR. A field is plain(Codes) or quoted(Codes), and a dialect is
dialect(Separator, IgnoreQuotes, Strip).
*/
:- module('$csv_records', [read_record/3, ends_record/1, line_location/3]).

%!  read_record(+Stream, +Dialect, -Fields) is det.
%   Reads the fields of the next record. Stream must not be at its end.
read_record(Stream, Dialect, [Field|Fields]) :-
    Dialect = dialect(Separator, _, _),
    field(Stream, Dialect, Field, Stop),
    (   Stop == Separator
    ->  read_record(Stream, Dialect, Fields)
    ;   Stop == 0'\r
    ->  ( peek_code(Stream, 0'\n) -> get_code(Stream, _) ; '$count_line'(Stream) ),
        Fields = []
    ;   Fields = []
    ).

field(Stream, Dialect, Field, Stop) :-
    Dialect = dialect(Separator, IgnoreQuotes, Strip),
    next_unpadded(Strip, Stream, Separator, First),
    (   First == 0'",
        IgnoreQuotes == false
    ->  Field = quoted(Codes),
        line_count(Stream, Line),
        quoted(Stream, Line, Codes),
        next_unpadded(true, Stream, Separator, Stop),
        require_stop(Stop, Separator, Stream)
    ;   Field = plain(Codes),
        plain(First, Stream, Separator, Padded, Stop),
        without_final_blanks(Strip, Padded, Codes)
    ).

next_unpadded(Strip, Stream, Separator, Code) :-
    get_code(Stream, Next),
    (   Strip == true,
        Next \== Separator,
        blank(Next)
    ->  next_unpadded(Strip, Stream, Separator, Code)
    ;   Code = Next
    ).

without_final_blanks(false, Codes, Codes).
without_final_blanks(true, Padded, Codes) :-
    string_codes(String, Padded),
    split_string(String, "", " \t\xA0\", [Stripped]),
    string_codes(Stripped, Codes).

blank(0'\s).
blank(0'\t).
blank(0xA0).

%!  ends_record(+Code) is semidet.
%   Code is a line end, or the end of the stream.
ends_record(0'\n).
ends_record(0'\r).
ends_record(-1).

plain(Code, Stream, Separator, Codes, Stop) :-
    (   ( Code == Separator ; Code =< 0'\r, ends_record(Code) )
    ->  Codes = [],
        Stop = Code
    ;   Codes = [Code|Rest],
        get_code(Stream, Next),
        plain(Next, Stream, Separator, Rest, Stop)
    ).

quoted(Stream, Line, Codes) :-
    get_code(Stream, Code),
    (   Code == -1
    ->  malformed('The quote that opens a field is never closed', Stream, Line)
    ;   Code \== 0'"
    ->  Codes = [Code|Rest],
        quoted(Stream, Line, Rest)
    ;   peek_code(Stream, 0'")
    ->  get_code(Stream, _),
        Codes = [Code|Rest],
        quoted(Stream, Line, Rest)
    ;   Codes = []
    ).

require_stop(Code, Separator, Stream) :-
    (   ( Code == Separator ; ends_record(Code) )
    ->  true
    ;   line_count(Stream, Line),
        malformed('Text follows a closing quote; write "" for a quote in a field',
                  Stream, Line)
    ).

malformed(Cause, Stream, Line) :-
    line_location(Stream, Line, Location),
    throw(error(syntax_error(Cause), Location)).

%!  line_location(+Stream, +Line, -Location) is det.
%   Location is the context of an error on this line of Stream.
line_location(Stream, Line, Location) :-
    character_count(Stream, Characters),
    (   stream_property(Stream, file_name(File))
    ->  Location = file(File, Line, 0, Characters)
    ;   Location = stream(Stream, Line, 0, Characters)
    ).
