#include "layout/page/level.h"

#include "layout/panels.h"

/* A diagram may move by this part of its leader, or the figure looks lopsided. */
static const double FARTHEST_SHIFT = 1 / 3.0;

/* Two diagrams are twins along an axis if their states are no further than this out of step. */
static const double MOST_OUT_OF_STEP = 16;

/* Diagrams that stand side by side and are levelled along the y axis, or stand one above the other
 * and are levelled along the x axis. The leader stays where it is. */
typedef struct {
    LIST(Block *) blocks;
    Axis axis;
    Block *leader;
} Line;

/* Returns false to be asked again without the last diagram. */
typedef bool LineVisitor(Page *page, Line line, void *data);

static bool is_diagram(const Block *block) {
    return !block->is_caption && block->kind == PANEL_DIAGRAM;
}

static double place_of_node(const Page *page, const Block *block, size_t node, Axis axis) {
    const PlacedPanel *panel = block->panels.items[0];
    const Point inside = minus(panel->nodes[node].centre, (Point){panel->box.left, panel->box.top});
    return content_of(page, block, axis).from + (axis == AXIS_X ? inside.x : inside.y);
}

/* How far down the page a diagram has its start state, once it is finished. NAN for any other
 * block. */
static double start_line(const Page *page, const Block *block) {
    if (!is_diagram(block)) {
        return NAN;
    }
    const PlacedPanel *finished = block->panels.items[block->panels.count - 1];
    for (size_t i = 0; i < finished->node_count; i++) {
        if (finished->nodes[i].start.count > 0) {
            return place_of_node(page, block, i, AXIS_Y);
        }
    }
    return NAN;
}

/* How far a diagram must go for its states to face those that they stand for. NAN if no one shift
 * does that. */
static double shift_to_twin(const Page *page, const Block *model, const Block *heir, Axis axis) {
    const Diagram *theirs = page->board->bases[model->diagram];
    const Diagram *ours = page->board->bases[heir->diagram];
    if (ours->like != theirs || ours->also_like) {
        return NAN;
    }
    Interval shifts = {INFINITY, -INFINITY};
    for (uint32_t node = 0; node < ours->counterparts.count; node++) {
        for (uint32_t i = 0; i < group_size(&ours->counterparts, node); i++) {
            const uint32_t other = group_members(&ours->counterparts, node)[i];
            if (other < theirs->nodes.count) {
                const double shift =
                    place_of_node(page, model, other, axis) - place_of_node(page, heir, node, axis);
                shifts = (Interval){least(shifts.from, shift), most(shifts.to, shift)};
            }
        }
    }
    return fabs(shifts.to - shifts.from) <= MOST_OUT_OF_STEP ? (shifts.from + shifts.to) / 2 : NAN;
}

/* Twins face each other state by state. Other diagrams side by side share the line of their starts.
 * NAN if there is nothing to line up, or it is too far. */
static double shift_of(const Page *page, Line line, const Block *block) {
    double shift = block == line.leader ? 0 : shift_to_twin(page, line.leader, block, line.axis);
    if (isnan(shift)) {
        shift = -shift_to_twin(page, block, line.leader, line.axis);
    }
    if (isnan(shift) && line.axis == AXIS_Y) {
        shift = start_line(page, line.leader) - start_line(page, block);
    }
    const double farthest = FARTHEST_SHIFT * extent(size_of(page, line.leader->index), line.axis);
    return fabs(shift) <= farthest ? shift : NAN;
}

static bool has_room_for(const Page *page, const Block *block, Axis axis, double shift) {
    const double tolerance = 3 * page->spans[axis].air; /* taken from a gap */
    const double wanted = page->starts[axis][block->index] + shift;
    return fabs(start_within_room(page, block, axis, wanted) - wanted) <= tolerance;
}

/* A diagram that an earlier scene has shown cannot move any more, so it leads. Otherwise the
 * largest does. NULL if two cannot move. */
static Block *leader_of(const Page *page, Line line, const bool *settled) {
    Block *leader = line.blocks.items[0];
    for (size_t i = 1; i < line.blocks.count; i++) {
        Block *block = line.blocks.items[i];
        if (settled[block->index] && settled[leader->index]) {
            return NULL;
        }
        const bool larger = extent(size_of(page, block->index), line.axis) >
                            extent(size_of(page, leader->index), line.axis);
        leader = settled[block->index] || (larger && !settled[leader->index]) ? block : leader;
    }
    return leader;
}

static bool continues(const Page *page, Line line, const Block *block) {
    const Block *last = line.blocks.items[line.blocks.count - 1];
    const Axis along = line.axis == AXIS_Y ? AXIS_X : AXIS_Y;
    return content_of(page, last, along).to <= content_of(page, block, along).from &&
           are_facing(content_of(page, last, line.axis), content_of(page, block, line.axis));
}

