#include "read/json/places.h"

#include "base/utf8.h"

#include <string.h>

/* Past the string that begins here, or else past one byte. */
static const char *token_end(const char *at) {
    if (*at++ != '"') {
        return at;
    }
    while (*at && *at != '"') {
        at += *at == '\\' && at[1] != '\0' ? 2 : 1;
    }
    return at + (*at != '\0');
}

/* Moves past the next of `signs` that is inside no further brackets, and past the blanks after it.
 */
static void pass(JsonPlace *place, const char *signs) {
    bool found = false;
    for (long depth = 0; *place->at && !found; place->at = token_end(place->at)) {
        const char c = *place->at;
        found = depth == 0 && strchr(signs, c);
        depth += (c == '[' || c == '{') - (c == ']' || c == '}');
        place->line += c == '\n';
    }
    for (; *place->at && strchr(" \t\n", *place->at); place->at++) {
        place->line += *place->at == '\n';
    }
}

JsonPlace place_of_member(const char *text, const char *key) {
    JsonPlace place = {text, 1};
    for (pass(&place, "{"); *place.at == '"'; pass(&place, ",}")) {
        if (text_starts_with(place.at + 1, key) && place.at[1 + strlen(key)] == '"') {
            pass(&place, ":");
            return place;
        }
    }
    return (JsonPlace){"", 0};
}

void enter_list(JsonPlace *place) {
    pass(place, "[");
}

void pass_item(JsonPlace *place) {
    pass(place, ",]");
}

void clear_json_blanks(char *text) {
    for (char *at = text; *at; at += token_end(at) - at) {
        const char *next = at;
        if ((unsigned char)*at >= 0x80 && is_blank(utf8_next(&next))) {
            memset(at, ' ', (size_t)(next - at));
        }
    }
}
