#include "read/tikz/roles.h"

#include "syntax/lists.h"
#include "syntax/rich.h"

enum { LONGEST_CAPTION = 40 };

typedef struct {
    bool labelled_in, labelled_out, bare_out;
} Contacts;

typedef struct {
    Picture *picture;
    Arena *arena;
    Roles roles;
    Names labels;
    bool has_styled_states, has_start, has_double;
    size_t labelled_moves;
} Judge;

static void turn_forwards(Stroke *stroke) {
    if (!stroke->head_at_start || stroke->head_at_end) {
        return;
    }
    const Spot from = stroke->from;
    stroke->from = stroke->to;
    stroke->to = from;
    stroke->head_at_start = false;
    stroke->head_at_end = true;
    stroke->bend = -stroke->bend;
    if (stroke->label_side != LABEL_SIDE_ANY) {
        stroke->label_side =
            stroke->label_side == LABEL_SIDE_LEFT ? LABEL_SIDE_RIGHT : LABEL_SIDE_LEFT;
    }
}

static Contacts *contacts_of(const Judge *judge) {
    const Picture *picture = judge->picture;
    Contacts *contacts = NEW(judge->arena, Contacts, picture->nodes.count);
    for (size_t i = 0; i < picture->strokes.count; i++) {
        const Stroke *stroke = &picture->strokes.items[i];
        if (!stroke->label && stroke->from.node != NONE) {
            contacts[stroke->from.node].bare_out = true;
        }
        if (stroke->label && !stroke->unseen && stroke->from.node != NONE &&
            stroke->to.node != NONE) {
            const TikzNode *from = &picture->nodes.items[stroke->from.node];
            contacts[stroke->from.node].labelled_out |=
                from->outlined || !is_start_caption(stroke->label);
            contacts[stroke->to.node].labelled_in = true;
        }
    }
    return contacts;
}

/* What stands beside the dot of a start arrow is no name. */
static bool is_start_dot(const TikzNode *node, Contacts contacts) {
    return node->name_is_outside && !node->state && !node->initial && !node->accepting &&
           contacts.bare_out && !contacts.labelled_in && !contacts.labelled_out;
}

static bool is_state(const TikzNode *node, Contacts contacts) {
    const bool blank = *node->text == '\0';
    if (node->absorbed || node->coordinate) {
        return false;
    }
    if (node->state || node->initial ||
        (node->accepting && (node->outlined || !blank || contacts.labelled_in))) {
        return true;
    }
    if (contacts.labelled_in || contacts.labelled_out) {
        return !blank || node->outlined || node->maybe_outlined;
    }
    return node->round && node->outlined && !blank && !is_start_caption(node->text);
}

/* A state without a name of its own goes by its text, or else by its number. */
static const char *id_of(const Judge *judge, const TikzNode *node) {
    if (node->id && *node->id) {
        return node->id;
    }
    return *node->text ? node->text
                       : text_format(judge->arena, "q%zu", judge->roles.diagram.nodes.count);
}

static void add_state(Judge *judge, uint32_t index) {
    const TikzNode *node = &judge->picture->nodes.items[index];
    Roles *roles = &judge->roles;
    doubt_unknown_text(judge->picture, node);
    if (judge->has_styled_states && !node->state && !node->outlined && !node->maybe_outlined) {
        DOUBT(judge->picture, DOUBT_PLAIN_STATE, node->line,
              "the text %s has labelled edges, so it is taken as one state; if it stands for "
              "several, draw them",
              quoted(judge->arena, node->text));
    }
    judge->has_start |= node->initial;
    judge->has_double |= node->accepting;
    roles->state_of[index] = (uint32_t)roles->drawn_as.count;
    PUSH(judge->arena, roles->drawn_as, index);
    const DiagramNode state = {.id = id_of(judge, node),
                               .text = node->text,
                               .line = (uint32_t)node->line,
                               .has_label = true,
                               .declared_state = true,
                               .declared_start = node->initial,
                               .double_outline = node->accepting,
                               .style = node->style,
                               .shown = node->shown};
    PUSH(judge->arena, roles->diagram.nodes, state);
}

static void add_states(Judge *judge) {
    const Picture *picture = judge->picture;
    const Contacts *contacts = contacts_of(judge);
    judge->roles.state_of = numbers_filled(judge->arena, picture->nodes.count, NONE);
    for (size_t i = 0; i < picture->nodes.count; i++) {
        judge->has_styled_states |=
            picture->nodes.items[i].state && !picture->nodes.items[i].absorbed;
    }
    for (uint32_t i = 0; i < picture->nodes.count; i++) {
        if (is_start_dot(&picture->nodes.items[i], contacts[i])) {
            picture->nodes.items[i].text = "";
        }
        if (is_state(&picture->nodes.items[i], contacts[i])) {
            add_state(judge, i);
        }
    }
}

