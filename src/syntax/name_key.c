#include "syntax/name_key.h"

#include "base/utf8.h"
#include "syntax/tex_in_names.h"

#include <string.h>

static const char LOWERED[] = "₀₁₂₃₄₅₆₇₈₉";
static const char RAISED[] = "⁰¹²³⁴⁵⁶⁷⁸⁹";

static bool is_plain(const char *name) {
    while (*name > ' ' && *name <= '~' && !strchr("$\\_^", *name)) {
        name++;
    }
    return *name == '\0';
}

static bool is_operand(uint32_t point) {
    return is_letter(point) || is_digit(point);
}

/* -1 unless it is one of the ten in `digits`. */
static int digit_among(uint32_t point, const char *digits) {
    for (int digit = 0; *digits; digit++) {
        if (utf8_next(&digits) == point) {
            return digit;
        }
    }
    return -1;
}

/* Without the braces of scripts, and with plain characters for raised and lowered digits. */
static const char *with_plain_scripts(Arena *arena, const char *name) {
    enum { PRIME = 0x2032 };
    Buffer text = {.arena = arena};
    bool in_script = false;
    for (uint32_t last = 0, point = utf8_next(&name); point;
         last = point, point = utf8_next(&name)) {
        const int lowered = digit_among(point, LOWERED);
        const int raised = digit_among(point, RAISED);
        if (lowered >= 0) {
            put_format(&text, "%d", lowered);
        } else if (raised >= 0) {
            put_format(&text, "%s%d", digit_among(last, RAISED) < 0 ? "^" : "", raised);
        } else if (in_script ? point == '}' : point == '{' && (last == '_' || last == '^')) {
            in_script = !in_script;
        } else {
            put_codepoint(&text, point == PRIME ? '\'' : point);
        }
    }
    return buffer_text(&text);
}

const char *name_key(Arena *arena, const char *name) {
    if (is_plain(name)) {
        return name;
    }
    const char *typeset = typeset_name(arena, name);
    const char *at = with_plain_scripts(arena, typeset ? typeset : name);
    Buffer key = {.arena = arena};
    for (uint32_t last = 0, point = utf8_next(&at); point; point = utf8_next(&at)) {
        const uint32_t next = utf8_next(&(const char *){at});
        const bool is_padding = is_blank(point) && !(is_operand(last) && is_operand(next));
        const bool lowers_number = point == '_' && is_letter(last) && is_digit(next);
        if (!is_padding && !lowers_number) {
            put_codepoint(&key, is_blank(point) ? ' ' : point);
            last = point;
        }
    }
    return buffer_text(&key);
}

static void index_keys(Spellings *spellings) {
    Arena *arena = spellings->keys.arena = spellings->arena;
    for (uint32_t id = 0; id < spellings->names->count; id++) {
        const uint32_t key =
            names_add(&spellings->keys, name_key(arena, names_at(spellings->names, id)));
        if (key == spellings->owners.count) {
            PUSH(arena, spellings->owners, id);
        } else {
            spellings->owners.items[key] = NONE;
        }
    }
}

uint32_t find_in_any_spelling(Spellings *spellings, const char *name) {
    const uint32_t found = names_find(spellings->names, name);
    if (found != NONE) {
        return found;
    }
    if (spellings->keys.count == 0) {
        index_keys(spellings);
    }
    const uint32_t key = names_find(&spellings->keys, name_key(spellings->arena, name));
    return key == NONE ? NONE : spellings->owners.items[key];
}
