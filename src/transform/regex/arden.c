#include "transform/regex/arden.h"

#include "model/limits.h"
#include "transform/reach.h"
#include "transform/regex/order.h"
#include "transform/regex/rewrite.h"

enum { SEARCH_EFFORT = 1000000, STEPS_PER_TERM = 64 };

static const char ADVICE[] = "ask for the plain result instead";

/* Reads the trace of an elimination as equations. */
typedef struct {
    Arena *arena;
    const SolvedSystem *system;
    const Framed *framed;
    bool shorten;
    Equation *equations; /* those that are gone have no terms */
    SolvingTrace *trace;
    size_t steps;
} Solver;

Regex factor_of(const Equation *equation, Unknown unknown) {
    for (size_t i = 0; i < equation->terms.count; i++) {
        if (equation->terms.items[i].unknown == unknown) {
            return equation->terms.items[i].factor;
        }
    }
    return REGEX_NOTHING;
}

/* Both ends are always new: the start is the unknown of the language, and an edge to the final
 * state is a constant term. */
static Framed with_new_ends(Arena *arena, const Automaton *automaton, const bool *useful) {
    Automaton *result = automaton_copy(arena, automaton);
    const State start = automaton_fresh_state(result, "s", (StateInfo){0});
    const State final = automaton_fresh_state(result, "f", (StateInfo){0});
    for (State q = 0; q < state_count(automaton); q++) {
        if (is_initial(automaton, q)) {
            automaton_add(result, (Transition){start, EPSILON, q, 0});
        }
        if (is_accepting(automaton, q)) {
            automaton_add(result, (Transition){q, EPSILON, final, 0});
        }
    }
    automaton_finish(result);
    return (Framed){result, start, final, useful};
}

/* The goal is held back by letting it play the start, which is never removed. */
static Numbers whole_order(const SolvedSystem *system, const Framed *framed, const Numbers *first,
                           bool shorten) {
    Arena *arena = system->pool->arena;
    Framed held = *framed;
    held.start = system->goal;
    Numbers order = {0};
    for (size_t i = 0; i < first->count; i++) {
        held.start = first->items[i] == system->goal ? framed->start : held.start;
        PUSH(arena, order, first->items[i]);
    }
    if (order.count == 0) {
        order = search_orders(arena, &held, SEARCH_EFFORT).items[0];
    }
    if (held.start == framed->start) {
        return order;
    }
    eliminate_states(system->pool, &held, &order, shorten, NULL);
    for (size_t i = 0, kept = 0; i < order.count; i++) {
        order.items[kept] = order.items[i];
        kept += order.items[i] != framed->start;
    }
    order.items[order.count - 1] = system->goal;
    return order;
}

static Unknown unknown_at(const Solver *solver, State to) {
    return to == solver->framed->final ? NONE : to;
}

static Equation without_term(Solver *solver, const Equation *equation, Unknown unknown) {
    spend_steps(solver->arena, &solver->steps, STEPS_PER_TERM * equation->terms.count, ADVICE);
    Equation rest = {.unknown = equation->unknown};
    for (size_t i = 0; i < equation->terms.count; i++) {
        if (equation->terms.items[i].unknown != unknown) {
            PUSH(solver->arena, rest.terms, equation->terms.items[i]);
        }
    }
    return rest;
}

static void set_term(Solver *solver, Equation *equation, Term term) {
    spend_steps(solver->arena, &solver->steps, equation->terms.count, ADVICE);
    for (size_t i = 0; i < equation->terms.count; i++) {
        if (equation->terms.items[i].unknown == term.unknown) {
            equation->terms.items[i] = term;
            return;
        }
    }
    PUSH(solver->arena, equation->terms, term);
}

static void record_change(Solver *solver, SolvingStep *step, Equation after) {
    PUSH(solver->arena, step->changes, (Rewording){solver->equations[after.unknown], after});
    solver->equations[after.unknown] = after;
}

static void apply_rule(Solver *solver, const Removal *removal) {
    RegexPool *pool = solver->system->pool;
    const Regex repeat = (solver->shorten ? short_star : regex_star)(pool, removal->loop);
    SolvingStep step = {
        .by = BY_RULE,
        .solved = without_term(solver, &solver->equations[removal->state], removal->state)};
    for (size_t i = 0; i < step.solved.terms.count; i++) {
        Term *term = &step.solved.terms.items[i];
        term->factor = (solver->shorten ? short_concat : regex_concat)(pool, repeat, term->factor);
    }
    record_change(solver, &step, step.solved);
    PUSH(solver->arena, solver->trace->steps, step);
}

