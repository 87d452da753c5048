"""What a header means, in English, French, Portuguese or Spanish."""

import re
from functools import lru_cache

from app.names import words

# For each role, groups of synonyms, best first. Two headers of one group make a question, never a guess.
_SYNONYMS: dict[str, tuple[str, ...]] = {
    "date": (
        "visit date, date of visit, date de visite, date de la visite, date visite, outreach date, date of outreach,"
        "service date, date of service, date de service, date de prestation, date de sortie, date de passage,"
        "event date, occurred at, date de l evenement, session date, activity date, date d activite, visited on,"
        "data da visita, data de visita, data da atividade, data da actividade, data do atendimento, data da brigada,"
        "fecha de visita, fecha de la visita, fecha de atencion, fecha de la jornada, fecha del evento",
        "date, dates, fecha, fechas",
        "visit day, jour de visite, date of consultation, date de consultation",
        "encounter date, encounter datetime, report date, date du rapport, data da consulta, fecha de consulta",
        "day, jour, data, datas, dia",
    ),
    "submitted": (
        "today, aujourd hui",
        "start, start time, started time, time start",
        "submission time, submission date, date submitted, submitted at, received on, date de soumission,"
        "completed time, timestamp, horodateur, data de submissao, data de envio, fecha de envio, marca temporal",
    ),
    "site": (
        "site name, name of site, nom du site, nom de site, nom site, outreach site, site visited, site visite,"
        "outreach site name, local da visita, local visitado, nome do local, lugar de la visita, lugar de visita,"
        "lugar visitado, nombre del sitio, nombre del lugar",
        "site, sites",
        "organisation unit name, organization unit name, org unit name, nom de l unite d organisation",
        "village, village name, nom du village, location, location name, facility, facility name, health facility,"
        "health centre, health center, community, localite, lieu, lieu de visite, place, venue, centre de sante,"
        "formation sanitaire, fokontany",
        "local, comunidade, aldeia, povoado, povoacao, unidade sanitaria, ponto de concentracao,"
        "local de concentracao, sitio, lugar,"
        "comunidad, aldea, localidad, establecimiento, establecimiento de salud, centro de salud, centro de saude",
        "organisation unit, organization unit, org unit, unite d organisation",
        "outreach post, outreach point, service point, service delivery point, localidade",
    ),
    "team": (
        "team name, name of team, nom de l equipe, nom equipe, outreach team, mobile team, equipe mobile",
        "team, teams, equipe, equipes",
        "team id, team code, team no, team number, code equipe, mobile unit, unite mobile, outreach unit, crew",
        "equipa, equipo, brigada, brigade, brigada movel, brigada movil, equipa movel, equipe movel, equipo movil,"
        "nome da equipa, nome da equipe, nome da brigada, nombre del equipo, unidad movil, unidade movel",
    ),
    "clients": (
        "total clients, clients total, total number of clients, nombre total de clients, total des clients,"
        "total clientes, nombre total de clientes, total clients served, total clients seen,"
        "total de utentes, total de clientes, total de usuarias, total de usuarios",
        "clients, clientes, number of clients, no of clients, no clients, num clients, n clients, nb clients,"
        "nb de clients, nbre de clients, nbre clients, nombre de clients, nombre de clientes, nombre clients,"
        "client count, clients count, count of clients, clients served, clients seen, clients reached, clients servis,"
        "clientes servies, clients vus, clients recus, client volume, number of clients served,"
        "number of clients seen, fp clients, clients pf, of clients, count of client id",
        "patients, number of patients, nombre de patients, attendance, beneficiaries, beneficiaires",
        "utentes, usuarias, usuarios, pacientes, beneficiarios, beneficiarias, pessoas atendidas, personas atendidas",
    ),
    "code": (
        "site code, site id, code site, code du site, id site, id du site, facility code, facility id, village code,"
        "codigo do local, codigo del sitio, codigo da comunidade, codigo de la comunidad",
        "organisation unit code, organization unit code, org unit code",
    ),
    "district": (
        "district, district name, nom du district, district sanitaire, distrito",
        "county, departement, lga, woreda",
    ),
    "latitude": ("latitude, lat, gps latitude, site latitude, latitud",),
    "longitude": ("longitude, lon, lng, long, gps longitude, site longitude, longitud",),
    "method": (
        "method, methode, fp method, methode pf, family planning method, contraceptive method,"
        "methode contraceptive, method provided, method received, methode choisie, metodo, metodo anticonceptivo,"
        "metodo contraceptivo, metodo de pf, methods, methodes, metodos, method given",
        "service, service provided, product, produit, prestation, services, services provided, servico, servicio",
    ),
    "quantity": ("quantity, quantite, qty, qte, units, unites, quantity dispensed, quantidade, cantidad",),
    "age": (
        "age, client age, age years, age in years, age du client, age de la cliente, idade, edad",
        "age band, age group, age range, age bracket, tranche d age, groupe d age, faixa etaria, grupo etario,"
        "grupo de edad",
    ),
    "young": (
        "young clients, youth clients, clients under 20, under 20, adolescents, jeunes, clients jeunes, moins "
        "de 20 ans",
    ),
    "adopter": (
        "adopter, adopters, new adopter, new adopters, new user, new users, first time user, new acceptor,"
        "new acceptors, adoptante, adoptantes, nouvelle utilisatrice, nouvelles utilisatrices, nouvelle acceptante,"
        "nova utente, novas utentes, nueva usuaria, nuevas usuarias",
    ),
    "client": (
        "client id, client number, client no, client code, id client, code client, numero client, n client, patient id,"
        "patient no, patient number, client uid, unique id, card no, card number, tracked entity, person id,"
        "tracked entity instance, id utente, id do utente, codigo do utente, id cliente, id usuaria, id paciente,"
        "codigo cliente, codigo del cliente, codigo do cliente, codigo utente",
        "client name, nom du client, nom de la cliente, patient name, nome do utente, nome da utente,"
        "nombre de la usuaria, nombre del paciente",
    ),
    "person": (
        "sex, sexe, gender, date of birth, date de naissance, dob, parity, marital status, sexo, genero,"
        " data de nascimento, fecha de nacimiento",
    ),
    "min_months": (
        "min months, minimum months, minimum interval, min interval, shortest interval, intervalle minimum",
    ),
    "max_months": ("max months, maximum months, maximum interval, max interval, longest interval, intervalle maximum",),
    "fixed_months": ("fixed months, fixed interval, intervalle fixe, mois fixes",),
    "preferred_weekdays": ("market day, market days, best weekdays, jour de marche, jours de marche, jour du marche",),
    "weekdays": ("possible weekdays, possible days, allowed weekdays, jours possibles",),
    "closed_from": ("closed from, ferme du, ferme a partir du, debut de fermeture",),
    "closed_to": ("closed to, closed until, ferme au, ferme jusqu au, fin de fermeture",),
    "days_per_visit": ("days per visit, jours par visite",),
    "served_with": ("served with, served on the same day as, desservi avec, desservi le meme jour que",),
    "priority": ("priority, priority weight, priorite, poids de priorite",),
    "locked": ("locked to team, locked to its team, lie a l equipe, lie a son equipe",),
    "base_latitude": ("base latitude, base lat, team base latitude, latitude de la base, latitude base",),
    "base_longitude": (
        "base longitude, base lon, base lng, base long, team base longitude, longitude de la base, longitude base",
    ),
    "trip_days": ("trip days, days per trip, jours de tournee, jours par tournee",),
    "row_id": ("record id, submission id, visit id, id enregistrement, id visite, session id, encounter id",),
    "record": ("root uuid", "form id", "instance id", "event, event id, evenement"),
    "status": ("validation status, review state, review status",),
    "deleted": ("deleted, voided",),
    "data_element": ("data element",),
}
# Other systems' own columns, whose punctuation or case is all that tells them from a user's.
_EXACT = {
    "_id": ("record", 10),
    "KEY": ("link", 0),
    "_index": ("link", 0),
    "PARENT_KEY": ("parent", 0),
    "_parent_index": ("parent", 0),
    "_parent_table_name": ("parent_table", 0),
}

