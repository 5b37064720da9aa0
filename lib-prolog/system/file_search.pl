/** <module> Finding files
Turns a file specification into an absolute name. A specification is a name,
Directory/Name, or Alias(Name) for an alias of user:file_search_path/2.
@group os
*/
:- module('$file_search',
          [absolute_file_name/2, absolute_file_name/3, expand_file_search_path/2]).

%!  absolute_file_name(+Spec, -Path) is det.
%   Path is the absolute name of Spec, which need not exist.
absolute_file_name(Spec, Path) :-
    absolute_file_name(Spec, Path, [relative_to('.')]).

%!  absolute_file_name(+Spec, -Path, +Options) is nondet.
%   Path is the absolute name of a file that Spec stands for. A relative name
%   is looked for beside the file being loaded, and then in the working
%   directory. The options are extensions(List), file_type(Type),
%   access(Mode), relative_to(FileOrDirectory), expand(Bool),
%   solutions(first or all) and file_errors(error or fail). A relative_to that
%   does not exist is taken for a file, unless it ends in a slash.
absolute_file_name(Spec, Path, Options) :-
    (   is_list(Path),
        \+ is_list(Options)
    ->  absolute_file_name(Spec, Options, Path)
    ;   must_be(list, Options),
        check_options(Options),
        search(Spec, Options, Found),
        Path = Found
    ).

%!  expand_file_search_path(+Spec, -Path) is nondet.
%   Path is Spec with its alias replaced by a directory of user:file_search_path/2. The file need
%   not exist.
expand_file_search_path(Spec, Path) :-
    spec_name(Spec, Name),
    atom_string(Atom, Name),
    Path = Atom.

% Callers pass on the options of open/4 and load_files/2, so those of other names are no fault.
check_options([]).
check_options([Option|Options]) :-
    must_be(nonvar, Option),
    (   ( Option = (Name = Value) ; Option =.. [Name, Value] ),
        option_values(Name, Values)
    ->  (   var(Values)
        ->  true
        ;   atom(Value),
            memberchk(Value, Values)
        ->  true
        ;   must_be(atom, Value),
            domain_error(Name, Value)
        )
    ;   true
    ),
    check_options(Options).

option_values(extensions, _).
option_values(relative_to, _).
option_values(file_type, _).
option_values(access, _).
option_values(expand, [true, false]).
option_values(solutions, [first, all]).
option_values(file_errors, [error, fail]).

search(Spec, Options, Path) :-
    (   setting(solutions(all), Options),
        findall(Found, acceptable(Spec, Options, Found), Paths),
        Paths \== []
    ->  list_to_set(Paths, Distinct),
        member(Path, Distinct)
    ;   acceptable(Spec, Options, Found)
    ->  Path = Found
    ;   \+ setting(file_errors(fail), Options),
        throw(error(existence_error(source_sink, Spec),
                    context(absolute_file_name/3, 'No such file or directory')))
    ).

%   This is on the path of every script that reads a file, so it does without
%   library(option).
setting(Option, Options) :-
    (   memberchk(Option, Options)
    ->  true
    ;   Option =.. [Name, Value],
        memberchk(Name=Value, Options)
    ).

acceptable(Spec, Options, Path) :-
    spec_name(Spec, Pattern),
    (   setting(expand(true), Options)
    ->  expand_file_name(Pattern, Names),
        member(Name, Names)
    ;   Name = Pattern
    ),
    start_directory(Options, Directory),
    extension(Options, Extension),
    file_name_extension(Name, Extension, File),
    '$absolute_name'(File, Directory, Path),
    meets_conditions(Path, Options).

spec_name(Spec, Name) :-
    (   compound(Spec),
        compound_name_arguments(Spec, Alias, [Inner])
    ->  segments_name(Inner, Relative),
        alias_directory(Alias, DirectorySpec),
        spec_name(DirectorySpec, Directory),
        atomic_list_concat([Directory, Relative], /, Name)
    ;   segments_name(Spec, Name)
    ).

segments_name(Segments, Name) :-
    (   nonvar(Segments),
        Segments = Parent/Last
    ->  segments_name(Parent, Directory),
        atomic_list_concat([Directory, Last], /, Name)
    ;   atomic(Segments)
    ->  Name = Segments
    ;   text_to_string(Segments, Name)
    ).

alias_directory(Alias, Directory) :-
    current_predicate(user:file_search_path/2),
    user:file_search_path(Alias, Directory).
alias_directory(library, Directory) :-
    current_predicate(user:library_directory/1),
    user:library_directory(Directory).

start_directory(Options, Directory) :-
    (   setting(relative_to(Start), Options)
    ->  (   ( exists_directory(Start) ; sub_atom(Start, _, _, 0, /) )
        ->  Directory = Start
        ;   file_directory_name(Start, Directory)
        )
    ;   (   prolog_load_context(directory, Directory)
        ;   Directory = '.'
        )
    ).

extension(Options, Extension) :-
    (   setting(extensions(Extensions), Options)
    ->  must_be(list, Extensions),
        member(Extension, Extensions)
    ;   setting(file_type(Type), Options)
    ->  type_extensions(Type, Extensions),
        member(Extension, Extensions)
    ;   Extension = ''
    ).

type_extensions(Type, Extensions) :-
    must_be(atom, Type),
    findall(Extension,
            (   built_in_extension(Type, Extension)
            ;   current_predicate(user:prolog_file_type/2),
                ( Type == source -> Kind = prolog ; Kind = Type ),
                user:prolog_file_type(Extension, Kind)
            ),
            Known),
    (   Known == [],
        \+ memberchk(Type, [txt, regular, directory])
    ->  domain_error(file_type, Type)
    ;   append(Known, [''], Extensions)
    ).

built_in_extension(prolog, pl).
built_in_extension(prolog, prolog).
built_in_extension(source, pl).
built_in_extension(source, prolog).
built_in_extension(qlf, qlf).
built_in_extension(executable, so).

meets_conditions(Path, Options) :-
    (   setting(access(Mode), Options)
    ->  access_file(Path, Mode)
    ;   Mode = none
    ),
    (   setting(file_type(directory), Options)
    ->  exists_directory(Path)
    ;   Mode == none,
        \+ setting(file_type(regular), Options)
    ->  true
    ;   \+ exists_directory(Path)
    ).
