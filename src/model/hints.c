#include "model/hints.h"

#include <math.h>

static const double FARTHEST_POSITION = 1e9;

Hints *hints_new(Arena *arena, uint32_t state_count) {
    Hints *hints = NEW(arena, Hints, 1);
    *hints = (Hints){.states = NEW(arena, StateHint, state_count),
                     .state_count = state_count,
                     .pairs = {.arena = arena}};
    return hints;
}

Hints *hints_copy(Arena *arena, const Hints *hints) {
    return hints ? hints_extended(arena, hints, hints->state_count) : NULL;
}

Hints *hints_like(Arena *arena, const Hints *model, uint32_t state_count) {
    Hints *hints = hints_new(arena, state_count);
    hints->title = model->title;
    hints->groups = model->groups;
    hints->group_count = model->group_count;
    return hints;
}

static const AuthorStyle *kept_style(Arena *arena, const AuthorStyle *style, StyleKept kept) {
    if (!style || kept == KEEP_NO_STYLE) {
        return NULL;
    }
    AuthorStyle own = *style;
    own.link = kept == KEEP_ALL ? own.link : NULL;
    return style_copy(arena, &own);
}

void keep_style(Hints *hints, StyleKept kept) {
    const bool plain = kept == KEEP_NO_STYLE;
    Arena *arena = hints->pairs.arena;
    for (StateHint *hint = hints->states; hint < hints->states + hints->state_count; hint++) {
        hint->style = kept_style(arena, hint->style, kept);
        hint->start.style = kept_style(arena, hint->start.style, kept);
        hint->start.text = plain ? NULL : text_or_null(arena, hint->start.text);
        hint->start.guessed &= !plain;
        hint->text = text_or_null(arena, hint->text);
        hint->node = text_or_null(arena, hint->node);
        hint->id = text_or_null(arena, hint->id);
        hint->label = text_or_null(arena, hint->label);
        hint->group = plain ? 0 : hint->group;
    }
    for (size_t i = 0; i < hints->edges.count; i++) {
        EdgeHint *hint = &hints->edges.items[i];
        WrittenEdge *written = NEW(arena, WrittenEdge, hint->written_count);
        for (size_t j = 0; j < hint->written_count; j++) {
            written[j] = written_edge_copy(arena, hint->written[j]);
            written[j].style = kept_style(arena, written[j].style, kept);
        }
        hint->written = written;
    }
    hints->title = plain ? NULL : text_or_null(arena, hints->title);
    hints->group_count = plain ? 0 : hints->group_count;
    StateGroup *groups = NEW(arena, StateGroup, hints->group_count);
    for (uint32_t i = 0; i < hints->group_count; i++) {
        const StateGroup own = hints->groups[i];
        groups[i] = (StateGroup){text_copy(arena, own.label), own.parent,
                                 kept_style(arena, own.style, kept)};
    }
    hints->groups = groups;
}

Hints *hints_duplicate(Arena *arena, const Hints *hints) {
    Hints *copy = hints_copy(arena, hints);
    if (copy) {
        keep_style(copy, KEEP_ALL);
    }
    return copy;
}

Hints *hints_extended(Arena *arena, const Hints *hints, uint32_t state_count) {
    if (!hints) {
        return hints_new(arena, state_count);
    }
    Hints *copy = hints_like(arena, hints, state_count);
    for (uint32_t q = 0; q < hints->state_count; q++) {
        copy->states[q] = hints->states[q];
    }
    for (size_t i = 0; i < hints->edges.count; i++) {
        const EdgeHint *edge = &hints->edges.items[i];
        *edge_hint(copy, edge->from, edge->to) = *edge;
    }
    return copy;
}

EdgeHint *edge_hint(Hints *hints, uint32_t from, uint32_t to) {
    const uint32_t index = tuples_add(&hints->pairs, (const uint32_t[]){from, to}, 2);
    if (index == hints->edges.count) {
        PUSH(hints->pairs.arena, hints->edges, (EdgeHint){.from = from, .to = to});
    }
    return &hints->edges.items[index];
}

/* Other hints may share the list, so it is never changed in place. Beyond so many edges between two
 * states, how they were written is not kept. */
