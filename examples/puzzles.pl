% Five puzzles, each solved in the way that suits it: propagation on bit masks, line-by-line
% deduction with a grammar, coroutining, plain unification, and backtracking in a mutable array.

% Sudoku. Each row, column and box keeps a mask of its digits, and the cell with the fewest
% candidates is filled first. The grid in main/0 is the first of Project Euler's problem 96.

sudoku(Text, Rows) :-
    split_string(Text, "/", " ", Lines),
    maplist(sudoku_row, Lines, Rows),
    findall(R-C, ( between(0, 8, R), between(0, 8, C) ), Places),
    append(Rows, Digits),
    maplist(cell, Places, Digits, Cells),
    length(Zeros, 27),
    maplist(=(0), Zeros),
    Masks =.. [masks|Zeros],
    partition([_-Digit]>>integer(Digit), Cells, Given, Open),
    maplist(place(Masks), Given),
    fill(Open, Masks).

sudoku_row(Line, Row) :-
    string_chars(Line, Chars),
    maplist([Char, Digit]>>ignore(atom_number(Char, Digit)), Chars, Row).

cell(R-C, Digit, [Row, Column, Box]-Digit) :-
    Row is R + 1,
    Column is C + 10,
    Box is R // 3 * 3 + C // 3 + 19.

place(Masks, Units-Digit) :-
    maplist(claim(Masks, Digit), Units).

claim(Masks, Digit, Unit) :-
    arg(Unit, Masks, Old),
    Old /\ (1 << Digit) =:= 0,
    New is Old \/ (1 << Digit),
    setarg(Unit, Masks, New).

freedom(Masks, [Row, Column, Box]-_, Count) :-
    arg(Row, Masks, A),
    arg(Column, Masks, B),
    arg(Box, Masks, C),
    Count is 9 - popcount(A \/ B \/ C).

fill([], _).
fill([Cell|Cells], Masks) :-
    map_list_to_pairs(freedom(Masks), [Cell|Cells], Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, [Units-Digit|Rest]),
    between(1, 9, Digit),
    place(Masks, Units-Digit),
    fill(Rest, Masks).

show_sudoku(Rows) :-
    forall(nth0(Index, Rows, Row),
           ( ( memberchk(Index, [3, 6]) -> writeln('------+-------+------') ; true ),
             format("~d ~d ~d | ~d ~d ~d | ~d ~d ~d~n", Row)
           )).

% Nonogram. A grammar lists the ways to lay a line's runs; cells on which they all agree are fixed.

nonogram(RowClues, ColumnClues, Rows) :-
    same_length(RowClues, Rows),
    maplist(same_length(ColumnClues), Rows),
    columns(Rows, Columns),
    append(RowClues, ColumnClues, Clues),
    append(Rows, Columns, Lines),
    deduce(Clues, Lines).

columns([[]|_], []) :- !.
columns(Rows, [Column|Columns]) :-
    maplist([[Head|Tail], Head, Tail]>>true, Rows, Column, Rests),
    columns(Rests, Columns).

