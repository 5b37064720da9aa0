/** <module> The terms in which users write rules
An item is `item(Term, VariableNames, File, Line)`, from a file or, with `[]` for the last three,
from a list.
*/
:- module('$common_source_source', [file_text/3, file_items/3, term_item/2, name_variables/2]).
:- use_module(library(reasoning/common/source/reading)).
:- use_module(library(reasoning/common/source/faults)).

% Path is the file's name as messages give it. A relative name is also looked for beside the file
% that is being loaded.
located(File, Absolute, Path) :-
    absolute_file_name(File, Absolute, [access(read)]),
    (   atomic(File)
    ->  Path = File
    ;   Path = Absolute
    ).

file_text(File, Path, Text) :-
    located(File, Absolute, Path),
    read_file_to_string(Absolute, Text, [bom(true)]).

% Reads with the operators of Module, and raises the first fault.
file_items(File, Module, Items) :-
    located(File, Absolute, Path),
    file_entries(Absolute, Module, Entries),
    maplist(entry_item(Path), Entries, Items).

entry_item(Path, Line-Entry, item(Term, Names, Path, Line)) :-
    (   Entry = fault(Formal)
    ->  rule_fault(Formal, place(Path, Line, []), "", [])
    ;   Entry = term(Term, Names)
    ).

term_item(Term, item(Copy, [], [], [])) :-
    must_be(acyclic, Term),
    copy_term_nat(Term, Plain),
    duplicate_term(Plain, Copy).

% Binds each variable of an item to '$VAR'(Name).
name_variables(item(Term, Names, _, _), Term) :-
    maplist(name_variable, Names),
    term_variables(Term, Others),
    foldl(number_variable, Others, 1, _).

name_variable(Name = '$VAR'(Name)).

number_variable('$VAR'(Name), Number, Next) :-
    atom_concat('_', Number, Name),
    Next is Number + 1.
