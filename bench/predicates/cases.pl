% One typical call of each predicate that programs use most. In case(Name, Setup, Goal), only Goal
% is timed, with all its answers.
:- use_module(library(aggregate)).
:- use_module(library(apply)).
:- use_module(library(assoc)).
:- use_module(library(dcg/basics)).
:- use_module(library(lists)).
:- use_module(library(ordsets)).
:- use_module(library(pairs)).
:- use_module(library(pure_input)).
:- use_module(library(readutil)).
:- use_module(library(writef)).
:- use_module(library(yall)).

:- dynamic fact/2, rule/1, stored/1.
:- table fibonacci/2.

% Control
case((=)/2, ( tree(4, A), tree(4, B) ), A = B).
case((\=)/2, ( A = f(x, 1), B = f(x, 2) ), A \= B).
case((\+)/1, true, \+ even(1)).
case(not/1, true, not(even(1))).
case(once/1, numbers(L), once(member(_, L))).
case(call/1, G = even(2), call(G)).
case('call/1 (conjunction)', G = ( even(2), even(4) ), call(G)).
case(call/4, G = add, call(G, 1, 2, _)).
case(repeat/0, true, ( repeat -> true )).
case(forall/2, numbers(L), forall(member(X, L), X >= 0)).
case(foreach/2, numbers(L), foreach(member(X, L), add(X, 1, _))).
case(catch/3, true, catch(even(2), _, true)).
case(throw/1, true, catch(throw(ball), ball, true)).
case(setup_call_cleanup/3, true, setup_call_cleanup(true, even(2), true)).
case(between/3, true, between(1, 100, _)).
case(phrase/2, atom_codes(aaaaaaaa, L), phrase(letters, L)).
case(phrase/3, atom_codes(aaaaaaaa, L), phrase(letters, L, _)).
case((table)/1, true, ( abolish_all_tables, fibonacci(50, _) )).
case('table/1 (complete)', fibonacci(50, _), fibonacci(40, _)).
case((>>)/4, G = ([X, Y]>>add(X, 1, Y)), call(G, 1, _)).

% All solutions
case(findall/3, numbers(L), findall(X-a, member(X, L), _)).
case(bagof/3, pairs(L), bagof(V, member(_-V, L), _)).
case(setof/3, pairs(L), setof(V, K^member(K-V, L), _)).
case(aggregate_all/3, numbers(L), aggregate_all(count, member(_, L), _)).
case('aggregate_all/3 (max)', numbers(L), aggregate_all(max(X), member(X, L), _)).

