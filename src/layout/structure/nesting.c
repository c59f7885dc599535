/* Without the edges that return or skip ahead, an automaton built from an expression is a
 * series-parallel graph. Its parts in series run on along one axis, and those in parallel stack
 * about it. Branches that never join again are taken to join beyond the picture. */
#include "layout/structure/structures.h"

enum { LARGEST_NESTING = 260, TALLEST_CONCLUSIVE = 8 };

static const double ARCH_ROOM = 0.45; /* in steps, over what an arch passes */
static const double ARCH_RISE = 0.17; /* and at least this for each step of its span */
static const double LOOP_ROOM = 0.4;

typedef enum { ROLE_NONE, ROLE_FORWARD, ROLE_RETURN, ROLE_SKIP } EdgeRole;

typedef struct Part Part;

/* What lies between two nodes. */
struct Part {
    enum { PART_EDGE, PART_SERIES, PART_PARALLEL } kind;
    Part *first, *second;
    uint32_t joint;  /* the node between the two parts of a series */
    uint32_t lowest; /* the first node in it, by which branches are ordered */
    bool open;       /* it ends beyond the picture */
    double length, above, below;
    double return_span, skip_span; /* of the longest arches within it */
};

typedef struct {
    uint32_t from, to;
    Part *part; /* NULL once it has become part of another */
} Piece;

typedef struct {
    const Skeleton *skeleton;
    const Graph *graph;
    EdgeRole *roles;
    uint8_t *visits;  /* 1 while a node is being searched, and then 2 */
    bool *reaches;    /* for each pair of nodes, along forward edges */
    uint32_t *height; /* the most forward edges from a node to an end */
    LIST(Piece) pieces;
} Nesting;

static void search(Nesting *nesting, uint32_t node) {
    const Graph *graph = nesting->graph;
    const EdgeRange edges = edges_from(graph, node);
    bool *reached = nesting->reaches + (size_t)node * graph->node_count;
    nesting->visits[node] = 1;
    for (const GraphEdge *edge = edges.begin; edge < edges.end; edge++) {
        if (!is_skeleton_edge(nesting->skeleton, edge)) {
            continue;
        }
        if (nesting->visits[edge->to] == 0) {
            search(nesting, edge->to);
        }
        const bool returns = nesting->visits[edge->to] == 1;
        nesting->roles[edge - graph->edges] = returns ? ROLE_RETURN : ROLE_FORWARD;
        for (uint32_t i = 0; i < graph->node_count && !returns; i++) {
            reached[i] |= nesting->reaches[(size_t)edge->to * graph->node_count + i];
        }
        if (!returns && nesting->height[edge->to] >= nesting->height[node]) {
            nesting->height[node] = nesting->height[edge->to] + 1;
        }
    }
    for (const GraphEdge *edge = edges.begin; edge < edges.end; edge++) {
        EdgeRole *role = &nesting->roles[edge - graph->edges];
        *role = *role == ROLE_FORWARD && reached[edge->to] ? ROLE_SKIP : *role;
        reached[edge->to] |= *role == ROLE_FORWARD;
    }
    nesting->visits[node] = 2;
}

static void add_piece(Nesting *nesting, uint32_t from, uint32_t to) {
    Part *part = NEW(nesting->skeleton->scratch, Part, 1);
    const bool open = to == nesting->graph->node_count;
    *part = (Part){.kind = PART_EDGE, .lowest = NONE, .open = open, .length = !open};
    PUSH(nesting->skeleton->scratch, nesting->pieces, (Piece){from, to, part});
}

/* The two numbers after the nodes stand for the end beyond all ends and the start before all. */
static void cut_into_pieces(Nesting *nesting) {
    const Graph *graph = nesting->graph;
    const Numbers *nodes = &nesting->skeleton->nodes;
    for (const uint32_t *node = nodes->items; node < nodes->items + nodes->count; node++) {
        if (nesting->visits[*node] == 0) {
            search(nesting, *node);
            add_piece(nesting, graph->node_count + 1, *node);
        }
        if (nesting->height[*node] == 0) {
            add_piece(nesting, *node, graph->node_count);
        }
    }
    for (uint32_t i = 0; i < graph->edge_count; i++) {
        if (nesting->roles[i] == ROLE_FORWARD) {
            add_piece(nesting, graph->edges[i].from, graph->edges[i].to);
        }
    }
}

static Part *joined(const Nesting *nesting, Part *first, Part *second) {
    Part *part = NEW(nesting->skeleton->scratch, Part, 1);
    *part = (Part){.first = first,
                   .second = second,
                   .open = second->open,
                   .lowest = first->lowest < second->lowest ? first->lowest : second->lowest};
    return part;
}

