#include "read/diagram/diagram.h"

#include "read/diagram/doubts.h"
#include "read/symbols.h"
#include "syntax/lists.h"

enum { MOST_MARKERS_TOLD = 16 };

/* Of a state, a node that is none, or both. */
static void tell(const Reading *reading, Clue clue, State state, const DiagramNode *other) {
    Evidence evidence = {.clue = clue};
    if (state != NONE) {
        evidence.subject = state_name(reading->automaton, state);
    }
    if (other) {
        evidence.source = text_format(reading->scratch, "`%s`", other->id);
        evidence.qualifier = other->invisible ? CLUE_UNSEEN_NODE
                             : other->point   ? CLUE_POINT_NODE
                             : other->word    ? CLUE_TEXT_NODE
                                              : CLUE_NODE;
    }
    if (reading->automaton->understood.count < MOST_MARKERS_TOLD) {
        understood(reading, evidence);
    }
}

static void follow_marker(const Reading *reading, const DiagramNode *marker, State state) {
    StateInfo *info = &reading->automaton->info.items[state];
    const bool initial = marker->role == NODE_START_MARKER;
    *(initial ? &info->initial : &info->accepting) = true;
    if (!(initial ? reading->options.start : reading->options.accept)) {
        tell(reading, initial ? CLUE_START_ARROW : CLUE_ACCEPT_ARROW, state, marker);
    }
}

/* Where a label has Σ, its moves are not known yet. */
static void note_moves(const Reading *reading, DiagramLabel *label, const Letters *letters) {
    const Automaton *automaton = reading->automaton;
    WrittenMove *moves = NEW(reading->scratch, WrittenMove, letters->count);
    for (size_t i = 0; i < letters->count; i++) {
        const Letter letter = letters->items[i];
        if (letter.symbol == EVERY_SYMBOL) {
            return;
        }
        moves[i].symbol = letter.symbol == EPSILON ? NULL : symbol_name(automaton, letter.symbol);
        moves[i].output =
            has_move_outputs(automaton) ? output_name(automaton, letter.output) : NULL;
    }
    label->moves = moves;
    label->move_count = letters->count;
}

static void add_edges(Reading *reading, const StateDiagram *diagram, const State *state_of,
                      LabelStyle style) {
    Letters *letters = NEW(reading->scratch, Letters, diagram->labels.count);
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const DiagramEdge *edge = &diagram->edges.items[i];
        const State from = state_of[edge->from];
        const State to = state_of[edge->to];
        if (from != NONE && to != NONE) {
            Letters *label = &letters[edge->label];
            if (!label->items) {
                *label = read_label(reading, &diagram->labels.items[edge->label], style);
                if (keeps_drawing(diagram)) {
                    note_moves(reading, &diagram->labels.items[edge->label], label);
                }
            }
            for (size_t j = 0; j < label->count; j++) {
                automaton_add(reading->automaton, (Transition){from, label->items[j].symbol, to,
                                                               label->items[j].output});
            }
            check_transitions(reading->automaton);
        } else if (from != to) {
            follow_marker(reading, &diagram->nodes.items[from == NONE ? edge->from : edge->to],
                          from == NONE ? to : from);
        }
    }
}

/* A start that an attribute declares, or else the one bold state, as OpenFst draws it. */
static void mark_other_starts(const Reading *reading, const StateDiagram *diagram,
                              const State *state_of) {
    size_t bold_count = 0;
    State bold = NONE;
    bool has_start = false;
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[i];
        if (node->declared_start) {
            tell(reading, node->named_start ? CLUE_START_NAMED : CLUE_START_ATTRIBUTE, state_of[i],
                 NULL);
        }
        if (state_of[i] != NONE && node->bold) {
            bold = state_of[i];
            bold_count++;
        }
        has_start |= node->declared_start || node->role == NODE_START_MARKER;
    }
    if (!has_start && bold_count == 1) {
        reading->automaton->info.items[bold].initial = true;
        tell(reading, CLUE_START_BOLD, bold, NULL);
    }
}

static void require_automaton(const Reading *reading, const StateDiagram *diagram) {
    const ReadOptions *options = &reading->options;
    bool has_sign =
        options->has_kind || options->start || options->accept || diagram->nodes.count == 0;
    for (size_t i = 0; i < diagram->labels.count; i++) {
        has_sign |= *diagram->labels.items[i].text != '\0';
    }
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[i];
        has_sign |= node->double_outline || node->declared_start ||
                    node->role == NODE_START_MARKER || node->role == NODE_FINAL_MARKER;
    }
    if (!has_sign) {
        REFUSE(reading, 0,
               "this graph is not an automaton: it has no edge label, no start marker and "
               "no accepting state; label its edges with symbols, or name its start with --start");
    }
}

