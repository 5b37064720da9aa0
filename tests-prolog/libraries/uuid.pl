% library(uuid).

:- use_module(library(uuid)).

:- begin_tests(uuid).

test(a_uuid_has_five_groups, Lengths == [8, 4, 4, 4, 12]) :-
    uuid(UUID),
    split_string(UUID, "-", "", Groups),
    maplist(string_length, Groups, Lengths).

test(a_name_gives_one_uuid, UUID == 'e7df9a48-d250-33d7-b5c6-55d6e7ea37e4') :-
    uuid(UUID, [url('http://x.org')]).
test(the_default_is_random, Version == 4) :-
    uuid(UUID),
    uuid_property(UUID, version(Version)).
test(version_1_holds_the_time, true(abs(Stamp - Now) < 600)) :-
    get_time(Now),
    uuid(UUID, [version(1)]),
    uuid_property(UUID, time(Stamp)).
test(names_in_the_other_namespaces,
     [X, Y] == ['b4fe3335-a2ae-5c75-889c-b1247a0f6f02', '54a0a790-c611-5b5b-b50e-ff01490ecdfa']) :-
    uuid(X, [oid('1.2'), version(5)]),
    uuid(Y, [x500(a), version(5)]).
test(identifiers_are_recognised) :-
    uuid(Id),
    is_uuid(Id),
    \+ is_uuid(abc).

:- end_tests(uuid).
