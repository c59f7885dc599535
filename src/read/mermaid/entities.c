/* Mermaid's own form of character entities. */
#include "read/entities.h"
#include "base/utf8.h"
#include "read/mermaid/chart.h"

#include <string.h>

enum { LONGEST_ENTITY = 12 };

/* Mermaid writes &#35; as #35; and &quot; as #quot;. */
bool take_mermaid_entity(Arena *arena, const char **at, Buffer *out) {
    const char *name = *at + 1;
    const char *end = **at == '#' ? memchr(name, ';', strnlen(name, LONGEST_ENTITY)) : NULL;
    if (!end) {
        return false;
    }
    const char *html = text_format(arena, "&%s%.*s;", is_digit((unsigned char)*name) ? "#" : "",
                                   (int)(end - name), name);
    if (!take_entity(&html, out)) {
        return false;
    }
    *at = end + 1;
    return true;
}

const char *without_entities(Arena *arena, const char *text) {
    Buffer out = {.arena = arena};
    while (*text) {
        if (!take_mermaid_entity(arena, &text, &out)) {
            put_char(&out, *text++);
        }
    }
    return buffer_text(&out);
}