deduce(Clues, Lines) :-
    term_variables(Lines, Before),
    maplist(narrow, Clues, Lines),
    term_variables(Lines, After),
    (   After == []
    ->  true
    ;   same_length(Before, After)
    ->  After = [Guess|_],
        member(Guess, [#, '.']),
        deduce(Clues, Lines)
    ;   deduce(Clues, Lines)
    ).

narrow(Clue, Line) :-
    findall(Line, phrase(runs(Clue), Line), [First|Others]),
    foldl(maplist(common), Others, First, Line0),
    Line = Line0.

common(A, B, Both) :-
    ( A == B -> Both = A ; true ).

runs([]) --> gap.
runs([Length|Lengths]) -->
    gap,
    run(Length),
    ( { Lengths == [] } -> [] ; ['.'] ),
    runs(Lengths).

gap --> [] | ['.'], gap.

run(0) --> !.
run(N) --> [#], { M is N - 1 }, run(M).

% Word sums. Each column's test is frozen until its letters have digits, so it prunes the search
% as early as it can.

word_sum(Addends, Total, Letters) :-
    maplist(reversed_letters, [Total|Addends], Words),
    columns_of_words(Words, Columns),
    append(Columns, All),
    exclude(==(' '), All, Used),
    list_to_set(Used, Names),
    pairs_keys_values(Letters, Names, Digits),
    foldl(column_sum([' '-0|Letters]), Columns, 0, 0),
    maplist(leading(Letters), Words),
    numlist(0, 9, Pool),
    foldl(select, Digits, Pool, _).

reversed_letters(Word, Letters) :-
    atom_chars(Word, Chars),
    reverse(Chars, Letters).

columns_of_words([Longest|Words], Columns) :-
    maplist(padded(Longest), Words, Padded),
    columns([Longest|Padded], Columns).

padded(Model, Word, Padded) :-
    same_length(Model, Padded),
    append(Word, Spaces, Padded),
    maplist(=(' '), Spaces).

column_sum(Letters, Column, CarryIn, CarryOut) :-
    maplist(digit_of(Letters), Column, [Result|Digits]),
    all_known([CarryIn, Result|Digits],
              ( sum_list([CarryIn|Digits], Sum), divmod(Sum, 10, CarryOut, Result) )).

digit_of(Letters, Name, Digit) :-
    memberchk(Name-Digit, Letters).

all_known([], Goal) :- call(Goal).
all_known([Variable|Variables], Goal) :- freeze(Variable, all_known(Variables, Goal)).

leading(Letters, Word) :-
    last(Word, Name),
    digit_of(Letters, Name, Digit),
    dif(Digit, 0).

show_word_sum(Addends, Total) :-
    forall(word_sum(Addends, Total, Letters),
           ( maplist(spelled(Letters), [Total|Addends], [Sum|Numbers]),
             atomic_list_concat(Addends, ' + ', Left),
             atomic_list_concat(Numbers, ' + ', Right),
             format("~w = ~w:  ~w = ~w~n", [Left, Total, Right, Sum])
           )).

spelled(Letters, Word, Number) :-
    atom_chars(Word, Chars),
    maplist(digit_of(Letters), Chars, Digits),
    atomic_list_concat(Digits, Number).

% Who keeps the bees? The clues unify partial descriptions with a row of gardens.

gardens(Row) :-
    length(Row, 4),
    Row = [garden(ada, _, _)|_],
    member(garden(ben, beans, hens), Row),
    member(garden(_, roses, _), Row),
    last(Row, garden(_, apples, _)),
    nextto(garden(_, _, hens), garden(cleo, _, _), Row),
    member(garden(dev, leeks, _), Row),
    nextto(garden(_, _, ducks), garden(_, leeks, _), Row),
    member(garden(_, apples, goats), Row),
    member(garden(_, _, bees), Row).

% A knight's tour, by Warnsdorff's rule: go where there are the fewest ways on.

tour(Size, Board) :-
    Squares is Size * Size,
    functor(Board, board, Squares),
    visit(0-0, 1, Size, Board).

visit(Square, Step, Size, Board) :-
    square(Square, Size, Board, Step),
    (   Step =:= Size * Size
    ->  true
    ;   findall(Ways-To,
                ( jump(Square, Size, Board, To),
                  aggregate_all(count, jump(To, Size, Board, _), Ways)
                ),
                Choices),
        sort(Choices, Best),
        member(_-Next, Best),
        succ(Step, Later),
        visit(Next, Later, Size, Board)
    ).

square(X-Y, Size, Board, Step) :-
    Index is Y * Size + X + 1,
    arg(Index, Board, Step).

jump(X0-Y0, Size, Board, X-Y) :-
    member(DX/DY, [1/2, 2/1, 2/(-1), 1/(-2), -1/(-2), -2/(-1), -2/1, -1/2]),
    X is X0 + DX, X >= 0, X < Size,
    Y is Y0 + DY, Y >= 0, Y < Size,
    square(X-Y, Size, Board, Step),
    var(Step).

show_tour(Size, Board) :-
    forall(arg(Index, Board, Step),
           ( format("~|~t~d~3+", [Step]), ( Index mod Size =:= 0 -> nl ; true ) )).

heading(Title) :-
    format("~n~w~n~*c~n", [Title, 21, 0'=]).

main :-
    heading('Sudoku'),
    once(sudoku("..3.2.6../9..3.5..1/..18.64../..81.29../7.......8/\c
                 ..67.82../..26.95../8..2.3..9/..5.1.3..", Rows)),
    show_sudoku(Rows),
    heading('Nonogram'),
    once(nonogram([[1], [3], [5], [7], [1], [3]], [[1], [2], [3, 1], [6], [3, 1], [2], [1]],
                  Picture)),
    forall(member(Line, Picture), format("~s~n", [Line])),
    heading('Word sums'),
    show_word_sum([send, more], money),
    show_word_sum([base, ball], games),
    heading('Gardens'),
    forall(gardens(Row), forall(member(garden(Who, Crop, Animals), Row),
                                format("~w~t~6|~w~t~14|~w~n", [Who, Crop, Animals]))),
    heading('Knight''s tour'),
    once(tour(6, Board)),
    show_tour(6, Board).
