#include "explain/abridge/brief.h"

#include "base/utf8.h"
#include "explain/abridge/rules.h"
#include "explain/words.h"

#include <stdlib.h>

typedef struct {
    const Explanation *explanation;
    const ShortNames *short_names;
    Family *family;
    Labeller labeller;
    Shorthand shorthand;
    bool has_foreign_labels; /* that a step wrote itself, perhaps to show that an output is yet to
                                come */
} Briefing;

static size_t move_count(Moves moves) {
    return moves.begin ? (size_t)(moves.end - moves.begin) : 0;
}

/* Where a transition stands among the sorted ones. */
static size_t sorted_index(const Automaton *automaton, const Transition *move) {
    const Transition *found = moves_on(automaton, move->from, move->symbol).begin;
    while (found->to != move->to || found->output != move->output) {
        found++;
    }
    return (size_t)(found - automaton->sorted);
}

static Duty duty_of_edge(const Family *family, size_t index) {
    const Edge *edge = &family->source->edges.items[index];
    if (marks_difference(edge->role) || !is_in_view(family, edge->from)) {
        return DUTY_SPELL;
    }
    for (size_t i = 0; i < family->members.count; i++) {
        const Member *member = &family->members.items[i];
        const Edge *own = &member->diagram->edges.items[index];
        if (member->shown && own->role.emphasis != EMPHASIS_HIDDEN && !is_pointed_at(own)) {
            return DUTY_NONE;
        }
    }
    return DUTY_DRAW;
}

static Shorthand shorthand_of(Arena *arena, const Family *family) {
    const Diagram *source = family->source;
    Duty *duties = NEW(arena, Duty, source->subject->transitions.count);
    for (size_t i = 0; i < source->edges.count; i++) {
        const Moves moves = source->edges.items[i].moves;
        const Duty duty = duty_of_edge(family, i);
        for (size_t j = 0; j < move_count(moves); j++) {
            duties[sorted_index(source->subject, moves.begin + j)] = duty;
        }
    }
    return find_shorthand(arena, source->subject, duties);
}

static bool has_foreign_labels(const Family *family) {
    for (size_t i = 0; i < family->members.count; i++) {
        const Diagram *diagram = family->members.items[i].diagram;
        for (size_t j = 0; j < diagram->edges.count; j++) {
            if (move_count(diagram->edges.items[j].moves) == 0) {
                return true;
            }
        }
    }
    return false;
}

/* For each state, whether the diagram shows all of its moves. */
static const bool *finished_states(Arena *arena, const Automaton *automaton,
                                   const Diagram *diagram) {
    size_t *shown = NEW(arena, size_t, state_count(automaton));
    for (size_t i = 0; i < diagram->edges.count; i++) {
        const Edge *edge = &diagram->edges.items[i];
        shown[edge->from] += edge->role.emphasis == EMPHASIS_HIDDEN ? 0 : move_count(edge->moves);
    }
    bool *finished = NEW(arena, bool, state_count(automaton));
    for (State q = 0; q < state_count(automaton); q++) {
        finished[q] = shown[q] == move_count(moves_from(automaton, q));
    }
    return finished;
}

/* ---- Labels ---- */

static Strings short_items(const Briefing *briefing, Numbers *symbols) {
    sort_symbols(&briefing->labeller, symbols);
    const Strings items =
        symbol_items(briefing->labeller.explanation, briefing->labeller.automaton, symbols);
    for (size_t i = 0; i < items.count; i++) {
        items.items[i] = shortened(briefing->short_names, items.items[i]);
    }
    return items;
}

/* A line without an output follows those with one, so that it is not taken for part of them. */
typedef enum { LINE_SPELLED, LINE_ELSE, LINE_BARE, LINE_KINDS } LineKind;

/* An output of a character or two takes no room, and a difference is shown in full. */
static bool goes_unsaid(const Briefing *briefing, const Edge *edge, uint32_t output) {
    enum { SHORTEST_UNSAID = 3 };
    return output == briefing->shorthand.usual_output && !briefing->has_foreign_labels &&
           !marks_difference(edge->role) &&
           utf8_width(output_name(briefing->labeller.automaton, output)) >= SHORTEST_UNSAID;
}

static void add_lines(Briefing *briefing, const Edge *edge, Strings *lines, const Strings *inputs,
                      uint32_t output) {
    const Labeller *labeller = &briefing->labeller;
    const Explanation *explanation = labeller->explanation;
    if (inputs->count == 0) {
        return;
    }
    if (!has_move_outputs(labeller->automaton)) {
        PUSH(explanation->arena, *lines, joined(explanation, inputs, ", "));
        return;
    }
    const Rich name = output_text(explanation, labeller->automaton, output);
    if (goes_unsaid(briefing, edge, output)) {
        add_output_lines(explanation, lines, inputs, "", "");
        briefing->family->unsaid_output = name;
    } else {
        add_output_lines(explanation, lines, inputs, labeller->slash,
                         shortened(briefing->short_names, name));
    }
}

/* "else" is not worth its riddle in place of one symbol, or of a list that is no longer. */
static bool is_shorter_as_else(const Briefing *briefing, Numbers *symbols) {
    enum { LONGEST_KEPT = sizeof "a, b" - 1 };
    const Explanation *explanation = briefing->labeller.explanation;
    const Strings items = short_items(briefing, symbols);
    return items.count > 1 &&
           utf8_width(rich_plain(explanation->arena, joined(explanation, &items, ", "))) >
               LONGEST_KEPT;
}

