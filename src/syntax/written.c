#include "syntax/written.h"

#include "syntax/bit_patterns.h"
#include "syntax/lists.h"
#include "syntax/symbols.h"

#include <stdlib.h>
#include <string.h>

static bool comes_before(const WrittenMove *a, const WrittenMove *b) {
    return a->symbol && (!b->symbol || text_compare_naturally(a->symbol, b->symbol) < 0);
}

static bool lacks_output(const WrittenEdge *edge) {
    return edge->move_count > 0 && edge->moves->output && !*edge->moves->output &&
           !strchr(edge->text, '/');
}

static bool holds_bar(const char *text) {
    return text && strchr(text, '|');
}

/* As in "FIN|ACK", where a comma would say something else to its author. In "a|0" of a Mealy
 * machine the bar stands for the slash. */
static bool is_parted_by_bars(const WrittenEdge *edge) {
    bool parted = edge->move_count > 1 && holds_bar(edge->text) &&
                  (!edge->moves->output || strchr(edge->text, '/'));
    for (size_t i = 0; parted && i < edge->move_count; i++) {
        parted = !holds_bar(edge->moves[i].symbol) && !holds_bar(edge->moves[i].output);
    }
    return parted;
}

bool has_own_label(const WrittenEdge *edge) {
    bool differs =
        !*edge->text || strchr(edge->text, '\n') || lacks_output(edge) || is_parted_by_bars(edge);
    for (size_t i = 0; i < edge->move_count; i++) {
        const WrittenMove *move = &edge->moves[i];
        differs |= (i > 0 && !comes_before(move - 1, move)) ||
                   (move->symbol && has_free_bits(move->symbol) && !text_equal(move->symbol, "x"));
    }
    return differs && edge->move_count > 0;
}

static bool begins_with_move(Arena *arena, const char *line, const WrittenMove *move) {
    const Strings items = split_list(arena, line, ",|;/");
    const char *first = items.count > 0 ? unquoted(arena, items.items[0]) : "";
    return move->symbol ? text_equal(first, move->symbol) : spells_epsilon(first);
}

const bool *line_starts(Arena *arena, const WrittenEdge *edge) {
    const Strings lines = split_list(arena, edge->text, "\n");
    bool *starts = NEW(arena, bool, edge->move_count);
    size_t move = 0;
    starts[0] = true;
    for (size_t i = 1; i < lines.count; i++) {
        do {
            move++;
        } while (move < edge->move_count &&
                 !begins_with_move(arena, lines.items[i], &edge->moves[move]));
        /* In "a\nb/x" the output is that of both lines. */
        if (move == edge->move_count ||
            (edge->moves[move].output && !strchr(lines.items[i - 1], '/'))) {
            return NULL;
        }
        starts[move] = true;
    }
    const bool breaks_in_brackets = lines.count == 1 && strchr(edge->text, '\n');
    const bool is_plain_list = !lacks_output(edge) && !is_parted_by_bars(edge) &&
                               !breaks_in_brackets && !strstr(edge->text, ",\n");
    return is_plain_list ? starts : NULL;
}

static const char *without_blanks(Arena *arena, const char *text) {
    char *copy = text_copy(arena, text ? text : "");
    char *end = copy;
    for (const char *at = copy; *at; at++) {
        *end = *at;
        end += !strchr(" \t\n,/|;'\"", *at);
    }
    *end = '\0';
    return copy;
}

/* It may also be left out. */
static const char *empty_word_at(const char *text) {
    return text_starts_with(text, "ε") ? "ε" : text_starts_with(text, "λ") ? "λ" : "";
}

bool spells_moves(Arena *arena, const char *text, const WrittenEdge *edge) {
    const char *at = without_blanks(arena, text);
    for (size_t i = 0; i < edge->move_count; i++) {
        const WrittenMove *move = &edge->moves[i];
        const char *symbol = move->symbol ? without_blanks(arena, move->symbol) : empty_word_at(at);
        const char *output = without_blanks(arena, move->output);
        if (!text_starts_with(at, symbol)) {
            return false;
        }
        at += strlen(symbol);
        const bool shares_output =
            i + 1 < edge->move_count && is_same_text(move->output, move[1].output);
        if (text_starts_with(at, output)) {
            at += strlen(output);
        } else if (!shares_output) {
            return false;
        }
    }
    return *at == '\0';
}

static Numbers symbols_of_move(Arena *arena, const Automaton *automaton, const WrittenMove *move) {
    return move->symbol ? symbols_named(arena, automaton, move->symbol)
                        : (Numbers){arena_copy(arena, &(Symbol){EPSILON}, 1, sizeof(Symbol)), 1, 1};
}

