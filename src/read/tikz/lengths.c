#include "read/tikz/lengths.h"

#include "base/utf8.h"
#include "model/limits.h"
#include "read/tikz/picture.h"
#include "syntax/tex_cursor.h"

typedef struct {
    TexCursor cursor;
    bool has_unit;
    size_t depth;
} Sum;

static double take_sum(Sum *sum);

static double take_decimal(TexCursor *cursor) {
    const char *start = cursor->at;
    double value = 0;
    for (; is_digit((unsigned char)*cursor->at); cursor->at++) {
        value = value * 10 + (*cursor->at - '0');
    }
    if (*cursor->at == '.') {
        double place = 1;
        for (cursor->at++; is_digit((unsigned char)*cursor->at); cursor->at++) {
            place /= 10;
            value += (*cursor->at - '0') * place;
        }
    }
    return cursor->at > start ? value : NAN;
}

/* Those that depend on the font are for 10 pt. */
static double take_unit(Sum *sum) {
    static const struct {
        const char *name;
        double points;
    } units[] = {{"cm", CENTIMETRE}, {"mm", CENTIMETRE / 10}, {"pt", 1},  {"bp", 1.00375},
                 {"px", 1.00375},    {"in", 72.27},           {"em", 10}, {"ex", 4.3},
                 {"pc", 12}};
    for (size_t i = 0; i < COUNT_OF(units); i++) {
        if (tex_take(&sum->cursor, units[i].name)) {
            sum->has_unit = true;
            return units[i].points;
        }
    }
    return 1;
}

static double take_factor(Sum *sum) {
    TexCursor *cursor = &sum->cursor;
    double value = NAN;
    if (++sum->depth > LIMIT_TEX_NESTING) {
        return value;
    }
    if (tex_take(cursor, "-")) {
        value = -take_factor(sum);
    } else if (tex_take(cursor, "+")) {
        value = take_factor(sum);
    } else if (tex_take(cursor, "sqrt")) {
        value = sqrt(take_factor(sum));
    } else if (tex_take(cursor, "sin")) {
        value = cimag(heading(take_factor(sum)));
    } else if (tex_take(cursor, "cos")) {
        value = creal(heading(take_factor(sum)));
    } else if (tex_take(cursor, "(") || tex_take(cursor, "{")) {
        value = take_sum(sum);
        value *= tex_take(cursor, ")") || tex_take(cursor, "}") ? take_unit(sum) : NAN;
    } else {
        tex_skip_blanks(cursor);
        value = take_decimal(cursor);
        value *= take_unit(sum);
    }
    sum->depth--;
    return value;
}

static double take_product(Sum *sum) {
    double value = take_factor(sum);
    while (!isnan(value)) {
        if (tex_take(&sum->cursor, "*")) {
            value *= take_factor(sum);
        } else if (tex_take(&sum->cursor, "/")) {
            const double divisor = take_factor(sum);
            value = divisor == 0 ? NAN : value / divisor;
        } else {
            break;
        }
    }
    return value;
}

static double take_sum(Sum *sum) {
    double value = take_product(sum);
    tex_skip_blanks(&sum->cursor);
    while (!isnan(value) && (*sum->cursor.at == '+' || *sum->cursor.at == '-')) {
        value += take_product(sum);
        tex_skip_blanks(&sum->cursor);
    }
    return value;
}

Quantity quantity_of(const char *text) {
    Sum sum = {.cursor = tex_cursor(NULL, text, 0)};
    const double value = take_sum(&sum);
    return (Quantity){*sum.cursor.at == '\0' && isfinite(value) ? value : NAN, sum.has_unit};
}

double length_of(const char *text, double unit) {
    const Quantity quantity = quantity_of(text);
    return quantity.has_unit ? quantity.value : quantity.value * unit;
}
