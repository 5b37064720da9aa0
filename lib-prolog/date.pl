/** <module> Dates
Takes dates apart, and parses them. A date is date(Y, M, D), or the date/9 term
of stamp_date_time/3.
*/
:- module(date,
          [ date/1, date_time_value/3, day_of_the_week/2, day_of_the_year/2,
            parse_time/2, parse_time/3, convert_time/2, convert_time/8
          ]).

%!  date(-Date) is det.
%   Date is date(Y, M, D) for today, in local time.
date(Date) :-
    get_time(Now),
    stamp_date_time(Now, DateTime, local),
    date_time_value(date, DateTime, Date).

%!  date_time_value(?Field, +DateTime, -Value) is nondet.
%   Value is the year, month, day, hour, minute, second, utc_offset, time_zone,
%   daylight_saving, date or time of a date/9 term.
date_time_value(year,            date(Y, _, _, _, _, _, _, _, _), Y).
date_time_value(month,           date(_, M, _, _, _, _, _, _, _), M).
date_time_value(day,             date(_, _, D, _, _, _, _, _, _), D).
date_time_value(hour,            date(_, _, _, H, _, _, _, _, _), H).
date_time_value(minute,          date(_, _, _, _, M, _, _, _, _), M).
date_time_value(second,          date(_, _, _, _, _, S, _, _, _), S).
date_time_value(utc_offset,      date(_, _, _, _, _, _, O, _, _), O).
date_time_value(time_zone,       date(_, _, _, _, _, _, _, Z, _), Z) :- Z \== (-).
date_time_value(daylight_saving, date(_, _, _, _, _, _, _, _, D), D) :- D \== (-).
date_time_value(date,            date(Y, M, D, _, _, _, _, _, _), date(Y, M, D)).
date_time_value(time,            date(_, _, _, H, M, S, _, _, _), time(H, M, S)).

%!  day_of_the_week(+Date, -Day) is det.
%   Day is 1 for a Monday, and 7 for a Sunday.
day_of_the_week(Date, Day) :-
    numeric_field('%u', Date, Day).

%!  day_of_the_year(+Date, -Day) is det.
%   Day is 1 for the first of January.
day_of_the_year(Date, Day) :-
    numeric_field('%j', Date, Day).

numeric_field(Directive, Date, Value) :-
    format_time(codes(Codes), Directive, Date),
    number_codes(Value, Codes).

%!  convert_time(+Stamp, -String) is det.
%   String is the local time of Stamp, as in "Thu Jan  1 00:00:00 1970".
convert_time(Stamp, String) :-
    format_time(string(String), '%+', Stamp).

%!  convert_time(+Stamp, -Y, -M, -D, -Hour, -Minute, -Second, -Milli) is det.
%   These integers are the local time of Stamp.
convert_time(Stamp, Y, M, D, Hour, Minute, Second, Milli) :-
    stamp_date_time(Stamp, date(Y, M, D, Hour, Minute, Seconds, _, _, _), local),
    Second is truncate(Seconds),
    Milli is min(999, round(float_fractional_part(Seconds) * 1000)).

%!  parse_time(+Text, -Stamp) is semidet.
%!  parse_time(+Text, ?Format, -Stamp) is semidet.
%   Stamp is the time that Text gives in the Format iso_8601 or rfc_1123. A
%   time with no zone is local. Fails if there is no such day or time of day.
%
%       ?- parse_time('1970-01-02T00:00:00Z', Stamp).
%       Stamp = 86400.0.
parse_time(Text, Stamp) :-
    parse_time(Text, _, Stamp).
parse_time(Text, Format, Stamp) :-
    (   number(Text) -> number_string(Text, String) ; text_to_string(Text, String) ),
    string_codes(String, Codes),
    once(phrase(date_time(Format, Date), Codes)),
    stamp(Date, Stamp).

%   A text may have a greater offset than any zone has.
stamp(date(Y, M, D, H, Mn, S, West, _, _), Stamp) :-
    (   var(West)
    ->  date_time_stamp(date(Y, M, D, H, Mn, S, _, _, _), Stamp)
    ;   Minutes is Mn + West // 60,
        date_time_stamp(date(Y, M, D, H, Minutes, S, 0, -, -), Stamp)
    ).

date_time(iso_8601, date(Y, M, D, H, Mn, S, Offset, _, _)) -->
    digits(4, Y),
    day(Y, M, D),
    (   ( `T` ; ` ` ),
        clock(H, Mn, S),
        ( zone(Offset) ; [] )
    ;   { Mn = 0 }
    ).
date_time(rfc_1123, date(Y, M, D, H, Mn, S, Offset, _, _)) -->
    ( [_, _, _], `, ` ; [] ),
    ( digits(2, D) ; digits(1, D) ), ` `, month_name(M), ` `, digits(4, Y), ` `,
    { is_day_of_month(Y, M, D) },
    clock(H, Mn, S), ( ` `, zone(Offset) ; [] ).

%   A day of the year is given as a day of January, which may be out of range.
day(Y, M, D) --> dash, digits(2, M), dash, digits(2, D), { is_day_of_month(Y, M, D) }.
day(Y, 1, D) --> dash, digits(3, D), { is_day_of_year(Y, D) }.
day(Y, 1, D) -->
    dash, `W`, digits(2, Week),
    ( dash, bounded(1, 1-7, Weekday) ; { Weekday = 1 } ),
    { day_of_the_week(date(Y, 1, 4), Fourth),
      Thursday is 4 - Fourth + 7 * (Week - 1) + 4,
      is_day_of_year(Y, Thursday),
      D is Thursday - 4 + Weekday
    }.
day(_, M, 1) --> `-`, bounded(2, 1-12, M).
day(_, 1, 1) --> [].

is_day_of_month(Y, M, D) :-
    normalised(date(Y, M, D), date(Y, M, D)).

is_day_of_year(Y, D) :-
    normalised(date(Y, 1, D), date(Y, _, _)).

normalised(date(Y, M, D), Normal) :-
    date_time_stamp(date(Y, M, D, 0, 0, 0, 0, -, -), Stamp),
    stamp_date_time(Stamp, DateTime, 'UTC'),
    date_time_value(date, DateTime, Normal).

clock(H, Mn, S) -->
    bounded(2, 0-23, H),
    ( colon, bounded(2, 0-59, Mn), ( colon, seconds(S) ; [] ) ; { Mn = 0 } ).

%   A leap second has the number 60.
seconds(S) -->
    bounded(2, 0-60, Whole),
    (   ( `.` ; `,` ),
        { between(1, 18, Count) },
        digits(Count, Fraction),
        { S is Whole + Fraction / 10.0 ** Count }
    ;   { S = Whole }
    ).

zone(0) --> `Z` ; `GMT` ; `UTC`.
zone(West) -->
    ( `+`, { Sign = -1 } ; `-`, { Sign = 1 } ),
    bounded(2, 0-23, H),
    ( colon, bounded(2, 0-59, Mn) ; { Mn = 0 } ),
    { West is Sign * (H * 3600 + Mn * 60) }.

month_name(Month) -->
    [A, B, C],
    { atom_codes(Name, [A, B, C]),
      nth1(Month, ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun',
                   'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'], Name)
    }.

dash --> `-` ; [].

colon --> `:` ; [].

bounded(Count, Least-Most, Value) -->
    digits(Count, Value),
    { between(Least, Most, Value) }.

digits(Count, Value, Codes, Rest) :-
    length(Digits, Count),
    append(Digits, Rest, Codes),
    maplist(between(0'0, 0'9), Digits),
    number_codes(Value, Digits).
