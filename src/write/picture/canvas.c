#include "write/picture/canvas.h"

#include "layout/page/forms.h"
#include "layout/page/sheet.h"
#include "layout/page/strip.h"
#include "layout/page/table.h"
#include "write/ruled_look.h"

static const double INNER_OUTLINE = 3.5;
static const double HAIRLINE = 0.7;

/* The head reaches behind the end of the curve, so that no gap shows between them. */
static const double HEAD_LENGTH = ARROW_LENGTH + 2.4;
static const double FAINTEST_OUTLINE = 1.5; /* in contrast with the fill that it lies on */
static const double HEAD_NOTCH = 2.1;
static const double HEAD_HALF_WIDTH = 3;

/* In ems. A font's star already stands above the middle of the line. */
static const double RISE_OF_STAR = 0.14;
static const double KEY_SIDE = 1.12;
static const double KEY_MIDDLE = 0.28; /* above the baseline */
static const double KEY_PADDING = 0.22;
static const double KEY_CORNER = 0.12;

static void begin_group(Canvas *canvas, const char *kind, Role role, const Node *node) {
    if (canvas->begin_group) {
        canvas->begin_group(canvas, kind, role, node);
    }
}

static void end_group(Canvas *canvas) {
    if (canvas->end_group) {
        canvas->end_group(canvas);
    }
}

static Line lettered_line(Arena *arena, ThemeName theme, Rich text, Colour colour) {
    const Stretches stretches = stretches_of(arena, text);
    Line line = {0};
    for (size_t i = 0; i < stretches.count; i++) {
        const TextRuns runs = runs_of(arena, stretches.items[i].text);
        const Colour own = stretches.items[i].quiet ? theme_quiet(theme) : colour;
        for (size_t j = 0; j < runs.count; j++) {
            const RunKind kind = runs.items[j].kind;
            PUSH(arena, line.parts,
                 (Lettering){.text = runs.items[j].text,
                             .colour = kind == RUN_QUOTE ? NO_COLOUR : own,
                             .rise = kind == RUN_RAISED ? RISE_OF_STAR : 0,
                             .framed = kind == RUN_KEY});
            line.pinned |= kind == RUN_KEY;
        }
    }
    return line;
}

double share_before_anchor(Align align) {
    return align == ALIGN_LEFT ? 0 : align == ALIGN_RIGHT ? 1 : 0.5;
}

static double width_of(const Canvas *canvas, const Lettering *part, const PlacedText *style) {
    return text_width(canvas->fonts, part->text, style->size, style->bold);
}

static void paint_key_frame(Canvas *canvas, const Lettering *key, double baseline,
                            const PlacedText *style) {
    const double em = style->size;
    const double width = width_of(canvas, key, style);
    const Point centre = {key->left + width / 2, baseline - KEY_MIDDLE * em};
    const Size size = {least(width + 2 * KEY_PADDING * em, KEY_SIDE * em), KEY_SIDE * em};
    canvas->box(canvas, box_around(centre, size), KEY_CORNER * em,
                (Look){.fill = NO_COLOUR, .line = key->colour, .weight = HAIRLINE});
}

/* The parts are pinned so that keys stay in their frames where a viewer has another font. */
static void paint_line_with_keys(Canvas *canvas, Line *line, Point at, PlacedText style) {
    for (size_t i = 0; i < line->parts.count; i++) {
        at.x -= share_before_anchor(style.align) * width_of(canvas, &line->parts.items[i], &style);
    }
    double left = at.x;
    for (size_t i = 0; i < line->parts.count; i++) {
        Lettering *part = &line->parts.items[i];
        part->left = left;
        left += width_of(canvas, part, &style);
        if (part->framed) {
            paint_key_frame(canvas, part, at.y, &style);
        }
    }
    style.align = ALIGN_LEFT;
    canvas->line_of_text(canvas, line, at, &style);
}

static void paint_text(Canvas *canvas, const PlacedText *text, Colour colour) {
    const double x = text->align == ALIGN_LEFT    ? text->box.left
                     : text->align == ALIGN_RIGHT ? text->box.right
                                                  : box_centre(text->box).x;
    for (size_t i = 0; i < text->line_count; i++) {
        Arena *scratch = arena_child(canvas->arena);
        const Point at = {x, text->baseline + (double)i * text->line_height};
        Line line = lettered_line(scratch, canvas->theme, text->lines[i], colour);
        if (line.pinned) {
            paint_line_with_keys(canvas, &line, at, *text);
        } else {
            canvas->line_of_text(canvas, &line, at, text);
        }
        arena_free(scratch);
    }
}

