% A semantic net of musical instruments: what each one inherits, and the net as a picture.

:- use_module(library(semantic_net)).
:- use_module(library(pictures)).

instruments([ subset_of(bowed, string_instrument),
              subset_of(violin, bowed),
              subset_of(harp, string_instrument),
              member_of(my_fiddle, violin),
              arc(string_instrument, sounds_by, strings),
              arc(bowed, played_with, bow),
              arc(violin, strings, 4)
            ]).

main :-
    instruments(Statements),
    semantic_net(Statements, Net),
    forall(net_member(Net, my_fiddle, Class), format("my_fiddle is in ~w~n", [Class])),
    forall(net_property(Net, my_fiddle, Label, Value), format("  ~w: ~w~n", [Label, Value])),
    net_picture(Net, Picture),
    print_picture(Picture).
