/** <module> The facts that a source text gives to the cross-referencer
The text is read first, in a temporary module that gets its operators and meta-predicate declarations.
Only then are the bodies searched, since a declaration may follow a call.
*/
:- module('$prolog_xref_reading', [source_facts/4, is_builtin/1]).

:- use_module(library(common/calls)).

%!  source_facts(+Id, +Stream, +Options, -Facts) is det.
%   Facts are terms of `called/4`, `defined/2`, `exported/1`, `named/1`, `operator/1` and `uses_file/2`.
source_facts(Id, Stream, Options, Facts) :-
    in_temporary_module(Scratch, true, facts_in(text(Scratch, [Id], Options), Stream, Facts)).

facts_in(Text, Stream, Facts) :-
    Text = text(Scratch, _, Options),
    phrase(terms(Text, Stream, []), Items),
    (   memberchk(named(Module), Items) -> true ; option(module(Module), Options, user) ),
    option(register_called(Calls), Options, non_built_in),
    must_be(oneof([all, non_iso, non_built_in]), Calls),
    findall(Fact,
            distinct(Key,
                     ( member(Item, Items),
                       fact(Item, Scratch, Module, Fact),
                       \+ ( Fact = called(Goal, _, _, _), is_left_out(Calls, Goal) ),
                       key(Fact, Key)
                     )),
            Facts).

is_left_out(non_built_in, Goal) :-
    is_builtin(Goal).
is_left_out(non_iso, Goal) :-
    predicate_property(system:Goal, iso).

key(Fact, Key) :-
    (   Fact = defined(Head, local(_)) -> Key = local(Head) ; Key = Fact ).

fact(body(By, Body, Condition, Line), Scratch, Module, called(Goal, Caller, Condition, Line)) :-
    !,
    general(By, Scratch, Module, Caller0),
    (   By = '<directive>'(_) -> Caller = By ; Caller = Caller0 ),
    called(Scratch:Body, Call),
    reached(Call, Reached),
    general(Reached, Scratch, Module, Goal).
fact(defined(Head0, How), Scratch, Module, defined(Head, How)) :-
    !,
    general(Head0, Scratch, Module, Head).
fact(Fact, _, _, Fact).

reached(Module:Goal, Reached) :-
    callable(Goal),
    (   Reached = Module:Goal
    ;   reads_clauses(Goal, Head),
        Reached = Module:Head
    ).

reads_clauses(clause(Head, _), Head).
reads_clauses(clause(Head, _, _), Head).
reads_clauses(retract(Clause), Head) :-
    (   subsumes_term((_ :- _), Clause) -> arg(1, Clause, Head) ; Head = Clause ).

%!  is_builtin(+Goal) is semidet.
is_builtin(Qualified) :-
    strip_module(Qualified, _, Goal),
    predicate_property(system:Goal, built_in).

general(Qualified, Scratch, Own, General) :-
    strip_module(Scratch:Qualified, Module, Goal),
    callable(Goal),
    Goal \= _:_,
    most_general_goal(Goal, Head),
    (   memberchk(Module, [Scratch, Own]) -> General = Head ; General = Module:Head ).

% Conditions are those of the open `:- if` directives, innermost first.
terms(Text, Stream, Conditions) -->
    { next_term(Text, Stream, Term, Line) },
    (   { Term == end_of_file }
    ->  []
    ;   { subsumes_term((:- _), Term), Term = (:- Goal), nonvar(Goal) },
        { conditions(Goal, Conditions, Next) }
    ->  terms(Text, Stream, Next)
    ;   { reverse(Conditions, Outermost), foldl(with_condition, Outermost, true, Condition) },
        (   { callable(Term) }, term(Term, at(Text, Condition, Line)) -> [] ; [] ),
        terms(Text, Stream, Conditions)
    ).

conditions(if(Test), Open, [branch(true, Test)|Open]).
conditions(elif(Test), [branch(Before, Last)|Open], [branch(Failed, Test)|Open]) :-
    mkconj(Before, \+ Last, Failed).
conditions(else, Open, Next) :-
    conditions(elif(true), Open, Next).
conditions(endif, [_|Open], Open).

with_condition(branch(Before, Test), Outer, Condition) :-
    mkconj(Before, Test, Inner),
    mkconj(Outer, Inner, Condition).

