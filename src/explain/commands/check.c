/* check: the faults of each file, as lines for an editor or a log, and drawn. */
#include "explain/commands.h"

#include "base/utf8.h"
#include "explain/compose.h"
#include "explain/diagram.h"
#include "explain/labels.h"
#include "explain/tables.h"
#include "explain/words.h"
#include "syntax/written.h"
#include "transform/faults.h"

#include <string.h>

enum {
    USUAL_FAULTS = 1 << FAULT_INACCESSIBLE | 1 << FAULT_REDUNDANT | 1 << FAULT_CHOICE,
    LONGEST_WORD = 100, /* nobody follows a longer one, and all of them could be quadratic */
    MOST_ROWS = 12
};

typedef struct {
    const Explanation *explanation;
    const Input *input;
    Search search;
    Faults faults;
} Checked;

static const char *const KEYWORDS[FAULT_KINDS] = {"inaccessible", "redundant", "choice", "dead",
                                                  "incomplete"};

static Rich kind_name(const Explanation *explanation, FaultKind kind) {
    return say(explanation, (Phrase)(SAY_FAULT_INACCESSIBLE + (int)kind), NULL);
}

/* The last of several is the one that need not be there. */
static State culprit(const Fault *fault) {
    return fault->states.items[fault->states.count - 1];
}

static const WrittenEdge *edge_of_choice(const Automaton *automaton, const Fault *fault, size_t i) {
    return written_edge_of_move(automaton, culprit(fault), fault->symbols.items[0],
                                fault->targets.items[i]);
}

/* Of a choice, the later edge made it one. */
static uint32_t line_of_fault(const Automaton *automaton, const Fault *fault) {
    uint32_t line = 0;
    for (size_t i = 0; i < fault->targets.count; i++) {
        const WrittenEdge *edge = edge_of_choice(automaton, fault, i);
        line = edge && edge->line > line ? edge->line : line;
    }
    return line == 0 && automaton->lines ? automaton->lines[culprit(fault)] : line;
}

/* It leads to the state, and on through the first symbol of the fault. A two-way automaton has
 * none, since its moves do not spell out a word. */
static bool find_word(const Checked *checked, const Fault *fault, Numbers *word) {
    const Automaton *automaton = checked->input->automaton;
    if (checked->search.wave[culprit(fault)] > LONGEST_WORD || automaton->kind == NERODE_TWO_WAY) {
        return false;
    }
    *word =
        word_leading_to(checked->explanation->arena, automaton, &checked->search, culprit(fault));
    if (fault->symbols.count > 0 && fault->symbols.items[0] != EPSILON) {
        PUSH(checked->explanation->arena, *word, fault->symbols.items[0]);
    }
    return true;
}

static Rich quoted_symbols(const Checked *checked, const Fault *fault) {
    const Explanation *explanation = checked->explanation;
    Strings items = symbol_items(explanation, checked->input->automaton, &fault->symbols);
    for (size_t i = 0; i < items.count; i++) {
        items.items[i] = SAY(explanation, QUOTED, items.items[i]);
    }
    return listed(explanation, &items);
}

static Rich what_is_wrong(const Checked *checked, const Fault *fault) {
    const Explanation *explanation = checked->explanation;
    const Automaton *automaton = checked->input->automaton;
    const Rich states = state_list(explanation, automaton, &fault->states);
    switch (fault->kind) {
    case FAULT_INACCESSIBLE:
        return SAY(explanation, NO_WORD_REACHES_STATE, states);
    case FAULT_REDUNDANT:
        return SAY(explanation, BEHAVE_ALIKE, states);
    case FAULT_CHOICE:
        return say(explanation,
                   fault->targets.count > 1 ? SAY_HAS_CHOICE : SAY_HAS_CHOICE_OF_OUTPUTS,
                   (const Rich[]){states, quoted_symbols(checked, fault),
                                  state_list(explanation, automaton, &fault->targets)});
    case FAULT_DEAD:
        return say(explanation,
                   automaton->accepting_count > 0 ? SAY_ACCEPTS_NO_MORE : SAY_CANNOT_BE_LEFT,
                   &states);
    default:
        return SAY(explanation, LACKS_MOVES, states, quoted_symbols(checked, fault));
    }
}

static Rich fault_text(const Checked *checked, const Fault *fault) {
    const Explanation *explanation = checked->explanation;
    const Automaton *automaton = checked->input->automaton;
    const Rich what = what_is_wrong(checked, fault);
    Numbers word;
    if (!find_word(checked, fault, &word)) {
        return what;
    }
    return say(explanation, fault->symbols.count > 0 ? SAY_AS_WORD_SHOWS : SAY_WORD_REACHES,
               (const Rich[]){what, word_text(explanation, automaton, &word),
                              state_text(explanation, automaton, culprit(fault))});
}

