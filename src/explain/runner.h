/* What happens around the explainer of every command. */
#ifndef NERODE_EXPLAIN_RUNNER_H
#define NERODE_EXPLAIN_RUNNER_H

#include "explain/explanation.h"

/* Runs the command, and numbers and titles its frames. */
void run_explainer(Explanation *explanation);

#endif
