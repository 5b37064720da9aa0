:- begin_tests(dict_syntax).

test(order_of_keys_does_not_matter) :- t{b: 2, a: 1} == t{a: 1, b: 2}.
test(unification_binds_tag_and_values, Tag-X == t-1) :- Tag{a: X} = t{a: 1}.
test(different_keys_do_not_unify, fail) :- _{a: 1} = _{a: 1, b: 2}.
test(integers_come_before_atoms, X == "t{-1:a,2:b,'A':c,z:d}") :-
    term_string(t{z: d, 'A': c, 2: b, -1: a}, X).
test(values_are_bracketed_as_arguments, X == "t{a: -1,b: (x,y),c:x=y}") :-
    term_string(t{a: -1, b: (x, y), c: x = y}, X).
test(written_dicts_read_back,
     [forall(member(Tag, [t, 'a b', -, dynamic, [], {}])), true(Read == Dict)]) :-
    dict_pairs(Dict, Tag, [(+)-(-), []-{}, (:-)-(a :- b), 1-"s", k-t{}]),
    term_string(Dict, Text),
    term_string(Read, Text).
test(written_dots_read_back,
     [ forall(member(Text, ["X.a.b(1)", "X.1.a", "(X.1).2", "X.(-)", "-X.a", "(a+b).c", "X.[]"])),
       true(Again =@= Term)
     ]) :-
    term_string(Term, Text),
    term_string(Term, Written),
    term_string(Again, Written).
test(prefix_operator_still_takes_a_curly_term, X == -({a})) :- term_string(X, "-{a}").
test(quoted_operator_is_a_tag) :- is_dict('table'{}, table).
test(space_after_a_tag_is_an_error, error(syntax_error(_))) :- term_string(_, "t {a: 1}").
test(key_twice, error(syntax_error(duplicate_key))) :- term_string(_, "t{a: 1, a: 1}").
test(bad_entries, [ forall(member(Text, ["t{X: 1}", "t{1.5: 1}", "t{a}", "t{a: 1,}", "t{a:-1}"])),
                    error(syntax_error(_))
                  ]) :-
    term_string(_, Text).
test(a_dot_answers_to_its_name_in_swi_prolog, X-Y == [a, b]-[a, b]) :-
    term_string(Dot, "a.b"),
    Dot =.. ['.'|X],
    compound_name_arguments(Dot, '.', Y).
test(long_dicts_are_listed_to_read_back, Read =@= Clause) :-
    numlist(1, 40, Long),
    Clause = (p(X) :- q(_{+ : -1, a: Long, b: t{c: Long, d: (x, y)}, e: X})),
    with_output_to(string(Text), portray_clause(Clause)),
    once(sub_string(Text, _, _, _, "{ + : -1,\n")),
    term_string(Read, Text).
test(lists_are_still_dots, X == [a]) :- term_string(X, "'.'(a, [])").
test(dot_operator_still_makes_lists,
     [setup(op(200, xfy, '.')), cleanup(op(0, xfy, '.')), true(X == [a, b])]) :-
    term_string(X, "a.b.[]").
test(random_terms_read_back, Faulty == []) :-
    set_random(seed(1)),
    findall(Text,
            (   between(1, 3000, _),
                random_term(3, Term),
                term_string(Term, Text),
                \+ ( catch(term_string(Read, Text), _, fail), Read =@= Term )
            ),
            Faulty).

random_term(Depth, Term) :-
    (   Depth =:= 0 -> Shape = leaf ; random_member(Shape, [leaf, empty, dict, dot, one, two]) ),
    Below is Depth - 1,
    random_member(Name, [a, e, 'A b', -, \+, :, mod, dynamic, [], {}, ',', '|', !, '.', '', $]),
    shaped(Shape, Name, Below, Term).

shaped(leaf, Name, _, Term) :- random_member(Term, [Name, Name, _, 0, 1, -1, 1.5, "s", [x]]).
shaped(empty, Name, _, Term) :- compound_name_arguments(Term, Name, []).
shaped(dict, Name, Depth, Term) :-
    random_member(Tag, [Name, _]),
    random_member(Key, [Name, k, 1, -1]),
    random_term(Depth, Value),
    dict_pairs(Term, Tag, [Key-Value]).
shaped(dot, _, Depth, Term) :- shaped(two, '$dot', Depth, Term).
shaped(one, Name, Depth, Term) :- random_term(Depth, A), Term =.. [Name, A].
shaped(two, Name, Depth, Term) :-
    random_term(Depth, A), random_term(Depth, B), Term =.. [Name, A, B].

