/** <module> From OPS5's own syntax to commands
The commands are described in `ops5/commands`, conditions in `ops5/rules` and actions in
`ops5/actions`. A source is `File-Rule`, which with a form's line makes a place.
*/
:- module('$ops5_parser', [form_command/3]).
:- use_module(library(reasoning/common/source/faults)).
:- use_module(library(reasoning/ops5/reader)).

form_command(File, Form, Command-Place) :-
    Source = File-[],
    place(Source, Form, Place),
    (   Form = list([symbol(Name, _)|Forms], Line)
    ->  (   command(Name, Forms, Source, Line, Parsed)
        ->  Command = Parsed
        ;   malformed(Source, Form, "(~w ...) is not a command, or has the wrong arguments", [Name])
        )
    ;   expected(Source, Form, "a command in parentheses")
    ).

place(Source, Form, Place) :-
    form_line(Form, Line),
    line_place(Source, Line, Place).

malformed(Source, Form, Format, Arguments) :-
    format(string(Cause), Format, Arguments),
    place(Source, Form, Place),
    fault(Place, syntax_error(Cause), "", []).

expected(Source, Form, Wanted) :-
    (   constant(Form, Found)
    ->  true
    ;   Found = 'a list'
    ),
    malformed(Source, Form, "expected ~w, found ~w", [Wanted, Found]).

constant(symbol(Value, _), Value).
constant(literal(Value, _), Value).

variable(Source, Form, var(Name, Place)) :-
    Form = symbol(Name, _),
    sub_atom(Name, 0, 1, _, <),
    sub_atom(Name, _, 1, 0, >),
    \+ memberchk(Name, [<>, <=>]),
    place(Source, Form, Place).

command(p, [Named|Forms], File-_, _, rule(Name, [Conditions], Actions, 0, forms([Named|Forms]))) :-
    (   constant(Named, Name)
    ->  Source = File-Name
    ;   expected(File-[], Named, "the name of the rule")
    ),
    (   append(Left, [symbol(-->, _)|Right], Forms)
    ->  true
    ;   malformed(Source, Named, "the rule has no -->", [])
    ),
    (   Left == []
    ->  malformed(Source, Named, "the rule has no conditions", [])
    ;   conditions(Left, Source, Conditions),
        maplist(action(Source), Right, Actions)
    ).
command(literalize, [Named|Forms], _, _, literalize(Class, Attributes)) :-
    maplist(constant, [Named|Forms], [Class|Attributes]).
command('vector-attribute', Forms, _, _, vector_attributes(Attributes)) :-
    maplist(constant, Forms, Attributes).
command(literal, Forms, _, _, literal(Pairs)) :-
    phrase(field_numbers(Pairs), Forms).
command(external, Forms, _, _, external(Names)) :-
    maplist(constant, Forms, Names).
command(strategy, [], _, _, show_strategy).
command(strategy, [symbol(Name, _)], _, _, strategy(Name)).
command(watch, [], _, _, show_watch).
command(watch, [literal(Level, _)], _, _, watch(Level)).
command('reset-ops', [], _, _, reset).
command(run, [], _, _, run([])).
command(run, [literal(Cycles, _)], _, _, run([cycles(Cycles)])).
command(remove, Forms, _, _, Command) :-
    maplist(constant, Forms, Tags),
    (   Tags == [*]
    ->  Command = remove_all
    ;   Command = remove(Tags)
    ).
command(excise, Forms, _, _, excise(Names)) :-
    maplist(constant, Forms, Names).
command(wm, Forms, _, _, wm(Tags)) :-
    maplist(constant, Forms, Tags).
command(ppwm, Forms, Source, _, ppwm(match(present, none, Items))) :-
    condition_items(Forms, Source, Items).
command(cs, [], _, _, cs).
command(pm, Forms, _, _, pm(Names)) :-
    maplist(constant, Forms, Names).
