/** <module> The names of a clause's variables
They are read from the clause's file, once for each explanation. A clause has none if it was
asserted or expanded, or if its file has changed.
*/
:- module('$explain_names', [clause_names/3]).
:- use_module(library(common/written_clauses)).
:- use_module(library(reasoning/common/interpreter/program)).

%!  clause_names(+Cache, +Reference, -Names) is semidet.
%   Names has an atom for each variable of the clause, in order, or is empty. Cache is an open list
%   with the clauses of each file that has been read.
clause_names(Cache, Reference, Names) :-
    clause_place(Reference, File:Line),
    referenced_clause(Reference, Home, Stored),
    memberchk(File-Lines, Cache),
    ( var(Lines) -> written_clauses(File, Home, Lines) ; true ),
    (   get_assoc(Line, Lines, Terms),
        member(Term-Bindings, Terms),
        Term =@= Stored
    ->  term_variables(Term, Variables),
        maplist(variable_name(Bindings), Variables, Names)
    ;   Names = []
    ).

variable_name(Bindings, Variable, Name) :-
    (   member(Name = Named, Bindings),
        Named == Variable
    ->  true
    ;   Name = '_'
    ).
