/* The exercise of regex --algorithm arden. */
#ifndef NERODE_EXPLAIN_EXERCISES_ARDEN_H
#define NERODE_EXPLAIN_EXERCISES_ARDEN_H

#include "explain/explanation.h"

Explainer pose_arden;

#endif
