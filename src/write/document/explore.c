#include "write/document/explore.h"

#include "explain/phrases.h"
#include "write/data/json.h"
#include "write/document/explore_data.h"

#include <string.h>

static const unsigned char STYLE[] = {
#include "explore.css.inc"
};

/* One module, in which a file may use those before it. */
static const unsigned char SCRIPT[] = {
/* clang-format off */
#include "explore_base.js.inc"
#include "explore_word.js.inc"
#include "explore_run.js.inc"
#include "explore_view.js.inc"
#include "explore_light.js.inc"
#include "explore_cards.js.inc"
#include "explore.js.inc"
    /* clang-format on */
};

/* By the names that the script has for them. */
static const struct {
    const char *name;
    Phrase phrase;
} PHRASES[] = {
    {"word", SAY_EXPLORE_WORD},
    {"wordExample", SAY_EXPLORE_WORD_EXAMPLE},
    {"search", SAY_EXPLORE_SEARCH},
    {"searchExample", SAY_EXPLORE_SEARCH_EXAMPLE},
    {"picture", SAY_EXPLORE_PICTURE},
    {"zoomIn", SAY_EXPLORE_ZOOM_IN},
    {"zoomOut", SAY_EXPLORE_ZOOM_OUT},
    {"fit", SAY_EXPLORE_FIT},
    {"help", SAY_EXPLORE_HELP},
    {"keyTab", SAY_EXPLORE_KEY_TAB},
    {"keyEnter", SAY_EXPLORE_KEY_ENTER},
    {"keyEscape", SAY_EXPLORE_KEY_ESCAPE},
    {"keyZoom", SAY_EXPLORE_KEY_ZOOM},
    {"keyPan", SAY_EXPLORE_KEY_PAN},
    {"addInput", SAY_EXPLORE_ADD_INPUT},
    {"input", SAY_EXPLORE_INPUT},
    {"label", SAY_EXPLORE_LABEL},
    {"direction", SAY_EXPLORE_DIRECTION},
    {"from", SAY_EXPLORE_FROM},
    {"to", SAY_EXPLORE_TO},
    {"start", SAY_EXPLORE_START},
    {"initial", SAY_EXPLORE_INITIAL},
    {"accepting", SAY_EXPLORE_ACCEPTING},
    {"notDrawn", SAY_EXPLORE_NOT_DRAWN},
    {"reachedFrom", SAY_EXPLORE_REACHED_FROM},
    {"more", SAY_EXPLORE_MORE},
    {"found", SAY_EXPLORE_FOUND},
    {"nothingFound", SAY_EXPLORE_NOTHING_FOUND},
    {"choice", SAY_EXPLORE_CHOICE},
    {"previous", SAY_PREVIOUS},
    {"next", SAY_NEXT},
    {"play", SAY_PLAY},
    {"pause", SAY_PAUSE},
    {"state", SAY_HEAD_STATE},
    {"output", SAY_HEAD_OUTPUT},
    {"accepted", SAY_ACCEPTED},
    {"rejected", SAY_REJECTED},
    {"notInAlphabet", SAY_NOT_IN_ALPHABET},
    {"stuck", SAY_STUCK},
    {"loops", SAY_LOOPS},
    {"fell", SAY_FELL_OFF},
};

static void put_phrases(Buffer *out, Language language) {
    for (size_t i = 0; i < COUNT_OF(PHRASES); i++) {
        put_format(out, "%s\"%s\":", i == 0 ? "{" : ",", PHRASES[i].name);
        put_json_string(out, phrase_text(language, PHRASES[i].phrase));
    }
    put_char(out, '}');
}

/* Without a < no name can end the script element, or open a comment in it. */
static void put_inside_script(Buffer *out, const char *json) {
    while (*json) {
        const size_t size = strcspn(json, "<");
        put_bytes(out, json, size);
        json += size;
        if (*json) {
            put_text(out, "\\u003c");
            json++;
        }
    }
}

static void put_data(const Document *document) {
    Buffer json = {.arena = document->arena};
    put_text(&json, "{\"phrases\":");
    put_phrases(&json, document->options->language);
    put_text(&json, ",\n\"diagrams\":");
    put_diagrams_json(&json, document->report, document->frames, document->options->language);
    put_text(&json, "}\n");
    put_text(document->out, "<script type=\"application/json\" id=\"explore-data\">\n");
    put_inside_script(document->out, json.data);
    put_text(document->out, "</script>\n");
}

static void put_style(Buffer *out) {
    put_text(out, "<style>\n");
    put_bytes(out, STYLE, sizeof STYLE);
    put_text(out, "</style>\n");
}

static bool has_diagram(const Frame *frame) {
    for (size_t i = 0; i < frame->panels.count; i++) {
        if (frame->panels.items[i].kind == PANEL_DIAGRAM) {
            return true;
        }
    }
    return false;
}

void put_explorer(const Document *document) {
    const bool to_explore =
        document->view == NERODE_VIEW_RESULT || document->view == NERODE_VIEW_EXPLAIN;
    if (!to_explore || document->frame_count != 1 || !has_diagram(document->frames)) {
        return;
    }
    put_style(document->out);
    put_data(document);
    put_text(document->out, "<script type=\"module\">\n");
    put_bytes(document->out, SCRIPT, sizeof SCRIPT);
    put_text(document->out, "</script>\n");
}
