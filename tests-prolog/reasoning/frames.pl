:- use_module(library(frames)).

quotient(A, B, Quotient) :- Quotient is A / B.
always(Value, _, _, Value).
never(_, _, _) :- fail.

values(Frames, Name, Pairs) :- findall(A-V, frame_value(Frames, Name, A, V), Pairs).

arteries(Frames) :-
    frame_system([ class(artery, [], [ default(pressure, 20), default(flow, 4),
                                       if_needed(resistance, [pressure, flow], quotient) ]),
                   instance(bare, artery, []), instance(open, artery, [pressure = 4, flow = 20])
                 ], Frames).

trip(SecondDay, Frames) :-
    frame_system([ class(trip, [], [if_needed(total, total)]),
                   class(part, [], [default(payment, visa)]),
                   class(step, [part], [ default(means, airplane), default(payment, amex),
                                         if_needed(origin, origin), default(origin, newark),
                                         if_added(next, link_steps) ]),
                   class(stay, [part], [if_needed(place, place), default(cost, 124.75)]),
                   instance(tour, trip, []),
                   instance(a, step, [destination = toronto, end = 21, cost = 321.0]),
                   instance(b, step, [begin = SecondDay, cost = 321.0])
                 ], Unlinked),
    frame_put(a, next, b, Unlinked, Frames).

origin(Frames, Step, Origin) :-
    frame_value(Frames, Step, previous, Previous),
    frame_value(Frames, Previous, destination, Origin).

place(Frames, Stay, Place) :-
    frame_value(Frames, Stay, arriving, Step),
    frame_value(Frames, Step, destination, Place).

total(Frames, _, Total) :-
    aggregate_all(sum(Cost),
                  ( frame_instance(Frames, Part, part), frame_value(Frames, Part, cost, Cost) ),
                  Total).

link_steps(Step, Next, Frames0, Frames) :-
    frame_put(Next, previous, Step, Frames0, Frames1),
    frame_value(Frames1, Step, end, End),
    frame_value(Frames1, Next, begin, Begin),
    (   Begin > End
    ->  frame_create(_, stay, [begin = End, end = Begin, arriving = Step, leaving = Next], Frames1,
                     Frames)
    ;   Frames = Frames1
    ).

note(Attribute, Name, Value, Frames0, Frames) :- frame_put(Name, Attribute, Value, Frames0, Frames).
marry_back(Name, Spouse, Frames0, Frames) :- frame_put(Spouse, spouse, Name, Frames0, Frames).
count_on(Name, N, Frames0, Frames) :- M is N + 1, frame_put(Name, n, M, Frames0, Frames).

blood(Frames) :-
    frame_system([ class(blood, [], [type(colour, [blue, dark_red, red, bright_red])]),
                   class(rich, [blood], [type(colour, [dark_red, red, bright_red])]),
                   class(poor, [blood], [type(colour, [blue, dark_red, red])]),
                   class(mixed, [rich, poor], [type(colour, [dark_red, red])]),
                   class(vessel, [], [type(contains, blood)]),
                   class(artery, [vessel], [type(contains, rich)]),
                   class(vein, [vessel], [type(contains, poor)]),
                   class(anastomosis, [artery, vein], [type(contains, mixed)])
                 ], Frames, [types(strict)]).

wall(Kinds) :-
    frame_system([ class(vessel, [], [type(wall, [muscular, fibrous, mixed])]),
                   class(artery, [vessel], [type(wall, Kinds)])
                 ], _).

:- begin_tests(frames).

% Lucas and van der Gaag, Principles of Expert Systems, example 4.26.
test(the_nearest_value_wins,
     Values == [blood-poor, contains-blood_fluid, structure-tubular, wall-muscular]) :-
    frame_system([ class(blood_vessel, [], [contains = blood_fluid, structure = tubular]),
                   class(artery, [blood_vessel], [wall = muscular, blood = rich]),
                   instance(left_pulmonary, artery, [blood = poor])
                 ], Frames),
    values(Frames, left_pulmonary, Values).

% Lucas and van der Gaag, Principles of Expert Systems, examples 4.30 and 4.32.
test(a_demon_runs_for_the_frame_asked, Bare-Open-Source == 5-0.2-(if_needed-artery)) :-
    arteries(Frames),
    frame_value(Frames, bare, resistance, Bare, Source),
    frame_value(Frames, open, resistance, Open).

