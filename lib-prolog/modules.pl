/** <module> Temporary modules and copies of predicates
For a program that loads or changes code, and must leave the rest as it was.
*/
:- module(modules, [in_temporary_module/3, current_temporary_module/1, copy_predicate_clauses/2]).

:- meta_predicate in_temporary_module(?, 0, 0), copy_predicate_clauses(:, :).

%!  in_temporary_module(?Module, :Setup, :Goal) is nondet.
%   Calls Setup once, and then Goal, both with Module as their context, as `@/2` does. When Goal is
%   done, Module is removed with all that is in it. An unbound Module becomes a new name first.
in_temporary_module(Module, Setup, Goal) :-
    (   var(Module)
    ->  once(( repeat, gensym('tmp-', Module), \+ current_module(Module) ))
    ;   must_be(atom, Module),
        current_temporary_module(Module)
    ->  permission_error(module_property, class, temporary)
    ;   true
    ),
    setup_call_cleanup(set_module(Module:class(temporary)),
                       ( once(@(Setup, Module)), @(Goal, Module) ),
                       ( abolish_module_tables(Module), '$destroy_module'(Module) )).

%!  current_temporary_module(?Module) is nondet.
%   Module is a temporary module that has not been removed yet.
current_temporary_module(Module) :-
    current_module(Module),
    module_property(Module, class(temporary)).

%!  copy_predicate_clauses(:Source, :Target) is det.
%   Adds the clauses of the predicate Source to Target, which is dynamic or not yet defined. Both
%   are `Name/Arity`, with the same arity.
copy_predicate_clauses(Source, Target) :-
    pi_head(Source, FromModule:From),
    pi_head(Target, ToModule:To),
    From =.. [_|Arguments],
    (   To =.. [_|Arguments] -> true ; domain_error(compatible_predicate, Target) ),
    (   predicate_property(FromModule:From, defined)
    ->  true
    ;   existence_error(procedure, Source)
    ),
    (   current_predicate(_, ToModule:To) -> true ; dynamic(Target) ),
    forall(clause(FromModule:From, Body),
           (   ( Body == true ; FromModule == ToModule )
           ->  assertz(ToModule:(To :- Body))
           ;   assertz(ToModule:(To :- FromModule:Body))
           )).
