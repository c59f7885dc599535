/* From a candidate to the placed nodes and edges of each variant of its base. */
#ifndef NERODE_LAYOUT_DIAGRAM_FILL_H
#define NERODE_LAYOUT_DIAGRAM_FILL_H

#include "layout/diagram/measure.h"
#include "layout/routing/drawing.h"

typedef struct {
    const Drawing *of_variant; /* one for each variant */
    Box bounds;                /* of all of them */
} VariantDrawings;

/* Adds the notes. Where edges come and go, each variant is routed for just its own. */
VariantDrawings drawings_of(const Drawing *drawing, const Variant *variants, size_t count);

/* Leaves the top left corner of the bounds at the origin. */
void fill_panels(const VariantDrawings *drawings, const Variant *variants, size_t count);

#endif
