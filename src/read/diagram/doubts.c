#include "read/diagram/doubts.h"

#include "base/utf8.h"
#include "read/diagram/code_lines.h"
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

static bool is_wrapped_sentence(Arena *arena, const char *inputs, const Names *sure) {
    const Strings lines = split_list(arena, inputs, "\n");
    size_t shared = 0;
    for (size_t i = 0; i < lines.count; i++) {
        shared += names_find(sure, lines.items[i]) != NONE;
    }
    return shared + 1 < lines.count && may_be_sentence(inputs);
}

/* Those that stand in a label of one line. An action may well recur at any place of the others. */
static Names lone_symbols(const Reading *reading, const StateDiagram *diagram) {
    Names lone = {.arena = reading->scratch};
    for (size_t i = 0; i < diagram->labels.count; i++) {
        const char *inputs = inputs_of(reading, diagram->labels.items[i].text);
        const Strings own =
            strchr(inputs, '\n') ? (Strings){0} : split_list(reading->scratch, inputs, ",");
        for (size_t j = 0; j < own.count; j++) {
            names_add(&lone, own.items[j]);
        }
    }
    return lone;
}

static bool is_parted_by_sign(const char *above, const char *below) {
    return text_ends_with(above, ",") || text_ends_with(above, "|") || *below == ',' ||
           *below == '|';
}

/* The first line that only a line break parts from the one above, where either is a statement that
 * is not known as a symbol; or 0. */
static size_t break_in_code(const Reading *reading, const char *label, const Names *lone) {
    Arena *scratch = reading->scratch;
    const Strings inputs = split_list(scratch, inputs_of(reading, label), "\n");
    if (inputs.count < 2 || are_alternatives(&inputs)) {
        return 0;
    }
    /* In a Mealy machine the inputs end before the slash of entry/. */
    const Strings whole = split_list(scratch, label, "\n");
    for (size_t i = 0; i < inputs.count && i < whole.count; i++) {
        const size_t below = i > 0 ? i : 1;
        if (names_find(lone, inputs.items[i]) == NONE &&
            !is_parted_by_sign(inputs.items[below - 1], inputs.items[below]) &&
            (looks_like_statement(scratch, inputs.items[i]) ||
             is_state_action(scratch, whole.items[i]))) {
            return below;
        }
    }
    return 0;
}

void warn_of_wrapped_labels(const Reading *reading, const StateDiagram *diagram) {
    Arena *scratch = reading->scratch;
    if (reading->options.no_split || reading->options.alphabet) {
        return;
    }
    const Names sure = sure_symbols(reading, diagram);
    const Names lone = lone_symbols(reading, diagram);
    for (size_t i = 0; i < diagram->labels.count; i++) {
        const DiagramLabel *label = &diagram->labels.items[i];
        const char *inputs = inputs_of(reading, label->text);
        const size_t below = is_wrapped_sentence(scratch, inputs, &sure)
                                 ? 1
                                 : break_in_code(reading, label->text, &lone);
        if (label->on_transition && below > 0) {
            const Strings lines = split_list(scratch, inputs, "\n");
            WARN(reading, label->line,
                 "the lines %s and %s are taken as two symbols; if they are one, use --no-split, "
                 "and otherwise part them with a comma",
                 quoted(scratch, lines.items[below - 1]), quoted(scratch, lines.items[below]));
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
