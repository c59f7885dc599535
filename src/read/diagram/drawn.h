/* What the readers of TikZ and Mermaid share in making and reading a StateDiagram. */
#ifndef NERODE_READ_DIAGRAM_DRAWN_H
#define NERODE_READ_DIAGRAM_DRAWN_H

#include "read/diagram/diagram.h"
#include "syntax/stamp.h"

/* `labels` numbers the texts of the diagram's labels, so that each is read once. */
void add_diagram_edge(Arena *arena, StateDiagram *diagram, Names *labels, uint32_t from,
                      uint32_t to, DiagramLabel label);

/* Of a comment of ours at a name or label that is the author's, what follows that remark. NULL for
 * any other comment, and for none. */
const char *after_as_written(const char *comment);

/* Nothing, or a word that only says what an arrow into nothing is. */
bool is_accept_caption(const char *text);

/* Whether an option has said that the input is an automaton. */
bool is_declared_automaton(const Reading *reading);

/* As read_state_diagram(), with what the stamp says as far as the diagram still agrees. */
const State *read_stamped_diagram(Reading *reading, StateDiagram *diagram, Stamp stamp,
                                  Clue format);

#endif