# A prefix or bracket that holds one of these changes the meaning: "birth.date" is no visit date.
_QUALIFIER = re.compile(
    r"\b(birth|naissance|next|prochaine?|due|last|previous|derniere?|updated?|created?|enrol+ment|incident|end|"
    r"submission|scheduled|planned|prevue?s?|expected|target|objectif|new|nouveaux|nouvelles?|returning|young|youth|"
    r"jeunes?|under|over|male|female|hommes|femmes|referred|referral|home|residence|average|moyenne|entry|opened|"
    r"opening|removal|expiry|nascimento|nacimiento|proxim[oa]|nov[oa]s|nuev[oa]s|"
    r"\d+)\b"
)
_AGGREGATE = re.compile(r"^(sum of|somme de|first|premier|earliest) ")
# Of a form's questions: "Q3 ", "2. ", "B1) " or "1.4 ", but not the age in "U20 clients".
_NUMBERING = re.compile(r"^((q|question) ?\d+[a-z]?[\s._):-]+|[a-z]?\d{1,2}[a-z]?[.)](\d{1,2}[. ])*\s*(?!\d))", re.I)
# Words that may stand around a synonym and leave its meaning as it is.
_ASIDES = {
    "date": "outreach visit visite service sortie passage session activity activite clinic mobile fp pf",
    "site": "name nom nome nombre outreach sortie visited visite health service delivery",
    "team": "name nom nome nombre outreach mobile which quelle qual",
    "clients": "total all number no num n nombre nb nbre count fp pf family planning planification familiale "
    "served seen reached attended servis servies vus vues recus recues numero atendidos atendidas",
}
# “Nombre” is a name in Spanish, but before a French word it is a number.
_HOW_MANY_PLACES = re.compile(r"nombre (des? |d )?(sites?|villages?|lieux?|localites?|centres?|equipes?|brigades?)\b")
_LINKS = ["of", "the", "de", "du", "des", "d", "la", "l", "da", "do", "del"]
_ROLE_OF = {
    synonym.replace(" ", ""): (role, 10 * rank)
    for role, groups in _SYNONYMS.items()
    for rank, group in enumerate(groups)
    for synonym in group.split(",")
}


