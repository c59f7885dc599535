/* The text that a DOT label shows. */
#ifndef NERODE_READ_DOT_LABEL_H
#define NERODE_READ_DOT_LABEL_H

#include "base/buffer.h"

/* Stands between the fields of a record. */
#define FIELD_SEPARATOR "\x1F"

typedef enum { LABEL_PLAIN, LABEL_RECORD, LABEL_HTML, LABEL_RECORD_OF_HTML } LabelSyntax;

/* The label of a record is cut into fields even if it is HTML, unless that has a table. */
LabelSyntax syntax_of_label(const char *label, bool is_html, bool of_record);

/* Without markup, escapes, entities and padding, and with \n between lines. `node_id` is what \N
 * stands for, and NULL on an edge. May return `label` or `node_id` itself. */
const char *label_text(Arena *arena, const char *label, LabelSyntax syntax, const char *node_id);

typedef struct {
    const char *port; /* empty if it has none */
    const char *text;
} LabelField;

typedef LIST(LabelField) LabelFields;

/* The fields of a record or the cells of an HTML table that are not blank. */
LabelFields label_fields(Arena *arena, const char *label, LabelSyntax syntax, const char *node_id);

#endif