void add_written_edge(Hints *hints, uint32_t from, uint32_t to, WrittenEdge edge) {
    enum { MOST_WRITTEN = 32 };
    EdgeHint *hint = edge_hint(hints, from, to);
    if (hint->written_count < MOST_WRITTEN) {
        WrittenEdge *written = NEW(hints->pairs.arena, WrittenEdge, hint->written_count + 1);
        for (size_t i = 0; i < hint->written_count; i++) {
            written[i] = hint->written[i];
        }
        written[hint->written_count++] = edge;
        hint->written = written;
    }
}

bool is_within_group(const Hints *hints, uint32_t group, uint32_t outer) {
    while (group > outer) {
        group = hints->groups[group - 1].parent;
    }
    return group == outer;
}

uint32_t common_group(const Hints *hints, uint32_t first, uint32_t second) {
    while (!is_within_group(hints, second, first)) {
        first = hints->groups[first - 1].parent;
    }
    return first;
}

const EdgeHint *find_edge_hint(const Hints *hints, uint32_t from, uint32_t to) {
    const uint32_t pair[] = {from, to};
    const uint32_t index = hints ? names_find_bytes(&hints->pairs, pair, sizeof pair) : NONE;
    return index == NONE ? NULL : &hints->edges.items[index];
}

uint32_t count_positions(const Hints *hints, PositionKind kind) {
    uint32_t count = 0;
    for (uint32_t q = 0; hints && q < hints->state_count; q++) {
        count += hints->states[q].kind == kind;
    }
    return count;
}

void forget_positions(Hints *hints, PositionKind kind) {
    for (uint32_t q = 0; q < hints->state_count; q++) {
        if (hints->states[q].kind == kind) {
            hints->states[q].kind = POSITION_NONE;
        }
    }
}

bool put_on_grid(Hints *hints, uint32_t state, Point cell) {
    StateHint *hint = &hints->states[state];
    if (hint->kind == POSITION_ON_GRID) {
        return false;
    }
    hint->kind = POSITION_ON_GRID;
    hint->position = cell;
    return true;
}

uint32_t last_rank(const Hints *hints) {
    uint32_t last = 0;
    for (uint32_t q = 0; hints && q < hints->state_count; q++) {
        last = hints->states[q].rank > last ? hints->states[q].rank : last;
    }
    return last;
}

bool has_highlights(const Hints *hints) {
    bool found = false;
    for (uint32_t q = 0; hints && q < hints->state_count; q++) {
        found |= hints->states[q].highlighted;
    }
    for (size_t i = 0; hints && i < hints->edges.count; i++) {
        found |= hints->edges.items[i].highlighted;
    }
    return found;
}

bool is_position(Point point) {
    return fabs(point.x) <= FARTHEST_POSITION && fabs(point.y) <= FARTHEST_POSITION;
}

bool says_something(const EdgeHint *hint) {
    return hint->bend.given || hint->loop_side.given || hint->label_side != LABEL_SIDE_ANY ||
           hint->highlighted;
}

EdgeHint edge_hint_reversed(EdgeHint hint) {
    static const LabelSide opposite[] = {LABEL_SIDE_ANY, LABEL_SIDE_RIGHT, LABEL_SIDE_LEFT};
    if (hint.from == hint.to) {
        return hint;
    }
    EdgeHint turned = hint;
    turned.from = hint.to;
    turned.to = hint.from;
    turned.bend.degrees = -hint.bend.degrees;
    turned.label_side = opposite[hint.label_side];
    return turned;
}

Angle angle_towards(Point offset) {
    return angle_of(atan2(-offset.y, offset.x) * HALF_TURN / M_PI);
}

void warn_of_hints(Arena *arena, Location location, const Strings *problems) {
    if (problems->count == 1) {
        warn_at(arena, location, "%s", problems->items[0]);
    } else if (problems->count > 1) {
        warn_at(arena, location, "%s (the first of %zu problems with hints)", problems->items[0],
                problems->count);
    }
}

bool group_holds_state(const Hints *hints, uint32_t group) {
    for (uint32_t q = 0; q < hints->state_count; q++) {
        if (is_within_group(hints, hints->states[q].group, group)) {
            return true;
        }
    }
    return false;
}
