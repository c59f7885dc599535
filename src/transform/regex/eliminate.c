#include "transform/regex/eliminate.h"

#include "model/limits.h"
#include "transform/reach.h"
#include "transform/regex/rewrite.h"

/* The edges on one side of a state, without its loop. Those of removed neighbours stay listed. */
typedef struct {
    Numbers edges;
    double count, width;
} Side;

typedef struct {
    Side in, out;
    Regex loop;
    bool removed;
} Vertex;

typedef struct {
    double weight;
    State state;
} Candidate;

typedef struct {
    Arena *arena;
    RegexPool *pool;
    const Framed *framed;
    bool shorten;
    Vertex *vertices;
    Names pairs; /* numbers the edges */
    LIST(LabelledEdge) edges;
    LIST(Candidate) heap;
    size_t steps;
} Graph;

bool is_entered(const Automaton *automaton, State state) {
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        if (automaton->sorted[i].to == state) {
            return true;
        }
    }
    return false;
}

static const bool *useful_states(Arena *arena, const Automaton *automaton) {
    bool *useful = NEW(arena, bool, state_count(automaton));
    Search forwards = search_from_start(arena, automaton);
    Search backwards = search_from_acceptance(arena, automaton);
    for (State q = 0; q < state_count(automaton); q++) {
        useful[q] = forwards.wave[q] != NONE && backwards.wave[q] != NONE;
    }
    search_release(&forwards);
    search_release(&backwards);
    return useful;
}

Framed frame_automaton(Arena *arena, const Automaton *automaton) {
    Automaton *result = automaton_copy(arena, automaton);
    const uint32_t count = state_count(automaton);
    Framed framed = {result, automaton->start, NONE, NULL};
    if (automaton->initial_count != 1 || is_accepting(automaton, framed.start) ||
        is_entered(automaton, framed.start)) {
        /* Beside an S, it would differ in size alone. */
        const char *name = names_find(&result->states, "S") == NONE ? "s" : "s'";
        framed.start = automaton_fresh_state(result, name, (StateInfo){.initial = true});
    }
    for (State q = 0; q < count && automaton->accepting_count == 1; q++) {
        framed.final = is_accepting(automaton, q) && automaton->first[q] == automaton->first[q + 1]
                           ? q
                           : framed.final;
    }
    if (framed.final == NONE) {
        framed.final = automaton_fresh_state(result, "f", (StateInfo){.accepting = true});
    }
    for (State q = 0; q < count; q++) {
        if (is_initial(automaton, q) && q != framed.start) {
            automaton_add(result, (Transition){framed.start, EPSILON, q, 0});
        }
        if (is_accepting(automaton, q) && q != framed.final) {
            automaton_add(result, (Transition){q, EPSILON, framed.final, 0});
        }
        result->info.items[q] =
            (StateInfo){.initial = q == framed.start, .accepting = q == framed.final};
    }
    automaton_finish(result);
    framed.useful = useful_states(arena, result);
    return framed;
}

static double width_of(const Graph *graph, Regex regex) {
    return regex_node(graph->pool, regex).width;
}

static Regex concatenated(const Graph *graph, Regex left, Regex right) {
    return graph->shorten ? short_concat(graph->pool, left, right)
                          : regex_concat(graph->pool, left, right);
}

/* Adds a term to the label from one state to another. Returns the label as it was and as it is. */
static Rewrite add_label(Graph *graph, State from, State to, Regex term) {
    Regex *label = &graph->vertices[from].loop;
    Side *out = &graph->vertices[from].out;
    Side *in = &graph->vertices[to].in;
    if (from != to) {
        const uint32_t edge = tuples_add(&graph->pairs, (const uint32_t[]){from, to}, 2);
        if (edge == graph->edges.count) {
            PUSH(graph->arena, graph->edges, (LabelledEdge){from, to, REGEX_NOTHING});
            PUSH(graph->arena, out->edges, edge);
            PUSH(graph->arena, in->edges, edge);
            out->count++;
            in->count++;
        }
        label = &graph->edges.items[edge].label;
    }
    const Regex before = *label;
    *label = graph->shorten ? short_union(graph->pool, before, term)
                            : regex_union(graph->pool, before, term);
    const double growth = from == to ? 0 : width_of(graph, *label) - width_of(graph, before);
    out->width += growth;
    in->width += growth;
    /* A useful label is part of the final expression, so this is the earliest moment to give up. */
    if (graph->framed->useful[from] && graph->framed->useful[to]) {
        regex_check_size(graph->pool, *label);
    }
    return (Rewrite){.from = from, .to = to, .before = before, .after = *label};
}

/* How much removing the state adds to the total width (Delgado and Morais, 2004). The last term
 * breaks ties in favour of fewer new edges. Useless states go first. */
static double weight_of(const Graph *graph, State state) {
    const Vertex *v = &graph->vertices[state];
    if (!graph->framed->useful[state]) {
        return -1e18 + v->in.count * v->out.count * 1e3;
    }
    return (v->out.count - 1) * v->in.width + (v->in.count - 1) * v->out.width +
           (v->in.count * v->out.count - 1) * width_of(graph, v->loop) +
           v->in.count * v->out.count * 1e-3;
}

static bool comes_first(Candidate a, Candidate b) {
    return a.weight < b.weight || (a.weight == b.weight && a.state < b.state);
}

static void offer(Graph *graph, State state) {
    if (state == graph->framed->start || state == graph->framed->final) {
        return;
    }
    const Candidate candidate = {weight_of(graph, state), state};
    PUSH(graph->arena, graph->heap, candidate);
    size_t at = graph->heap.count - 1;
    for (; at > 0 && comes_first(candidate, graph->heap.items[(at - 1) / 2]); at = (at - 1) / 2) {
        graph->heap.items[at] = graph->heap.items[(at - 1) / 2];
    }
    graph->heap.items[at] = candidate;
}

