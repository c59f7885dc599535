/* The names and Moore outputs of the nodes that are states. */
#include "read/diagram/diagram.h"

#include "read/dot/label.h"
#include "syntax/lists.h"

#include <string.h>

/* Where a name ends and its output begins, or NULL. Only --kind moore allows the `loose` forms. */
static const char *output_mark(Arena *arena, const char *text, bool loose) {
    const char *field = strstr(text, FIELD_SEPARATOR);
    if (field) {
        return loose || !strstr(field + 1, FIELD_SEPARATOR) ? field : NULL;
    }
    const char *slash = output_slash(arena, text);
    if (loose) {
        return slash ? slash : find_outside(arena, text, "\n:|");
    }
    return slash && slash[1] != '\0' ? slash : NULL;
}

bool looks_like_moore(const Reading *reading, const StateDiagram *diagram) {
    size_t with_output = 0;
    size_t without = 0;
    const char *example = NULL;
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[i];
        if (node->role == NODE_STATE && output_mark(reading->scratch, node->text, false)) {
            with_output++;
        } else if (node->role == NODE_STATE && without++ == 0) {
            example = node->id;
        }
    }
    if (example && with_output >= without) {
        WARN(reading, 0,
             "most states have an output, as in q0/1, but %s has none, so this is read "
             "as an acceptor; give it one, or confirm that with --kind nfa",
             quoted(reading->scratch, example));
    }
    return with_output > 0 && without == 0;
}

static const char *tidy_name(Arena *arena, const StateDiagram *diagram, const char *text) {
    text = rejoined(arena, text, "\n" FIELD_SEPARATOR, " ");
    return diagram->ours ? unquoted(arena, text) : text;
}

/* Returns the name, or NULL where the label is the output alone. */
static const char *take_output(const Reading *reading, const StateDiagram *diagram,
                               const DiagramNode *node, StateInfo *info) {
    Arena *scratch = reading->scratch;
    const char *mark = output_mark(scratch, node->text, true);
    if (!mark && !node->has_label) {
        REFUSE(reading, node->line,
               "state %s of this Moore machine has no output; label it as in \"q0/1\"",
               quoted(scratch, node->id));
    }
    const char *output = mark ? trimmed(scratch, mark + 1, strlen(mark + 1)) : node->text;
    info->output = names_add(&reading->automaton->outputs, tidy_name(scratch, diagram, output));
    return mark ? trimmed(scratch, node->text, (size_t)(mark - node->text)) : NULL;
}

/* Names the states by their labels, and returns false if those do not tell them apart. */
static bool add_by_label(Reading *reading, const StateDiagram *diagram, State *state_of) {
    Automaton *automaton = reading->automaton;
    bool distinct = true;
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[i];
        if (node->role != NODE_STATE) {
            continue;
        }
        StateInfo info = {.initial = node->declared_start, .accepting = node->double_outline};
        const char *text = automaton->kind == NERODE_MOORE
                               ? take_output(reading, diagram, node, &info)
                               : node->text;
        state_of[i] = (State)automaton->info.count;
        reading->node_ids[state_of[i]] = node->id;
        note_state_line(reading, state_of[i], node->line);
        PUSH(reading->arena, automaton->info, info);
        distinct = distinct && text && *text &&
                   names_add(&automaton->states, tidy_name(reading->scratch, diagram, text)) ==
                       state_of[i];
    }
    return distinct;
}

const State *add_diagram_states(Reading *reading, const StateDiagram *diagram) {
    Automaton *automaton = reading->automaton;
    State *state_of = numbers_filled(reading->scratch, diagram->nodes.count, NONE);
    reading->node_ids = NEW(reading->scratch, const char *, diagram->nodes.count);
    if (add_by_label(reading, diagram, state_of)) {
        understood(reading, (Evidence){.clue = CLUE_NAMES_SHOWN});
    } else {
        automaton->states = (Names){.arena = reading->arena};
        for (size_t q = 0; q < automaton->info.count; q++) {
            names_add_fresh(&automaton->states, reading->node_ids[q]);
        }
        reading->named_by_ids = !diagram->ours;
        understood(reading, (Evidence){.clue = CLUE_NAMES_IDS});
    }
    return state_of;
}
