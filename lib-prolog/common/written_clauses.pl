/** <module> Clauses as their files have them
The database keeps no names of variables, so a tool that shows a clause reads its file again.
*/
:- module('$common_written_clauses', [written_clauses/3]).

%!  written_clauses(+File, +Module, -Lines) is det.
%   Lines maps each line of File to the `Term-Names` that start on it, in order. It is empty if the
%   file cannot be read.
written_clauses(File, Module, Lines) :-
    catch(setup_call_cleanup(open(File, read, Stream),
                             findall(Term, source_term(Stream, Module, Term), Terms),
                             close(Stream)),
          error(_, _), Terms = []),
    group_pairs_by_key(Terms, Groups),
    list_to_assoc(Groups, Lines).

source_term(Stream, Module, Line-(Term-Names)) :-
    repeat,
    read_term(Stream, Term, [ variable_names(Names), term_position(Position), module(Module),
                              syntax_errors(quiet)
                            ]),
    (   Term == end_of_file
    ->  !,
        fail
    ;   stream_position_data(line_count, Position, Line)
    ).