def _look_up(text: str) -> tuple[str, int] | None:
    if found := _ROLE_OF.get(text.replace(" ", "")):
        return found
    if _HOW_MANY_PLACES.match(text):
        return None
    text = re.sub(r"\bclient(?= (total|count)$)|(?<=^total )client\b", "clients", text)
    for role, asides in _ASIDES.items():
        core = "".join(word for word in text.split() if word not in (*asides.split(), *_LINKS))
        if (found := _ROLE_OF.get(core)) and found[0] == role:
            return role, found[1] + 2
    return None


def may_be_weekday(header: str) -> bool:
    """“Day” is as often a weekday, or the day of the month, as a date. “Data” is a date only in Portuguese."""
    role, rank = role_of(header) or ("", 0)
    return role == "date" and rank >= _ROLE_OF["day"][1]


def is_any_date(header: str) -> bool:
    """“Date” does not say of what."""
    return (role_of(header) or ("", 0))[1] >= _ROLE_OF["date"][1]


def is_any_place(header: str) -> bool:
    """“Village” or “Facility” does not say that the team went there."""
    return (role_of(header) or ("", 0))[1] // 10 in (_ROLE_OF["village"][1] // 10, _ROLE_OF["aldeia"][1] // 10)


@lru_cache(maxsize=20_000)
def role_of(header: str) -> tuple[str, int] | None:
    """The role, and how good a claim the header has to it (lower is better)."""
    header = re.sub(r" \[=\d+\]$", "", header)  # the mark of a header that stands twice
    if header in _EXACT:
        return _EXACT[header]
    if len(header) > 200:
        return None
    header = _NUMBERING.sub("", header)
    bare = re.sub(r"\s*[(\[].*?[)\]]\s*$", "", header) or header
    if bracketed := re.fullmatch(r"\w+\[(.+)\]", header):  # Power BI's Table[Column]
        bare = bracketed[1]
    tails = [bare[match.end() :] for match in re.finditer(r"[/.:|-]", bare)]
    for cut, part in enumerate([header, bare, *tails]):
        if cut and _QUALIFIER.search(re.sub(r"\b(group|page|section|q) ?\d+", "", words(header.replace(part, " ")))):
            continue
        if found := _look_up(_AGGREGATE.sub("", words(part))):
            return found[0], found[1] + (cut > 1)
    return None
