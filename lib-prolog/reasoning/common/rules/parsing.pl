/** <module> Rules that can be grounded by joins
A rule is `rule(Kind, Head, Conditions, Place)`. Kind is `strict`, `choice`, `constraint` or
`chance(Probability)`. A condition is `holds(Atom)`, `lacks(Atom)` or `test(Goal)`.

A rule must be safe: each variable occurs in an atom that holds, or is computed from such variables.
*/
:- module('$common_rules_parsing',
          [source_rules/2, statement_rule/3, joining_order/3, warn_of_undefined/1]).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/common/source/reading)).

%!  source_rules(+Source, -Rules) is det.
%   Source is a list of statements, or a file of them.
source_rules(Source, Rules) :-
    source_terms(Source, [op(450, xfx, ..), op(950, xfx, ::)], Terms),
    exclude(is_for_prolog, Terms, Statements),
    maplist(placed_rule, Statements, Rules).

% The statement is a directive for Prolog itself. Any other term `:- Body` is a constraint.
is_for_prolog((:- Directive)-_) :-
    callable(Directive),
    functor(Directive, Name, Arity),
    memberchk(Name/Arity,
              [ module/2, use_module/1, use_module/2, ensure_loaded/1, (dynamic)/1,
                (discontiguous)/1, encoding/1
              ]).

placed_rule(Statement-Place, Rule) :-
    statement_rule(Statement, Place, Rule).

%!  statement_rule(+Statement, +Place, -Rule) is det.
statement_rule(Statement, Place, rule(Kind, Head, Conditions, Place)) :-
    (   Statement = (Left :- Body)
    ->  true
    ;   Statement = (:- Body)
    ->  Left = false
    ;   Left = Statement,
        Body = true
    ),
    head_kind(Left, Place, Kind, Written),
    phrase(( conditions(Body, Place), ranges(Written, Head) ), Conditions),
    check_safety(Conditions, Statement, Place),
    forall(( member(Part, [holds(Head)|Conditions]), data_term(Part, Term) ),
           check_data(Term, Place)).

head_kind(Left, Place, Kind, Head) :-
    (   var(Left)
    ->  Head = Left
    ;   Left == false
    ->  Kind = constraint,
        Head = '$none'
    ;   Left = {Head}
    ->  Kind = choice
    ;   Left = ::(Probability, Head)
    ->  Kind = chance(Probability)
    ;   Kind = strict,
        Head = Left
    ),
    check_atom(Head, Place).

check_atom(Atom, Place) :-
    (   callable(Atom),
        \+ is_test(Atom),
        \+ is_construct(Atom)
    ->  true
    ;   fault(Place, type_error(atom_of_rule, Atom), "~p cannot stand where an atom must", [Atom])
    ).

is_construct(Term) :-
    functor(Term, Name, Arity),
    memberchk(Name/Arity,
              [ (',')/2, (;)/2, (->)/2, (*->)/2, (\+)/1, (not)/1, (:-)/2, (:-)/1, {}/1, (::)/2,
                !/0, (:)/2, true/0, false/0, fail/0
              ]).

conditions(Body, Place) -->
    (   { var(Body) }
    ->  { check_atom(Body, Place) }
    ;   { Body = (First, Second) }
    ->  conditions(First, Place),
        conditions(Second, Place)
    ;   { Body == true }
    ->  []
    ;   { Body = (\+ Goal) ; Body = not(Goal) }
    ->  (   { nonvar(Goal), is_test(Goal) }
        ->  [test(\+ Goal)]
        ;   { check_atom(Goal, Place) },
            [lacks(Goal)]
        )
    ;   { is_test(Body) }
    ->  [test(Body)]
    ;   { check_atom(Body, Place) },
        [holds(Body)]
    ).

is_test(Goal) :-
    functor(Goal, Name, Arity),
    (   Arity == 2
    ->  memberchk(Name, [=, \=, ==, \==, is, <, >, =<, >=, =:=, =\=, @<, @>, @=<, @>=])
    ;   Name/Arity == between/3
    ).

% Each argument Low..High of a head stands for every integer in that range.
ranges(Written, Head) -->
    { Written =.. [Name|Arguments] },
    foldl(range, Arguments, Values),
    { Head =.. [Name|Values] }.

