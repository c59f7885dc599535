/* A sequence of frames as blocks to be arranged, before it is known where any will stand. */
#ifndef NERODE_LAYOUT_PAGE_STORYBOARD_H
#define NERODE_LAYOUT_PAGE_STORYBOARD_H

#include "layout/diagram/layout.h"
#include "layout/page/forms.h"

/* One place on the canvas, and the panels of several frames that take turns in it. */
typedef struct {
    size_t index; /* in the storyboard */
    PanelKind kind;
    bool is_caption; /* then it has no panels and no kind */
    LIST(PlacedPanel *) panels;
    Size heading;        /* the room above the content */
    double spare_height; /* kept free under a caption */
    size_t diagram;      /* for a diagram, the index of its layout */
    BlockForms forms;    /* of the content. A diagram has one, that of the proportion being tried */
} Block;

typedef struct Packing Packing;

/* The frames that show the same blocks. */
typedef struct {
    LIST(PlacedFrame *) frames;
    LIST(Block *) blocks;   /* one for each panel, in order */
    Block *caption;         /* or NULL */
    const Packing *packing; /* once the page is composed */
} Scene;

struct Storyboard {
    Typesetter setter;
    PlacedFrame *frames;
    size_t frame_count;
    DiagramLayouts layouts;
    const Diagram **bases; /* of each layout */
    LIST(Block *) blocks;
    LIST(Scene) scenes;
    BlockForms titles; /* none if the figure has no title to set */
};

/* Frames that are not placed yet, each with its panels. */
PlacedFrame *unplaced_frames(Arena *arena, const Frame *frames, size_t count);

/* A diagram that consecutive frames show is one block, so that it cannot move. The layouts must
 * include one for each diagram. */
Storyboard *storyboard_of(const Typesetter *setter, PlacedFrame *frames, size_t count,
                          DiagramLayouts layouts);

/* One figure with several stages of a diagram, and no signs, which have a grammar of their own. */
bool is_series_of_stages(const Scene *scene);

PlacedText set_heading(const Typesetter *setter, const Panel *panel);

/* With its heading. */
static inline Size block_size(const Block *block, const BlockForm *form) {
    return (Size){most(form->size.width, block->heading.width),
                  form->size.height + block->heading.height + block->spare_height};
}

#endif
