#include "corpus/figures.h"

#include <stdlib.h>
#include <string.h>

Strings split_by(Arena *arena, const char *text, const char *separators) {
    Strings parts = {0};
    for (text += strspn(text, separators); *text; text += strspn(text, separators)) {
        const size_t size = strcspn(text, separators);
        PUSH(arena, parts, text_slice(arena, text, size));
        text += size;
    }
    return parts;
}

static ListedFigure listed_figure(Arena *arena, const char *line) {
    const Strings words = split_by(arena, line, " ");
    const bool quick = *line != '*';
    ListedFigure figure = {.name = words.items[0] + !quick, .quick = quick};
    Strings *column = &figure.command;
    for (size_t i = 2; i < words.count; i++) {
        if (text_equal(words.items[i], "|")) {
            column = &figure.shape;
        } else {
            PUSH(arena, *column, words.items[i]);
        }
    }
    return figure;
}

ListedFigures listed_figures(Arena *arena) {
    const Strings lines =
        split_by(arena, file_contents(arena, "tests/corpus/figures.txt").data, "\n");
    ListedFigures figures = {0};
    for (size_t i = 0; i < lines.count; i++) {
        if (*lines.items[i] != '#') {
            PUSH(arena, figures, listed_figure(arena, lines.items[i]));
        }
    }
    return figures;
}

/* For each state and symbol, the next state. Every state is accessible. */
static const uint32_t *random_moves(Arena *arena, uint32_t states, uint32_t symbols,
                                    uint64_t *seed) {
    uint32_t *next = NEW(arena, uint32_t, (size_t)states * symbols);
    for (uint32_t state = 1; state < states;) {
        const uint32_t move = random_below(seed, state * symbols);
        next[move] = next[move] == 0 ? state++ : next[move];
    }
    for (uint32_t move = 0; move < states * symbols; move++) {
        next[move] = next[move] == 0 ? random_below(seed, states) : next[move];
    }
    return next;
}

/* A Mealy machine has the long labels of a protocol. */
static const char *random_machine(Arena *arena, const Strings *recipe) {
    static const char *const inputs[] = {"connect", "subscribe", "publish",    "ack",
                                         "ping",    "release",   "disconnect", "timeout"};
    static const char *const outputs[] = {"Accepted", "ProtocolViolation", "SessionExpired",
                                          "None"};
    const bool mealy = text_equal(recipe->items[0], "mealy");
    const uint32_t states = (uint32_t)strtoul(recipe->items[1], NULL, 10);
    const uint32_t symbols = (uint32_t)strtoul(recipe->items[2], NULL, 10);
    uint64_t seed = strtoull(recipe->items[3], NULL, 10);
    assert_in_range(symbols, 1, COUNT_OF(inputs));
    const uint32_t *next = random_moves(arena, states, symbols, &seed);
    Buffer dot = {.arena = arena};
    put_text(&dot, "digraph { start [shape=point]; start -> q0\n");
    for (uint32_t state = 0; state < states; state++) {
        if (!mealy && (state == states - 1 || random_below(&seed, 4) == 0)) {
            put_format(&dot, "q%u [shape=doublecircle]\n", state);
        }
        for (uint32_t symbol = 0; symbol < symbols; symbol++) {
            put_format(&dot, "q%u -> q%u [label=\"%s\"]\n", state, next[state * symbols + symbol],
                       mealy ? text_format(arena, "%s/%s", inputs[symbol],
                                           outputs[random_below(&seed, COUNT_OF(outputs))])
                             : text_format(arena, "%c", 'a' + symbol));
        }
    }
    put_text(&dot, "}\n");
    return scratch_file(arena, "random.dot", dot.data);
}

const char *draw_listed(Arena *arena, const ListedFigure *figure) {
    enum { PARTS_OF_A_RECIPE = 4 };
    Buffer command = {.arena = arena};
    for (size_t i = 0; i < figure->command.count; i++) {
        const char *word = figure->command.items[i];
        const Strings recipe = split_by(arena, word, ":");
        put_format(&command, " %s",
                   recipe.count == PARTS_OF_A_RECIPE ? random_machine(arena, &recipe) : word);
    }
    const Outcome outcome =
        shell(arena, "cd tests/corpus/automata && nerode%s -T svg", buffer_text(&command));
    if (outcome.status > 1 || outcome.out_size == 0) {
        print_error("%s is not drawn: %s", figure->name, outcome.err);
        return NULL;
    }
    return outcome.out;
}
