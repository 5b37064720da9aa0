/** <module> Answers at the toplevel
Writes the bindings and the remaining goals of an answer, so that they read back as a query.
@group tool
*/
:- module('$toplevel', [residual_goals/1, '$current_typein_module'/1]).

:- meta_predicate residual_goals(//).
:- dynamic collector/1.

%!  residual_goals(:NonTerminal) is det.
%   From now on, each answer at the toplevel also shows the list of goals that NonTerminal
%   describes. This is for solvers whose constraints hang on no variable.
residual_goals(NonTerminal) :-
    strip_module(NonTerminal, _, Plain),
    must_be(callable, Plain),
    (   collector(NonTerminal)
    ->  true
    ;   assertz(collector(NonTerminal))
    ).

collected(Collector, Goals, Rest) :-
    (   phrase(Collector, Goals, Rest)
    ->  true
    ;   Goals = Rest
    ).

% Collectors that are written for SWI-Prolog ask for the module in which queries run.
'$current_typein_module'(Module) :-
    (   nb_current('$typein_module', Chosen) -> Module = Chosen ; Module = user ).

call_recalling(Query, Bindings, Stored) :-
    '$earlier_answers':recalling(Query, Bindings, Goal, Recall),
    call_expanded(Goal, Recall, Stored).

call_expanded(Query, Stored) :-
    call_expanded(Query, true, Stored).

% Stored are the constraints of library(chr), which need not hang on any variable of the query.
% Recall runs after the expansion, so that earlier answers are not expanded.
call_expanded(Query, Recall, Stored) :-
    '$current_typein_module'(Module),
    expand_goal(Module:Query, Goal),
    call(Recall),
    call(Module:Goal),
    (   current_prolog_flag(chr_toplevel_show_store, false)
    ->  Stored = []
    ;   '$chr_constraints'(_, Stored)
    ).

% Fails if there is nothing to show. InFull is `true` if nothing is to be abbreviated.
answer_text(Bindings, Delays, InFull, Text) :-
    (   Delays == []
    ->  bindings_text(Bindings, [], InFull, Text)
    ;   current_prolog_flag(toplevel_list_wfs_residual_program, false)
    ->  bindings_text(Bindings, [undefined], InFull, Text)
    ;   '$delayed_goal'(Delays, user, Condition),
        comma_list(Condition, Undefined),
        bindings_text(Bindings, Undefined, InFull, Answer),
        '$residual_program'(Delays, user, Clauses),
        with_output_to(string(Text), ( print_program(Clauses, InFull), write(Answer) ))
    ).

print_program([], _) :-
    !.
print_program(Clauses, InFull) :-
    format("% WFS residual program~n"),
    length(Clauses, Count),
    (   InFull == true -> Most = Count ; Most = 50 ),
    forall(limit(Most, member(Clause, Clauses)), print_indented(Clause)),
    (   Count > Most
    ->  Hidden is Count - Most,
        format("    ... (~D more)~n", [Hidden])
    ;   true
    ).

print_indented(Clause) :-
    with_output_to(string(Text), portray_clause(Clause)),
    split_string(Text, "\n", "", Lines),
    forall(( member(Line, Lines), Line \== "" ), format("    ~s~n", [Line])).

bindings_text(Bindings0-Stored0, Undefined0, InFull, Text) :-
    exclude(is_hidden, Bindings0, Shown),
    '$cut_cycles'(Shown-Undefined0, Finite0, Cycles0),
    findall(Collector, collector(Collector), Collectors),
    foldl(collected, Collectors, Collected, Stored0),
    '$answer_goals'(Finite0-Cycles0-Collected, (Finite-Undefined)-Cycles-Stored, Attached),
    append(Attached, Stored, Residue),
    name_cycles(Cycles, 1, Finite, Bindings, CycleNames),
    groups(Bindings, Groups),
    convlist(last_name_of_variable, Groups, VariableNames),
    convlist(equation, Groups, Equations),
    append(Residue, Undefined, Conditions),
    maplist(residual_goal, Conditions, Goals),
    append(Equations, Goals, AllLines),
    AllLines \== [],
    write_options(InFull, Options),
    abbreviated(Options, AllLines, Lines),
    append(CycleNames, VariableNames, Named),
    variable_names(Lines, Bindings, Named, Names),
    with_output_to(string(Text), print_lines(Lines, [variable_names(Names)|Options])).

is_hidden(Name=_) :-
    current_prolog_flag(toplevel_print_anon, false),
    sub_atom(Name, 0, _, _, '_').

% A group is Names-Value: all the query's variables that have one value.
groups([], []).
groups([Name=Value|Bindings], [[Name|Names]-Value|Groups]) :-
    partition(has_value(Value), Bindings, Same, Others),
    maplist(arg(1), Same, Names),
    groups(Others, Groups).

has_value(Value, _=Other) :-
    Value == Other.

last_name_of_variable(Names-Value, Name=Value) :-
    var(Value),
    last(Names, Name).

equation(Names-Value, Line) :-
    (   var(Value)
    ->  Names = [_, _|_],
        Line = aliases(Names)
    ;   Line = binding(Names, Value)
    ).

residual_goal(Goal0, goal(Goal)) :-
    (   Goal0 = freeze(Variable, user:Frozen)
    ->  Goal = freeze(Variable, Frozen)
    ;   Goal0 = when(Condition, user:Delayed)
    ->  Goal = when(Condition, Delayed)
    ;   Goal0 = Module:Plain,
        predicate_property(Module:Plain, implementation_module(Home)),
        predicate_property(user:Plain, implementation_module(Home))
    ->  Goal = Plain
    ;   Goal = Goal0
    ).

% A cycle has the name of the variable whose value it is, or else a line of its own.
name_cycles([], _, Bindings, Bindings, []).
name_cycles([Cycle=Value|Cycles], Number, Bindings0, Bindings, [Name=Cycle|Named]) :-
    (   member(Name=Whole, Bindings0),
        Whole == Cycle
    ->  maplist(unfolded(Cycle=Value), Bindings0, Bindings1),
        Next = Number
    ;   atom_concat('_S', Number, Name),
        append(Bindings0, [Name=Value], Bindings1),
        Next is Number + 1
    ),
    (   Next > 100
    ->  maplist(elided, Cycles),
        name_cycles([], Next, Bindings1, Bindings, Named)
    ;   name_cycles(Cycles, Next, Bindings1, Bindings, Named)
    ).

unfolded(Cycle=Value, Name=Whole, Name=Unfolded) :-
    (   Whole == Cycle
    ->  Unfolded = Value
    ;   Unfolded = Whole
    ).

elided('...' = _).

write_options(InFull, Options) :-
    (   InFull == true
    ->  Options = [quoted(true), spacing(next_argument)]
    ;   current_prolog_flag(answer_write_options, Options)
    ).

% Whoever wants a limit on depth does not want a thousand lines or arguments either.
abbreviated(Options, Lines, Short) :-
    (   memberchk(max_depth(Depth), Options),
        Depth > 0
    ->  length(Lines, Count),
        Room is max(400 * Depth // max(1, Count // 4), 20 * Depth),
        abbreviated_lines(Lines, 200, Room, Short)
    ;   Short = Lines
    ).

abbreviated_lines([], _, _, []).
abbreviated_lines([Line|Lines], Left, Room, [Short|Shorts]) :-
    (   Left =:= 0
    ->  length([Line|Lines], Count),
        Short = more(Count),
        Shorts = []
    ;   '$abbreviated'(Line, Room, Short),
        Fewer is Left - 1,
        abbreviated_lines(Lines, Fewer, Room, Shorts)
    ).

% A variable that the query does not name is `_` if it occurs once, and else `_A`, `_B` and so on.
% The naming is tried on a copy, where it can bind the variables to tell them apart in one pass.
variable_names(Lines, Bindings, Named, Names) :-
    term_variables(Named-Lines, Variables),
    term_singletons(Named-Lines, Singletons),
    copy_term(Variables-Named-Singletons, Labels-NamedCopy-SingletonsCopy),
    maplist(call, NamedCopy),
    term_variables(SingletonsCopy, Anonymous),
    maplist(=('_'), Anonymous),
    term_variables(Labels, Shared),
    foldl(fresh_name(Bindings), Shared, 0, _),
    maplist(naming, Labels, Variables, Names).

naming(Name, Variable, Name=Variable).

fresh_name(Bindings, Name, Number, Next) :-
    format(atom(Candidate), "_~W", ['$VAR'(Number), [numbervars(true)]]),
    After is Number + 1,
    (   memberchk(Candidate=_, Bindings)
    ->  fresh_name(Bindings, Name, After, Next)
    ;   Name = Candidate,
        Next = After
    ).

print_lines([Line|Lines], Options) :-
    print_line(Line, Options),
    (   Lines == []
    ->  true
    ;   format(",~n", []),
        print_lines(Lines, Options)
    ).

print_line(aliases([Left, Right|More]), Options) :-
    format("~w = ~w", [Left, Right]),
    (   More == []
    ->  true
    ;   write(', '),
        print_line(aliases([Right|More]), Options)
    ).
print_line(binding(Aliases, Value), Options) :-
    (   Aliases = [Name]
    ->  true
    ;   print_line(aliases(Aliases), Options),
        write(', '),
        last(Aliases, Name)
    ),
    format("~w = ", [Name]),
    print_term(Value, 699, Options).
print_line(goal(Goal), Options) :-
    print_term(Goal, 999, Options).
print_line(more(Count), _) :-
    format("... (~D more)", [Count]).

print_term(Term, Priority, Options) :-
    '$current_typein_module'(Module),
    write_term(Term, [priority(Priority), numbervars(true), module(Module)|Options]).
