#include "explain/omit.h"

#include "explain/compose.h"

/* Of two signs that come to stand together, the later one stays: it leads to what follows. */
void omit_panels(Frame *frame, unsigned omitted) {
    Panel *panels = frame->panels.items;
    size_t kept = 0;
    for (size_t i = 0; i < frame->panels.count; i++) {
        if (panels[i].kind != PANEL_SIGN) {
            if (!(panels[i].parts & omitted)) {
                panels[kept++] = panels[i];
            }
        } else if (kept > 0 && panels[kept - 1].kind == PANEL_SIGN) {
            panels[kept - 1] = panels[i];
        } else if (kept > 0) {
            panels[kept++] = panels[i];
        }
    }
    if (kept > 0 && panels[kept - 1].kind == PANEL_SIGN) {
        kept--;
    }
    frame->panels.count = kept;
}

void omit_parts(Explanation *explanation) {
    const unsigned omitted = explanation->options->draw.omitted;
    Report *report = &explanation->report;
    bool any_panel = false;
    size_t kept = 0;
    for (size_t i = 0; i < report->frames.count; i++) {
        Frame frame = report->frames.items[i];
        frame.sentence = omitted & FIGURE_CAPTION ? NULL : frame.sentence;
        omit_panels(&frame, omitted);
        any_panel |= frame.panels.count > 0;
        if (frame.panels.count > 0 || frame.sentence) {
            report->frames.items[kept++] = frame;
        }
    }
    if (!any_panel) {
        fail(explanation->arena, NERODE_ERROR_USAGE,
             "--omit leaves nothing of this figure to draw; name fewer parts");
    }
    report->frames.count = kept;
    make_lone_captions_panels(explanation);
}
