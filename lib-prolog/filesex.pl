/** <module> Paths and directory trees
Joins file names, and lists, makes, copies and deletes whole directories. No
walk over a tree follows a symbolic link.
*/
:- module(filesex,
          [ directory_file_path/3, relative_file_name/3, directory_member/3,
            ensure_directory/1, make_directory_path/1,
            copy_file/2, copy_directory/2,
            delete_directory_contents/1, delete_directory_and_contents/1
          ]).

%!  directory_file_path(+Directory, +File, -Path) is det.
%!  directory_file_path(?Directory, ?File, +Path) is semidet.
%   Path is File in Directory, or File itself if that is absolute.
directory_file_path(Directory, File, Path) :-
    (   nonvar(Directory),
        nonvar(File)
    ->  (   ( is_absolute_file_name(File) ; Directory == '.' )
        ->  Path = File
        ;   with_slash(Directory, Prefix),
            atom_concat(Prefix, File, Path)
        )
    ;   nonvar(Directory)
    ->  with_slash(Directory, Prefix),
        atom_concat(Prefix, File, Path)
    ;   file_directory_name(Path, Directory),
        file_base_name(Path, File)
    ).

with_slash(Directory, Prefix) :-
    (   sub_atom(Directory, _, 1, 0, /)
    ->  Prefix = Directory
    ;   atom_concat(Directory, /, Prefix)
    ).

%!  relative_file_name(+Path, +Origin, -Relative) is det.
%!  relative_file_name(-Path, +Origin, +Relative) is det.
%   Relative leads to Path from the directory that holds the file Origin.
%
%       ?- relative_file_name('/a/b/c', '/a/d/e', Relative).
%       Relative = '../b/c'.
relative_file_name(Path, Origin, Relative) :-
    (   sub_atom(Origin, _, 1, 0, /)
    ->  Directory = Origin
    ;   file_directory_name(Origin, Directory)
    ),
    (   var(Path)
    ->  '$absolute_name'(Relative, Directory, Path)
    ;   segments(Path, To),
        segments(Directory, From),
        route(From, To, Steps),
        atomic_list_concat(Steps, /, Relative)
    ).

segments(Name, Segments) :-
    absolute_file_name(Name, Absolute),
    atomic_list_concat(Parts, /, Absolute),
    delete(Parts, '', Segments).

route(From, To, Steps) :-
    (   From = [Same|FromRest],
        To = [Same|ToRest]
    ->  route(FromRest, ToRest, Steps)
    ;   findall('..', member(_, From), Steps, To)
    ).

%!  directory_member(+Directory, -Path, +Options) is nondet.
%   Path is a file or directory in Directory. The options are recursive(Bool),
%   extensions(List), file_type(directory, regular or prolog), matches(Pattern),
%   exclude(Pattern), exclude_directory(Pattern), hidden(Bool) and access(Mode).
%   With follow_links(true) the search enters links, except to a directory that
%   it is already in. For a directory that cannot be read, file_errors(Action)
%   says whether to raise an `error`, which is the default, print a `warning`,
%   or `fail`.
directory_member(Directory, Path, Options) :-
    (   option(file_type(Type), Options),
        \+ memberchk(Type, [directory, prolog, source, regular, txt])
    ->  '$unsupported_option'(file_type(Type), directory_member/3)
    ;   true
    ),
    option(file_errors(Action), Options, error),
    must_be(oneof([error, warning, fail]), Action),
    member_below([Directory], Action, Path, Options).

member_below([Directory|Above], Action, Path, Options) :-
    catch(child(Directory, Name, Child), error(Formal, Context),
          unreadable(Action, error(Formal, Context))),
    \+ ( option(hidden(false), Options), sub_atom(Name, 0, _, _, '.') ),
    (   \+ rejected(Name, Child, Options),
        Path = Child
    ;   option(recursive(true), Options),
        is_entered(Child, [Directory|Above], Options),
        \+ ( option(exclude_directory(Pattern), Options),
             wildcard_match(Pattern, Name) ),
        member_below([Child, Directory|Above], Action, Path, Options)
    ).

unreadable(error, Error) :-
    throw(Error).
