-- Where a folder or another project's models stand in for the seeds, this checks them and fills the schema raw. Its own
-- rows are the files' checksums and the checks' notes.
{{ config(enabled=has_given_inputs(), post_hook='{{ report_inputs() }}') }}  -- noqa: TMP

select unnest(load_inputs({{ given_inputs() if has_given_inputs() }}), recursive := true)  -- noqa: TMP
