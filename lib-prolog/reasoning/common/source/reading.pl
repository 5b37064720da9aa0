/** <module> Reading a knowledge base
A knowledge base is a file or a list of terms. file_entries/4 reads every such file, and gives each
term its place (see `common/source/faults`). The exported predicates differ in what they do with a
term that cannot be read:

- knowledge_terms/4 hands it back as a fault, for a library that reports all faults together
- source_statements/2 raises one error for all such terms
- file_items/3 raises the error of the first, and keeps the names of variables for later messages
*/
:- module('$common_source_reading',
          [ syntax_module/2, knowledge_terms/4, source_statements/2, source_terms/3,
            file_items/3, term_item/2, name_variables/2, file_text/3
          ]).
:- use_module(library(reasoning/common/errors)).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/syntax), []).

%!  syntax_module(+Operators, -Module) is det.
%   Module is new, and has the list of `op/3` terms Operators.
syntax_module(Operators, Module) :-
    repeat,
    gensym(knowledge_base_, Module),
    \+ current_module(Module),
    !,
    forall(member(op(Priority, Type, Name), Operators), op(Priority, Type, Module:Name)).

%!  knowledge_terms(+Source, +Module, -Terms, -Faults) is det.
%   Terms are the `Place-Term` pairs of Source, read with the operators of Module. Faults are its
%   syntax errors, and its terms that are variables.
knowledge_terms(Source, Module, Terms, Faults) :-
    (   is_list(Source)
    ->  findall(term(N)-term(Term, []), nth1(N, Source, Term), Entries)
    ;   absolute_file_name(Source, File, [extensions(['', kb, pl]), access(read)]),
        file_entries(File, File, Module, Entries)
    ),
    entry_faults(Entries, Terms, Faults, []).

entry_faults([], []) --> [].
entry_faults([Place-Entry|Entries], Terms) -->
    (   { Entry = fault(Formal) }
    ->  { message_to_string(error(Formal, _), Text), Terms = More },
        [fault(Place, Text)]
    ;   { Entry = term(Term, _), nonvar(Term) }
    ->  { Terms = [Place-Term|More] }
    ;   fault(Place, "a variable says nothing", []),
        { Terms = More }
    ),
    entry_faults(Entries, More).

%!  source_statements(+Source, -Statements) is det.
%   Statements are `Term-Place` pairs that share no variables. A file is read with the operators of
%   formulas and those it declares. Its other directives are left out.
source_statements(Source, Statements) :-
    source_terms(Source, [], Terms),
    (   is_list(Source)
    ->  Statements = Terms
    ;   exclude(subsumes_term((:- _)-_), Terms, Statements)
    ).

%!  source_terms(+Source, +Operators, -Statements) is det.
%   As source_statements/2, but a file also has Operators, and its other directives are kept.
source_terms(Source, Operators, Statements) :-
    must_be(nonvar, Source),
    (   is_list(Source)
    ->  foldl(numbered_statement, Source, Statements, 1, _)
    ;   (   atom(Source)
        ;   string(Source)
        ;   Source =.. [Alias, _],
            current_predicate(user:file_search_path/2),
            user:file_search_path(Alias, _)
        )
    ->  file_statements(Source, Operators, Statements)
    ;   explained_error(type_error(knowledge_base, Source),
                        "give a list of statements, or the name of a file", [])
    ),
    forall(member(Statement-Place, Statements), check_statement(Statement, Place)).

numbered_statement(Term, Copy-term(Number), Number, Next) :-
    copy_term_nat(Term, Copy),
    Next is Number + 1.

file_statements(Name, Own, Statements) :-
    module_property('$common_source_syntax', exported_operators(Usual)),
    append(Usual, Own, Operators),
    syntax_module(Operators, Module),
    knowledge_terms(Name, Module, Terms, Faults),
    refuse_faults(Faults),
    findall(Term-Place, member(Place-Term, Terms), Statements).

check_statement(Statement, Place) :-
    (   var(Statement)
    ->  fault(Place, instantiation_error, "a statement cannot be a variable", [])
    ;   acyclic_term(Statement)
    ->  true
    ;   fault(Place, representation_error(acyclic_term), "the statement is a cyclic term", [])
    ).

%!  file_items(+File, +Module, -Items) is det.
%   Items has an `item(Term, VariableNames, Place)` for each term, read with Module's operators.
file_items(File, Module, Items) :-
    located(File, Absolute, Path),
    file_entries(Absolute, Path, Module, Entries),
    maplist(entry_item, Entries, Items).

entry_item(Place-Entry, item(Term, Names, Place)) :-
    (   Entry = fault(Formal)
    ->  fault(Place, Formal, "", [])
    ;   Entry = term(Term, Names)
    ).

%!  term_item(+Term, -Item) is det.
%   Item holds a copy of a term that comes from no file.
term_item(Term, item(Copy, [], unknown)) :-
    must_be(acyclic, Term),
    copy_term_nat(Term, Plain),
    duplicate_term(Plain, Copy).

%!  name_variables(+Item, -Term) is det.
%   Term is that of Item, with each variable bound to `'$VAR'(Name)`.
name_variables(item(Term, Names, _), Term) :-
    maplist(name_variable, Names),
    term_variables(Term, Others),
    foldl(number_variable, Others, 1, _).

name_variable(Name = '$VAR'(Name)).

number_variable('$VAR'(Name), Number, Next) :-
    atom_concat('_', Number, Name),
    Next is Number + 1.

%!  file_text(+File, -Path, -Text) is det.
%   Text is all of a file that is not in Prolog's syntax. Path is its name as messages give it.
file_text(File, Path, Text) :-
    located(File, Absolute, Path),
    read_file_to_string(Absolute, Text, [bom(true)]).

% A relative name is also looked for beside the file that is being loaded.
located(File, Absolute, Path) :-
    absolute_file_name(File, Absolute, [access(read)]),
    (   atomic(File)
    ->  Path = File
    ;   Path = Absolute
    ).

% Entries has `Place-term(Term, VariableNames)` for each term, and `Place-fault(Formal)` for each
% syntax error, where the places call the file Path. The file is read with the operators of Module,
% to which its `op/3` directives add. Those give no entry, unless they are faulty.
file_entries(File, Path, Module, Entries) :-
    setup_call_cleanup(open(File, read, In, [bom(true)]), entries(In, Module, ByLine), close(In)),
    maplist(placed(Path), ByLine, Entries).

placed(Path, Line-Entry, (Path:Line)-Entry).

entries(In, Module, Entries) :-
    catch(next_entry(In, Module, Line-Entry), error(syntax_error(Cause), Where),
          unreadable(In, Cause, Where, Line-Entry)),
    (   subsumes_term(term(end_of_file, _), Entry)
    ->  Entries = []
    ;   (   subsumes_term(term((:- op(_, _, _)), _), Entry)
        ->  Entry = term((:- op(Priority, Type, Names)), _),
            catch(( op(Priority, Type, Module:Names), Entries = More ), error(Formal, _),
                  Entries = [Line-fault(Formal)|More])
        ;   Entries = [Line-Entry|More]
        ),
        entries(In, Module, More)
    ).

next_entry(In, Module, Line-term(Term, Names)) :-
    read_term(In, Term, [module(Module), variable_names(Names), term_position(Position)]),
    stream_position_data(line_count, Position, Line).

unreadable(In, Cause, Where, Line-fault(syntax_error(Cause))) :-
    (   ( Where = stream(_, Line, _, _) ; Where = file(_, Line, _, _) ),
        integer(Line)
    ->  true
    ;   line_count(In, Line)
    ).
