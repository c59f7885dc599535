#include "explain/hinting.h"

#include "syntax/hint_text.h"
#include "syntax/state_list.h"

#include <string.h>

/* An automaton whose hints are being added to. */
typedef struct {
    Arena *arena;
    Automaton *automaton;
    Hints *hints;
} Hinted;

static Hinted with_own_hints(Arena *arena, const Automaton *automaton) {
    Hinted hinted = {arena, arena_copy(arena, automaton, 1, sizeof *automaton),
                     hints_extended(arena, automaton->hints, state_count(automaton))};
    hinted.automaton->hints = hinted.hints;
    return hinted;
}

static State state_named(Arena *arena, const Automaton *automaton, const char *name) {
    if (!automaton) {
        return NONE;
    }
    Spellings states = {arena_child(arena), .names = &automaton->states};
    const State state = find_state(&states, NULL, name);
    arena_free(states.arena);
    return state;
}

/* Under --rename a name such as q2 is the result's, though an input may have it too. */
static bool is_new_name(const Explanation *explanation, const char *name) {
    return explanation->options->command.rename && name[0] == 'q' && name[1] != '\0' &&
           name[1 + strspn(name + 1, "0123456789")] == '\0';
}

static size_t inputs_with(const Explanation *explanation, const char *name) {
    size_t count = 0;
    for (size_t i = 0; i < explanation->input_count && !is_new_name(explanation, name); i++) {
        count += state_named(explanation->arena, explanation->inputs[i].automaton, name) != NONE;
    }
    return count;
}

static void add_names(Arena *arena, Names *known, const Automaton *automaton) {
    if (automaton) {
        known->arena = arena;
        names_add_all(known, &automaton->states);
    }
}

/* `result` may be NULL. */
static void require_state(const Explanation *explanation, const Automaton *result,
                          const char *option, const char *name) {
    if (inputs_with(explanation, name) > 0 ||
        state_named(explanation->arena, result, name) != NONE) {
        return;
    }
    Arena *arena = explanation->arena;
    Names known = {0};
    add_names(arena, &known, result);
    for (size_t i = 0; i < explanation->input_count && !is_new_name(explanation, name); i++) {
        add_names(arena, &known, explanation->inputs[i].automaton);
    }
    fail(arena, NERODE_ERROR_USAGE, "%s", no_such_state(arena, &known, name, option));
}

/* ---- --place ---- */

static Grid grid_of(const Explanation *explanation) {
    const char *text = explanation->options->draw.place;
    return text ? read_grid(explanation->arena, text) : (Grid){0};
}

/* The first name of the grid that no input has, or NULL. */
static const char *name_beyond_inputs(const Explanation *explanation, const Grid *grid) {
    for (size_t i = 0; i < grid->count; i++) {
        if (inputs_with(explanation, grid->items[i].name) == 0) {
            return grid->items[i].name;
        }
    }
    return NULL;
}

static size_t count_on_grid(Arena *arena, const Automaton *automaton, const Grid *grid) {
    size_t count = 0;
    for (size_t i = 0; i < grid->count; i++) {
        count += state_named(arena, automaton, grid->items[i].name) != NONE;
    }
    return count;
}

/* The option replaces the positions that the file gave. */
static void place_states(Hinted hinted, const Grid *grid) {
    for (State q = 0; q < hinted.hints->state_count; q++) {
        hinted.hints->states[q].kind = POSITION_NONE;
    }
    for (size_t i = 0; i < grid->count; i++) {
        const State q = state_named(hinted.arena, hinted.automaton, grid->items[i].name);
        if (q != NONE) {
            put_on_grid(hinted.hints, q, grid->items[i].cell);
        }
    }
}

/* A grid for the result places an input too if it names all of it, as when a trap is added. */
static bool grid_is_for_input(const Explanation *explanation, const Grid *grid,
                              const Automaton *input) {
    const size_t named = count_on_grid(explanation->arena, input, grid);
    const char *beyond = name_beyond_inputs(explanation, grid);
    if (!beyond) {
        return named > 0;
    }
    return named >= state_count(input) && !is_new_name(explanation, beyond);
}

