"""Words that hint at what a column holds, where its header is not known as a whole. Its values must agree."""

import re
from functools import lru_cache

from app.names import words


def _any(choices: str) -> re.Pattern[str]:
    return re.compile(rf"\b({choices})\b")


TEAM = _any(r"teams?|equipes?|equipas?|equipos?|brigadas?|brigades?|crew")
SITE = _any(
    r"sites?|outreach|post|poste|posto|puesto|point|ponto|punto|venue|place|location|lieu|local|lugar|sitio|stop"
    r"|village|aldeia|aldea|povoado|community|comunidade?|localite|localidade?|facility|where|visited|held at"
)
HOME = _any(
    r"home|residence|residencia|resident|address|adresse|endereco|direccion|domicile|domicilio|morada|lives?|origine?"
    r"|provenance|proveniencia|procedencia|referr\w+|base|hub|parent|nearest"
)
AREA = _any(
    r"sub ?county|subcounties|sub ?district|sub ?location|communes?|comuna|wards?|parish|paroisse|parroquia|canton"
    r"|arrondissement|(sous )?prefecture|municipi(o|ality)|municipality|posto administrativo|localidade|kebele|woreda"
    r"|chiefdom|chefferie|secteur|sector|division|constituency|palika|vdc|upazila|union|tehsil|township|block|lga"
    r"|(aire|zone) de sante|health (area|zone)|traditional authority|county|adm(in)? ?[345]|region|regiao|province"
    r"|provincia|zone|zona|departe?a?mento?|(sous )?district|distrito|sous comte"
)
PERSON = _any(
    r"nurse|midwife|doctor|provider|driver|staff|officer|mobili[sz]er|supervisor|enumerator|by|par|por|chw|vht"
    r"|infirmiere?|sage femme|medecin|prestataire|chauffeur|agent|enfermeir[ao]|enfermer[ao]|motorista|contact"
    r"|user(name)?|submitter|clients?|patients?|leader|chief|chef"
)
REMARK = _any(
    r"remarks?|remarques?|comments?|commentaires?|comentarios?|notes?|notas?|observa\w+|obs|reasons?|motif|raison"
    r"|motivo|weather|meteo|type|tipo|kind|category|categorie|status|statut|activity|activite|day|jour|dia|weekday"
    r"|month|mois|mes|quarter|week|round|donor|funder|project|projet|language|religion|education|occupation"
)
SPECIFY = _any(r"specify|specified|other|others|preciser|precisez|autres?|especifi\w+|outr[oa]s?|otr[oa]s?|which|qual")
STATUS = _any(r"status|statut|state|etat|estado|situacao|situacion|estatus|outcome")
# What a status or a date may be about, other than the visit.
OTHER_MATTER = _any(
    r"follow ?up|suivi|next|prochaine?|proxim[oa]|appointment|rendez vous|rdv|referr\w+|payment|paiement|pago"
    r"|pagamento|invoice|pregnan\w+|grossesse|gravidez|embarazo|test|hiv|vih|stock|order|method|methode|metodo"
    r"|enrol+ment|program|marital|civil|consent|procedure|sms|voucher|claim"
)
OTHER_DATE = _any(
    r"birth\w*|born|dob|naissance|nascimento|nacimiento|lmp|ddr|due|last|previous|derniere?|ultim[oa]|updated?|edited"
    r"|modified|created?|entry|entered|saisie|incident|end|fin|fim|to|until|scheduled|planned|prevue?|previst[oa]"
    r"|expected|return|retour|removal|expiry|opened|opening|registered|registration|completed|approved|reviewed"
    r"|exported|printed|month|mois|mes|period|periode|week|delivery|accouchement|inserted|insertion|since"
)
ACTUAL = _any(r"actual(ly)?|real|reelle|held|done|conducted|(realis|effectu)ee?|effective|realiza\w+|efec?tiv[oa]")
# A date that a list of sites may well have.
OF_A_SITE = _any(
    r"opened|opening|established|ouverture|abertura|apertura|since|depuis|last|derniere?|ultim[oa]|updated"
)
NAME = _any(r"names?|surname|noms?|prenoms?|nomes?|nombres?|apellidos?")
PEOPLE = _any(
    r"clients?|clientes?|wom[ae]n|men|people|persons?|users?|patients?|attend\w+|served|seen|reached|beneficiar\w+"
    r"|beneficiaires|participants?|acceptors?|femmes|hommes|personnes|utilisat\w+|servies?|recues?|effectif|utentes?"
    r"|mulheres|homens|pessoas|mujeres|hombres|personas|usuari[oa]s|atendid[oa]s|pacientes|headcount|turnout"
)
_MANY_PEOPLE = _any(
    r"clients|clientes|women|people|persons|users|patients|attend\w+|served|seen|reached|femmes|personnes|utentes"
    r"|mulheres|mujeres|pessoas|personas|usuarias"
)
NOT_ATTENDANCE = _any(
    r"targets?|objectif|cible|meta|expected|planned|prevue?s?|booked|population|pop|estimated?|household|menage|ids?"
    r"|percent|rate|taux|costs?|fees?|referred|mobili[sz]ed"
)
NOT_A_HEADCOUNT = _any(r"cyps?|cumul\w*|acumul\w+|ytd|to date|running|stock|km|fuel|variance|ecart")
CAME = _any(r"served|seen|reached|attend\w+|servies?|recues?|atendid[oa]s|headcount|turnout")
FAMILY_PLANNING = _any(r"fp|pf|family planning|planification")
IDENTIFIER = _any(r"ids?|uid|no|n|nr|num|number|numero|code|codigo|ref|card|carte|cartao|serial|reg|folder|dossier")
TOTAL = _any(r"total|totals|totaux|all|sum|somme|soma|suma|overall|ensemble|tot")
NOT_PEOPLE = _any(
    r"ages?|idade|edad|old|years?|annees?|anos?|months?|mois|mes(es)?|weeks?|semaines?|semanas?|days?|jours?|dias?"
    r"|quarter|trimestre|hours?|heures?|minutes?|time|duration|duree|round|child(ren)?|kids|enfants?|filhos|hijos"
    r"|sons|daughters|boys|girls|births?|parity|parite|gravid\w*|pregnanc\w+|grossesses|household|weight|poids|peso"
    r"|height|taille|bp|pressure|tension|pulse|temp\w*|kg|cm|km|distance|mileage|odometer|fuel|litres?|liters?"
    r"|costs?|cout|custo|fees?|price|prix|paid|amount|montant|ugx|kes|usd|fcfa|phone|tel|telephone|telefone|mobile"
    r"|ids?|uid|codes?|codigo|index|serial|sn|s n|ref|row|line|page|version|instance|edits|attachments|altitude"
    r"|precision|accuracy|targets?|objectif|cible|meta|expected|planned|prevue?s?|booked|registered|population|pop"
    r"|estimated?|staff|providers?|nurses|size|cyps?|cap|score|rating|percent|rate|taux|complete|doses?|cycles?|stock"
)
# The ways in which a count is split, each with its sides.
_FACETS = {
    "history": (
        _any(r"new|first|1st|initial|nouveaux?|nouvel(le)?s?|premieres?|nov[oa]s?|nuev[oa]s?|primeiras?|primeras?"),
        _any(
            r"return(ing|s|ees)?|re ?visits?|repeats?|old|continu\w+|existing|subsequent|re ?attend\w+|ancien(ne)?s?"
            r"|antig[oa]s?|antigu[oa]s?|seguintes?|subsecuentes?|revisitas?|revisites?|follow ups?|regular"
        ),
    ),
    "sex": (
        _any(r"females?|wom[ae]n|f|femmes?|feminin[oa]?|femenin[oa]|mulheres|mujeres"),
        _any(r"males?|men|m|hommes?|masculin[oa]?|homens|hombres"),
    ),
    "age": (
        _any(r"(under|below|u|moins de|menos de|menores de) ?\d\d|1\d [12]\d|youth|young|adolescente?s?|jeunes"),
        _any(r"(over|above|plus de|mais de|mas de) ?\d\d|[2-5]\d( \d\d| (and|et|ou|or) \w+| plus)?|adult[eo]?s?"),
    ),
}
_COUNTING = _any(
    r"number|no|num|n|nb|nbre|nombre|numero|count|of|de|d|fp|pf|visits?|visites?|time|aged?|years?|yrs|ans"
)


