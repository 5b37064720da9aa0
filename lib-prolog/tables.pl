/** <module> XSB's predicates on tables
For programs that were written for XSB. A table is known by an opaque term, and an answer by
`ret(Value, ...)`, which has a value for each variable of the call.
@autoload false
*/
:- module(tables, [get_call/3, get_calls/3, get_returns/2, get_returns/3, get_returns_and_tvs/3,
                   get_returns_and_dls/3, get_returns_for_call/2, get_residual/2, tfindall/3,
                   't not'/1, abolish_table_pred/1, abolish_table_call/1, abolish_table_call/2,
                   abolish_table_subgoals/2, set_pil_on/0, set_pil_off/0,
                   op(900, fy, tnot)]).

:- meta_predicate
    get_call(:, -, -), get_calls(:, -, -), get_returns_for_call(:, ?), get_residual(:, -),
    tfindall(?, 0, -), 't not'(0), abolish_table_pred(:), abolish_table_call(:),
    abolish_table_call(:, +), abolish_table_subgoals(:, +).

%!  get_call(:Goal, -Table, -Return) is semidet.
%   A variant of Goal has a Table. Return holds the variables of Goal.
get_call(Goal, table(Copy), Return) :-
    strip_module(Goal, _, Plain),
    must_be(callable, Plain),
    current_table(Goal, _),
    copy_term(Goal, Copy),
    return_of(Goal, Return).

return_of(Goal, Return) :-
    term_variables(Goal, Variables),
    Return =.. [ret|Variables].

%!  get_calls(:Goal, -Table, -Return) is nondet.
%   Goal unifies with the call of a Table. Return holds the variables of that call.
get_calls(Goal, Table, Return) :-
    strip_module(Goal, Module, Plain),
    (   var(Plain) -> Home = Module ; predicate_property(Goal, implementation_module(Home)) ),
    '$tabled_goals'(Calls),
    member(Home:Call, Calls),
    \+ Call \= Plain,
    get_call(Home:Call, Table, Return),
    Call = Plain.

%!  get_returns(+Table, ?Return) is nondet.
%!  get_returns_and_tvs(+Table, ?Return, -Truth) is nondet.
%!  get_returns_and_dls(+Table, ?Return, -DelayLists) is nondet.
%   Return is an answer in Table. Truth is `t` if it is true and `u` if it is undefined. DelayLists
%   has the list of delays of each proof of an undefined answer, and is empty for a true one.
get_returns(Table, Return) :-
    get_returns_and_tvs(Table, Return, _).

get_returns_and_tvs(Table, Return, Truth) :-
    get_returns_and_dls(Table, Return, DelayLists),
    (   DelayLists == [] -> Truth = t ; Truth = u ).

get_returns_and_dls(Table, Return, DelayLists) :-
    must_be(nonvar, Table),
    (   Table = table(Module:Call) -> true ; type_error(table, Table) ),
    copy_term(Call, Goal),
    return_of(Goal, Own),
    answer_residual(Module:Goal, Module:Residual),
    Return = Own,
    (   Residual == true
    ->  DelayLists = []
    ;   semicolon_list(Residual, Proofs),
        maplist(comma_list, Proofs, DelayLists)
    ).

%!  get_returns(+Table, ?Return, -Number) is nondet.
%   As get_returns/2, with a Number that tells the answers of Table apart.
get_returns(Table, Return, Number) :-
    call_nth(get_returns(Table, Answer), Number),
    Return = Answer.

%!  get_returns_for_call(:Goal, ?Answer) is nondet.
%   Answer is an instance of Goal that is in the table of Goal.
get_returns_for_call(Goal, Answer) :-
    current_table(Goal, Answers),
    member(Answer, Answers).

%!  get_residual(:Goal, -Delays) is nondet.
%   Goal unifies with an answer in some table, and a proof of that has the list of Delays.
get_residual(Goal, Delays) :-
    get_calls(Goal, Table, Return),
    get_returns_and_dls(Table, Return, DelayLists),
    (   DelayLists == [] -> Delays = [] ; member(Delays, DelayLists) ).

%!  tfindall(?Template, :Goal, -Answers) is det.
%   The same as findall/3.
tfindall(Template, Goal, Answers) :-
    findall(Template, Goal, Answers).

%!  't not'(:Goal) is semidet.
%   The same as tnot/1.
't not'(Goal) :-
    tnot(Goal).

%!  abolish_table_pred(:Predicate) is det.
%   Forgets the tables of a predicate, which is given by its indicator or a head.
abolish_table_pred(Module:Predicate) :-
    must_be(nonvar, Predicate),
    (   \+ callable(Predicate)
    ->  type_error(callable_or_predicate_indicator, Module:Predicate)
    ;   ( Predicate = _/_ ; Predicate = _//_ )
    ->  pi_head(Predicate, Head)
    ;   most_general_goal(Predicate, Head)
    ),
    abolish_table_subgoals(Module:Head).

%!  abolish_table_call(:Goal) is det.
%!  abolish_table_call(:Goal, +Options) is det.
%!  abolish_table_subgoals(:Goal, +Options) is det.
%   The same as abolish_table_subgoals/1. As in SWI-Prolog, the Options have no effect.
abolish_table_call(Goal) :-
    abolish_table_subgoals(Goal).

abolish_table_call(Goal, Options) :-
    abolish_table_subgoals(Goal, Options).

abolish_table_subgoals(Goal, Options) :-
    must_be(list, Options),
    abolish_table_subgoals(Goal).

%!  set_pil_on is det.
%!  set_pil_off is det.
%   Do nothing, as in SWI-Prolog. In XSB they switch a trace of its instructions on and off.
set_pil_on.

set_pil_off.