test(z_order_prefers_a_near_default_and_n_order_a_far_value,
     [ forall(member(Slot-Order-Expected,
                     [ (a = x)-z-y, (a = x)-n-x,
                       if_needed(a, always(d))-z-y, if_needed(a, always(d))-n-d
                     ])),
       Value == Expected
     ]) :-
    frame_system([class(c, [], [Slot]), instance(i, c, [default(a, y)])], Frames, [order(Order)]),
    frame_value(Frames, i, a, Value).

% Brachman and Levesque, Knowledge Representation and Reasoning, section 8.3.
test(linking_steps_makes_a_stay, all(Begin-End-Place == [21-22-toronto])) :-
    trip(22, Frames),
    frame_instance(Frames, Stay, stay),
    maplist(frame_value(Frames, Stay), [begin, end, place], [Begin, End, Place]).

test(demons_and_defaults_fill_in_a_trip,
     Values == [newark, toronto, airplane, amex, visa, 766.75]) :-
    trip(22, Frames),
    maplist(frame_value(Frames), [a, b, a, a, stay_1, tour],
            [origin, origin, means, payment, payment, total], Values).

test(steps_on_the_same_day_make_no_stay, fail) :- trip(21, Frames), frame_instance(Frames, _, stay).

test(a_failing_demon_is_passed_over, Value-Source == 1-(value-top)) :-
    frame_system([class(top, [], [a = 1]), class(c, [top], [if_needed(a, never)])], Frames),
    frame_value(Frames, c, a, Value, Source).

test(a_value_that_needs_itself_is_unknown, fail) :-
    frame_system([class(c, [], [if_needed(a, [b], =), if_needed(b, [a], =)])], Frames),
    frame_value(Frames, c, a, _).

test(an_own_slot_is_not_inherited, all(Name == [c])) :-
    frame_system([class(c, [], [own(size, 2)]), instance(i, c, [])], Frames),
    frame_value(Frames, Name, size, 2).

test(an_inherited_filler_sets_off_its_demon, Seen == 1) :-
    frame_system([class(c, [], [default(a, 1), if_added(a, note(seen))]), instance(i, c, [])],
                 Frames),
    frame_value(Frames, i, seen, Seen).

test(removal_has_its_demon_and_leaves_the_old_system, Old-New == [a-1]-[was-1]) :-
    frame_system([class(c, [], [if_removed(a, note(was))]), instance(i, c, [a = 1])], Frames0),
    frame_remove(i, a, Frames0, Frames),
    values(Frames0, i, Old),
    values(Frames, i, New).

test(demons_come_to_rest, Spouse == ann) :-
    frame_system([ class(c, [], [if_added(spouse, marry_back)]), instance(ann, c, [spouse = bob]),
                   instance(bob, c, []) ], Frames),
    frame_value(Frames, bob, spouse, Spouse).

test(demons_that_do_not_are_stopped, error(resource_error(demon_depth))) :-
    frame_system([class(c, [], [if_added(n, count_on)]), instance(i, c, [n = 0])], _).

test(faults_are_named_with_their_place,
     [ forall(member(Second-Formal,
                     [ class(a, [], [])-permission_error(redefine, frame, a),
                       class(b, [b], [])-domain_error(acyclic_hierarchy, [b, b]),
                       instance(i, z, [])-existence_error(class, z),
                       instance(i, a, [n = x])-type_error(int, x),
                       instance(i, a, [valu(n, 1)])-type_error(slot, valu(n, 1)),
                       instance(i, a, [n = 1, n = 2])-permission_error(redefine, facet, value(n)),
                       class(b, [], [type(n, itn)])-existence_error(type, itn)
                     ])),
       true(sub_atom(Message, 0, _, _, 'statement 2: '))
     ]) :-
    catch(frame_system([class(a, [], [type(n, int)]), Second], _),
          error(Formal, context(_, Message)), true).

test(an_unknown_frame, error(existence_error(frame, nobody))) :-
    arteries(Frames),
    frame_value(Frames, nobody, flow, _).

test(the_picture_has_every_frame, Names == [artery, bare, open]) :-
    arteries(Frames),
    frame_picture(Frames, graph(Nodes, _)),
    maplist(arg(1), Nodes, Names).

