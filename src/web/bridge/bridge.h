/* What the page asks of the library, in JSON. page/protocol.ts has the shapes. */
#ifndef NERODE_WEB_BRIDGE_BRIDGE_H
#define NERODE_WEB_BRIDGE_BRIDGE_H

#include "nerode.h"

#include <jansson.h>

/* Answers the file "request" with the file "reply". Inputs are files too. */
void answer_request(void);

json_t *describe_tables(void);

/* The DOT or JSON text of the file, with each state pinned at its place among `places`. NULL if the
 * file cannot take that. */
json_t *pinned_text(nerode_context *context, const char *path, const char *text,
                    const json_t *places);

#endif
