/** <module> Reading lines and whole files
A line ends at LF or CRLF, and the last one needs neither. The predicates on
files take the options of absolute_file_name/3 and open/4.
*/
:- module(readutil,
          [ read_line_to_string/2, read_line_to_codes/2, read_line_to_codes/3,
            read_stream_to_codes/2, read_stream_to_codes/3,
            read_file_to_string/3, read_file_to_codes/3, read_file_to_terms/3
          ]).

%!  read_line_to_string(+Stream, -Line) is det.
%   Line is the next line without its end, or end_of_file.
read_line_to_string(Stream, Line) :-
    '$read_line'(Stream, Line).

%!  read_line_to_codes(+Stream, -Line) is det.
%   Line holds the codes of the next line without its end, or is end_of_file.
read_line_to_codes(Stream, Line) :-
    '$read_line'(Stream, String),
    (   String == end_of_file
    ->  Line = end_of_file
    ;   string_codes(String, Codes),
        Line = Codes
    ).

%!  read_line_to_codes(+Stream, -Line, ?Tail) is det.
%   Line holds the codes of the next line with its end, and then Tail. At the
%   end of Stream, Tail is [].
read_line_to_codes(Stream, Line, Tail) :-
    read_string(Stream, "\n", "", Separator, String),
    (   Separator == -1
    ->  Tail = [],
        codes_before(String, [], Line)
    ;   codes_before(String, [Separator|Tail], Line)
    ).

codes_before(String, Tail, Codes) :-
    (   Tail == []
    ->  string_codes(String, Found)
    ;   format(codes(Found, Tail), '~s', [String])
    ),
    Codes = Found.

%!  read_stream_to_codes(+Stream, -Codes) is det.
%   Codes are all that is left of Stream.
read_stream_to_codes(Stream, Codes) :-
    read_stream_to_codes(Stream, Codes, []).

%!  read_stream_to_codes(+Stream, -Codes, ?Tail) is det.
%   Codes are all that is left of Stream, and then Tail.
read_stream_to_codes(Stream, Codes, Tail) :-
    read_string(Stream, _, String),
    codes_before(String, Tail, Codes).

%!  read_file_to_string(+File, -String, +Options) is det.
%   String is the text of File.
read_file_to_string(File, String, Options) :-
    setup_call_cleanup(open_file(File, Stream, Options),
                       read_string(Stream, _, String),
                       close(Stream)).

%!  read_file_to_codes(+File, -Codes, +Options) is det.
%   Codes are the text of File, and then Tail if there is an option tail(Tail).
read_file_to_codes(File, Codes, Options) :-
    read_file_to_string(File, String, Options),
    tail(Options, Tail),
    codes_before(String, Tail, Codes).

%!  read_file_to_terms(+File, -Terms, +Options) is det.
%   Terms are the clauses in File, and then Tail if there is an option
%   tail(Tail). The options of read_term/3 apply too.
read_file_to_terms(File, Terms, Options) :-
    tail(Options, Tail),
    setup_call_cleanup(open_file(File, Stream, [newline(detect)|Options]),
                       read_terms(Stream, Options, Found, Tail),
                       close(Stream)),
    Terms = Found.

read_terms(Stream, Options, Terms, Tail) :-
    read_term(Stream, Term, Options),
    (   Term == end_of_file
    ->  Terms = Tail
    ;   Terms = [Term|Rest],
        read_terms(Stream, Options, Rest, Tail)
    ).

tail(Options, Tail) :-
    (   memberchk(tail(Given), Options)
    ->  Tail = Given
    ;   Tail = []
    ).

open_file(File, Stream, Options) :-
    ( is_list(Options) -> true ; must_be(list, Options) ),
    search_options(Options, Search),
    absolute_file_name(File, Path, [access(read)|Search]),
    open(Path, read, Stream, Options).

%   absolute_file_name/3 would warn of the options that are meant for open/4.
search_options([], []).
search_options([Option|Options], Search) :-
    (   nonvar(Option),
        ( Option = (Name = _) ; functor(Option, Name, 1) ),
        memberchk(Name, [extensions, relative_to, file_type, access, expand, file_errors])
    ->  Search = [Option|Rest]
    ;   Search = Rest
    ),
    search_options(Options, Rest).
