/* Tables, JFLAP and JSON, and text however it was saved. */
#include "read/read.h"
#include "support/readings.h"

#include <iconv.h>
#include <string.h>

static const char NFA[] = "nfa >A *B C | A b B, B a C, B b B, B b C";

TEST(tables_in_every_shape) {
    static const char *const tables[] = {
        "δ,a,b\n→A,,B\n*B,C,\"B,C\"\nC,,\n",
        "state,a,b\n->A,-,B\n*B,C,{B,C}\nC",
        ",a,b\n>A,∅,B\n* B,{C},\"{B, C}\"\nC,{},{}\n",
        "a,b\n>A,,B\n*B,C,{B,C}\nC,,\n",
        "sep=;\nSTATE;a;b\n>A;;B\n*B;C;B,C\nC;;\n",
        "Exercise 3, part b;;\n;;\nestado;a;b\n\n>A;;B\n*B;C;B,C\nC;;\n;;\n",
        "My NFA\n\"δ\" , \"a\" , \"b\"\n \"→A\" , , \"B\"\n*B , C , \"{B,C}\"\nC , , \n",
        "\ta\tb\n→A\t\tB\n*B\tC\tB,C\nC\t\t\n",
        ",state,a,b\n→,A,,B\n*,B,C,{B,C}\n,C,,\n",
        ",,,a,b\n→,,A,,B\n,*,B,C,{B,C}\n,,C,,\n",
        ("# Notes\n\nSome prose, first.\n\n| δ | `a` | $b$ |\n|--:|:-:|---|\n| &rarr;A | – | B "
         "|\n| "
         "\\***B** | C | \\{B, C\\} |\n| C | | |\n\nMore prose.\n"),
        "δ | a | b\n--+---+--\n→A | - | B\n*B | C | B,C\nC | - | -\n",
        "δ     a     b\n→A    ∅     B\n*B    C     {B, C}\nC     -     -\n",
        "A small NFA\n\n      a     b\n-> A        B\n * B  C     B, C\n   C\n",
        "δ a b\n→A - B\nB* C B,C\nC - -\n",
        "δ  │ a │ b\n───┼───┼───\n→A │ - │ B\n*B │ C │ B,C\nC  │ - │ -\n",
        "State,Input,\n,a,b\n>A,,B\n*B,C,{B,C}\nC,,\n",
    };
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        const char *found = outline(arena, parsed(arena, tables[i], NULL));
        if (!text_equal(found, NFA)) {
            fail_msg("%s\ngave %s", tables[i], found);
        }
    }
    assert_string_equal(messages_so_far(), "");
}

