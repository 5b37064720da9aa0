% library(pcre).

first(Pattern, Text, Found) :-
    re_matchsub(Pattern, Text, Match),
    get_dict(0, Match, Found).

:- use_module(library(pcre)).

:- begin_tests(pcre).

test(groups_have_names_types_and_numbers, M == re_match{0: "12-b", y: 12, m: "", 3: "b"}) :-
    re_matchsub("(?<y_I>\\d+)-(?P<m>x)?(b)(c)?", "12-b", M).
test(ranges_count_characters, R == 2-2) :-
    first("b😀"/r, "😀ab😀", R).
test(perl_syntax_means_what_it_does_there, Found == Expected) :-
    Cases = [ "[[:alpha:]]+"-"1ab"-"ab", "[]a[]+"-"x[a]"-"[a]", "[a&&b]+"-"&ab"-"&ab",
              "a{b"-"a{b"-"a{b", "(?<x_y>.)\\k<x_y>"-"abb"-"bb", "(.)\\g{-1}1"-"aa1"-"aa1",
              "a(?#(note)b"-"ab"-"ab", "(?x) a [ ] b # (c"-"a b"-"a b", "(?U)a+"-"aa"-"a",
              "\\p{Greek}+"-"aλ"-"λ", "\\p{^L}"-"a1"-"1", "\\Q(a\\E"-"(a"-"(a", "(?i:É)"-"é"-"é",
              "a.b"-"a\rb"-"a\rb"
            ],
    findall(Wanted, member(_-_-Wanted, Cases), Expected),
    findall(Got, ( member(Pattern-Text-_, Cases), first(Pattern, Text, Got) ), Found).
test(a_code_can_be_octal_or_short, Found == "AB\a\n") :-
    first("\\101[\\102-\\103]\\x7\\12", "AB\a\n", Found).
test(a_small_number_refers_to_a_group, Found == "bb") :-
    first("(.)\\1", "abb", Found).
test(a_boundary_agrees_with_word_characters, Marked == ["|h|é|llo|", "|héllo|"]) :-
    findall(X, ( member(Ucp, [false, true]), re_replace("\\b"/g, "|", "héllo", X, [ucp(Ucp)]) ),
            Marked).
test(a_word_has_a_start_and_an_end, Range == 6-1) :-
    first("[[:<:]]a[[:>:]]"/r, "ba ab a", Range).
test(empty_text_has_a_line, Found == "") :-
    first("^$"/m, "", Found).
test(an_option_ends_with_its_group, Found == "a#bb") :-
    first("(?xU: a )#b+", "a#bb", Found).
test(properties_of_pcre_are_known, Found == "é\n1_-") :-
    first("\\p{L&}\\p{Any}\\p{Xan}[\\p{Xwd}][^\\P{P}]", "é\n1_-", Found).
test(an_empty_match_does_not_split_a_character, X == "-a-😀-c-") :-
    re_replace("x*"/g, "-", "a😀c", X).
test(a_start_is_not_the_start_of_the_text, fail) :-
    re_match("^b", "ab", [start(1)]).
test(a_compiled_pattern_keeps_its_options, Found == ['A']) :-
    re_compile("a", Regex, [caseless(true), anchored(true), capture_type(atom)]),
    findall(X, ( member(Text, ["A", "bA"]), first(Regex, Text, X) ), Found).
test(splitting_keeps_the_matches, Parts == [a, 12, b]) :-
    re_split("\\d+"/n, "a12b", Parts).
test(replacing_fills_in_groups, X == "ba$ ba$") :-
    re_replace("(a)(?<n>b)"/g, "${n}$1$$", "ab ab", X).
test(empty_matches_make_progress, X == "-a-b-") :-
    re_replace(""/g, "-", ab, X).
test(folding_sees_every_match, N == 3) :-
    re_foldl([_, A, B]>>succ(A, B), "a", banana, 0, N, []).
test(an_error_has_its_place, throws(error(syntax_error(_), context(_, Place)))) :-
    Place = 'at offset 3 of the pattern ab(',
    re_match("ab(", "").
test(recursion_is_refused, error(syntax_error('(?R is not supported'))) :-
    re_match("a(?R)?", "a").
test(a_time_limit_ends_a_match, throws(time_limit_exceeded)) :-
    format(string(Text), "~*c", [60, 0'a]),
    call_with_time_limit(0.05, re_match("(.*a){25}b\\1", Text)).
test(options_that_are_turned_off, X == [0-"axb"]) :-
    re_matchsub("A.*(b)", "axbxb", Match, [case(false), greedy(false), capture(false)]),
    dict_pairs(Match, _, X).
test(an_empty_match_can_be_refused, X == "aa") :-
    re_matchsub("a*", "baa", Match, [empty(false)]),
    get_dict(0, Match, X).
test(a_pattern_works_after_a_flush) :-
    re_compile("a", Pattern, []),
    re_flush,
    re_match(Pattern, "a").
test(any_line_end_can_count) :-
    re_match("a$"/m, "a\rb", [newline(any)]).

:- end_tests(pcre).
