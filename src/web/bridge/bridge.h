/* What the page asks of the library, in JSON. page/protocol.ts has the shapes. */
#ifndef NERODE_WEB_BRIDGE_BRIDGE_H
#define NERODE_WEB_BRIDGE_BRIDGE_H

#include "nerode.h"

#include <jansson.h>

/* Answers the file "request" with the file "reply". Inputs are files too. */
void answer_request(void);

json_t *describe_tables(void);

typedef struct {
    const char *path, *text;      /* of the input */
    const json_t *before, *after; /* the centres of its states in the picture */
} Drag;

/* The text with each state pinned where it stands afterwards. NULL if the text cannot take that. */
json_t *pinned_text(nerode_context *context, Drag drag);

#endif