static void paint_words(Canvas *canvas, const char *kind, const PlacedText *text) {
    if (text->line_count > 0) {
        begin_group(canvas, kind, (Role){0}, NULL);
        paint_text(canvas, text, theme_ink(canvas->theme));
        end_group(canvas);
    }
}

static Look weighted(const Canvas *canvas, Look look) {
    look.weight *= canvas->weight;
    return look;
}

static void paint_box(Canvas *canvas, Box box, double corner, Look look) {
    canvas->box(canvas, box, corner, weighted(canvas, look));
}

static void paint_line(Canvas *canvas, Point from, Point to, Look look) {
    canvas->curve(canvas, (const Point[]){from, from, to, to}, 4, weighted(canvas, look));
}

/* A stealth head. It grows less than the lines do, since the layout left it no more room. */
static void paint_arrow(Canvas *canvas, const Arrow *arrow, Look look) {
    const double growth = sqrt(canvas->weight);
    const Point end = arrow->points[arrow->count - 1];
    const Point heading = direction(end, arrow->tip);
    const Point side =
        times((Point){-heading.y, heading.x}, (HEAD_HALF_WIDTH + look.weight * 0.7) * growth);
    const Point wings = minus(arrow->tip, times(heading, HEAD_LENGTH * growth));
    const Point notch = plus(wings, times(heading, HEAD_NOTCH));
    canvas->curve(canvas, arrow->points, arrow->count, weighted(canvas, look));
    canvas->polygon(canvas,
                    (const Point[]){arrow->tip, plus(wings, side), notch, minus(wings, side)}, 4,
                    (Look){.fill = look.line, .line = NO_COLOUR});
}

static void paint_stub(Canvas *canvas, const Node *node, const PlacedNode *placed) {
    begin_group(canvas, "stub", node->role, NULL);
    paint_text(canvas, &placed->label, look_of(canvas->theme, PART_NODE, node->role).text);
    end_group(canvas);
}

Role start_arrow_role(const Node *node) {
    const Emphasis emphasis = node->role.emphasis;
    const bool only_the_state =
        emphasis == EMPHASIS_FOCUS || emphasis == EMPHASIS_NEW || emphasis == EMPHASIS_HIGHLIGHT;
    return (Role){.emphasis = only_the_state ? EMPHASIS_NONE : emphasis,
                  .style = node->start_style};
}

static void paint_outline(Canvas *canvas, const PlacedNode *placed, double inset, Look look) {
    const Box box = box_around(placed->centre, (Size){placed->width, placed->height});
    if (placed->taper > 0) {
        const PointedOutline outline = pointed_outline(box, placed->taper, inset);
        canvas->polygon(canvas, outline.corners, COUNT_OF(outline.corners), weighted(canvas, look));
    } else {
        paint_box(canvas, box_grown(box, -inset), most(0, placed->corner - inset), look);
    }
}

static void paint_node(Canvas *canvas, const Node *node, const PlacedNode *placed) {
    const Look look = look_of(canvas->theme, PART_NODE, node->role);
    const double inset = node->accepting ? INNER_OUTLINE : 0;
    begin_group(canvas, "state", node->role, node);
    if (node->initial && !node->start_unseen) {
        const Look of_arrow = look_of(canvas->theme, PART_EDGE, start_arrow_role(node));
        paint_arrow(canvas, &placed->start, of_arrow);
        paint_text(canvas, &placed->start_caption, of_arrow.text);
    }
    paint_outline(canvas, placed, 0, look);
    if (node->accepting) {
        paint_outline(canvas, placed, inset,
                      (Look){.fill = NO_COLOUR,
                             .line = contrast_of(look.line, look.fill) < FAINTEST_OUTLINE
                                         ? look.text
                                         : look.line,
                             .weight = 1.2,
                             .dashed = look.dashed,
                             .dotted = look.dotted});
    }
    if (node->output) {
        const Point half = {placed->width / 2 - inset - 6, 0};
        const Point middle = {placed->centre.x, placed->rule};
        paint_line(canvas, minus(middle, half), plus(middle, half),
                   (Look){.line = look.text, .weight = HAIRLINE});
    }
    paint_text(canvas, &placed->label, look.text);
    paint_text(canvas, &placed->output, look.text);
    if (node->note) {
        const Colour ink = theme_ink(canvas->theme);
        paint_box(
            canvas, placed->note.box, box_size(placed->note.box).height / 2,
            (Look){.fill = theme_paper(canvas->theme), .line = look.line, .weight = HAIRLINE});
        paint_text(canvas, &placed->note, ink);
    }
    end_group(canvas);
}

