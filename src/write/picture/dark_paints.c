#include "write/picture/dark_paints.h"

typedef struct {
    Canvas canvas;
    LIST(Paint) paints;
} Recorder;

static void record(Canvas *canvas, Colour fill, Colour line) {
    PUSH(canvas->arena, ((Recorder *)canvas)->paints, (Paint){fill, line});
}

static void record_box(Canvas *canvas, Box box, double corner, Look look) {
    (void)box;
    (void)corner;
    record(canvas, look.fill, look.line);
}

static void record_polygon(Canvas *canvas, const Point *points, size_t count, Look look) {
    (void)points;
    (void)count;
    record(canvas, look.fill, look.line);
}

static void record_curve(Canvas *canvas, const Point *points, size_t count, Look look) {
    look.fill = NO_COLOUR;
    record_polygon(canvas, points, count, look);
}

static void record_text(Canvas *canvas, const Line *line, Point at, const PlacedText *style) {
    (void)at;
    (void)style;
    for (size_t i = 0; i < line->parts.count; i++) {
        record(canvas, line->parts.items[i].colour, NO_COLOUR);
    }
}

const Paint *dark_paints(const Canvas *light, Painter *paint, const void *subject) {
    Recorder recorder = {.canvas = {.arena = light->arena,
                                    .theme = THEME_DARK,
                                    .weight = light->weight,
                                    .box = record_box,
                                    .curve = record_curve,
                                    .polygon = record_polygon,
                                    .line_of_text = record_text,
                                    .fonts = light->fonts}};
    paint(&recorder.canvas, subject);
    return recorder.paints.items;
}
