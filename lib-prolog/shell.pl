/** <module> Folders at the prompt
Lists and changes the working folder, as a shell does. A name may be written without quotes, as in
`cd(src/main)`, and may have the wildcards of `expand_file_name/2`.
*/
:- module(prolog_shell,
          [ls/0, ls/1, cd/0, cd/1, chdir/1, pwd/0, pushd/0, pushd/1, popd/0, dirs/0]).

:- dynamic pushed/1.

%!  ls is det.
%!  ls(+Pattern) is semidet.
%   Lists the working folder, another folder, or the files that match `Pattern`. A folder is shown
%   with a `/`. If nothing matches, it warns and fails.
ls :-
    ls('.').

ls(Pattern) :-
    existing(Pattern, Paths),
    (   Paths = [Folder],
        exists_directory(Folder)
    ->  directory_files(Folder, Entries),
        exclude(is_hidden, Entries, Visible),
        msort(Visible, Names),
        maplist(directory_file_path(Folder), Names, Files)
    ;   Names = Paths,
        Files = Paths
    ),
    maplist(label, Names, Files, Labels),
    print_columns(Labels).

is_hidden(Name) :-
    sub_atom(Name, 0, _, _, '.').

label(Name, File, Label) :-
    (   exists_directory(File) -> atom_concat(Name, /, Label) ; Label = Name ).

print_columns([]) :-
    !.
print_columns(Labels) :-
    aggregate_all(max(Length), ( member(Label, Labels), atom_length(Label, Length) ), Longest),
    Width is Longest + 2,
    Columns is max(1, 80 // Width),
    length(Labels, Count),
    forall(nth1(Index, Labels, Label),
           (   ( Index mod Columns =:= 0 ; Index =:= Count )
           ->  format("~w~n", [Label])
           ;   format("~|~w~t~*+", [Label, Width])
           )).

% A file whose own name has a wildcard in it is taken as it is.
existing(Pattern, Paths) :-
    must_be(ground, Pattern),
    must_be(acyclic, Pattern),
    path_text(Pattern, Text),
    (   exists(Text)
    ->  Paths = [Text]
    ;   expand_file_name(Text, Matches),
        include(exists, Matches, Paths),
        Paths \== []
    ->  true
    ;   refuse("~w does not exist", [Text])
    ).

path_text(Pattern, Text) :-
    (   Pattern = Folder/Name
    ->  maplist(path_text, [Folder, Name], Parts),
        atomic_list_concat(Parts, /, Text)
    ;   compound(Pattern),
        compound_name_arity(Pattern, _, 1),
        absolute_file_name(Pattern, Text, [file_type(directory), file_errors(fail)])
    ->  true
    ;   format(atom(Text), "~w", [Pattern])
    ).

exists(Path) :-
    (   exists_file(Path) -> true ; exists_directory(Path) ).

refuse(Format, Arguments) :-
    print_message(warning, format(Format, Arguments)),
    fail.

%!  cd is semidet.
%!  cd(+Folder) is semidet.
%   Makes `Folder`, or the home folder, the working one. If there is no such folder, it warns and
%   fails.
cd :-
    cd(~).

cd(Pattern) :-
    existing(Pattern, Paths),
    include(exists_directory, Paths, Folders),
    (   Folders = [Folder]
    ->  working_directory(_, Folder)
    ;   Folders == []
    ->  refuse("~w is not a folder", [Pattern])
    ;   refuse("~w matches several folders: ~w", [Pattern, Folders])
    ).

%!  chdir(+Folder) is det.
%   The same as `working_directory(_, Folder)`.
chdir(Folder) :-
    working_directory(_, Folder).

%!  pwd is det.
%   Prints the working folder.
pwd :-
    working_directory(Folder, Folder),
    writeln(Folder).

%!  pushd is semidet.
%!  pushd(+Folder) is semidet.
%   As `cd/1`, but puts the old folder on a stack. With no argument, it swaps the working folder
%   with the top of the stack.
pushd :-
    working_directory(Old, Old),
    popd,
    asserta(pushed(Old)).

pushd(Folder) :-
    working_directory(Old, Old),
    cd(Folder),
    asserta(pushed(Old)).

%!  popd is semidet.
%   Goes back to the folder on top of the stack, and takes it off.
popd :-
    (   retract(pushed(Folder))
    ->  working_directory(_, Folder)
    ;   refuse("The stack of folders is empty", [])
    ).

%!  dirs is det.
%   Prints the working folder, and then those on the stack.
dirs :-
    pwd,
    forall(pushed(Folder), writeln(Folder)).
