/* Measuring the diagrams of one base: each shape and label gets the room of its largest variant. */
#ifndef NERODE_LAYOUT_DIAGRAM_PLAN_H
#define NERODE_LAYOUT_DIAGRAM_PLAN_H

#include "layout/diagram/sketch.h"
#include "layout/typeset.h"

/* One appearance of a base, and the panel that shows it. */
typedef struct {
    const Diagram *diagram;
    PlacedPanel *panel;
} Variant;

/* Also fills each variant's panel with its nodes and edges, whose texts are set but not placed. */
Plan *plan_of(const Typesetter *setter, const Variant *variants, size_t count);

#endif