/* Skips entries that a later one has replaced. NONE once no state is left. */
static State take_lightest(Graph *graph) {
    while (graph->heap.count > 0) {
        Candidate *heap = graph->heap.items;
        const Candidate top = heap[0];
        const Candidate last = heap[--graph->heap.count];
        size_t at = 0;
        for (size_t child = 1; child < graph->heap.count; at = child, child = 2 * at + 1) {
            child += child + 1 < graph->heap.count && comes_first(heap[child + 1], heap[child]);
            if (!comes_first(heap[child], last)) {
                break;
            }
            heap[at] = heap[child];
        }
        heap[at] = last;
        if (!graph->vertices[top.state].removed && top.weight >= weight_of(graph, top.state)) {
            return top.state;
        }
    }
    return NONE;
}

/* Drops the edges of removed neighbours, and takes the others off their other ends. */
static void detach(Graph *graph, Side *side, bool incoming) {
    size_t kept = 0;
    for (size_t i = 0; i < side->edges.count; i++) {
        const LabelledEdge edge = graph->edges.items[side->edges.items[i]];
        Vertex *other = &graph->vertices[incoming ? edge.from : edge.to];
        if (!other->removed) {
            Side *facing = incoming ? &other->out : &other->in;
            facing->count--;
            facing->width -= width_of(graph, edge.label);
            side->edges.items[kept++] = side->edges.items[i];
        }
    }
    side->edges.count = kept;
}

static void remove_state(Graph *graph, State state, EliminationTrace *trace) {
    RegexPool *pool = graph->pool;
    Vertex *vertex = &graph->vertices[state];
    vertex->removed = true;
    detach(graph, &vertex->in, true);
    detach(graph, &vertex->out, false);
    spend_steps(graph->arena, &graph->steps, 64 * vertex->in.edges.count * vertex->out.edges.count,
                "minimize the automaton first, as the expression would be enormous");
    Removal removal = {.state = state, .loop = vertex->loop};
    const Regex repeat =
        graph->shorten ? short_star(pool, vertex->loop) : regex_star(pool, vertex->loop);
    for (size_t i = 0; i < vertex->in.edges.count; i++) {
        const LabelledEdge in = graph->edges.items[vertex->in.edges.items[i]];
        const Regex head = concatenated(graph, in.label, repeat);
        for (size_t j = 0; j < vertex->out.edges.count; j++) {
            const LabelledEdge out = graph->edges.items[vertex->out.edges.items[j]];
            Rewrite rewrite =
                add_label(graph, in.from, out.to, concatenated(graph, head, out.label));
            rewrite.in = in.label;
            rewrite.out = out.label;
            if (trace) {
                PUSH(pool->arena, removal.rewrites, rewrite);
            }
        }
    }
    if (trace) {
        PUSH(pool->arena, trace->removals, removal);
    }
}

static void remove_the_rest(Graph *graph, Numbers *order, EliminationTrace *trace) {
    for (State q = 0; q < state_count(graph->framed->automaton); q++) {
        if (!graph->vertices[q].removed) {
            offer(graph, q);
        }
    }
    for (State state = take_lightest(graph); state != NONE; state = take_lightest(graph)) {
        remove_state(graph, state, trace);
        PUSH(graph->pool->arena, *order, state);
        const Vertex *vertex = &graph->vertices[state];
        for (size_t i = 0; i < vertex->in.edges.count; i++) {
            offer(graph, graph->edges.items[vertex->in.edges.items[i]].from);
        }
        for (size_t i = 0; i < vertex->out.edges.count; i++) {
            offer(graph, graph->edges.items[vertex->out.edges.items[i]].to);
        }
    }
}

static void record_first_edges(const Graph *graph, EliminationTrace *trace) {
    for (State q = 0; q < state_count(graph->framed->automaton); q++) {
        const Vertex *vertex = &graph->vertices[q];
        if (vertex->loop != REGEX_NOTHING) {
            PUSH(graph->pool->arena, trace->first_edges, (LabelledEdge){q, q, vertex->loop});
        }
        for (size_t i = 0; i < vertex->out.edges.count; i++) {
            PUSH(graph->pool->arena, trace->first_edges,
                 graph->edges.items[vertex->out.edges.items[i]]);
        }
    }
}

Regex eliminate_states(RegexPool *pool, const Framed *framed, Numbers *order, bool shorten,
                       EliminationTrace *trace) {
    const Automaton *automaton = framed->automaton;
    Graph graph = {
        .arena = arena_child(pool->arena), .pool = pool, .framed = framed, .shorten = shorten};
    graph.pairs.arena = graph.arena;
    graph.vertices = NEW(graph.arena, Vertex, state_count(automaton));
    graph.edges.items = arena_reserve(graph.arena, NULL, &graph.edges.capacity,
                                      automaton->transitions.count + 1, sizeof *graph.edges.items);
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition *move = &automaton->sorted[i];
        add_label(&graph, move->from, move->to, regex_symbol(move->symbol));
    }
    if (trace) {
        record_first_edges(&graph, trace);
    }
    for (size_t i = 0; i < order->count; i++) {
        remove_state(&graph, order->items[i], trace);
    }
    remove_the_rest(&graph, order, trace);
    const Regex regex = add_label(&graph, framed->start, framed->final, REGEX_NOTHING).after;
    arena_free(graph.arena);
    return regex;
}
