% library(uuid).

:- begin_tests(uuid).

test(a_uuid_has_five_groups, Lengths == [8, 4, 4, 4, 12]) :-
    uuid(UUID),
    split_string(UUID, "-", "", Groups),
    maplist(string_length, Groups, Lengths).

:- end_tests(uuid).