typedef struct {
    Page *page;
    bool *settled; /* for each block */
    LineVisitor *visit;
    void *data;
} LineWalk;

static bool is_within_reach(const Page *page, Line line) {
    bool reachable = line.leader;
    for (size_t i = 0; reachable && i < line.blocks.count; i++) {
        reachable = !isnan(shift_of(page, line, line.blocks.items[i]));
    }
    return reachable;
}

/* If a result cannot join them, its operands may still share a line. */
static void end_line(const LineWalk *walk, Line line) {
    for (; line.blocks.count > 1; line.blocks.count--) {
        line.leader = leader_of(walk->page, line, walk->settled);
        if (is_within_reach(walk->page, line) && walk->visit(walk->page, line, walk->data)) {
            return;
        }
    }
}

static void walk_scene(const LineWalk *walk, const Scene *scene, Axis axis) {
    Line line = {.axis = axis};
    for (size_t i = 0; i < scene->blocks.count; i++) {
        Block *block = scene->blocks.items[i];
        if (!is_diagram(block)) {
            continue;
        }
        if (line.blocks.count > 0 && !continues(walk->page, line, block)) {
            end_line(walk, line);
            line.blocks.count = 0;
        }
        PUSH(walk->page->board->setter.arena, line.blocks, block);
    }
    end_line(walk, line);
}

static void for_each_line(Page *page, LineVisitor *visit, void *data) {
    const Storyboard *board = page->board;
    const LineWalk walk = {page, NEW(board->setter.arena, bool, board->blocks.count), visit, data};
    for (const Scene *scene = board->scenes.items;
         scene < board->scenes.items + board->scenes.count; scene++) {
        walk_scene(&walk, scene, AXIS_X);
        walk_scene(&walk, scene, AXIS_Y);
        for (size_t i = 0; i < scene->blocks.count; i++) {
            walk.settled[scene->blocks.items[i]->index] = true;
        }
    }
}

static bool note_padding(Page *page, Line line, void *paddings) {
    const Interval lead = content_of(page, line.leader, line.axis);
    Padding padding = {line.leader, line.axis, 0, 0};
    for (size_t i = 0; i < line.blocks.count; i++) {
        const Block *block = line.blocks.items[i];
        const double shift = shift_of(page, line, block);
        const Interval own = content_of(page, block, line.axis);
        if (!has_room_for(page, block, line.axis, shift)) {
            padding.before = most(padding.before, lead.from - own.from - shift);
            padding.after = most(padding.after, own.to + shift - lead.to);
        }
    }
    if (padding.before + padding.after > 0) {
        PUSH(page->board->setter.arena, *(Paddings *)paddings, padding);
    }
    return true;
}

Paddings paddings_to_level(Page *page) {
    Paddings paddings = {0};
    for_each_line(page, note_padding, &paddings);
    return paddings;
}

void pad_diagram(Padding padding) {
    const Point unit = padding.axis == AXIS_X ? (Point){1, 0} : (Point){0, 1};
    const Point growth = times(unit, padding.before + padding.after);
    for (size_t i = 0; i < padding.block->panels.count; i++) {
        PlacedPanel *panel = padding.block->panels.items[i];
        const Box box = panel->box;
        move_panel(panel, times(unit, padding.before));
        panel->box = (Box){.left = box.left,
                           .top = box.top,
                           .right = box.right + growth.x,
                           .bottom = box.bottom + growth.y};
    }
    padding.block->forms.items[0].size = box_size(padding.block->panels.items[0]->box);
}

static bool level_line(Page *page, Line line, void *unused) {
    (void)unused;
    Block *const *blocks = line.blocks.items;
    for (size_t i = 0; i < line.blocks.count; i++) {
        if (!has_room_for(page, blocks[i], line.axis, shift_of(page, line, blocks[i]))) {
            return false;
        }
    }
    for (size_t i = 0; i < line.blocks.count; i++) {
        page->starts[line.axis][blocks[i]->index] += shift_of(page, line, blocks[i]);
    }
    measure_room(&page->spans[line.axis], page->starts[line.axis], body_extent(page, line.axis));
    return true;
}

void level_diagrams(Page *page) {
    for_each_line(page, level_line, NULL);
}

double shared_start_line(const Page *page, const Block *left, const Block *right, double middle) {
    const double line = start_line(page, left);
    const double height =
        least(size_of(page, left->index).height, size_of(page, right->index).height);
    const bool shared = fabs(line - start_line(page, right)) < 1;
    return shared && fabs(line - middle) <= FARTHEST_SHIFT * height ? line : NAN;
}
