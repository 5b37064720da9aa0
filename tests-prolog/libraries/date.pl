% library(date).

:- begin_tests(date).

test(an_impossible_time_is_refused,
     [ forall(member(Text, [ '2023-02-29', '2024-13-01', '2023-366', '2024-W53-1', '2024-W01-8',
                             '2024-01-01T25:00Z', '2024-01-01T10:60Z', '2024-01-01T10:00:61Z',
                             '2024-01-01T10:00+24:00', 'Fri, 31 Jun 2024 10:00:00 GMT'
                           ])),
       fail
     ]) :-
    parse_time(Text, _).
test(a_long_year_has_a_week_53, X == 1609113600.0) :-
    parse_time('2020-W53-1T00Z', X).
test(an_offset_may_be_nearly_a_day, X == 3600.0) :-
    parse_time('1970-01-02T00:00+23:00', X).

:- end_tests(date).