range(Argument, Value) -->
    (   { nonvar(Argument), Argument = ..(From, To) }
    ->  [test(Low is From), test(High is To), test(between(Low, High, Value))]
    ;   { Value = Argument }
    ).

% Term is an argument of a condition that takes it as it stands.
data_term(Condition, Term) :-
    (   Condition = test(\+ Goal)
    ->  data_term(test(Goal), Term)
    ;   arg(1, Condition, Goal),
        compound(Goal),
        (   Condition = test(_)
        ->  functor(Goal, Name, _),
            memberchk(Name, [=, \=, ==, \==])
        ;   true
        ),
        arg(_, Goal, Term),
        compound(Term)
    ).

check_data(Term, Place) :-
    (   sub_term(Range, Term),
        subsumes_term(..(_, _), Range)
    ->  fault(Place, domain_error(argument_of_head, Range),
              "a range can only be an argument of a head: use between/3", [])
    ;   sub_term(Expression, Term),
        looks_computed(Expression)
    ->  warning(Place, "~p is not evaluated here: compute it with is/2", [Expression])
    ;   true
    ).

% Term was probably meant as arithmetic. Terms such as X-Y and 1/2 are more often meant as pairs.
looks_computed(Term) :-
    compound(Term),
    compound_name_arguments(Term, Name, [Left, Right]),
    forall(member(Side, [Left, Right]), ( var(Side) ; number(Side) )),
    (   memberchk(Name, [-, /])
    ->  \+ ground(Term),
        ( number(Left) ; number(Right) )
    ;   memberchk(Name, [+, *, //, mod, **])
    ).

check_safety(Conditions, Statement, Place) :-
    term_variables(Statement, Variables),
    copy_term(Variables-Conditions, Marks-Copies),
    pairs_keys_values(Pairs, Copies, Conditions),
    ordered(Pairs, _),
    (   nth1(Number, Marks, Mark),
        var(Mark)
    ->  nth1(Number, Variables, Variable),
        fault(Place, instantiation_error,
              "in ~p the variable ~p is unsafe: no positive condition gives it a value",
              [Statement, Variable])
    ;   true
    ).

%!  joining_order(+Known, +Conditions, -Steps) is det.
%   Steps are the atoms that must hold, as they were written, with each test as early as it can run.
%   The variables of the term Known have values from the start.
joining_order(Known, Conditions, Steps) :-
    copy_term(Known-Conditions, Given-Copies),
    mark(Given),
    pairs_keys_values(Pairs, Copies, Conditions),
    ordered(Pairs, Steps).

% The keys of Pairs are copies of the conditions, in which a variable is bound once it has a value.
ordered(Pairs, Steps) :-
    (   (   select(test(Goal)-Step, Pairs, Others),
            is_ready(Goal)
        ;   select(holds(Goal)-Step, Pairs, Others)
        )
    ->  mark(Goal),
        Steps = [Step|Later],
        ordered(Others, Later)
    ;   Steps = []
    ).

is_ready(Goal) :-
    (   Goal = (_ is Expression)
    ->  ground(Expression)
    ;   Goal = (Left = Right)
    ->  ( ground(Left) -> true ; ground(Right) )
    ;   Goal = between(Low, High, _)
    ->  ground(Low-High)
    ;   ground(Goal)
    ).

mark(Term) :-
    term_variables(Term, Variables),
    maplist(=(known), Variables).

%!  warn_of_undefined(+Rules) is det.
%   Warns of each predicate that a condition has and no head does.
warn_of_undefined(Rules) :-
    findall(Name/Arity, ( member(rule(_, Head, _, _), Rules), functor(Head, Name, Arity) ), Heads),
    sort(Heads, Defined),
    findall(Name/Arity-Place,
            ( member(rule(_, _, Conditions, Place), Rules),
              ( member(holds(Atom), Conditions) ; member(lacks(Atom), Conditions) ),
              functor(Atom, Name, Arity),
              \+ ord_memberchk(Name/Arity, Defined)
            ),
            Uses),
    sort(1, @<, Uses, Firsts),
    forall(member(Predicate-Place, Firsts),
           warning(Place, "nothing defines ~q, so it is always false", [Predicate])).
