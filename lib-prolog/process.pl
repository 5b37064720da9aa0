/** <module> Other programs
Starts programs and talks to them through pipes. No shell sees the arguments, so each one reaches
the program as it is. A time limit ends a wait for a program or for its pipes.
*/
:- module(process,
          [ process_create/3, process_wait/2, process_wait/3, process_kill/1, process_kill/2,
            process_id/1, process_id/2, is_process/1, process_release/1, process_which/2,
            process_set_method/1
          ]).

%!  process_create(+Program, +Arguments, +Options) is det.
%   Starts Program, which is a file, or `path(Name)` to look along `PATH`. An argument is atomic,
%   `file(Spec)`, or a list of those to join. The options are:
%
%   - `stdin(Spec)`, `stdout(Spec)` and `stderr(Spec)`, where Spec is `std`, `null`, `pipe(Stream)`,
%     `pipe(Stream, StreamOptions)`, or `stream(Stream)` for a stream on a file
%   - `cwd(Directory)`
%   - `env(Pairs)` for the whole environment, or `environment(Pairs)` to add to it
%   - `process(Pid)`, for process_wait/2
%
%   Without `process(Pid)`, this or the closing of the last pipe waits for the program, and raises
%   `process_error(Program, Status)` unless it succeeded.
process_create(Program, Arguments, Options) :-
    must_be(list, Arguments),
    must_be(list, Options),
    (   process_which(Program, File)
    ->  true
    ;   existence_error(source_sink, Program)
    ),
    maplist(argument, Arguments, Words),
    directory(Options, Directory),
    variables(Options, Variables),
    ends(Options, Ends, Settings),
    forall(( member(Option, [priority(_), detached(true), program(_)]), option(Option, Options) ),
           '$unsupported_option'(Option, process_create/3)),
    (   option(process(Pid), Options)
    ->  '$process_start'([File|Words], Directory, Variables, Ends, false, Pid)
    ;   memberchk(pipe(_), Ends)
    ->  '$process_start'([File|Words], Directory, Variables, Ends, true, _)
    ;   '$process_start'([File|Words], Directory, Variables, Ends, false, Pid),
        '$process_wait'(Pid, 1.0Inf, true, Status),
        (   Status == exit(0)
        ->  true
        ;   throw(error(process_error(File, Status), _))
        )
    ),
    forall(member(Stream-Setting, Settings), set_stream(Stream, Setting)).

%!  process_which(+Program, -File) is semidet.
%   File is what process_create/3 would run for Program.
process_which(Program, File) :-
    must_be(nonvar, Program),
    (   current_prolog_flag(windows, true)
    ->  Separator = (;), Extensions = [exe, com, '']
    ;   Separator = (:), Extensions = ['']
    ),
    (   Program = path(Name),
        getenv('PATH', Path),
        atomic_list_concat(Folders, Separator, Path),
        member(Folder, Folders),
        Folder \== '',
        directory_file_path(Folder, Name, Candidate)
    ;   Candidate = Program
    ),
    absolute_file_name(Candidate, File,
                       [access(execute), extensions(Extensions), file_errors(fail)]),
    exists_file(File),
    !.

argument(Argument, Word) :-
    (   is_list(Argument)
    ->  maplist(argument, Argument, Parts),
        atomic_list_concat(Parts, Word)
    ;   nonvar(Argument),
        Argument = file(Spec)
    ->  (   atomic(Spec)
        ->  Word = Spec
        ;   absolute_file_name(Spec, Word)
        )
    ;   must_be(atomic, Argument),
        Word = Argument
    ).

directory(Options, Directory) :-
    option(cwd(Spec), Options, '.'),
    absolute_file_name(Spec, Directory),
    (   exists_directory(Directory)
    ->  true
    ;   existence_error(directory, Spec)
    ).

variables(Options, Variables) :-
    (   option(env(Pairs), Options)
    ->  Variables = [clear|Settings]
    ;   option(environment(Pairs), Options, []),
        Variables = Settings
    ),
    must_be(list, Pairs),
    maplist(variable, Pairs, Settings).

variable(Pair, Name=Word) :-
    (   ( Pair = (Name=Value) ; Pair = Name-Value ; Pair =.. [Name, Value] )
    ->  argument(Value, Word)
    ;   type_error(environment_variable, Pair)
    ).

