/* The author's styles, labels and groups among the "hints" of our JSON. What is not as it should be
 * is passed over, and added to `problems`. */
#ifndef NERODE_READ_JSON_STYLES_H
#define NERODE_READ_JSON_STYLES_H

#include "read/reading.h"

#include <jansson.h>

typedef struct {
    const Reading *reading;
    Hints *hints;
    Strings *problems;
} StyleReader;

/* First, since states refer to the groups. */
void read_title_and_groups(StyleReader reader, const json_t *given);

void read_state_style(StyleReader reader, const json_t *record, StateHint *hint);
void read_written_edges(StyleReader reader, const json_t *record, State from, State to);

#endif
