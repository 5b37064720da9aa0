/** <module> The terms in which users write rules
An item is `item(Term, VariableNames, File, Line)`, from a file or, with `[]` for the last three,
from a list.
*/
:- module('$rule_source', [file_text/3, file_items/3, term_item/2, name_variables/2]).
:- use_module(library(reasoning/rules/faults)).

% Path is the file's name as messages give it. A relative name is also looked for beside the file
% that is being loaded.
file_text(File, Path, Text) :-
    absolute_file_name(File, Absolute, [access(read)]),
    (   atomic(File)
    ->  Path = File
    ;   Path = Absolute
    ),
    setup_call_cleanup(open(Absolute, read, In, [bom(true)]), read_string(In, _, Text), close(In)).

% Reads with the operators of Module, to which the file's op/3 directives add.
file_items(File, Module, Items) :-
    file_text(File, Path, Text),
    setup_call_cleanup(open_string(Text, In), read_items(In, Path, Module, Items), close(In)).

read_items(In, Path, Module, Items) :-
    catch(read_term(In, Term, [module(Module), variable_names(Names), term_position(Position)]),
          error(syntax_error(Cause), Context),
          unreadable(Cause, Context, In, Path)),
    (   Term == end_of_file
    ->  Items = []
    ;   subsumes_term((:- op(_, _, _)), Term)
    ->  Term = (:- op(Priority, Type, Operators)),
        op(Priority, Type, Module:Operators),
        read_items(In, Path, Module, Items)
    ;   stream_position_data(line_count, Position, Line),
        Items = [item(Term, Names, Path, Line)|Rest],
        read_items(In, Path, Module, Rest)
    ).

unreadable(Cause, Context, In, Path) :-
    (   subsumes_term(stream(_, _, _, _), Context)
    ->  arg(2, Context, Line)
    ;   line_count(In, Line)
    ),
    rule_fault(syntax_error(Cause), place(Path, Line, []), "", []).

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
