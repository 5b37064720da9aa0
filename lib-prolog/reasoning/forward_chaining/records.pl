/** <module> The fields of a rule and of its literals
`forward_chaining/base` builds the rules, and `forward_chaining/bodies` their literals.
*/
:- module('$forward_chaining_records', [rule_fields/1, literal_fields/1]).

rule_fields(rule(place, head, literals, level, properties)).

% Every kind of literal has its goal first.
literal_fields(literal(goal)).
