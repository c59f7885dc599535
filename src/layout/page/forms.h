/* The shapes that a table, a tape or a text can take. Panels that take turns in one place are
 * measured and set together. */
#ifndef NERODE_LAYOUT_PAGE_FORMS_H
#define NERODE_LAYOUT_PAGE_FORMS_H

#include "layout/page/block_form.h"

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

/* Of a boxed formula. */
enum { CORNER_OF_ANSWER = 4 };
Box box_around_answer(const PlacedText *text);

#endif
