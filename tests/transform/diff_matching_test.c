/* The matching behind diff: it finds the few edits that were made, and every isomorphism. */
#include "support/reference.h"
#include "support/samples.h"
#include "transform/diff/diff.h"
#include "transform/diff/isomorphism.h"

typedef enum {
    REDIRECT,
    ADD_MOVE,
    REMOVE_MOVE,
    RELABEL,
    CHANGE_OUTPUT,
    FLIP_ACCEPTANCE,
    MOVE_START,
    ADD_STATE,
    REMOVE_STATE,
    EDIT_COUNT
} Edit;

/* A copy under edit, in which every state keeps its number. */
typedef struct {
    Automaton *automaton;
    bool gone[64];
} Draft;

static State any_state(const Draft *draft, uint64_t *seed) {
    for (;;) {
        const State q = random_below(seed, state_count(draft->automaton));
        if (!draft->gone[q]) {
            return q;
        }
    }
}

static Transition any_move(const Draft *draft, uint64_t *seed, State from) {
    const Automaton *automaton = draft->automaton;
    const Symbol symbol = random_below(seed, automaton->symbols.count);
    const State to = any_state(draft, seed);
    return (Transition){from, symbol, to, has_move_outputs(automaton) ? random_below(seed, 2) : 0};
}

static void remove_move(Automaton *automaton, size_t index) {
    automaton->transitions.items[index] =
        automaton->transitions.items[--automaton->transitions.count];
}

static void remove_state(Draft *draft, State q) {
    Automaton *automaton = draft->automaton;
    draft->gone[q] = !is_initial(automaton, q);
    for (size_t i = automaton->transitions.count; draft->gone[q] && i-- > 0;) {
        if (automaton->transitions.items[i].from == q || automaton->transitions.items[i].to == q) {
            remove_move(automaton, i);
        }
    }
}

static void make_edit(Draft *draft, uint64_t *seed) {
    Automaton *automaton = draft->automaton;
    const size_t index = random_below(seed, (uint32_t)automaton->transitions.count);
    Transition spare = {0};
    Transition *move =
        automaton->transitions.count > 0 ? &automaton->transitions.items[index] : &spare;
    const State q = any_state(draft, seed);
    switch ((Edit)random_below(seed, EDIT_COUNT)) {
    case REDIRECT:
        move->to = q;
        break;
    case ADD_MOVE:
        automaton_add(automaton, any_move(draft, seed, q));
        break;
    case REMOVE_MOVE:
        if (move != &spare) {
            remove_move(automaton, index);
        }
        break;
    case RELABEL:
        move->symbol = random_below(seed, automaton->symbols.count);
        break;
    case CHANGE_OUTPUT:
        move->output ^= has_move_outputs(automaton);
        automaton->info.items[q].output ^= automaton->kind == NERODE_MOORE;
        break;
    case FLIP_ACCEPTANCE:
        automaton->info.items[q].accepting = !is_accepting(automaton, q);
        break;
    case MOVE_START:
        for (State p = 0; p < state_count(automaton); p++) {
            automaton->info.items[p].initial = p == q;
        }
        break;
    case ADD_STATE:
        move->to = automaton_fresh_state(automaton, "new", (StateInfo){0});
        automaton_add(automaton, any_move(draft, seed, state_count(automaton) - 1));
        break;
    default:
        remove_state(draft, q);
    }
}

/* With new names, and its states and moves in another order. `image` is filled in. */
static const Automaton *shuffled(Arena *arena, const Draft *draft, uint64_t *seed, State *image) {
    const Automaton *model = draft->automaton;
    Automaton *result = automaton_like(arena, model, model->kind);
    State order[COUNT_OF(draft->gone)] = {0};
    for (State q = 0; q < state_count(model); q++) {
        const State place = random_below(seed, q + 1);
        order[q] = order[place];
        order[place] = q;
    }
    for (State i = 0; i < state_count(model); i++) {
        /* The names are those of the original, dealt anew, so that they mislead. */
        image[order[i]] = draft->gone[order[i]]
                              ? NONE
                              : automaton_fresh_state(result, text_format(arena, "q%u", i),
                                                      model->info.items[order[i]]);
    }
    for (size_t i = model->transitions.count; i-- > 0;) {
        const Transition move = model->transitions.items[i];
        automaton_add(result,
                      (Transition){image[move.from], move.symbol, image[move.to], move.output});
    }
    automaton_finish(result);
    return result;
}

/* The states, marks and transitions that differ if `image` says which state is which. */
static size_t differences_under(const Automaton *a, const Automaton *b, const State *image) {
    size_t count = state_count(a) + state_count(b) + a->transitions.count + b->transitions.count;
    for (State p = 0; p < state_count(a); p++) {
        if (image[p] != NONE) {
            count -= same_marks(a->info.items[p], b->info.items[image[p]]) ? 2 : 1;
        }
    }
    for (const Transition *x = a->sorted; x < a->sorted + a->transitions.count; x++) {
        for (const Transition *y = b->sorted; y < b->sorted + b->transitions.count; y++) {
            if (image[x->from] == y->from && image[x->to] == y->to && x->symbol == y->symbol &&
                x->output == y->output) {
                count -= 2;
            }
        }
    }
    return count;
}

static size_t reported_differences(const Diff *diff) {
    size_t count = 0;
    for (State q = 0; q < state_count(diff->overlay); q++) {
        count += state_presence(diff, q) != IN_BOTH || is_changed(diff, q);
    }
    for (size_t i = 0; i < diff->overlay->transitions.count; i++) {
        count += move_presence(diff, diff->overlay->sorted[i]) != IN_BOTH;
    }
    return count;
}

