/** <module> Limiting inferences
An inference is a call of a predicate written in Prolog, or a retry.
@group control
*/
:- module('$inference_limit', [call_with_inference_limit/3]).

:- meta_predicate call_with_inference_limit(0, +, -).

%!  call_with_inference_limit(:Goal, +Limit, -Result) is nondet.
%   Proves Goal, with at most Limit inferences for each answer. Result is `!`
%   if no choice point is left, `true` if one is, and
%   `inference_limit_exceeded` if Goal was stopped, by an exception of that name.
%
%       ?- call_with_inference_limit((repeat, fail), 1000, Result).
%       Result = inference_limit_exceeded.
call_with_inference_limit(Goal, Limit, Result) :-
    must_be(nonneg, Limit),
    '$inference_alarm'(inference_limit_exceeded, Alarm),
    % The margin is for the calls that take the alarm off again.
    Allowed is min(Limit, 1 << 60) + 3,
    catch(counted(Goal, Alarm, Allowed, Outcome),
          inference_limit_exceeded,
          exceeded(Alarm, Outcome)),
    Result = Outcome.

counted(Goal, Alarm, Allowed, Outcome) :-
    '$arm_alarm'(Alarm, Allowed),
    call_cleanup(Goal, ( '$cancel_alarm'(Alarm), Finished = true )),
    (   Finished == true
    ->  Outcome = !
    ;   '$cancel_alarm'(Alarm),
        Outcome = true,
        (   true
        ;   '$arm_alarm'(Alarm, Allowed),
            fail
        )
    ).

% The ball may be that of a limit further out.
exceeded(Alarm, inference_limit_exceeded) :-
    (   '$alarm_rang'(Alarm)
    ->  true
    ;   throw(inference_limit_exceeded)
    ).