static uint32_t state_at(const Judge *judge, Spot spot) {
    return spot.node == NONE ? NONE : judge->roles.state_of[spot.node];
}

static const char *name_at(const Judge *judge, Spot spot) {
    const DiagramNode *state = &judge->roles.diagram.nodes.items[state_at(judge, spot)];
    return quoted(judge->arena, *state->text ? state->text : state->id);
}

static const char *text_at(const Judge *judge, Spot spot) {
    return spot.node == NONE ? "" : judge->picture->nodes.items[spot.node].text;
}

static void add_edge(Judge *judge, const Stroke *stroke, uint32_t from, uint32_t to) {
    StateDiagram *diagram = &judge->roles.diagram;
    add_diagram_edge(
        judge->arena, diagram, &judge->labels, from, to,
        (DiagramLabel){.text = stroke->label ? stroke->label : "", .line = stroke->line});
    give_extra(judge->arena, diagram, &diagram->edges.items[diagram->edges.count - 1],
               (EdgeExtra){.style = style_copy(judge->arena, &stroke->style),
                           .as_written = stroke->as_written,
                           .shown = stroke->shown});
}

static void add_move(Judge *judge, uint32_t index) {
    const Stroke *stroke = &judge->picture->strokes.items[index];
    const char *between = NULL;
    if (!stroke->label || stroke->headless || stroke->unseen) {
        between = text_format(judge->arena, "from %s to %s", name_at(judge, stroke->from),
                              name_at(judge, stroke->to));
    }
    if (stroke->unseen || (stroke->headless && !stroke->label)) {
        DOUBT(judge->picture, DOUBT_LOOSE_END, stroke->line,
              "the edge %s is left out, since %s; a move needs an arrow and a label", between,
              stroke->unseen ? "it is not drawn" : "it is only a line");
        return;
    }
    if (!stroke->label && !stroke->as_written) {
        DOUBT(judge->picture, DOUBT_NO_LABEL, stroke->line,
              "the edge %s has no label, and is read as an ε-move; label it", between);
    } else if (stroke->headless && !stroke->dashed) {
        DOUBT(judge->picture, DOUBT_NO_HEAD, stroke->line,
              "the edge %s has no arrowhead, and is read in that direction; give it ->", between);
    }
    const uint32_t from = state_at(judge, stroke->from);
    const uint32_t to = state_at(judge, stroke->to);
    add_edge(judge, stroke, from, to);
    if (stroke->head_at_start && from != to) {
        add_edge(judge, stroke, to, from);
    }
    judge->labelled_moves += stroke->label || stroke->as_written;
    PUSH(judge->arena, judge->roles.moves, index);
}

/* The arrow from nothing into a start state, or out of an accepting one into nothing. */
static void add_marker(Judge *judge, const Stroke *stroke, bool start) {
    Picture *picture = judge->picture;
    StateDiagram *diagram = &judge->roles.diagram;
    const Spot outside = start ? stroke->from : stroke->to;
    const uint32_t state = state_at(judge, start ? stroke->to : stroke->from);
    const uint32_t marker = (uint32_t)diagram->nodes.count;
    const char *id = outside.node == NONE ? NULL : picture->nodes.items[outside.node].id;
    if (!id) {
        id = text_format(judge->arena, "line %zu", line_in_file(picture->reading, stroke->line));
    }
    PUSH(judge->arena, diagram->nodes, (DiagramNode){.id = id, .text = "", .invisible = true});
    add_diagram_edge(judge->arena, diagram, &judge->labels, start ? marker : state,
                     start ? state : marker, (DiagramLabel){.text = "", .line = stroke->line});
    if (start) {
        TikzNode *node = &picture->nodes.items[stroke->to.node];
        node->initial = true;
        node->start_side = degrees_of(outside.point - node->centre);
    }
}

