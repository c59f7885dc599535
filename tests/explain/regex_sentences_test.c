/* What regex says about random automata is true. An edge between two states that are left is a path
 * of the input through states that are gone, so edges and paths are counted on the input. */
#include "sentences/claims.h"
#include "support/reference.h"

#include <string.h>

enum { MOST_STATES = 6, NEW_START = MOST_STATES, NEW_FINAL };

static struct {
    Arena *arena;
    const Automaton *nfa;
    const char *expression;
    Language language;
    StateSet initial, accepting, entered, left;
    StateSet next[NEW_FINAL + 1]; /* with the new states, once they are announced */
    StateSet gone;
    Numbers order;
    State next_to_go;
    size_t paths; /* through it */
} truth;

static void study(Arena *arena, const Automaton *nfa, Language language) {
    memset(&truth, 0, sizeof truth);
    truth.arena = arena;
    truth.nfa = nfa;
    truth.language = language;
    for (State q = 0; q < state_count(nfa); q++) {
        truth.initial |= is_initial(nfa, q) ? only(q) : 0;
        truth.accepting |= is_accepting(nfa, q) ? only(q) : 0;
    }
    for (size_t i = 0; i < nfa->transitions.count; i++) {
        const Transition *move = &nfa->transitions.items[i];
        truth.next[move->from] |= only(move->to);
        truth.entered |= only(move->to);
        truth.left |= only(move->from);
    }
}

/* The states that are left and that a path through those that are gone leads to. */
static StateSet successors(State from) {
    StateSet reached = truth.next[from];
    for (State round = 0; round < MOST_STATES; round++) {
        for (State q = 0; q < MOST_STATES; q++) {
            reached |= has(reached & truth.gone, q) ? truth.next[q] : 0;
        }
    }
    return reached & ~truth.gone;
}

/* ---- One way in and one way out ---- */

static bool start_serves(const char *const *said) {
    return states_named(said[0]) == truth.initial && !(truth.initial & truth.entered);
}

static bool has_several_starts(const char *const *said) {
    (void)said;
    truth.next[NEW_START] = truth.initial;
    return set_size(truth.initial) > 1;
}

static bool start_accepts(const char *const *said) {
    truth.next[NEW_START] = truth.initial;
    return states_named(said[1]) == truth.initial && (truth.initial & truth.accepting);
}

static bool start_is_entered(const char *const *said) {
    truth.next[NEW_START] = truth.initial;
    return states_named(said[1]) == truth.initial && (truth.initial & truth.entered);
}

static bool final_serves(const char *const *said) {
    return states_named(said[0]) == truth.accepting && !(truth.accepting & truth.left);
}

static bool none_accepts(const char *const *said) {
    (void)said;
    return truth.accepting == 0;
}

static bool lead_to_new_final(const char *const *said) {
    for (State q = 0; q < MOST_STATES; q++) {
        truth.next[q] |= has(truth.accepting, q) ? only(NEW_FINAL) : 0;
    }
    return states_named(said[1]) == truth.accepting;
}

static bool final_is_left(const char *const *said) {
    return lead_to_new_final(said) && (truth.accepting & truth.left);
}

/* ---- The eliminations ---- */

static size_t edges_in(State state) {
    size_t in = 0;
    for (State q = 0; q <= NEW_START; q++) {
        in += q != state && !has(truth.gone, q) && has(successors(q), state);
    }
    return in;
}

static size_t edges_out(State state) {
    return set_size(successors(state) & ~only(state));
}

static bool has_no_way_in(const char *const *said) {
    truth.paths = 0;
    return edges_in(state_named(said[0])) == 0;
}

static bool has_no_way_out(const char *const *said) {
    truth.paths = 0;
    return edges_out(state_named(said[0])) == 0;
}

static bool loops_if(bool loops, State state) {
    truth.next_to_go = state;
    truth.paths = edges_in(state) * edges_out(state);
    return !has(truth.gone, state) && truth.paths > 0 && loops == has(successors(state), state);
}

static bool has_a_loop(const char *const *said) {
    return loops_if(true, state_named(said[0]));
}

static bool has_no_loop(const char *const *said) {
    return loops_if(false, state_named(said[0]));
}

static bool has_no_path(const char *const *said) {
    (void)said;
    return truth.paths == 0;
}

static bool has_one_path(const char *const *said) {
    (void)said;
    return truth.paths == 1;
}

static bool has_so_many_paths(const char *const *said) {
    return number_said(said[0]) == edges_in(truth.next_to_go) &&
           number_said(said[1]) == edges_out(truth.next_to_go) &&
           number_said(said[2]) == truth.paths;
}

static bool goes(const char *const *said) {
    const bool was_there = !has(truth.gone, state_named(said[0]));
    truth.gone |= states_named(said[0]);
    PUSH(truth.arena, truth.order, state_named(said[0]));
    return was_there;
}

static bool had_paths(const char *const *said) {
    return truth.paths > 0 && state_named(said[0]) == truth.order.items[truth.order.count - 1];
}

