% Changing the current streams, and asking for their names.

:- use_module('../../fixtures').

:- begin_tests(redirection).

test(output_goes_to_a_stream_for_one_goal, X == "a") :-
    with_file("",
              File, (open(File, write, Out),
                     with_output_to(Out, write(a)),
                     close(Out),
                     read_file_to_string(File, X, []))).
test(appending_keeps_what_was_there, X == "ab") :-
    with_file("a", File,
              (append(File), telling(File), write(b), told, read_file_to_string(File, X, []))).
test(the_name_of_the_input, X == user) :-
    with_file("a", File, (see(File), seeing(File), seen)),
    see(user),
    seeing(X).
test(open_streams_are_listed, X == write) :-
    with_file("", File, (open(File, append, Out), current_stream(Name, X, Out), close(Out))),
    Name == File.

:- end_tests(redirection).