TEST(tables_of_every_kind) {
    static const char *const cases[][2] = {
        {"δ,a,EPS\n*→p,q,\nq,,p\n", "enfa >*p q | p a q, q <eps> p"},
        {"δ  a       b\n→p  q / 0   p / 1\nq   -       q/1\n",
         "mealy >p q | p a/0 q, p b/1 p, q b/1 q"},
        {"δ,a\n>p,\"{p/0,q/1}\"\nq,q/0\n", "mealy >p q | p a/0 p, p a/1 q, q a/0 q"},
        {"δ,a,Output\n>p,q,0\nq,p,1\n", "moore >p/0 q/1 | p a q, q a p"},
        {"δ;a;λ(q)\n>p;p;x\n", "moore >p/x | p a p"},
        {"Title\n,0,1\n0,1,0\n>*1,0,1\n", "dfa 0 >*1 | 0 0 1, 0 1 0, 1 0 0, 1 1 1"},
        {"q,0,1\n1,0,1\n>0,1,0\n", "dfa 1 >0 | 1 0 0, 1 1 1, 0 0 1, 0 1 0"},
        {"δ  a\n→{p,q}  ∅\n∅  {p,q}\n", "dfa >{p,q} ∅ | {p,q} a ∅, ∅ a {p,q}"},
        {"δ           coin\n→door shut  door open\ndoor open   door shut\n",
         "dfa >door shut door open | door shut coin door open, door open coin door shut"},
        {"δ,0-2\n>p,p\n", "dfa >p | p 0 p, p 1 p, p 2 p"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(outline(arena, parsed(arena, cases[i][0], NULL)), cases[i][1]);
    }
    assert_string_equal(
        outline(arena, parsed(arena, "δ,a,b\n>p,(p,R),p/L\n",
                              &(ReadOptions){.has_kind = true, .kind = NERODE_TWO_WAY})),
        "2dfa >p | p a/R p, p b/L p");
    assert_string_equal(outline(arena, parsed(arena, "δ,a\n>p,p\n\nMade in class,\n", NULL)),
                        "dfa >p | p a p");
    assert_contains(messages_so_far(), "input:4: warning: this line is taken for a remark");
}

static const char *jflap(Arena *arena, const char *type, const char *read) {
    return text_format(
        arena,
        "<?xml version=\"1.0\"?><structure><type>%s</type><automaton>"
        "<state id=\"0\" name=\"p\"><x>1.5</x><y>2</y><initial/><output>u</output></state>"
        "<state id=\"7\" name=\"q\"><x>90</x><y>2</y><final/><output>v</output></state>"
        "<transition><from>0</from><to>7</to>%s<transout>z</transout></transition></automaton></"
        "structure>",
        type, read);
}

TEST(jflap_files) {
    static const char *const cases[][3] = {
        {"fa", "<read/>", "enfa >p *q | p <eps> q"},
        {"fa", "<read>λ</read>", "enfa >p *q | p <eps> q"},
        {"fa", "<read>a, b</read>", "dfa >p *q | p a q, p b q"},
        {"fa", "<read>,</read>", "dfa >p *q | p , q"},
        {"fa", "<read>[0-2]</read>", "dfa >p *q | p 0 q, p 1 q, p 2 q"},
        {"fa", "<read>ab</read>", "dfa >p *q p.1 | p a p.1, p.1 b q"},
        {"mealy", "<read>ab</read>", "mealy >p *q | p ab/z q"},
        {"moore", "<read>a</read>", "moore >p/u *q/v | p a q"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_string_equal(
            outline(arena, parsed(arena, jflap(arena, cases[i][0], cases[i][1]), NULL)),
            cases[i][2]);
    }
    assert_true(parsed(arena, jflap(arena, "fa", "<read/>"), NULL)->hints->states[0].position.x ==
                1.5);
    assert_string_equal(
        outline(arena,
                parsed(arena,
                       "<structure><type>fa</type><state id=\"3\"><initial/></state></structure>",
                       NULL)),
        "dfa >q3");
    assert_contains(refusal(arena, jflap(arena, "pda", ""), 0, NULL), "type 'pda'");
}

TEST(a_long_name_is_cut_between_characters) {
    const Automaton *automaton =
        parsed(arena,
               "<structure><type>fa</type><state id=\"0\" "
               "name=\"aññññññññññññññññññññññññññññññññññññññññññññññññññ\"><initial/></state>"
               "<transition><from>0</from><to>0</to><read>ab</read></transition></structure>",
               NULL);
    assert_true(text_ends_with(state_name(automaton, 1), "ñ….1"));
}

TEST(json_may_leave_out_what_follows_from_the_rest) {
    assert_string_equal(
        outline(arena, parsed(arena,
                              "{\"initial\": [0], \"accepting\": [], \"transitions\": [{\"from\": "
                              "0, \"symbol\": \"ε\", \"to\": 1}]}",
                              NULL)),
        "enfa >0 1 | 0 <eps> 1");
}

TEST(errors_name_their_cause) {
    static const char *const cases[][2] = {
        {"δ,a\n>p,r\n",
         "input:2: error: the cell of state 'p' under 'a' names 'r', which has no row"},
        {"δ,a\n>p,p\np,p\n", "two rows"},
        {"δ,a,a\n>p,p,p\n", "a repeat"},
        {"δ,a\n>p,p\nq,p,q\n", "input:3: error: this row has more cells"},
        {">p,p,q\nq,p,q\n", "no header"},
        {"δ,a\n>p,(p,R)\n", "--kind 2dfa"},
        {"δ,a,b\n>p,p/0,p\n", "no output"},
        {"just some words", "not an automaton"},
        {" \n\n", "empty"},
        {"\xFF\xD8\xFF\xE0", "JPEG"},
        {"\x89PNG\r\n\x1A\nxx", "PNG"},
        {"<svg xmlns=\"x\"/>", "SVG picture"},
        {"<structure type=\"editor_panel\"/>", "JFLAP 8"},
        {"<structure>\n<type>fa</typo>", "input:2: error: the XML is damaged"},
        {"<!DOCTYPE s [<!ENTITY e SYSTEM \"other-file\">]><structure>&e;</structure>", "entity"},
        {"{\"states\": [\"p\"],\n \"transitions\": [}", "input:2: error: JSON syntax error"},
        {"{\"name\": 1}", "no \"transitions\""},
        {"{\"states\": [\"p\"], \"initial\": [\"x\"], \"transitions\": []}",
         "'x', which is not in \"states\""},
        {"{\"kind\": \"mealy\", \"transitions\": [{\"from\": \"p\", \"symbol\": \"a\", \"to\": "
         "\"p\"}]}",
         "not mealy"},
        {"δ,é\n>p\xE9,\n", "input:2: error: this line is not UTF-8"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(refusal(arena, cases[i][0], 0, NULL), cases[i][1]);
    }
    assert_contains(refusal(arena, "digraph { a\0b -> c }", 20, NULL), "NUL");
}

static Buffer saved_as(Arena *arena, const char *text, const char *encoding, const char *line_end) {
    Buffer lines = {.arena = arena};
    for (const char *at = text; *at; at++) {
        put_bytes(&lines, *at == '\n' ? line_end : at, *at == '\n' ? strlen(line_end) : 1);
    }
    Buffer out = {.arena = arena};
    put_repeated(&out, ' ', 4 * lines.size);
    char *to = out.data;
    size_t room = out.size;
    iconv_t converter = iconv_open(encoding, "UTF-8");
    assert_int_equal(iconv(converter, &lines.data, &lines.size, &to, &room), 0);
    iconv_close(converter);
    out.size -= room;
    return out;
}

TEST(any_encoding_and_line_end_gives_the_same_automaton) {
    static const char *const texts[] = {
        "digraph {\n// año\ni [shape=point]\ni -> \"sí\"\n\"sí\" -> \"sí\" [label=\"ñ\"]\n}\n",
        "state;ñ\n>sí;sí\n",
        ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<structure><type>fa</type><state id=\"0\" "
         "name=\"sí\"><initial/></state>\n"
         "<transition><from>0</from><to>0</to><read>ñ</read></transition></structure>\n"),
        ("{\"initial\": [\"sí\"], \"accepting\": [],\n\"transitions\": [{\"from\": \"si\\u0301\", "
         "\"symbol\": \"ñ\", \"to\": \"sí\"}]}\n")};
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE",
                                            "WINDOWS-1252"};
    static const char *const line_ends[] = {"\n", "\r\n", "\r"};
    for (size_t i = 0; i < COUNT_OF(texts) * COUNT_OF(encodings) * 6; i++) {
        const char *encoding = encodings[i / 6 % COUNT_OF(encodings)];
        const bool marked = (i % 2 == 0 && *encoding == 'U') || text_equal(encoding, "UTF-32LE");
        const char *text =
            text_format(arena, "%s%s", marked ? "\uFEFF" : "", texts[i / 6 / COUNT_OF(encodings)]);
        const Buffer bytes = saved_as(arena, text, encoding, line_ends[i % 3]);
        assert_string_equal(
            outline(arena, read_bytes(arena, bytes.data, bytes.size, "input", &(ReadOptions){0})),
            "dfa >sí | sí ñ sí");
    }
    assert_contains(messages_so_far(), "read as Windows-1252; --encoding");
}

TEST(declared_encodings_and_decomposed_accents) {
    assert_string_equal(
        outline(arena, parsed(arena, "digraph { charset=latin1; \"\xE9\" [root=true] }", NULL)),
        "dfa >é");
    assert_string_equal(outline(arena, parsed(arena, "state,\xE1\n>p,p\n",
                                              &(ReadOptions){.encoding = "ISO-8859-7"})),
                        "dfa >p | p α p");
    assert_string_equal(outline(arena, parsed(arena, "state,a\n>e\u0301,é\n", NULL)),
                        "dfa >é | é a é");
    assert_string_equal(messages_so_far(), "");
}

#define JFLAP_READING(label)                                \
    "<structure><type>fa</type><state id='0' "              \
    "name='p'><initial/></state><transition><from>0</from>" \
    "<to>0</to><read>" label "</read></transition></structure>"

TEST(a_warning_tells_where_jflap_would_read_a_label_otherwise) {
    static const ReadingCase cases[] = {
        {JFLAP_READING("[a-b]"), .expected = "dfa >p | p a p, p b p"},
        {JFLAP_READING("[+-,]"), .expected = "dfa >p | p + p, p , p"},
        {JFLAP_READING("[a,c]"), "dfa >p | p a p, p c p", .warning = "JFLAP itself"},
        {JFLAP_READING("[a-b0-1]"), "dfa >p | p a p, p b p, p 0 p, p 1 p",
         .warning = "JFLAP itself"},
        {JFLAP_READING("[]"), "dfa >p p.1 | p [ p.1, p.1 ] p", .warning = "JFLAP itself"},
        {JFLAP_READING("a "), "dfa >p | p a p", .warning = "with the blanks"},
        {JFLAP_READING(" "), .expected = "dfa >p | p   p"},
    };
    check_readings(arena, cases, COUNT_OF(cases));
}

TEST(every_kind_of_blank_is_a_blank_in_every_format) {
    static const char *const blanks[] = {"\u00A0", "\u2003", "\u3000", "\u200B "};
    static const char *const texts[] = {
        "_digraph_{_start=0_0_1_[peripheries=2]_0_->_1_[label=\"a_\"]_}",
        "flowchart_LR\n_s((_))_-->_0((0))\n_0_-->|a|_1(((1)))\n",
        "Text\n\n_```_mermaid\nstateDiagram-v2\n[*]_-->_0\n0_-->_1_:_a\n1_-->_[*]\n_```_\nText\n",
        "\\node_[state,_initial]_(0)_{0};_\\node[state,_accepting]_(1)_at_(2,_0)_{1};\n\\path[->]_("
        "0)_edge_node_{a}_(1);",
        "0_1_a\n1_\n",
        "Present_state__a\n→_0____________1\n*_1____________-\n",
        "|_δ_|_a_|\n|_-_|_-_|\n|_→_0_|_1_|\n|_\\*_1_|_-_|\n",
        "{_\"initial\":_[0],_\"accepting\":_[1],_\"transitions\":_[{\"from\":_0,_\"symbol\":_\"a\","
        "_\"to\":_1}]}",
    };
    for (size_t i = 0; i < COUNT_OF(blanks) * COUNT_OF(texts); i++) {
        Buffer text = {.arena = arena};
        for (const char *at = texts[i / COUNT_OF(blanks)]; *at; at++) {
            put_text(&text, *at == '_' ? blanks[i % COUNT_OF(blanks)] : (const char[]){*at, '\0'});
        }
        check_all_read_as(arena, (const char *[]){text.data}, 1, "dfa >0 *1 | 0 a 1");
    }
}

TEST(an_error_in_a_part_of_a_file_has_its_line) {
    static const char *const texts[] = {
        "digraph {\n\nkind=pda }",
        "digraph {\np -> p [label=a]\nstart=r }",
        "digraph { kind=\"2dfa\" start=p p -> p [label=\"a/L\"]\n\np -> p [label=\"b\\\"/X\"] }",
        "digraph { kind=moore start=p p [label=\"p/0\"]\n/* q */\np -> q }",
        "// one\n// two\ngraph { p -- q }",
        ("{\"states\": [\"p\"], \"transitions\": [\n{\"from\": \"p\", \"symbol\": \"],\", \"to\": "
         "\"p\"},\n{\"from\": \"r\"}]}"),
        "{\"transitions\": [],\n\"states\": [\"p\",\n\"p\"]}",
        "{\"transitions\": [],\n\n\"kind\": \"pda\"}",
        "<?xml version='1.0'?>\n\n<structure><type>pda</type></structure>",
        "\n\n@startuml\n",
    };
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        assert_contains(refusal_of_file(arena, "f", texts[i]), "f:3: error");
    }
    Buffer deep = {.arena = arena};
    put_text(&deep, "|δ|a|\n|-|-|\n|>p|$");
    put_repeated(&deep, '{', 100);
    put_text(&deep, "$|\n");
    assert_contains(refusal_of_file(arena, "f", deep.data), "f:3: error");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tables_in_every_shape),
        cmocka_unit_test(tables_of_every_kind),
        cmocka_unit_test(jflap_files),
        cmocka_unit_test(a_long_name_is_cut_between_characters),
        cmocka_unit_test(json_may_leave_out_what_follows_from_the_rest),
        cmocka_unit_test(errors_name_their_cause),
        cmocka_unit_test(any_encoding_and_line_end_gives_the_same_automaton),
        cmocka_unit_test(declared_encodings_and_decomposed_accents),
        cmocka_unit_test(a_warning_tells_where_jflap_would_read_a_label_otherwise),
        cmocka_unit_test(every_kind_of_blank_is_a_blank_in_every_format),
        cmocka_unit_test(an_error_in_a_part_of_a_file_has_its_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
