#include "explain/abridge/view.h"

#include "base/suggest.h"
#include "syntax/lists.h"
#include "syntax/name_key.h"

static const char *node_name(Arena *arena, const Diagram *diagram, uint32_t node) {
    return diagram->subject ? state_name(diagram->subject, node)
                            : rich_plain(arena, diagram->nodes.items[node].label);
}

typedef struct {
    const Explanation *explanation;
    Names wanted;
    bool *found; /* for each of those */
} Focus;

static bool is_wanted(const Focus *focus, const char *name) {
    const uint32_t id = names_find(&focus->wanted, name);
    if (id != NONE) {
        focus->found[id] = true;
    }
    return id != NONE;
}

/* The states behind a node: of the diagram that it is arranged like, or of the command's input. */
static bool stands_for_wanted(const Focus *focus, const Diagram *diagram, uint32_t node) {
    Arena *arena = focus->explanation->arena;
    const Report *report = &focus->explanation->report;
    bool wanted = false;
    if (diagram->like && node < diagram->counterparts.count) {
        for (uint32_t i = 0; i < group_size(&diagram->counterparts, node); i++) {
            const uint32_t other = group_members(&diagram->counterparts, node)[i];
            wanted |= other < diagram->like->nodes.count &&
                      is_wanted(focus, node_name(arena, diagram->like, other));
        }
    } else if (diagram->subject && diagram->subject == report->automaton && report->origin_names) {
        for (uint32_t i = 0; i < group_size(&report->origin, node); i++) {
            wanted |=
                is_wanted(focus, report->origin_names[group_members(&report->origin, node)[i]]);
        }
    }
    return wanted;
}

static Numbers focused_nodes(const Focus *focus, const Diagram *diagram) {
    Arena *arena = focus->explanation->arena;
    Numbers nodes = {0};
    bool *named = NEW(arena, bool, focus->wanted.count);
    const Focus own = {focus->explanation, focus->wanted, named};
    for (uint32_t i = 0; i < diagram->nodes.count; i++) {
        if (is_wanted(&own, node_name(arena, diagram, i))) {
            PUSH(arena, nodes, i);
        }
    }
    /* A name of the diagram's own is not looked for behind it. */
    Focus rest = {focus->explanation, {.arena = arena}, NEW(arena, bool, focus->wanted.count)};
    for (uint32_t id = 0; id < focus->wanted.count; id++) {
        if (!named[id]) {
            names_add(&rest.wanted, names_at(&focus->wanted, id));
        }
    }
    for (uint32_t i = 0; rest.wanted.count > 0 && i < diagram->nodes.count; i++) {
        if (stands_for_wanted(&rest, diagram, i)) {
            PUSH(arena, nodes, i);
        }
    }
    for (uint32_t id = 0, other = 0; id < focus->wanted.count; id++) {
        focus->found[id] |= named[id] || rest.found[other++];
    }
    return nodes;
}

static Numbers differing_nodes(Arena *arena, const Diagram *diagram) {
    Numbers nodes = {0};
    for (uint32_t i = 0; i < diagram->nodes.count; i++) {
        if (marks_difference(diagram->nodes.items[i].role)) {
            PUSH(arena, nodes, i);
        }
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        if (marks_difference(diagram->edges.items[i].role)) {
            PUSH(arena, nodes, diagram->edges.items[i].from);
            PUSH(arena, nodes, diagram->edges.items[i].to);
        }
    }
    return nodes;
}

/* NULL if that is every node, or there are no centres. */
static const bool *within_moves(Arena *arena, const Diagram *diagram, const Numbers *centres,
                                size_t depth) {
    const size_t count = diagram->nodes.count;
    uint32_t *ends = NEW(arena, uint32_t, 2 * diagram->edges.count);
    for (size_t i = 0; i < diagram->edges.count; i++) {
        ends[2 * i] = diagram->edges.items[i].from;
        ends[2 * i + 1] = diagram->edges.items[i].to;
    }
    const Groups ends_at = groups_by_key(arena, ends, 2 * diagram->edges.count, (uint32_t)count);
    bool *near = NEW(arena, bool, count);
    size_t found = 0;
    Numbers wave = *centres;
    for (size_t moves = 0; moves <= depth && wave.count > 0; moves++) {
        Numbers next = {0};
        for (size_t i = 0; i < wave.count; i++) {
            const uint32_t node = wave.items[i];
            for (uint32_t j = 0; j < group_size(&ends_at, node) && !near[node]; j++) {
                PUSH(arena, next, ends[group_members(&ends_at, node)[j] ^ 1]);
            }
            found += !near[node];
            near[node] = true;
        }
        wave = next;
    }
    return found == 0 || found == count ? NULL : near;
}

