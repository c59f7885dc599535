# The figures by which layout is measured; docs/architecture.md says how to use them.
# make layout-check                   all of them against the record, where `make test` has a part
# make layout-sheets [BEFORE=commit]  contact sheets of what has changed, in build/layout/
# make layout-record                  accepts the figures as they are now
# make layout-ablation                what each weight is good for

BEFORE ?= HEAD
CORPUS := $(BUILD)/layout
CORPUS_TEST := $(BUILD)/tests/layout/corpus_test
CORPUS_OBJECTS := $(patsubst %.c,$(BUILD)/obj/%.o,$(sort $(wildcard tests/corpus/*.c tests/pictures/*.c)))
draw_corpus = rm -rf $(2) && mkdir -p $(2) && \
    TEST_SECONDS=900 LAYOUT_ALL=1 LAYOUT_OUT=$(2) NERODE=$(abspath $(1)) $(CORPUS_TEST) >/dev/null

.PHONY: layout-check layout-sheets layout-record layout-ablation

$(CORPUS_TEST): $(CORPUS_OBJECTS)

layout-check:
	@LAYOUT_ALL=1 $(MAKE) --no-print-directory run-layout/corpus_test

layout-record: $(CORPUS_TEST) $(BUILD)/nerode
	@$(call draw_corpus,$(BUILD)/nerode,$(CORPUS)/after)
	@python3 -B tests/corpus/compare.py tests/corpus/record.txt $(CORPUS)/after/record.txt
	@cp $(CORPUS)/after/record.txt tests/corpus/record.txt

layout-sheets: $(CORPUS_TEST) $(BUILD)/nerode
	@$(NEEDS) install layout
	@rm -rf $(CORPUS)/source && mkdir -p $(CORPUS)/source
	@git archive $(BEFORE) Makefile include src | tar -x -C $(CORPUS)/source
	@$(MAKE) -s -j$(shell getconf _NPROCESSORS_ONLN) -C $(CORPUS)/source BUILD=build build/nerode >/dev/null
	@$(call draw_corpus,$(CORPUS)/source/build/nerode,$(CORPUS)/before)
	@$(call draw_corpus,$(BUILD)/nerode,$(CORPUS)/after)
	@python3 -B tests/corpus/compare.py $(CORPUS)/before/record.txt $(CORPUS)/after/record.txt
	@python3 -B tests/corpus/sheets.py $(CORPUS)

layout-ablation: $(CORPUS_TEST)
	@$(NEEDS) install layout
	@python3 -B tests/corpus/ablation.py $(CORPUS_TEST) $(CORPUS)/ablation $(WEIGHTS)
