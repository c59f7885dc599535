#include "explain/labels.h"

#include "base/utf8.h"
#include "explain/words.h"
#include "syntax/bit_patterns.h"
#include "syntax/symbol_runs.h"

#include <stdlib.h>
#include <string.h>

/* In characters. */
enum { SHORT_NAME = 3, LONGEST_INPUT_LIST = 16 };

/* "a–z" for a run of `count` symbols, or the symbol itself if that is 1. */
static Rich range_text(const Explanation *explanation, const Automaton *automaton,
                       const Symbol *symbols, size_t count) {
    const Rich first = symbol_text(explanation, automaton, symbols[0]);
    if (count == 1) {
        return first;
    }
    return text_format(explanation->arena, "%s–%s", first,
                       symbol_text(explanation, automaton, symbols[count - 1]));
}

static Strings pattern_items(const Explanation *explanation, const Automaton *automaton,
                             const Numbers *symbols) {
    Strings items =
        covering_patterns(explanation->arena, automaton, symbols->items, symbols->count);
    for (size_t i = 0; i < items.count; i++) {
        items.items[i] = literal_text(explanation, items.items[i]);
    }
    if (symbols->count > 0 && symbols->items[symbols->count - 1] == EPSILON) {
        PUSH(explanation->arena, items, symbol_text(explanation, automaton, EPSILON));
    }
    return items;
}

Strings symbol_items(const Explanation *explanation, const Automaton *automaton,
                     const Numbers *symbols) {
    if (pattern_width(automaton) > 0) {
        return pattern_items(explanation, automaton, symbols);
    }
    Strings items = {0};
    for (size_t i = 0, run = 0; i < symbols->count; i += run) {
        run = symbol_run(automaton, symbols->items + i, symbols->count - i);
        PUSH(explanation->arena, items,
             range_text(explanation, automaton, symbols->items + i, run));
    }
    return items;
}

Rich symbols_text(const Explanation *explanation, const Automaton *automaton,
                  const Numbers *symbols) {
    const Strings items = symbol_items(explanation, automaton, symbols);
    return joined(explanation, &items, ", ");
}

static bool are_short(const Names *names) {
    for (uint32_t id = 0; id < names->count; id++) {
        if (names_size_at(names, id) > SHORT_NAME) {
            return false;
        }
    }
    return true;
}

Rich slash_text(const Explanation *explanation, const Automaton *automaton) {
    if (are_short(&automaton->symbols) && are_short(&automaton->outputs)) {
        return "/";
    }
    return maths(explanation, " / ");
}

static size_t count_quiet(const Strings *items) {
    size_t count = 0;
    for (size_t i = 0; i < items->count; i++) {
        count += is_quiet(items->items[i]);
    }
    return count;
}

static Rich comma_for(const Explanation *explanation, const Strings *items, Rich comma) {
    return count_quiet(items) > 0 ? with_quiet(explanation->arena, comma, true) : comma;
}

/* A comma binds at least as tightly as the slash, or "0, 1/0" would read as 0 and 1/0. */
void add_output_lines(const Explanation *explanation, Strings *lines, const Strings *inputs,
                      Rich slash, Rich output) {
    Arena *arena = explanation->arena;
    const Rich comma =
        comma_for(explanation, inputs, maths(explanation, text_equal(slash, "/") ? "," : ", "));
    for (size_t first = 0, end = 0; first < inputs->count; first = end) {
        for (size_t width = 0; end < inputs->count; end++) {
            width += utf8_width(rich_plain(arena, inputs->items[end]));
            if (end > first && width > LONGEST_INPUT_LIST) {
                break;
            }
            width += sizeof ", " - 1;
        }
        const Strings share = {.items = inputs->items + first, .count = end - first};
        const Rich line =
            text_format(arena, "%s%s%s", joined(explanation, &share, comma), slash, output);
        PUSH(arena, *lines,
             count_quiet(&share) == share.count ? with_quiet(arena, line, true) : line);
    }
}