command(Name, _, _, _, absent(Name)) :-
    memberchk(Name, [back, pbreak, matches]).
command(startup, Forms, File-_, _, startup(Commands)) :-
    maplist(form_command(File), Forms, Commands).
command(Name, [Form], _, _, load(File)) :-
    memberchk(Name, [load, @]),
    as_text(Form, Text),
    constant(Text, File).
command(exit, [], _, _, exit).
command(Name, Forms, Source, Line, act(Action)) :-
    memberchk(Name, [make, write, openfile, closefile, default, call]),
    action(Source, list([symbol(Name, Line)|Forms], Line), Action).
% Programs that were run inside Lisp begin with these, and those for VAX OPS5 switch its messages.
command(Name, _, _, _, nothing) :-
    memberchk(Name, ['in-package', 'use-package', 'i-g-v', enable, disable]).

field_numbers([Attribute-Field|Pairs]) -->
    [Named, symbol(=, _), literal(Field, _)],
    !,
    { constant(Named, Attribute), integer(Field), Field > 0 },
    field_numbers(Pairs).
field_numbers([]) --> [].

%   Conditions

conditions([], _, []).
conditions([Form|Forms], Source, [match(Kind, Variable, Items)|Conditions]) :-
    (   condition(Source, Kind, Variable, Members, [Form|Forms], Rest)
    ->  condition_items(Members, Source, Items),
        conditions(Rest, Source, Conditions)
    ;   expected(Source, Form, "a condition: (...), -(...) or { <name> (...) }")
    ).

condition(_, present, none, Members) --> [list(Members, _)].
condition(_, absent, none, Members) --> [symbol(-, _), list(Members, _)].
condition(Source, present, Variable, Members) -->
    [symbol('{', _)],
    (   [Named, list(Members, _)]
    ;   [list(Members, _), Named]
    ),
    [symbol('}', _)],
    { variable(Source, Named, Variable) }.

condition_items([], _, []).
condition_items([Form|Forms], Source, [Item|Items]) :-
    (   Form = symbol(^, _)
    ->  target(Source, Form, Target, Forms, Rest),
        (   Target = var(_, _)
        ->  malformed(Source, Form, "in a condition, ^ cannot take a variable", [])
        ;   Item = to(Target)
        )
    ;   Form = symbol('{', _)
    ->  conjunction(Source, Form, Tests, Forms, Rest),
        Item = tests(Tests)
    ;   restriction(Source, Form, Tests, Forms, Rest),
        (   Form = symbol(Name, _),
            relation(Name, _)
        ->  place(Source, Form, Place),
            Item = bare(Tests, Place)
        ;   Item = tests(Tests)
        )
    ),
    condition_items(Rest, Source, Items).

% What follows a ^, which must be followed in turn by a value.
target(Source, Caret, Target, Forms, Rest) :-
    (   Forms = [Form|Rest],
        constant(Form, Name)
    ->  (   Rest \= [symbol(^, _)|_],
            Rest \== []
        ->  true
        ;   malformed(Source, Form, "^~w has no value", [Name])
        ),
        (   variable(Source, Form, Variable)
        ->  Target = Variable
        ;   integer(Name)
        ->  Target = const(Name)
        ;   place(Source, Form, Place),
            Target = attribute(Name, Place)
        )
    ;   malformed(Source, Caret, "^ must be followed by an attribute", [])
    ).

conjunction(Source, Brace, Tests) -->
    (   [symbol('}', _)]
    ->  { Tests = [] }
    ;   [Form],
        { Form \= symbol(^, _) }
    ->  restriction(Source, Form, Own),
        { append(Own, Rest, Tests) },
        conjunction(Source, Brace, Rest)
    ;   { malformed(Source, Brace, "this { is never closed", []) }
    ).

