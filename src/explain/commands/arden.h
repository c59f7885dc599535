/* regex --algorithm arden: an expression from the equations of the states. */
#ifndef NERODE_EXPLAIN_COMMANDS_ARDEN_H
#define NERODE_EXPLAIN_COMMANDS_ARDEN_H

#include "explain/explanation.h"

/* For every view but the exercise. */
Explainer explain_arden;

#endif