Labeller labeller_of(const Explanation *explanation, const Automaton *automaton) {
    const Symbol *in_order = names_in_order(explanation->arena, &automaton->symbols);
    uint32_t *place = NEW(explanation->arena, uint32_t, automaton->symbols.count);
    for (uint32_t i = 0; i < automaton->symbols.count; i++) {
        place[in_order[i]] = i;
    }
    return (Labeller){explanation, automaton, in_order, place, slash_text(explanation, automaton),
                      NULL};
}

static void renumber(Numbers *symbols, const uint32_t *image) {
    for (size_t i = 0; i < symbols->count; i++) {
        symbols->items[i] = symbols->items[i] == EPSILON ? EPSILON : image[symbols->items[i]];
    }
}

void sort_symbols(const Labeller *labeller, Numbers *symbols) {
    renumber(symbols, labeller->place);
    symbols->count = numbers_make_set(symbols->items, symbols->count);
    renumber(symbols, labeller->in_order);
}

static Rich marked_pattern(const Labeller *labeller, const char *pattern) {
    Arena *arena = labeller->explanation->arena;
    const Numbers members =
        labeller->marked ? symbols_named(arena, labeller->automaton, pattern) : (Numbers){0};
    bool marked = members.count == 0;
    for (size_t i = 0; i < members.count; i++) {
        marked |= set_holds(labeller->marked, members.items[i]);
    }
    return with_quiet(arena, literal_text(labeller->explanation, pattern), !marked);
}

/* A range or a pattern is quiet only if none of its symbols is marked. */
static Strings marked_items(const Labeller *labeller, const Numbers *symbols) {
    const Strings items = symbol_items(labeller->explanation, labeller->automaton, symbols);
    if (pattern_width(labeller->automaton) > 0) {
        for (size_t i = 0; labeller->marked && i < items.count; i++) {
            items.items[i] =
                marked_pattern(labeller, rich_plain(labeller->explanation->arena, items.items[i]));
        }
        return items;
    }
    for (size_t item = 0, i = 0; labeller->marked && item < items.count; item++) {
        const size_t end =
            i + symbol_run(labeller->automaton, symbols->items + i, symbols->count - i);
        bool marked = false;
        for (; i < end; i++) {
            marked |= set_holds(labeller->marked, symbols->items[i]);
        }
        items.items[item] = with_quiet(labeller->explanation->arena, items.items[item], !marked);
    }
    return items;
}

typedef struct {
    Rich line;
    const char *plain;
} SortedLine;

static int compare_lines(const void *a, const void *b) {
    return text_compare_naturally(((const SortedLine *)a)->plain, ((const SortedLine *)b)->plain);
}

/* By what they say, so that a mark moves no line. */
static void sort_lines(Arena *arena, Strings *lines) {
    SortedLine *sorted = NEW(arena, SortedLine, lines->count);
    for (size_t i = 0; i < lines->count; i++) {
        sorted[i] = (SortedLine){lines->items[i], rich_plain(arena, lines->items[i])};
    }
    qsort(sorted, lines->count, sizeof *sorted, compare_lines);
    for (size_t i = 0; i < lines->count; i++) {
        lines->items[i] = sorted[i].line;
    }
}

/* Phrases that run on in one line are hard to tell apart. */
static const char *separator_for(const Strings *inputs) {
    bool has_phrase = false;
    for (size_t i = 0; i < inputs->count; i++) {
        has_phrase |=
            strlen(inputs->items[i]) > LONGEST_INPUT_LIST && strchr(inputs->items[i], ' ');
    }
    return has_phrase ? ",\n" : ", ";
}

/* `output` is NULL if the moves have none. */
static void add_lines(const Labeller *labeller, Strings *lines, const Strings *inputs,
                      Rich output) {
    const Explanation *explanation = labeller->explanation;
    if (output) {
        add_output_lines(explanation, lines, inputs, labeller->slash, output);
    } else {
        PUSH(explanation->arena, *lines,
             joined(explanation, inputs, comma_for(explanation, inputs, separator_for(inputs))));
    }
}

