/* Building an automaton by hand. */
#include "api/call.h"
#include "base/utf8.h"

struct nerode_builder {
    SharedArena *shared;
    Automaton *automaton;
    Names with_output; /* the states of a Moore machine that were given one */
};

typedef struct {
    nerode_builder *builder;
    const char *from, *symbol, *to, *output;
    unsigned flags;
    nerode_kind kind;
    nerode_automaton *made;
} Addition;

/* The builder's arena outlives the call that made it, so it is pointed at this one. */
static Automaton *open_builder(Call *call) {
    const Addition *addition = call->arguments;
    require(call->arena, addition->builder, "builder");
    arena_attach(addition->builder->shared->arena, &call->context->job);
    return addition->builder->automaton;
}

static const char *name_given(Call *call, const char *name, const char *parameter) {
    require(call->arena, name, parameter);
    return utf8_composed(call->arena, name);
}

static void refuse_output(Call *call, const char *output) {
    if (output) {
        fail(call->arena, NERODE_ERROR_USAGE,
             "this kind of automaton has no output there; pass NULL");
    }
}

static void make_builder(Call *call) {
    Addition *addition = call->arguments;
    if (addition->kind > NERODE_TWO_WAY) {
        fail(call->arena, NERODE_ERROR_USAGE, "the kind is not one of nerode_kind");
    }
    nerode_builder *builder = NEW(call->arena, nerode_builder, 1);
    *builder = (nerode_builder){
        share_arena(call), automaton_new(call->arena, addition->kind), {.arena = call->arena}};
    addition->builder = builder;
}

nerode_status nerode_builder_new(nerode_context *context, nerode_kind kind, nerode_builder **out) {
    if (!out) {
        return refuse_null(context, "out");
    }
    Addition addition = {.kind = kind};
    const nerode_status status = run_call(context, make_builder, &addition);
    *out = addition.builder;
    return status;
}

void nerode_builder_free(nerode_builder *builder) {
    if (builder) {
        shared_arena_release(builder->shared);
    }
}

static void add_state(Call *call) {
    const Addition *addition = call->arguments;
    Automaton *automaton = open_builder(call);
    const char *name = name_given(call, addition->from, "name");
    refuse_output(call, automaton->kind == NERODE_MOORE ? NULL : addition->output);
    const uint32_t output =
        addition->output
            ? names_add(&automaton->outputs, name_given(call, addition->output, "output"))
            : NONE;
    const State state = automaton_state(automaton, name);
    StateInfo *info = &automaton->info.items[state];
    info->initial |= (addition->flags & NERODE_INITIAL) != 0;
    info->accepting |= (addition->flags & NERODE_ACCEPTING) != 0;
    if (output != NONE) {
        info->output = output;
        names_add(&addition->builder->with_output, name);
    }
}

nerode_status nerode_builder_add_state(nerode_context *context, nerode_builder *builder,
                                       const char *name, unsigned flags, const char *output) {
    return run_call(
        context, add_state,
        &(Addition){.builder = builder, .from = name, .flags = flags, .output = output});
}

static Symbol symbol_given(Call *call, Automaton *automaton, const char *symbol) {
    if (*name_given(call, symbol, "symbol") == '\0') {
        fail(call->arena, NERODE_ERROR_USAGE, "a symbol cannot be empty; pass NULL for an ε-move");
    }
    return names_add(&automaton->symbols, name_given(call, symbol, "symbol"));
}

static void add_symbol(Call *call) {
    Automaton *automaton = open_builder(call);
    symbol_given(call, automaton, ((const Addition *)call->arguments)->symbol);
    automaton->alphabet_declared = true;
}

nerode_status nerode_builder_add_symbol(nerode_context *context, nerode_builder *builder,
                                        const char *symbol) {
    return run_call(context, add_symbol, &(Addition){.builder = builder, .symbol = symbol});
}

static void add_transition(Call *call) {
    const Addition *addition = call->arguments;
    Automaton *automaton = open_builder(call);
    const char *from = name_given(call, addition->from, "from");
    const char *to = name_given(call, addition->to, "to");
    const char *output =
        has_move_outputs(automaton) ? name_given(call, addition->output, "output") : NULL;
    refuse_output(call, output ? NULL : addition->output);
    if (output && automaton->kind == NERODE_TWO_WAY &&
        names_find(&automaton->outputs, output) == NONE) {
        fail(call->arena, NERODE_ERROR_USAGE, "a two-way automaton moves \"L\" or \"R\", not %s",
             quoted(call->arena, output));
    }
    Transition move = {.symbol = addition->symbol ? symbol_given(call, automaton, addition->symbol)
                                                  : EPSILON};
    move.from = automaton_state(automaton, from);
    move.to = automaton_state(automaton, to);
    move.output = output ? names_add(&automaton->outputs, output) : 0;
    automaton_add(automaton, move);
}

nerode_status nerode_builder_add_transition(nerode_context *context, nerode_builder *builder,
                                            const char *from, const char *symbol, const char *to,
                                            const char *output) {
    return run_call(
        context, add_transition,
        &(Addition){
            .builder = builder, .from = from, .symbol = symbol, .to = to, .output = output});
}

static void finish(Call *call) {
    Addition *addition = call->arguments;
    require(call->arena, addition->builder, "builder");
    const Automaton *draft = addition->builder->automaton;
    Automaton *automaton = automaton_copy(call->arena, draft);
    automaton_finish(automaton);
    if (automaton->initial_count == 0) {
        fail(call->arena, NERODE_ERROR_INPUT,
             "there is no start state; add one with NERODE_INITIAL");
    }
    if (automaton->kind != draft->kind ||
        (draft->kind == NERODE_TWO_WAY && !automaton->deterministic)) {
        fail(call->arena, NERODE_ERROR_INPUT, "this is not of kind %s: %s",
             kind_keyword(draft->kind), nondeterminism_cause(call->arena, automaton));
    }
    for (State q = 0; draft->kind == NERODE_MOORE && q < state_count(draft); q++) {
        if (names_find(&addition->builder->with_output, state_name(draft, q)) == NONE) {
            fail(call->arena, NERODE_ERROR_INPUT,
                 "state %s of this Moore machine has no output; give it one",
                 quoted(call->arena, state_name(draft, q)));
        }
    }
    addition->made = hand_over(call, automaton);
}

nerode_status nerode_builder_finish(nerode_context *context, const nerode_builder *builder,
                                    nerode_automaton **out) {
    if (!out) {
        return refuse_null(context, "out");
    }
    Addition addition = {.builder = (nerode_builder *)builder};
    const nerode_status status = run_call(context, finish, &addition);
    *out = addition.made;
    return status;
}
