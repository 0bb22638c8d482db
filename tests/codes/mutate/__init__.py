"""Change each constant and limit of the design codes in turn, and report those that no test guards.

    python -m tests.codes.mutate [FOLDER_OR_FILE ...] [--survivors] [--jobs N]

A mutant is one such change. It is made in the memory of a forked process, so no source file is
altered, and Windows cannot run this. A mutant survives if every test in tests/codes still passes.
Kill it with a hand-worked test. If it cannot change any result, paste its key from the report into
tests/codes/<folder>/survivors.toml, and give the reason.
"""
