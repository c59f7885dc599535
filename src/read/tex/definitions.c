#include "read/tex/definitions.h"

#include "model/limits.h"
#include "syntax/tex_cursor.h"

#include <string.h>

/* So that expanding nothing, again and again, also ends. */
enum { COST_OF_A_CALL = 16 };

Definitions no_definitions(Arena *arena, size_t document_size) {
    const size_t allowance = LIMIT_TEX_EXPANSION + LIMIT_TEX_GROWTH * document_size;
    return (Definitions){.names = {.arena = arena},
                         .allowance =
                             allowance < LIMIT_INPUT_BYTES ? allowance : LIMIT_INPUT_BYTES};
}

void define(Definitions *definitions, const char *name, Definition definition) {
    Arena *arena = definitions->names.arena;
    const uint32_t id = names_add(&definitions->names, name);
    if (id == definitions->meanings.count) {
        PUSH(arena, definitions->meanings, (Definition){0});
    }
    PUSH(arena, definitions->history, (Redefinition){id, definitions->meanings.items[id]});
    definitions->meanings.items[id] = definition;
}

Definition definition_of(const Definitions *definitions, const char *name) {
    const uint32_t id = names_find(&definitions->names, name);
    return id == NONE ? (Definition){0} : definitions->meanings.items[id];
}

void undo_definitions(Definitions *definitions, size_t length) {
    while (definitions->history.count > length) {
        const Redefinition last = definitions->history.items[--definitions->history.count];
        definitions->meanings.items[last.name] = last.before;
    }
}

static void spend(const Reading *reading, Definitions *definitions, size_t bytes, size_t line) {
    if (bytes > definitions->allowance) {
        fail_at(reading->scratch, NERODE_ERROR_LIMIT, location_at(reading, line),
                "macros and styles expand to more than the limit of %d MiB and %d times the "
                "file's size; write this part without them",
                LIMIT_TEX_EXPANSION >> 20, LIMIT_TEX_GROWTH);
    }
    definitions->allowance -= bytes;
}

/* A space keeps \alpha and a letter after it from becoming one name. */
static void put_apart(Buffer *out, const char *text, size_t size) {
    size_t start = out->size;
    while (start > 0 && out->size - start < sizeof(TexWord) &&
           is_tex_letter(out->data[start - 1])) {
        start--;
    }
    if (is_tex_letter(*text) && start > 0 && start < out->size && out->data[start - 1] == '\\') {
        put_char(out, ' ');
    }
    put_bytes(out, text, size);
}

const char *substitute(const Reading *reading, Definitions *definitions, const char *body,
                       const Strings *arguments, size_t line) {
    spend(reading, definitions, COST_OF_A_CALL + strlen(body), line);
    if (!strchr(body, '#')) {
        return body;
    }
    Buffer out = {.arena = reading->scratch};
    while (*body) {
        const size_t number = *body == '#' ? (size_t)(body[1] - '1') : SIZE_MAX;
        if (number < arguments->count) {
            const char *argument = arguments->items[number];
            spend(reading, definitions, strlen(argument), line);
            put_apart(&out, argument, strlen(argument));
            body += 2;
        } else if (text_starts_with(body, "##")) {
            put_char(&out, '#');
            body += 2;
        } else {
            const size_t first = *body == '\\' && body[1] != '\0' ? 2 : 1;
            const size_t size = first + strcspn(body + first, "#\\");
            put_apart(&out, body, size);
            body += size;
        }
    }
    return buffer_text(&out);
}

void check_tex_nesting(const Reading *reading, size_t depth, size_t line) {
    if (depth > LIMIT_TEX_NESTING) {
        fail_at(reading->scratch, NERODE_ERROR_LIMIT, location_at(reading, line),
                "groups, macros or styles are nested deeper than the limit of %d; look for one "
                "that uses itself",
                LIMIT_TEX_NESTING);
    }
}

void check_closed(const Reading *reading, size_t unclosed_line) {
    if (unclosed_line > 0) {
        REFUSE(reading, unclosed_line,
               "a bracket or an environment opens here and is never closed; close it");
    }
}
