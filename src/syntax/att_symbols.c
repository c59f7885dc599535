#include "syntax/att_symbols.h"

#include <string.h>

/* As in HFST. */
static const char *const ESCAPES[][2] = {{" ", "@_SPACE_@"}, {"\t", "@_TAB_@"}};

static const char *translated(Arena *arena, const char *text, size_t from) {
    Buffer out = {.arena = arena};
    while (*text) {
        size_t i = 0;
        while (i < COUNT_OF(ESCAPES) && !text_starts_with(text, ESCAPES[i][from])) {
            i++;
        }
        if (i < COUNT_OF(ESCAPES)) {
            put_text(&out, ESCAPES[i][1 - from]);
            text += strlen(ESCAPES[i][from]);
        } else {
            put_char(&out, *text++);
        }
    }
    return buffer_text(&out);
}

const char *att_symbol(Arena *arena, const char *field) {
    const bool is_epsilon = is_one_of(field, ATT_EPSILON "|@_EPSILON_SYMBOL_@|<eps>|<epsilon>|ε");
    return is_epsilon ? "" : translated(arena, field, 1);
}

const char *att_field(Arena *arena, const char *symbol) {
    const char *field = *symbol ? translated(arena, symbol, 0) : ATT_EPSILON;
    return !strpbrk(field, "\r\n") && text_equal(att_symbol(arena, field), symbol) ? field : NULL;
}

bool may_be_att_weight(const char *field) {
    const char *magnitude = field + (*field == '-' || *field == '+');
    return is_one_of(magnitude, "Infinity|inf") ||
           (*field != '\0' && field[strspn(field, "0123456789.eE+-,")] == '\0');
}
