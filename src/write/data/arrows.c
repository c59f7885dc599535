#include "write/data/arrows.h"

#include "syntax/bit_patterns.h"
#include "syntax/rich.h"
#include "syntax/stored_format.h"

#include <stdlib.h>
#include <string.h>

enum { SHORTEST_RANGE = 4, LONGEST_RANGE = 26 };

Labeller new_labeller(Arena *arena, const Automaton *automaton) {
    return (Labeller){.arena = arena,
                      .automaton = automaton,
                      .symbols = spell_all(arena, &automaton->symbols, SPELL_SYMBOL),
                      .outputs = spell_all(arena, &automaton->outputs, SPELL_OUTPUT),
                      .label = {.arena = arena}};
}

const char *state_label(const Labeller *labeller, State state) {
    const Automaton *automaton = labeller->automaton;
    if (automaton->kind != NERODE_MOORE) {
        return spell(labeller->arena, state_name(automaton, state), SPELL_LABEL);
    }
    return text_format(labeller->arena, "%s/%s",
                       spell(labeller->arena, state_name(automaton, state), SPELL_OUTPUT),
                       labeller->outputs[automaton->info.items[state].output]);
}

const char *unmistakable_state_label(const Labeller *labeller, State state) {
    const char *name = state_name(labeller->automaton, state);
    if (labeller->automaton->kind != NERODE_MOORE && strchr(name, '/')) {
        return spell_quoted(labeller->arena, name);
    }
    return state_label(labeller, state);
}

static void put_symbol(Labeller *labeller, Symbol symbol) {
    put_text(&labeller->label, symbol == EPSILON ? symbol_name(labeller->automaton, EPSILON)
                                                 : labeller->symbols[symbol]);
}

/* How many moves, from the first on, are written as one range; 0 if that is not worth it. */
static size_t range_length(const Automaton *automaton, const Transition *moves, size_t count) {
    Symbol run[LONGEST_RANGE];
    size_t length = 0;
    for (; length < LONGEST_RANGE && length < count && moves[length].output == moves->output;
         length++) {
        run[length] = moves[length].symbol;
    }
    length = length < SHORTEST_RANGE ? 0 : names_range_length(&automaton->symbols, run, length);
    return length < SHORTEST_RANGE ? 0 : length;
}

/* The moves have one output. */
static void put_inputs(Labeller *labeller, const Transition *moves, size_t count) {
    Buffer *label = &labeller->label;
    size_t done = 0;
    if (pattern_width(labeller->automaton) > 0 && count > 1) {
        Numbers symbols = {0};
        for (; done < count && moves[done].symbol != EPSILON; done++) {
            PUSH(labeller->arena, symbols, moves[done].symbol);
        }
        const Strings patterns =
            covering_patterns(labeller->arena, labeller->automaton, symbols.items, done);
        for (size_t i = 0; i < patterns.count; i++) {
            put_format(label, "%s%s", i > 0 ? ", " : "", patterns.items[i]);
        }
    }
    for (size_t i = done; i < count; i++) {
        const size_t length = range_length(labeller->automaton, moves + i, count - i);
        put_text(label, i > 0 ? ", " : "");
        put_symbol(labeller, moves[i].symbol);
        if (length > 0) {
            i += length - 1;
            put_char(label, '-');
            put_symbol(labeller, moves[i].symbol);
        }
    }
}

const char *arrow_label(Labeller *labeller, const Transition *moves, size_t count) {
    Buffer *label = &labeller->label;
    buffer_truncate(label, 0);
    for (size_t first = 0, end = 0; first < count; first = end) {
        while (end < count && moves[end].output == moves[first].output) {
            end++;
        }
        put_text(label, first > 0 ? "\n" : "");
        put_inputs(labeller, moves + first, end - first);
        if (has_move_outputs(labeller->automaton)) {
            put_char(label, '/');
            put_text(label, labeller->outputs[moves[first].output]);
        }
    }
    return buffer_text(label);
}