/* One grid over the states of two operands says how they stand to each other in the result. */
static bool spans_operands(const Explanation *explanation, const Grid *grid) {
    for (size_t i = 0; i < explanation->input_count; i++) {
        if (count_on_grid(explanation->arena, explanation->inputs[i].automaton, grid) ==
            grid->count) {
            return false;
        }
    }
    return true;
}

static void place_result(const Explanation *explanation, Hinted hinted) {
    const Grid grid = grid_of(explanation);
    const char *beyond = name_beyond_inputs(explanation, &grid);
    for (size_t i = 0; beyond && i < grid.count; i++) {
        if (state_named(hinted.arena, hinted.automaton, grid.items[i].name) == NONE) {
            fail(explanation->arena, NERODE_ERROR_USAGE,
                 "--place names %s, a state of the input, and %s, one of the result; name the "
                 "states of one of them",
                 quoted(explanation->arena, grid.items[i].name),
                 quoted(explanation->arena, beyond));
        }
    }
    if (grid.count > 0 &&
        count_on_grid(explanation->arena, hinted.automaton, &grid) == grid.count &&
        (beyond || spans_operands(explanation, &grid))) {
        place_states(hinted, &grid);
    }
}

/* ---- --highlight ---- */

static Highlights highlights_of(const Explanation *explanation) {
    const char *text = explanation->options->draw.highlight;
    return text ? read_highlights(explanation->arena, text) : (Highlights){0};
}

static bool has_part(Arena *arena, const Automaton *automaton, Highlight part) {
    const State from = state_named(arena, automaton, part.from);
    if (from == NONE || !part.to) {
        return from != NONE;
    }
    return has_edge(automaton, from, state_named(arena, automaton, part.to));
}

static bool is_in_input(const Explanation *explanation, size_t index, Highlight part) {
    return !is_new_name(explanation, part.from) &&
           has_part(explanation->arena, explanation->inputs[index].automaton, part);
}

static bool is_in_any_input(const Explanation *explanation, Highlight part) {
    for (size_t i = 0; i < explanation->input_count; i++) {
        if (is_in_input(explanation, i, part)) {
            return true;
        }
    }
    return false;
}

static void highlight_part(Hinted hinted, Highlight part) {
    const State from = state_named(hinted.arena, hinted.automaton, part.from);
    if (part.to) {
        edge_hint(hinted.hints, from, state_named(hinted.arena, hinted.automaton, part.to))
            ->highlighted = true;
    } else {
        hinted.hints->states[from].highlighted = true;
    }
}

/* ---- Conflicts ---- */

static void find_repeats(Arena *arena, const Grid *grid, Strings *problems) {
    Names seen = {.arena = arena};
    for (size_t i = 0; i < grid->count; i++) {
        const uint32_t known = seen.count;
        if (names_add(&seen, grid->items[i].name) < known) {
            PUSH(arena, *problems,
                 text_format(arena, "--place names %s twice, so the first decides; name it once",
                             quoted(arena, grid->items[i].name)));
        }
    }
}

static double along_flow(const Explanation *explanation, const StateHint *hint) {
    const Rankdir rankdir = explanation->options->draw.rankdir;
    return rankdir == RANKDIR_LR || rankdir == RANKDIR_RL ? hint->position.x : hint->position.y;
}

