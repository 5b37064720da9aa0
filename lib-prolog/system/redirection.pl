/** <module> Edinburgh-style files
DEC-10 Prolog's way with files: name one, and it becomes the current input or
output. It stays open, under that name, until seen/0 or told/0.
@group stream
*/
:- module('$redirection',
          [see/1, seeing/1, seen/0, tell/1, append/1, telling/1, told/0]).

%   opened(Direction, File, Stream, Previous): Stream took over from Previous.
:- thread_local opened/4.

%!  see(+Source) is det.
%   Makes a file, a stream or `user` the current input. A file that see/1 has
%   open already goes on from where it was.
see(Source) :-
    redirect(input, read, Source).

%!  seeing(?Source) is semidet.
%   Source is the current input, or `user` if that is user_input. It also
%   holds for the name that was given to see/1.
seeing(Source) :-
    current_name(input, Source).

%!  seen is det.
%   Closes the current input, and goes back to the one before it.
seen :-
    finish(input).

%!  tell(+Sink) is det.
%   Makes a file, a stream or `user` the current output. A file is emptied
%   unless tell/1 has it open already.
tell(Sink) :-
    redirect(output, write, Sink).

%!  append(+Sink) is det.
%   As tell/1, but writes at the end of a file.
append(Sink) :-
    redirect(output, append, Sink).

%!  telling(?Sink) is semidet.
%   Sink is the current output, or `user` if that is user_output. It also
%   holds for the name that was given to tell/1.
telling(Sink) :-
    current_name(output, Sink).

%!  told is det.
%   Closes the current output, and goes back to the one before it.
told :-
    finish(output).

redirect(Direction, Mode, Name) :-
    (   nonvar(Name),
        named_stream(Direction, Name, Stream)
    ->  true
    ;   current(Direction, Previous),
        open(Name, Mode, Stream),
        asserta(opened(Direction, Name, Stream, Previous))
    ),
    make_current(Direction, Stream).

named_stream(_, user, user).
named_stream(_, Stream, Stream) :-
    is_stream(Stream).
named_stream(Direction, File, Stream) :-
    opened(Direction, File, Stream, _),
    is_stream(Stream).

current_name(Direction, Name) :-
    current(Direction, Stream),
    (   standard_alias(Direction, Alias),
        stream_property(Stream, alias(Alias)),
        Name = user
    ->  true
    ;   Name = Stream
    ->  true
    ;   once(opened(Direction, Name, Stream, _))
    ).

finish(Direction) :-
    current(Direction, Stream),
    (   retract(opened(Direction, _, Stream, Previous)),
        is_stream(Previous)
    ->  make_current(Direction, Previous)
    ;   make_current(Direction, user)
    ),
    close(Stream).

standard_alias(input, user_input).
standard_alias(output, user_output).

current(input, Stream) :- current_input(Stream).
current(output, Stream) :- current_output(Stream).

make_current(input, Stream) :- set_input(Stream).
make_current(output, Stream) :- set_output(Stream).