next_term(text(Scratch, _, Options), Stream, Term, Line) :-
    repeat,
    (   peek_string(Stream, 2, "#!") -> skip(Stream, 0'\n) ; true ),
    catch(read_term(Stream, Term, [module(Scratch), term_position(Position)]),
          error(syntax_error(What), Where),
          ( \+ option(silent(true), Options),
            print_message(warning, error(syntax_error(What), Where)),
            fail
          )),
    !,
    (   Term == end_of_file -> true ; stream_position_data(line_count, Position, Line) ).

term((:- Goal), At) --> !, directive(Goal, At).
term((?- Goal), At) --> !, directive(Goal, At).
term((Head --> Body), At) -->
    !,
    { catch(dcg_translate_rule((Head --> Body), Clause), error(_, _), fail) },
    term(Clause, At).
term((Left => Body), At) -->
    !,
    (   { subsumes_term((_, _), Left), Left = (Head, Guard) }
    ->  term((Head :- Guard, Body), At)
    ;   term((Left :- Body), At)
    ).
term((Head :- Body), at(_, Condition, Line)) -->
    !,
    [defined(Head, local(Line)), body(Head, Body, Condition, Line)].
term(Head, at(_, _, Line)) -->
    [defined(Head, local(Line))].

directive(Goal, At) -->
    (   { var(Goal) }
    ->  []
    ;   declaration(Goal, At)
    ->  []
    ;   { At = at(_, Condition, Line) },
        [body('<directive>'(Line), Goal, Condition, Line)]
    ).

declaration((First, Second), At) -->
    directive(First, At),
    directive(Second, At).
declaration(module(Name, Exports), At) -->
    { is_list(Exports) },
    ( { atom(Name) } -> [named(Name)] ; [] ),
    each(exported(Head), indicated(Exports, Head)),
    operators(Exports, At).
declaration(op(Priority, Type, Names), At) -->
    operators([op(Priority, Type, Names)], At).
declaration(meta_predicate(Heads), at(text(Scratch, _, _), _, _)) -->
    { forall(( listed(Heads, Head), Head \= _:_ ),
             catch(( meta_predicate(Scratch:Head),
                     pi_head(Indicator, Head),
                     dynamic(Scratch:Indicator) ),
                   error(_, _), true)) }.
declaration(Goal, at(_, _, Line)) -->
    { Goal =.. [Kind, Indicators],
      memberchk(Kind, [dynamic, thread_local, multifile, public]),
      How =.. [Kind, Line]
    },
    each(defined(Head, How), indicated(Indicators, Head)).
declaration(include(File), At) -->
    used(File, At, Path),
    { At = at(text(Scratch, Open, Options), _, _) },
    (   { \+ option(process_include(false), Options),
          atom(Path),
          exists_file(Path),
          \+ memberchk(Path, Open)
        }
    ->  { setup_call_cleanup(open(Path, read, Stream),
                             phrase(terms(text(Scratch, [Path|Open], Options), Stream, []), Items),
                             close(Stream)) },
        each(Item, member(Item, Items))
    ;   []
    ).
declaration(Goal, At) -->
    { loading(Goal, Files, Wanted), findall(File, listed(Files, File), List) },
    foldl(imports(Goal, Wanted, At), List).

loading(use_module(Files), Files, except([])).
loading(use_module(File, Wanted), File, Wanted).
loading(autoload(Files), Files, except([])).
loading(autoload(File, Wanted), File, Wanted).
loading(reexport(Files), Files, except([])).
loading(reexport(File, Wanted), File, Wanted).
loading(ensure_loaded(Files), Files, except([])).
loading(consult(Files), Files, except([])).
loading([File|Files], [File|Files], except([])).

each(Template, Goal, Items, Rest) :-
    findall(Template, Goal, Items, Rest).

listed(Items, Item) :-
    nonvar(Items),
    (   ( Items = [First|Rest] ; Items = (First, Rest) )
    ->  ( listed(First, Item) ; listed(Rest, Item) )
    ;   Items \== [],
        Item = Items
    ).

indicated(Indicators, Head) :-
    listed(Indicators, Item),
    (   Item = (Inner as _)
    ->  indicated(Inner, Head)
    ;   Item = Module:Inner
    ->  indicated(Inner, Plain),
        Head = Module:Plain
    ;   ground(Item),
        is_predicate_indicator(Item),
        pi_head(Item, Head)
    ).

operators(Items, at(text(Scratch, _, _), _, _)) -->
    each(operator(op(Priority, Type, Name)),
         ( member(Item, Items),
           subsumes_term(op(_, _, _), Item),
           Item = op(Priority, Type, Names),
           ( is_list(Names) -> member(Qualified, Names) ; Qualified = Names ),
           strip_module(Qualified, _, Name),
           catch(op(Priority, Type, Scratch:Name), error(_, _), fail)
         )).

used(File, at(text(_, [Source|_], _), _, _), Path) -->
    {   ground(File),
        catch(absolute_file_name(File, Found,
                                 [file_type(prolog), access(read), relative_to(Source)]),
              error(_, _), fail)
    ->  Path = Found
    ;   subsumes_term(library(_), File), ground(File), exists_source(File)
    ->  Path = File
    ;   Path = '<not_found>'
    },
    [uses_file(File, Path)].

imports(Goal, Wanted, At, File) -->
    used(File, At, Path),
    { public_list(Path, Exports),
      findall(Head, imported(Wanted, Exports, Head), Heads)
    },
    each(defined(Head, imported(Path)), member(Head, Heads)),
    each(exported(Head), ( functor(Goal, reexport, _), member(Head, Heads) )),
    ( { is_list(Wanted) } -> operators(Wanted, At) ; operators(Exports, At) ).

% A bundled library has no text to read, and is safe to load.
public_list(Path, Exports) :-
    (   atom(Path),
        exists_file(Path),
        setup_call_cleanup(open(Path, read, Stream), header(Stream, Found), close(Stream))
    ->  Exports = Found
    ;   Path = library(Name),
        use_module(Path, []),
        format(atom(File), "lib-prolog/~w.pl", [Name]),
        module_property(Module, file(File))
    ->  module_property(Module, exports(Predicates)),
        ( module_property(Module, exported_operators(Operators)) -> true ; Operators = [] ),
        append(Predicates, Operators, Exports)
    ;   Exports = []
    ).

header(Stream, Exports) :-
    next_term(text(user, [], [silent(true)]), Stream, Term, _),
    (   subsumes_term((:- encoding(_)), Term)
    ->  header(Stream, Exports)
    ;   Term = (:- module(_, Exports)),
        is_list(Exports)
    ).

imported(Wanted, Exports, Head) :-
    (   subsumes_term(except(_), Wanted)
    ->  Wanted = except(Items),
        (   indicated(Exports, Head),
            \+ indicated(Items, Head)
        ;   renamed(Items, Head)
        )
    ;   listed(Wanted, Item),
        (   Item = (_ as _) -> renamed(Item, Head) ; indicated(Item, Head) )
    ).

renamed(Items, Head) :-
    listed(Items, Indicator as Name),
    atom(Name),
    indicated(Indicator, Original),
    functor(Original, _, Arity),
    functor(Head, Name, Arity).
