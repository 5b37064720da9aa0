/** <module> Listing clauses
Writes clauses in the usual layout, so that they can be read back.
*/
:- module(prolog_listing, [listing/0, listing/1, portray_clause/1, portray_clause/2,
                           portray_clause/3]).

:- use_module(library(listing/layout)).

:- meta_predicate listing(:).

%!  listing is det.
%!  listing(:What) is det.
%   Writes the declarations and clauses of the predicates that What names: `Name`, `Name/Arity`,
%   `Name//Arity`, or a list of those. With no argument, writes all of `user`. Variables have the
%   names that they have in the source file, if that can still be read.
listing :-
    forall(current_predicate(user:Indicator), list_predicate(user, Indicator)).

listing(Module:What) :-
    must_be(nonvar, What),
    (   is_list(What)
    ->  forall(member(Item, What), listing(Module:Item))
    ;   pattern(What, Indicator),
        findall(Indicator, current_predicate(Module:Indicator), Found),
        (   Found == []
        ->  print_message(warning, format("There is no predicate ~q", [What]))
        ;   msort(Found, Sorted),
            maplist(list_predicate(Module), Sorted)
        )
    ).

pattern(What, Indicator) :-
    (   What = _/_
    ->  Indicator = What
    ;   What = Name//Count
    ->  Arity is Count + 2,
        Indicator = Name/Arity
    ;   compound(What)
    ->  functor(What, Name, Arity),
        Indicator = Name/Arity
    ;   Indicator = What/_
    ).

list_predicate(Module, Name/Arity) :-
    functor(Head, Name, Arity),
    findall(Kind,
            ( member(Kind-Property, [(dynamic)-(dynamic), (multifile)-(multifile), (table)-tabled]),
              predicate_property(Module:Head, Property)
            ),
            Kinds),
    forall(member(Kind, Kinds), format(":- ~w ~q.~n", [Kind, Name/Arity])),
    (   Kinds == []
    ->  true
    ;   nl
    ),
    source_clauses(Module:Head, Sources),
    current_output(Stream),
    forall(clause(Module:Head, Body, Reference),
           ( as_written(Sources, Reference, (Head :- Body), Clause, Names),
             portray_clause(Stream, Clause, [variable_names(Names)])
           )),
    nl.

% Sources maps each line of the predicate's file to the Term-Names that start on it.
source_clauses(Module:Head, Sources) :-
    (   predicate_property(Module:Head, file(File)),
        \+ \+ ( clause(Module:Head, Body), \+ ground(Head-Body) ),
        catch(setup_call_cleanup(open(File, read, Stream),
                                 findall(Term, source_term(Stream, Module, Term), Terms),
                                 close(Stream)),
              error(_, _), fail)
    ->  group_pairs_by_key(Terms, Lines),
        list_to_assoc(Lines, Sources)
    ;   empty_assoc(Sources)
    ).

source_term(Stream, Module, Line-(Term-Names)) :-
    repeat,
    read_term(Stream, Term, [ variable_names(Names), term_position(Position), module(Module),
                              syntax_errors(quiet)
                            ]),
    (   Term == end_of_file
    ->  !,
        fail
    ;   ( Term = (_ --> _) -> true ; \+ ground(Term) ),
        stream_position_data(line_count, Position, Line)
    ).

as_written(Sources, Reference, Stored, Clause, Names) :-
    (   clause_property(Reference, line_count(Line)),
        get_assoc(Line, Sources, Terms),
        member(Term-Names, Terms),
        (   Term = (_ --> _)
        ->  dcg_translate_rule(Term, Rule),
            Rule =@= Stored,
            terminals_in_head(Rule, Clause)
        ;   member(Clause, [Term, (Term :- true)]),
            Clause =@= Stored
        )
    ->  true
    ;   Clause-Names = Stored-[]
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
%   on, or `_` if they occur once, unless the option `variable_names(Bindings)` names them.
portray_clause(Clause) :-
    current_output(Stream),
    portray_clause(Stream, Clause, []).

portray_clause(Stream, Clause) :-
    portray_clause(Stream, Clause, []).

portray_clause(Stream, Clause, Options) :-
    option(variable_names(Given), Options, []),
    term_singletons(Clause, Singletons),
    maplist(anonymous, Singletons, Anonymous),
    term_variables(Given-Singletons, Named),
    term_variables(Named-Clause, All),
    append(Named, Others, All),
    foldl(lettered(Given), Others, Lettered, 0, _),
    append([Given, Anonymous, Lettered], Names),
    Style = [quoted(true), numbervars(true), spacing(next_argument), variable_names(Names)],
    with_output_to(string(Text), whole_clause(Clause, Style)),
    (   sub_atom(Text, _, 1, 0, Last),
        sub_atom('#$&*+-./:<=>?@^~\\', _, 1, _, Last)
    ->  format(Stream, "~w .~n", [Text])
    ;   format(Stream, "~w.~n", [Text])
    ).

anonymous(Variable, '_' = Variable).

lettered(Given, Variable, Name = Variable, Number, Next) :-
    between(Number, inf, Tried),
    format(atom(Name), "~p", ['$VAR'(Tried)]),
    \+ memberchk(Name = _, Given),
    !,
    Next is Tried + 1.