/* The places in the arc of the moves of an edge. None unless all are there. */
static Numbers places_of(Arena *arena, const Automaton *automaton, Moves arc,
                         const WrittenEdge *edge) {
    Numbers places = {0};
    for (size_t m = 0; m < edge->move_count; m++) {
        const WrittenMove *move = &edge->moves[m];
        const Numbers symbols = symbols_of_move(arena, automaton, move);
        if (symbols.count == 0 || (move->output != NULL) != has_move_outputs(automaton)) {
            return (Numbers){0};
        }
        Transition wanted = {arc.begin->from, 0, arc.begin->to,
                             move->output ? names_find(&automaton->outputs, move->output) : 0};
        for (size_t i = 0; i < symbols.count; i++) {
            wanted.symbol = symbols.items[i];
            const Transition *found = bsearch(&wanted, arc.begin, (size_t)(arc.end - arc.begin),
                                              sizeof wanted, compare_by_arc);
            if (!found) {
                return (Numbers){0};
            }
            PUSH(arena, places, (uint32_t)(found - arc.begin));
        }
    }
    return places;
}

/* A strand in the making. Two of the author's edges may have a move in common. */
typedef struct {
    Strand strand;
    bool *holds; /* for each place in the arc */
} Draft;

typedef LIST(Draft) Drafts;

/* That of an edge with a label of its own, or the one that all others of this style share. */
static Draft *draft_for(Arena *arena, Drafts *drafts, Strand strand, size_t moves) {
    for (size_t d = 0; d < drafts->count; d++) {
        Draft *draft = &drafts->items[d];
        if (!strand.written && !draft->strand.written &&
            are_same_style(draft->strand.style, strand.style)) {
            return draft;
        }
    }
    PUSH(arena, *drafts, (Draft){strand, NEW(arena, bool, moves)});
    return &drafts->items[drafts->count - 1];
}

static bool is_drawn_as(const Drafts *drafts, uint32_t place, const AuthorStyle *style) {
    bool found = false;
    for (size_t i = 0; i < drafts->count; i++) {
        found |=
            drafts->items[i].holds[place] && are_same_style(drafts->items[i].strand.style, style);
    }
    return found;
}

/* An edge that only repeats others of its style is left out. */
static void draft_edge(Arena *arena, Drafts *drafts, const WrittenEdge *edge, const Numbers *places,
                       size_t moves) {
    Numbers fresh = {0};
    for (size_t i = 0; i < places->count; i++) {
        if (!is_drawn_as(drafts, places->items[i], edge->style)) {
            PUSH(arena, fresh, places->items[i]);
        }
    }
    if (fresh.count > 0) {
        const Strand strand = {.written = has_own_label(edge) ? edge : NULL, .style = edge->style};
        const Numbers *held = strand.written ? places : &fresh;
        bool *holds = draft_for(arena, drafts, strand, moves)->holds;
        for (size_t i = 0; i < held->count; i++) {
            holds[held->items[i]] = true;
        }
    }
}

static Strands with_moves(Arena *arena, const Drafts *drafts, Moves arc) {
    const size_t count = (size_t)(arc.end - arc.begin);
    Strands strands = {0};
    for (size_t d = 0; d < drafts->count; d++) {
        const Draft *draft = &drafts->items[d];
        Transition *moves = NEW(arena, Transition, count);
        size_t held = 0;
        for (size_t i = 0; i < count; i++) {
            moves[held] = arc.begin[i];
            held += draft->holds[i];
        }
        PUSH(arena, strands,
             (Strand){{moves, moves + held}, draft->strand.written, draft->strand.style});
    }
    return strands;
}

Strands strands_of(Arena *arena, const Automaton *automaton, Moves arc) {
    const size_t count = (size_t)(arc.end - arc.begin);
    const EdgeHint *hint =
        count > 0 ? find_edge_hint(automaton->hints, arc.begin->from, arc.begin->to) : NULL;
    Transition *sorted = arena_copy(arena, arc.begin, count, sizeof *sorted);
    qsort(sorted, count, sizeof *sorted, compare_by_arc);
    arc = (Moves){sorted, sorted + count};
    bool *is_written = NEW(arena, bool, count);
    const AuthorStyle *of_the_rest = NULL;
    Drafts drafts = {0};
    for (size_t i = 0; hint && i < hint->written_count; i++) {
        const WrittenEdge *edge = &hint->written[i];
        const Numbers places = places_of(arena, automaton, arc, edge);
        of_the_rest = of_the_rest || places.count > 0 ? of_the_rest : edge->style;
        draft_edge(arena, &drafts, edge, &places, count);
        for (size_t j = 0; j < places.count; j++) {
            is_written[places.items[j]] = true;
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (!is_written[i]) {
            draft_for(arena, &drafts, (Strand){.style = of_the_rest}, count)->holds[i] = true;
        }
    }
    return with_moves(arena, &drafts, arc);
}

const WrittenEdge *written_edge_of_move(const Automaton *automaton, State from, Symbol symbol,
                                        State to) {
    const EdgeHint *hint = find_edge_hint(automaton->hints, from, to);
    const WrittenEdge *found = NULL;
    for (size_t i = 0; hint && i < hint->written_count; i++) {
        const WrittenEdge *edge = &hint->written[i];
        bool is_its_move = i == 0;
        for (size_t j = 0; j < edge->move_count; j++) {
            is_its_move |= is_same_text(edge->moves[j].symbol,
                                        symbol == EPSILON ? NULL : symbol_name(automaton, symbol));
        }
        found = is_its_move ? edge : found;
    }
    return found;
}
