/* The shapes that a table, a tape or a text can take. Panels that take turns in one place are
 * measured and set together. */
#ifndef NERODE_LAYOUT_PAGE_FORMS_H
#define NERODE_LAYOUT_PAGE_FORMS_H

#include "layout/typeset.h"

typedef struct {
    Size size;
    /* What is lost by it, on the scale of all costs of a page: 0.1 is as bad as text that is a
     * tenth smaller. */
    double cost;
    double wrap;    /* the width at which its lines end */
    bool compact;   /* a table with little padding */
    size_t columns; /* the cells of a tape in one band */
} BlockForm;

typedef LIST(BlockForm) BlockForms;

/* Their widths are those of the longest lines that are wanted. */
extern const TextStyle TITLE_STYLE, CAPTION_STYLE;

/* A sign has two forms, for panels that stand in a row and for those in a column. */
enum { SIGN_IN_ROW, SIGN_IN_COLUMN };

/* It leads to an outcome, where other signs join two operands. */
bool is_arrow(const Panel *sign);

/* From wide to narrow. Texts may be NULL, and if all are there is no form. */
BlockForms text_forms(const Typesetter *setter, const Rich *texts, size_t count, TextStyle style);

/* For panels of one kind, other than diagrams. */
BlockForms panel_forms(const Typesetter *setter, PlacedPanel *const *panels, size_t count);

/* Leaves each with its top left corner at the origin, and the panel's box around it. */
void set_panels(const Typesetter *setter, PlacedPanel *const *panels, size_t count,
                const BlockForms *forms, const BlockForm *chosen);

/* The parts of these two for tables, which must have equally many columns, and for tapes. */
BlockForms table_forms(const Typesetter *setter, PlacedPanel *const *panels, size_t count);
void set_tables(const Typesetter *setter, PlacedPanel *const *panels, size_t count,
                const BlockForm *form);
BlockForms tape_forms(const Typesetter *setter, PlacedPanel *const *panels, size_t count);
void set_tapes(const Typesetter *setter, PlacedPanel *const *panels, size_t count,
               const BlockForm *form);

#endif
