/* The lines of AT&T text: "from to input [output] [weight]", or "state [weight]". */
#ifndef NERODE_READ_ATT_LINES_H
#define NERODE_READ_ATT_LINES_H

#include <stdbool.h>
#include <stddef.h>

enum { FEWEST_MOVE_FIELDS = 3, MOST_FIELDS = 5 };

typedef struct {
    size_t count; /* at most MOST_FIELDS + 1, which stands for any more */
    const char *text[MOST_FIELDS + 1];
    size_t size[MOST_FIELDS + 1];
} Fields;

/* Returns the start of the next line. A comment has no fields. */
const char *split_fields(const char *line, Fields *fields);

bool is_whole_number(const char *text, size_t size);

/* Such as 1, -0.5, 1e-05 or Infinity. */
bool is_weight(const char *text, size_t size);

#endif
