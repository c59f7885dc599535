/* Diagrams that are to be compared stand on one line, and are spaced alike. */
#include "support/placing.h"
#include "syntax/fit_box.h"

static const PlacedFrame *first_frame(Arena *arena, Request request, FitBox box) {
    return placed(arena, request, (DrawOptions){.fit = box}).frames;
}

static double start_line(const PlacedPanel *panel) {
    for (size_t i = 0; i < panel->node_count; i++) {
        if (panel->nodes[i].start.count > 0) {
            return panel->nodes[i].centre.y;
        }
    }
    return NAN;
}

TEST(operands_stand_on_one_line_with_their_sign_between_them) {
    const Request request = {"intersect", parsed(arena, "state,a,b\n>*e,o,e\no,e,o\n", NULL),
                             parsed(arena, "state,a,b\n>x,y,x\ny,y,z\n*z,y,x\n", NULL),
                             .view = NERODE_VIEW_STEPS};
    const PlacedPanel *panels = first_frame(arena, request, box_on_slide((FitBox){0}))->panels;
    assert_float_equal(start_line(&panels[0]), start_line(&panels[2]), 0.01);
    assert_float_equal(box_centre(panels[1].box).y, start_line(&panels[0]), 1);
}

TEST(rows_of_states_and_the_sign_between_them_stand_on_one_line) {
    /* The input has an arc below its row, and the result has none. */
    const Request request = {
        .command = "minimize",
        .first = parsed(arena, "  a b\n->p q r\nq q s\nr q r\n*s t s\n*t t t\n", NULL),
        .view = NERODE_VIEW_EXPLAIN};
    const PlacedFrame *frame = first_frame(arena, request, (FitBox){0});
    assert_int_equal(frame->panel_count, 3);
    const double line = start_line(&frame->panels[0]);
    const Box sign = frame->panels[1].box;
    assert_float_equal(start_line(&frame->panels[2]), line, 0.01);
    assert_float_equal((sign.top + sign.bottom) / 2, line, 0.01);
}

TEST(similar_automata_get_the_room_to_stand_on_one_line) {
    /* One has more above its row, and the other more below. */
    const Request request = {"equiv",
                             parsed(arena, "state,a,b\n>0,1,0\n1,2,0\n2,2,3\n*3,1,0\n", NULL),
                             parsed(arena, "state,a,b\n>0,1,0\n1,2,0\n2,1,3\n*3,1,0\n", NULL),
                             .view = NERODE_VIEW_STEPS};
    const PlacedPanel *panels = first_frame(arena, request, box_on_slide((FitBox){0}))->panels;
    assert_true(panels[0].box.right < panels[1].box.left);
    assert_float_equal(start_line(&panels[0]), start_line(&panels[1]), 0.5);
}

TEST(a_state_stands_under_the_one_that_it_comes_from) {
    /* The start arrow is at the left of one diagram, and at the right of the other. */
    const Request request = {"reverse",
                             parsed(arena, "state,a,b\n>p,q,\nq,,r\nr,r,s\ns,t,\n*t,,\n", NULL),
                             .view = NERODE_VIEW_EXPLAIN};
    const PlacedPanel *panels =
        first_frame(arena, request, fit_box_named(arena, "12cmx12cm"))->panels;
    assert_true(panels[0].box.bottom < panels[2].box.top);
    for (size_t q = 0; q < panels[0].node_count; q++) {
        assert_true(fabs(panels[0].nodes[q].centre.x - panels[2].nodes[q].centre.x) < 4);
    }
}

TEST(twins_take_one_spacing_where_the_box_has_room) {
    /* The labels of the Mealy machine are longer. */
    const Request request = {
        "to-mealy",
        parsed(arena, "state,a,b,output\n>p,q,p,off\nq,q,r,off\nr,q,s,off\ns,q,p,on\n", NULL),
        .view = NERODE_VIEW_EXPLAIN};
    const PlacedPanel *panels = first_frame(arena, request, fit_box_named(arena, "page"))->panels;
    assert_true(panels[0].box.bottom < panels[2].box.top);
    for (size_t q = 0; q < panels[0].node_count; q++) {
        assert_float_equal(panels[0].nodes[q].centre.x, panels[2].nodes[q].centre.x, 0.5);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operands_stand_on_one_line_with_their_sign_between_them),
        cmocka_unit_test(rows_of_states_and_the_sign_between_them_stand_on_one_line),
        cmocka_unit_test(similar_automata_get_the_room_to_stand_on_one_line),
        cmocka_unit_test(a_state_stands_under_the_one_that_it_comes_from),
        cmocka_unit_test(twins_take_one_spacing_where_the_box_has_room),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