static void explain_the_rest(const Reading *reading, const StateDiagram *diagram,
                             LabelStyle style) {
    static const Clue clues[] = {
        [LABELS_LISTS] = CLUE_LISTS,         [LABELS_LINES] = CLUE_LINES,
        [LABELS_PAIRS] = CLUE_PAIRS,         [LABELS_SPACED] = CLUE_SPACED,
        [LABELS_TWO_LINES] = CLUE_TWO_LINES, [LABELS_DIRECTIONS] = CLUE_DIRECTIONS};
    understood(reading,
               (Evidence){.clue = reading->options.no_split ? CLUE_UNSPLIT : clues[style]});
    if (reading->automaton->kind == NERODE_MOORE) {
        understood(reading, (Evidence){.clue = CLUE_STATE_OUTPUTS});
    }
    bool circled = false;
    for (size_t i = 0; i < diagram->nodes.count; i++) {
        const DiagramNode *node = &diagram->nodes.items[i];
        circled |= node->double_outline && node->role == NODE_STATE;
        if (node->role == NODE_DECORATION) {
            tell(reading, node->is_junction ? CLUE_JUNCTION : CLUE_DECORATION, NONE, node);
        }
    }
    if (diagram->leaves_groups) {
        understood(reading, (Evidence){.clue = CLUE_FROM_GROUP});
    }
    if (circled && !reading->options.accept && is_acceptor(reading->automaton)) {
        understood(reading, (Evidence){.clue = CLUE_ACCEPT_OUTLINE});
    }
}

static nerode_kind kind_of(const Reading *reading, const StateDiagram *diagram, LabelStyle style) {
    if (reading->options.has_kind) {
        return reading->options.kind;
    }
    if (style == LABELS_PAIRS || style == LABELS_TWO_LINES ||
        (style == LABELS_SPACED && has_spaced_pairs(reading, diagram))) {
        return NERODE_MEALY;
    }
    return looks_like_moore(reading, diagram) ? NERODE_MOORE : NERODE_DFA;
}

/* A node that is named as the start is a state, unless a state answers to that name too. */
static void declare_named_starts(const Reading *reading, const StateDiagram *diagram) {
    const Strings names = reading->options.start
                              ? split_list(reading->scratch, reading->options.start, ",")
                              : (Strings){0};
    for (size_t i = 0; i < names.count; i++) {
        const char *name = unquoted(reading->scratch, names.items[i]);
        DiagramNode *named = NULL;
        size_t count = 0;
        for (size_t n = 0; n < diagram->nodes.count; n++) {
            DiagramNode *node = &diagram->nodes.items[n];
            if (text_equal(node->id, name) || text_equal(node->text, name)) {
                named = node;
                count++;
            }
        }
        if (count == 1) {
            named->declared_state = true;
        }
    }
}

const State *read_state_diagram(Reading *reading, StateDiagram *diagram, Evidence format) {
    if (diagram->ours) {
        reading->label_rules = format.clue == CLUE_DOT ? LABELS_STORED : LABELS_OF_FIGURE;
    }
    declare_named_starts(reading, diagram);
    flatten_diagram(reading, diagram);
    assign_roles(reading->scratch, diagram);
    require_automaton(reading, diagram);
    if (diagram->strict) {
        warn_of_parallel_edges(reading, diagram);
    }
    const LabelStyle style = choose_label_style(reading, diagram);
    begin_automaton(reading, kind_of(reading, diagram, style));
    reading->drawn = true;
    understood(reading, format);
    const State *state_of = add_diagram_states(reading, diagram);
    add_edges(reading, diagram, state_of, style);
    if (!reading->options.start) {
        mark_other_starts(reading, diagram, state_of);
    }
    if (!diagram->ours && (style == LABELS_LISTS || style == LABELS_PAIRS)) {
        warn_of_wrapped_labels(reading, diagram);
    }
    if (!diagram->ours && !reading->options.start) {
        warn_of_separate_parts(reading, diagram);
    }
    explain_the_rest(reading, diagram, style);
    return state_of;
}
