/** <module> Constraint Handling Rules
Rules that rewrite a store of constraints, as in SWI-Prolog. [The guide](../../reasoning/chr.md) has
examples. The rules of a file are compiled to clauses when its end is read.

| Rule | If its heads match constraints in the store and its guard succeeds, it |
|---|---|
| `Heads <=> Guard \| Body` | Removes them, and calls Body |
| `Kept \ Removed <=> Guard \| Body` | Removes only the second group, and calls Body |
| `Heads ==> Guard \| Body` | Calls Body, once for each combination of constraints |

A guard is optional, and a rule may start with `Name @`. A head that is written `Head # passive`, or
`Head # Id` in a rule that ends with `pragma passive(Id)`, is only ever a partner of another head.
`pragma no_history` lets a `==>` rule fire again for the same constraints.

| Directive | Meaning |
|---|---|
| `chr_constraint Name/Arity, ...` | Declares constraints |
| `chr_constraint Name(Mode Type, ...), ...` | The same. Mode is `+` for ground, `-` for unbound, or `?`. Type is optional |
| `chr_type Type ---> Constructor ; ...` | Defines a type, which may have parameters |
| `chr_type Type == Other` | Gives a type another name. The built-in ones are `int`, `dense_int`, `natural`, `float`, `number` and `any` |
| `chr_option(debug, off)` | Types are not checked when a constraint is called or woken |
| `chr_option(check_guard_bindings, off)` | A guard may bind variables of the heads. Otherwise such a binding fails |
| `chr_option(optimize, full)` | Both of these |

The toplevel shows the store with each answer, unless the flag `chr_toplevel_show_store` is `false`.
*/
:- module(chr,
          [ find_chr_constraint/1,
            current_chr_constraint/1,
            chr_show_store/1,
            chr_trace/0,
            chr_notrace/0,
            chr_leash/1,
            op(1200, xfx, @),
            op(1190, xfx, pragma),
            op(1180, xfx, ==>),
            op(1180, xfx, <=>),
            op(1150, fx, chr_constraint),
            op(1150, fx, chr_type),
            op(1150, fx, chr_declaration),
            op(1150, fx, constraints),
            op(1150, fx, handler),
            op(1150, fx, rules),
            op(1150, fx, ?),
            op(1130, xfx, --->),
            op(1100, xfx, \),
            op(500, yfx, #)
          ]).

:- use_module(library(chr/source)).
:- use_module(library(chr/compiler)).

:- meta_predicate current_chr_constraint(:).

% collected(Source, Module, Statement) holds what has been read of a file that is being loaded.
:- dynamic collected/3.

%!  find_chr_constraint(?Constraint) is nondet.
%   Constraint is in the store, in any module.
find_chr_constraint(Constraint) :-
    '$chr_constraints'(Constraint, Stored),
    member(_:Constraint, Stored).

%!  current_chr_constraint(:Constraint) is nondet.
%   Constraint is in the store, and belongs to the module that it is qualified with.
current_chr_constraint(Caller:Pattern) :-
    (   subsumes_term(_:_, Pattern)
    ->  Pattern = Module:Constraint
    ;   Caller:Pattern = Module:Constraint
    ),
    '$chr_constraints'(Constraint, Stored),
    member(Module:Constraint, Stored).

%!  chr_show_store(+Module) is det.
%   Prints the stored constraints of Module, one on a line.
chr_show_store(Module) :-
    must_be(atom, Module),
    forall(current_chr_constraint(Module:Constraint), ( print(Constraint), nl )).

%!  chr_trace is det.
%!  chr_leash(+Ports) is det.
%   Warn that rules have no tracer of their own. trace/0 follows the clauses that they become.
chr_trace :-
    print_message(warning, format("There is no tracer for CHR rules: use trace/0", [])).

chr_leash(_) :-
    chr_trace.

%!  chr_notrace is det.
%   Succeeds, since rules are never being traced.
chr_notrace.

attr_unify_hook(Watch, _) :-
    '$chr_woken'(Watch, Goals),
    wake(Goals).

wake([]).
wake([Goal|Goals]) :-
    call(Goal),
    wake(Goals).

attribute_goals(_) --> [].

% With a head for each kind of statement, the loader can pass over all other clauses.
term_expansion(Name @ Rule, []) :- collect(Name @ Rule).
term_expansion(Rule pragma Pragmas, []) :- collect(Rule pragma Pragmas).
term_expansion(Heads <=> Body, []) :- collect(Heads <=> Body).
term_expansion(Heads ==> Body, []) :- collect(Heads ==> Body).
term_expansion((:- Directive), []) :- nonvar(Directive), collect((:- Directive)).
term_expansion((constraints Declared), []) :- collect((:- chr_constraint Declared)).
term_expansion((chr_type Definition), []) :- collect((:- chr_type Definition)).
term_expansion((handler Name), []) :- collect((:- handler Name)).
term_expansion((rules Names), []) :- collect((:- rules Names)).
term_expansion(begin_of_file, _) :-
    prolog_load_context(source, Source),
    retractall(collected(Source, _, _)),
    fail.
term_expansion(end_of_file, Clauses) :-
    prolog_load_context(source, Source),
    findall(Module-Statement, retract(collected(Source, Module, Statement)), Pairs),
    Pairs \== [],
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Programs),
    foldl(program_clauses, Programs, Clauses, [end_of_file]).

% A module that cannot see the operators has not asked for the library, and keeps its terms.
collect(Term) :-
    prolog_load_context(module, Module),
    current_op(_, fx, Module:(chr_constraint)),
    source_location(File, Line),
    statements(Term, File:Line, Statements),
    prolog_load_context(source, Source),
    forall(member(Statement, Statements), assertz(collected(Source, Module, Statement))).

program_clauses(Module-Statements, Clauses, Rest) :-
    compiled_program(Module, Statements, Plain),
    (   prolog_load_context(module, Module)
    ->  Own = Plain
    ;   findall(Module:Clause, member(Clause, Plain), Own)
    ),
    append(Own, Rest, Clauses).