/* The plate interrupts its edge. It has no outline, with which it would look like a state. */
static void paint_plate(Canvas *canvas, Role role, const PlacedText *label) {
    const Look look = look_of(canvas->theme, PART_EDGE, role);
    begin_group(canvas, "label", role, NULL);
    paint_box(canvas,
              (Box){label->box.left - 2, label->box.top, label->box.right + 2, label->box.bottom},
              0, (Look){.fill = theme_paper(canvas->theme), .line = NO_COLOUR});
    paint_text(canvas, label, look.text);
    end_group(canvas);
}

static void paint_groups(Canvas *canvas, const PlacedPanel *panel) {
    for (size_t i = 0; i < panel->group_count; i++) {
        const PlacedGroup *group = &panel->groups[i];
        const Look look = look_of(canvas->theme, PART_GROUP, group->role);
        begin_group(canvas, "group", group->role, NULL);
        paint_box(canvas, group->box, CORNER_OF_GROUP, look);
        paint_text(canvas, &group->label, look.text);
        end_group(canvas);
    }
}

/* Ghosts go under the rest, and what is emphasized on top. */
static void paint_diagram(Canvas *canvas, const PlacedPanel *panel) {
    static const Emphasis layers[] = {EMPHASIS_REMOVED,   EMPHASIS_FAINT,       EMPHASIS_SHARED,
                                      EMPHASIS_NONE,      EMPHASIS_ONLY_SECOND, EMPHASIS_ONLY_FIRST,
                                      EMPHASIS_HIGHLIGHT, EMPHASIS_BYPASS,      EMPHASIS_WAY_IN,
                                      EMPHASIS_WAY_OUT,   EMPHASIS_NEW,         EMPHASIS_FOCUS};
    const Diagram *diagram = panel->panel->diagram;
    paint_groups(canvas, panel);
    for (size_t i = 0; i < COUNT_OF(layers) * panel->edge_count; i++) {
        const size_t index = i % panel->edge_count;
        const Role role = diagram->edges.items[index].role;
        if (role.emphasis == layers[i / panel->edge_count]) {
            const Look look = look_of(canvas->theme, PART_EDGE, role);
            canvas->item = index;
            begin_group(canvas, "edge", role, NULL);
            paint_arrow(canvas, &panel->edges[index].arrow, look);
            if (!panel->edges[index].on_plate) {
                paint_text(canvas, &panel->edges[index].label, look.text);
            }
            end_group(canvas);
        }
    }
    for (size_t i = 0; i < panel->edge_count; i++) {
        if (panel->edges[i].on_plate && diagram->edges.items[i].role.emphasis != EMPHASIS_HIDDEN) {
            canvas->item = i;
            paint_plate(canvas, diagram->edges.items[i].role, &panel->edges[i].label);
        }
    }
    for (size_t i = 0; i < panel->node_count; i++) {
        const Node *node = &diagram->nodes.items[i];
        if (node->role.emphasis == EMPHASIS_HIDDEN) {
            continue;
        }
        canvas->item = i;
        if (node->stub) {
            paint_stub(canvas, node, &panel->nodes[i]);
        } else {
            paint_node(canvas, node, &panel->nodes[i]);
        }
    }
}

static void paint_head(Canvas *canvas, const PlacedPanel *panel) {
    for (size_t i = 0; i < panel->node_count; i++) {
        const Role role = panel->panel->tape->visits.items[i].role;
        if (role.emphasis != EMPHASIS_HIDDEN) {
            const Look look = look_of(canvas->theme, PART_EDGE, role);
            begin_group(canvas, "head", role, NULL);
            if (i > 0) {
                paint_arrow(canvas, &panel->edges[i - 1].arrow, look);
            }
            paint_text(canvas, &panel->nodes[i].label, look.text);
            end_group(canvas);
        }
    }
}

Look cell_look(ThemeName theme, const PlacedPanel *panel, size_t index) {
    const Table *table = panel->panel->kind == PANEL_TABLE ? panel->panel->table : NULL;
    const bool header =
        table && (index / table->columns < table->header_rows ||
                  (!table->flush_left && index % table->columns < table->header_columns));
    const Cell *cell = panel->cells[index].cell;
    if (table && table->ruled) {
        return ruled_cell_look(theme, cell);
    }
    if (header || (table && table->legend)) {
        return look_of(theme, PART_HEADER, cell->role);
    }
    return look_of(theme, cell->text && *cell->text && !cell->is_open ? PART_CELL : PART_EMPTY_CELL,
                   cell->role);
}

static void paint_cells(Canvas *canvas, const PlacedPanel *panel) {
    for (size_t i = 0; i < panel->cell_count; i++) {
        const PlacedCell *cell = &panel->cells[i];
        if (is_drawn(cell->cell)) {
            const Look look = cell_look(canvas->theme, panel, i);
            begin_group(canvas, "cell", cell->cell->role, NULL);
            paint_box(canvas, box_grown(cell->box, look.line == NO_COLOUR ? 0 : -look.weight / 2),
                      2.5, look);
            paint_text(canvas, &cell->text, look.text);
            end_group(canvas);
        }
    }
}