:- end_tests(frames).

:- begin_tests(multiple_inheritance).

% Lucas and van der Gaag, Principles of Expert Systems, example 4.46.
test(a_redundant_link_changes_nothing, Values-Top == [a1-c1, a2-c2, a3-c3]-c4) :-
    frame_system([ class(y1, [y3, y2], [a2 = c2]), class(y2, [y3], [a3 = c3]),
                   class(y3, [], [a3 = c4]),
                   instance(x, y1, [a1 = c1]) ], Frames),
    values(Frames, x, Values),
    frame_value(Frames, y3, a3, Top).

% Lucas and van der Gaag, Principles of Expert Systems, example 4.47.
test(unrelated_parents_that_disagree_are_a_conflict, [Conflicts == [y1-a-[y2-c1, y3-c2]]]) :-
    frame_system([ class(y1, [y2, y3], []), class(y2, [y4], [a = c1]), class(y3, [y4], [a = c2]),
                   class(y4, [], []) ], Frames),
    findall(Class-A-Offers, frame_conflict(Frames, Class, A, Offers), Conflicts),
    catch(( frame_value(Frames, y1, a, _), fail ), error(domain_error(consistent_taxonomy, y1), _),
          true).

% Lucas and van der Gaag, Principles of Expert Systems, exercise 4.11.
test(a_nearer_class_hides_the_value_of_a_farther_one, Values == [a-1, b-2, c-10]) :-
    frame_system([ class(u, [x, y], [a = 1]), class(x, [y], [b = 2]), class(y, [z], [c = 10]),
                   class(z, [], [c = 20]), instance(i, u, []) ], Frames),
    values(Frames, i, Values).

:- end_tests(multiple_inheritance).

:- begin_tests(subtyping).

% Lucas and van der Gaag, Principles of Expert Systems, example 4.35.
test(paths_follow_the_types_of_attributes,
     all(Path == [[], [volume], [volume, size], [volume, unit]])) :-
    frame_system([ class(vessel, [], [type(volume, measure)]),
                   class(measure, [], [type(size, real), type(unit, string)]) ], Frames),
    frame_path(Frames, vessel, Path, _).

% Lucas and van der Gaag, Principles of Expert Systems, example 4.37.
test(a_subclass_may_narrow_a_set_of_values) :- wall([muscular, mixed]).
test(a_subclass_may_not_add_a_value, error(type_error(subtype_of(_), [elastic, muscular]))) :-
    wall([muscular, elastic]).

% Lucas and van der Gaag, Principles of Expert Systems, example 4.51.
test(two_classes_have_a_meet_and_a_join, Meet-Join == anastomosis-vessel) :-
    blood(Frames),
    frame_meet(Frames, artery, vein, Meet),
    frame_join(Frames, artery, vein, Join).

test(a_class_is_a_subtype_of_itself_and_of_wider_types, all(Super == [vessel, artery])) :-
    blood(Frames),
    member(Super, [vessel, artery, vein, blood]),
    frame_subtype(Frames, artery, Super).

test(sets_meet_by_intersection_and_join_by_union, Meet-Join == [b]-[a, b, c]) :-
    blood(Frames),
    frame_meet(Frames, [a, b], [c, b], Meet),
    frame_join(Frames, [a, b], [c, b], Join).

test(a_class_may_be_the_type_of_its_own_attribute) :-
    frame_system([class(a, [], [type(next, a)]), class(b, [a], [type(next, b)])], Frames),
    frame_subtype(Frames, b, a).

test(inherited_types_need_a_meet, error(domain_error(lattice, [int, string]))) :-
    frame_system([class(a, [], [type(n, int)]), class(b, [], [type(n, string)]),
                  class(c, [a, b], [])], _).

test(strict_checking_wants_declared_attributes, error(existence_error(attribute, n))) :-
    frame_system([class(a, [], []), instance(i, a, [n = 1])], _, [types(strict)]).

test(checking_is_optional, Value == x) :-
    frame_system([class(a, [], [type(n, int)]), instance(i, a, [n = x])], Frames, [types(ignore)]),
    frame_value(Frames, i, n, Value).

:- end_tests(subtyping).

ark(Slots, Frames) :-
    frame_system([ class(boat, [], [floats = yes]), class(home, [], [taxed = yes|Slots]),
                   instance(ark, [boat, home], [])
                 ], Frames).

