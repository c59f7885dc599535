#include "transform/regex/order.h"

#include <stdlib.h>
#include <string.h>

/* A set of states is the bits of one word. */
enum { MOST_STATES = 64, WIDEST_BEAM = 1024 };

/* So that an edge labelled ε is there, and fewer of them are better. */
static const float EMPTY_WORD_WIDTH = 1.0F / 256;

typedef struct {
    uint64_t removed;
    float total;
    uint8_t order[MOST_STATES];
    float *widths; /* a matrix; 0 is no edge */
} Partial;

typedef struct {
    uint64_t removed;
    float total;
    uint32_t parent, state;
} Extension;

typedef struct {
    Arena *arena;
    size_t size; /* the start is 0, the final state 1, and the others follow */
    size_t capacity, count;
    Partial *now, *next;
    LIST(Extension) extensions;
} Beam;

static float weight_of(const float *widths, size_t size, size_t q) {
    float in_count = 0;
    float out_count = 0;
    float in_width = 0;
    float out_width = 0;
    for (size_t other = 0; other < size; other++) {
        const float in = other == q ? 0 : widths[other * size + q];
        const float out = other == q ? 0 : widths[q * size + other];
        in_count += (float)(in > 0);
        out_count += (float)(out > 0);
        in_width += in;
        out_width += out;
    }
    return (out_count - 1) * in_width + (in_count - 1) * out_width +
           (in_count * out_count - 1) * widths[q * size + q];
}

static void remove_from(float *widths, size_t size, size_t q) {
    float *out = widths + q * size;
    const float loop = out[q];
    out[q] = 0;
    for (size_t p = 0; p < size; p++) {
        const float in = widths[p * size + q];
        widths[p * size + q] = 0;
        for (size_t r = 0; in > 0 && r < size; r++) {
            widths[p * size + r] += out[r] > 0 ? in + loop + out[r] : 0;
        }
    }
    memset(out, 0, size * sizeof *out);
}

static int compare_extensions(const void *left, const void *right) {
    const Extension *a = left;
    const Extension *b = right;
    if (a->total != b->total) {
        return a->total < b->total ? -1 : 1;
    }
    if (a->parent != b->parent) {
        return a->parent < b->parent ? -1 : 1;
    }
    return (a->state > b->state) - (a->state < b->state);
}

static void list_extensions(Beam *beam) {
    beam->extensions.count = 0;
    for (uint32_t i = 0; i < beam->count; i++) {
        const Partial *partial = &beam->now[i];
        for (uint32_t q = 2; q < beam->size; q++) {
            if (!(partial->removed >> q & 1)) {
                /* Widths beyond a float are all equally hopeless. */
                const float total = partial->total + weight_of(partial->widths, beam->size, q);
                PUSH(beam->arena, beam->extensions,
                     (Extension){partial->removed | (uint64_t)1 << q, total < 1e30F ? total : 1e30F,
                                 i, q});
            }
        }
    }
    if (beam->extensions.items) {
        qsort(beam->extensions.items, beam->extensions.count, sizeof(Extension),
              compare_extensions);
    }
}

/* Near the end the sets are few, so there different orders of one set are all kept. */
static void advance(Beam *beam, size_t level) {
    const bool one_for_each_set = level + 5 < beam->size;
    Names sets = {.arena = arena_child(beam->arena)};
    list_extensions(beam);
    beam->count = 0;
    for (size_t i = 0; i < beam->extensions.count && beam->count < beam->capacity; i++) {
        const Extension *extension = &beam->extensions.items[i];
        if (one_for_each_set &&
            names_add_bytes(&sets, &extension->removed, sizeof(uint64_t)) < beam->count) {
            continue;
        }
        const Partial *parent = &beam->now[extension->parent];
        Partial *child = &beam->next[beam->count++];
        child->removed = extension->removed;
        child->total = extension->total;
        memcpy(child->order, parent->order, level);
        child->order[level] = (uint8_t)extension->state;
        memcpy(child->widths, parent->widths, beam->size * beam->size * sizeof(float));
        remove_from(child->widths, beam->size, extension->state);
    }
    arena_free(sets.arena);
    Partial *done = beam->now;
    beam->now = beam->next;
    beam->next = done;
}

static Partial *partials_new(const Beam *beam) {
    Partial *partials = NEW(beam->arena, Partial, beam->capacity);
    float *widths = NEW(beam->arena, float, beam->capacity * beam->size * beam->size);
    for (size_t i = 0; i < beam->capacity; i++) {
        partials[i].widths = widths + i * beam->size * beam->size;
    }
    return partials;
}

static Beam run_beam(Arena *arena, const Automaton *automaton, const Numbers *states,
                     size_t effort) {
    const size_t size = states->count;
    const size_t affordable = effort / size / size / size + 1;
    Beam beam = {.arena = arena,
                 .size = size,
                 .count = 1,
                 .capacity = affordable < WIDEST_BEAM ? affordable : WIDEST_BEAM};
    beam.now = partials_new(&beam);
    beam.next = partials_new(&beam);
    uint32_t *index = numbers_filled(arena, state_count(automaton), NONE);
    for (uint32_t i = 0; i < size; i++) {
        index[states->items[i]] = i;
    }
    for (size_t i = 0; i < automaton->transitions.count; i++) {
        const Transition *move = &automaton->sorted[i];
        if (index[move->from] != NONE && index[move->to] != NONE) {
            beam.now[0].widths[index[move->from] * size + index[move->to]] +=
                move->symbol == EPSILON ? EMPTY_WORD_WIDTH : 1;
        }
    }
    for (size_t level = 0; level + 2 < size; level++) {
        advance(&beam, level);
    }
    return beam;
}

Orders search_orders(Arena *arena, const Framed *framed, size_t effort) {
    Arena *scratch = arena_child(arena);
    Numbers useful = {0};
    Numbers useless = {0};
    PUSH(scratch, useful, framed->start);
    PUSH(scratch, useful, framed->final);
    for (State q = 0; q < state_count(framed->automaton); q++) {
        if (q == framed->start || q == framed->final) {
            continue;
        }
        if (framed->useful[q]) {
            PUSH(scratch, useful, q);
        } else {
            PUSH(scratch, useless, q);
        }
    }
    Orders orders = {0};
    const bool searchable = useful.count <= MOST_STATES && useless.count <= MOST_STATES;
    const Beam beam =
        searchable ? run_beam(scratch, framed->automaton, &useful, effort) : (Beam){.count = 1};
    for (size_t i = 0; i < beam.count; i++) {
        Numbers order = {0};
        for (size_t j = 0; searchable && j + 2 < useless.count + useful.count; j++) {
            PUSH(arena, order,
                 j < useless.count ? useless.items[j]
                                   : useful.items[beam.now[i].order[j - useless.count]]);
        }
        PUSH(arena, orders, order);
    }
    arena_free(scratch);
    return orders;
}