@lru_cache(maxsize=20_000)
def header_words(header: str) -> str:
    """Without the group that a form puts before a field, and with `camelCase` taken apart."""
    header = re.sub(r" \[=\d+\]$", "", header)
    if " " not in header and re.search(r"\w{2}/\w{2}", header):
        header = header.rpartition("/")[2]
    return words(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", re.sub(r"< ?(?=\d)", "under ", header)))


def hints(header: str, *patterns: re.Pattern[str]) -> bool:
    return any(pattern.search(header_words(header)) for pattern in patterns)


def facets(header: str) -> dict[str, int]:
    """For a header that names a part of the clients and nothing else: its side, 0 or 1, in each way of splitting."""
    rest, found = header_words(header), {}
    for way, sides in _FACETS.items():
        for side, pattern in enumerate(sides):
            if way not in found and pattern.search(rest):
                rest, found[way] = pattern.sub(" ", rest), side
    return {} if _COUNTING.sub("", TOTAL.sub("", PEOPLE.sub("", rest))).strip() else found


def is_qualified(header: str) -> bool:
    """As “Clients (morning)” is, which may well be only some of them."""
    aside = re.search(r"[(\[](.+)[)\]]$", header)
    return bool(facets(header) or (aside and _COUNTING.sub("", TOTAL.sub("", PEOPLE.sub("", words(aside[1])))).strip()))


def names_all_clients(header: str) -> bool:
    """As “Total clients served” does, and “Clients counselled” does not."""
    return not facets(header) and not _COUNTING.sub("", TOTAL.sub("", PEOPLE.sub("", header_words(header)))).strip()


def counts_people(header: str) -> bool:
    """Whether whole numbers under this header could be people who came. A system's own columns start with “_”."""
    if header.startswith("_") or hints(header, NOT_ATTENDANCE) or re.fullmatch(r"number__\d", header):
        return False
    return bool(facets(header)) or hints(header, _MANY_PEOPLE) or not hints(header, NOT_PEOPLE)
