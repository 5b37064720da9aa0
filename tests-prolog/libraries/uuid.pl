% library(uuid).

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

:- end_tests(uuid).
