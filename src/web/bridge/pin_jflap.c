/* The <x> and <y> of each state are rewritten. */
#include "web/bridge/pins.h"

#include <math.h>
#include <string.h>

/* JFLAP cannot scroll to a state that is above or left of its window. */
static const double MARGIN = 30;

static Point shift_into_window(const Pinning *pinning) {
    Point shift = {0, 0};
    for (State q = 0; q < state_count(pinning->automaton); q++) {
        shift.x = fmax(shift.x, MARGIN - pinning->places[q].x);
        shift.y = fmax(shift.y, MARGIN - pinning->places[q].y);
    }
    return shift;
}

const char *pinned_jflap(const Pinning *pinning) {
    const Point shift = shift_into_window(pinning);
    Buffer out = {.arena = pinning->arena};
    const char *copied = pinning->text;
    uint32_t states = 0;
    bool in_state = false;
    for (const char *tag = strchr(copied, '<'); tag; tag = strchr(tag + 1, '<')) {
        if (text_starts_with(tag, "<state ") || text_starts_with(tag, "<block ")) {
            in_state = ++states <= state_count(pinning->automaton);
        } else if (text_starts_with(tag, "</state>") || text_starts_with(tag, "</block>")) {
            in_state = false;
        } else if (in_state && (text_starts_with(tag, "<x>") || text_starts_with(tag, "<y>"))) {
            const Point place = pinning->places[states - 1];
            const char *number = tag + strlen("<x>");
            put_bytes(&out, copied, (size_t)(number - copied));
            put_format(&out, "%ld.0",
                       lround(tag[1] == 'x' ? place.x + shift.x : place.y + shift.y));
            copied = number + strcspn(number, "<");
        }
    }
    put_text(&out, copied);
    return states > 0 ? out.data : NULL;
}
