% library(process).

shell_output(Script, Arguments, Options, Text) :-
    setup_call_cleanup(
        process_create(path(sh), ['-c', Script|Arguments], [stdout(pipe(Out))|Options]),
        read_string(Out, _, Text),
        close(Out)).

:- use_module(library(process)).
:- use_module('../fixtures').

:- begin_tests(process).

test(an_argument_stays_text, X == "$HOME; `ls` \"é\"|ab1") :-
    shell_output('printf "%s|%s" "$0" "$1"', ['$HOME; `ls` "é"', [a, "b", 1]], [], X).
test(the_folder_and_environment_can_be_set, X == "/ v\n") :-
    shell_output('echo "$(pwd) $K"', [], [cwd(/), environment(['K'=v])], X).
test(two_outputs_can_share_a_pipe, X == "a\nb\n") :-
    process_create(path(sh), ['-c', 'echo a; echo b >&2'], [stdout(pipe(Out)), stderr(pipe(Out))]),
    read_string(Out, _, X),
    close(Out).
test(a_failure_is_an_error, error(process_error(_, exit(3)))) :-
    process_create(path(sh), ['-c', 'exit 3'], []).
test(a_failure_is_an_error_on_closing, error(process_error(_, exit(3)))) :-
    shell_output('exit 3', [], [], _).
test(a_program_must_exist, error(existence_error(source_sink, path(no_such_program)))) :-
    process_create(path(no_such_program), [], []).
test(a_program_can_be_killed,
     [forall(member(Signal-Number, [term-15, usr1-10])), Statuses == [timeout, killed(Number)]]) :-
    process_create(path(sleep), [30], [process(Pid)]),
    process_wait(Pid, Early, [timeout(0)]),
    process_kill(Pid, Signal),
    process_wait(Pid, Late),
    Statuses = [Early, Late].
test(a_time_limit_ends_the_wait_for_a_pipe, throws(time_limit_exceeded)) :-
    call_with_time_limit(0.2, shell_output('exec sleep 100', [], [], _)).
test(a_process_is_terminated_by_default, X == killed(15)) :-
    process_create(path(sleep), ['60'], [process(Pid)]),
    process_kill(Pid),
    process_wait(Pid, X).
test(numbers_of_processes) :-
    process_id(Pid),
    current_prolog_flag(pid, Pid),
    process_id(Pid, Pid),
    is_process(Pid),
    \+ is_process(a).
test(output_into_the_stream_of_a_file, X == "a\n") :-
    with_file("",
              File, (open(File, write, Out),
                     process_create(path(echo), [a], [stdout(stream(Out)), process(Pid)]),
                     process_release(Pid),
                     close(Out),
                     read_file_to_string(File, X, []))).
test(a_pipe_with_an_encoding, [X, Y] == [octet, "a\n"]) :-
    process_create(path(echo), [a], [stdout(pipe(Out, [encoding(octet)]))]),
    stream_property(Out, encoding(X)),
    read_string(Out, _, Y),
    close(Out).
test(an_unknown_kind_of_stream, error(domain_error(process_stream, elsewhere))) :-
    process_create(path(echo), [], [stdout(elsewhere)]).
test(an_unknown_method, error(type_error(oneof([spawn, fork, vfork]), magic))) :-
    process_set_method(spawn),
    process_set_method(magic).

:- end_tests(process).
