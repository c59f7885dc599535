#include "read/tikz/settings.h"

enum { DEFAULT_BEND = 30, FROM_THE_LEFT = 180 };

static PathSettings no_path_settings(void) {
    return (PathSettings){
        .bend = NAN, .out = NAN, .in = NAN, .radius = NAN, .first = NAN, .last = NAN};
}

Settings default_settings(void) {
    return (Settings){.transform = {.x = 1, .y = vector_of(0, 1)},
                      .x_unit = CENTIMETRE,
                      .y_unit = vector_of(0, CENTIMETRE),
                      .spacing = {CENTIMETRE, CENTIMETRE, false},
                      .bend_angle = DEFAULT_BEND,
                      .start_side = FROM_THE_LEFT,
                      .position = NAN,
                      .chain_step = 1,
                      .path = no_path_settings()};
}

/* A bend that a scope sets holds for all its edges, but `double` is for what it is given to. */
Settings settings_for_path(const Settings *scope) {
    Settings path = *scope;
    path.path = no_path_settings();
    path.path.bend = scope->path.bend;
    path.foreign_style = path.doubled = false;
    return path;
}

Settings settings_for_node(const Settings *path) {
    Settings node = *path;
    node.node = (NodeSettings){.round = path->node.round};
    node.path = no_path_settings();
    node.in_node = true;
    node.foreign_style = node.doubled = false;
    return node;
}
