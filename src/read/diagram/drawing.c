/* From how a diagram is drawn to the hints of its automaton. */
#include "read/diagram/diagram.h"

#include "model/limits.h"
#include "read/dot/label.h"
#include "syntax/lists.h"
#include "syntax/written.h"

#include <string.h>

bool keeps_drawing(const StateDiagram *diagram) {
    return diagram->nodes.count <= LIMIT_STYLED_EDGES && diagram->edges.count <= LIMIT_STYLED_EDGES;
}

/* Each field of a record is a line. */
static const char *lines_of(const Reading *reading, const DiagramNode *node) {
    return rejoined(reading->scratch, node->text, FIELD_SEPARATOR, "\n");
}

/* The name on several lines, if that is how the node shows it. */
static const char *wrapped_name(const Reading *reading, const DiagramNode *node, State state) {
    const char *text = node->shown ? node->shown : lines_of(reading, node);
    return strchr(text, '\n') && text_equal(unwrapped(reading->scratch, text),
                                            state_name(reading->automaton, state))
               ? text_copy(reading->arena, text)
               : NULL;
}

static Outline outline_of(const DiagramNode *node) {
    return node->style ? node->style->outline : OUTLINE_USUAL;
}

/* What the states are told apart by, beside their names. */
typedef struct {
    bool outlines; /* those of accepting states aside */
    bool labels;   /* not all are blank */
} Distinctions;

static Distinctions distinctions_of(const StateDiagram *diagram) {
    Distinctions found = {.outlines = diagram->ours};
    const DiagramNode *first = NULL;
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[i];
        found.labels |= node->role == NODE_STATE && *node->text;
        if (node->role == NODE_STATE && !node->double_outline) {
            first = first ? first : node;
            found.outlines |= outline_of(node) != outline_of(first);
        }
    }
    return found;
}

static void keep_state(const Reading *reading, const DiagramNode *node, State state,
                       Distinctions distinctions, StateHint *hint) {
    const char *name = state_name(reading->automaton, state);
    AuthorStyle style = node->style ? *node->style : (AuthorStyle){0};
    style.outline = distinctions.outlines ? style.outline : OUTLINE_USUAL;
    hint->node = text_copy(reading->arena, node->id);
    hint->group = node->group;
    hint->style = style_copy(reading->arena, &style);
    hint->text = wrapped_name(reading, node, state);
    /* Where labels do not tell the states apart, the IDs name them. */
    const bool has_spare_label = node->has_label && distinctions.labels &&
                                 text_equal(name, node->id) && reading->named_by_ids;
    if ((has_spare_label || node->fields) && reading->automaton->kind != NERODE_MOORE) {
        hint->id = text_copy(reading->arena, name);
        hint->label =
            text_format(reading->arena, "%s%s", has_spare_label ? lines_of(reading, node) : name,
                        node->fields ? node->fields : "");
    }
}

/* Several arrows into one state become one, with a list of their labels. */
static void keep_start_caption(const Reading *reading, const StateDiagram *diagram,
                               const DiagramEdge *edge, StartCaption *caption) {
    const char *label = diagram->labels.items[edge->label].text;
    const DiagramNode *marker = &diagram->nodes.items[edge->from];
    const bool marker_shows = marker->word && !marker->invisible;
    const char *text = *label || !marker_shows ? label : marker->text;
    if (!*text || says_only_start(reading->scratch, text)) {
        return;
    }
    caption->text = caption->text ? text_format(reading->arena, "%s,\n%s", caption->text, text)
                                  : text_copy(reading->arena, text);
    caption->style = style_copy(reading->arena, extra_of(diagram, edge).style);
}

/* A label that we wrote is in our order, unless it is said to be the author's. */
static WrittenEdge written_edge_of(const Reading *reading, const StateDiagram *diagram,
                                   const DiagramEdge *edge) {
    const DiagramLabel *label = &diagram->labels.items[edge->label];
    const EdgeExtra extra = extra_of(diagram, edge);
    WrittenEdge written = {label->moves, label->move_count, label->text, extra.style,
                           edge->line > 0 ? (uint32_t)line_in_file(reading, edge->line) : 0};
    if (extra.shown && spells_moves(reading->scratch, extra.shown, &written)) {
        written.text = extra.shown;
    }
    if (diagram->ours && !extra.as_written && *written.text && has_own_label(&written)) {
        written.move_count = 0;
    }
    return written_edge_copy(reading->arena, written);
}

static void keep_groups(const Reading *reading, const StateDiagram *diagram, Hints *hints) {
    StateGroup *groups = NEW(reading->arena, StateGroup, diagram->groups.count);
    for (size_t i = 0; i < diagram->groups.count; i++) {
        const StateGroup own = diagram->groups.items[i];
        groups[i] = (StateGroup){text_copy(reading->arena, own.label), own.parent,
                                 style_copy(reading->arena, own.style)};
    }
    hints->groups = groups;
    hints->group_count = (uint32_t)diagram->groups.count;
}

void keep_drawing(const Reading *reading, const StateDiagram *diagram, const State *state_of) {
    Automaton *automaton = reading->automaton;
    if (!keeps_drawing(diagram)) {
        return;
    }
    Hints *hints = hints_extended(reading->arena, automaton->hints, state_count(automaton));
    hints->title = text_or_null(reading->arena, diagram->title);
    keep_groups(reading, diagram, hints);
    const Distinctions distinctions = distinctions_of(diagram);
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        if (state_of[i] != NONE) {
            keep_state(reading, &diagram->nodes.items[i], state_of[i], distinctions,
                       &hints->states[state_of[i]]);
        }
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        if (state_of[edge->from] != NONE && state_of[edge->to] != NONE) {
            add_written_edge(hints, state_of[edge->from], state_of[edge->to],
                             written_edge_of(reading, diagram, edge));
        } else if (state_of[edge->to] != NONE) {
            keep_start_caption(reading, diagram, edge, &hints->states[state_of[edge->to]].start);
        }
    }
    automaton->hints = hints;
}

uint32_t add_group(const Reading *reading, StateDiagram *diagram, StateGroup group, size_t line) {
    size_t depth = 1;
    for (uint32_t outer = group.parent; outer > 0;
         outer = diagram->groups.items[outer - 1].parent) {
        depth++;
    }
    if (depth <= LIMIT_GROUP_NESTING && diagram->groups.count < LIMIT_GROUPS) {
        PUSH(reading->scratch, diagram->groups, group);
        return (uint32_t)diagram->groups.count;
    }
    if (!diagram->lost_group) {
        WARN(reading, line,
             "groups are limited to %d, nested at most %d deep, so the states of any other count "
             "to the group around it; use fewer",
             LIMIT_GROUPS, LIMIT_GROUP_NESTING);
    }
    diagram->lost_group = true;
    return group.parent;
}

void give_extra(Arena *arena, StateDiagram *diagram, DiagramEdge *edge, EdgeExtra extra) {
    if (extra.style || extra.from_group > 0 || extra.to_group > 0 || extra.as_written) {
        PUSH(arena, diagram->extras, extra);
        edge->extra = (uint32_t)diagram->extras.count;
    }
}
