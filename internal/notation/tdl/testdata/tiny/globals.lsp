(def-lkb-parameter *orth-path* '(stem) "where the spelling is")
(defparameter *start-symbol* 'root)
(setf *list-type* 'list *empty-list-type* 'null)
(defparameter mrs::*initial-semantics-path* `(,(vsym "CONT")))