static void paint_rules(Canvas *canvas, const PlacedPanel *panel) {
    const TableRules rules = rules_of(panel);
    for (size_t i = 0; i < rules.count; i++) {
        paint_line(canvas, rules.items[i].from, rules.items[i].to,
                   (Look){.line = theme_ink(canvas->theme), .weight = HAIRLINE});
    }
}

static void paint_heading(Canvas *canvas, const PlacedPanel *panel) {
    const Box rule = rule_of_heading(panel);
    paint_words(canvas, "heading", &panel->heading);
    if (rule.right > rule.left) {
        paint_line(canvas, (Point){rule.left, rule.top}, (Point){rule.right, rule.top},
                   (Look){.line = theme_rule(canvas->theme), .weight = HAIRLINE});
    }
}

double line_weight(const PlacedFrame *frame) {
    static const double SCALE_OF_FULL_WEIGHT = 0.7;
    static const double HEAVIEST = 1.45;
    return least(most(SCALE_OF_FULL_WEIGHT / frame->scale, 1), HEAVIEST);
}

void paint_panel(Canvas *canvas, const PlacedPanel *panel) {
    static const char *const kinds[] = {"panel diagram", "panel table", "panel tape",
                                        "panel formula", "panel sign"};
    begin_group(canvas, kinds[panel->panel->kind], (Role){0}, NULL);
    paint_heading(canvas, panel);
    paint_cells(canvas, panel);
    paint_rules(canvas, panel);
    if (panel->panel->kind == PANEL_DIAGRAM) {
        paint_diagram(canvas, panel);
    } else if (panel->panel->kind == PANEL_TAPE) {
        paint_head(canvas, panel);
    } else if (panel->panel->boxed) {
        paint_box(canvas, box_around_answer(&panel->text), CORNER_OF_ANSWER,
                  answer_look(canvas->theme));
    }
    paint_text(canvas, &panel->text, theme_ink(canvas->theme));
    end_group(canvas);
}

void paint_frame(Canvas *canvas, const PlacedFrame *frame) {
    canvas->weight = line_weight(frame);
    paint_words(canvas, "title", &frame->title);
    for (size_t i = 0; i < frame->panel_count; i++) {
        paint_panel(canvas, &frame->panels[i]);
    }
    paint_words(canvas, "sentence", &frame->sentence);
}

Sheet sheet_of(const Document *document) {
    const Size frame = {document->placed[0].width, document->placed[0].height};
    const size_t columns = sheet_columns(document->frame_count, frame);
    const size_t rows = (document->frame_count + columns - 1) / columns;
    return (Sheet){
        columns, rows, frame, {frame.width * (double)columns, frame.height * (double)rows}};
}

Point sheet_corner(const Sheet *sheet, size_t index) {
    const size_t row = index / sheet->columns;
    return (Point){sheet->frame.width * (double)(index % sheet->columns),
                   sheet->frame.height * (double)row};
}

void paint_sheet_rules(Canvas *canvas, const Sheet *sheet) {
    const Look rule = {.line = theme_rule(canvas->theme), .weight = 1};
    for (size_t column = 1; column < sheet->columns; column++) {
        const Point top = sheet_corner(sheet, column);
        paint_line(canvas, top, (Point){top.x, sheet->size.height}, rule);
    }
    for (size_t row = 1; row < sheet->rows; row++) {
        const Point left = sheet_corner(sheet, row * sheet->columns);
        paint_line(canvas, left, (Point){sheet->size.width, left.y}, rule);
    }
}

const char *document_title(const Document *document) {
    const Frame *first = &document->frames[0];
    const bool are_steps = document->frame_count > 1 && document->view == NERODE_VIEW_STEPS;
    const Rich title = are_steps ? document->report->title : first->title;
    return rich_display(document->arena,
                        rich_clipped(document->arena, title ? title : first->summary, 200));
}

const char *document_summary(const Document *document) {
    Buffer text = {.arena = document->arena};
    for (size_t i = 0; i < document->frame_count; i++) {
        const Frame *frame = &document->frames[i];
        put_format(&text, "%s%s%s%s", i > 0 ? "\n" : "", frame->title ? frame->title : "",
                   frame->title ? ". " : "", frame->summary);
    }
    return rich_display(document->arena, buffer_text(&text));
}

const char *panel_summary(const Document *document, const Frame *frame, const Panel *panel) {
    const Rich own = panel->summary ? panel->summary : panel->heading;
    const Rich text = own ? own : frame->title ? frame->title : frame->summary;
    return rich_display(document->arena, rich_clipped(document->arena, text, 300));
}
