/** <module> Reading rules and declarations
Turns a term of a source file into statements:

  - `constraint(Name/Arity, Arguments, Place)`, with a `Mode-Type` for each argument
  - `type(Type, Definition, Place)`, where Definition is `alias(Other)` or `one_of(Constructors)`
  - `option(Name, Value)`
  - `rule(Heads, Guard, Body, History, Place)`, where History is `true` if firings are recorded

A head is `head(Constraint, Fate, Role)`. Its Fate is `kept` or `removed`, and its Role `active` or
`passive`. The operators of the library are not in force here, so its terms are written plainly.
*/
:- module('$chr_source', [statements/3, report/3]).

%!  statements(+Term, +Place, -Statements) is semidet.
%   Fails if Term is a directive that does not concern the rules.
statements((:- Directive), Place, Statements) :-
    !,
    directive(Directive, Place, Statements).
statements(Term, Place, [Rule]) :-
    (   Term = @(_, Unnamed)
    ->  true
    ;   Unnamed = Term
    ),
    (   subsumes_term(pragma(_, _), Unnamed)
    ->  Unnamed = pragma(Plain, Conjunction),
        comma_list(Conjunction, Pragmas)
    ;   Plain = Unnamed,
        Pragmas = []
    ),
    rule(Plain, Pragmas, Place, Rule).

%!  report(+Place, +Format, +Arguments) is det.
%   Prints an error that is found only at the end of the file, with the place of its cause.
report(File:Line, Format, Arguments) :-
    format(string(Cause), Format, Arguments),
    print_message(error, format("~w:~d: ~w", [File, Line, Cause])).

directive(chr_constraint(Conjunction), Place, Statements) :-
    comma_list(Conjunction, Declarations),
    maplist(declaration(Place), Declarations, Statements).
directive(constraints(Conjunction), Place, Statements) :-
    directive(chr_constraint(Conjunction), Place, Statements).
directive(chr_type(Definition), Place, [type(Type, Meaning, Place)]) :-
    must_be(callable, Definition),
    type_definition(Definition, Type, Meaning),
    must_be(callable, Type).
directive(chr_option(Name, Value), _, Options) :-
    must_be(atom, Name),
    must_be(nonvar, Value),
    option_statements(Name, Value, Options).
% These three only name things, or promise what an optimiser may assume.
directive(chr_declaration(_), _, []).
directive(handler(_), _, []).
directive(rules(_), _, []).

declaration(Place, Declaration, constraint(Name/Arity, Arguments, Place)) :-
    must_be(callable, Declaration),
    (   Declaration = #(Annotated, _)
    ->  declaration(Place, Annotated, constraint(Name/Arity, Arguments, Place))
    ;   Declaration = Name/Arity
    ->  must_be(atom, Name),
        must_be(nonneg, Arity),
        length(Arguments, Arity),
        maplist(=((?)-any), Arguments)
    ;   Declaration =.. [Name|Specifications],
        length(Specifications, Arity),
        maplist(argument, Specifications, Arguments)
    ).

argument(Specification, Mode-Type) :-
    must_be(ground, Specification),
    (   Specification =.. [Mode|Types],
        memberchk(Mode, [+, -, ?]),
        ( Types = [Type] ; Types = [], Type = any )
    ->  true
    ;   domain_error(chr_mode, Specification)
    ).

type_definition(--->(Type, Disjunction), Type, one_of(Constructors)) :-
    !,
    semicolon_list(Disjunction, Constructors),
    maplist(must_be(nonvar), Constructors).
type_definition(Type == Other, Type, alias(Other)) :-
    !.
type_definition(Type, Type, one_of([])).

option_statements(Name, Value, Options) :-
    (   option_values(Name, Values)
    ->  (   memberchk(Value, Values)
        ->  findall(option(Set, To), option_sets(Name, Value, Set, To), Options)
        ;   domain_error(oneof(Values), Value)
        )
    ;   print_message(warning, format("The CHR option ~q has no effect", [Name])),
        Options = []
    ).

option_values(debug, [on, off]).
option_values(optimize, [full, experimental, off]).
option_values(check_guard_bindings, [on, off]).

option_sets(debug, Value, check_types, Value).
option_sets(check_guard_bindings, Value, lock_guards, Value).
option_sets(optimize, Value, Set, off) :-
    Value \== off,
    member(Set, [check_types, lock_guards]).

rule(Term, Pragmas, Place, rule(Heads, Guard, Body, History, Place)) :-
    must_be(callable, Term),
    (   Term = <=>(Left, Right)
    ->  History = false,
        (   subsumes_term(\(_, _), Left)
        ->  Left = \(Kept, Removed),
            phrase(( heads(Kept, kept, Pragmas), heads(Removed, removed, Pragmas) ), Heads)
        ;   phrase(heads(Left, removed, Pragmas), Heads)
        )
    ;   Term = ==>(Left, Right)
    ->  (   memberchk(no_history, Pragmas) -> History = false ; History = true ),
        phrase(heads(Left, kept, Pragmas), Heads)
    ;   domain_error(chr_rule, Term)
    ),
    maplist(check_pragma(Left), Pragmas),
    (   subsumes_term('|'(_, _), Right)
    ->  Right = '|'(Guard, Body)
    ;   Guard = true,
        Body = Right
    ),
    check_goal((Guard, Body)).

% Refuses a goal that is not callable while its rule is read. Otherwise the error would name the
% compiled clause, and the end of the file.
check_goal(Goal) :-
    (   var(Goal)
    ->  true
    ;   memberchk(Goal, [(First, Second), (First ; Second), (First -> Second)])
    ->  check_goal(First),
        check_goal(Second)
    ;   must_be(callable, Goal)
    ).

heads(Conjunction, Fate, Pragmas) -->
    { comma_list(Conjunction, Terms) },
    foldl(head(Fate, Pragmas), Terms).

head(Fate, Pragmas, Term) -->
    { (   subsumes_term(#(_, _), Term)
      ->  Term = #(Constraint, Id),
          (   is_passive(Id, Pragmas) -> Role = passive ; Role = active )
      ;   Constraint = Term,
          Role = active
      ),
      must_be(callable, Constraint)
    },
    [head(Constraint, Fate, Role)].

is_passive(Id, _) :-
    Id == passive.
is_passive(Id, Pragmas) :-
    member(Pragma, Pragmas),
    passive_id(Pragma, Passive),
    Passive == Id.

passive_id(passive(Id), Id).
passive_id(mpassive(Ids), Id) :-
    member(Id, Ids).

check_pragma(Heads, Pragma) :-
    must_be(callable, Pragma),
    (   Pragma == no_history
    ->  true
    ;   \+ passive_id(Pragma, _)
    ->  print_message(warning, format("The CHR pragma ~q has no effect", [Pragma]))
    ;   forall(passive_id(Pragma, Id), contains_var(Id, Heads))
    ->  true
    ;   existence_error(chr_head, Pragma)
    ).
