% What tests in several folders need: temporary files, and the standard streams as text.

:- module(fixtures, [error_output/2, with_input/2, with_file/3, with_folder/3]).

:- meta_predicate error_output(0, -), with_input(+, 0), with_file(+, -, 0), with_folder(+, -, 0).

% Text is what Goal writes to user_error.
error_output(Goal, Text) :-
    stream_property(Error, alias(user_error)),
    with_output_to(string(Text),
                   setup_call_cleanup(( current_output(Out), set_stream(Out, alias(user_error)) ),
                                      Goal,
                                      set_stream(Error, alias(user_error)))).

% Goal reads Text as its current input.
with_input(Text, Goal) :-
    current_input(Before),
    setup_call_cleanup(( open_string(Text, In), set_input(In) ),
                       once(Goal),
                       ( set_input(Before), close(In) )).

% File holds Text while Goal runs.
with_file(Text, File, Goal) :-
    with_folder(['file.pl'-Text], Folder, ( directory_file_path(Folder, 'file.pl', File), Goal )).

% Folder has a file for each Name-Text while Goal runs.
with_folder(Files, Folder, Goal) :-
    tmp_file(fixture, Folder),
    setup_call_cleanup(( make_directory(Folder), maplist(add_file(Folder), Files) ),
                       once(Goal),
                       delete_directory_and_contents(Folder)).

add_file(Folder, Name-Text) :-
    directory_file_path(Folder, Name, File),
    file_directory_name(File, Parent),
    make_directory_path(Parent),
    setup_call_cleanup(open(File, write, Out), write(Out, Text), close(Out)).
