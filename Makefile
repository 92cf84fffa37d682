PYTHON ?= python3

.PHONY: demo test lint bench

demo: .venv/installed
	.venv/bin/zdbdisplay render examples/serials.pica3 examples/zukunft-berlin.pica3
	@echo
	.venv/bin/zdbdisplay export examples/serials.pica3 --out build/site --lang de,en
	@echo "To browse it: $(PYTHON) -m http.server --bind 127.0.0.1 --directory build/site"

test: .venv-test/installed
	.venv-test/bin/python -m pytest

lint: .venv-test/installed
	.venv-test/bin/ruff check .
	.venv-test/bin/ruff format --check .
	.venv-test/bin/mypy

bench: .venv/installed
	.venv/bin/python -m benchmarks $(OPTIONS)

.venv/installed: EXTRAS = search,serve
.venv-test/installed: EXTRAS = test,lint
%/installed: pyproject.toml
	$(PYTHON) -m venv $*
	$*/bin/python -m pip install --quiet --disable-pip-version-check --editable '.[$(EXTRAS)]'
	touch $@
