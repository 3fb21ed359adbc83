"""What another system announced, as far as it still holds."""

from ...text.overlay import Overlay
from ..format.notice_file import NoticeFile, PublishedFields
from ..notice import Notice, Published
from .subjects import Observed, Observing, PublishedBy, PublishedRatio, RatioInputs

_NOT_PUBLISHED = PublishedFields.blank()


def has_new_ratio(file: NoticeFile, before: Notice | None) -> bool:
    """Whether the file publishes a ratio that the notice before it did not have."""
    own = file.published.ratio if file.published else None
    earlier = before.published.ratio if before else None
    return own is not None and own != earlier


def take_published(
    file: NoticeFile, before: Notice | None, inputs: RatioInputs, observed: Observed, notice: Overlay
) -> Published:
    overlay, own = notice.within("published"), file.published or _NOT_PUBLISHED
    earlier = before.published if before else Published()
    if earlier.ratio and not earlier.is_estimate and not has_new_ratio(file, before):
        # An estimate that comes after an official ratio does not make an estimate of that.
        observed = tuple(None if seen and seen.is_estimate else seen for seen in observed)
    ratio = overlay.take("ratio", own.ratio, Observing(inputs, observed))
    of_ratio = PublishedRatio(inputs, ratio)
    source = overlay.take("source", own.source, Observing(of_ratio, observed))
    return Published(
        source=source,
        url=overlay.take("url", own.url, Observing(PublishedBy(of_ratio, source), observed)),
        ratio=ratio,
        difference=overlay.take("difference", own.difference, Observing(of_ratio, observed)),
        is_estimate=bool(ratio) and any(seen and seen.is_estimate for seen in observed),
    )
