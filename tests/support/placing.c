#include "support/placing.h"

#include "layout/page/frames.h"

const PlacedFrame *place_frames(Arena *arena, const Frame *frames, size_t count,
                                const DrawOptions *options) {
    const PlacedFrame *placed =
        place_in(workshop_new(arena, frames, count, options), frames, count);
    warn_of_obstacles(&placed->storyboard->layouts);
    return placed;
}

PlacedSequence placed(Arena *arena, Request request, DrawOptions options) {
    const Report *report = report_of(arena, request);
    const DrawOptions *kept = arena_copy(arena, &options, 1, sizeof options);
    return (PlacedSequence){place_frames(arena, report->frames.items, report->frames.count, kept),
                            report->frames.count};
}

const PlacedPanel *picture_of(Arena *arena, const Automaton *automaton, DrawOptions options) {
    return placed(arena, (Request){.command = "draw", .first = automaton}, options).frames->panels;
}

Point centre_of(Arena *arena, const PlacedPanel *panel, const char *name) {
    for (size_t i = 0; i < panel->node_count; i++) {
        if (text_equal(rich_plain(arena, panel->panel->diagram->nodes.items[i].label), name)) {
            return panel->nodes[i].centre;
        }
    }
    fail_msg("no state %s is drawn", name);
}
