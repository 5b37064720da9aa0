/** <module> Lines of input
A line ends in LF, CR LF or CR, so that replies that any editor has saved can be played back.
*/
:- module('$common_source_lines', [input_line/2, typed_line/1]).

%!  input_line(+Stream, -Line) is semidet.
%   Line is the next one, without its end. Fails at the end of Stream.
input_line(Stream, Line) :-
    read_string(Stream, "\r\n", "", End, Text),
    (   End == 0'\r,
        peek_char(Stream, '\n')
    ->  get_char(Stream, _)
    ;   End-Text \== -1-""
    ),
    Line = Text.

%!  typed_line(-Line) is semidet.
%   The same for the current input, once the question is shown, and without Prolog's own prompt.
typed_line(Line) :-
    flush_output,
    current_input(In),
    setup_call_cleanup(prompt(Old, ''), input_line(In, Line), prompt(_, Old)).
