/** <module> Proving a goal harmless before it runs
Follows a goal through the program's clauses, and accepts it only if all that it can reach is known to
leave files, processes, flags and other modules alone. It sets no limit on time or memory. To contain a
whole program, use [the sandbox of the engine](../../guide/embedding.md#the-sandbox) instead.

A program vouches for more with clauses of two hooks. `sandbox:safe_primitive(Module:Head)` accepts a
predicate unseen. `sandbox:safe_meta(Module:Head, Called)` accepts it if each goal in Called is safe.

@autoload false
*/
:- module(sandbox, [safe_goal/1, safe_call/1]).

:- use_module(library(sandbox/harmless)).

:- meta_predicate safe_goal(:), safe_call(0).
:- multifile safe_primitive/1, safe_meta/2, safe_global_variable/1.
:- dynamic safe_primitive/1, safe_meta/2, safe_global_variable/1.

%!  safe_call(:Goal) is nondet.
%   Calls Goal, if safe_goal/1 accepts it.
safe_call(Goal) :-
    safe_goal(Goal),
    call(Goal).

%!  safe_goal(:Goal) is det.
%   Succeeds if Goal is safe. Otherwise it raises `permission_error(call, sandboxed, Culprit)`, an
%   existence error for an unknown predicate, or an instantiation error for a goal that is not known
%   until it runs. Of the database, a goal may change only facts of its own module, and of the global
%   variables only those that `sandbox:safe_global_variable(Name)` names. Its own module is the one
%   that qualifies it, so wrap a goal from outside as `safe_goal(Module:call(Goal))`.
safe_goal(Goal) :-
    must_be(acyclic, Goal),
    strip_module(Goal, Home, Plain),
    copy_term_nat(Plain, Copy),
    empty_assoc(Seen),
    safe(Home, Home, Copy, Seen, _).

% Seen has the calls whose clauses have been, or are being, followed.
safe(Home, Context, Qualified, Seen0, Seen) :-
    strip_module(Context:Qualified, Module, Goal),
    must_be(callable, Goal),
    (   Goal = _:_ -> instantiation_error(Goal) ; true ),
    (   predicate_property(Module:Goal, imported_from(Owner)) -> true ; Owner = Module ),
    (   vouched(Module, Owner, Goal, Called)
    ->  foldl(safe(Home, Module), Called, Seen0, Seen)
    ;   is_control_goal(Goal)
    ->  Goal =.. [_|Parts],
        foldl(safe(Home, Module), Parts, Seen0, Seen)
    ;   \+ predicate_property(Module:Goal, defined)
    ->  pi_head(Indicator, Module:Goal),
        existence_error(procedure, Indicator)
    ;   predicate_property(Module:Goal, wrapped(_))
    ->  permission_error(call, sandboxed, Goal)
    ;   is_bundled(Module, Goal)
    ->  (   is_public(Module:Goal),
            bundled_calls(Home, Module, Goal, Called)
        ->  foldl(safe(Home, Module), Called, Seen0, Seen)
        ;   permission_error(call, sandboxed, Goal)
        )
    ;   safe_clauses(Home, Module, Goal, Seen0, Seen)
    ).

% A hook must hold for the goal as it stands, and not just for some instance of it.
vouched(Module, Owner, Goal, Called) :-
    member(Named, [Owner:Goal, Goal]),
    (   Named == Goal -> is_bundled(Module, Goal) ; true ),
    copy_term(Named, Copy),
    (   safe_primitive(Copy), Called = [] ; safe_meta(Copy, Called) ),
    Copy =@= Named,
    !,
    Copy = Named.

is_bundled(Module, Goal) :-
    (   predicate_property(Module:Goal, built_in)
    ->  true
    ;   predicate_property(Module:Goal, implementation_module(Owner)),
        module_property(Owner, class(Class)),
        memberchk(Class, [library, system]),
        \+ is_programs_module(Owner)
    ).

is_programs_module(Module) :-
    Module \== system,
    '$program_modules'(Programs),
    memberchk(Module, Programs).

bundled_calls(Home, Module, Goal, Called) :-
    (   changed_fact(Goal, Fact)
    ->  must_be(callable, Fact),
        Module == Home,
        ( current_module(Module) -> is_programs_module(Module) ; true ),
        \+ memberchk(Fact, [_:_, (_ :- _), (_ => _), ?=>(_, _)]),
        \+ predicate_property(Module:Fact, imported_from(_)),
        \+ is_hook(Module, Fact),
        Called = []
    ;   set_global(Goal, Name)
    ->  must_be(atom, Name),
        safe_global_variable(Name),
        Called = []
    ;   harmless(Module:Goal, Called)
    ).

changed_fact(assert(Fact), Fact).
changed_fact(asserta(Fact), Fact).
changed_fact(assertz(Fact), Fact).
changed_fact(retract(Fact), Fact).
changed_fact(retractall(Fact), Fact).

% The system acts on the facts of hooks. A fact of term_expansion/2, say, can add any directive to
% the next file that is loaded.
is_hook(Module, Fact) :-
    (   predicate_property(Module:Fact, multifile)
    ;   Module == prolog
    ;   functor(Fact, Name, _),
        memberchk(Name, [term_expansion, goal_expansion, file_search_path, library_directory,
                         prolog_file_type, prolog_load_file, message_hook, portray, exception,
                         '$stored_as'])
    ),
    !.

set_global(b_setval(Name, _), Name).
set_global(nb_setval(Name, _), Name).

% The clauses are matched with the goal arguments of a meta-predicate, and with nothing else, so that
% the number of different calls stays small.
safe_clauses(Home, Module, Goal, Seen0, Seen) :-
    predicate_property(Module:Goal, implementation_module(Owner)),
    most_general_goal(Goal, Head),
    (   predicate_property(Module:Goal, meta_predicate(Declaration))
    ->  Declaration =.. [_|Kinds],
        Goal =.. [_|Arguments],
        Head =.. [_|Kept],
        maplist(kept_argument(Module), Kinds, Arguments, Kept)
    ;   predicate_property(Module:Goal, transparent)
    ->  permission_error(call, sandboxed, Goal)
    ;   true
    ),
    variant_sha1(Owner:Head, Key),
    (   get_assoc(Key, Seen0, _)
    ->  Seen = Seen0
    ;   term_size(Head, Size),
        Size > 10_000
    ->  permission_error(call, sandboxed, Goal)
    ;   put_assoc(Key, Seen0, true, Seen1),
        '$answer_mode_goals'(Module:Head, Combining),
        findall(Body, body(Module:Head, Body), Bodies, Combining),
        foldl(safe(Home, Owner), Bodies, Seen1, Seen)
    ).

body(Head, Body) :-
    (   predicate_property(Head, ssu)
    ->  strip_module(Head, _, Plain),
        rule(Head, Rule),
        Rule =.. [_, Left, Right],
        (   Left = (Written, Guard) -> Body = (Guard, Right) ; Written = Left, Body = Right ),
        strip_module(Written, _, Plain)
    ;   clause(Head, Body)
    ).

kept_argument(Module, Kind, Argument, Kept) :-
    (   ( integer(Kind) ; Kind == (^) ; Kind == (//) )
    ->  strip_module(Module:Argument, Inner, Plain),
        Kept = Inner:Plain
    ;   true
    ).
