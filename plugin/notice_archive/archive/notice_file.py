"""The notice file format. Nearly every key is optional here, because a follow-up inherits the rest."""

from typing import Annotated, Any, Literal, get_args

from pydantic import ConfigDict, Discriminator, Field, PlainValidator, Tag, model_validator, with_config
from typing_extensions import TypedDict

from ..core.adjustment import Method
from ..core.contracts import ContractType
from . import fields, limits
from .event_kinds import EventFields
from .problems import quoted
from .validation import Model

FORMAT = 1
SCHEMA_DIALECT = "https://json-schema.org/draft/2020-12/schema"

Stage = Literal["announcement", "update", "final", "correction", "cancellation"]


def read_format(value: object) -> int:
    if value != str(FORMAT):
        raise ValueError(
            f"version {quoted(value)} is not known: this release reads format {FORMAT}, "
            "so correct the number or upgrade mkdocs-notice-archive"
        )
    return FORMAT


@with_config(ConfigDict(extra="forbid"))
class Row(TypedDict, total=False):
    """One series. An option needs `strike`; a future needs `settlement_price`."""

    strike: fields.Strike | None
    expiry: fields.Expiry | None
    put_call: fields.PutCall | None
    settlement_price: fields.Amount | None
    published_strike: fields.Strike | None
    published_settlement_price: fields.Amount | None


Rows = Annotated[list[Row], Field(max_length=limits.ROWS)]
RowsOrFile = Annotated[
    Annotated[Rows, Tag("<rows>")] | Annotated[fields.Name, Tag("<file>")],
    Discriminator(lambda value: "<file>" if isinstance(value, str) else "<rows>"),
]


class Steps(Model):
    lot_step: fields.Factor | None = None
    price_step: fields.Factor | None = None


class RoundingFields(Steps):
    ratio_decimals: fields.Places | None = None


class ContractFields(Model):
    model_config = ConfigDict(json_schema_extra={"required": ["code"]})

    code: fields.Code | None = None
    type: Annotated[ContractType, fields.one_of(get_args(ContractType))] | None = None
    flex: fields.Flag | None = None
    lot_size: fields.Lot | None = None
    o_class: fields.Code | None = Field(default=None, description="The code for a non-standard lot.")
    strikes: Annotated[list[fields.Strike], Field(max_length=limits.ROWS)] | None = None
    series: RowsOrFile | None = Field(default=None, description="Rows, or a CSV or XLSX file beside the notice.")
    illustrative: fields.Flag | None = Field(default=None, description="The series are examples, not the listed ones.")
    rounding: Steps | None = None
    published_lot_size: fields.Lot | None = None

    @model_validator(mode="before")
    @classmethod
    def _steps_beside_the_code(cls, value: Any) -> Any:
        """`lot_step` and `price_step` may leave out the `rounding:` around them."""
        if not isinstance(value, dict) or "rounding" in value:
            return value
        steps = {key: value[key] for key in Steps.model_fields if key in value}
        rest = {key: item for key, item in value.items() if key not in steps}
        return rest | {"rounding": steps} if steps else value


class Indicative(Model):
    """An unofficial price."""

    price: fields.Price
    note: fields.Text | None = None


class Published(Model):
    """What an exchange or clearing house announced, to be checked against the computed figures."""

    source: fields.Name | None = None
    url: fields.Link | None = None
    ratio: fields.Factor | None = None
    difference: fields.Text | None = Field(default=None, description="Why a mismatch is accepted.")


class NoticeFile(Model):
    """A corporate action notice."""

    model_config = ConfigDict(
        json_schema_extra={
            "required": ["number", "issued"],
            "patternProperties": {"^\\$schema$": {"type": "string"}},
            "if": {"not": {"required": ["follows"]}},
            "then": {"required": ["market", "effective", "company", "event", "contracts"]},
        }
    )

    format: Annotated[int, PlainValidator(read_format, json_schema_input_type=Literal[1, "1"])] | None = None
    number: fields.Number | None = None
    stage: Annotated[Stage, fields.one_of(get_args(Stage))] | None = None
    follows: fields.Number | None = Field(default=None, description="The notice whose terms this one inherits.")
    remove: list[fields.Name] | None = Field(default=None, description="Inherited keys that no longer apply.")
    fictional: fields.Flag | None = Field(default=None, description="Labels the notice as a made-up example.")
    market: fields.Key | None = None
    policy: fields.Key | None = None
    issued: fields.Date | None = None
    effective: fields.Date | None = None
    cum_date: fields.Date | None = Field(default=None, description="Overrides the trading calendar.")
    company: fields.Name | None = None
    new_name: fields.Name | None = None
    isin: fields.Isin | None = None
    new_isin: fields.Isin | None = None
    currency: fields.Currency | None = None
    event: EventFields | None = None
    method: Annotated[Method, fields.one_of(get_args(Method))] | None = None
    contracts: Annotated[list[ContractFields], Field(max_length=limits.CONTRACTS)] | None = None
    cum_price: fields.Price | None = Field(default=None, description="The official close on the cum date.")
    indicative: Indicative | None = None
    rounding: RoundingFields | None = None
    equalisation: fields.Flag | None = None
    published: Published | None = None
    background: fields.Text | None = None
    conditions: fields.Text | None = None
    reference: fields.Text | None = None
    notes: fields.Text | None = None
    document: fields.Reference | None = Field(default=None, description="The original: an address, or a file.")


def notice_schema() -> dict[str, Any]:
    return {"$schema": SCHEMA_DIALECT, **NoticeFile.model_json_schema()}
