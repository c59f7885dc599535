/* Warnings about a diagram as a whole, which may be meant otherwise than it is read. */
#ifndef NERODE_READ_DIAGRAM_DOUBTS_H
#define NERODE_READ_DIAGRAM_DOUBTS_H

#include "read/diagram/state_diagram.h"
#include "read/reading.h"

/* Of a strict graph. */
void warn_of_parallel_edges(const Reading *reading, const StateDiagram *diagram);

/* For a diagram whose labels are lists, with or without outputs. */
void warn_of_wrapped_labels(const Reading *reading, const StateDiagram *diagram);

/* Once the automaton has its moves and its start states. */
void warn_of_separate_parts(const Reading *reading, const StateDiagram *diagram);

#endif
