/* Putting a frame together from panels and sentences. */
#ifndef NERODE_EXPLAIN_COMPOSE_H
#define NERODE_EXPLAIN_COMPOSE_H

#include "explain/explanation.h"

/* Adds a frame to the report. The pointer is valid until the next frame is added. */
Frame *new_frame(Explanation *explanation, Rich title);

/* A frame with `before` ⟹ `after`. */
Frame *new_comparison(Explanation *explanation, Rich title, const Diagram *before,
                      const Automaton *input, const Diagram *after, const Automaton *result);

/* A sentence continues the caption's last line, and a paragraph starts a new one. */
void add_sentence(const Explanation *explanation, Frame *frame, Rich sentence);
void add_paragraph(const Explanation *explanation, Frame *frame, Rich paragraph);

void add_panel(const Explanation *explanation, Frame *frame, Panel panel);
void add_sign(const Explanation *explanation, Frame *frame, const char *sign);

/* A table of the working, or the transition table of the input or of the result. */
void add_table(const Explanation *explanation, Frame *frame, const Table *table);
void add_table_of(const Explanation *explanation, Frame *frame, const Table *table,
                  FigurePart whose);

/* The diagram of an input. With add_automaton(), the automaton's table stands in for it where
 * nothing can be drawn. */
void add_diagram(const Explanation *explanation, Frame *frame, const Diagram *diagram);
void add_automaton(const Explanation *explanation, Frame *frame, const Diagram *diagram,
                   const Automaton *automaton);

/* The diagram of the result, or of a stage on the way to it. `automaton` gives the table that
 * stands in for it, and may be NULL. */
void add_result(const Explanation *explanation, Frame *frame, const Diagram *diagram,
                const Automaton *automaton);

/* How many examples of one kind a caption gives. */
size_t most_examples(const Explanation *explanation);

/* A caption is placed by the panels, so a frame that is drawn needs one. */
void make_lone_captions_panels(Explanation *explanation);

#endif