static Part *in_series(const Nesting *nesting, Part *first, uint32_t joint, Part *second) {
    const Graph *graph = nesting->graph;
    Part *part = joined(nesting, first, second);
    part->kind = PART_SERIES;
    part->joint = joint;
    part->lowest = joint < part->lowest ? joint : part->lowest;
    part->length = first->length + second->length;
    part->above = most(first->above, second->above);
    part->below = most(first->below, second->below);
    part->return_span = most(first->return_span, second->return_span);
    part->skip_span = most(first->skip_span, second->skip_span);
    const EdgeRange edges = edges_from(graph, joint);
    for (const GraphEdge *edge = edges.begin; edge < edges.end; edge++) {
        const EdgeRole role = nesting->roles[edge - graph->edges];
        const double span = fabs((double)nesting->height[edge->from] - nesting->height[edge->to]);
        part->return_span = role == ROLE_RETURN ? most(part->return_span, span) : part->return_span;
        part->skip_span = role == ROLE_SKIP ? most(part->skip_span, span) : part->skip_span;
        part->above = is_loop(edge) ? most(part->above, LOOP_ROOM) : part->above;
    }
    return part;
}

static double with_arch(double extent, double span) {
    return span > 0 ? most(extent + (span > 1 ? ARCH_ROOM : 0), ARCH_RISE * span) : extent;
}

static double room_above(const Part *part) {
    return with_arch(part->above, part->return_span);
}

static double room_below(const Part *part) {
    return with_arch(part->below, part->skip_span);
}

typedef LIST(const Part *) Branches;

/* In the order of their first nodes. */
static void collect_branches(Arena *arena, const Part *part, Branches *branches) {
    if (part->kind == PART_PARALLEL) {
        collect_branches(arena, part->first, branches);
        collect_branches(arena, part->second, branches);
        return;
    }
    PUSH(arena, *branches, part);
    for (size_t i = branches->count - 1; i > 0 && branches->items[i - 1]->lowest > part->lowest;
         i--) {
        branches->items[i] = branches->items[i - 1];
        branches->items[i - 1] = part;
    }
}

static double axis_gap(const Part *upper, const Part *lower) {
    return room_below(upper) + 1 + room_above(lower);
}

/* From the axis of the first branch to that of the last. */
static double spread_of(const Branches *branches) {
    double spread = 0;
    for (size_t i = 1; i < branches->count; i++) {
        spread += axis_gap(branches->items[i - 1], branches->items[i]);
    }
    return spread;
}

/* From the axis of the first branch to that of the whole. That is midway, or on a branch near
 * there. */
static double axis_offset(const Branches *branches) {
    const double near = 0.4;
    const double middle = spread_of(branches) / 2;
    double offset = 0;
    for (size_t i = 1; i < branches->count; i++) {
        offset += axis_gap(branches->items[i - 1], branches->items[i]);
        if (fabs(offset - middle) < near) {
            return offset;
        }
    }
    return middle;
}

static Part *in_parallel(const Nesting *nesting, Part *first, Part *second) {
    Part *part = joined(nesting, first, second);
    part->kind = PART_PARALLEL;
    part->length = most(first->length, second->length);
    Branches branches = {0};
    collect_branches(nesting->skeleton->scratch, part, &branches);
    part->above = axis_offset(&branches) + room_above(branches.items[0]);
    part->below = spread_of(&branches) - axis_offset(&branches) +
                  room_below(branches.items[branches.count - 1]);
    return part;
}

/* The one piece that has the node at this end, or NULL if none or several do. */
static Piece *only_piece(const Nesting *nesting, uint32_t node, bool leaving) {
    Piece *found = NULL;
    for (Piece *piece = nesting->pieces.items;
         piece < nesting->pieces.items + nesting->pieces.count; piece++) {
        if (piece->part && (leaving ? piece->from : piece->to) == node) {
            if (found) {
                return NULL;
            }
            found = piece;
        }
    }
    return found;
}

/* Joins the pieces before and after a node, and then the result with one that runs beside it. */
static bool reduce_at(Nesting *nesting, uint32_t node) {
    Piece *before = only_piece(nesting, node, false);
    Piece *after = before ? only_piece(nesting, node, true) : NULL;
    if (!after || after == before) {
        return false;
    }
    before->part = in_series(nesting, before->part, node, after->part);
    before->to = after->to;
    after->part = NULL;
    for (Piece *piece = nesting->pieces.items;
         piece < nesting->pieces.items + nesting->pieces.count; piece++) {
        if (piece != before && piece->part && piece->from == before->from &&
            piece->to == before->to) {
            before->part = in_parallel(nesting, piece->part, before->part);
            piece->part = NULL;
        }
    }
    return true;
}

