/** <module> Stream data
Views of what stream_property/2 reports.
@group stream
*/
:- module('$stream_data', [stream_position_data/3, current_stream/3]).

%!  stream_position_data(?Field, +Position, -Value) is nondet.
%   Value is the char_count, line_count, line_position or byte_count of a
%   stream position.
stream_position_data(Field, Position, Value) :-
    must_be(nonvar, Position),
    position_field(Field, Position, Value).

position_field(char_count,    '$stream_position'(Value, _, _, _), Value).
position_field(line_count,    '$stream_position'(_, Value, _, _), Value).
position_field(line_position, '$stream_position'(_, _, Value, _), Value).
position_field(byte_count,    '$stream_position'(_, _, _, Value), Value).

%!  current_stream(?Object, ?Mode, ?Stream) is nondet.
%   Stream is open to `read` or `write` Object: a file name, the number of a
%   standard stream, or else [].
current_stream(Object, Mode, Stream) :-
    stream_property(Stream, mode(Opened)),
    (   Opened == read
    ->  Mode = read
    ;   Mode = write
    ),
    (   stream_property(Stream, file_name(File))
    ->  Object = File
    ;   stream_property(Stream, file_no(Number))
    ->  Object = Number
    ;   Object = []
    ).
