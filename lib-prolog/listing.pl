/** <module> Listing clauses
Writes clauses in the usual layout, so that they can be read back.
*/
:- module(prolog_listing, [listing/0, listing/1, listing/2, portray_clause/1, portray_clause/2,
                           portray_clause/3]).

:- use_module(library(common/named_predicates)).
:- use_module(library(common/written_clauses)).
:- use_module(library(listing/layout)).

:- meta_predicate listing(:), listing(:, +).

%!  listing is det.
%!  listing(:What) is det.
%!  listing(:What, +Options) is det.
%   Writes the declarations and clauses of the predicates that What names: `Name`, `Name/Arity`,
%   `Name//Arity`, a head that the clauses must match, or a list of those. With no argument, writes
%   all of `user`. A name that `user` does not have is looked for in your other modules.
%   Variables have the names that they have in the source file, if that can still be
%   read and the clause begins a line, unless there is an option `variable_names(generated)`.
listing :-
    forall(current_predicate(user:Indicator), list_predicate(user, _, source, Indicator)).

listing(What) :-
    listing(What, []).

listing(Module:What, Options) :-
    must_be(nonvar, What),
    option(variable_names(Naming), Options, source),
    must_be(oneof([source, generated]), Naming),
    (   option(source(true), Options)
    ->  '$unsupported_option'(source(true), listing/2)
    ;   true
    ),
    (   is_list(What)
    ->  forall(member(Item, What), listing(Module:Item, Options))
    ;   pattern(What, Indicator, Head),
        findall(Indicator, current_predicate(Module:Indicator), Found),
        (   Found == [],
            Module == user,
            setof(Home-Indicator, own_predicate(Home:Indicator), Elsewhere)
        ->  forall(member(Home-Each, Elsewhere),
                   ( format("% In module ~q~n", [Home]), list_predicate(Home, Head, Naming, Each) ))
        ;   Found == []
        ->  print_message(warning, format("There is no predicate ~q", [What]))
        ;   msort(Found, Sorted),
            forall(member(Each, Sorted), list_predicate(Module, Head, Naming, Each))
        )
    ).

pattern(What, Indicator, Head) :-
    (   What = _/_
    ->  Indicator = What
    ;   What = Name//Count
    ->  (   var(Count) -> true ; Arity is Count + 2 ),
        Indicator = Name/Arity
    ;   compound(What)
    ->  functor(What, Name, Arity),
        Indicator = Name/Arity,
        Head = What
    ;   Indicator = What/_
    ).

list_predicate(Module, _, _, Name/Arity) :-
    functor(Head, Name, Arity),
    predicate_property(Module:Head, foreign),
    !,
    format("%   Foreign: ~q~n~n", [system:Name/Arity]).
list_predicate(Module, Pattern, Naming, Name/Arity) :-
    functor(Head, Name, Arity),
    findall(Kind-Subject, declaration(Module:Head, Name/Arity, Kind, Subject), Declarations),
    forall(member(Kind-Subject, Declarations), format(":- ~w ~q.~n", [Kind, Subject])),
    (   Declarations == []
    ->  true
    ;   nl
    ),
    (   Naming == source
    ->  source_clauses(Module:Head, Sources)
    ;   empty_assoc(Sources)
    ),
    current_output(Stream),
    forall(( stored_clause(Module:Head, Stored, Reference), \+ Head \= Pattern ),
           ( as_written(Sources, Reference, Stored, Clause, Names),
             portray_clause(Stream, Clause, [variable_names(Names)])
           )),
    nl.

declaration(Head, Indicator, Kind, Indicator) :-
    member(Kind-Property, [(dynamic)-(dynamic), (multifile)-(multifile), (table)-tabled]),
    predicate_property(Head, Property).
declaration(Head, _, (meta_predicate), Modes) :-
    predicate_property(Head, meta_predicate(Modes)).

stored_clause(Module:Head, Clause, Reference) :-
    rule(Module:Head, Rule, Reference),
    (   ( Rule = ((Written, _) => _) ; Rule = (Written => _) ; Rule = (Written :- _) )
    ->  Clause = Rule
    ;   Clause-Written = (Rule :- true)-Rule
    ),
    strip_module(Written, _, Head).

% Sources maps each line of the predicate's file to the Term-Names that start on it, in order.
source_clauses(Module:Head, Sources) :-
    (   predicate_property(Module:Head, file(File)),
        \+ \+ ( clause(Module:Head, Body), \+ ground(Head-Body) )
    ->  written_clauses(File, Module, Sources)
    ;   empty_assoc(Sources)
    ).