static void judge_half_edge(Judge *judge, const Stroke *stroke, bool entering) {
    const char *text = text_at(judge, entering ? stroke->from : stroke->to);
    const char *label = stroke->label ? stroke->label : "";
    const bool arrow = !stroke->headless && !stroke->unseen && !stroke->head_at_start;
    if (arrow && entering && is_start_caption(label) && is_start_caption(text)) {
        add_marker(judge, stroke, true);
    } else if (arrow && !entering && stroke->head_at_end && !judge->has_double &&
               is_accept_caption(label) && is_accept_caption(text)) {
        add_marker(judge, stroke, false);
    } else if (stroke->label || (!stroke->unseen && (arrow || *text == '\0'))) {
        DOUBT(judge->picture, DOUBT_LOOSE_END, stroke->line,
              "the edge %s %s is left out, since it %s at %s and not at a state",
              entering ? "to" : "from", name_at(judge, entering ? stroke->to : stroke->from),
              entering ? "begins" : "ends",
              *text ? text_format(judge->arena, "the text %s", quoted(judge->arena, text))
                    : "a bare coordinate");
    }
}

static void judge_stroke(Judge *judge, uint32_t index) {
    const Stroke *stroke = &judge->picture->strokes.items[index];
    const char *missing = stroke->from.missing ? stroke->from.missing : stroke->to.missing;
    const bool leaves = state_at(judge, stroke->from) != NONE;
    const bool enters = state_at(judge, stroke->to) != NONE;
    if (stroke->unseen && !stroke->label) {
        return;
    }
    if (missing) {
        note_obstacle(judge->picture, stroke->line,
                      text_format(judge->arena,
                                  "this edge has an end at %s, but no node of this picture is so "
                                  "named before it; add that node, or correct the name",
                                  quoted(judge->arena, missing)));
    } else if (leaves && enters) {
        add_move(judge, index);
    } else if (leaves || enters) {
        judge_half_edge(judge, stroke, enters);
    } else if (stroke->label && stroke->head_at_end) {
        DOUBT(judge->picture, DOUBT_LOOSE_END, stroke->line,
              "the edge labelled %s is left out, since neither of its ends is at a state",
              quoted(judge->arena, stroke->label));
    }
}

/* So that `info` tells of them. */
static void add_captions(Judge *judge) {
    for (size_t i = 0; i < judge->picture->nodes.count; i++) {
        const TikzNode *node = &judge->picture->nodes.items[i];
        if (judge->roles.state_of[i] == NONE && !node->absorbed && node->frame == 0 &&
            !is_start_caption(node->text)) {
            PUSH(judge->arena, judge->roles.diagram.nodes,
                 (DiagramNode){.id = rich_plain(judge->arena,
                                                rich_clipped(judge->arena,
                                                             unwrapped(judge->arena, node->text),
                                                             LONGEST_CAPTION)),
                               .text = node->text,
                               .word = true});
        }
    }
}

static Signs signs_of(const Judge *judge, bool has_marker) {
    const Picture *picture = judge->picture;
    const bool marked = judge->has_start || judge->has_double;
    const bool labelled = judge->labelled_moves * 2 > judge->roles.moves.count;
    bool round = judge->roles.drawn_as.count > 0;
    bool directed = false;
    for (size_t i = 0; i < judge->roles.drawn_as.count; i++) {
        const TikzNode *node = &picture->nodes.items[judge->roles.drawn_as.items[i]];
        round &= node->round || node->maybe_outlined;
    }
    for (size_t i = 0; i < judge->roles.moves.count; i++) {
        const Stroke *stroke = &picture->strokes.items[judge->roles.moves.items[i]];
        directed |= stroke->head_at_end;
        round |= stroke->from.node == stroke->to.node;
    }
    if (judge->has_styled_states) {
        const bool unread = picture->obstacle != NULL;
        return marked || has_marker || unread || judge->labelled_moves > 0 ? SIGNS_CERTAIN
                                                                           : SIGNS_NONE;
    }
    if (judge->has_start || (has_marker && judge->has_double) ||
        (labelled && (marked || (has_marker && round)))) {
        return SIGNS_CERTAIN;
    }
    return labelled && round && directed ? SIGNS_LIKELY : SIGNS_NONE;
}

Roles find_roles(Picture *picture) {
    Arena *arena = picture->reading->scratch;
    Judge judge = {.picture = picture, .arena = arena, .labels = {.arena = arena}};
    for (size_t i = 0; i < picture->strokes.count; i++) {
        turn_forwards(&picture->strokes.items[i]);
    }
    add_states(&judge);
    for (uint32_t i = 0; i < picture->strokes.count; i++) {
        judge_stroke(&judge, i);
    }
    judge.roles.signs =
        signs_of(&judge, judge.roles.diagram.nodes.count > judge.roles.drawn_as.count);
    add_captions(&judge);
    return judge.roles;
}
