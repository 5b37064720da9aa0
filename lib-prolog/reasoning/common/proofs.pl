/** <module> The form of a proof
library(explain) documents it. The other libraries that give proofs use the same form.
*/
:- module('$common_proofs', [proof_fields/1]).

proof_fields(proof(goal, reason, subproofs)).