static const Automaton *random_machine(Arena *arena, uint64_t *seed, nerode_kind kind) {
    Mould mould = {.kind = kind, .states = 1 + random_below(seed, 30)};
    mould.letters = (const char *[]){"ab", "ab", "abc", "a"}[random_below(seed, 4)];
    mould.missing_percent = random_below(seed, 2) * 30;
    return random_automaton(arena, seed, mould);
}

TEST(up_to_three_edits_are_reported_as_no_more_in_95_percent_of_cases) {
    enum { TRIALS = 200 };
    uint64_t seed = 16;
    for (nerode_kind kind = NERODE_DFA; kind <= NERODE_MOORE; kind++) {
        size_t good = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            Arena *scratch = arena_child(arena);
            const Automaton *a = random_machine(scratch, &seed, kind);
            Draft draft = {.automaton = automaton_copy(scratch, a)};
            for (int edits = 1 + trial % 3; edits > 0; edits--) {
                make_edit(&draft, &seed);
            }
            State image[COUNT_OF(draft.gone)];
            const Automaton *b = shuffled(scratch, &draft, &seed, image);
            const Diff diff = diff_automata(scratch, a, b);
            const size_t reported = reported_differences(&diff);
            assert_int_equal(reported, differences_under(a, b, diff.original[1]));
            assert_int_equal(diff.identical, reported == 0);
            good += reported <= differences_under(a, b, image);
            arena_free(scratch);
        }
        assert_in_range(good, TRIALS * 95 / 100, TRIALS);
    }
}

TEST(a_renamed_copy_is_always_identical) {
    uint64_t seed = 2;
    for (int trial = 0; trial < 400; trial++) {
        Arena *scratch = arena_child(arena);
        const Automaton *a = random_machine(scratch, &seed, (nerode_kind)(trial % 5));
        Draft draft = {.automaton = automaton_copy(scratch, a)};
        State image[COUNT_OF(draft.gone)];
        const Automaton *b = shuffled(scratch, &draft, &seed, image);
        assert_true(diff_automata(scratch, a, b).identical);
        const GraphPair graphs = graph_pair(scratch, a, b);
        const State *found = find_isomorphism(scratch, &graphs);
        assert_non_null(found);
        assert_int_equal(differences_under(a, b, found), 0);
        arena_free(scratch);
    }
}

/* Each symbol permutes the states and none is marked, so all of them look alike from nearby. */
static Draft permutations(Arena *arena, uint64_t *seed, uint32_t count, uint32_t symbols) {
    Automaton *automaton = automaton_new(arena, NERODE_NFA);
    names_add(&automaton->symbols, "a");
    for (State q = 0; q < count; q++) {
        automaton_fresh_state(automaton, text_format(arena, "p%u", q),
                              (StateInfo){.initial = true});
    }
    for (uint32_t copy = 0; copy < symbols; copy++) {
        State *target = NEW(arena, State, count);
        for (State q = 0; q < count; q++) {
            const State place = random_below(seed, q + 1);
            target[q] = target[place];
            target[place] = q;
        }
        for (State q = 0; q < count; q++) {
            automaton_add(automaton, (Transition){q, 0, target[q], 0});
        }
    }
    automaton_finish(automaton);
    return (Draft){.automaton = automaton};
}

/* Tries every way to fill in `image` from `next` on. */
static bool has_isomorphism(const Automaton *a, const Automaton *b, State *image, State next) {
    if (next == state_count(a)) {
        return differences_under(a, b, image) == 0;
    }
    for (State q = 0; q < state_count(b); q++) {
        bool taken = false;
        for (State p = 0; p < next; p++) {
            taken = taken || image[p] == q;
        }
        image[next] = q;
        if (!taken && has_isomorphism(a, b, image, next + 1)) {
            return true;
        }
    }
    return false;
}

TEST(isomorphism_is_exact_where_all_states_look_alike) {
    uint64_t seed = 3;
    State image[64];
    size_t isomorphic = 0;
    for (uint32_t trial = 0; trial < 150; trial++) {
        const Automaton *a = permutations(arena, &seed, 5, 1 + trial % 2).automaton;
        const Automaton *b = permutations(arena, &seed, 5, 1 + trial % 2).automaton;
        const GraphPair graphs = graph_pair(arena, a, b);
        const bool expected = has_isomorphism(a, b, image, 0);
        assert_int_equal(find_isomorphism(arena, &graphs) != NULL, expected);
        isomorphic += expected;
        const Draft large = permutations(arena, &seed, 60, 1 + trial % 3);
        assert_true(
            diff_automata(arena, large.automaton, shuffled(arena, &large, &seed, image)).identical);
    }
    assert_in_range(isomorphic, 5, 100);
}

TEST(names_break_ties_and_nothing_else) {
    const Automaton *twins = parsed(arena, "δ a\n>s {p,q}\n*p p\n*q q\n", NULL);
    const Automaton *turned = parsed(arena, "δ a\n*q q\n*p p\n>s {q,p}\n", NULL);
    Diff diff = diff_automata(arena, twins, turned);
    for (State q = 0; q < state_count(twins); q++) {
        assert_string_equal(state_name(twins, q), state_name(turned, diff.original[1][q]));
    }
    const Automaton *chain = parsed(arena, "δ a\n>p q\nq r\n*r r\n", NULL);
    const Automaton *misnamed = parsed(arena, "δ a\n>r q\nq p\n*p p\n", NULL);
    assert_true(diff_automata(arena, chain, misnamed).identical);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(up_to_three_edits_are_reported_as_no_more_in_95_percent_of_cases),
        cmocka_unit_test(a_renamed_copy_is_always_identical),
        cmocka_unit_test(isomorphism_is_exact_where_all_states_look_alike),
        cmocka_unit_test(names_break_ties_and_nothing_else),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
