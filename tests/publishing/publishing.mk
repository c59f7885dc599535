# make test-publishing feeds the output to the real pdflatex, pandoc, MkDocs and Chromium.

.PHONY: test-publishing

test-publishing:
	@$(NEEDS) install build fonts publishing
	@$(MAKE) --no-print-directory -j$(JOBS) $(BUILD)/nerode
	NERODE=$(abspath $(BUILD)/nerode) python3 -B -m unittest discover -s tests/publishing
