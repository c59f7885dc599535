/* Where things stand in valid JSON, for messages. Jansson keeps no lines. */
#ifndef NERODE_READ_JSON_PLACES_H
#define NERODE_READ_JSON_PLACES_H

#include "base/buffer.h"

typedef struct {
    const char *at;
    size_t line;
} JsonPlace;

/* The value of a member of the outermost object. If there is none, its line is 0. */
JsonPlace place_of_member(const char *text, const char *key);

/* From a list to its first item, or from an item to the next. */
void enter_list(JsonPlace *place);
void pass_item(JsonPlace *place);

/* Makes spaces of the odd blanks outside strings, which come with text from a web page. */
void clear_json_blanks(char *text);

#endif
