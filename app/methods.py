"""Contraceptive methods as files name them, and the couple-years of protection (CYP) that a unit gives."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import lru_cache

from app.names import fold, plain, tidy, words

_IUD = r"\b(iuds?|iucds?|ppiud|diu|sterilet|coil)\b|intra ?uterin"
_IMPLANT = r"implant"
_PILL = r"\b(pills?|pilules?|pilulas?|pildoras?|pastillas?)\b|\boral(es?|is)? contracep|(contracep|anticoncep)\w+ ora"


@dataclass(frozen=True)
class _Method:
    name: str  # stands for a text that cannot be kept as it is written, and leads back to this entry
    family: str
    factor: float | None  # USAID's; None where the name does not settle it
    pattern: str


# The first match wins.
_METHODS = (
    _Method("Hormonal IUD", "iud", 4.8, r"mirena|avibela|liletta|\bius\b|\bsiu\b"),
    _Method("Hormonal IUD", "iud", 4.8, rf"^(?=.*({_IUD}))(?!.*\b(non?|nao) )(?=.*(hormon|lng))"),
    _Method("Copper IUD", "iud", 4.6, rf"^(?=.*({_IUD}))(?=.*(copper|cuivre|cobre|\bcu\b))"),
    _Method("Copper IUD", "iud", 4.6, r"copper t\b|\bt de cobre|\b(t ?)?cu ?380"),
    _Method("Implanon", "implant", 2.5, r"implanon|nexplanon"),
    _Method("Levoplant", "implant", 2.5, r"levoplant"),
    _Method("Jadelle", "implant", 3.8, r"jadelle"),
    _Method("3-year implant", "implant", 2.5, rf"^(?=.*{_IMPLANT})(?=.*\b3 ?(y|an))"),
    _Method("4-year implant", "implant", 3.2, rf"^(?=.*{_IMPLANT})(?=.*\b4 ?(y|an))|sino ?implant"),
    _Method("5-year implant", "implant", 3.8, rf"^(?=.*{_IMPLANT})(?=.*\b5 ?(y|an))"),
    _Method("Sterilisation", "permanent", 10, r"sterili[sz]|vasectom|tubal|liga[td]|laqueac|\bbtl\b"),
    _Method("DMPA", "injectable", 1 / 4, r"dmpa|\bdepo(?!s|t\b)|sayana|^(?=.*in[jy]ec?t)(?=.*(\b3 ?m[oe]|trimestr))"),
    _Method("NET-EN", "injectable", 1 / 6, r"\bnet ?en\b|noristerat|^(?=.*in[jy]ec?t)(?=.*\b2 ?m[oe])"),
    _Method(
        "Monthly injectable",
        "injectable",
        1 / 13,
        r"cyclofem|norigynon|mesigyna|^(?=.*in[jy]ec?t)(?=.*(\bmonthly|mensu?[ae]l|\b1 ?m[oe]))",
    ),
    _Method("Emergency pill", "pill", 1 / 20, r"emergenc|urgence|lendemain|postinor"),
    _Method("Progestin-only pill", "pill", 1 / 12, r"progest.* (only|seul)|pilules? progest|mini ?pil|microlut"),
    _Method("Combined pill", "pill", 1 / 15, r"^(?=.*combin)(?=.*(pil|oral))|microgynon"),
    _Method("Condom", "condom", 1 / 120, r"condo[mn]|preservati[fv]|camisinha"),
    _Method("IUD", "iud", None, _IUD),
    _Method("Implant", "implant", None, rf"{_IMPLANT}|norplant"),
    _Method("Injectable", "injectable", None, r"\bin[jy]ec?[tc]|\binj\b"),
    _Method("Pill", "pill", None, rf"{_PILL}|\b(co[cp]s?|pops?|ocps?|ecp?s?|microval|ovrette)\b"),
    _Method("Permanent method", "permanent", None, r"\b(nsv|msv|mlla|tl|vsc|ccv|aqv|minilap|permanent)\b"),
    _Method(
        "Natural method",
        "natural",
        None,
        r"\b(lam|mama|mela|sdm|mjf|fam|cyclebeads|natural|naturelles?)\b|cycle beads|standard days|jours fixes"
        r"|collier|lactational|fertility awareness",
    ),
    _Method("Diaphragm or spermicide", "barrier", None, r"diaphragm|diafragma|spermicid"),
    _Method("Patch or ring", "patch", None, r"\b(patch|parche|ring|anneau|anillo)\b"),
)
# Products that share an entry above, but not a shelf. By that entry's name; the first match wins.
_PRODUCTS = {
    "DMPA": {"DMPA-SC": r"(\b|dmpa)s ?c\b|sayana|subcut|sous cutan|\b(self|auto|si)\b", "DMPA-IM": r"\bim\b|intramusc"},
    "Condom": {"Female condom": r"\bfem"},
    "Pill": {
        "Combined pill": r"\bco[cp]s?\b",
        "Progestin-only pill": r"\bpops?\b|microval|ovrette",
        "Emergency pill": r"\becp?s?\b",
    },
    "Natural method": {"Cycle beads": r"beads|collier"},
    "Diaphragm or spermicide": {"Spermicide": r"spermicid"},
    "Patch or ring": {"Patch": r"patch|parche"},
}
_NOT_SUPPLIES = ("Sterilisation", "Permanent method", "Natural method")
_SHORT_ACTING = ("injectable", "pill", "condom", "patch")
_REMOVAL = re.compile(r"remov|retrait|remoc|retir[oa]|extrac")
_COUNSELLING = re.compile(r"counsel|conseil|aconselh|consejer")
_FOLLOW_UP = re.compile(r"check ?up|follow ?up|suivi|\bcontrole?\b|seguim[ei]")
_NO_METHOD_GIVEN = {"Removal": _REMOVAL, "Counselling": _COUNSELLING, "Follow-up": _FOLLOW_UP}
_GIVEN = re.compile(r"inser[tc]|\b(re)?pose\b|replac|remplac|coloca|\bgiven\b|\bprovided\b")
_CLAUSES = re.compile(r"[,;+&/]|\b(?:and|then|with|plus|et|puis|avec|e|(?<!\d )y|con|com)\b")
_TOPIC = re.compile(r"\b(counsel\w*|conseils?|aconselh\w*|consejer\w*) (on|about|for|sur|pour|sobre)\b[^;]*")
_OTHER_SERVICE = re.compile(
    r"^(none|no|nil|aucune?|non|no method|no fp|non fp( service)?|no service|not fp|pas de methode|aucune methode"
    r"|nenhum|ninguno)$"
    r"|^no family planning|\b(hiv|vih|aids|sida|sti|ist|malaria|paludisme|cancer)\b|vaccin|immuni|screening|depistage"
)
# A text made of these words alone can say nothing of who the client is.
_VOCABULARY = re.compile(
    r"iuds?|iucds?|ppiud|diu|ius|siu|sterilet|coil|intra|(intra)?uterin[eoa]?|devices?|dispositi(f|vo)|system|mirena"
    r"|avibela|liletta|hormonal(es?)?|lng|copper|cuivre|cobre|t?cu|t|a|(t|t?cu)?380a?|implant(e?s?)|implanon|nxt"
    r"|classic|nexplanon|levoplant|jadelle|norplant|sino(implant)?|ii|rods?|batonnets?|subdermal|subdermico"
    r"|e?sterili[sz]a(tion|cao|cion)|vasectom(y|ie|ia)|tubal|tubaire|ligation|ligature|ligadura|laqueacao|trompas"
    r"|trompes|bilateral|btl|nsv|msv|mlla|tl|vsc|ccv|aqv|minilap|scalpel|permanent|surgical|voluntary|dmpa|depo"
    r"|(depo)?provera|sayana|press|sc|im|si|self|auto|provider|administered|subcutaneous|intramuscular|sous|cutane"
    r"|in[jy]ec?t(ables?|ions?|ed|avel|aveis)|inyeccion|injecao|inj|net|en|neten|noristerat|cyclofem|norigynon"
    r"|mesigyna|emergency|emergencia|urgence|lendemain|postinor|progest(in|ogen|erone|atifs?|atives?)|only|seule?"
    r"|mini|(mini)?(pills?|pilules?|pilulas?|pildoras?)|pastillas?|microlut|microval|microgynon|ovrette|co[cp]s?|pops?"
    r"|ocps?|ecp?s?|combin(ed|ees?|es?|ad[oa]s?)|oral(es?)?|oraux|orais|contracept(ives?|ion|ifs?|ivos?)"
    r"|anticonceptiv[oa]s?|condoms?|condon(es)?|preservati(fs?|vos?)|camisinha|males?|females?|masculin[eoas]?"
    r"|fem[ie]nin[eoas]?|lam|mama|mela|sdm|mjf|fam|cycles?|(cycle)?beads|natural|naturelles?|standard|days|jours"
    r"|fixes|collier|lactational|amenorrho?ea|fertility|awareness|diaphragme?|diafragma|spermicides?|patch|parche"
    r"|ring|anneau|anillo|vaginal|remov(als?|ed?)|retraits?|remocao|retiro|retirada|extrac(tion|cion)"
    r"|counsell?(ing|ed)|conseils?|aconselhamento|consejeria|check|follow|up|checkup|followup|suivi|controle?"
    r"|seguimi?ento|(re)?inser(tions?|t|ted|cao|cion)|re|(re)?pose|replace(ment|d)?|remplacement|colocacao"
    r"|colocacion|given|provided|new|repeat|refill|resupply|revisit|renouvellement|first|switch|post|partum"
    r"|postpartum|interval|dose|packs?|pieces?|plaquettes?|mg|ml|(\d{1,3})(mg|ml|y|yrs?|years?|ans?|m|mo|months?|mois)?"
    r"|one|two|three|four|five|y|yrs?|years?|ans?|anos?|months?|monthly|mois|mes|meses|mensuel(le)?|mensu?al"
    r"|trimestr(iel|ielle|al)|none|no|nil|not|non|nao|aucune?|pas|nenhum|ninguno|methods?|methodes?|metodos?|fp|pf"
    r"|family|planning|services?|other|general|hiv|vih|aids|sida|sti|ist|malaria|paludisme|cancer|cervical|breast|col"
    r"|uterus|vaccin(e|es|ation)?|immuni[sz]ation|screening|depistage|test(s|e|ing)?|treatment|traitement|hpv"
    r"|and|or|of|on|for|to|then|with|plus|et|ou|de|du|des|d|l|la|au|sur|puis|avec|e|do|da|con|com"
)
_MOST_WORDS, _MOST_NUMBERS, _LONGEST_TEXT = 12, 2, 300


def _named(name: str) -> _Method | None:
    return next((method for method in _METHODS if re.search(method.pattern, name)), None)


def _gives_nothing(clause: str) -> bool:
    """The follow-up of an injection is another injection; that of an implant is only a look at it."""
    if _GIVEN.search(clause):
        return False
    if _REMOVAL.search(clause) or _COUNSELLING.search(clause):
        return True
    method = _named(clause)
    return bool(_FOLLOW_UP.search(clause)) and not (method and method.family in _SHORT_ACTING)


@lru_cache(maxsize=1000)
def _meaning(text: str) -> _Method | None:
    """The method that was given, or else the service that earns nothing."""
    text = plain(text[:_LONGEST_TEXT])
    name = words(text)
    method = _named(name)
    if service := next((label for label, pattern in _NO_METHOD_GIVEN.items() if pattern.search(name)), None):
        clauses = map(words, _CLAUSES.split(_TOPIC.sub(r"\1", text)))
        rest = " ".join(clause for clause in clauses if not _gives_nothing(clause))
        if given := _named(rest):
            return given
        if _GIVEN.search(rest) and (method or service == "Removal"):
            return method or _Method("Removal and reinsertion", "", None, "")
        if not _OTHER_SERVICE.search(name):
            return _Method(service, "", 0, "")
    elif method and (method.factor or not _OTHER_SERVICE.search(name)):
        return method
    return _Method("Non-FP service", "other", 0, "") if _OTHER_SERVICE.search(name) else None


def storable_name(text: str, confirmed: Collection[str] = ()) -> str | None:
    """The name under which a text from a method column may be stored, or None if it may not be.

    Such a text can hold anything, a client's name too. It keeps its spelling only if it is made of the words of
    methods, or is among the folded names in `confirmed`.
    """
    text = tidy(text)
    if fold(text) in confirmed:
        return text
    if (meaning := _meaning(text)) is None:
        return None
    parts = words(text).split()
    is_short = len(text) < 100 and len(parts) <= _MOST_WORDS and len(re.findall(r"\d+", text)) <= _MOST_NUMBERS
    return text if is_short and all(map(_VOCABULARY.fullmatch, parts)) else meaning.name


def method_name(text: str) -> str | None:
    """Our own name for the method that a text means."""
    return meaning.name if (meaning := _meaning(text)) else None


def supply_key(text: str) -> str | None:
    """The same for all spellings of one product. None for a service, which takes nothing from the store."""
    if (meaning := _meaning(text)) is None:
        return fold(text)
    products = _PRODUCTS.get(meaning.name, {})
    name = next((name for name, pattern in products.items() if re.search(pattern, words(text))), meaning.name)
    return None if meaning.factor == 0 or name in _NOT_SUPPLIES else name


def is_given_by_the_handful(text: str) -> bool:
    """Whether a client takes several, so that a count of clients is not one of pieces."""
    return (meaning := _meaning(text)) is not None and meaning.family in ("pill", "condom", "patch", "barrier")


def separate_methods(text: str) -> list[str]:
    """The methods of an answer that lists several, as “jadelle male_condom” does. Otherwise the text alone."""
    for pieces in (re.split(r"[,;+&/|]| and | et ", text), text.split()):
        found = [_meaning(piece) for piece in pieces[:_MOST_WORDS]]
        families = {method.family for method in found if method and method.family}
        if 1 < len(pieces) == len(families):
            return [piece.strip() for piece in pieces]
    return [text]


def gives_family_planning(units: Mapping[str, float] | None) -> bool:
    """False only where every service recorded at a visit is plainly something else."""
    return not units or not all(meaning and meaning.family == "other" for meaning in map(_meaning, units))


def default_factor(method: str) -> float | None:
    meaning = _meaning(method)
    return meaning.factor if meaning else None


def factor(method: str, chosen: Mapping[str, float]) -> float | None:
    return chosen.get(fold(method), default_factor(method))