/* A state leaves a rank in which an earlier one is fixed elsewhere. */
static void find_broken_ranks(const Explanation *explanation, Hinted hinted, Strings *problems) {
    Arena *arena = explanation->arena;
    State *first = numbers_filled(arena, (size_t)last_rank(hinted.hints) + 1, NONE);
    for (State q = 0; q < hinted.hints->state_count; q++) {
        StateHint *hint = &hinted.hints->states[q];
        if (hint->rank == 0 || hint->kind < POSITION_PINNED) {
            continue;
        }
        const State leader = first[hint->rank] == NONE ? q : first[hint->rank];
        first[hint->rank] = leader;
        if (along_flow(explanation, hint) !=
            along_flow(explanation, &hinted.hints->states[leader])) {
            PUSH(arena, *problems,
                 text_format(arena,
                             "%s and %s share a rank but are placed in different ones, so their "
                             "places decide; drop the rank, or move one",
                             quoted(arena, state_name(hinted.automaton, leader)),
                             quoted(arena, state_name(hinted.automaton, q))));
            hint->rank = 0;
        }
    }
}

/* ---- Inputs and results ---- */

static bool names_anything(const DrawOptions *options) {
    return options->place || options->highlight;
}

static void pin_recorded(Hints *hints) {
    for (State q = 0; q < hints->state_count; q++) {
        if (hints->states[q].kind == POSITION_RECORDED) {
            hints->states[q].kind = POSITION_PINNED;
        }
    }
}

const Input *hinted_inputs(const Explanation *explanation) {
    Arena *arena = explanation->arena;
    const DrawOptions *options = &explanation->options->draw;
    Input *inputs = arena_copy(arena, explanation->inputs, explanation->input_count, sizeof(Input));
    const Grid grid = grid_of(explanation);
    const Highlights highlights = highlights_of(explanation);
    Strings problems = {0};
    find_repeats(arena, &grid, &problems);
    for (size_t i = 0; i < explanation->input_count; i++) {
        const Automaton *given = inputs[i].automaton;
        if (!given || !(given->hints || names_anything(options))) {
            continue;
        }
        const Hinted hinted = with_own_hints(arena, given);
        if (options->omitted & FIGURE_STYLE || !options->links) {
            keep_style(hinted.hints,
                       options->omitted & FIGURE_STYLE ? KEEP_NO_STYLE : KEEP_NO_LINKS);
        }
        if (options->keep_positions) {
            pin_recorded(hinted.hints);
        }
        if (grid_is_for_input(explanation, &grid, given)) {
            place_states(hinted, &grid);
        }
        for (size_t j = 0; j < highlights.count; j++) {
            if (is_in_input(explanation, i, highlights.items[j])) {
                highlight_part(hinted, highlights.items[j]);
            }
        }
        find_broken_ranks(explanation, hinted, &problems);
        inputs[i].automaton = hinted.automaton;
    }
    warn_of_hints(arena, (Location){0}, &problems);
    return inputs;
}

static void check_names(const Explanation *explanation, const Automaton *result) {
    const Grid grid = grid_of(explanation);
    const Highlights highlights = highlights_of(explanation);
    for (size_t i = 0; i < grid.count; i++) {
        require_state(explanation, result, "--place", grid.items[i].name);
    }
    for (size_t i = 0; i < highlights.count; i++) {
        const Highlight part = highlights.items[i];
        require_state(explanation, result, "--highlight", part.from);
        if (!part.to) {
            continue;
        }
        require_state(explanation, result, "--highlight", part.to);
        if (!is_in_any_input(explanation, part) && !has_part(explanation->arena, result, part)) {
            fail(explanation->arena, NERODE_ERROR_USAGE,
                 "--highlight names an edge from %s to %s, and there is none; check its direction",
                 quoted(explanation->arena, part.from), quoted(explanation->arena, part.to));
        }
    }
}

const Automaton *hinted_result(Explanation *explanation, const Automaton *result) {
    explanation->hints_checked = true;
    check_names(explanation, result);
    if (!result || !names_anything(&explanation->options->draw)) {
        return result;
    }
    const Hinted hinted = with_own_hints(explanation->arena, result);
    const Highlights highlights = highlights_of(explanation);
    place_result(explanation, hinted);
    for (size_t i = 0; i < highlights.count; i++) {
        if (!is_in_any_input(explanation, highlights.items[i])) {
            highlight_part(hinted, highlights.items[i]);
        }
    }
    return hinted.automaton;
}