static Value fault_value(const Checked *checked, const Fault *fault) {
    const Explanation *explanation = checked->explanation;
    Arena *arena = explanation->arena;
    const Automaton *automaton = checked->input->automaton;
    Value value = value_record();
    value_set(arena, &value, "file", value_text(checked->input->name));
    if (line_of_fault(automaton, fault) > 0) {
        value_set(arena, &value, "line", value_count(line_of_fault(automaton, fault)));
    }
    value_set(arena, &value, "kind", value_text(KEYWORDS[fault->kind]));
    value_set(arena, &value, "states",
              names_value(explanation, &automaton->states, &fault->states));
    if (fault->symbols.count > 0) {
        const Symbol symbol = fault->symbols.items[0];
        value_set(arena, &value, "symbol",
                  value_text(symbol == EPSILON ? NULL : symbol_name(automaton, symbol)));
    }
    Numbers word;
    if (find_word(checked, fault, &word)) {
        value_set(arena, &value, "word", names_value(explanation, &automaton->symbols, &word));
    }
    return value;
}

static const char *fault_line(const Checked *checked, const Fault *fault) {
    Arena *arena = checked->explanation->arena;
    const uint32_t line = line_of_fault(checked->input->automaton, fault);
    return text_format(arena, "%s%s: %s: %s", checked->input->name,
                       line > 0 ? text_format(arena, ":%u", line) : "", KEYWORDS[fault->kind],
                       rich_plain(arena, fault_text(checked, fault)));
}

static void note_if_blind(const Explanation *explanation, const Automaton *automaton) {
    static const char *const reasons[] = {
        [NOTHING_SHOWS] = "no state accepts and there are no outputs, so all states behave alike; "
                          "--accept all compares what they can do",
        [EVERY_INPUT_FOLLOWED] =
            "every state accepts and follows every input, so all states behave alike",
        [READS_BOTH_WAYS] =
            "what a state of a two-way automaton does depends on the symbols to its left"};
    const char *reason = reasons[blindness_of(explanation->arena, automaton)];
    if (reason) {
        note_at(explanation->arena, location_of(automaton),
                "redundant states are not looked for: %s", reason);
    }
}

/* "No ack, retry" and "No ack, give up" may be two events, and not lists with one in common. */
static void note_if_split(const Checked *checked) {
    const Automaton *automaton = checked->input->automaton;
    if (pattern_width(automaton) > 0) {
        return;
    }
    for (size_t f = 0; f < checked->faults.count; f++) {
        const Fault *fault = &checked->faults.items[f];
        for (size_t i = 0; i < fault->targets.count; i++) {
            const WrittenEdge *edge = edge_of_choice(automaton, fault, i);
            const char *symbol = symbol_name(automaton, fault->symbols.items[0]);
            if (edge && edge->move_count > 1 && !utf8_is_one_character(symbol)) {
                note_at(
                    checked->explanation->arena, location_of(automaton),
                    "%s is only a part of its label; if each label is one event, use --no-split",
                    quoted(checked->explanation->arena, symbol));
                return;
            }
        }
    }
}

static Checked check_input(const Explanation *explanation, const Input *input) {
    const unsigned asked = explanation->options->command.faults;
    const unsigned kinds = asked ? asked : USUAL_FAULTS;
    Checked checked = {
        explanation, input, search_from_start(explanation->arena, input->automaton), {0}};
    if (kinds & 1U << FAULT_REDUNDANT) {
        note_if_blind(explanation, input->automaton);
    }
    checked.faults = find_faults(explanation->arena, input->automaton, &checked.search, kinds);
    note_if_split(&checked);
    return checked;
}

/* ---- The figure ---- */

static void tag_state(const Explanation *explanation, Node *node, FaultKind kind) {
    const Rich name = kind_name(explanation, kind);
    if (!node->note) {
        node->note = name;
    } else if (!strstr(node->note, name)) {
        node->note = text_format(explanation->arena, "%s, %s", node->note, name);
    }
}

