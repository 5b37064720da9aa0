% library(date).

:- use_module(library(date)).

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
test(each_field_of_a_date,
     all([X, Y] == [[year, 2020], [month, 3], [day, 4], [hour, 5], [minute, 6], [second, 7.0],
                    [utc_offset, -7200], [time_zone, 'CEST'], [daylight_saving, true],
                    [date, date(2020, 3, 4)], [time, time(5, 6, 7.0)]])) :-
    date_time_value(X, date(2020, 3, 4, 5, 6, 7.0, -7200, 'CEST', true), Y).
test(today_is_a_date) :-
    date(date(Year, Month, Day)),
    Year > 2020,
    between(1, 12, Month),
    between(1, 31, Day).
test(a_leap_day_counts, X == 61) :-
    day_of_the_year(date(2020, 3, 1), X).
test(the_local_time_of_a_stamp,
     [X, Y] == ["Wed Mar  4 05:06:07 2020", [2020, 3, 4, 5, 6, 7, 500]]) :-
    date_time_stamp(date(2020, 3, 4, 5, 6, 7.5, _, _, _), Stamp),
    convert_time(Stamp, X),
    convert_time(Stamp, A, B, C, D, E, F, G),
    Y = [A, B, C, D, E, F, G].

test(a_number_is_read_as_its_digits, all(Format == [iso_8601])) :-
    member(Number, [495936000.0, 20200102]),
    parse_time(Number, Format, _).

:- end_tests(date).