static Strings all_node_names(Arena *arena, const Families *families) {
    Names names = {.arena = arena};
    for (size_t i = 0; i < families->count; i++) {
        const Diagram *diagram = families->items[i].source;
        for (uint32_t j = 0; j < diagram->nodes.count; j++) {
            names_add(&names, node_name(arena, diagram, j));
        }
    }
    return (Strings){.items = names.keys, .count = names.count};
}

/* Those of the nodes, and of the states behind them. */
static Names known_names(const Explanation *explanation, const Strings *names) {
    Names known = {.arena = explanation->arena};
    for (size_t i = 0; i < names->count; i++) {
        names_add(&known, names->items[i]);
    }
    for (size_t i = 0; i < explanation->input_count; i++) {
        if (explanation->inputs[i].automaton) {
            names_add_all(&known, &explanation->inputs[i].automaton->states);
        }
    }
    return known;
}

/* A name with a comma in it needs no quotes if it is the whole list. */
static Focus read_focus(const Explanation *explanation, const Strings *names) {
    Arena *arena = explanation->arena;
    const char *list = explanation->options->draw.focus;
    Focus focus = {explanation, {.arena = arena}, NULL};
    const Names known = known_names(explanation, names);
    Spellings spellings = {arena, .names = &known};
    const Strings items =
        names_find(&known, list) != NONE ? (Strings){&list, 1, 1} : split_list(arena, list, ",");
    for (size_t i = 0; i < items.count; i++) {
        const char *name = items.items[i] == list ? list : unquoted(arena, items.items[i]);
        const uint32_t id = find_in_any_spelling(&spellings, name);
        names_add(&focus.wanted, id == NONE ? name : names_at(&known, id));
    }
    if (focus.wanted.count == 0 || names->count == 0) {
        fail(arena, NERODE_ERROR_USAGE,
             names->count == 0 ? "--focus needs a diagram, and this figure has none"
                               : "--focus needs the name of a state, as in --focus q0");
    }
    focus.found = NEW(arena, bool, focus.wanted.count);
    return focus;
}

static void view_focus(const Explanation *explanation, Families *families) {
    enum { DEFAULT_DEPTH = 1, SUGGESTIONS = 5 };
    Arena *arena = explanation->arena;
    const DrawOptions *options = &explanation->options->draw;
    const Strings names = all_node_names(arena, families);
    const Focus focus = read_focus(explanation, &names);
    for (size_t index = 0; index < families->count; index++) {
        Family *family = &families->items[index];
        if (family->source->kind != DIAGRAM_TREE) {
            const Numbers centres = focused_nodes(&focus, family->source);
            family->in_view = within_moves(arena, family->source, &centres,
                                           options->has_depth ? options->depth : DEFAULT_DEPTH);
        }
    }
    for (uint32_t id = 0; id < focus.wanted.count; id++) {
        const char *name = names_at(&focus.wanted, id);
        if (!focus.found[id]) {
            fail(arena, NERODE_ERROR_USAGE,
                 "--focus names %s, which is not a state of this figure; did you mean %s?",
                 quoted(arena, name),
                 nearest_names(arena, name, names.items, names.count, SUGGESTIONS));
        }
    }
}

void choose_views(const Explanation *explanation, Families *families) {
    Arena *arena = explanation->arena;
    const DrawOptions *options = &explanation->options->draw;
    if (options->focus) {
        view_focus(explanation, families);
        return;
    }
    for (size_t index = 0; index < families->count; index++) {
        Family *family = &families->items[index];
        const Numbers centres = differing_nodes(arena, family->source);
        family->in_view = within_moves(arena, family->source, &centres, options->depth);
    }
}
