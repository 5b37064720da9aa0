% The build runs this program to learn which classes and lambdas of the JDK a typical run needs,
% and puts them in the class-data archive. It should touch what most programs touch.

:- initialization(main, main).
:- use_module(library(clpfd)).
:- set_prolog_flag(double_quotes, string).
:- dynamic seen/2.
:- table path/2.

main :-
    forall(member(Part, [lists, text, numbers, errors, files, clocks, search, loops]), Part).

lists :-
    numlist(1, 30, Numbers),
    maplist([N, N-Square]>>(Square is N * N), Numbers, Pairs),
    forall(member(N-Square, Pairs), assertz(seen(N, Square))),
    retract(seen(1, _)),
    setof(Square, N^seen(N, Square), Squares),
    list_to_assoc(Pairs, Assoc),
    assoc_to_keys(Assoc, _),
    aggregate_all(max(S), member(S, Squares), _),
    predsort(compare, Squares, _),
    sort(2, @>=, Pairs, _),
    variant_sha1(Pairs, _),
    length(Long, 1000),
    copy_term(Long, _).

text :-
    atomic_list_concat([a, b], ', ', Text),
    format("~a~t~20|~D ~4f ~e ~q~n", [Text, 1000, 1.5, 1.5, f('A', "b", [0.1|_])]),
    atom_codes(hornbeam, Codes),
    phrase(letters, Codes),
    term_to_atom(_, 'f(X, 1.5)'),
    split_string("a b", " ", "", _),
    upcase_atom(a, _),
    with_output_to(string(_), listing(letters//0)),
    read(_).

letters --> [Code], { code_type(Code, alpha) }, !, letters.
letters --> [].

numbers :-
    Large is 7 ** 77 // 3 + random(10),
    Root is sqrt(2) * random_float,
    print(Large-Root).

errors :-
    catch(atom_length(_, _), Error, print_message(error, Error)),
    catch(call(lsits), Unknown, print_message(error, Unknown)),
    open_string("p(X). q. p(1). r(a b). :- fail.", Faulty),
    load_files(faulty, [stream(Faulty)]).

files :-
    once(source_file(Self)),
    absolute_file_name(Self, Path, [access(read)]),
    read_file_to_string(Path, _, []),
    file_directory_name(Path, Folder),
    directory_files(Folder, _),
    ignore(getenv('HOME', _)).

clocks :-
    statistics(cputime, _),
    get_time(Now),
    format_time(atom(_), '%F %T', Now),
    call_with_time_limit(60, true).

search :-
    findall(To, path(1, To), _),
    X #> Y, [X, Y] ins 1..3, all_different([X, Y]),
    dif(X, 2), freeze(X, true),
    once(label([X, Y])).

path(From, To) :- seen(From, To).
path(From, To) :- path(From, Via), seen(Via, To).

% These are hot enough to be compiled.
loops :-
    count_down(200000).

count_down(0) :- !.
count_down(N) :-
    append(_, [_], [a, b]),
    ( seen(N, _) -> true ; N * 0.5 > 0 ),
    M is N - 1,
    count_down(M).
