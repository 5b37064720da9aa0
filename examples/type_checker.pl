% Hindley-Milner type inference for a small functional language. Programs are Prolog terms, made
% readable by operators, and type variables are Prolog variables.

:- op(200, yfx, @).                     % application
:- op(700, xfy, ~>).                    % function type
:- op(750, xfy, ==>).                   % lambda
:- op(760, xfx, of).
:- op(770, xfy, else).
:- op(780, xfy, then).
:- op(790, fy, [if, case]).
:- op(800, xfx, [:=, ::]).
:- op(850, xfy, in).
:- op(860, fy, [let, letrec, data]).

% data Type :: Constructors is expanded, while the file loads, into facts of constructor/3.

term_expansion(data Type :: Constructors, Facts) :-
    findall(constructor(Name, Fields, Type),
            ( member(Constructor, Constructors), Constructor =.. [Name|Fields] ),
            Facts).

data bool :: [true, false].
data list(A) :: [nil, cons(A, list(A))].
data maybe(A) :: [nothing, just(A)].
data pair(A, B) :: [pair(A, B)].
data tree(A) :: [leaf, node(tree(A), A, tree(A))].

primitive(add, int ~> int ~> int).
primitive(mul, int ~> int ~> int).
primitive(less, int ~> int ~> bool).
primitive(equal, A ~> A ~> bool).
primitive(show, _ ~> text).

curried([], Result, Result).
curried([Field|Fields], Result, Field ~> Type) :-
    curried(Fields, Result, Type).

% An environment is a list of Name-mono(Type) and Name-poly(Fixed, Type). In the second, the
% variables that are not in Fixed are quantified.

lookup(Name, Env, Type) :-
    memberchk(Name-Scheme, Env),
    !,
    instantiate(Scheme, Type).
lookup(Name, _, Type) :-
    primitive(Name, Type),
    !.
lookup(Name, _, Type) :-
    constructor(Name, Fields, Result),
    !,
    curried(Fields, Result, Type).
lookup(Name, _, _) :-
    throw(ill_typed(unbound(Name))).

instantiate(mono(Type), Type).
instantiate(poly(Fixed, Type), Instance) :-
    term_variables(Fixed, Variables),
    copy_term(Variables-Type, Variables-Instance).

generalise(Env, Type, poly(Fixed, Type)) :-
    findall(I, nth1(I, Env, _-mono(_)), Indexes),
    maplist(nth_entry(Env), Indexes, Fixed).

nth_entry(Env, Index, Entry) :-
    nth1(Index, Env, Entry).

agree(Expected, Found, _) :-
    unify_with_occurs_check(Expected, Found),
    !.
agree(Expected, Found, Where) :-
    (   \+ Expected = Found
    ->  throw(ill_typed(mismatch(Where, Expected, Found)))
    ;   throw(ill_typed(infinite(Where, Expected, Found)))
    ).

% infer(+Expression, +Env, -Type)

infer(N, _, int) :-
    integer(N),
    !.
infer(S, _, text) :-
    string(S),
    !.
infer(Items, Env, list(Type)) :-
    is_list(Items),
    !,
    maplist(check(Env, Type), Items).
infer(Name, Env, Type) :-
    atom(Name),
    !,
    lookup(Name, Env, Type).
infer(Name ==> Body, Env, From ~> To) :-
    infer(Body, [Name-mono(From)|Env], To).
infer(Function @ Argument, Env, To) :-
    check(Env, From ~> To, Function),
    check(Env, From, Argument).
infer(if Test then Yes else No, Env, Type) :-
    check(Env, bool, Test),
    infer(Yes, Env, Type),
    check(Env, Type, No).
infer(let Name := Value in Body, Env, Type) :-
    infer(Value, Env, Own),
    generalise(Env, Own, Scheme),
    infer(Body, [Name-Scheme|Env], Type).
infer(letrec Name := Value in Body, Env, Type) :-
    check([Name-mono(Own)|Env], Own, Value),
    generalise(Env, Own, Scheme),
    infer(Body, [Name-Scheme|Env], Type).
infer(case Subject of Arms, Env, Type) :-
    infer(Subject, Env, Matched),
    maplist(arm(Env, Matched, Type), Arms),
    exhaustive(Matched, Arms).

check(Env, Expected, Expression) :-
    infer(Expression, Env, Found),
    agree(Expected, Found, Expression).

