/* The index of boxes, against a look at each box. */
#include "layout/box_index.h"
#include "support/fixture.h"

enum { BOXES = 150, SIDE = 1000 };

/* Some lie outside the area of the index. */
static Box random_box(uint64_t *seed) {
    const Point corner = {random_below(seed, 2 * SIDE) - SIDE / 2.0,
                          random_below(seed, 2 * SIDE) - SIDE / 2.0};
    return (Box){corner.x, corner.y, corner.x + random_below(seed, SIDE / 4),
                 corner.y + random_below(seed, SIDE / 4)};
}

static size_t check_query(const BoxIndex *index, const Box *boxes, Box query) {
    Hits hits = boxes_near(index, query);
    uint32_t hit = next_hit(&hits);
    size_t count = 0;
    for (uint32_t i = 0; i < BOXES; i++) {
        if (hit == i) {
            assert_true(boxes[i].left <= boxes[i].right);
            hit = next_hit(&hits);
            count++;
        } else {
            assert_false(boxes_meet(boxes[i], query));
        }
    }
    assert_int_equal(hit, NONE);
    return count;
}

TEST(every_box_that_meets_another_is_found_as_boxes_come_move_and_go) {
    enum { CHANGES = 3000 };
    const BoxIndex index = box_index_new(arena, BOXES, (Box){0, 0, SIDE, SIDE});
    Box boxes[BOXES];
    for (size_t i = 0; i < BOXES; i++) {
        boxes[i] = EMPTY_BOX;
    }
    uint64_t seed = 1;
    size_t hits = 0;
    for (size_t change = 0; change < CHANGES; change++) {
        const uint32_t number = random_below(&seed, BOXES);
        boxes[number] = random_below(&seed, 5) == 0 ? EMPTY_BOX : random_box(&seed);
        index_box(&index, number, boxes[number]);
        hits += check_query(&index, boxes, random_box(&seed));
    }
    assert_in_range(hits, CHANGES, CHANGES * BOXES / 10);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_box_that_meets_another_is_found_as_boxes_come_move_and_go)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
