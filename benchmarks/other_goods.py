"""Lines of a storeroom's list that name no bearing, as many as are wanted."""

import random
import re

# A family's names in several languages, and the ways in which its articles are written.
# In a form, # is a digit, @ a letter, and {a|b} a choice; THREAD and its like are listed below.
FAMILIES = {
    "fasteners": (
        "Hex bolt;Socket cap screw;Hex nut;Spring washer;Threaded rod;Blind rivet;Dowel pin;Stud;"
        "Anchor;Sechskantschraube;Mutter;Gewindestange;Spannstift;Vis CHC;Boulon;Goupille;Bullone;"
        "Vite TCEI;Tornillo;Remache;Parafuso;Rebite;Śruba;Wkręt;Болт;Шпилька;Заклепка;Cıvata;螺栓",
        "THREADxLENGTH DIN {933|931|912|934|125|6921|7991|6325|7337|1481} {8.8|10.9|A2|A4-70}",
        "ISO {4017|4762|7380|4032|7089|7040} THREAD {zn|A2|8.8}",
        "THREAD x LENGTH {1000|2000|200|500} pcs",
        '{1/4|3/8|1/2|5/8}-{20|16|13|11} UNC x {1|2|3}" {B7|GR5|SA 193|SS 316|SS 304}',
        "THREAD {ГОСТ 7798-70|UNI 5739|EN 14399|NF E25-112} ARTICLE",
    ),
    "seals": (
        "Oil seal;O-ring;Gasket;Mechanical seal;Gland packing;V-ring;Wiper;Wellendichtring;"
        "Dichtung;Joint spi;Paraolio;Tenuta meccanica;Retén;Retentor;Gaxeta;Simering;Манжета;"
        "Уплотнение;Keçe;油封",
        "{20x35x7|25x47x7|35x62x10|45x72x8|60x80x8} {TC|BA|HMSA10 RG|NBR|FKM 75}",
        "{2-|AS568-|OR |BS}{2|3}## {NBR 70|Viton|EPDM}",
        "{CR |SKF |NOK |Corteco |}{1|2|3}####",
        "{MG1|M7N|BT-AR|Type 21}/{25|30|45} ARTICLE",
        "DN BORE PN {10|16|40} {C-4400|PTFE|graphite 1200}",
    ),
    "belts": (
        "V-belt;Timing belt;Roller chain;Flat belt;Keilriemen;Zahnriemen;Courroie;Cinghia;Correa;"
        "Correia;Pasek klinowy;Ремень;V-snaar;Kayış;三角带;Optibelt;Gates",
        "{SPZ|SPA|SPB|XPZ|XPB} {1200|1250|1307|1600|2000|2240|3000|3150}{| Lw| Ld}",
        "{A|B|C|Z}{ |-|}{38|42|50|60|75|100}",
        "{HTD |}{600|1200|1280|2200}-{5M|8M|14M}-{20|30|50}",
        "{6PK|8PJ|AVX13x}{1|2}##{0|5}",
        "{08B-1|10B-2|ANSI 60} {5 m|3000 mm} ARTICLE",
    ),
    "valves": (
        "Ball valve;Gate valve;Check valve;Solenoid valve;Pressure regulator;Needle valve;Cylinder;"
        "Kugelhahn;Magnetventil;Absperrklappe;Vanne;Robinet;Valvola;Válvula;Registro;Zawór;Клапан;"
        "Задвижка;Кран шаровой;Vana;球阀",
        "DN{ |}BORE PN{ |}{16|25|40} {1.4408|CF8M|GG25|WCB}",
        '{1/2|3/4|2|3|6}" {150|200|300|600|800|3000} {class|LB|WOG|NPT}',
        "{5/2|3/2} G{1/4|1/8} VOLTS ARTICLE",
        "{Burkert|Danfoss|Festo|Parker|ASCO} {6013|6213|5281|2000|7321|####} @",
        "ARTICLE",
    ),
    "electrical": (
        "Circuit breaker;Contactor;Relay;Fuse;LED lamp;Cable;Motor;Proximity sensor;Capacitor;"
        "Terminal block;Power supply;Battery;Schütz;Sicherung;Leuchte;Disjoncteur;Interruttore;"
        "Fusible;Disjuntor;Lâmpada;Stycznik;Автомат;Реле;Sigorta;断路器",
        "{1P|3P|4P} {6|16|32|63}A {4500|6000|10000} {C|B|C3|D}",
        "{0.75|2.2|7.5|22} kW VOLTS {1450|2900|3000|1500}{ rpm|/min|}",
        "{3RT|LC1D|6ES7 |3RV}{2|1}0##-{1|2}@@#{0|1} VOLTS",
        "{600|1200|1500}{mm|} {18|36|40}W {3000|4000|6000|6500}K",
        "{NH 00|NH 1|NH2|gG 10x38|CR 2032|NYM 3x1,5|H07RN-F 5G6} {100|125|250}{A| V}",
        "{7000|6000|3200}-#####-####### VOLTS",
        "ARTICLE VOLTS",
    ),
    "chemicals": (
        "Sodium sulphate;Caustic soda;Acid;Solvent;Grease;Hydraulic oil;Adhesive;Paint;Resin;"
        "Activated carbon;Reiniger;Schmierfett;Klebstoff;Graisse;Peinture;Vernice;Aceite;Graxa;"
        "Tinta;Smar;Масло;Краска;Boya;润滑脂",
        "{Na2SO4|Na2CO3|NaOH|NaHCO3|H2SO4|KMnO4|NH4Cl|Na3PO4|N2|K2CO3|NaNO3} {1|5|25} kg",
        "RAL {7016|7035|6005|6018|3020|5010|1021|7001} {400 ml|5 L|}",
        "{Loctite|Molykote|Sikaflex|Araldite|Mobil SHC} {243|603|609|638|626|629|1000|2011|7063}",
        "CAS {7757-82-6|1310-73-2|7664-93-9|6205-14-7} UN {1824|1830|1203|1219}",
        "{ISO VG 46|HLP 68|EP 2|GAC1240W|SAE 15W-40|NLGI 2} {20|208} {L|kg} ARTICLE",
    ),
}
_SHORTHANDS = {
    "THREAD": "M{4|5|6|8|10|12|16|20|24}",
    "LENGTH": "{10|16|20|25|30|40|60|80|100|120|200}",
    "BORE": "{15|25|40|50|80|100|150|200}",
    "VOLTS": "{24VDC|230V|230/400V|240/415 V|220/380V|110 VAC|400/690V}",
    "ARTICLE": "{####|#####|######|#######|@##-###|@@ ####|###.###|No. #####|###-####}",
}
_LAYOUTS = (
    *["{name} {article}"] * 5,
    "{article} {name}",
    "{name}, {article}",
    "{name} ({article})",
)


def other_goods(count: int, seed: int) -> list[str]:
    chance = random.Random(seed)
    return [_line(chance) for _ in range(count)]


def _line(chance: random.Random) -> str:
    names, *forms = chance.choice(list(FAMILIES.values()))
    form = re.sub("|".join(_SHORTHANDS), lambda name: _SHORTHANDS[name[0]], chance.choice(forms))
    form = re.sub(r"\{(.*?)\}", lambda choices: chance.choice(choices[1].split("|")), form)
    form = re.sub("#", lambda _: chance.choice("0123456789"), form)
    article = re.sub("@", lambda _: chance.choice("ABCDEFGHKLMNPRSTUVWXZ"), form).strip()
    line = chance.choice(_LAYOUTS).format(name=chance.choice(names.split(";")), article=article)
    return line.upper() if chance.random() < 0.3 else line