/* Once a lone start is removed, the edges of the new start carry its equation on. Until then they
 * say nothing, and so the start's own equation is the one that changes. */
static Unknown owner_of(const Solver *solver, State from) {
    return from == solver->framed->start ? solver->system->goal : from;
}

static void substitute(Solver *solver, const Removal *removal) {
    SolvingStep step = {.by = BY_SUBSTITUTION, .solved = solver->equations[removal->state]};
    uint32_t *change_of = numbers_filled(solver->arena, solver->framed->start + 1, NONE);
    for (Unknown user = 0; user <= solver->framed->start; user++) {
        const Equation *equation = &solver->equations[user];
        spend_steps(solver->arena, &solver->steps, 1 + equation->terms.count, ADVICE);
        if (factor_of(equation, removal->state) != REGEX_NOTHING) {
            change_of[user] = (uint32_t)step.changes.count;
            PUSH(solver->arena, step.changes,
                 (Rewording){*equation, without_term(solver, equation, removal->state)});
        }
    }
    for (size_t i = 0; i < removal->rewrites.count; i++) {
        const Rewrite *rewrite = &removal->rewrites.items[i];
        const uint32_t change = change_of[owner_of(solver, rewrite->from)];
        if (change < step.changes.count) {
            set_term(solver, &step.changes.items[change].after,
                     (Term){rewrite->after, unknown_at(solver, rewrite->to)});
        }
    }
    arena_release(change_of);
    for (size_t i = 0; i < step.changes.count; i++) {
        solver->equations[step.changes.items[i].after.unknown] = step.changes.items[i].after;
    }
    if (removal->state != solver->system->goal) {
        solver->equations[removal->state] = (Equation){.unknown = removal->state};
    }
    if (step.changes.count > 0) {
        PUSH(solver->arena, solver->trace->steps, step);
    }
}

static void write_equations(Solver *solver, const EliminationTrace *elimination) {
    const size_t count = (size_t)solver->framed->start + 1;
    Equation *first = NEW(solver->arena, Equation, count);
    for (size_t i = 0; i < elimination->first_edges.count; i++) {
        const LabelledEdge edge = elimination->first_edges.items[i];
        PUSH(solver->arena, first[edge.from].terms,
             (Term){edge.label, unknown_at(solver, edge.to)});
    }
    solver->equations = NEW(solver->arena, Equation, count);
    for (Unknown unknown = 0; unknown < count; unknown++) {
        first[unknown].unknown = unknown;
        solver->equations[unknown] =
            solver->system->needed[unknown] ? first[unknown] : (Equation){.unknown = unknown};
    }
    solver->trace->first = first;
}

static void read_as_equations(Solver *solver, const EliminationTrace *elimination) {
    write_equations(solver, elimination);
    for (size_t i = 0; i < elimination->removals.count; i++) {
        const Removal *removal = &elimination->removals.items[i];
        if (!solver->system->needed[removal->state]) {
            continue;
        }
        if (removal->loop != REGEX_NOTHING) {
            apply_rule(solver, removal);
        }
        substitute(solver, removal);
    }
}

SolvedSystem solve_equations(Arena *arena, const Automaton *automaton, const Numbers *first,
                             bool shorten, SolvingTrace *trace) {
    const uint32_t count = state_count(automaton);
    bool *needed = NEW(arena, bool, (size_t)count + 1);
    bool *useful = NEW(arena, bool, (size_t)count + 2);
    Search forwards = search_from_start(arena, automaton);
    Search backwards = search_from_acceptance(arena, automaton);
    for (State q = 0; q < count; q++) {
        needed[q] = forwards.wave[q] != NONE;
        useful[q] = needed[q] && backwards.wave[q] != NONE;
        useful[count] = useful[count + 1] = useful[count] || useful[q];
    }
    search_release(&forwards);
    search_release(&backwards);
    needed[count] = automaton->initial_count != 1;

    SolvedSystem system = {.pool = regex_pool_new(arena, automaton),
                           .goal = needed[count] ? count : automaton->start,
                           .needed = needed};
    const Framed framed = with_new_ends(arena, automaton, useful);
    Numbers order = whole_order(&system, &framed, first, shorten);
    EliminationTrace elimination = {0};
    system.regex =
        eliminate_states(system.pool, &framed, &order, shorten, trace ? &elimination : NULL);
    for (size_t i = 0; i < order.count; i++) {
        if (needed[order.items[i]]) {
            PUSH(arena, system.order, order.items[i]);
        }
    }
    if (trace) {
        read_as_equations(&(Solver){arena, &system, &framed, shorten, .trace = trace},
                          &elimination);
    }
    return system;
}
