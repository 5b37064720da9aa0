/** <module> Hooks that a program has not defined
Programs call these hooks before they add to them, as in `\+ file_search_path(data, _)`. Each
gives way to the clauses that a program adds.
*/
:- module(hook_defaults, [file_search_path/2, library_directory/1, prolog_file_type/2,
                          message_line_element/2]).

%!  file_search_path(?Alias, ?Folder) is semidet.
%!  library_directory(?Folder) is semidet.
%   Fail: the bundled libraries are in no folder.
:- dynamic file_search_path/2, library_directory/1.

%!  prolog_file_type(?Extension, ?Type) is nondet.
%   Files of Type have names that end in Extension.
prolog_file_type(pl, prolog).
prolog_file_type(prolog, prolog).

%!  message_line_element(+Stream, +Element) is semidet.
%   Fails, which tells the caller to write Element of a message as plain text. It is called as
%   `prolog:message_line_element/2`.
:- dynamic message_line_element/2.