/* NULL if the graph is not series-parallel. */
static const Part *reduce(Nesting *nesting) {
    const Numbers *nodes = &nesting->skeleton->nodes;
    size_t left = nodes->count;
    for (size_t before = 0; left > 0 && left != before;) {
        before = left;
        for (size_t i = nodes->count; i-- > 0;) {
            left -= reduce_at(nesting, nodes->items[i]);
        }
    }
    const Piece *whole = left == 0 ? only_piece(nesting, nesting->graph->node_count, false) : NULL;
    return whole ? whole->part : NULL;
}

static void place_part(Arena *arena, Placement *placement, const Part *part, Point start) {
    if (part->kind == PART_SERIES) {
        placement->at[part->joint] = (Point){start.x + part->first->length, start.y};
        place_part(arena, placement, part->first, start);
        place_part(arena, placement, part->second, placement->at[part->joint]);
    } else if (part->kind == PART_PARALLEL) {
        Branches branches = {0};
        collect_branches(arena, part, &branches);
        double y = start.y - axis_offset(&branches);
        for (size_t i = 0; i < branches.count; i++) {
            const Part *branch = branches.items[i];
            y += i > 0 ? axis_gap(branches.items[i - 1], branch) : 0;
            place_part(
                arena, placement, branch,
                (Point){start.x + (part->open ? 0 : (part->length - branch->length) / 2), y});
        }
    }
}

typedef struct {
    size_t edges, arches, epsilons;
} Census;

/* Returns arch above and skips below, as in the books. Two neighbours that lead to each other
 * keep the usual pair of arcs. */
static Census prefer_arches(const Nesting *nesting, Placement *placement) {
    Census census = {0};
    for (uint32_t i = 0; i < nesting->graph->edge_count; i++) {
        const EdgeRole role = nesting->roles[i];
        const GraphEdge *edge = &nesting->graph->edges[i];
        const bool paired =
            edge->opposite != NONE &&
            !((edge->inputs | nesting->graph->edges[edge->opposite].inputs) & EPSILON_INPUT) &&
            (role == ROLE_FORWARD || nesting->roles[edge->opposite] == ROLE_FORWARD);
        if (role == ROLE_FORWARD && !paired) {
            placement->preferences[i] = (Preference){.given = true, .side = SIDE_MIDDLE};
        } else if (role != ROLE_NONE && !paired) {
            prefer_arch(placement, i, role == ROLE_RETURN);
        }
        census.arches += role == ROLE_RETURN || role == ROLE_SKIP;
        census.edges += role != ROLE_NONE;
        census.epsilons += role != ROLE_NONE && edge->inputs == EPSILON_INPUT;
    }
    return census;
}

bool find_nesting(const Skeleton *skeleton, Placement *placement) {
    const double doubtful = 0.35;
    const Graph *graph = skeleton->graph;
    Arena *scratch = skeleton->scratch;
    if (graph->node_count > LARGEST_NESTING) {
        return false;
    }
    Nesting nesting = {.skeleton = skeleton,
                       .graph = graph,
                       .roles = NEW(scratch, EdgeRole, graph->edge_count),
                       .visits = NEW(scratch, uint8_t, graph->node_count),
                       .reaches = NEW(scratch, bool, (size_t)graph->node_count * graph->node_count),
                       .height = NEW(scratch, uint32_t, graph->node_count)};
    cut_into_pieces(&nesting);
    const Part *whole = reduce(&nesting);
    if (!whole) {
        return false;
    }
    *placement = placement_new(graph);
    placement->close_branches = true;
    place_part(scratch, placement, whole, (Point){0, 0});
    const Census census = prefer_arches(&nesting, placement);
    const Size size = box_size(placement_bounds(placement));
    const bool from_expression = 3 * census.epsilons > census.edges;
    const bool tidy = census.arches == 0 && size.height < TALLEST_CONCLUSIVE;
    place_trap(skeleton, placement);
    placement->conclusive = from_expression || tidy;
    placement->bearable_crossings = from_expression ? census.arches / 3 : 0;
    placement->bonus = structure_bonus(skeleton->nodes.count, placement->conclusive ? 1 : doubtful);
    return 2 * census.arches <= skeleton->nodes.count + 2 && (size.height > 0 || census.arches > 0);
}