static Rich sorted_label(const Labeller *labeller, Moves moves) {
    const Explanation *explanation = labeller->explanation;
    const Automaton *automaton = labeller->automaton;
    Strings lines = {0};
    Numbers symbols = {0};
    for (const Transition *move = moves.begin; move < moves.end; move++) {
        PUSH(explanation->arena, symbols, move->symbol);
        if (move + 1 == moves.end || move[1].output != move->output) {
            sort_symbols(labeller, &symbols);
            const Strings inputs = marked_items(labeller, &symbols);
            add_lines(labeller, &lines, &inputs,
                      has_move_outputs(automaton)
                          ? output_text(explanation, automaton, move->output)
                          : NULL);
            symbols.count = 0;
        }
    }
    if (lines.count > 1) {
        sort_lines(explanation->arena, &lines);
    }
    return joined(explanation, &lines, "\n");
}

static Strings written_inputs(const Labeller *labeller, const WrittenMove *moves, size_t count) {
    const Explanation *explanation = labeller->explanation;
    const Automaton *automaton = labeller->automaton;
    Numbers symbols = {0};
    Strings patterns = {0};
    for (size_t m = 0; m < count; m++) {
        const WrittenMove *move = &moves[m];
        if (pattern_width(automaton) > 0) {
            PUSH(explanation->arena, patterns,
                 move->symbol ? marked_pattern(labeller, move->symbol)
                              : symbol_text(explanation, automaton, EPSILON));
        } else {
            PUSH(explanation->arena, symbols,
                 move->symbol ? names_find(&automaton->symbols, move->symbol) : EPSILON);
        }
    }
    return patterns.count > 0 ? patterns : marked_items(labeller, &symbols);
}

/* A label that is no list of moves is shown line by line. */
static Rich written_label(const Labeller *labeller, const WrittenEdge *edge) {
    const Explanation *explanation = labeller->explanation;
    const Automaton *automaton = labeller->automaton;
    const bool *starts = line_starts(explanation->arena, edge);
    if ((!*edge->text || !starts) && spells_moves(explanation->arena, edge->text, edge)) {
        return styled_lines(explanation->arena, STYLE_SYMBOL, edge->text);
    }
    Strings lines = {0};
    for (size_t first = 0, end = 1; first < edge->move_count; first = end++) {
        const char *output = edge->moves[first].output;
        while (end < edge->move_count && !(starts && starts[end]) &&
               is_same_text(edge->moves[end].output, output)) {
            end++;
        }
        const Strings inputs = written_inputs(labeller, edge->moves + first, end - first);
        add_lines(labeller, &lines, &inputs,
                  output
                      ? output_text(explanation, automaton, names_find(&automaton->outputs, output))
                      : NULL);
    }
    return joined(explanation, &lines, "\n");
}

Rich label_of_strand(const Labeller *labeller, const Strand *strand) {
    return strand->written ? written_label(labeller, strand->written)
                           : sorted_label(labeller, strand->moves);
}

Rich label_of(const Labeller *labeller, Moves moves) {
    const Explanation *explanation = labeller->explanation;
    const Strands strands = strands_of(explanation->arena, labeller->automaton, moves);
    bool any_written = false;
    for (size_t i = 0; i < strands.count; i++) {
        any_written |= strands.items[i].written != NULL;
    }
    if (!any_written) {
        return sorted_label(labeller, moves);
    }
    Strings parts = {0};
    bool has_lines = has_move_outputs(labeller->automaton);
    for (size_t s = 0; s < strands.count; s++) {
        const Strand *strand = &strands.items[s];
        /* Beside another label, a bare one would be lost. */
        const bool is_own = strand->written && (*strand->written->text || strands.count == 1);
        PUSH(explanation->arena, parts,
             is_own ? written_label(labeller, strand->written)
                    : sorted_label(labeller, strand->moves));
        has_lines |= strchr(parts.items[parts.count - 1], '\n') != NULL;
    }
    return joined(explanation, &parts, has_lines ? "\n" : ", ");
}