unreadable(warning, Error) :-
    print_message(warning, Error),
    fail.

is_entered(Child, Above, Options) :-
    (   option(follow_links(true), Options)
    ->  exists_directory(Child),
        \+ ( member(Directory, Above), same_file(Child, Directory) )
    ;   is_subtree(Child)
    ).

rejected(_, Path, Options) :-
    option(file_type(regular), Options),
    exists_directory(Path).
rejected(Name, _, Options) :-
    (   ( option(file_type(prolog), Options) ; option(file_type(source), Options) )
    ->  Extensions = [pl, prolog]
    ;   option(extensions(Extensions), Options)
    ),
    \+ ( member(Extension, Extensions), file_name_extension(_, Extension, Name) ).
rejected(_, Path, Options) :-
    option(file_type(directory), Options),
    \+ exists_directory(Path).
rejected(Name, _, Options) :-
    option(matches(Pattern), Options),
    \+ wildcard_match(Pattern, Name).
rejected(Name, _, Options) :-
    option(exclude(Pattern), Options),
    wildcard_match(Pattern, Name).
rejected(_, Path, Options) :-
    option(access(Mode), Options),
    \+ access_file(Path, Mode).

child(Directory, Name, Path) :-
    directory_files(Directory, ['.', '..'|Names]),
    member(Name, Names),
    directory_file_path(Directory, Name, Path).

is_subtree(Path) :-
    exists_directory(Path),
    \+ '$is_link'(Path).

%!  ensure_directory(+Directory) is det.
%   Makes Directory unless it exists.
ensure_directory(Directory) :-
    (   exists_directory(Directory)
    ->  true
    ;   make_directory(Directory)
    ).

%!  make_directory_path(+Directory) is det.
%   Makes Directory and those above it, unless they exist.
make_directory_path(Directory) :-
    file_directory_name(Directory, Parent),
    (   ( exists_directory(Parent) ; Parent == Directory )
    ->  true
    ;   make_directory_path(Parent)
    ),
    ensure_directory(Directory).

%!  copy_file(+From, +To) is det.
%   Copies the file From to the file To, or into the directory To.
copy_file(From, To) :-
    (   exists_directory(To)
    ->  file_base_name(From, Name),
        directory_file_path(To, Name, Target)
    ;   Target = To
    ),
    (   exists_file(From),
        same_file(From, Target)
    ->  permission_error(overwrite, file, From)
    ;   setup_call_cleanup(open(From, read, In, [type(binary)]),
                           copy_to_file(In, Target),
                           close(In))
    ).

copy_to_file(In, File) :-
    setup_call_cleanup(open(File, write, Out, [type(binary)]),
                       ( copy_stream_data(In, Out), flush_output(Out) ),
                       close(Out)).

%!  copy_directory(+From, +To) is det.
%   Copies all that is in the directory From to the directory To, which is made
%   if need be.
copy_directory(From, To) :-
    with_slash(From, Prefix),
    % The tree is listed first, since the copy may lie inside it.
    findall(Path, directory_member(Prefix, Path, [recursive(true)]), Paths),
    ensure_directory(To),
    forall(member(Path, Paths), copy_entry(Path, Prefix, To)).

copy_entry(Path, From, To) :-
    directory_file_path(From, Relative, Path),
    directory_file_path(To, Relative, Target),
    (   is_subtree(Path)
    ->  ensure_directory(Target)
    ;   copy_file(Path, Target)
    ).

%!  delete_directory_contents(+Directory) is det.
%   Deletes all that is in Directory.
delete_directory_contents(Directory) :-
    forall(child(Directory, _, Path), delete_entry(Path)).

%!  delete_directory_and_contents(+Directory) is det.
%   Deletes Directory and all that is in it. A symbolic link is only unlinked.
delete_directory_and_contents(Directory) :-
    (   exists_directory(Directory)
    ->  delete_entry(Directory)
    ;   existence_error(directory, Directory)
    ).

delete_entry(Path) :-
    (   is_subtree(Path)
    ->  delete_directory_contents(Path),
        delete_directory(Path)
    ;   delete_file(Path)
    ).