boats(Frames) :-
    frame_system([ class(kind, [], [default(rare, no), type(built, int), method(launch, launch)]),
                   class(boat, [], [ multi(parts), type(parts, string), parts = [keel],
                                     if_removed(parts, note(lost)), method(rig, rig)
                                   ]),
                   instance(boat, kind, [built = 0]),
                   class(raft, [boat], [method(rig, leave)]),
                   instance(dinghy, boat, []), instance(float, raft, [])
                 ], Frames).

rig(Boat, Part, Frames0, Frames) :- frame_add(Boat, parts, Part, Frames0, Frames).
leave(_, _, Frames, Frames).
launch(Class, Name, Frames0, Frames) :-
    frame_value(Frames0, Class, built, Count),
    More is Count + 1,
    frame_put(Class, built, More, Frames0, Frames1),
    frame_create(Name, Class, [], Frames1, Frames).
tally(Name, _, Frames0, Frames) :-
    frame_value(Frames0, Name, count, Count),
    More is Count + 1,
    frame_put(Name, count, More, Frames0, Frames).

% The inferences that it takes to load a chain of classes, each with a typed instance.
loading_inferences(Depth, Inferences) :-
    findall(Statement,
            ( between(1, Depth, N),
              M is N - 1,
              atom_concat(a, N, A),
              member(Statement, [class(N, [M], [type(A, int)]), instance(i(N), N, [size = N])])
            ),
            Statements),
    statistics(inferences, Before),
    frame_system([class(0, [], [type(size, int)])|Statements], _),
    statistics(inferences, After),
    Inferences is After - Before.

:- begin_tests(richer_frames).

test(an_instance_may_have_several_classes, Values == [floats-yes, taxed-yes]) :-
    ark([], Frames),
    values(Frames, ark, Values).
test(its_classes_may_conflict, all(Name-Offers == [ark-[boat-yes, home-no]])) :-
    ark([floats = no], Frames),
    frame_conflict(Frames, Name, floats, Offers).
test(the_nearest_set_is_the_whole_set, Sets == [[keel], [mast, sail], [sail], [keel]]) :-
    boats(Frames0),
    foldl(frame_add(dinghy, parts), [sail, mast, sail], Frames0, Frames1),
    frame_delete(dinghy, parts, mast, Frames1, Frames2),
    frame_delete(dinghy, parts, sail, Frames2, Frames3),
    maplist([Frames, Set]>>frame_value(Frames, dinghy, parts, Set),
            [Frames0, Frames1, Frames2, Frames3], Sets).
test(demons_run_once_for_each_new_filler, Count == 3) :-
    frame_system([ class(c, [], [multi(a), if_added(a, tally), count = 0]),
                   instance(i, c, [a = [x, y]])
                 ], Frames0),
    frame_put(i, a, [y, z], Frames0, Frames),
    frame_value(Frames, i, count, Count).
test(each_filler_has_the_type, error(type_error(string, 3))) :-
    boats(Frames),
    frame_add(dinghy, parts, 3, Frames, _).
test(a_single_slot_takes_no_filler, error(domain_error(multi_attribute, colour))) :-
    boats(Frames),
    frame_add(dinghy, colour, red, Frames, _).
test(the_nearest_method_is_called, Dinghy-Float == [mast]-[keel]) :-
    boats(Frames0),
    foldl([Boat]>>frame_send(Boat, rig(mast)), [dinghy, float], Frames0, Frames),
    frame_value(Frames, dinghy, parts, Dinghy),
    frame_value(Frames, float, parts, Float).
test(an_unknown_method, error(existence_error(method, sink))) :-
    boats(Frames),
    frame_send(dinghy, sink, Frames, _).
test(a_metaclass_gives_own_slots,
     Class-Instance == [built-1, parts-[keel], rare-no]-[parts-[keel]]) :-
    boats(Frames0),
    frame_send(boat, launch(Name), Frames0, Frames),
    frame_instance(Frames, boat, kind),
    values(Frames, boat, Class),
    values(Frames, Name, Instance).
test(loading_takes_no_longer_for_depth, true(Deep < 4 * Shallow)) :-
    maplist(loading_inferences, [100, 300], [Shallow, Deep]).

:- end_tests(richer_frames).
