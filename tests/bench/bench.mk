# make bench [PARTS="pictures speed"] [MODELS="a.dot b.dot"] [DFA_SETS="x.jsonl ..."]
# docs/performance.md says what each part measures.

.PHONY: bench

bench:
	@$(NEEDS) install build bench $(if $(filter web,$(or $(PARTS),web)),publishing)
	@$(MAKE) --no-print-directory -j$(JOBS) $(BUILD)/nerode $(if $(filter web,$(or $(PARTS),web)),web)
	@python3 -B tests/bench/bench.py $(BUILD)/nerode --parts $(PARTS) --models $(MODELS) --dfa-sets $(DFA_SETS)
