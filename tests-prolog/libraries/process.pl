% library(process).

shell_output(Script, Arguments, Options, Text) :-
    setup_call_cleanup(
        process_create(path(sh), ['-c', Script|Arguments], [stdout(pipe(Out))|Options]),
        read_string(Out, _, Text),
        close(Out)).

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

:- end_tests(process).