static const Diagram *marked_diagram(const Checked *checked) {
    const Explanation *explanation = checked->explanation;
    const Automaton *automaton = checked->input->automaton;
    Diagram *diagram = diagram_of(explanation, automaton);
    MoveList choices = {0};
    uint32_t classes = 0;
    for (size_t f = 0; f < checked->faults.count; f++) {
        const Fault *fault = &checked->faults.items[f];
        classes += fault->kind == FAULT_REDUNDANT;
        for (size_t i = 0; i < fault->states.count; i++) {
            Node *node = &diagram->nodes.items[fault->states.items[i]];
            tag_state(explanation, node, fault->kind);
            if (fault->kind == FAULT_REDUNDANT) {
                node->role.group = classes;
            } else if (node->role.emphasis == EMPHASIS_NONE) {
                node->role.emphasis =
                    fault->kind == FAULT_INACCESSIBLE ? EMPHASIS_REMOVED : EMPHASIS_FOCUS;
            }
        }
        for (size_t i = 0; fault->kind == FAULT_CHOICE && i < fault->symbols.count; i++) {
            gather_moves(explanation, &choices, automaton, &fault->states, fault->symbols.items[i]);
        }
    }
    spread_to_edges(diagram, EMPHASIS_REMOVED);
    focus_moves(explanation, diagram, &choices);
    return diagram;
}

static void add_faults(const Checked *checked, Frame *frame) {
    const Explanation *explanation = checked->explanation;
    const size_t count = checked->faults.count;
    const size_t rows = count < MOST_ROWS ? count : MOST_ROWS;
    const Rich headings[] = {SAY(explanation, HEAD_FAULT), SAY(explanation, HEAD_WHAT)};
    Table *table = list_table(explanation, headings, COUNT_OF(headings), rows);
    for (size_t i = 0; i < rows; i++) {
        const Fault *fault = &checked->faults.items[i];
        set_row(table, i + 1,
                (const Rich[]){kind_name(explanation, fault->kind), fault_text(checked, fault)});
    }
    add_automaton(explanation, frame, marked_diagram(checked), checked->input->automaton);
    if (rows > 0) {
        add_table(explanation, frame, table);
    }
    if (count > rows) {
        add_sentence(explanation, frame,
                     SAY(explanation, MORE_FAULTS, number(explanation, count - rows)));
    }
}

/* A step for each file; or one figure, of the only file or of those that have faults. */
static void add_frames(Explanation *explanation, const Checked *all, size_t count, size_t faults) {
    const bool steps = explanation->view == NERODE_VIEW_STEPS;
    Frame *frame = NULL;
    for (size_t c = 0; c < count; c++) {
        const Checked *checked = &all[c];
        const size_t own = checked->faults.count;
        const Rich title = say(explanation, own > 0 ? SAY_FAULTS_IN : SAY_NO_FAULT_IN,
                               (const Rich[]){checked->input->name, number(explanation, own)});
        if (steps || count == 1) {
            add_faults(checked, new_frame(explanation, title));
        } else if (own > 0) {
            frame = frame ? frame
                          : new_frame(explanation,
                                      SAY(explanation, FAULTS_IN_FILES, number(explanation, faults),
                                          number(explanation, count)));
            const size_t first = frame->panels.count;
            add_faults(checked, frame);
            frame->panels.items[first].heading = title;
        }
    }
    if (explanation->report.frames.count == 0) {
        new_frame(explanation, SAY(explanation, FAULTS_IN_FILES, "0", number(explanation, count)));
    }
    for (size_t i = 0; i < explanation->input_count; i++) {
        if (!explanation->inputs[i].automaton) {
            add_paragraph(explanation,
                          &explanation->report.frames.items[explanation->report.frames.count - 1],
                          explanation->inputs[i].error);
        }
    }
}

void explain_check(Explanation *explanation) {
    Arena *arena = explanation->arena;
    Report *report = &explanation->report;
    LIST(Checked) all = {0};
    Buffer lines = {.arena = arena};
    Value findings = value_list();
    Value errors = value_list();
    for (size_t k = 0; k < explanation->input_count; k++) {
        const Input *input = &explanation->inputs[k];
        if (!input->automaton) {
            put_format(&lines, "%s%s", lines.size > 0 ? "\n" : "", input->error);
            value_append(arena, &errors, value_text(input->error));
            continue;
        }
        const Checked checked = check_input(explanation, input);
        for (size_t i = 0; i < checked.faults.count; i++) {
            put_format(&lines, "%s%s", lines.size > 0 ? "\n" : "",
                       fault_line(&checked, &checked.faults.items[i]));
            value_append(arena, &findings, fault_value(&checked, &checked.faults.items[i]));
        }
        PUSH(arena, all, checked);
    }
    report->answer = buffer_text(&lines);
    report->negative = findings.members.count > 0;
    report->failures = errors.members.count;
    value_set(arena, &report->data, "findings", findings);
    if (report->failures > 0) {
        value_set(arena, &report->data, "errors", errors);
    }
    if (explanation->wants_frames) {
        add_frames(explanation, all.items, all.count, findings.members.count);
    }
}
