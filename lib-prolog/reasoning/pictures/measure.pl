/** <module> How much room text takes in a drawing
Drawings use a monospaced font, whose characters are 0.6 of its size wide in all common families, so
no font needs to be read. Sizes are in pixels.
*/
:- module('$pictures_measure', [font/3, look_size/3, caption_size/3, look_fields/1]).
:- use_module(library(reasoning/common/fields)).
:- use_module(library(reasoning/pictures/figure)).

look_fields(look(label, note, shape, mark)).

%!  font(?Name, ?Size, ?LineHeight).
font(large, 13, 17).
font(small, 11, 14).

%!  look_size(+Look, -Width, -Height) is det.
look_size(Look, Width, Height) :-
    look_lines(Look, Large, Small),
    block_size(large, Large, LargeWidth, LargeHeight),
    block_size(small, Small, SmallWidth, SmallHeight),
    (   arg(shape of look, Look, ellipse)
    ->  Scale = 1.3
    ;   Scale = 1
    ),
    Width is ceiling(max(LargeWidth, SmallWidth) * Scale) + 20,
    Height is ceiling((LargeHeight + SmallHeight) * Scale) + 12.

%!  caption_size(+Text, -Width, -Height) is det.
%   The size of the label of an edge, which is 0 by 0 if there is none.
caption_size(Text, Width, Height) :-
    wrapped_lines(Text, Lines),
    block_size(small, Lines, Width, Height).

block_size(Font, Lines, Width, Height) :-
    font(Font, Size, LineHeight),
    foldl(wider, Lines, 0, Columns),
    length(Lines, Count),
    Width is ceiling(Columns * Size * 0.61),
    Height is Count * LineHeight.

wider(Line, Columns0, Columns) :-
    string_codes(Line, Codes),
    foldl(add_columns, Codes, 0, Own),
    Columns is max(Columns0, Own).

% From the CJK radicals on, most characters take two columns.
add_columns(Code, Columns0, Columns) :-
    (   Code >= 0x2E80
    ->  Columns is Columns0 + 2
    ;   Columns is Columns0 + 1
    ).