restriction(Source, Form, Tests) -->
    (   { Form = symbol(<<, _) }
    ->  alternatives(Source, Form, Values),
        { Tests = [one_of-const(Values)] }
    ;   { Form = symbol(Name, _), relation(Name, Relation) }
    ->  (   [Next]
        ->  operand_tests(Source, Relation, Next, Tests)
        ;   { malformed(Source, Form, "~w must be followed by a value", [Name]) }
        )
    ;   operand_tests(Source, ==, Form, Tests)
    ).

operand_tests(Source, Relation, Form, Tests) -->
    atomic_value(Source, Form, Operand),
    {   same_symbols(Form, [Quoted, Plain]),
        memberchk(Relation-Both, [ (==)-[one_of-const([Quoted, Plain])],
                                   (\==)-[(\==)-const(Quoted), (\==)-const(Plain)]
                                 ])
    ->  Tests = Both
    ;   Tests = [Relation-Operand]
    }.

% Lisp puts symbols in upper case, so for a program |RED| is also the symbol red.
same_symbols(Form, Values) :-
    constant(Form, Value),
    (   Form = literal(_, _),
        atom(Value),
        upcase_atom(Value, Value),
        downcase_atom(Value, Lower),
        Lower \== Value
    ->  Values = [Value, Lower]
    ;   Values = [Value]
    ).

relation(=, ==).
relation(<>, \==).
relation(<, <).
relation(<=, =<).
relation(>, >).
relation(>=, >=).
relation(<=>, same_type).

alternatives(Source, Opening, Values) -->
    (   [symbol(>>, _)]
    ->  { Values = [] }
    ;   [Form],
        { same_symbols(Form, Own) }
    ->  { append(Own, Rest, Values) },
        alternatives(Source, Opening, Rest)
    ;   { malformed(Source, Opening, "this << is never closed", []) }
    ).