% Arithmetic
case((is)/2, X = 17, _ is (X * 3 + 1) mod 7 - max(X, 2) // 2).
case('is/2 (floats)', X = 1.5, _ is round(sqrt(X) / 3 + abs(X))).
case('is/2 (big)', X is 7 ** 100, _ is X * X mod (X + 1)).
case('is/2 (term)', X = 1 + 2 * 3, _ is X).
case((<)/2, ( X = 1, Y = 2 ), X < Y).
case(plus/3, true, plus(1, _, 3)).
case(succ/2, true, succ(_, 3)).

% Terms
case((==)/2, ( tree(4, A), tree(4, B) ), A == B).
case((=@=)/2, ( A = f(X, g(_, X)), copy_term(A, B) ), A =@= B).
case((@<)/2, ( A = f(apple, 1), B = f(apricot, 1) ), A @< B).
case(compare/3, ( A = apple, B = apricot ), compare(_, A, B)).
case((=..)/2, T = f(a, b, c), ( T =.. L, _ =.. L )).
case(functor/3, T = f(a, b, c), ( functor(T, N, A), functor(_, N, A) )).
case(arg/3, T = f(a, b, c), arg(_, T, _)).
case(copy_term/2, T = f(X, [a, _, X], g(_)), copy_term(T, _)).
case('copy_term/2 (ground)', tree(6, T), copy_term(T, _)).
case(ground/1, tree(4, T), ground(T)).
case(acyclic_term/1, tree(4, T), acyclic_term(T)).
case(term_variables/2, length(T, 20), term_variables(T, _)).
case(term_hash/2, tree(4, T), term_hash(T, _)).
case(subsumes_term/2, true, subsumes_term(f(_, a), f(_, a))).
case(numbervars/3, T = f(_, _, _), numbervars(T, 0, _)).
case(is_list/1, numbers(L), is_list(L)).
case(must_be/2, X = 1, must_be(positive_integer, X)).

% The database
case(assertz/1, true, ( assertz(fact(k, 1)), retract(fact(k, _)) )).
case(asserta/1, true, ( asserta(fact(k, 1)), retractall(fact(k, _)) )).
case(assert/1, true, ( assert(( rule(X) :- even(X), X > 1 )), retractall(rule(_)) )).
case(clause/2, true, clause(stored(_), _)).
case(current_predicate/1, true, current_predicate(even/1)).
case(predicate_property/2, true, predicate_property(even(_), defined)).
case((dynamic)/1, true, dynamic(fact/2)).
case(nb_getval/2, nb_setval(count, 0), nb_getval(count, _)).
case(nb_setval/2, true, nb_setval(count, 1)).
case(b_setval/2, true, b_setval(level, 1)).
case(flag/3, true, flag(count, N, N + 1)).
case(recorda/3, true, ( recorda(key, f(x), Reference), erase(Reference) )).
case(recorded/2, ( recorded(other, _) ; recordz(other, f(x)) ), recorded(other, _)).
case(gensym/2, true, gensym(name, _)).
case(trie_lookup/3, ( trie_new(T), trie_insert(T, p(1, 2), a) ), trie_lookup(T, p(1, 2), _)).
case(op/3, true, op(700, xfx, likes)).
case(set_prolog_flag/2, true, set_prolog_flag(double_quotes, codes)).
case(statistics/2, true, statistics(runtime, _)).

% Lists
case(member/2, numbers(L), member(_, L)).
case(memberchk/2, numbers(L), memberchk(1, L)).
case('memberchk/2 (pairs)', pairs(L), memberchk(_-1, L)).
case(append/3, numbers(L), append(L, [a], _)).
case('append/3 (split)', numbers(L), append(_, _, L)).
case(append/2, numbers(L), append([L, L, L], _)).
case(length/2, numbers(L), length(L, _)).
case('length/2 (new)', true, length(_, 100)).
case(reverse/2, numbers(L), reverse(L, _)).
case(nth0/3, numbers(L), nth0(50, L, _)).
case(nth1/3, numbers(L), nth1(_, L, 50)).
case(last/2, numbers(L), last(L, _)).
case(select/3, numbers(L), select(_, L, _)).
case(permutation/2, true, permutation([a, b, c, d], _)).
case(flatten/2, numbers(L), flatten([L, [a, [b]]], _)).
case(max_list/2, numbers(L), max_list(L, _)).
case(min_list/2, numbers(L), min_list(L, _)).
case(sum_list/2, numbers(L), sum_list(L, _)).
case(numlist/3, true, numlist(1, 100, _)).
case(delete/3, numbers(L), delete(L, 50, _)).
case(list_to_set/2, numbers(L), list_to_set(L, _)).
case(clumped/2, true, clumped([a, a, b, c, c, c, d], _)).
case(intersection/3, ( numbers(L), numlist(1, 10, M) ), intersection(L, M, _)).
case(subtract/3, ( numbers(L), numlist(1, 10, M) ), subtract(L, M, _)).
case(union/3, ( numbers(L), numlist(1, 10, M) ), union(L, M, _)).
case(ord_subtract/3, ( numlist(1, 100, L), numlist(40, 60, M) ), ord_subtract(L, M, _)).
case(ord_union/3, ( numlist(1, 100, L), numlist(40, 60, M) ), ord_union(L, M, _)).
case(sort/2, pairs(L), sort(L, _)).
case(msort/2, true, msort([pear, fig, apple, plum, fig], _)).
case(sort/4, numbers(L), sort(0, @>=, L, _)).
case(keysort/2, pairs(L), keysort(L, _)).
case(predsort/3, numbers(L), predsort(compare, L, _)).
case(group_pairs_by_key/2, ( pairs(P), keysort(P, L) ), group_pairs_by_key(L, _)).
case(maplist/2, numbers(L), maplist(integer, L)).
case(maplist/3, numbers(L), maplist(add(1), L, _)).
case(maplist/4, numbers(L), maplist(add, L, L, _)).
case('maplist/3 (short)', true, maplist(add(1), [1, 2], _)).
case(foldl/4, numbers(L), foldl(add, L, 0, _)).
case(include/3, numbers(L), include(even, L, _)).
case(get_assoc/3, assoc(A), get_assoc(50, A, _)).
case(put_assoc/4, assoc(A), put_assoc(200, A, x, _)).
case(list_to_assoc/2, ( assoc(A), assoc_to_list(A, L) ), list_to_assoc(L, _)).
case(assoc_to_list/2, assoc(A), assoc_to_list(A, _)).

% Text
case(atom_codes/2, true, ( atom_codes(hornbeam, L), atom_codes(_, L) )).
case(atom_chars/2, true, ( atom_chars(hornbeam, L), atom_chars(_, L) )).
case(atom_length/2, true, atom_length(hornbeam, _)).
case(atom_concat/3, true, atom_concat(horn, beam, _)).
case(atom_number/2, true, atom_number('1234', _)).
case(atom_string/2, true, atom_string(hornbeam, _)).
case(atomic_list_concat/2, true, atomic_list_concat([horn, 1, beam], _)).
case(atomic_list_concat/3, true, atomic_list_concat(_, ',', 'ash,elm,oak')).
case(sub_atom/5, true, sub_atom(hornbeam, _, _, _, beam)).
case(upcase_atom/2, true, upcase_atom(hornbeam, _)).
case(char_code/2, true, char_code(_, 97)).
case(char_type/2, true, char_type(a, alpha)).
case(code_type/2, true, code_type(0'7, digit(_))).
case(name/2, true, ( name(hornbeam, L), name(_, L) )).
case(number_codes/2, true, ( number_codes(1234, L), number_codes(_, L) )).
case(number_chars/2, true, number_chars(_, ['1', '.', '5'])).
case(number_string/2, true, number_string(_, "1234")).
case(string_codes/2, true, string_codes("hornbeam", _)).
case(string_chars/2, true, string_chars("hornbeam", _)).
case(string_concat/3, true, string_concat("horn", "beam", _)).
case(sub_string/5, true, sub_string("hornbeam", 2, 3, _, _)).
case(split_string/4, true, split_string("ash, elm, oak", ",", " ", _)).
case(term_to_atom/2, true, ( term_to_atom(f(x, [1, 2]), A), term_to_atom(_, A) )).
case(integer//1, atom_codes('12345', L), phrase(integer(_), L)).
case(blanks//0, atom_codes('     ', L), phrase(( blanks, eos ), L)).
case(string//1, atom_codes('hornbeam', L), phrase(string(_), L)).
case(string_without//2, atom_codes('hornbeam,', L), phrase(string_without(`,`, _), L, _)).

% Input and output. The current output discards what it is given.
case(write/1, true, write(f(x, [1, 2], 'A b'))).
case(write/2, current_output(S), write(S, hornbeam)).
case(writeln/1, true, writeln(1234)).
case(writeq/1, true, writeq(a - 'B' * 1.5)).
case(print/1, true, print(f(x, [1, 2]))).
case(nl/0, true, nl).
case(tab/1, true, tab(4)).
case(put_char/1, true, put_char(a)).
case(format/1, true, format("hornbeam~n")).
case(format/2, true, format("~w has ~d and ~a~n", [f(x), 12, elm])).
case(format/3, true, format(atom(_), "~a~t~10|~2f", [elm, 1.5])).
case(writef/2, true, writef('%w and %w\n', [ash, elm])).
case(with_output_to/2, true, with_output_to(string(_), write(elm))).
case(open/3, file(F), ( open(F, read, S), close(S) )).
case(read/2, file(F), ( open(F, read, S), read_all(S), close(S) )).
case(read_file_to_string/3, file(F), read_file_to_string(F, _, [])).
case(phrase_from_file/2, file(F), phrase_from_file(string(_), F)).

even(X) :- X mod 2 =:= 0.

stored(X) :- even(X), X > 1.

add(X, Y, Sum) :- Sum is X + Y.

letters --> [_], !, letters.
letters --> [].

fibonacci(N, F) :-
    (   N < 2
    ->  F = N
    ;   A is N - 1, B is N - 2, fibonacci(A, FA), fibonacci(B, FB), F is FA + FB
    ).

numbers(Numbers) :-
    findall(X, ( between(1, 100, I), X is I * 37 mod 101 ), Numbers).

pairs(Pairs) :-
    numbers(Numbers),
    findall(K-X, ( member(X, Numbers), K is X mod 10 ), Pairs).

assoc(Assoc) :-
    numbers(Numbers),
    pairs_keys_values(Pairs, Numbers, Numbers),
    list_to_assoc(Pairs, Assoc).

tree(0, leaf) :- !.
tree(Depth, node(Left, Depth, Right)) :-
    Less is Depth - 1,
    tree(Less, Left),
    tree(Less, Right).

file(File) :-
    tmp_file(bench, File),
    open(File, write, Stream),
    forall(between(1, 50, I), format(Stream, "edge(~d, [ash, \"elm\", X-X]).~n", [I])),
    close(Stream).

read_all(Stream) :-
    read(Stream, Term),
    (   Term == end_of_file -> true ; read_all(Stream) ).
