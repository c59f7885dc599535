#include "read/diagram/doubts.h"

#include "base/utf8.h"
#include "syntax/lists.h"

#include <string.h>

void warn_of_parallel_edges(const Reading *reading, const StateDiagram *diagram) {
    Names pairs = {.arena = reading->scratch};
    Numbers labels = {0};
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        const uint32_t pair = tuples_add(&pairs, (const uint32_t[]){edge->from, edge->to}, 2);
        if (pair >= labels.count) {
            PUSH(reading->scratch, labels, edge->label);
        } else if (labels.items[pair] != edge->label) {
            WARN(reading, diagram->labels.items[edge->label].line,
                 "all edges from %s to %s are kept, though Graphviz draws only one in a "
                 "strict graph; remove the word `strict`",
                 quoted(reading->scratch, diagram->nodes.items[edge->from].id),
                 quoted(reading->scratch, diagram->nodes.items[edge->to].id));
            return;
        }
    }
}

/* Words alone, of which some share a line. */
static bool may_be_sentence(const char *label) {
    bool shares_line = false;
    for (uint32_t last = 0, point = utf8_next(&label); point;
         last = point, point = utf8_next(&label)) {
        if (point <= '~' && strchr(",|;", (int)point)) {
            return false;
        }
        shares_line |= last == ' ' && is_letter(point);
    }
    return shares_line;
}

/* The part of a label that names symbols. */
static const char *inputs_of(const Reading *reading, const char *label) {
    const char *slash =
        has_move_outputs(reading->automaton) ? output_slash(reading->scratch, label) : NULL;
    return slash ? text_slice(reading->scratch, label, (size_t)(slash - label)) : label;
}

/* Those that stand in a label of one line, or at different places in two labels. Wrapped sentences
 * may well begin or end alike. */
static Names sure_symbols(const Reading *reading, const StateDiagram *diagram) {
    Arena *scratch = reading->scratch;
    Names lines = {.arena = scratch};
    Names sure = {.arena = scratch};
    Numbers places = {0};
    for (size_t i = 0; i < diagram->labels.count; i++) {
        const char *text = inputs_of(reading, diagram->labels.items[i].text);
        const Strings own = split_list(scratch, text, ",\n");
        for (uint32_t j = 0; j < own.count; j++) {
            const uint32_t line = names_add(&lines, own.items[j]);
            if (line >= places.count) {
                PUSH(scratch, places, j);
            }
            if (places.items[line] != j || !strchr(text, '\n')) {
                names_add(&sure, own.items[j]);
            }
        }
    }
    return sure;
}

void warn_of_wrapped_labels(const Reading *reading, const StateDiagram *diagram) {
    Arena *scratch = reading->scratch;
    if (reading->options.no_split || reading->options.alphabet) {
        return;
    }
    const Names sure = sure_symbols(reading, diagram);
    for (size_t i = 0; i < diagram->labels.count; i++) {
        const DiagramLabel *label = &diagram->labels.items[i];
        const char *text = inputs_of(reading, label->text);
        const Strings own = split_list(scratch, text, "\n");
        size_t shared = 0;
        for (size_t j = 0; j < own.count; j++) {
            shared += names_find(&sure, own.items[j]) != NONE;
        }
        if (label->on_transition && own.count > 1 && shared + 1 < own.count &&
            may_be_sentence(text)) {
            WARN(reading, label->line,
                 "the lines %s and %s are taken as two symbols; if they are one, use --no-split, "
                 "and otherwise part them with a comma",
                 quoted(scratch, own.items[0]), quoted(scratch, own.items[1]));
            return;
        }
    }
}

static State root_of(State *parent, State state) {
    while (parent[state] != state) {
        state = parent[state] = parent[parent[state]];
    }
    return state;
}

static void warn_of_part_without_start(const Reading *reading, State *parent, State start) {
    const Automaton *automaton = reading->automaton;
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const State from = automaton->transitions.items[i].from;
        if (root_of(parent, from) != root_of(parent, start)) {
            WARN(reading, 0,
                 "no edges join %s to the start state %s, yet all clusters are read as one "
                 "automaton; --start settles it",
                 quoted(reading->scratch, state_name(automaton, from)),
                 quoted(reading->scratch, state_name(automaton, start)));
            return;
        }
    }
}

/* Authors often draw two automata side by side in one picture. */
void warn_of_separate_parts(const Reading *reading, const StateDiagram *diagram) {
    const Automaton *automaton = reading->automaton;
    State *parent = NEW(reading->scratch, State, state_count(automaton));
    for (State q = 0; q < state_count(automaton); q++) {
        parent[q] = q;
    }
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition *move = &automaton->transitions.items[i];
        parent[root_of(parent, move->from)] = root_of(parent, move->to);
    }
    const Numbers starts = states_where(reading->scratch, automaton, is_initial);
    for (size_t i = 1; i < starts.count; i++) {
        if (root_of(parent, starts.items[i]) != root_of(parent, starts.items[0])) {
            WARN(reading, 0,
                 "no edges join the start states %s and %s, yet their parts are read as one "
                 "automaton; --start settles it",
                 quoted(reading->scratch, state_name(automaton, starts.items[0])),
                 quoted(reading->scratch, state_name(automaton, starts.items[i])));
            return;
        }
    }
    if (diagram->clusters > 1 && starts.count > 0) {
        warn_of_part_without_start(reading, parent, starts.items[0]);
    }
}