atomic_value(Source, Form, Operand) -->
    (   { Form = symbol(//, _) },
        [Quoted],
        { constant(Quoted, Value) }
    ->  { Operand = const(Value) }
    ;   { variable(Source, Form, Variable) }
    ->  { Operand = Variable }
    ;   { Form = list([], _) }
    ->  { Operand = const(nil) }
    ;   { Form = list([symbol(compute, _)|Forms], _) }
    ->  { expression(Forms, Source, Form, Operand) }
    ;   { constant(Form, Value), \+ is_reserved(Form) }
    ->  { Operand = const(Value) }
    ;   { expected(Source, Form, "a constant or a variable") }
    ).

is_reserved(symbol(Name, _)) :-
    memberchk(Name, [^, '{', '}', <<, >>, -->]).

%   Actions

action(Source, Form, Action-Place) :-
    place(Source, Form, Place),
    (   Form = list([symbol(Name, _)|Forms], _)
    ->  (   action(Name, Forms, Source, Parsed)
        ->  Action = Parsed
        ;   malformed(Source, Form, "(~w ...) is not an action, or has the wrong arguments", [Name])
        )
    ;   expected(Source, Form, "an action in parentheses")
    ).

action(make, Forms, Source, make(Items)) :-
    pattern(Forms, Source, Items).
action(modify, [Form|Forms], Source, modify(Designator, Items)) :-
    designator(Source, Form, Designator),
    pattern(Forms, Source, Items).
action(remove, Forms, Source, remove(Designators)) :-
    maplist(designator(Source), Forms, Designators).
action(write, Forms, Source, write(Values)) :-
    printed_forms(Forms, Texts),
    pattern(Texts, Source, Values).
action(bind, [Form|Forms], Source, bind(Variable, Values)) :-
    variable(Source, Form, Variable),
    (   Forms == []
    ->  Values = [function(genatom, [])]
    ;   pattern(Forms, Source, Values)
    ).
action(cbind, [Form], Source, cbind(Variable)) :-
    variable(Source, Form, Variable).
action(halt, [], _, halt).
action(call, [symbol(Name, _)|Forms], Source, call(user:Name, Values)) :-
    pattern(Forms, Source, Values).
action(build, Forms, Source, build(Template)) :-
    template(Forms, Source, Template).
action(Name, Forms, Source, file(Name, Values)) :-
    memberchk(Name, [openfile, closefile, default]),
    pattern(Forms, Source, Values).

% In write, a ^ is text unless a field's number and a value follow it.
printed_forms([], []).
printed_forms([Form|Forms], [Text|Texts]) :-
    (   Form = symbol(^, _),
        Forms = [literal(Field, _), _|_],
        integer(Field)
    ->  Text = Form
    ;   as_text(Form, Text)
    ),
    printed_forms(Forms, Texts).

as_text(Form, Text) :-
    (   is_reserved(Form)
    ->  Form = symbol(Name, Line),
        Text = literal(Name, Line)
    ;   spelling(Form, _, Spelling),
        \+ variable([]-[], Form, _)
    ->  form_line(Form, Line),
        Text = literal(Spelling, Line)
    ;   Text = Form
    ).

designator(Source, Form, Designator) :-
    (   Form = literal(Number, _),
        integer(Number)
    ->  Designator = const(Number)
    ;   variable(Source, Form, Designator)
    ).

pattern([], _, []).
pattern([Form|Forms], Source, [Item|Items]) :-
    (   Form = symbol(^, _)
    ->  target(Source, Form, Target, Forms, Rest),
        Item = to(Target)
    ;   value(Source, Form, Item, Forms, Rest)
    ),
    pattern(Rest, Source, Items).

value(Source, Form, Value) -->
    (   { Form = list([symbol(Name, _)|Forms], _), Name \== compute }
    ->  { function(Name, Forms, Source, Form, Value) }
    ;   atomic_value(Source, Form, Value)
    ).

function(substr, Forms, Source, Form, substr(Designator, From, To)) :-
    !,
    (   Forms = [First|Others],
        designator(Source, First, Designator),
        pattern(Others, Source, [From, To])
    ->  true
    ;   malformed(Source, Form, "substr takes an element and two fields", [])
    ).
function(Name, Forms, Source, _, function(Name, Values)) :-
    pattern(Forms, Source, Values).

% There is no precedence: operators group to the right.
expression([], Source, Whole, _) :-
    malformed(Source, Whole, "compute lacks a value", []).
expression([Form|Forms], Source, Whole, Expression) :-
    term(Source, Form, Left),
    (   Forms = [Operator|Rest]
    ->  (   Operator = symbol(Name, _),
            operator(Name, Function)
        ->  expression(Rest, Source, Whole, Right),
            Expression = apply(Function, [Left, Right])
        ;   expected(Source, Operator, "one of + - * // \\\\")
        )
    ;   Expression = Left
    ).

term(Source, Form, Term) :-
    (   Form = literal(Number, _),
        number(Number)
    ->  Term = const(Number)
    ;   variable(Source, Form, Variable)
    ->  Term = Variable
    ;   Form = list([First|_], _),
        First = symbol(_, _),
        \+ variable(Source, First, _)
    ->  value(Source, Form, Term, [], _)
    ;   Form = list(Forms, _)
    ->  expression(Forms, Source, Form, Term)
    ;   expected(Source, Form, "a number or a variable")
    ).

operator(+, +).
operator(-, -).
operator(*, *).
operator(//, quotient).
operator(/, quotient).
operator(\\, modulus).
operator(\, modulus).

% The forms of a rule to be built, in which \\ marks a value to put in.
template([], _, []).
template([Form|Forms], Source, [Part|Parts]) :-
    (   Form = symbol(\\, Line),
        Forms = [Next|After]
    ->  value(Source, Next, Value, After, Rest),
        Part = insert(Value, Line)
    ;   Form = list(Members, Line)
    ->  template(Members, Source, Inner),
        Part = list(Inner, Line),
        Rest = Forms
    ;   Part = Form,
        Rest = Forms
    ),
    template(Rest, Source, Parts).