/* ---- The expression ---- */

static bool was_the_order(const char *const *said) {
    size_t count = 0;
    for (const char *at = strchr(said[0], 'q'); at; at = strchr(at + 1, 'q'), count++) {
        if (count == truth.order.count || number_said(at) != truth.order.items[count]) {
            return false;
        }
    }
    return count == truth.order.count;
}

static bool is_the_width(const char *const *said) {
    return number_said(said[0]) ==
           count_occurrences(truth.expression, "a") + count_occurrences(truth.expression, "b");
}

static bool accepts_nothing(const char *const *said) {
    (void)said;
    const bool *accessible = accessible_states(truth.arena, truth.nfa);
    bool accepts_some = false;
    for (State q = 0; q < state_count(truth.nfa); q++) {
        accepts_some |= accessible[q] && has(truth.accepting, q);
    }
    return !accepts_some;
}

static bool accepts_something(const char *const *said) {
    return !accepts_nothing(said);
}

static bool only_the_ends_are_left(const char *const *said) {
    for (State q = 0; q < state_count(truth.nfa); q++) {
        const char *name = state_name(truth.nfa, q);
        if (!has(truth.gone, q) && !text_equal(name, said[0]) && !text_equal(name, said[1])) {
            return false;
        }
    }
    return accepts_something(said);
}

static const Claim CLAIMS[] = {
    {SAY_START_SERVES, start_serves},
    {SAY_NEW_START_SEVERAL, has_several_starts},
    {SAY_NEW_START_ACCEPTS, start_accepts},
    {SAY_NEW_START_ENTERED, start_is_entered},
    {SAY_FINAL_SERVES, final_serves},
    {SAY_NEW_FINAL_NONE, none_accepts},
    {SAY_NEW_FINAL_SEVERAL, lead_to_new_final},
    {SAY_NEW_FINAL_LEFT, final_is_left},
    {SAY_PATH_WITH_LOOP, has_a_loop},
    {SAY_PATH_WITHOUT_LOOP, has_no_loop},
    {SAY_NO_WAY_IN, has_no_way_in},
    {SAY_NO_WAY_OUT, has_no_way_out},
    {SAY_ONE_PATH_THROUGH, has_one_path},
    {SAY_PATHS_THROUGH, has_so_many_paths},
    {SAY_GONE_TITLE, goes},
    {SAY_REWRITTEN, had_paths},
    {SAY_NOTHING_REWRITTEN, has_no_path},
    {SAY_ORDER_WAS, was_the_order},
    {SAY_ONE_ELIMINATED, was_the_order},
    {SAY_LAST_LABEL, only_the_ends_are_left},
    {SAY_DESCRIBES, accepts_something},
    {SAY_NO_PATH_LEFT, accepts_nothing},
};

/* After the steps, which find the order and the new states. */
static void examine_figure(Examiner *examiner, Arena *arena) {
    const Request request = {
        "regex", truth.nfa, .view = NERODE_VIEW_EXPLAIN, {"lang", language_tag(truth.language)}};
    examine(examiner, report_of(arena, request)->frames.items, truth.language,
            outline(arena, truth.nfa));
}

TEST(every_claim_about_an_elimination_is_true) {
    Examiner *examiner = examiner_new(arena, CLAIMS, COUNT_OF(CLAIMS));
    for (uint64_t round = 0; round < 300; round++) {
        Arena *scratch = arena_child(arena);
        const Language language = (Language)(round % 2);
        study(scratch,
              any_automaton(scratch, &(uint64_t){round}, NERODE_DFA, NERODE_ENFA, MOST_STATES),
              language);
        const Report *report = report_of(scratch, (Request){"regex",
                                                            truth.nfa,
                                                            .view = NERODE_VIEW_STEPS,
                                                            {"lang", language_tag(language)}});
        for (size_t i = 0; i < report->frames.count; i++) {
            examine(examiner, &report->frames.items[i], language, outline(scratch, truth.nfa));
        }
        examine_figure(examiner, scratch);
        arena_free(scratch);
    }
    check_all_claims_met(examiner);
}

TEST(a_simplified_expression_has_the_width_that_is_given) {
    Examiner *examiner = examiner_new(arena, &(const Claim){SAY_WIDTH_IS, is_the_width}, 1);
    for (uint64_t round = 0; round < 40; round++) {
        const Language language = (Language)(round % 2);
        const Automaton *nfa =
            any_automaton(arena, &(uint64_t){round}, NERODE_DFA, NERODE_ENFA, MOST_STATES);
        Request request = {"regex", nfa,
                           .options = {"lang", language_tag(language), "simplify", "true"}};
        truth.expression = rendered(arena, request, NULL).data;
        request.view = NERODE_VIEW_EXPLAIN;
        examine(examiner, report_of(arena, request)->frames.items, language, outline(arena, nfa));
    }
    check_all_claims_met(examiner);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_claim_about_an_elimination_is_true),
        cmocka_unit_test(a_simplified_expression_has_the_width_that_is_given)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
