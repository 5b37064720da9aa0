/** <module> The toplevel
Reads a query from standard input and prints its answers. The command line calls `respond/1` again
and again, and reports what it raises. A person at a terminal is asked before each further answer;
a pipe gets them all.
*/
:- module('$toplevel', []).

% respond(+Style) fails at the end of the input. Style is `default` or `edinburgh`.
respond(Style) :-
    catch(read_query(Query, Bindings), Error, unreadable(Error)),
    (   nonvar(Error)
    ->  true
    ;   Query \== end_of_file,
        expand_goal(user:Query, Goal),
        \+ \+ solve(Goal, Bindings, Style)
    ).

read_query(Query, Bindings) :-
    read_term(user_input, Query, [variable_names(Bindings), module(user)]),
    skip_blank_rest_of_line.

% Otherwise the query itself would read the end of the line on which it was typed.
skip_blank_rest_of_line :-
    peek_char(user_input, Char),
    (   Char == '\n'
    ->  get_char(user_input, _)
    ;   memberchk(Char, [' ', '\t', '\r'])
    ->  get_char(user_input, _),
        skip_blank_rest_of_line
    ;   true
    ).

% Any other error than one of syntax would only come again, so it ends the toplevel.
unreadable(Error) :-
    print_message(error, Error),
    Error = error(syntax_error(_), _).

solve(Goal, Bindings, Style) :-
    call_cleanup(user:Goal, Exited = true),
    \+ \+ print_answer(Bindings, Style),
    (   Exited == true
    ->  true
    ;   \+ wants_more
    ),
    !,
    format(user_output, ".~n~n", []).
solve(_, _, Style) :-
    word(Style, false, Word),
    format(user_output, "~N~w.~n~n", [Word]).

word(default, Truth, Truth).
word(edinburgh, true, yes).
word(edinburgh, false, no).

wants_more :-
    (   stream_property(Input, alias(user_input)),
        stream_property(Input, tty(true))
    ->  write(user_output, ' '),
        read_line_to_string(user_input, Reply),
        Reply \== end_of_file,
        sub_string(Reply, _, _, _, ";")
    ;   format(user_output, " ;~n", [])
    ).

print_answer(Bindings0, Style) :-
    copy_term(Bindings0, Bindings, Residue),
    groups(Bindings, Groups),
    convlist(last_name_of_variable, Groups, Named),
    convlist(equations(Groups), Groups, Equations),
    maplist(residual_goal, Residue, Goals),
    append(Equations, Goals, Lines),
    variable_names(Lines, Bindings, Named, Names),
    format(user_output, "~N", []),
    (   Lines == []
    ->  word(Style, true, Word),
        write(user_output, Word)
    ;   print_lines(Lines, Names)
    ).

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

equations(Groups, Names-Value, Line) :-
    (   var(Value)
    ->  Names = [_, _|_],
        Line = aliases(Names)
    ;   cyclic_term(Value)
    ->  unfolded(10, Groups, Value, Finite),
        Line = binding(Names, Finite)
    ;   Line = binding(Names, Value)
    ).

residual_goal(Goal0, goal(Goal)) :-
    (   Goal0 = freeze(Variable, user:Frozen)
    ->  Goal = freeze(Variable, Frozen)
    ;   Goal = Goal0
    ).

% Cuts a cycle where it reaches the value of a query's variable, or else at a depth.
unfolded(Depth, Groups, Term, Finite) :-
    Term =.. [Name|Arguments],
    Below is Depth - 1,
    maplist(unfolded_argument(Below, Groups), Arguments, Finites),
    Finite =.. [Name|Finites].

unfolded_argument(Depth, Groups, Term, Finite) :-
    (   acyclic_term(Term)
    ->  Finite = Term
    ;   member([Name|_]-Value, Groups),
        Value == Term
    ->  Finite = '$VAR'(Name)
    ;   Depth =:= 0
    ->  Finite = '...'
    ;   unfolded(Depth, Groups, Term, Finite)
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

print_lines([Line|Lines], Names) :-
    print_line(Line, Names),
    (   Lines == []
    ->  true
    ;   format(user_output, ",~n", []),
        print_lines(Lines, Names)
    ).

print_line(aliases([Left, Right|More]), Names) :-
    format(user_output, "~w = ~w", [Left, Right]),
    (   More == []
    ->  true
    ;   write(user_output, ', '),
        print_line(aliases([Right|More]), Names)
    ).
print_line(binding(Aliases, Value), Names) :-
    (   Aliases = [Name]
    ->  true
    ;   print_line(aliases(Aliases), Names),
        write(user_output, ', '),
        last(Aliases, Name)
    ),
    format(user_output, "~w = ", [Name]),
    print_term(Value, 699, Names).
print_line(goal(Goal), Names) :-
    print_term(Goal, 999, Names).

print_term(Term, Priority, Names) :-
    (   current_prolog_flag(answer_write_options, Options)
    ->  true
    ;   Options = [quoted(true), portray(true), max_depth(10), spacing(next_argument)]
    ),
    write_term(user_output, Term,
               [ priority(Priority), variable_names(Names), numbervars(true), module(user)
               | Options
               ]).
