% What a program can learn about predicates, modules, atoms and its own calls.

:- public shown/0.
:- noprofile(shown/0).
shown.

locked.

varied(_).
varied(_, _, _).

:- table cached/1.
cached(1).

matched(_) => true.

outer(Backtrace) :- inner(Backtrace), shown.
inner(Backtrace) :- get_prolog_backtrace(2, Backtrace), shown.

:- begin_tests(current_predicate).

test(sees_a_builtin_written_in_java) :-
    current_predicate(atom_length/2).
test(sees_a_builtin_written_in_prolog, all(Arity == [3])) :-
    current_predicate(bagof/Arity).
test(does_not_autoload, fail) :-
    current_predicate(elsewhere:ord_symdiff/3).
test(a_head_is_autoloaded, Name == ord_symdiff) :-
    current_predicate(Name, ord_symdiff(_, _, _)).
test(finds_inherited_arities, Arities == [1, 3]) :-
    setof(Arity, current_predicate(heir:varied/Arity), Arities).
test(lists_no_builtins_without_a_name, fail) :-
    current_predicate(user:Name/_),
    Name == atom_length.
test(an_abolished_predicate_is_gone, fail) :-
    assertz(scratch:fleeting(1)),
    abolish(scratch:fleeting/1),
    current_predicate(scratch:fleeting/1).
test(a_builtin_is_listed_as_foreign, Text == "%   Foreign: system:atom_length/2\n\n") :-
    with_output_to(string(Text), listing(atom_length)).
test(lists_builtins_in_system) :-
    once(( current_predicate(system:Name/2), Name == atom_length )).

:- end_tests(current_predicate).

:- begin_tests(predicate_property).

test(declarations_are_reported) :-
    predicate_property(shown, public),
    predicate_property(shown, noprofile).
test(a_locked_predicate_is_built_in) :-
    lock_predicate(user:locked/0),
    predicate_property(locked, built_in),
    unlock_predicate(user:locked/0),
    \+ predicate_property(locked, built_in).
test(tabling_is_by_variant, all(How == [variant])) :-
    predicate_property(cached(_), tabled(How)).
test(single_sided_rules) :-
    predicate_property(matched(_), ssu).
test(autoload_names_the_library, Base == ugraphs) :-
    predicate_property(top_sort(_, _), autoload(File)),
    file_base_name(File, Base).
test(a_builtin_is_not_autoloaded, fail) :-
    predicate_property(bagof(_, _, _), autoload(_)).
test(an_unknown_predicate_is_undefined) :-
    predicate_property(no_such_thing, undefined).
test(an_unknown_predicate_has_no_module, fail) :-
    predicate_property(no_such_thing, implementation_module(_)).
test(writing_is_no_meta_call, fail) :-
    predicate_property(write_term(_, _, _), meta_predicate(_)).

:- end_tests(predicate_property).

:- begin_tests(import_modules).

test(a_module_inherits_from_user, all(Module == [fresh, user, system])) :-
    default_module(fresh, Module).
test(the_first_base_wins, Found-Bases == early-[early, user, late]) :-
    assertz(late:whose(late)),
    assertz(early:whose(early)),
    add_import_module(child, late, end),
    add_import_module(child, early, start),
    child:whose(Found),
    findall(Base, import_module(child, Base), Bases).
test(a_deleted_base_is_not_searched, error(existence_error(procedure, _))) :-
    assertz(lender:lent),
    add_import_module(borrower, lender, end),
    borrower:lent,
    delete_import_module(borrower, lender),
    borrower:lent.
test(a_cycle_is_refused, error(permission_error(add_import, module, first))) :-
    add_import_module(first, second, end),
    add_import_module(second, first, end).
test(a_temporary_module_is_emptied, X == 1) :-
    in_temporary_module(Module, assertz(Module:brief(1)), once(Module:brief(X))),
    \+ catch(Module:brief(_), error(existence_error(_, _), _), fail).

:- end_tests(import_modules).

:- begin_tests(symbols).

test(a_new_atom_is_listed) :-
    atom_concat(brand, new, Made),
    once(( current_atom(Atom), Atom == Made )).
test(a_functor_is_listed, all(Arity == [7])) :-
    functor(_, seldom_seen, 7),
    current_functor(seldom_seen, Arity),
    Arity > 0.
test(a_counter_is_listed) :-
    flag(visits, _, 1),
    current_flag(visits).
test(a_backtrace_names_the_callers, Names == [inner/1, outer/1]) :-
    outer(Backtrace),
    findall(Name, member(caller(_:Name, _, _), Backtrace), Names).
test(a_hook_may_be_called_before_it_is_defined, fail) :-
    user:library_directory(_).
test(clauses_are_copied, all(X == [1])) :-
    copy_predicate_clauses(user:cached/1, spare:twin/1),
    spare:twin(X).

:- end_tests(symbols).
