/* random: an automaton made to order. */
#include "explain/commands.h"

#include "explain/compose.h"
#include "explain/description.h"
#include "explain/diagram.h"
#include "explain/result.h"
#include "explain/words.h"
#include "model/limits.h"
#include "syntax/symbol_lists.h"
#include "transform/random_order.h"

static bool is_nondeterministic(nerode_kind kind) {
    return kind == NERODE_NFA || kind == NERODE_ENFA;
}

static Strings alphabet_of(Arena *arena, const char *list) {
    const Strings given = read_alphabet(arena, list ? list : "a,b", NULL);
    Names distinct = {.arena = arena};
    Strings symbols = {0};
    for (size_t i = 0; i < given.count; i++) {
        if (names_add(&distinct, given.items[i]) == symbols.count) {
            PUSH(arena, symbols, given.items[i]);
        }
    }
    if (symbols.count == 0) {
        fail(arena, NERODE_ERROR_USAGE,
             "--alphabet names no symbol; give at least one, as in --alphabet a,b");
    }
    return symbols;
}

static void check_sizes(Arena *arena, const CommandOptions *options, size_t symbols) {
    if (options->states == 0) {
        fail(arena, NERODE_ERROR_USAGE, "`random` needs a size; give one, as in --states 6");
    }
    if (options->inaccessible >= options->states) {
        fail(arena, NERODE_ERROR_USAGE,
             "the start state is always accessible, so at most %zu of %zu states can be "
             "inaccessible; "
             "lower --inaccessible or raise --states",
             options->states - 1, options->states);
    }
    if ((uint64_t)options->states * symbols > LIMIT_TRANSITIONS) {
        fail(arena, NERODE_ERROR_LIMIT,
             "that takes more than the limit of %d transitions; lower --states", LIMIT_TRANSITIONS);
    }
}

static void check_nondeterministic(Arena *arena, const RandomOrder *order) {
    if (order->accessible < 2) {
        fail(arena, NERODE_ERROR_USAGE,
             "an NFA needs two accessible states to have a choice of moves; raise --states");
    }
    if (order->accessible > LIMIT_RANDOM_NFA_STATES) {
        fail(arena, NERODE_ERROR_LIMIT,
             "a random NFA is limited to %d accessible states; lower --states",
             LIMIT_RANDOM_NFA_STATES);
    }
    if (order->classes >= 1U << order->accessible) {
        fail(arena, NERODE_ERROR_USAGE,
             "%u accessible states have only %u sets that are not empty, so there cannot be %u "
             "classes; lower --classes or raise --states",
             order->accessible, (1U << order->accessible) - 1, order->classes);
    }
}

static RandomOrder order_of(Arena *arena, const Options *options) {
    const CommandOptions *own = &options->command;
    RandomOrder order = {.kind = options->read.has_kind ? options->read.kind : NERODE_DFA,
                         .symbols = alphabet_of(arena, options->read.alphabet),
                         .accessible = (uint32_t)(own->states - own->inaccessible),
                         .inaccessible = (uint32_t)own->inaccessible,
                         .classes = (uint32_t)own->classes,
                         .seed = own->seed};
    check_sizes(arena, own, order.symbols.count);
    if (order.kind == NERODE_TWO_WAY) {
        fail(arena, NERODE_ERROR_USAGE,
             "`random` makes no two-way automata; use --kind dfa, nfa, enfa, mealy or moore");
    }
    if (order.classes == 0) {
        order.classes =
            order.accessible + (is_nondeterministic(order.kind) && order.accessible > 2);
    }
    if (is_nondeterministic(order.kind)) {
        check_nondeterministic(arena, &order);
    } else if (order.classes > order.accessible) {
        fail(arena, NERODE_ERROR_USAGE,
             "minimizing never adds states, so %u accessible states cannot give %u classes; lower "
             "--classes or raise --states",
             order.accessible, order.classes);
    }
    return order;
}

void explain_random(Explanation *explanation) {
    Arena *arena = explanation->arena;
    const RandomOrder order = order_of(arena, explanation->options);
    const Automaton *made = is_nondeterministic(order.kind) ? random_nondeterministic(arena, order)
                                                            : random_deterministic(arena, order);
    if (!made) {
        fail(arena, NERODE_ERROR_OPERATION,
             "no automaton with %u accessible states and %u classes turned up, and over this "
             "alphabet "
             "there may be none; try --classes nearer to %u, or another --seed",
             order.accessible, order.classes, order.accessible);
    }
    const Automaton *shown =
        give_result(explanation, (Derived){.automaton = made}, NULL, NULL, NULL).automaton;
    if (!show_plain(explanation, shown, NULL)) {
        Frame *frame = new_frame(
            explanation, SAY(explanation, RANDOM_TITLE, number(explanation, (size_t)order.seed)));
        add_result(explanation, frame, diagram_of(explanation, shown), shown);
        add_sentence(explanation, frame, description_of(explanation, shown));
        add_sentence(explanation, frame,
                     order.inaccessible > 0
                         ? SAY(explanation, RANDOM_WITH_INACCESSIBLE,
                               number(explanation, order.inaccessible),
                               number(explanation, order.classes))
                         : SAY(explanation, RANDOM_CLASSES, number(explanation, order.classes)));
    }
}
