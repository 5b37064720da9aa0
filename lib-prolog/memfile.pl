/** <module> Memory files
Files that are held in memory, to be written and read through streams. Offsets count characters
from 0. A file that nothing refers to is freed by itself.
*/
:- module(memfile,
          [ new_memory_file/1, free_memory_file/1, atom_to_memory_file/2,
            open_memory_file/3, open_memory_file/4, size_memory_file/2, size_memory_file/3,
            memory_file_to_atom/2, memory_file_to_atom/3,
            memory_file_to_codes/2, memory_file_to_codes/3,
            memory_file_to_string/2, memory_file_to_string/3,
            insert_memory_file/3, delete_memory_file/3,
            memory_file_substring/5, memory_file_line_position/4
          ]).

%!  new_memory_file(-File) is det.
%   File is new and empty, and has the encoding UTF-8.
new_memory_file(File) :-
    '$memory_file_new'("", utf8, true, File).

%!  atom_to_memory_file(+Text, -File) is det.
%   File holds Text, and can only be read. It has a byte for each character, if that is possible.
atom_to_memory_file(Text, File) :-
    catch('$memory_file_new'(Text, iso_latin_1, false, File),
          error(representation_error(encoding), _),
          '$memory_file_new'(Text, utf8, false, File)).

%!  free_memory_file(+File) is det.
%   Closes the stream of File, if one is open, and discards File.
free_memory_file(File) :-
    '$memory_file_free'(File).

%!  open_memory_file(+File, +Mode, -Stream) is det.
%!  open_memory_file(+File, +Mode, -Stream, +Options) is det.
%   Opens File to `read`, `write`, `append`, `update` or `insert`. The options are
%   `encoding(Encoding)` and `free_on_close(Bool)`. One stream at a time can be open.
open_memory_file(File, Mode, Stream) :-
    open_memory_file(File, Mode, Stream, []).

open_memory_file(File, Mode, Stream, Options) :-
    must_be(atom, Mode),
    (   memberchk(Mode, [read, write, append, update, insert])
    ->  true
    ;   domain_error(io_mode, Mode)
    ),
    option(encoding(Encoding), Options, own),
    option(free_on_close(Free), Options, false),
    '$memory_file_open'(File, Mode, Encoding, Free, Stream).

%!  size_memory_file(+File, -Size) is det.
%!  size_memory_file(+File, -Size, +Encoding) is det.
%   File has Size characters. In the encoding `octet`, these are its bytes.
size_memory_file(File, Size) :-
    size_memory_file(File, Size, own).

size_memory_file(File, Size, Encoding) :-
    memory_file_to_string(File, String, Encoding),
    string_length(String, Size).

%!  memory_file_to_string(+File, -String) is det.
%!  memory_file_to_string(+File, -String, +Encoding) is det.
%!  memory_file_to_atom(+File, -Atom) is det.
%!  memory_file_to_atom(+File, -Atom, +Encoding) is det.
%!  memory_file_to_codes(+File, -Codes) is det.
%!  memory_file_to_codes(+File, -Codes, +Encoding) is det.
%   The contents of File, read in Encoding or else in the encoding in which it was written.
memory_file_to_string(File, String) :-
    memory_file_to_string(File, String, own).

memory_file_to_string(File, String, Encoding) :-
    '$memory_file_text'(File, Encoding, String).

memory_file_to_atom(File, Atom) :-
    memory_file_to_atom(File, Atom, own).

memory_file_to_atom(File, Atom, Encoding) :-
    memory_file_to_string(File, String, Encoding),
    atom_string(Atom, String).

memory_file_to_codes(File, Codes) :-
    memory_file_to_codes(File, Codes, own).

memory_file_to_codes(File, Codes, Encoding) :-
    memory_file_to_string(File, String, Encoding),
    string_codes(String, Codes).

%!  insert_memory_file(+File, +Offset, +Text) is det.
%   Inserts Text at Offset. The time grows with the size of File, so add much text through a stream.
insert_memory_file(File, Offset, Text) :-
    '$memory_file_splice'(File, Offset, 0, Text).

%!  delete_memory_file(+File, +Offset, +Length) is det.
%   Deletes at most Length characters from Offset on.
delete_memory_file(File, Offset, Length) :-
    '$memory_file_splice'(File, Offset, Length, "").

%!  memory_file_substring(+File, ?Before, ?Length, ?After, -String) is nondet.
%   As sub_string/5, on the contents of File.
memory_file_substring(File, Before, Length, After, String) :-
    memory_file_to_string(File, Whole),
    sub_string(Whole, Before, Length, After, String).

%!  memory_file_line_position(+File, ?Line, ?Column, ?Offset) is semidet.
%   Offset is at this Line, counted from 1, and Column, counted from 0.
memory_file_line_position(File, Line, Column, Offset) :-
    memory_file_to_string(File, Whole),
    split_string(Whole, "\n", "", Lines),
    (   var(Offset)
    ->  must_be(integer, Line),
        must_be(integer, Column)
    ;   must_be(integer, Offset)
    ),
    position(Lines, 1, 0, Line, Column, Offset).

position([Text|Lines], Number, Start, Line, Column, Offset) :-
    string_length(Text, Length),
    (   Line = Number,
        plus(Start, Column, Offset),
        between(0, Length, Column)
    ->  true
    ;   Next is Number + 1,
        NextStart is Start + Length + 1,
        position(Lines, Next, NextStart, Line, Column, Offset)
    ).