/* The moves are those of the edge that have one output. */
static void add_moves(Briefing *briefing, const Edge *edge, Moves moves, bool finished,
                      Strings lines[LINE_KINDS]) {
    const Labeller *labeller = &briefing->labeller;
    Arena *arena = labeller->explanation->arena;
    Numbers spelled = {0};
    Numbers others = {0};
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        const size_t index = sorted_index(labeller->automaton, move);
        if (finished && briefing->shorthand.listed[index] && !is_pointed_at(edge)) {
            continue;
        }
        if (finished && briefing->shorthand.is_else[index]) {
            PUSH(arena, others, move->symbol);
        } else {
            PUSH(arena, spelled, move->symbol);
        }
    }
    const uint32_t output = moves.begin->output;
    if (is_shorter_as_else(briefing, &others)) {
        Rich word = else_text(labeller->explanation, labeller->automaton);
        add_lines(briefing, edge, &lines[LINE_ELSE], &(Strings){.items = &word, .count = 1},
                  output);
        briefing->family->says_else = true;
        others.count = 0;
    }
    for (size_t i = 0; i < others.count; i++) {
        PUSH(arena, spelled, others.items[i]);
    }
    const Strings inputs = short_items(briefing, &spelled);
    add_lines(briefing, edge,
              &lines[goes_unsaid(briefing, edge, output) ? LINE_BARE : LINE_SPELLED], &inputs,
              output);
}

static int compare_lines(const void *a, const void *b) {
    return text_compare_naturally(*(const Rich *)a, *(const Rich *)b);
}

/* NULL if all of the edge's moves are left to the legend. */
static Rich brief_label(Briefing *briefing, const Edge *edge, bool finished) {
    const Explanation *explanation = briefing->labeller.explanation;
    Strings lines[LINE_KINDS] = {0};
    for (Moves run = {edge->moves.begin, edge->moves.begin}; run.end < edge->moves.end;
         run.begin = run.end) {
        while (run.end < edge->moves.end && run.end->output == run.begin->output) {
            run.end++;
        }
        add_moves(briefing, edge, run, finished, lines);
    }
    Strings *all = &lines[LINE_SPELLED];
    if (all->count > 1) {
        qsort(all->items, all->count, sizeof *all->items, compare_lines);
    }
    for (LineKind kind = LINE_ELSE; kind < LINE_KINDS; kind++) {
        for (size_t i = 0; i < lines[kind].count; i++) {
            PUSH(explanation->arena, *all, lines[kind].items[i]);
        }
    }
    return all->count > 0 ? joined(explanation, all, "\n") : NULL;
}

/* Without its arrows, a sink would look as if nothing led to it. */
static void tag_sinks(const Briefing *briefing, Diagram *diagram, const bool *finished) {
    for (size_t i = 0; i < briefing->shorthand.rules.count; i++) {
        const State to = briefing->shorthand.rules.items[i].to;
        if (to != NONE && briefing->shorthand.sinks[to] && finished[to] &&
            !diagram->nodes.items[to].note) {
            diagram->nodes.items[to].note = SAY(briefing->labeller.explanation, TAG_SINK);
        }
    }
}

/* Sets `needed` for each edge that the member still shows. */
static void relabel(Briefing *briefing, Member *member, bool *needed) {
    const Automaton *automaton = briefing->labeller.automaton;
    Diagram *diagram = member->diagram;
    const bool *finished =
        finished_states(briefing->labeller.explanation->arena, automaton, diagram);
    for (size_t i = 0; i < diagram->edges.count; i++) {
        Edge *edge = &diagram->edges.items[i];
        if (move_count(edge->moves) > 0 && is_in_view(briefing->family, edge->from)) {
            const Rich label = brief_label(briefing, edge, finished[edge->from]);
            edge->label = label ? label : "";
            edge->role.emphasis = label ? edge->role.emphasis : EMPHASIS_HIDDEN;
        }
        needed[i] |= member->shown && edge->role.emphasis != EMPHASIS_HIDDEN;
    }
    tag_sinks(briefing, diagram, finished);
    member->legend = rules_legend(&briefing->labeller, &briefing->shorthand, finished,
                                  &briefing->family->says_else);
}

static void keep_edges(Diagram *diagram, const bool *needed) {
    size_t kept = 0;
    for (size_t i = 0; i < diagram->edges.count; i++) {
        if (needed[i]) {
            diagram->edges.items[kept++] = diagram->edges.items[i];
        }
    }
    diagram->edges.count = kept;
}

void make_brief(const Explanation *explanation, const ShortNames *short_names, Family *family) {
    const Automaton *subject = family->source->subject;
    if (subject) {
        Briefing briefing = {explanation,
                             short_names,
                             family,
                             labeller_of(explanation, subject),
                             shorthand_of(explanation->arena, family),
                             has_foreign_labels(family)};
        bool *needed = NEW(explanation->arena, bool, family->source->edges.count);
        for (size_t i = 0; i < family->members.count; i++) {
            relabel(&briefing, &family->members.items[i], needed);
        }
        for (size_t i = 0; i < family->members.count; i++) {
            keep_edges(family->members.items[i].diagram, needed);
        }
    }
    for (size_t i = 0; i < family->members.count; i++) {
        shorten_texts(short_names,
                      texts_of_diagram(explanation->arena, family->members.items[i].diagram));
    }
}
