; The rules of examples/reasoning/dinner.ops, for CLIPS. They run under its default strategy, depth,
; with salience where OPS5 decides by recency or specificity.

(deftemplate guest (slot name) (slot sex) (slot hobby))
(deftemplate table (slot chairs))
(deftemplate task (slot step))
(deftemplate counter (slot next))
(deftemplate plan (slot id) (slot parent) (slot chair) (slot guest) (slot ready))
(deftemplate seated (slot plan) (slot chair) (slot guest))
(deftemplate tried (slot plan) (slot guest) (slot hobby))

(defrule seat-first-guest
  ?task <- (task (step start))
  (guest (name ?guest))
  =>
  (assert (plan (id 1) (parent 0) (chair 1) (guest ?guest) (ready yes)))
  (assert (seated (plan 1) (chair 1) (guest ?guest)))
  (assert (counter (next 2)))
  (modify ?task (step extend)))

(defrule extend-plan
  ?task <- (task (step extend))
  (plan (id ?plan) (chair ?chair) (guest ?last) (ready yes))
  (guest (name ?last) (sex ?sex) (hobby ?hobby))
  (guest (name ?guest) (sex ~?sex) (hobby ?hobby))
  ?counter <- (counter (next ?new))
  (not (seated (plan ?plan) (guest ?guest)))
  (not (tried (plan ?plan) (guest ?guest) (hobby ?hobby)))
  =>
  (bind ?next-chair (+ ?chair 1))
  (assert (plan (id ?new) (parent ?plan) (chair ?next-chair) (guest ?guest) (ready no)))
  (assert (seated (plan ?new) (chair ?next-chair) (guest ?guest)))
  (assert (tried (plan ?plan) (guest ?guest) (hobby ?hobby)))
  (modify ?counter (next (+ ?new 1)))
  (modify ?task (step inherit)))

(defrule inherit-seat
  (declare (salience 1))
  (task (step inherit))
  (plan (id ?plan) (parent ?parent) (ready no))
  (seated (plan ?parent) (chair ?chair) (guest ?guest))
  (not (seated (plan ?plan) (guest ?guest)))
  =>
  (assert (seated (plan ?plan) (chair ?chair) (guest ?guest))))

(defrule plan-ready
  ?task <- (task (step inherit))
  ?plan <- (plan (ready no))
  =>
  (modify ?plan (ready yes))
  (modify ?task (step check)))

(defrule table-full
  (declare (salience 1))
  ?task <- (task (step check))
  (table (chairs ?chairs))
  (plan (chair ?chairs))
  =>
  (modify ?task (step announce)))

(defrule chairs-left
  ?task <- (task (step check))
  =>
  (modify ?task (step extend)))

(defrule announce-seat
  (declare (salience 1))
  (task (step announce))
  (table (chairs ?chairs))
  (plan (id ?plan) (chair ?chairs))
  ?seat <- (seated (plan ?plan) (chair ?chair) (guest ?guest))
  (not (seated (plan ?plan) (chair ?other&:(< ?other ?chair))))
  =>
  (printout t "chair " ?chair " " ?guest crlf)
  (retract ?seat))

(defrule finished
  (task (step announce))
  =>
  (halt))
