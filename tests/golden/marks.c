#include "golden/marks.h"

#include "base/utf8.h"

#include <stdlib.h>

/* A switch, so that the compiler asks for the name of a new one. */
static const char *emphasis_name(Emphasis emphasis) {
    switch (emphasis) {
    case EMPHASIS_NONE:
        break;
    case EMPHASIS_FOCUS:
        return "focus";
    case EMPHASIS_NEW:
        return "new";
    case EMPHASIS_REMOVED:
        return "removed";
    case EMPHASIS_FAINT:
        return "faint";
    case EMPHASIS_HIDDEN:
        return "hidden";
    case EMPHASIS_SHARED:
        return "shared";
    case EMPHASIS_ONLY_FIRST:
        return "only first";
    case EMPHASIS_ONLY_SECOND:
        return "only second";
    case EMPHASIS_CHANGED:
        return "changed";
    case EMPHASIS_HIGHLIGHT:
        return "highlight";
    case EMPHASIS_WAY_IN:
        return "way in";
    case EMPHASIS_WAY_OUT:
        return "way out";
    case EMPHASIS_BYPASS:
        return "bypass";
    }
    return NULL;
}

void add_mark(Marks *marks, const char *name, const char *bearer) {
    size_t i = 0;
    while (i < marks->list.count && !text_equal(marks->list.items[i].name, name)) {
        i++;
    }
    if (i == marks->list.count) {
        PUSH(marks->arena, marks->list, (Mark){.name = name});
    }
    PUSH(marks->arena, marks->list.items[i].bearers, bearer);
}

void add_role(Marks *marks, Role role, const char *bearer) {
    const char *emphasis = emphasis_name(role.emphasis);
    if (emphasis) {
        add_mark(marks, emphasis, bearer);
    }
    if (role.group > 0) {
        add_mark(marks, text_format(marks->arena, "group %u", role.group), bearer);
    }
}

static int compare_marks(const void *a, const void *b) {
    return text_compare_naturally(((const Mark *)a)->name, ((const Mark *)b)->name);
}

void put_marks(Buffer *out, Marks *marks) {
    if (marks->list.count > 1) {
        qsort(marks->list.items, marks->list.count, sizeof(Mark), compare_marks);
    }
    for (size_t i = 0; i < marks->list.count; i++) {
        const Mark *mark = &marks->list.items[i];
        put_list(out,
                 text_format(out->arena, "%s%s", marks->prefix ? marks->prefix : "", mark->name),
                 &mark->bearers);
    }
}

void put_list(Buffer *out, const char *name, const Strings *items) {
    enum { WIDTH = 100, INDENT = 4, HANGING_INDENT = 8 };
    if (items->count == 0) {
        return;
    }
    put_format(out, "%*s%s:", INDENT, "", name);
    size_t column = INDENT + utf8_count(name) + 1;
    for (size_t i = 0; i < items->count; i++) {
        const char *item =
            text_format(out->arena, " %s%s", items->items[i], i + 1 < items->count ? ";" : "");
        if (i > 0 && column + utf8_count(item) > WIDTH) {
            column = HANGING_INDENT - 1;
            put_format(out, "\n%*s", (int)column, "");
        }
        put_text(out, item);
        column += utf8_count(item);
    }
    put_char(out, '\n');
}

static void put_on_one_line(Buffer *out, const char *text) {
    for (const char *at = text; *at; at++) {
        if (*at == '\n') {
            put_text(out, "↵");
        } else {
            put_char(out, *at);
        }
    }
}

const char *flat_text(Arena *arena, Rich text) {
    Buffer out = {.arena = arena};
    const Stretches stretches = stretches_of(arena, text ? text : "·");
    for (size_t i = 0; i < stretches.count; i++) {
        const Stretch stretch = stretches.items[i];
        put_text(&out, stretch.quiet ? "‹" : "");
        put_on_one_line(&out, rich_plain(arena, stretch.text));
        put_text(&out, stretch.quiet ? "›" : "");
    }
    return buffer_text(&out);
}
