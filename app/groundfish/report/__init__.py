"""The report. `outline` says what it holds, as the blocks of `content`; `web` and `word` render those."""
