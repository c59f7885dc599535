#include "write/document/explore_data.h"

#include "explain/phrases.h"
#include "write/data/json.h"

#include <string.h>

typedef struct {
    Buffer *out;
    const Diagram *drawn;
    const Diagram *whole;       /* its nodes are the states; `drawn` unless that was cropped */
    const Automaton *automaton; /* NULL for a mere drawing */
} Shown;

static long index_or_none(uint32_t index) {
    return index == NONE || index == EPSILON ? -1 : (long)index;
}

static const char *comma(size_t index) {
    return index > 0 ? "," : "";
}

/* Whether the diagram hides this part of its subject, or lays two automata over each other. */
static bool departs_from_subject(Role role) {
    return role.emphasis == EMPHASIS_HIDDEN || role.emphasis == EMPHASIS_SHARED ||
           role.emphasis == EMPHASIS_ONLY_FIRST || role.emphasis == EMPHASIS_ONLY_SECOND ||
           role.emphasis == EMPHASIS_CHANGED;
}

/* NULL unless the diagram shows its subject as it is: a word must not run on anything else. */
static const Automaton *automaton_shown_by(const Diagram *diagram) {
    const Automaton *subject = diagram->subject;
    if (!subject || subject->initial_count == 0 || state_count(subject) != diagram->nodes.count) {
        return NULL;
    }
    for (State q = 0; q < state_count(subject); q++) {
        const Node *node = &diagram->nodes.items[q];
        if (departs_from_subject(node->role) || node->initial != is_initial(subject, q) ||
            node->accepting != is_circled(subject, q)) {
            return NULL;
        }
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        if (departs_from_subject(diagram->edges.items[i].role)) {
            return NULL;
        }
    }
    return subject;
}

static Shown shown_by(Buffer *out, const Diagram *diagram) {
    const Diagram *whole = diagram->uncropped ? diagram->uncropped : diagram;
    const Automaton *automaton = automaton_shown_by(whole);
    return (Shown){out, diagram, automaton ? whole : diagram, automaton};
}

static uint32_t node_of(const Shown *shown, State state) {
    return shown->whole == shown->drawn ? state : shown->drawn->kept_as[state];
}

static void put_display(Buffer *out, Rich text) {
    put_json_string(out, rich_display(out->arena, text));
}

static void put_names(Buffer *out, const Names *names, const char *epsilon) {
    put_char(out, '[');
    for (uint32_t i = 0; i < names->count; i++) {
        const char *name = names_at(names, i);
        const char *visible = text_equal(name, " ") ? "␣" : name;
        put_format(out, "%s[", comma(i));
        put_json_string(out, name);
        put_char(out, ',');
        put_display(out, styled(out->arena, STYLE_SYMBOL, *name ? visible : epsilon));
        put_char(out, ']');
    }
    put_char(out, ']');
}

/* A label may also differ from the name in its braces and spaces, which is not worth showing. */
static bool is_shortened(const char *label, const char *name) {
    static const char punctuation[] = "{}[]() ,";
    for (;; label++, name++) {
        label += strspn(label, punctuation);
        name += strspn(name, punctuation);
        if (*label != *name || *name == '\0') {
            return *label != *name;
        }
    }
}

static void put_state(const Shown *shown, State state) {
    Buffer *out = shown->out;
    const Automaton *automaton = shown->automaton;
    const Node *node = &shown->whole->nodes.items[state];
    const char *label = rich_plain(out->arena, node->label);
    const char *name = automaton ? state_name(automaton, state) : label;
    put_text(out, "{\"name\":");
    put_json_string(out, name);
    put_text(out, ",\"shown\":");
    put_display(out, node->label);
    if (is_shortened(label, name)) {
        put_text(out, ",\"inFull\":");
        put_display(out, styled(out->arena, STYLE_NAME, name));
    }
    put_text(out, node->initial ? ",\"initial\":true" : "");
    put_text(out, node->accepting ? ",\"accepting\":true" : "");
    if (automaton && automaton->kind == NERODE_MOORE) {
        put_format(out, ",\"output\":%u", automaton->info.items[state].output);
    }
    put_format(out, ",\"node\":%ld}", index_or_none(node_of(shown, state)));
}

static void put_automaton_moves(Buffer *out, const Automaton *automaton) {
    const char *epsilon = symbol_name(automaton, EPSILON);
    put_format(out,
               "\"kind\":\"%s\",\"epsilon\":\"%s\",\"symbols\":", kind_keyword(automaton->kind),
               epsilon);
    put_names(out, &automaton->symbols, epsilon);
    put_text(out, ",\"outputs\":");
    put_names(out, &automaton->outputs, epsilon);
    put_text(out, ",\n\"moves\":[");
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition *move = &automaton->sorted[i];
        put_format(out, "%s[%u,%ld,%u,%ld]", comma(i), move->from, index_or_none(move->symbol),
                   move->to, index_or_none(has_move_outputs(automaton) ? move->output : NONE));
    }
    put_char(out, ']');
}