%   Settings are Stream-Property, for set_stream/2 once the pipes exist.
ends(Options, [In, Out, Error], Settings) :-
    option(stdin(InSpec), Options, std),
    option(stdout(OutSpec), Options, std),
    option(stderr(ErrorSpec), Options, std),
    foldl(end, [InSpec, OutSpec, ErrorSpec], [In, Out, Own], Settings, []),
    (   Out = pipe(_),
        Own == Out
    ->  Error = merged
    ;   Error = Own
    ).

end(Spec, _, _, _), var(Spec) =>
    instantiation_error(Spec).
end(Spec, End, Settings, Rest), memberchk(Spec, [std, null]) =>
    End = Spec,
    Settings = Rest.
end(pipe(Stream), End, Settings, Rest) =>
    end(pipe(Stream, []), End, Settings, Rest).
end(pipe(Stream, Options), End, Settings, Rest) =>
    must_be(var, Stream),
    End = pipe(Stream),
    foldl(setting(Stream), Options, Settings, Rest).
end(stream(Stream), End, Settings, Rest) =>
    Settings = Rest,
    ignore(( stream_property(Stream, output), flush_output(Stream) )),
    (   stream_property(Stream, file_name(Name))
    ->  absolute_file_name(Name, File),
        End = file(File)
    ;   stream_property(Stream, file_no(_))
    ->  End = std
    ;   domain_error(file_stream, Stream)
    ).
end(Spec, _, _, _) =>
    domain_error(process_stream, Spec).

setting(Stream, Property, [Stream-Property|Rest], Rest).

%!  process_wait(+Pid, -Status) is det.
%!  process_wait(+Pid, -Status, +Options) is det.
%   Waits until the program ends with `exit(Code)`, or `killed(Signal)` after process_kill/2. A
%   signal from elsewhere shows as the code 128 + Signal. With the option `timeout(Seconds)`,
%   Status is `timeout` if the program runs longer.
process_wait(Pid, Status) :-
    process_wait(Pid, Status, []).

process_wait(Pid, Status, Options) :-
    option(timeout(Timeout), Options, infinite),
    (   Timeout == infinite
    ->  Seconds is inf
    ;   Seconds = Timeout
    ),
    '$process_wait'(Pid, Seconds, false, Status).

%!  process_kill(+Pid) is det.
%!  process_kill(+Pid, +Signal) is det.
%   Sends a signal: a number, or `hup`, `int`, `quit`, `abrt`, `kill`, `usr1`, `usr2`, `pipe`,
%   `alrm`, `cont`, `stop` or, by default, `term`. The numbers behind the names are Linux's.
process_kill(Pid) :-
    process_kill(Pid, term).

process_kill(Pid, Signal) :-
    must_be(positive_integer, Pid),
    signal_number(Signal, Number),
    (   '$process_signal'(Pid, Number)
    ->  true
    ;   catch(process_create('/bin/sh', ['-c', 'kill -"$0" "$1"', Number, Pid], [stderr(null)]),
              error(process_error(_, _), _),
              existence_error(process, Pid))
    ).

signal_number(Signal, Number) :-
    (   integer(Signal)
    ->  Number = Signal
    ;   downcase_atom(Signal, Lower),
        ( atom_concat(sig, Name, Lower) ; Name = Lower ),
        memberchk(Name-Number, [hup-1, int-2, quit-3, abrt-6, kill-9, usr1-10, usr2-12, pipe-13,
                                alrm-14, term-15, cont-18, stop-19])
    ->  true
    ;   domain_error(signal, Signal)
    ).

%!  process_id(-Pid) is det.
%!  process_id(+Process, -Pid) is det.
%   Pid is the number of this process, or of one that was started.
process_id(Pid) :-
    current_prolog_flag(pid, Pid).

process_id(Pid, Pid).

%!  is_process(@Pid) is semidet.
%   Pid could be the number of a process.
is_process(Pid) :-
    integer(Pid),
    Pid > 0.

%!  process_release(+Pid) is det.
%   Waits for the program, and drops its status.
process_release(Pid) :-
    process_wait(Pid, _).

%!  process_set_method(+Method) is det.
%   Accepts `spawn`, `fork` or `vfork`. The JVM chooses how to start a program, with the same result.
process_set_method(Method) :-
    must_be(oneof([spawn, fork, vfork]), Method).
