# make bench [PARTS="pictures speed"] [MODELS="a.dot b.dot"] [DFA_SETS="x.jsonl ..."]
# docs/performance.md says what each part measures.

.PHONY: bench

bench:
	@$(NEEDS) install build bench
	@$(MAKE) --no-print-directory -j$(JOBS) $(BUILD)/nerode
	@python3 -B tests/bench/bench.py $(BUILD)/nerode --parts $(PARTS) --models $(MODELS) --dfa-sets $(DFA_SETS)
