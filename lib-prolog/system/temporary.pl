/** <module> Temporary files
Names in the system's temporary directory. Their files are deleted at exit.
@group os
*/
:- module('$temporary', [tmp_file/2, tmp_file_stream/3]).

%!  tmp_file(+Base, -File) is det.
%   File is a name that contains Base and that no file has.
tmp_file(Base, File) :-
    '$create_temporary'(Base, '', File),
    delete_file(File).

%!  tmp_file_stream(+Encoding, -File, -Stream) is det.
%!  tmp_file_stream(-File, -Stream, +Options) is det.
%   Stream writes to the new File, which only this user can read. Encoding is
%   an encoding, `text` or `binary`. The options are encoding(Encoding) and
%   extension(Extension).
tmp_file_stream(First, Second, Third) :-
    (   var(First),
        nonvar(Third)
    ->  open_temporary(First, Second, Third)
    ;   open_temporary(Second, Third, [encoding(First)])
    ).

open_temporary(File, Stream, Options) :-
    option(encoding(Encoding), Options, text),
    option(extension(Extension), Options, ''),
    file_name_extension('', Extension, Suffix),
    '$create_temporary'(stream, Suffix, File),
    (   Encoding == binary
    ->  open(File, write, Stream, [type(binary)])
    ;   open(File, write, Stream, [encoding(Encoding)])
    ).
