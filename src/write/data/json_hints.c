/* The member "hints" of our JSON. docs/json.md has its form. */
#include "write/data/json.h"

#include "syntax/hint_text.h"
#include "syntax/written.h"

static void put_member(Buffer *record, const char *key) {
    put_format(record, "%s\"%s\": ", record->size > 0 ? ", " : "", key);
}

static void put_angle(Buffer *record, const char *key, Angle angle) {
    if (angle.given) {
        put_member(record, key);
        put_decimal(record, angle.degrees);
    }
}

static void put_switch(Buffer *record, const char *key, bool is_on) {
    if (is_on) {
        put_member(record, key);
        put_text(record, "true");
    }
}

static void put_string(Buffer *record, const char *key, const char *text) {
    if (text) {
        put_member(record, key);
        put_json_string(record, text);
    }
}

static void put_count(Buffer *record, const char *key, uint32_t count) {
    if (count > 0) {
        put_member(record, key);
        put_format(record, "%u", count);
    }
}

static void put_tint(Buffer *record, const char *key, Tint tint) {
    put_string(record, key, tint.given ? text_format(record->arena, "#%06x", tint.colour) : NULL);
}

static void put_style(Buffer *record, const AuthorStyle *style) {
    static const char *const dashes[] = {[DASH_DASHED] = "dashed", [DASH_DOTTED] = "dotted"};
    if (style) {
        put_tint(record, "color", style->line);
        put_tint(record, "fill", style->fill);
        put_tint(record, "fontcolor", style->text);
        put_string(record, "dash", dashes[style->dash]);
        put_switch(record, "bold", style->bold);
        put_string(record, "shape", outline_name(style->outline));
        put_string(record, "tooltip", style->tooltip);
    }
}

static void put_written_edge(Buffer *list, const WrittenEdge *edge) {
    put_text(list, "{\"moves\": [");
    for (size_t i = 0; i < edge->move_count; i++) {
        put_text(list, i > 0 ? ", [" : "[");
        if (edge->moves[i].symbol) {
            put_json_string(list, edge->moves[i].symbol);
        } else {
            put_text(list, "null");
        }
        if (edge->moves[i].output) {
            put_text(list, ", ");
            put_json_string(list, edge->moves[i].output);
        }
        put_char(list, ']');
    }
    put_char(list, ']');
    put_string(list, "text", edge->text);
    put_style(list, edge->style);
    put_char(list, '}');
}

static bool is_written_plainly(const EdgeHint *hint) {
    bool plain = true;
    for (size_t i = 0; i < hint->written_count; i++) {
        plain &= !hint->written[i].style && !has_own_label(&hint->written[i]);
    }
    return plain;
}

static void put_written_edges(Buffer *list, const EdgeHint *hint) {
    if (!is_written_plainly(hint)) {
        put_member(list, "written");
        for (size_t i = 0; i < hint->written_count; i++) {
            put_text(list, i > 0 ? ", " : "[");
            put_written_edge(list, &hint->written[i]);
        }
        put_char(list, ']');
    }
}

static void put_start_caption(Buffer *record, StartCaption caption) {
    if (caption.text) {
        put_member(record, "start_arrow");
        put_text(record, "{\"text\": ");
        put_json_string(record, caption.text);
        put_style(record, caption.style);
        put_char(record, '}');
    }
}

static void put_state_hint(Buffer *record, const StateHint *hint, bool initial) {
    static const char *const keys[] = {
        [POSITION_INHERITED] = "near", [POSITION_PINNED] = "pos", [POSITION_ON_GRID] = "cell"};
    if (keys[hint->kind]) {
        put_member(record, keys[hint->kind]);
        put_char(record, '[');
        put_decimal(record, hint->position.x);
        put_text(record, ", ");
        put_decimal(record, hint->position.y);
        put_char(record, ']');
    }
    put_count(record, "rank", hint->rank);
    put_angle(record, "start", initial ? hint->start_side : (Angle){0});
    put_switch(record, "highlight", hint->highlighted);
    put_switch(record, "circled", hint->circled);
    put_count(record, "group", hint->group);
    put_string(record, "text", hint->text);
    put_style(record, hint->style);
    put_start_caption(record, initial ? hint->start : (StartCaption){0});
}

static Buffer state_records(Arena *arena, const Automaton *automaton) {
    Buffer list = {.arena = arena};
    Buffer record = {.arena = arena};
    for (State q = 0; q < state_count(automaton); q++) {
        buffer_truncate(&record, 0);
        put_state_hint(&record, &automaton->hints->states[q], is_initial(automaton, q));
        if (record.size > 0) {
            put_text(&list, list.size > 0 ? ",\n      " : "\n      ");
            put_json_string(&list, state_name(automaton, q));
            put_format(&list, ": {%s}", record.data);
        }
    }
    return list;
}

static Buffer edge_records(Arena *arena, const Automaton *automaton) {
    Buffer list = {.arena = arena};
    for (size_t i = 0; i < automaton->hints->edges.count; i++) {
        const EdgeHint *hint = &automaton->hints->edges.items[i];
        if ((!says_something(hint) && is_written_plainly(hint)) ||
            !has_edge(automaton, hint->from, hint->to)) {
            continue;
        }
        put_text(&list, list.size > 0 ? ",\n      {\"from\": " : "\n      {\"from\": ");
        put_json_string(&list, state_name(automaton, hint->from));
        put_member(&list, "to");
        put_json_string(&list, state_name(automaton, hint->to));
        put_angle(&list, "bend", hint->bend);
        put_angle(&list, "angle", hint->loop_side);
        if (hint->label_side != LABEL_SIDE_ANY) {
            put_member(&list, "labelside");
            put_json_string(&list, label_side_name(hint->label_side));
        }
        put_switch(&list, "highlight", hint->highlighted);
        put_written_edges(&list, hint);
        put_char(&list, '}');
    }
    return list;
}

/* Each member follows a comma. */
static Buffer members_of_whole(Arena *arena, const Hints *hints) {
    Buffer members = {.arena = arena};
    if (hints->title) {
        put_text(&members, ",\n    \"title\": ");
        put_json_string(&members, hints->title);
    }
    for (uint32_t i = 0; i < hints->group_count; i++) {
        put_text(&members,
                 i > 0 ? ",\n      {\"label\": " : ",\n    \"groups\": [\n      {\"label\": ");
        put_json_string(&members, hints->groups[i].label);
        put_count(&members, "group", hints->groups[i].parent);
        put_style(&members, hints->groups[i].style);
        put_text(&members, i + 1 < hints->group_count ? "}" : "}\n    ]");
    }
    return members;
}

void put_hints_json(Buffer *out, const Automaton *automaton) {
    if (!automaton->hints) {
        return;
    }
    const Buffer states = state_records(out->arena, automaton);
    const Buffer edges = edge_records(out->arena, automaton);
    const Buffer others = members_of_whole(out->arena, automaton->hints);
    if (states.size + edges.size + others.size > 0) {
        put_format(out, ",\n  \"hints\": {\n    \"states\": {%s%s},\n    \"edges\": [%s%s]%s\n  }",
                   buffer_text(&states), states.size > 0 ? "\n    " : "", buffer_text(&edges),
                   edges.size > 0 ? "\n    " : "", buffer_text(&others));
    }
}