as_written(Sources, Reference, Stored, Clause, Names) :-
    (   clause_property(Reference, line_count(Line)),
        get_assoc(Line, Sources, [Term-Names|_]),
        (   Term = (_ --> _)
        ->  dcg_translate_rule(Term, Rule),
            Rule =@= Stored,
            terminals_in_head(Rule, Clause)
        ;   (   compound(Term),
                compound_name_arguments(Term, Neck, [Head, Body]),
                memberchk(Neck, [:-, =>])
            ->  with_calls(Body, Called),
                Clause =.. [Neck, Head, Called]
            ;   member(Clause, [Term, (Term :- true)])
            ),
            Clause =@= Stored
        )
    ->  true
    ;   clause_property(Reference, file(_)),
        clause_property(Reference, predicate(Module:Name/Arity)),
        functor(General, Name, Arity),
        \+ predicate_property(Module:General, dynamic)
    ->  Names = [],
        unifications_in_head(Stored, Clause)
    ;   Clause-Names = Stored-[]
    ).

% A generated clause is easier to read with the unifications that open its body moved to its head.
unifications_in_head(Stored, Clause) :-
    (   Stored = (Head :- Body),
        compound(Head),
        first_goal(Body, Variable = Value, Rest),
        var(Variable),
        nonvar(Value),
        arg(_, Head, Argument),
        Argument == Variable,
        occurrences_of_var(Variable, Stored, 2)
    ->  Variable = Value,
        unifications_in_head((Head :- Rest), Clause)
    ;   Clause = Stored
    ).

first_goal(Body, First, Rest) :-
    (   Body = ((A, B), C)
    ->  first_goal((A, B, C), First, Rest)
    ;   Body = (A, B)
    ->  First-Rest = A-B
    ;   First-Rest = Body-true
    ).

% A variable that stands as a goal is stored inside call/1.
with_calls(Body, Called) :-
    (   var(Body)
    ->  Called = call(Body)
    ;   member(Control, [(_, _), (_ ; _), (_ -> _), (_ *-> _)]),
        subsumes_term(Control, Body)
    ->  mapargs(with_calls, Body, Called)
    ;   Called = Body
    ).

terminals_in_head((Head :- Body), Clause) :-
    (   ( Body = (Start = Terminals, Rest) ; Body-Rest = (Start = Terminals)-true ),
        var(Start),
        subsumes_term([_|_], Terminals),
        functor(Head, _, Arity),
        Index is Arity - 1,
        arg(Index, Head, Input),
        Input == Start
    ->  Start = Terminals,
        Clause = (Head :- Rest)
    ;   Clause = (Head :- Body)
    ).

%!  portray_clause(+Clause) is det.
%!  portray_clause(+Stream, +Clause) is det.
%!  portray_clause(+Stream, +Clause, +Options) is det.
%   Writes Clause with a goal on each line, and a full stop. Its variables are named A, B and so
%   on, or `_` if they occur once, unless the option `variable_names(Bindings)` names them. The
%   option `indent(Columns)` moves the clause to the right, and others are those of write_term/2.
portray_clause(Clause) :-
    current_output(Stream),
    portray_clause(Stream, Clause, []).

portray_clause(Stream, Clause) :-
    portray_clause(Stream, Clause, []).

portray_clause(Stream, Clause, Options) :-
    select_option(variable_names(Given), Options, Unnamed, []),
    select_option(indent(Indent), Unnamed, Writing, 0),
    must_be(nonneg, Indent),
    term_singletons(Clause, Singletons),
    maplist(anonymous, Singletons, Anonymous),
    term_variables(Given-Singletons, Named),
    term_variables(Named-Clause, All),
    append(Named, Others, All),
    foldl(lettered(Given), Others, Lettered, 0, _),
    append([Given, Anonymous, Lettered], Names),
    merge_options(Writing,
                  [quoted(true), numbervars(true), spacing(next_argument), variable_names(Names)],
                  Style),
    (   Indent > 0 -> format(Stream, "~t~*|", [Indent]) ; true ),
    line_position(Stream, Column),
    stream_property(Stream, encoding(Encoding)),
    with_output_to(string(Text),
                   ( escape_as_for(Encoding), whole_clause(Clause, Column, Indent, Style) )),
    (   sub_atom(Text, _, 1, 0, Last),
        sub_atom('#$&*+-./:<=>?@^~\\', _, 1, _, Last)
    ->  format(Stream, "~w .~n", [Text])
    ;   format(Stream, "~w.~n", [Text])
    ).

% The text is laid out in memory, but must have escapes for the characters that its stream lacks.
escape_as_for(Encoding) :-
    (   memberchk(Encoding, [ascii, iso_latin_1, octet])
    ->  set_stream(current_output, encoding(Encoding))
    ;   true
    ).

anonymous(Variable, '_' = Variable).

lettered(Given, Variable, Name = Variable, Number, Next) :-
    between(Number, inf, Tried),
    format(atom(Name), "~p", ['$VAR'(Tried)]),
    \+ memberchk(Name = _, Given),
    !,
    Next is Tried + 1.
