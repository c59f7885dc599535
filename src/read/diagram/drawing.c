/* From how a diagram is drawn to the hints of its automaton. */
#include "read/diagram/diagram.h"

#include "model/limits.h"
#include "syntax/lists.h"
#include "syntax/written.h"

#include <string.h>

bool keeps_drawing(const StateDiagram *diagram) {
    return diagram->nodes.count <= LIMIT_STYLED_EDGES && diagram->edges.count <= LIMIT_STYLED_EDGES;
}

/* The name on several lines, if that is how the node shows it. */
static const char *wrapped_name(const Reading *reading, const DiagramNode *node, State state) {
    const char *text = node->shown ? node->shown : node->text;
    return strchr(text, '\n') && text_equal(unwrapped(reading->scratch, text),
                                            state_name(reading->automaton, state))
               ? text_copy(reading->arena, text)
               : NULL;
}

/* Where labels do not tell the states apart, the IDs name them. */
static void keep_spare_label(const Reading *reading, const DiagramNode *node, State state,
                             StateHint *hint) {
    const char *name = state_name(reading->automaton, state);
    if (node->has_label && *node->text && reading->automaton->kind != NERODE_MOORE &&
        text_equal(name, node->id) && reading->named_by_ids) {
        hint->id = text_copy(reading->arena, name);
        hint->label = text_copy(reading->arena, node->text);
    }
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
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[i];
        if (state_of[i] != NONE) {
            StateHint *hint = &hints->states[state_of[i]];
            hint->group = node->group;
            hint->style = style_copy(reading->arena, node->style);
            hint->text = wrapped_name(reading, node, state_of[i]);
            keep_spare_label(reading, node, state_of[i], hint);
        }
    }
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        if (state_of[edge->from] != NONE && state_of[edge->to] != NONE) {
            add_written_edge(hints, state_of[edge->from], state_of[edge->to],
                             written_edge_of(reading, diagram, edge));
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
