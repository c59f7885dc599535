#include "layout/page/forms.h"

#include "layout/diagram/layout.h"
#include "layout/page/room_to_draw.h"
#include "layout/page/table.h"
#include "layout/page/tape.h"

#include <string.h>

const TextStyle TITLE_STYLE = {.size = 16, .width = 1200, .align = ALIGN_LEFT, .bold = true};
const TextStyle CAPTION_STYLE = {.size = DIAGRAM_TEXT_SIZE, .width = 960, .align = ALIGN_LEFT};
static const TextStyle FORMULA_STYLE = {.size = 16, .width = 900, .align = ALIGN_LEFT};
static const TextStyle SIGN_STYLE = {.size = 22, .width = 100};

static const Size ANSWER_PADDING = {8, 3};

static const double NARROWEST_TEXT = 150;
static const double NARROWING = 0.9; /* from one width that is tried to the next */

/* Lines that are shorter than this read badly. */
static const double COMFORTABLE_LINE = 300;
static const double COST_OF_SHORT_LINES = 0.12;   /* for lines of no length at all */
static const double COST_OF_MORE_LINES = 0.015;   /* for 2.7 times as many */
static const double COST_OF_BROKEN_FORMULA = 0.5; /* more, for as many */

static Size largest_of(const Size *sizes, size_t count) {
    Size largest = {0, 0};
    for (size_t i = 0; i < count; i++) {
        largest = larger_size(largest, sizes[i]);
    }
    return largest;
}

static double cost_of_wrapping(Size size, Size widest) {
    const double shortfall = 1 - size.width / least(COMFORTABLE_LINE, widest.width);
    return COST_OF_MORE_LINES * log(size.height / widest.height) +
           COST_OF_SHORT_LINES * most(shortfall, 0);
}

/* Of the forms with equally many lines only the narrowest is kept. */
BlockForms text_forms(const Typesetter *setter, const Rich *texts, size_t count, TextStyle style) {
    BlockForms forms = {0};
    Typesetter trial = *setter;
    trial.arena = arena_child(setter->arena);
    Size *sizes = NEW(trial.arena, Size, count);
    Size widest = {0, 0};
    while (style.width >= NARROWEST_TEXT) {
        for (size_t i = 0; i < count; i++) {
            if (forms.count == 0 || sizes[i].width > style.width) {
                sizes[i] = box_size(typeset(&trial, texts[i], style).box);
            }
        }
        const Size size = largest_of(sizes, count);
        if (size.height == 0) {
            break;
        }
        widest = forms.count == 0 ? size : widest;
        if (forms.count > 0 && forms.items[forms.count - 1].size.height == size.height) {
            forms.count--;
        }
        PUSH(
            setter->arena, forms,
            (BlockForm){.size = size, .cost = cost_of_wrapping(size, widest), .wrap = style.width});
        style.width = NARROWING * least(style.width, size.width);
    }
    arena_free(trial.arena);
    return forms;
}

bool is_arrow(const Panel *sign) {
    return strstr(sign->text, "⟹") != NULL;
}

static PlacedText set_sign(const Typesetter *setter, const Panel *panel, size_t form) {
    const bool turns = form == SIGN_IN_COLUMN && is_arrow(panel);
    TextStyle style = SIGN_STYLE;
    style.bold = is_speck(setter, panel->text);
    PlacedText text =
        typeset(setter, turns ? styled(setter->arena, STYLE_MATH, "⇓") : panel->text, style);
    /* It has no need of the space between lines. */
    const double leading = text.line_height - text.size;
    text.box.bottom -= leading;
    text.baseline -= leading / 2;
    return text;
}

static BlockForms sign_forms(const Typesetter *setter, PlacedPanel *const *panels, size_t count) {
    BlockForms forms = {0};
    for (size_t form = SIGN_IN_ROW; form <= SIGN_IN_COLUMN; form++) {
        Size size = {0, 0};
        for (size_t i = 0; i < count; i++) {
            size = larger_size(size, box_size(set_sign(setter, panels[i]->panel, form).box));
        }
        PUSH(setter->arena, forms, (BlockForm){.size = size});
    }
    return forms;
}

Box box_around_answer(const PlacedText *text) {
    const Size size = box_size(text->box);
    return box_around(box_centre(text->box), (Size){size.width + 2 * ANSWER_PADDING.width,
                                                    size.height + 2 * ANSWER_PADDING.height});
}

/* A very long formula would be a narrow column of many pages at the usual width. */
static BlockForms formula_forms(const Typesetter *setter, PlacedPanel *const *panels,
                                size_t count) {
    TextStyle style = FORMULA_STYLE;
    Rich *texts = NEW(setter->arena, Rich, count);
    for (size_t i = 0; i < count; i++) {
        texts[i] = panels[i]->panel->text;
        style.width = most(style.width, style.size * sqrt((double)strlen(texts[i])));
    }
    BlockForms forms = text_forms(setter, texts, count, style);
    for (size_t i = 1; i < forms.count; i++) {
        forms.items[i].cost +=
            COST_OF_BROKEN_FORMULA * log(forms.items[i].size.height / forms.items[0].size.height);
    }
    for (size_t i = 0; i < forms.count && panels[0]->panel->boxed; i++) {
        forms.items[i].size.width += 2 * ANSWER_PADDING.width;
        forms.items[i].size.height += 2 * ANSWER_PADDING.height;
    }
    if (forms.count == 0) {
        PUSH(setter->arena, forms, (BlockForm){.wrap = style.width});
    }
    return forms;
}

BlockForms panel_forms(const Typesetter *setter, PlacedPanel *const *panels, size_t count) {
    switch (panels[0]->panel->kind) {
    case PANEL_TABLE:
        return is_room_to_draw(panels[0]->panel)
                   ? room_to_draw_forms(setter->arena, panels[0]->panel)
                   : table_forms(setter, panels, count);
    case PANEL_TAPE:
        return tape_forms(setter, panels, count);
    case PANEL_SIGN:
        return sign_forms(setter, panels, count);
    default:
        return formula_forms(setter, panels, count);
    }
}

void set_panels(const Typesetter *setter, PlacedPanel *const *panels, size_t count,
                const BlockForms *forms, const BlockForm *chosen) {
    const PanelKind kind = panels[0]->panel->kind;
    if (is_room_to_draw(panels[0]->panel)) {
        set_room_to_draw(setter, panels[0], chosen->size);
        return;
    }
    if (kind == PANEL_TABLE) {
        set_tables(setter, panels, count, chosen);
        return;
    }
    if (kind == PANEL_TAPE) {
        set_tapes(setter, panels, count, chosen);
        return;
    }
    TextStyle style = FORMULA_STYLE;
    style.width = chosen->wrap;
    for (size_t i = 0; i < count; i++) {
        const Panel *panel = panels[i]->panel;
        panels[i]->text = kind == PANEL_SIGN
                              ? set_sign(setter, panel, (size_t)(chosen - forms->items))
                              : typeset(setter, panel->text, style);
        if (panel->boxed) {
            move_text(&panels[i]->text, (Point){ANSWER_PADDING.width, ANSWER_PADDING.height});
        }
        panels[i]->box = panel->boxed ? box_around_answer(&panels[i]->text) : panels[i]->text.box;
    }
}
