"""Notes that release 1.0 stored and nothing writes any more. Named here, they keep their translations."""

from app.language import note

STILL_STORED = (
    note("Made {site} a site of its own again"),
    note("Made {team} a team of its own again"),
    note("{sheet}: “{column}” has too many different values to be a list of methods, and was not kept."),
    note("{sheet}: rows of totals were passed over: {rows}."),
    note("{sheet}: rows with only a remark were passed over: {rows}."),
    note("Uploaded {file}: {new} new visits, {changed} changed, {sites} sites listed"),
    note("{site}, {day:date}: visit with {old} clients removed"),
    note("{site}, {day:date}: {old} clients corrected to {new} on {new_day:date}"),
)