const char *strand_label(Labeller *labeller, const Strand *strand) {
    const WrittenEdge *edge = strand->written;
    if (!edge) {
        return arrow_label(labeller, strand->moves.begin,
                           (size_t)(strand->moves.end - strand->moves.begin));
    }
    Arena *arena = labeller->arena;
    const bool *starts = line_starts(arena, edge);
    Buffer label = {.arena = arena};
    for (size_t i = 0; i < edge->move_count && (*edge->text || edge->moves->output); i++) {
        const WrittenMove *move = &edge->moves[i];
        const bool is_pattern = move->symbol && pattern_width(labeller->automaton) > 0;
        const bool is_last = i + 1 == edge->move_count;
        const bool ends_line =
            is_last || (starts && starts[i + 1]) || !is_same_text(move->output, move[1].output);
        if (!move->symbol || is_pattern) {
            put_text(&label, is_pattern ? move->symbol : symbol_name(labeller->automaton, EPSILON));
        } else {
            put_text(&label, spell(arena, move->symbol, SPELL_SYMBOL));
        }
        if (ends_line && move->output) {
            put_format(&label, "/%s", spell(arena, move->output, SPELL_OUTPUT));
        }
        put_text(&label, is_last ? "" : ends_line ? "\n" : ", ");
    }
    return buffer_text(&label);
}

void visit_arrows(Arena *arena, const Automaton *automaton, bool split, ArrowVisitor *visit,
                  void *data) {
    Transition *moves = NULL;
    size_t capacity = 0;
    uint32_t *edge_to = numbers_filled(arena, state_count(automaton), NONE);
    for (State q = 0; q < state_count(automaton); q++) {
        const Moves own = moves_from(automaton, q);
        const size_t count = (size_t)(own.end - own.begin);
        moves = arena_reserve(arena, moves, &capacity, count, sizeof *moves);
        for (size_t i = 0; i < count; i++) {
            const State to = own.begin[i].to;
            expect_targets(automaton, automaton->states.keys, &own.begin[i]);
            edge_to[to] = edge_to[to] == NONE ? (uint32_t)i : edge_to[to];
            moves[i] = own.begin[i];
            moves[i].from = edge_to[to]; /* for sorting */
        }
        qsort(moves, count, sizeof *moves, compare_by_arc);
        for (size_t first = 0, end = 0; first < count; first = end) {
            while (end < count && moves[end].to == moves[first].to && (end == first || !split)) {
                moves[end++].from = q;
            }
            edge_to[moves[first].to] = NONE;
            visit(data, moves + first, end - first);
        }
    }
}

const char *title_to_store(Arena *arena, const Automaton *automaton, const DrawOptions *options) {
    if (options->title) {
        return rich_display(arena, options->title);
    }
    return automaton->hints && !(options->omitted & FIGURE_TITLE) ? automaton->hints->title : NULL;
}

const char *accept_text(Arena *arena, const Automaton *automaton) {
    if (!accepts_by_default(automaton)) {
        return NULL;
    }
    Buffer list = {.arena = arena};
    for (State q = 0; names_find(&automaton->states, "all") != NONE && q < state_count(automaton);
         q++) {
        put_format(&list, "%s%s", q > 0 ? "," : "", spell_quoted(arena, state_name(automaton, q)));
    }
    return list.size > 0 ? list.data : "all";
}

Stamp stamp_for(const Labeller *labeller) {
    const Automaton *automaton = labeller->automaton;
    Stamp stamp = {FORMAT_VERSION, kind_keyword(automaton->kind), "",
                   .accept = accept_text(labeller->arena, automaton)};
    if (pattern_width(automaton) > 0) {
        stamp.bits = text_format(labeller->arena, "%u", automaton->bits);
        return stamp;
    }
    bool *used = NEW(labeller->arena, bool, automaton->symbols.count);
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Symbol symbol = automaton->transitions.items[i].symbol;
        if (symbol != EPSILON) {
            used[symbol] = true;
        }
    }
    Buffer unused = {.arena = labeller->arena};
    for (Symbol symbol = 0; symbol < automaton->symbols.count; symbol++) {
        if (!used[symbol]) {
            put_format(&unused, "%s%s", unused.size > 0 ? ", " : "", labeller->symbols[symbol]);
        }
    }
    stamp.alphabet = alphabet_list(labeller->arena, automaton);
    stamp.unused = unused.data;
    return stamp;
}
