% library(filesex).

:- use_module(library(filesex)).
:- use_module('../fixtures').

:- begin_tests(filesex).

members(Options, Names) :-
    with_folder(['a.pl'-"", 'b.txt'-"", '.c'-"", 'd/e.pl'-""], Folder,
                names_in(Folder, Options, Names)).

names_in(Folder, Options, Names) :-
    findall(Name, (directory_member(Folder, Path, Options), file_base_name(Path, Name)), Found),
    msort(Found, Names).

test(all_members, X == ['.c', 'a.pl', 'b.txt', d]) :-
    members([], X).
test(members_below, [X, Y] == [['a.pl', 'b.txt', d, 'e.pl'], ['.c', 'a.pl', 'b.txt', d]]) :-
    members([recursive(true), hidden(false)], X),
    members([recursive(true), follow_links(true), exclude_directory(d)], Y).
test(members_by_type, [X, Y, Z] == [[d], ['.c', 'a.pl', 'b.txt'], ['a.pl']]) :-
    members([file_type(directory)], X),
    members([file_type(regular)], Y),
    members([file_type(prolog)], Z).
test(members_by_name, [X, Y, Z] == [['b.txt'], ['a.pl'], [d]]) :-
    members([extensions([txt])], X),
    members([matches('a*')], Y),
    members([exclude('*.*')], Z).
test(members_by_access, X == [d]) :-
    members([access(execute)], X).
test(a_missing_folder_raises, X == file) :-
    catch(directory_member('/no/such/folder', _, []), error(existence_error(X, _), _), true).
test(a_missing_folder_can_warn) :-
    error_output(\+ directory_member('/no/such/folder', _, [file_errors(warning)]), Text),
    once(sub_string(Text, _, _, _, "/no/such/folder")).
test(a_tree_is_copied, X == "text") :-
    with_folder(['from/d/e'-"text"], Folder,
                (maplist(directory_file_path(Folder), [from, to, 'to/d/e'], [From, To, File]),
                 copy_directory(From, To),
                 read_file_to_string(File, X, []))).

:- end_tests(filesex).
