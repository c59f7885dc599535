#include "layout/route/taste.h"

#include "layout/route/clutter.h"
#include "layout/route/labels.h"

enum { SLIGHT_BEND = 10, LONG_PAIR_BEND = 15, PAIR_BEND = 20, ARCH_BEND = 30 };

const LoopSide LOOP_SIDES[LOOP_SIDE_COUNT] = {
    {90, 0}, {-90, 0.4}, {0, 1.2}, {45, 1.6}, {-45, 1.8}, {135, 1.8}, {-135, 2}, {180, 2},
    {68, 3}, {-68, 3},   {112, 3}, {-112, 3}, {22, 3},    {-22, 3},   {158, 3},  {-158, 3}};

static const double ANY_BEND_COST = 3;
static const double COST_PER_DEGREE = 0.03;
static const double STEEP_BEND = 40;
static const double STEEPNESS_COST = 0.005; /* for each square degree beyond that */
static const double DETOUR_COST = 0.02;     /* for each point of extra length */
static const double LONG_DETOUR = 150;      /* at which that cost has doubled */
static const double INDIRECT_COST = 0.8; /* for each point of it, where a link should be direct */
static const double INWARD_COST = 0.5;
static const double INWARD_LOOP_COST = 1.5;
static const double AGAINST_WISH_COST = 7;
static const double UNLIKE_PRECEDENT_COST = 5;
static const double AGAINST_FIRM_WISH_COST = 3 * CROSSING_COST;
static const double SPLINE_LOOP_COST = 2 * CROSSING_COST; /* dot's loops are flat */

/* Two links that run opposite ways each bend to their left, just enough to part their ends. */
double plain_bend(const Sketch *sketch, uint32_t index) {
    const double wide_shape = 34;
    const double long_link = 240;
    const Link *link = &sketch->graph->links[index];
    const Wish wish = wish_of(sketch, index);
    if (link->hint.bend.given) {
        return link->hint.bend.degrees;
    }
    if (wish.precedent.known) {
        return wish.precedent.degrees;
    }
    if (wish.given) {
        return wish.side * ARCH_BEND;
    }
    if (link->opposite == NONE) {
        return 0;
    }
    const Point heading = direction(sketch->at[link->from], sketch->at[link->to]);
    const double reach = least(shape_reach(&sketch->graph->shapes[link->from], heading),
                               shape_reach(&sketch->graph->shapes[link->to], heading));
    if (reach > wide_shape) {
        return SLIGHT_BEND;
    }
    return distance(sketch->at[link->from], sketch->at[link->to]) > long_link ? LONG_PAIR_BEND
                                                                              : PAIR_BEND;
}

double bend_taste(const Sketch *sketch, uint32_t index, double bend) {
    const Link *link = &sketch->graph->links[index];
    const double plain = plain_bend(sketch, index);
    const Wish wish = wish_of(sketch, index);
    const double steepness = most(0, fabs(bend) - STEEP_BEND);
    const double steepness_cost = STEEPNESS_COST * steepness * steepness;
    if (bend == plain) {
        return 0;
    }
    if (wish.precedent.known ? bend * plain > 0 : wish.given && bend * sign_of(wish.side) > 0) {
        return COST_PER_DEGREE * fabs(bend - plain) + steepness_cost / 4 +
               (wish.precedent.known ? UNLIKE_PRECEDENT_COST / 4 : 0);
    }
    const Point from = sketch->at[link->from];
    const double centre_side =
        cross_product(minus(sketch->at[link->to], from), minus(sketch->centre, from));

    const bool lopsided_pair = plain != 0 && bend * plain <= 0;
    return ANY_BEND_COST * (1 + lopsided_pair) + COST_PER_DEGREE * fabs(bend) + steepness_cost +
           (wish.given || wish.precedent.known ? AGAINST_WISH_COST : 0) +
           (wish.firm && fabs(bend) > ARCH_BEND ? AGAINST_FIRM_WISH_COST : 0) +
           (bend * centre_side < -1e-6 ? INWARD_COST : 0);
}

static double detour_taste(const Route *route, Wish wish) {
    const double extra = route->line.length - distance(route->line.points[0], route->tip);
    return DETOUR_COST * extra * (1 + extra / LONG_DETOUR) +
           (wish.direct ? INDIRECT_COST * extra : 0);
}

double loop_taste(const Sketch *sketch, const Link *link, double degrees) {
    const double well_inside = 25;
    double taste = 0;
    for (size_t i = 0; i < COUNT_OF(LOOP_SIDES); i++) {
        taste = LOOP_SIDES[i].degrees == degrees ? LOOP_SIDES[i].taste : taste;
    }
    const Wish wish = wish_of(sketch, (uint32_t)(link - sketch->graph->links));
    if (wish.precedent.known) {
        return degrees == wish.precedent.degrees ? 0 : taste + UNLIKE_PRECEDENT_COST;
    }
    const Point inward = minus(sketch->centre, sketch->at[link->from]);
    const Point side = heading_of_degrees(degrees);
    if (wish.given) {
        return taste / 2 +
               2 * INWARD_LOOP_COST * (1 + dot_product(side, direction((Point){0, 0}, inward)));
    }
    return taste + (dot_product(side, inward) > well_inside ? INWARD_LOOP_COST : 0);
}

double course_taste(const Sketch *sketch, uint32_t index, const Route *route) {
    const Link *link = &sketch->graph->links[index];
    const Wish wish = wish_of(sketch, index);
    switch (route->kind) {
    case COURSE_LOOP:
        return loop_taste(sketch, link, route->degrees);
    case COURSE_ARC:
        return bend_taste(sketch, index, route->degrees) + detour_taste(route, wish);
    default:
        return is_loop(link) ? SPLINE_LOOP_COST : ANY_BEND_COST + detour_taste(route, wish);
    }
}

double routes_taste(const Sketch *sketch) {
    double cost = 0;
    for (uint32_t i = 0; i < sketch->graph->link_count; i++) {
        if (sketch->graph->links[i].presence) {
            cost += course_taste(sketch, i, &sketch->routes[i]) +
                    label_taste(sketch, i, &sketch->routes[i]);
        }
    }
    return cost;
}
