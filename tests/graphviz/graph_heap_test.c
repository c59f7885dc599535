/* DOT files of several megabytes, and the heap that Graphviz is given for them. */
#include "graphviz/graph_heap.h"
#include "support/reference.h"
#include "support/samples.h"

#include <string.h>

enum { HUGE_FILE = 3 << 20, LARGE_BLOCK = 100000 };

typedef struct {
    unsigned char *bytes;
    size_t size;
    unsigned char filling;
} Block;

static void check_filled(const unsigned char *bytes, size_t size, unsigned char filling) {
    assert_true(size == 0 || (bytes[0] == filling && memcmp(bytes, bytes + 1, size - 1) == 0));
}

/* Mostly small, as a graph's are; some on either side of each power of two; a few large. */
static size_t random_size(uint64_t *seed) {
    const uint32_t kind = random_below(seed, 100);
    if (kind < 70) {
        return random_below(seed, 200);
    }
    if (kind < 98) {
        return ((size_t)16 << random_below(seed, 13)) + random_below(seed, 19) - 9;
    }
    return random_below(seed, LARGE_BLOCK);
}

TEST(blocks_are_zeroed_aligned_and_keep_their_bytes) {
    enum { BLOCKS = 3000, ROUNDS = 12000 };
    void *heap = heap_open();
    arena_defer(arena, heap_close, heap);
    Block *blocks = NEW(arena, Block, BLOCKS);
    uint64_t seed = 1;
    for (int round = 0; round < ROUNDS; round++) {
        Block *block = &blocks[random_below(&seed, BLOCKS)];
        const size_t size = random_size(&seed);
        size_t kept = 0;
        check_filled(block->bytes, block->size, block->filling);
        if (random_below(&seed, 2) == 0) {
            kept = size < block->size ? size : block->size;
            block->bytes = heap_resize(heap, block->bytes, block->size, size);
        } else {
            heap_free(heap, block->bytes);
            block->bytes = heap_alloc(heap, size);
        }
        if (!block->bytes || (uintptr_t)block->bytes % sizeof(void *) != 0) {
            fail_msg("a block of %zu bytes is missing or not aligned", size);
        }
        check_filled(block->bytes, kept, block->filling);
        check_filled(block->bytes + kept, size - kept, 0);
        *block = (Block){block->bytes, size, (unsigned char)(1 + round % UINT8_MAX)};
        memset(block->bytes, block->filling, size);
    }
}

/* With an attribute that is declared late, so that every node grows, and one that is very long. */
static Buffer huge_dot(Arena *arena, const Automaton *dfa) {
    Buffer text = {.arena = arena};
    put_text(&text, "digraph {\n");
    for (State q = 0; q < state_count(dfa); q++) {
        put_format(&text, "%s [shape=%s, comment=\"%u", state_name(dfa, q),
                   is_accepting(dfa, q) ? "doublecircle" : "circle", q);
        put_repeated(&text, '.', HUGE_FILE / state_count(dfa));
        put_text(&text, "\"]\n");
    }
    put_text(&text, "init [shape=point, a=1, b=2, c=3, tooltip=\"\"");
    for (size_t size = 0; size < LARGE_BLOCK; size += 1000) {
        put_format(&text, " + \"%01000d\"", 0);
    }
    put_text(&text, "]\ninit -> q0\n");
    for (size_t i = 0; i < dfa->transitions.count; i++) {
        const Transition *move = &dfa->sorted[i];
        put_format(&text, "%s -> %s [label=%s]\n", state_name(dfa, move->from),
                   state_name(dfa, move->to), symbol_name(dfa, move->symbol));
    }
    return text;
}

TEST(a_huge_dot_file_is_read_whole_or_refused_with_its_line) {
    const Automaton *dfa =
        random_automaton(arena, &(uint64_t){1}, (Mould){NERODE_DFA, 3000, "ab", 0});
    Buffer text = huge_dot(arena, dfa);
    const size_t last_line = count_occurrences(text.data, "\n") + 1;
    const size_t size = text.size;
    put_text(&text, "q0 -> -> q1 }\n");
    assert_contains(refusal(arena, text.data, text.size, NULL),
                    text_format(arena, "input:%zu:", last_line));
    buffer_truncate(&text, size);
    put_text(&text, "}\n");
    assert_true(text_equal(outline(arena, parsed(arena, text.data, NULL)), outline(arena, dfa)));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blocks_are_zeroed_aligned_and_keep_their_bytes),
        cmocka_unit_test(a_huge_dot_file_is_read_whole_or_refused_with_its_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