:- end_tests(dict_syntax).

:- begin_tests(dict_predicates).

test(is_dict_gives_the_tag, Tag == t) :- is_dict(t{}, Tag).
test(a_list_is_no_dict, fail) :- is_dict([a = 1]).
test(get, X == 2) :- get_dict(b, _{a: 1, b: 2}, X).
test(get_of_a_missing_key_fails, fail) :- get_dict(c, _{a: 1}, _).
test(get_enumerates, all(K-V == [1-x, a-y])) :- get_dict(K, _{a: y, 1: x}, V).
test(get_needs_a_dict, error(type_error(dict, foo))) :- get_dict(a, foo, _).
test(get_needs_a_key, error(type_error('dict-key', "a"))) :- get_dict("a", _{}, _).
test(get_and_replace, Old-New == 1-t{a: 2}) :- get_dict(a, t{a: 1}, Old, New, 2).
test(put_adds_in_order, X == t{a: 1, b: 2, c: 3}) :- put_dict(b, t{a: 1, c: 3}, 2, X).
test(put_leaves_the_original, D-X == t{a: 1}-t{a: 2}) :- D = t{a: 1}, put_dict(a, D, 2, X).
test(put_many_keeps_the_tag, X == t{a: 9, b: 2, c: 3}) :- put_dict(u{a: 9, c: 3}, t{a: 1, b: 2}, X).
test(put_takes_a_list, X == t{a: 1, b: 2, c: 3, d: 4}) :-
    put_dict([a = 1, b-2, c: 3, d(4)], t{}, X).
test(delete, V-X == 1-t{b: 2}) :- del_dict(a, t{a: 1, b: 2}, V, X).
test(delete_enumerates, all(X == [t{b: 2}, t{a: 1}])) :- del_dict(_, t{a: 1, b: 2}, _, X).
test(delete_of_a_missing_key_fails, fail) :- del_dict(c, t{a: 1}, _, _).
test(pairs_are_sorted, X == [a-1, b-2]) :- dict_pairs(_{b: 2, a: 1}, _, X).
test(pairs_with_a_key_twice, error(duplicate_key(a))) :- dict_pairs(_, t, [a-1, a-2]).
test(create_needs_pairs, error(type_error('key-value', a))) :- dict_create(_, t, [a]).
test(select, T-X == t-1) :- T{a: X} :< t{a: 1, b: 2}.
test(select_needs_every_key, fail) :- _{c: _} :< t{a: 1}.
test(select_gives_the_rest, Rest =@= _{b: 2}) :- select_dict(_{a: 1}, t{a: 1, b: 2}, Rest).
test(partial_unification, X-Y == 1-2) :- _{a: X, b: 2, c: 0} >:< _{a: 1, b: Y, d: 0}.
test(backtrackable_set_is_undone, D == t{a: 1}) :- D = t{a: 1}, \+ \+ b_set_dict(a, D, 2).
test(lasting_set_survives, D == t{n: 3}) :-
    D = t{n: 0},
    forall(between(1, 3, N), nb_set_dict(n, D, N)).
test(set_leaves_a_stored_dict_alone, D-E == t{n: 1}-t{n: 0}) :-
    stored(D), nb_link_dict(n, D, 1), stored(E).
test(set_needs_the_key, error(existence_error(key, b, t{a: 1}))) :- b_set_dict(b, t{a: 1}, 2).
test(many_keys_agree_with_an_assoc, Pairs == Expected) :-
    set_random(seed(7)),
    findall(K-V, ( between(1, 400, V), random_between(1, 150, N), key(N, K) ), Changes),
    foldl([K-V, D0, D]>>put_dict(K, D0, V, D), Changes, t{}, Dict),
    empty_assoc(Empty),
    foldl([K-V, A0, A]>>put_assoc(K, A0, V, A), Changes, Empty, Assoc),
    assoc_to_list(Assoc, Expected),
    findall(K-V, ( member(K-_, Expected), get_dict(K, Dict, V) ), Pairs),
    dict_pairs(Dict, t, Expected).
test(builtins_take_a_dict_of_options, X == "'a b'") :-
    with_output_to(string(X), write_term('a b', _{quoted: true})).
test(must_be_a_dict, error(type_error(dict, []))) :- must_be(dict, []).

stored(t{n: 0}).

