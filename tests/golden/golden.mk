# make golden: runs the command on the first line of each file here, and puts its output below.

.PHONY: golden

golden:
	@REWRITE_GOLDEN=1 $(MAKE) --no-print-directory run-explain/golden_test