arm(Env, Matched, Type, Pattern ==> Body) :-
    Pattern =.. [Name|Variables],
    (   constructor(Name, Fields, Result),
        same_length(Variables, Fields)
    ->  agree(Matched, Result, Pattern)
    ;   throw(ill_typed(bad_pattern(Pattern)))
    ),
    foldl(bind, Variables, Fields, Env, Inner),
    check(Inner, Type, Body).

bind(Name, Type, Env, [Name-mono(Type)|Env]).

exhaustive(Type, Arms) :-
    (   setof(Name, uncovered(Type, Arms, Name), Missing)
    ->  throw(ill_typed(missing(Missing)))
    ;   true
    ).

uncovered(Type, Arms, Name) :-
    copy_term(Type, Copy),
    constructor(Name, _, Copy),
    \+ ( member(Pattern ==> _, Arms), functor(Pattern, Name, _) ).

% Types are shown as in ML, with a quote before each variable.

name_variables(Term) :-
    term_variables(Term, Variables),
    foldl(name_variable, Variables, 0'a, _).

name_variable(variable(Letter), Code, Next) :-
    char_code(Letter, Code),
    Next is Code + 1.

:- multifile portray/1.

portray(type(Type)) :-
    write_type(Type).

write_type(variable(Letter)) :-
    !,
    format("'~a", [Letter]).
write_type(From ~> To) :-
    !,
    write_operand(From),
    write(' -> '),
    write_type(To).
write_type(Type) :-
    Type =.. [Name|Parameters],
    forall(member(Parameter, Parameters), ( write_operand(Parameter), put_char(' ') )),
    write(Name).

write_operand(Type) :-
    (   Type = (_ ~> _)
    ->  format("(~@)", [write_type(Type)])
    ;   write_type(Type)
    ).

complaint(unbound(Name), "~w is not defined", [Name]).
complaint(bad_pattern(Pattern), "~q is not a pattern", [Pattern]).
complaint(missing(Names), "no case for ~w", [Names]).
complaint(mismatch(Where, Expected, Found), "~q has type ~p, not ~p",
          [Where, type(Found), type(Expected)]).
complaint(infinite(Where, Expected, Found), "~q would need ~p = ~p",
          [Where, type(Found), type(Expected)]).

definition(identity, x ==> x).
definition(constant, x ==> y ==> x).
definition(compose, f ==> g ==> x ==> f @ (g @ x)).
definition(substitute, f ==> g ==> x ==> f @ x @ (g @ x)).
definition(twice, f ==> compose @ f @ f).
definition(both, let id := x ==> x in pair @ (id @ 1) @ (id @ "one")).
definition(swap, p ==> (case p of [pair(a, b) ==> pair @ b @ a])).
definition(fold,
           letrec go := f ==> z ==> l ==>
                        (case l of [nil ==> z, cons(h, t) ==> f @ h @ (go @ f @ z @ t)])
           in go).
definition(map, f ==> fold @ (compose @ cons @ f) @ nil).
definition(sum, fold @ add @ 0).
definition(labels, map @ show @ [[1, 2], []]).
definition(first, l ==> (case l of [nil ==> nothing, cons(h, t) ==> just @ h])).
definition(insert,
           letrec go := x ==> t ==>
                        (case t of [ leaf ==> node @ leaf @ x @ leaf,
                                     node(l, v, r) ==>
                                     (if less @ x @ v then node @ (go @ x @ l) @ v @ r
                                      else node @ l @ v @ (go @ x @ r))
                                   ])
           in go).
definition(self, x ==> x @ x).
definition(monomorphic, id ==> pair @ (id @ 1) @ (id @ "one")).
definition(mixed, [1, "two"]).
definition(branches, if true then 1 else nil).
definition(partial, m ==> (case m of [just(x) ==> x])).
definition(misshapen, m ==> (case m of [just(x, y) ==> x])).
definition(stranger, sum @ self).

% A definition that checks is visible to those after it.
declare(Name-Expression, Env0, Env) :-
    catch(infer(Expression, Env0, Type), ill_typed(Fault), true),
    (   var(Fault)
    ->  Env = [Name-poly([], Type)|Env0],
        \+ \+ ( name_variables(Type), format("~w~t~12|: ~p~n", [Name, type(Type)]) )
    ;   Env = Env0,
        name_variables(Fault),
        complaint(Fault, Format, Arguments),
        format("~w~t~12|! ~@~n", [Name, format(Format, Arguments)])
    ).

main :-
    findall(Name-Expression, definition(Name, Expression), Definitions),
    foldl(declare, Definitions, [], Env),
    length(Definitions, All),
    length(Env, Good),
    format("~n~d of ~d definitions have a type.~n", [Good, All]).
