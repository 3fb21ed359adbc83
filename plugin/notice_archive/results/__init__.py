"""Notices to results: status, caveats, the record, digests, comparisons and the published index."""
