"""Every kind of event. Each family's module describes its own."""

from . import announcements, distributions, rights, share_changes, takeovers

KINDS = distributions.KINDS | share_changes.KINDS | rights.KINDS | takeovers.KINDS | announcements.KINDS