/* Each label passes for a symbol, so that a drawing has rows and can be searched. */
static void put_drawn_moves(Buffer *out, const Diagram *diagram) {
    Names labels = {.arena = out->arena};
    size_t count = 0;
    put_text(out, "\"kind\":null,\"outputs\":[],\n\"moves\":[");
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const Edge *edge = &diagram->edges.items[i];
        if (edge->role.emphasis != EMPHASIS_HIDDEN) {
            const char *label = rich_display(out->arena, edge->label ? edge->label : "");
            put_format(out, "%s[%u,%u,%u,-1,%zu]", comma(count++), edge->from,
                       names_add(&labels, label), edge->to, i);
        }
    }
    put_text(out, "],\"symbols\":[");
    for (uint32_t i = 0; i < labels.count; i++) {
        put_format(out, "%s[", comma(i));
        put_json_string(out, names_at(&labels, i));
        put_char(out, ',');
        put_json_string(out, names_at(&labels, i));
        put_char(out, ']');
    }
    put_char(out, ']');
}

static void put_edges(const Shown *shown) {
    const Diagram *drawn = shown->drawn;
    State *state_of = numbers_filled(shown->out->arena, drawn->nodes.count, NONE);
    for (State q = 0; q < shown->whole->nodes.count; q++) {
        if (node_of(shown, q) != NONE) {
            state_of[node_of(shown, q)] = q;
        }
    }
    put_text(shown->out, ",\n\"edges\":[");
    for (size_t i = 0; i < drawn->edges.count; i++) {
        const Edge *edge = &drawn->edges.items[i];
        const bool to_stub = state_of[edge->to] == NONE && edge->moves.begin != edge->moves.end;
        put_format(shown->out, "%s[%ld,%ld,%u,%u]", comma(i), index_or_none(state_of[edge->from]),
                   index_or_none(to_stub ? edge->moves.begin->to : state_of[edge->to]), edge->from,
                   edge->to);
    }
    put_char(shown->out, ']');
}

static void put_diagram(const Shown *shown, Rich heading) {
    Buffer *out = shown->out;
    if (shown->automaton) {
        put_automaton_moves(out, shown->automaton);
    } else {
        put_drawn_moves(out, shown->drawn);
    }
    put_text(out, ",\"heading\":");
    put_display(out, heading);
    put_text(out, ",\n\"states\":[");
    for (State q = 0; q < shown->whole->nodes.count; q++) {
        put_text(out, comma(q));
        put_state(shown, q);
    }
    put_char(out, ']');
    put_edges(shown);
}

static void put_origin(Buffer *out, const Groups *origin, size_t source) {
    put_format(out, ",\n\"source\":%zu,\"origin\":[", source);
    for (uint32_t q = 0; q < origin->count; q++) {
        put_format(out, "%s[", comma(q));
        for (uint32_t i = 0; i < group_size(origin, q); i++) {
            put_format(out, "%s%u", comma(i), group_members(origin, q)[i]);
        }
        put_char(out, ']');
    }
    put_char(out, ']');
}

static Rich heading_of(const Panel *panel, Language language) {
    const Phrase part = panel->parts & FIGURE_INPUT    ? SAY_EXPLORE_ORIGINAL
                        : panel->parts & FIGURE_RESULT ? SAY_EXPLORE_RESULT
                                                       : SAY_EXPLORE_DIAGRAM;
    return panel->heading ? panel->heading : phrase_text(language, part);
}

void put_diagrams_json(Buffer *out, const Report *report, const Frame *frame, Language language) {
    size_t count = 0;
    size_t source = SIZE_MAX; /* the diagram of the automaton that the result came from */
    put_char(out, '[');
    for (size_t i = 0; i < frame->panels.count; i++) {
        const Panel *panel = &frame->panels.items[i];
        if (panel->kind != PANEL_DIAGRAM) {
            continue;
        }
        const Shown shown = shown_by(out, panel->diagram);
        put_format(out, "%s{", comma(count));
        put_diagram(&shown, heading_of(panel, language));
        if (shown.automaton && shown.automaton == report->automaton && source != SIZE_MAX) {
            put_origin(out, &report->origin, source);
        } else if (shown.automaton && shown.automaton->states.keys == report->origin_names) {
            source = count;
        }
        put_char(out, '}');
        count++;
    }
    put_char(out, ']');
}
