/** <module> Reading the terms of a user's file
A fault does not stop the reading, so the caller can report the first or all of them.
*/
:- module('$common_source_reading', [file_entries/3]).

%!  file_entries(+File, +Module, -Entries) is det.
%   Entries has `Line-term(Term, VariableNames)` for each term, and `Line-fault(Formal)` for each
%   syntax error. The file is read with the operators of Module, to which its `op/3` directives add.
%   Those give no entry, unless they are faulty.
file_entries(File, Module, Entries) :-
    setup_call_cleanup(open(File, read, In, [bom(true)]), entries(In, Module, Entries), close(In)).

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