key(N, Key) :- ( N mod 2 =:= 0 -> Key = N ; atom_concat(k, N, Key) ).

:- end_tests(dict_predicates).

:- begin_tests(functional_notation).

dict_tests:P.scaled(F) := dict_tests{x: X} :- X is P.x * F.
dict_tests:P.abscissa() := P.x.

name_of(Person, Person.name).
greeting(Person) --> [hello, Person.name], Person.rest.
adult(Person), Person.age >= 18 => true.
adult(_) => fail.

test(nested_keys, X == 1) :- D = _{a: _{b: 1}}, X = D.a.b.
test(operator_as_key, X == 3) :- D = _{table: 1, mod: 2}, X is D.table + D.mod.
test(missing_key, error(existence_error(key, b, t{a: 1}))) :- _ = t{a: 1}.b.
test(unbound_dict, error(instantiation_error)) :- _ = _.a.
test(no_dict, error(type_error(dict, 1))) :- D = 1, _ = D.a.
test(unbound_key_enumerates, all(K-X == [a-1, b-2])) :- X = _{a: 1, b: 2}.K.
test(get_fails_on_a_missing_key, fail) :- _ = _{}.get(a).
test(get_with_a_default, X-Y == 1-0) :- D = _{a: 1}, X = D.get(a, 0), Y = D.get(b, 0).
test(get_follows_a_path, X-Y == 1-0) :- D = _{a: _{b: 1}}, X = D.get(a/b), Y = D.get(a/c, 0).
test(put_chains, X == t{a: 1, b: 2}) :- X = t{}.put(a, 1).put([b = 2]).
test(put_makes_the_path, X =@= t{a: _{b: _{c: 1}}}) :- X = t{a: 0}.put(a/b/c, 1).
test(put_keeps_the_neighbours, X == t{a: u{b: 1, c: 2}}) :- X = t{a: u{b: 1}}.put(a/c, 2).
test(own_functions, X == 6) :- X = dict_tests{x: 2}.scaled(3).abscissa().
test(a_constant_with_brackets_is_evaluated) :- 2 * pi() =:= 2 * pi.
test(in_a_head, X == ann) :- name_of(_{name: ann}, X).
test(in_a_grammar_rule, X == [hello, ann, !]) :- phrase(greeting(_{name: ann, rest: [!]}), X).
test(in_a_guard) :- adult(_{age: 20}), \+ adult(_{age: 3}).
test(only_the_branch_taken, X == none) :- D = _{}, ( get_dict(a, D, _) -> X = D.a ; X = none ).
test(inside_a_meta_call, Xs == [1, 2]) :-
    findall(X, ( member(D, [_{a: 1}, _{a: 2}]), X = D.a ), Xs).
test(inside_catch, K == a) :- catch(_ = _{}.a, error(existence_error(key, K, _), _), true).
test(no_free_variable_in_setof, all(Xs == [[1, 2]])) :-
    setof(X, D^( member(D, [t{a: 2}, t{a: 1}]), X is D.a ), Xs).
test(lambda_parameter, Xs == [1, 2]) :- maplist([D, X]>>(X = D.a), [_{a: 1}, _{a: 2}], Xs).
test(lambda_with_further_arguments, Xs == [2]) :- maplist([D]>>succ(D.a), [_{a: 1}], Xs).
test(closure, Xs == [3]) :- D = _{a: 2}, maplist(plus(D.a), [1], Xs).
test(as_a_goal, X == 1) :- D = _{goal: (X = 1)}, D.goal.
test(expand_goal_makes_calls, Goal =@= ('.'(_, a, V), p(V))) :-
    term_string(Read, "p(D.a)"),
    expand_goal(Read, Goal).
test(in_options, [setup(D = _{a: 1}), true(X == 1)]) :- X = D.a.

:- end_tests(functional_notation).

:- begin_tests(dict_arguments).

test(pairs_may_be_a_dict, X == t{a: 1}) :- dict_pairs(X, t, t{a: 1}).
test(pairs_are_data, error(type_error('dict-data', foo))) :- dict_pairs(_, t, foo).
test(data_is_a_whole_list, error(type_error(list, [a = 1|_]))) :- put_dict([a = 1|_], t{}, _).
test(data_has_keys_and_values, error(type_error('key-value', 1))) :- put_dict([1], t{}, _).
test(the_key_is_checked_first, error(type_error('dict-key', 1.5))) :- get_dict(1.5, _, _, _, _).

:- end_tests(dict_arguments).
