/* Pins go at the end of the author's graph, where they override what it says of positions. */
#include "web/bridge/pins.h"

#include "write/data/dot_text.h"

#include <math.h>
#include <string.h>

static const char HEADING[] = "  // Where the states were dragged to\n  inputscale=72;\n";
static const char WITHOUT_GRID[] = "  place=\"\";\n";
static const char END_OF_PIN[] = "!\"];\n";

/* What follows the pins that are there already. The author may have written more below them. */
static const char *after_pins(const char *heading) {
    const char *at = heading + strlen(HEADING);
    at += text_starts_with(at, WITHOUT_GRID) ? strlen(WITHOUT_GRID) : 0;
    while (strstr(at, END_OF_PIN) && strstr(at, END_OF_PIN) < at + strcspn(at, "\n")) {
        at += strcspn(at, "\n") + 1;
    }
    return at;
}

static void put_pins(Buffer *out, const Pinning *pinning, bool had_grid) {
    put_format(out, "%s%s", HEADING, had_grid ? WITHOUT_GRID : "");
    for (State q = 0; q < state_count(pinning->automaton); q++) {
        const char *node = pinning->automaton->hints->states[q].node;
        put_text(out, "  ");
        put_dot_id(out, node ? node : "");
        put_format(out, " [pos=\"%ld,%ld%s", lround(pinning->places[q].x),
                   lround(-pinning->places[q].y), END_OF_PIN);
    }
}

const char *pinned_dot(const Pinning *pinning) {
    const char *text = pinning->text;
    const char *old = strstr(text, HEADING);
    const bool had_grid = count_positions(pinning->automaton->hints, POSITION_ON_GRID) > 0 ||
                          (old && text_starts_with(old + strlen(HEADING), WITHOUT_GRID));
    text = old ? text_format(pinning->arena, "%.*s%s", (int)(old - text), text, after_pins(old))
               : text;
    const char *end = strrchr(text, '}');
    if (!end || !pinning->automaton->hints) {
        return NULL;
    }
    Buffer out = {.arena = pinning->arena};
    put_bytes(&out, text, (size_t)(end - text));
    put_text(&out, end > text && end[-1] == '\n' ? "" : "\n");
    put_pins(&out, pinning, had_grid);
    put_text(&out, end);
    return out.data;
}
