/* For the tests of what is kept of a drawing. */
#ifndef NERODE_TESTS_READ_DRAWING_H
#define NERODE_TESTS_READ_DRAWING_H

#include "support/readings.h"

#include <string.h>

static inline void put_style(Buffer *out, const AuthorStyle *style) {
    const AuthorStyle own = style ? *style : (AuthorStyle){0};
    const Tint tints[] = {own.line, own.fill, own.text};
    static const char *const names[] = {"line", "fill", "text"};
    static const char *const dashes[] = {"", " dashed", " dotted"};
    for (size_t i = 0; i < COUNT_OF(tints); i++) {
        if (tints[i].given) {
            put_format(out, " %s=%06x", names[i], tints[i].colour);
        }
    }
    put_format(out, "%s%s", dashes[own.dash], own.bold ? " bold" : "");
    put_format(out, "%s%s", own.tooltip ? " tip=" : "", own.tooltip ? own.tooltip : "");
    put_format(out, "%s%s; ", own.link ? " link=" : "", own.link ? own.link : "");
}

/* The title, the [groups] and the states with the group that each is @, and the 'edges'. */
static inline const char *drawing(Arena *arena, const char *text) {
    const Automaton *automaton = parsed(arena, text, NULL);
    const Hints *hints = automaton->hints;
    Buffer out = {.arena = arena};
    put_format(&out, "%s: ", hints->title ? hints->title : "");
    for (const StateGroup *group = hints->groups; group < hints->groups + hints->group_count;
         group++) {
        put_format(&out, "[%s]@%u", group->label, group->parent);
        put_style(&out, group->style);
    }
    for (State q = 0; q < state_count(automaton); q++) {
        const StateHint *hint = &hints->states[q];
        put_format(&out, "%s@%u", hint->text ? hint->text : state_name(automaton, q), hint->group);
        put_style(&out, hint->style);
    }
    for (size_t i = 0; i < hints->edges.count; i++) {
        for (size_t j = 0; j < hints->edges.items[i].written_count; j++) {
            put_format(&out, "'%s'", hints->edges.items[i].written[j].text);
            put_style(&out, hints->edges.items[i].written[j].style);
        }
    }
    return out.data;
}

static inline const char *through(Arena *arena, const char *format, const char *dot,
                                  const char *highlight) {
    const Request request = {
        "draw", parsed(arena, dot, NULL),
        .options = {"format", format, highlight ? "highlight" : NULL, highlight}};
    return rendered(arena, request, NULL).data;
}

#endif
